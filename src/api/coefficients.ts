import { sequenceOf } from "../acsv/algebraic/coefficients.ts";
import { Budget } from "../core/budget.ts";
import { FORMAT } from "../core/errors.ts";
import { printFormula } from "../poly/formula-printer.ts";
import { asOperand, sequenceText } from "../text/subject.ts";
import { checkOptions } from "./options.ts";
import type { FormulaInput } from "./parse.ts";
import type { ProblemOptions, Statement } from "./read-problem.ts";
import { describeFunction, type RootOptions, readSeries } from "./read-series.ts";

/** The options of {@link diagonalCoefficients}. */
export interface CoefficientsOptions extends ProblemOptions, RootOptions {
  /** The index of the last coefficient; 10 by default. */
  readonly n?: number;
}

/** What `acsv coefficients F --json` prints. */
export interface CoefficientsJson extends RootOptions {
  readonly format: typeof FORMAT;
  readonly status: "ok";
  readonly formula: string;
  readonly variables: readonly string[];
  readonly direction: readonly number[];
  readonly coefficients: readonly string[];
}

/** The first coefficients along a direction. */
export class Coefficients {
  /** The formula as it was understood. */
  readonly formula: string;
  readonly variables: readonly string[];
  readonly direction: readonly number[];
  /** f_{nr} for n = 0, 1, …, each an integer or a fraction in lowest terms, such as "20" or "-3/32". */
  readonly coefficients: readonly string[];
  readonly #statement: Statement;

  /** @internal */
  constructor(statement: Statement, coefficients: readonly string[]) {
    this.formula = printFormula(statement.formula);
    this.variables = statement.variables;
    this.direction = statement.direction;
    this.#statement = statement;
    this.coefficients = coefficients;
  }

  toJSON(): CoefficientsJson {
    const { formula, variables, direction, coefficients } = this;
    return { format: FORMAT, status: "ok", formula, ...this.#statement.root, variables, direction, coefficients };
  }

  /** A table of indices and values. Its heading is a comment, as in a b-file of the OEIS. */
  toString(): string {
    const rows = this.coefficients.map((value, n) => `${n} ${value}`);
    const { formula, root } = this.#statement;
    const series = root ? describeFunction(this.#statement) : asOperand(formula);
    return [`# ${sequenceText(this.#statement, series)}`, ...rows].join("\n");
  }
}

/**
 * The exact coefficients f_{nr} of F for n = 0, 1, …, `options.n`.
 *
 * @example
 * ```js
 * diagonalCoefficients("1/(1-x-y)", { n: 4 }).coefficients; // ["1", "2", "6", "20", "70"]
 * ```
 */
export function diagonalCoefficients(F: FormulaInput, options: CoefficientsOptions = {}): Coefficients {
  checkOptions(options);
  const budget = new Budget(options);
  const reading = readSeries(F, options, budget);
  budget.enter("computing coefficients");
  const written = sequenceOf(reading.problem, options.n ?? 10, budget).map((value) => {
    const text = value.toString();
    budget.spend(text.length);
    return text;
  });
  return new Coefficients(reading, written);
}
