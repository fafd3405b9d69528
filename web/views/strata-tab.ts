/** The Whitney stratification of a variety. */
import type { Fields } from "../address.ts";
import { fill, html, math, note, table } from "../dom.ts";
import { Runner } from "../work/runner.ts";
import type { Strata } from "../work/strata.ts";
import { STRATA_EXAMPLES } from "./examples.ts";
import { copyButton, downloadButton, exportBar } from "./exports.ts";
import { FAILURE_TITLES, failureView } from "./failure.ts";
import { FormulaField } from "./fields.ts";
import { gallery } from "./gallery.ts";
import { Progress } from "./progress.ts";
import type { Edit, Tab } from "./tab.ts";

function strataView({ variablesLatex, closedSets, text, json }: Strata): HTMLElement {
  const variety = (generators: readonly string[]): string => `V(${generators.join(",\\allowbreak\\ ")})`;
  const rows = closedSets.map((components, k) => [
    math(`X_{${k}}`),
    math(components.map(variety).join(" \\cup ") || "\\varnothing"),
  ]);
  return html(
    "section",
    { class: "card strata" },
    html("div", { class: "heading" }, html("h2", {}, "Strata in ", math(`(${variablesLatex.join(", ")})`))),
    rows.length === 0
      ? html("p", {}, "The variety is empty.")
      : table("Closed sets", ["Closed set", "Its irreducible components"], rows.reverse()),
    note(
      "The strata of dimension ",
      math("k"),
      " make up ",
      math("X_k \\setminus X_{k-1}"),
      ". Each is smooth, and the variety looks the same all along it.",
    ),
    exportBar([copyButton("Text", () => text)], downloadButton("stratification.json", json)),
  );
}

export class StrataTab implements Tab {
  readonly element: HTMLElement;
  readonly defaults: Fields = { p: "x^2 - y^2*z" };
  private readonly runner = new Runner();
  private readonly field: FormulaField;
  private readonly results = html("div", { class: "results" });
  private readonly progress = new Progress(this.results);

  constructor(edit: Edit) {
    this.field = new FormulaField(
      "polynomials",
      "Polynomials",
      "that define the variety, one on each line or between commas",
      (p) => edit({ p }),
    );
    this.element = html(
      "div",
      {},
      html("div", { class: "controls" }, this.field.element),
      this.progress.element,
      this.results,
      gallery(STRATA_EXAMPLES),
    );
  }

  async show({ p: polynomials = "" }: Fields, signal: AbortSignal): Promise<void> {
    const { progress, results } = this;
    this.field.show(polynomials);
    if (!polynomials.trim()) {
      fill(results, note("Type a polynomial, or take one of the examples below."));
      return progress.finish("");
    }
    progress.start();
    const { value, failure } = await this.runner.run("stratify", { polynomials }, signal, progress.report);
    fill(results, failure ? failureView(failure) : strataView(value));
    progress.finish(failure ? `${FAILURE_TITLES[failure.status]}.` : "The stratification is ready.");
  }
}
