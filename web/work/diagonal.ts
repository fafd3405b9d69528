/** The tasks about one expansion. */
import {
  type Assumption,
  type AsymptoticExpansion,
  diagonalAsymptotics,
  diagonalCoefficients,
  FORMATS,
  type Format,
  type ProofStep,
} from "../../src/index.ts";
import { log10Of, numberLatex } from "./numbers.ts";
import { ANSWER_DIGITS, ANSWER_SECONDS, ifPossible, type Question, type Watcher } from "./question.ts";

const CHECK_SECONDS = 10;
const [FEWEST_LINES, MOST_LINES] = [3, 6];
const PLOTTED_INDICES = 18;
const COEFFICIENT_COUNTS = [12, 7, 4];
const COEFFICIENT_WORK = 10_000_000;

/** Several tasks in a row are about the same question. */
let latest: { key: string; expansion: AsymptoticExpansion } | undefined;

function expand(question: Question, onProgress: Watcher): AsymptoticExpansion {
  const key = JSON.stringify(question);
  const { formula, ...options } = question;
  if (latest?.key !== key) {
    latest = { key, expansion: diagonalAsymptotics(formula, { ...options, onProgress, timeout: ANSWER_SECONDS }) };
  }
  return latest.expansion;
}

export interface Answer {
  readonly exact: string;
  /** Absent if the answer has one form only. */
  readonly decimal?: string;
  readonly remarks?: readonly string[];
  readonly assumptions: readonly Assumption[];
  readonly json: string;
  /** The numbers that have no short form in radicals. */
  readonly roots: readonly { readonly latex: string; readonly minpoly: string }[];
}

export function answer(question: Question, onProgress: Watcher): Answer {
  const expansion = expand(question, onProgress);
  const json = expansion.toJSON();
  const numbers = json.terms.flatMap(({ base, coefficient }) => (coefficient ? [base, coefficient] : [base]));
  const roots = numbers.flatMap((number) =>
    number.minpoly && !number.exact ? { latex: numberLatex(number), minpoly: number.minpoly } : [],
  );
  return {
    exact: expansion.format("latex", { digits: ANSWER_DIGITS }),
    decimal: expansion.format("latex", { digits: ANSWER_DIGITS, decimal: true }),
    assumptions: expansion.assumptions,
    json: JSON.stringify(json),
    roots: [...new Map(roots.map((root) => [root.latex, root])).values()],
  };
}

export type Exports = Readonly<Record<Format, { readonly exact: string; readonly decimal: string }>>;

export function exportsOf(question: Question, onProgress: Watcher): Exports {
  const expansion = expand(question, onProgress);
  const forms = (name: Format): Exports[Format] => ({
    exact: expansion.format(name),
    decimal: expansion.format(name, { decimal: true }),
  });
  return Object.fromEntries(FORMATS.map((name) => [name, forms(name)])) as Exports;
}

export const proof = (question: Question, onProgress: Watcher): readonly ProofStep[] =>
  expand(question, onProgress).explain();

/** As many of the first dozen as come quickly. */
export function coefficients({ formula, variables, direction, rootOf, branch }: Question): readonly string[] {
  for (const count of COEFFICIENT_COUNTS) {
    const found = ifPossible(() =>
      diagonalCoefficients(formula, { variables, direction, rootOf, branch, n: count - 1, budget: COEFFICIENT_WORK }),
    );
    if (found) return found.coefficients;
  }
  return [];
}

export interface ErrorLine {
  readonly terms: number;
  /** No further term has the same exponential growth. */
  readonly isComplete: boolean;
  /** An error of exactly 0 has the logarithm −Infinity. */
  readonly errors: readonly { readonly n: number; readonly error: string; readonly log10: number }[];
}

export interface Check {
  readonly index: string;
  /** A number of terms that adds nothing to the one before has no line. */
  readonly lines: readonly ErrorLine[];
}

/** How many orders it takes to leave an exponentially small error, as far as is known. */
function ordersInAll({ terms, error }: AsymptoticExpansion): number {
  const value = (power: string): number =>
    power
      .split("/")
      .map(Number)
      .reduce((a, b) => a / b);
  const ends =
    !error || error.exponentiallySmaller || error.base.compare(terms[0].base.abs(), { timeout: CHECK_SECONDS }) < 0;
  return ends ? Math.floor(value(terms[0].power) - value(terms[terms.length - 1].power)) + 1 : Infinity;
}

export function check(question: Question, onProgress: Watcher): Check {
  const { formula, terms: asked, ...options } = question;
  const further =
    asked < FEWEST_LINES
      ? ifPossible(() => diagonalAsymptotics(formula, { ...options, terms: FEWEST_LINES, timeout: CHECK_SECONDS }))
      : undefined;
  const expansion = further ?? expand(question, onProgress);
  const count = further ? FEWEST_LINES : Math.min(asked, MOST_LINES);
  const lines = Array.from({ length: expansion.terms.length > 0 ? count : 0 }, (_, k) => ({
    terms: k + 1,
    isComplete: k + 1 >= ordersInAll(expansion),
    errors: expansion
      .check({ terms: k + 1, rows: PLOTTED_INDICES, digits: 3 })
      .flatMap(({ n, relativeError: error }) => (error === null ? [] : { n, error, log10: log10Of(error) })),
  }));
  const written = ({ errors }: ErrorLine): string => errors.map(({ error }) => error).join();
  return {
    index: expansion.index,
    lines: lines.filter((line, k) => k === 0 || written(line) !== written(lines[k - 1])),
  };
}
