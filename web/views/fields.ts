/** The fields that the tabs take their input from. */
import { button, html, setValue } from "../dom.ts";

type Attributes = Readonly<Record<string, string | number>>;

/** Mathematics is not prose, so the browser must leave it as it is typed. */
const VERBATIM = { spellcheck: "false", autocapitalize: "off", autocomplete: "off", autocorrect: "off" };

export function input(attributes: Attributes, onInput: (field: HTMLInputElement) => void): HTMLInputElement {
  const field = html("input", attributes);
  field.addEventListener("input", () => onInput(field));
  return field;
}

export const textInput = (attributes: Attributes, onInput: (text: string) => void): HTMLInputElement =>
  input({ type: "text", ...VERBATIM, ...attributes }, ({ value }) => onInput(value));

/** A field for formulas, which grows with its text. */
export class FormulaField {
  readonly element: HTMLElement;
  private readonly area: HTMLTextAreaElement;

  constructor(id: string, label: string, hint: string, onInput: (text: string) => void) {
    this.area = html("textarea", { id, rows: 1, "aria-describedby": `${id}-hint`, ...VERBATIM });
    this.area.addEventListener("input", () => onInput(this.area.value));
    const heading = html(
      "div",
      { class: "field-heading" },
      html("label", { for: id }, label),
      html("span", { id: `${id}-hint`, class: "note" }, hint),
      button("Examples", () => this.showGallery(), { class: "link end" }),
    );
    this.element = html("div", { class: "field" }, heading, this.area);
  }

  show(text: string): void {
    setValue(this.area, text);
    this.area.style.height = "auto";
    this.area.style.height = `${this.area.scrollHeight + 2}px`;
  }

  private showGallery(): void {
    const gallery = this.element.closest("[role=tabpanel]")?.querySelector(".gallery");
    gallery?.scrollIntoView();
    gallery?.querySelector("a")?.focus({ preventScroll: true });
  }
}
