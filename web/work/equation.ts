/** The task for the algebraic equation of a diagonal in two variables. */
import { algebraicDiagonal } from "../../src/index.ts";
import { LONGEST_LATEX, polynomialLatex } from "./numbers.ts";
import { ANSWER_SECONDS, type Question, type Watcher } from "./question.ts";

export interface DiagonalEquation {
  /** Undefined if it is too long. */
  readonly latex?: string;
  readonly startLatex: string;
  readonly polynomial: string;
  readonly degree: number;
  readonly json: string;
}

export function equation({ formula, variables, direction }: Question, onProgress: Watcher): DiagonalEquation {
  const result = algebraicDiagonal(formula, { variables, direction, onProgress, timeout: ANSWER_SECONDS });
  const { polynomial, degree, branch } = result;
  return {
    latex: polynomial.length <= LONGEST_LATEX ? result.toLatex() : undefined,
    startLatex: polynomialLatex(branch, ["t"]),
    polynomial,
    degree,
    json: JSON.stringify(result),
  };
}
