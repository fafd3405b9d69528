/** The inputs of the diagonal tab, and how they are kept in the address. */
import type { RootOptions } from "../../src/index.ts";
import type { Fields } from "../address.ts";
import { fill, html, math, scrolling, setValue } from "../dom.ts";
import type { TypedQuestion } from "../work/directions.ts";
import type { Question } from "../work/question.ts";
import type { Reading } from "../work/reading.ts";
import { FormulaField, input, textInput } from "./fields.ts";
import type { Edit } from "./tab.ts";

/** From "x=2,y=1". An entry stays as it was typed, so that the library judges it. */
const namedEntries = (text = ""): Map<string, string> =>
  new Map(text.split(",").map((pair) => pair.split("=") as [string, string]));

export const directionField = (
  variables: readonly string[],
  entries: readonly (number | string)[],
): string | undefined =>
  variables.flatMap((name, k) => (`${entries[k]}` === "1" ? [] : `${name}=${entries[k]}`)).join() || undefined;

/** A branch counts only while an unknown is named. */
export function rootOptionsOf({ root, branch }: Fields): RootOptions {
  return root?.trim() ? { rootOf: root.trim(), branch: branch?.trim() || undefined } : {};
}

/** A name that the formula has lost is passed over, and an empty field counts as 1. */
export function questionOf(fields: Fields, { variables }: Reading): Question {
  const entries = namedEntries(fields.r);
  return {
    formula: fields.f ?? "",
    ...rootOptionsOf(fields),
    variables,
    direction: variables.map((name) => Number(entries.get(name) || 1)),
    terms: Number(fields.terms || 1),
    assumeCombinatorial: fields.assume === "combinatorial",
  };
}

/** Undefined if the direction consists of integers and no point is named. */
export function typedQuestionOf(fields: Fields, reading: Reading): TypedQuestion | undefined {
  const entries = namedEntries(fields.r);
  const direction = reading.variables.map((name) => entries.get(name)?.trim() || "1");
  const points = fields.at?.trim() || undefined;
  if (!points && direction.every((entry) => /^\d+$/.test(entry))) return undefined;
  return { ...questionOf(fields, reading), direction, points };
}

/** Any text, though the arrow keys step through integers as in a field for numbers. */
function entryField(variable: string, onInput: () => void): HTMLInputElement {
  const title = "An integer, a number such as 1/2 or sqrt(2), or a letter";
  const field = textInput({ class: "short", title, "aria-label": `Direction in ${variable}` }, onInput);
  field.addEventListener("keydown", (event) => {
    const step = event.key === "ArrowUp" ? 1 : event.key === "ArrowDown" ? -1 : 0;
    if (step === 0 || !/^\d+$/.test(field.value)) return;
    event.preventDefault();
    field.value = `${Math.max(0, Number(field.value) + step)}`;
    onInput();
  });
  return field;
}

function definitionLatex({ latex, variables, variablesLatex, unknownLatex }: Reading): string {
  const name = ["F", "G", "H"].find((letter) => !variables.includes(letter)) ?? "F_0";
  const head = `${name}(${variablesLatex.join(", ")})`;
  if (!unknownLatex) return `${head} = ${latex}`;
  return `${unknownLatex === name ? head : `${head} = ${unknownLatex}`} \\text{ solves } \\allowbreak ${latex} = 0`;
}

export class Controls {
  readonly element: HTMLElement;
  private readonly edit: Edit;
  private readonly formula: FormulaField;
  private readonly understood = scrolling("The formula as it was understood", "understood");
  private readonly direction = html("span", { class: "entries" });
  private readonly terms: HTMLInputElement;
  private readonly declared: HTMLInputElement;
  private readonly points: HTMLInputElement;
  private readonly unknown: HTMLInputElement;
  private readonly branch: HTMLInputElement;
  private readonly assume: HTMLInputElement;
  private readonly options: HTMLDetailsElement;
  private entries = new Map<string, HTMLInputElement>();

  constructor(edit: Edit) {
    this.edit = edit;
    this.formula = new FormulaField(
      "formula",
      "Generating function",
      "as in a paper, the OEIS, LaTeX or an algebra system",
      (f) => edit({ f }),
    );
    this.terms = input({ type: "number", min: 1 }, ({ value }) => edit({ terms: value }));
    const option = (key: string, placeholder: string): HTMLInputElement =>
      textInput({ placeholder }, (text) => edit({ [key]: text || undefined }));
    this.declared = option("vars", "x, y");
    this.points = option("at", "1/2, 1/2; …");
    this.unknown = option("root", "such as Y");
    this.branch = option("branch", "such as 1 + z");
    this.assume = input({ type: "checkbox" }, ({ checked }) => edit({ assume: checked ? "combinatorial" : undefined }));
    const further = [
      html("label", {}, "Unknown of an equation", this.unknown),
      html("label", {}, "Its series starts", this.branch),
      html("label", {}, "Variables in order", this.declared),
      html("label", {}, "Expand at the points", this.points),
      html("label", {}, this.assume, "Assume that no coefficient is negative"),
    ];
    this.options = html("details", {}, html("summary", {}, "Options"), html("div", { class: "row" }, ...further));
    const direction = html(
      "div",
      { class: "direction", role: "group", "aria-label": "Direction" },
      "Direction",
      this.direction,
    );
    const row = html("div", { class: "row" }, direction, html("label", {}, "Terms", this.terms), this.options);
    this.element = html("div", { class: "controls" }, this.formula.element, this.understood, row);
  }

  show(fields: Fields): void {
    this.formula.show(fields.f ?? "");
    setValue(this.terms, fields.terms ?? "1");
    setValue(this.declared, fields.vars ?? "");
    setValue(this.points, fields.at ?? "");
    setValue(this.unknown, fields.root ?? "");
    setValue(this.branch, fields.branch ?? "");
    this.branch.disabled = !rootOptionsOf(fields).rootOf;
    this.assume.checked = fields.assume === "combinatorial";
    if (fields.vars || fields.at || fields.root || this.assume.checked) this.options.open = true;
    this.showEntries(fields);
  }

  focus(field: "unknown" | "branch"): void {
    this.options.open = true;
    this[field].focus();
  }

  /** Without a reading the direction keeps its fields, since a formula is often unreadable for a keystroke. */
  showReading(fields: Fields, reading: Reading | undefined): void {
    if (!reading) return void fill(this.understood);
    const { latex, variables, variablesLatex } = reading;
    fill(this.understood, latex && math(`\\displaystyle ${definitionLatex(reading)}`));
    if (`${variables}` !== `${[...this.entries.keys()]}`) {
      const onInput = (): void =>
        this.edit({
          r: directionField(
            variables,
            [...this.entries.values()].map(({ value }) => value),
          ),
        });
      this.entries = new Map(variables.map((variable) => [variable, entryField(variable, onInput)]));
      fill(
        this.direction,
        ...[...this.entries.values()].map((field, k) => html("label", {}, math(variablesLatex[k]), field)),
      );
    }
    this.showEntries(fields);
  }

  private showEntries(fields: Fields): void {
    const typed = namedEntries(fields.r);
    for (const [variable, field] of this.entries) setValue(field, typed.get(variable) ?? "1");
  }
}
