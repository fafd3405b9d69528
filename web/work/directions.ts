/** The task for a direction that is real or symbolic, or for points that are named. */
import {
  type BivariateJson,
  bivariateAsymptotics,
  diagonalAsymptotics,
  type Fit,
  FORMATS,
  type ProofStep,
} from "../../src/index.ts";
import type { Answer, Exports } from "./diagonal.ts";
import { ANSWER_DIGITS, ANSWER_SECONDS, type Question, type Watcher } from "./question.ts";

export interface TypedQuestion extends Omit<Question, "direction"> {
  /** As typed. */
  readonly direction: readonly string[];
  readonly points?: string;
}

export interface WholeAnswer {
  readonly answer: Answer;
  readonly exports: Exports;
  readonly proof: readonly ProofStep[];
}

const RANGES: ProofStep = {
  title: "Ranges",
  lines: [
    "The domain of convergence is convex in logarithms, so a positive critical point on its boundary contributes.",
    "That point is certified at one slope in each range, and followed exactly to the first slope at which it can leave the boundary.",
  ],
};

function fitRemark({ weights, last, agrees }: Fit): string {
  const coefficients = `The exact coefficients up to index ${last}`;
  return agrees
    ? `${coefficients} agree if the points have the weights ${weights.join(", ")}, as they do here.`
    : `${coefficients} do not confirm this answer.`;
}

function rangeRemarks({ ranges }: BivariateJson): string[] {
  const validity = "It holds as the indices grow, with their ratio away from the ends of its range.";
  const hasSigns = ranges.some(({ formula }) => formula.includes("(-1)^"));
  return hasSigns
    ? [validity, "Where signs make it 0, the coefficient is only known to be of lower order."]
    : [validity];
}

export function typedAnswer(
  { formula, direction, points, ...others }: TypedQuestion,
  onProgress: Watcher,
): WholeAnswer {
  const options = { ...others, points, digits: ANSWER_DIGITS, onProgress, timeout: ANSWER_SECONDS };
  const result = direction.some((entry) => /^[A-Za-z]\w*$/.test(entry))
    ? bivariateAsymptotics(formula, { ...options, direction })
    : diagonalAsymptotics(formula, { ...options, direction, explain: true });
  const json = result.toJSON();
  const latex = result.format("latex");
  const remarks = "ranges" in json ? rangeRemarks(json) : [];
  const fit = "fit" in json && json.fit ? [fitRemark(json.fit)] : [];
  const written = FORMATS.map((name) => [name, result.format(name)]);
  return {
    answer: {
      exact: latex,
      assumptions: result.assumptions,
      json: JSON.stringify(json),
      roots: [],
      remarks: [...remarks, ...fit],
    },
    exports: Object.fromEntries(written.map(([name, text]) => [name, { exact: text, decimal: text }])) as Exports,
    proof: "ranges" in json ? [RANGES] : (json.proof ?? []),
  };
}
