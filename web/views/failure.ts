/** Why there is no answer, and what was learned all the same. */
import { button, fill, html, math, note, scrolling, table } from "../dom.ts";
import type { Failure } from "../work/protocol.ts";

const MOST_POINTS = 8;

export const FAILURE_TITLES: Readonly<Record<Failure["status"], string>> = {
  invalid: "The input needs a change",
  refused: "No proof applies",
  limit: "Past a limit",
  error: "Something went wrong",
};

const ADVICE: Readonly<Partial<Record<Failure["status"], string>>> = {
  refused: "A hypothesis of the method fails here, and a formula without it could be wrong.",
  limit: "The command acsv has no time limit, and can use all the memory of your computer.",
  error: "This is a fault of the program. Please report it with the address of this page.",
};

/** Lines that are indented, such as an excerpt with its caret, keep their spacing. */
function paragraphs(message: string): HTMLElement[] {
  const blocks = message.match(/(?:^ {2}.*\n?)+|^.+$/gm) ?? [];
  return blocks.map((block) =>
    block.startsWith("  ")
      ? scrolling("Excerpt", "excerpt", html("pre", {}, block.replace(/^ {2}/gm, "").trimEnd()))
      : html("p", {}, block),
  );
}

function findings({ growthBound, points = [], variables = [] }: Failure): HTMLElement[] {
  if (!growthBound && points.length === 0) return [];
  const more = points.length - MOST_POINTS;
  const rows = points.slice(0, MOST_POINTS).map((coordinates) => coordinates.map(math));
  const bound = `\\displaystyle \\limsup_{n \\to \\infty} \\left|f_{n\\mathbf{r}}\\right|^{1/n} \\le ${growthBound}`;
  const content = fill(
    html("div", { class: "findings" }),
    growthBound &&
      html("div", {}, html("h3", {}, "Proved all the same"), scrolling("Bound on growth", "bound", math(bound))),
    points.length > 0 &&
      html(
        "div",
        {},
        html("h3", {}, "The points that were found"),
        table("Points found", variables.map(math), rows),
        more > 0 && note(`There are ${more} more.`),
      ),
  );
  return [content];
}

/** The starts of the series that solve an equation, to choose from. */
export function branchChoice(starts: readonly string[], onChoice: (start: string) => void): HTMLElement {
  const choices = starts.map((start) => button(html("code", {}, `${start} + …`), () => onChoice(start)));
  return html("div", { class: "exports", role: "group", "aria-label": "Branches" }, ...choices);
}

export function failureView(failure: Failure): HTMLElement {
  const { status, reason, message } = failure;
  const advice = (status !== "limit" || reason === "timeout") && ADVICE[status];
  const heading = html(
    "div",
    { class: "heading" },
    html("h2", {}, FAILURE_TITLES[status]),
    status !== "invalid" && html("span", { class: "mark" }, reason.replaceAll("-", " ")),
  );
  return html(
    "section",
    { class: `card failure ${status}` },
    heading,
    ...paragraphs(message),
    advice && note(advice),
    ...findings(failure),
  );
}
