/** The expansion, with its standing, its exports and its proof. */
import type { Assumption, ProofStep } from "../../src/index.ts";
import { button, fill, html, math, note, scrolling, table } from "../dom.ts";
import type { Answer, Exports } from "../work/diagonal.ts";
import type { Outcome } from "../work/protocol.ts";
import { downloadButton, exportBar, formatButtons } from "./exports.ts";

export type Form = "exact" | "decimal";

/** A longer equation is set smaller. */
const LONG_LATEX = 240;

const ASSUMPTIONS: Readonly<Record<Assumption, string>> = {
  combinatorial: "the function is combinatorial: all but finitely many of its coefficients are non-negative",
  "contributing-points": "the points that you named are the ones that contribute",
};

export const standing = ({ assumptions }: Pick<Answer, "assumptions">): string =>
  assumptions.length === 0 ? "Proved" : "Rests on an assumption";

export function standingMark(mark: HTMLElement, assumptions: readonly Assumption[]): HTMLElement {
  mark.className = `mark ${assumptions.length === 0 ? "proved" : "assumed"}`;
  return fill(mark, standing({ assumptions }));
}

export const assumptionNotes = (assumptions: readonly Assumption[]): HTMLElement[] =>
  assumptions.map((assumption) => html("p", {}, `It is assumed, not proved, that ${ASSUMPTIONS[assumption]}.`));

export class AnswerView {
  private readonly mark = html("span");
  private readonly equation = scrolling("The expansion", "equation");
  private readonly remarks = html("div");
  private readonly download = html("span");
  private readonly roots = html("div");
  private readonly rootsFold = html("details", {}, html("summary", {}, "Minimal polynomials"), this.roots);
  private readonly steps = html("div");
  private readonly forms: Readonly<Record<Form, HTMLButtonElement>>;
  private form: Form = "exact";
  private exports?: Exports;
  readonly element: HTMLElement;

  constructor(onForm: (form: Form) => void) {
    this.forms = { exact: button("Exact", () => onForm("exact")), decimal: button("Decimal", () => onForm("decimal")) };
    const choice = html(
      "div",
      { class: "choice end", role: "group", "aria-label": "Form of the constants" },
      ...Object.values(this.forms),
    );
    const copies = formatButtons((name) => this.exports?.[name][this.form]);
    this.element = html(
      "section",
      { class: "card answer" },
      html("div", { class: "heading" }, html("h2", {}, "Asymptotics"), this.mark, choice),
      this.equation,
      this.remarks,
      exportBar(copies, this.download),
      this.rootsFold,
      html("details", {}, html("summary", {}, "The proof, in steps"), this.steps),
    );
  }

  show(answer: Answer, form: Form): void {
    const { assumptions, roots, remarks = [] } = answer;
    const latex = answer[form] ?? answer.exact;
    this.form = form;
    this.exports = undefined;
    for (const [name, choice] of Object.entries(this.forms)) {
      choice.setAttribute("aria-pressed", `${name === form}`);
      choice.disabled = answer.decimal === undefined;
    }
    standingMark(this.mark, assumptions);
    fill(this.equation, math(`\\displaystyle ${latex}`)).classList.toggle("long", latex.length > LONG_LATEX);
    fill(this.remarks, ...assumptionNotes(assumptions), ...remarks.map((remark) => html("p", {}, remark)));
    fill(this.download, downloadButton("asymptotics.json", answer.json));
    const rows = roots.map((root) => [math(root.latex), html("code", {}, root.minpoly)]);
    fill(this.roots, table("Minimal polynomials", ["Number", "is a root of"], rows));
    this.rootsFold.hidden = roots.length === 0;
    fill(this.steps, note("Writing the proof…"));
  }

  offer(exports: Exports | undefined): void {
    this.exports = exports;
  }

  showProof({ value: steps, failure }: Outcome<readonly ProofStep[]>): void {
    const item = ({ title, lines }: ProofStep): HTMLElement =>
      html("li", {}, html("h3", {}, title), ...lines.map((line) => html("p", {}, line)));
    fill(this.steps, failure ? note(failure.message) : html("ol", { class: "proof" }, ...steps.map(item)));
  }
}
