/** The algebraic equation of a diagonal in two variables. It can be costly, so it is sought only while its fold is open. */
import { type Child, fill, html, math, note, scrolling } from "../dom.ts";
import type { DiagonalEquation } from "../work/equation.ts";
import type { Question } from "../work/question.ts";
import { Runner } from "../work/runner.ts";
import { copyButton, downloadButton, exportBar } from "./exports.ts";

function equationView({ latex, startLatex, polynomial, degree, json }: DiagonalEquation): Child[] {
  return [
    html(
      "p",
      {},
      "The series ",
      math(`Y = \\sum f_{n\\mathbf{r}}\\,t^n = ${startLatex} + \\cdots`),
      ` is algebraic of degree ${degree}. This is proved to be its minimal equation:`,
    ),
    latex
      ? scrolling("The equation of the diagonal", "relation", math(`\\displaystyle ${latex}`))
      : note("It is too long to show, but can be copied."),
    exportBar([copyButton("Polynomial", () => polynomial)], downloadButton("equation.json", json)),
  ];
}

export class EquationView {
  private readonly runner = new Runner();
  private readonly content = html("div", { "aria-live": "polite" });
  readonly element = html("details", {}, html("summary", {}, "The algebraic equation of the diagonal"), this.content);
  private asked?: { readonly question: Question; readonly signal: AbortSignal };
  private search = new AbortController();

  constructor() {
    this.element.addEventListener("toggle", () => this.seek());
  }

  /** The question must be about a rational function. */
  show(question: Question, signal: AbortSignal): void {
    this.element.hidden = question.direction.filter((entry) => entry > 0).length !== 2;
    this.asked = { question, signal };
    void this.seek();
  }

  private async seek(): Promise<void> {
    this.search.abort();
    this.search = new AbortController();
    fill(this.content);
    if (!this.asked || !this.element.open || this.element.hidden) return;
    const signal = AbortSignal.any([this.asked.signal, this.search.signal]);
    fill(this.content, note("Finding the equation… Close this fold to stop."));
    const { value, failure } = await this.runner.run("equation", this.asked.question, signal);
    fill(this.content, ...(failure ? [note(failure.message)] : equationView(value)));
  }
}
