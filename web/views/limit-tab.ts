/** A local limit theorem, with the exact distribution at one size under its density. */
import type { Fields } from "../address.ts";
import { fill, html, math, note, scrolling, setValue, table } from "../dom.ts";
import { distributionPlot } from "../plots/distribution.ts";
import { series } from "../plots/frame.ts";
import type { Histogram, Law } from "../work/limit.ts";
import { Runner } from "../work/runner.ts";
import { assumptionNotes, standingMark } from "./answer.ts";
import { LIMIT_EXAMPLES } from "./examples.ts";
import { downloadButton, exportBar, formatButtons } from "./exports.ts";
import { FAILURE_TITLES, failureView } from "./failure.ts";
import { FormulaField, input, textInput } from "./fields.ts";
import { gallery } from "./gallery.ts";
import { legend } from "./legend.ts";
import { Progress } from "./progress.ts";
import type { Edit, Tab } from "./tab.ts";

const DEFAULT_SIZE = "60";
const [NARROWEST, WIDEST] = [340, 560];

function lawView({ facts, density, assumptions, exports, json }: Law): HTMLElement {
  const rows = facts.map(([name, formula]) => [name, math(`\\displaystyle ${formula}`)]);
  return html(
    "section",
    { class: "card law" },
    html("div", { class: "heading" }, html("h2", {}, "The limit law"), standingMark(html("span"), assumptions)),
    density && scrolling("The density", "density", math(`\\displaystyle ${density}`)),
    table("The law", ["Quantity", "Value"], rows),
    ...assumptionNotes(assumptions),
    exportBar(
      formatButtons((name) => exports[name]),
      downloadButton("limit.json", json),
    ),
  );
}

function histogramsView(histograms: readonly Histogram[], n: number, width: number): HTMLElement[] {
  if (histograms[0].bars.length === 0) return [note(`There is no object of size ${n}. Try another size.`)];
  const each = Math.max(NARROWEST, Math.min(WIDEST, width / Math.min(2, histograms.length)));
  return [
    html("h2", {}, `The distribution at size ${n}`),
    html("div", { class: "histograms" }, ...histograms.map((histogram) => distributionPlot(histogram, each))),
    legend([
      [`stroke ${series(0)}`, "exact, from the coefficients"],
      [`stroke ${series(1)}`, "the limit law"],
    ]),
  ];
}

export class LimitTab implements Tab {
  readonly element: HTMLElement;
  readonly defaults: Fields = { g: "1/(1-t-z*t^2)" };
  private readonly runner = new Runner();
  private readonly field: FormulaField;
  private readonly size: HTMLInputElement;
  private readonly drawn: HTMLInputElement;
  private readonly law = html("div");
  private readonly picture = html("section", { class: "distribution" });
  private readonly results = html("div", { class: "results" }, this.law, this.picture);
  private readonly progress = new Progress(this.results);

  constructor(edit: Edit) {
    const hint = "one variable marks size, and each other a parameter";
    this.field = new FormulaField("marked", "Series with marked parameters", hint, (g) => edit({ g }));
    this.size = textInput({ placeholder: "t", class: "short" }, (text) => edit({ size: text || undefined }));
    this.drawn = input({ type: "number", min: 1, class: "wide" }, ({ value }) => edit({ n: value }));
    const row = html(
      "div",
      { class: "row" },
      html("label", {}, "Size is marked by", this.size),
      html("label", {}, "Draw at size", this.drawn),
    );
    const controls = html("div", { class: "controls" }, this.field.element, row);
    this.element = html("div", {}, controls, this.progress.element, this.results, gallery(LIMIT_EXAMPLES));
  }

  async show({ g: formula = "", size, n: typed = DEFAULT_SIZE }: Fields, signal: AbortSignal): Promise<void> {
    const { progress, runner, picture } = this;
    this.field.show(formula);
    setValue(this.size, size ?? "");
    setValue(this.drawn, typed);
    if (!formula.trim()) {
      fill(this.law, note("Type a generating function, or take one of the examples below."));
      fill(picture);
      return progress.finish("");
    }
    progress.start();
    const { value: law, failure } = await runner.run("law", { formula, size }, signal, progress.report);
    fill(this.law, failure ? failureView(failure) : lawView(law));
    if (law?.free.length) {
      const n = Number(typed || DEFAULT_SIZE);
      const { value, failure: fault } = await runner.run("histograms", { formula, size, n }, signal, progress.report);
      fill(picture, ...(fault ? [note(fault.message)] : histogramsView(value, n, this.results.clientWidth)));
    } else fill(picture);
    progress.finish(failure ? `${FAILURE_TITLES[failure.status]}.` : "The limit law is ready.");
  }
}
