import type { Assumption } from "../acsv/expansion.ts";
import { findRanges, type Range } from "../acsv/ranges/ranges.ts";
import { withoutGrowthBound } from "../acsv/ray.ts";
import { Budget, type BudgetOptions } from "../core/budget.ts";
import { FORMAT, InvalidInputError } from "../core/errors.ts";
import { printFormula } from "../poly/formula-printer.ts";
import { freeName } from "../text/alphabet.ts";
import type { Format } from "../text/dialects.ts";
import { Printer } from "../text/printer.ts";
import { RangeWriter } from "../text/range-report.ts";
import { joinParagraphs, verdict } from "../text/report.ts";
import { definition, functionName } from "../text/subject.ts";
import { AlgebraicNumber } from "./algebraic-number.ts";
import { type AsymptoticsOptions, type MethodOptions, readSettings } from "./asymptotics.ts";
import { withFindings } from "./findings.ts";
import { type NumberFormat, type NumberJson, numberJson, numberSettings } from "./number-json.ts";
import { checkFormat, checkOptions, describeValue } from "./options.ts";
import type { FormulaInput, VariableOptions } from "./parse.ts";
import { badDirection, entriesOf } from "./read-direction.ts";
import { readProblem, type Statement } from "./read-problem.ts";

/** The options of {@link bivariateAsymptotics}. */
export interface BivariateOptions extends VariableOptions, MethodOptions, NumberFormat, BudgetOptions {
  /** The names of the two indices, such as `"a,b"`, which is the default. */
  readonly direction?: string | readonly string[];
}

/** The leading term for the ratios a/b in an open interval. `N` is an `AlgebraicNumber`, or its JSON. */
export interface SlopeRange<N> {
  readonly from: N;
  /** Null for ∞. */
  readonly to: N | null;
  /** What contributes: a smooth point, a crossing of two factors, or nothing. */
  readonly kind: "smooth" | "vertex" | "zero";
  /** An expression in the two indices. */
  readonly formula: string;
  /** The positive contributing point, as expressions in the indices. */
  readonly point: readonly string[] | null;
}

/** What `acsv F -r a,b --json` prints. */
export interface BivariateJson {
  readonly format: typeof FORMAT;
  readonly status: "ok";
  readonly formula: string;
  readonly variables: readonly string[];
  readonly indices: readonly string[];
  readonly boundaries: readonly NumberJson[];
  readonly ranges: readonly SlopeRange<NumberJson>[];
  readonly assumptions: readonly Assumption[];
}

/** The leading term of f_{a,b} as a + b → ∞, uniformly while a/b stays in a closed part of one range. */
export class BivariateAsymptotics {
  /** The formula as it was understood. */
  readonly formula: string;
  readonly variables: readonly string[];
  /** The names of the indices, in the order of the variables. */
  readonly indices: readonly string[];
  /** The ratios a/b at which two ranges meet, ascending. Nothing is claimed there. */
  readonly boundaries: readonly AlgebraicNumber[];
  /** Ascending, from 0 to ∞. */
  readonly ranges: readonly SlopeRange<AlgebraicNumber>[];
  /** Always empty: the ranges are proved or refused. */
  readonly assumptions: readonly Assumption[] = [];
  readonly #name: string;
  readonly #ranges: readonly Range[];
  readonly #format: NumberFormat;
  readonly #budget: () => Budget;

