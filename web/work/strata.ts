/** The task for a Whitney stratification. */
import { whitneyStratification } from "../../src/index.ts";
import { polynomialLatex } from "./numbers.ts";
import { ANSWER_SECONDS, type Watcher } from "./question.ts";

export interface Strata {
  readonly variablesLatex: readonly string[];
  /** For each dimension, the generators of each component, in LaTeX. */
  readonly closedSets: readonly (readonly (readonly string[])[])[];
  readonly text: string;
  readonly json: string;
}

export function stratify({ polynomials }: { polynomials: string }, onProgress: Watcher): Strata {
  const lines = polynomials.split("\n").filter((line) => line.trim() !== "");
  const result = whitneyStratification(lines, { onProgress, timeout: ANSWER_SECONDS });
  const latex = (polynomial: string): string => polynomialLatex(polynomial, result.variables);
  return {
    variablesLatex: result.variables.map(latex),
    closedSets: result.strata.map(({ components }) => components.map((generators) => generators.map(latex))),
    text: `${result}`,
    json: JSON.stringify(result),
  };
}
