/** Buttons that take a result away. */
import type { Format } from "../../src/index.ts";
import { button, html } from "../dom.ts";

const CONFIRMATION_MILLISECONDS = 1500;

const FORMAT_LABELS: Readonly<Record<Format, string>> = {
  text: "Text",
  latex: "LaTeX",
  sage: "Sage",
  maple: "Maple",
  mathematica: "Mathematica",
  pari: "PARI/GP",
  sympy: "SymPy",
};

/** The text is asked for at the click, and is undefined while it is still being written. */
export function copyButton(label: string, text: () => string | undefined): HTMLElement {
  const outcome = html("span", { class: "outcome", role: "status" });
  const copy = async (): Promise<void> => {
    const written = text();
    try {
      if (written !== undefined) await navigator.clipboard.writeText(written);
      outcome.textContent = written === undefined ? "Not ready" : "Copied";
    } catch {
      outcome.textContent = "Not allowed";
    }
    setTimeout(() => outcome.replaceChildren(), CONFIRMATION_MILLISECONDS);
  };
  return html("span", { class: "copy" }, button(label, copy, { "aria-label": `Copy ${label}` }), outcome);
}

export function downloadButton(name: string, json: string): HTMLElement {
  const download = (): void => {
    const href = URL.createObjectURL(new Blob([`${json}\n`], { type: "application/json" }));
    html("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  };
  return button("Download JSON", download, { class: "download" });
}

export const formatButtons = (text: (format: Format) => string | undefined): HTMLElement[] =>
  Object.entries(FORMAT_LABELS).map(([name, label]) => copyButton(label, () => text(name as Format)));

export const exportBar = (copies: readonly HTMLElement[], download: HTMLElement): HTMLElement =>
  html(
    "div",
    { class: "exports" },
    html("span", { class: "note" }, "Copy as"),
    ...copies,
    html("span", { class: "end" }, download),
  );