  /** @internal */
  constructor(
    statement: Statement,
    indices: readonly string[],
    ranges: readonly Range[],
    format: NumberFormat,
    budget: Budget,
  ) {
    this.formula = printFormula(statement.formula);
    this.variables = statement.variables;
    this.indices = indices;
    this.#name = functionName([...statement.variables, ...indices]);
    this.#ranges = ranges;
    this.#format = { digits: format.digits, exact: format.exact };
    const writer = this.#writer("text", budget);
    this.ranges = ranges.map((range) => ({
      from: new AlgebraicNumber(range.from, this.#format),
      to: range.to ? new AlgebraicNumber(range.to, this.#format) : null,
      kind: range.regime.kind,
      ...writer.write(range),
    }));
    this.boundaries = this.ranges.slice(1).map(({ from }) => from);
    this.#budget = budget.remainder("writing the answer");
  }

  /** "text" is the whole report and "latex" the equation. The others are one piecewise expression in the indices. */
  format(name: Format): string {
    checkFormat(name);
    const writer = this.#writer(name, this.#budget());
    if (name === "latex") return writer.latex(this.#ranges, this.#name);
    if (name !== "text") return writer.expression(this.#ranges, name);
    const [a, b] = this.indices;
    return joinParagraphs([
      [definition(this.#name, this.variables, this.formula)],
      ...writer.text(this.#ranges, this.#name),
      [`As ${a} + ${b} → ∞, with ${a}/${b} away from the ends of its range.`, verdict([], this.#name)],
    ]);
  }

  /** What the command prints. */
  toString(): string {
    return this.format("text");
  }

  toJSON(): BivariateJson {
    const budget = this.#budget();
    const json = ({ value }: AlgebraicNumber): NumberJson => numberJson(value, this.#format, budget);
    const { formula, variables, indices, assumptions } = this;
    const ranges = this.ranges.map((range) => ({ ...range, from: json(range.from), to: range.to && json(range.to) }));
    const boundaries = ranges.slice(1).map(({ from }) => from);
    return { format: FORMAT, status: "ok", formula, variables, indices, boundaries, ranges, assumptions };
  }

  #writer(format: Format, budget: Budget): RangeWriter {
    const { variables, indices } = this;
    const printer = new Printer(format, [...variables, ...indices], numberSettings(this.#format), budget);
    return new RangeWriter(variables, indices, printer);
  }
}

function readIndices(direction: BivariateOptions["direction"], variables: readonly string[]): string[] {
  if (variables.length !== 2) {
    throw badDirection(`A formula in the indices needs two variables, but the variables are ${variables.join(", ")}.`);
  }
  if (direction === undefined) return [freeName("amj", variables), freeName("bnk", variables)];
  const names = entriesOf(direction, variables).map((name) => {
    if (typeof name === "string" && /^(?!(I|[Pp]i|sqrt)$)[A-Za-z][A-Za-z\d]*$/.test(name)) return name;
    throw badDirection(`A formula in the indices needs a name for each, such as a and b; not ${describeValue(name)}.`);
  });
  if (new Set([...names, ...variables]).size === 4) return names;
  throw badDirection(
    "The two indices need different names, and not those of the variables. For one index give numbers, as 1,1 for f(n, n).",
  );
}

/** Options of the diagonal that would be passed over in silence. */
function rejectForeign(options: AsymptoticsOptions): void {
  const { terms = 1, check, explain, points, rootOf } = options;
  const [name] = Object.entries({ terms: terms > 1, check, explain, points, rootOf }).find(([, value]) => value) ?? [];
  if (name) throw new InvalidInputError("bad-option", `The option ${name} needs a direction of numbers.`);
}

/**
 * The leading term of the coefficient f_{a,b} of a rational function of two variables, as a formula in a and b on each
 * range of a/b.
 *
 * @example
 * ```js
 * bivariateAsymptotics("1/((1-x/3-2y/3)(1-2x/3-y/3))").boundaries.map(String); // ["1/2", "2"]
 * ```
 * @throws {@link RefusedError} unless every factor is 1 − P with P ≥ 0, and the contributing point is rational or
 * quadratic in a/b.
 */
export function bivariateAsymptotics(F: FormulaInput, options: BivariateOptions = {}): BivariateAsymptotics {
  checkOptions(options);
  const { direction, ...others } = options;
  rejectForeign(others);
  const settings = readSettings(options);
  const budget = new Budget(options);
  const reading = readProblem(F, others, budget);
  const indices = readIndices(direction, reading.variables);
  const solve = (): Range[] => findRanges(reading.problem, settings, budget);
  const ranges = withFindings(reading, options, budget, () => withoutGrowthBound(solve));
  return new BivariateAsymptotics(reading, indices, ranges, options, budget);
}
