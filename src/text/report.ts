/** The parts of the plain-text answer that stand around its equation. */
import type { Assumption, Fit, ProofStep } from "../acsv/expansion.ts";
import { describePoint } from "../algebraic/describe.ts";
import type { Point } from "../algebraic/point.ts";
import type { Budget } from "../core/budget.ts";
import { dialectOf } from "./dialects.ts";

const MOST_POINTS = 6;

/** Leaves out the paragraphs that have no line. */
export const joinParagraphs = (paragraphs: readonly (readonly string[])[]): string =>
  paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");

/** `name` is the function's. */
function assumptionInWords(assumption: Assumption | "whitney-condition", name: string): string {
  switch (assumption) {
    case "combinatorial":
      return `${name} is combinatorial: all but finitely many of its coefficients are non-negative`;
    case "contributing-points":
      return "the contributing points are the ones listed";
    case "whitney-condition":
      return "the given strata satisfy Whitney's condition";
  }
}

export function verdict(assumptions: readonly (Assumption | "whitney-condition")[], name: string): string {
  if (assumptions.length === 0) return "Proved.";
  return `Assumed, not proved: ${assumptions.map((assumption) => assumptionInWords(assumption, name)).join("; and ")}.`;
}

export function fitLines(fit: Fit | undefined, index: string): string[] {
  if (!fit) return [];
  const coefficients = `exact coefficients up to ${index} = ${fit.last}`;
  if (!fit.agrees) return [`Warning: the ${coefficients} do not confirm this answer.`];
  if (fit.weights.every((weight) => weight === 1)) return [`The ${coefficients} agree with this answer.`];
  return [
    `The points are counted with the weights ${fit.weights.join(", ")}, which are fitted to the ${coefficients}.`,
  ];
}

export function pointLines(points: readonly Point[], variables: readonly string[], budget: Budget): string[] {
  const names = variables.length === 1 ? variables[0] : `(${variables.join(", ")})`;
  const shown = points.length > MOST_POINTS ? points.slice(0, MOST_POINTS - 2) : points;
  const written = shown.map((point) => {
    const text = describePoint(point, budget).replaceAll("I", dialectOf("text", variables).notation.i);
    return variables.length === 1 ? text.replace(/^\((.*)\)$/, "$1") : text;
  });
  if (points.length <= 1) return written.map((text) => `Contributing point: ${names} = ${text}`);
  const more = shown.length < points.length ? [`and ${points.length - shown.length} more`] : [];
  return [`Contributing points ${names}:`, ...[...written, ...more].map((text) => `  ${text}`)];
}

export const proofLines = (steps: readonly ProofStep[]): string[] =>
  steps.flatMap(({ title, lines }, k) => [`${k + 1}. ${title}`, ...lines.map((line) => `   ${line}`)]);

/** Rows of cells in columns, each aligned to the right. */
export function table(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return rows.map((row) => row.map((cell, column) => cell.padStart(widths[column] + 2)).join(""));
}
