import type { Assumption } from "../acsv/expansion.ts";
import { densityAt, exactDistribution } from "../acsv/limit/distribution.ts";
import { findLimitLaw, type LimitLaw } from "../acsv/limit/law.ts";
import { unshearIndex, unshearLaw } from "../acsv/limit/shear.ts";
import { Algebraic } from "../algebraic/algebraic.ts";
import { algebraicDecimal, toDecimal } from "../algebraic/decimal-form.ts";
import { submatrix } from "../arith/matrix.ts";
import { Budget, type BudgetOptions } from "../core/budget.ts";
import { FORMAT, InvalidInputError } from "../core/errors.ts";
import { printFormula } from "../poly/formula-printer.ts";
import type { Format } from "../text/dialects.ts";
import { exponentNames, LimitWriter } from "../text/limit-report.ts";
import { Printer } from "../text/printer.ts";
import { joinParagraphs, pointLines, table, verdict } from "../text/report.ts";
import { definition, functionName } from "../text/subject.ts";
import { AlgebraicNumber } from "./algebraic-number.ts";
import { type MethodOptions, readSettings } from "./asymptotics.ts";
import { readIndex } from "./check.ts";
import { withFindings } from "./findings.ts";
import type { DistributionRow, LimitJson, LinearRelation, SizeClass } from "./limit-json.ts";
import {
  DEFAULT_DIGITS,
  type NumberFormat,
  type NumberJson,
  numberJson,
  numberSettings,
  pointJson,
} from "./number-json.ts";
import { checkFormat, checkOptions } from "./options.ts";
import type { FormulaInput, VariableOptions } from "./parse.ts";
import { type MarkedReading, namingShear, readMarked } from "./read-marked.ts";

/** The options of {@link limitTheorem}. */
export interface LimitOptions extends VariableOptions, MethodOptions, NumberFormat, BudgetOptions {
  /** The variable that marks size; t by default. Every other variable marks a parameter. */
  readonly size?: string;
  /** Add the exact distribution at this size to the JSON and the text. */
  readonly n?: number;
}

const TABLE_DIGITS = 8;

/** The number of objects of size n, and the law of their parameters, as n → ∞. */
export class LimitTheorem {
  /** The formula as it was understood. */
  readonly formula: string;
  readonly variables: readonly string[];
  /** The variable that marks size. */
  readonly size: string;
  /** The marking variables, in the order of `mean` and `covariance`. */
  readonly parameters: readonly string[];
  /** There are about constant·base^n·n^power objects. */
  readonly base: AlgebraicNumber;
  /** If the sizes are periodic, that of the first of `sizes`. */
  readonly constant: AlgebraicNumber;
  readonly power: string;
  /** Per unit of size. */
  readonly mean: readonly AlgebraicNumber[];
  /** Per unit of size. */
  readonly covariance: readonly (readonly AlgebraicNumber[])[];
  /** The parameters of which the density is a function: all of them, unless the covariance is singular. */
  readonly free: readonly string[];
  /** One for each parameter that is not free. */
  readonly relations: readonly LinearRelation[];
  /** A triangular basis of the periods of the support, in the size and then the free parameters. */
  readonly lattice: readonly (readonly number[])[];
  /** The period of the size. */
  readonly period: number;
  /** The residues of the size that occur at the leading order. */
  readonly sizes: readonly SizeClass<AlgebraicNumber>[];
  /** What was taken on trust. It is empty for a proof. */
  readonly assumptions: readonly Assumption[];
  readonly #reading: MarkedReading;
  readonly #law: LimitLaw;
  readonly #options: LimitOptions;
  readonly #budget: () => Budget;

  /** @internal */
  constructor(reading: MarkedReading, law: LimitLaw, options: LimitOptions, budget: Budget) {
    const { variables } = reading;
    const [size, ...free] = law.moving;
    const marks = [...variables.keys()].filter((k) => k !== size);
    const number = (value: Algebraic): AlgebraicNumber =>
      new AlgebraicNumber(value, { digits: options.digits, exact: options.exact });
    this.formula = printFormula(reading.formula);
    this.variables = variables;
    this.size = variables[size];
    this.parameters = marks.map((k) => variables[k]);
    this.sizes = mapSizes(law.sizes, number);
    this.base = number(law.base);
    this.constant = this.sizes[0].constant;
    this.power = `${law.power}`;
    this.mean = marks.map((k) => number(law.mean[k]));
    this.covariance = submatrix(law.covariance, marks, marks).map((row) => row.map(number));
    this.free = free.map((k) => variables[k]);
    this.relations = law.relations.map(({ coefficients, values = null }) => ({ coefficients, values }));
    this.lattice = law.lattice;
    this.period = law.lattice[0][0];
    this.assumptions = law.assumptions;
    this.#reading = reading;
    this.#law = law;
    this.#options = { ...options };
    this.#budget = budget.remainder("writing the answer");
  }

  /**
   * The approximation to the probability that the free parameters of an object of size n have these values, in decimal.
   * @param n A safe integer, a BigInt, or a string such as "1e30".
   */
  density(n: number | bigint | string, values: readonly (number | bigint)[]): string {
    const isWhole = (value: unknown): boolean => typeof value === "bigint" || Number.isSafeInteger(value);
    if (!Array.isArray(values) || values.length !== this.free.length || ![...values].every(isWhole)) {
      const message = `The density takes a list with one integer for each free parameter (${this.free.join(", ")}).`;
      throw new InvalidInputError("bad-index", message);
    }
    return this.#density(readIndex(n), values, this.#options.digits ?? DEFAULT_DIGITS, this.#budget());
  }

  /** The exact distribution of the free parameters at size n ≥ 1, beside the density. Values that do not occur are left out. */
  distribution(n: number): DistributionRow[] {
    return this.#distribution(n, this.#options.digits ?? DEFAULT_DIGITS, this.#budget());
  }

  /** "text" is the whole report. The other notations give the density. */
  format(name: Format): string {
    checkFormat(name);
    const budget = this.#budget();
    const writer = this.#writer(name, budget);
    if (name !== "text") return name === "latex" ? writer.latex() : writer.density();
    const F = functionName(this.variables);
    return joinParagraphs([
      [definition(F, this.variables, this.formula)],
      ...writer.paragraphs(),
      [...pointLines([this.#law.point], this.variables, budget), verdict(this.assumptions, F)],
      this.#table(budget),
    ]);
  }

  /** What the command prints. */
  toString(): string {
    return this.format("text");
  }

  toJSON(): LimitJson {
    const budget = this.#budget();
    const json = ({ value }: AlgebraicNumber): NumberJson => numberJson(value, this.#options, budget);
    const { formula, variables, size, parameters, power, free, relations, lattice, period, assumptions } = this;
    const { n, digits = DEFAULT_DIGITS } = this.#options;
    return {
      format: FORMAT,
      status: "ok",
      ...{ formula, variables, size, parameters, base: json(this.base), constant: json(this.constant), power },
      mean: this.mean.map(json),
      covariance: this.covariance.map((row) => row.map(json)),
      ...{ free, relations, lattice, period, sizes: mapSizes(this.sizes, json) },
      exponents: this.#exponents(),
      density: this.#writer("text", budget).density(),
      points: [pointJson(this.#law.point, this.#options, budget)],
      assumptions,
      ...(n !== undefined && { distribution: this.#distribution(n, digits, budget) }),
    };
  }

  #exponents(): string[] {
    return exponentNames(this.variables, this.#law.moving[0], this.#reading.index);
  }

  #writer(format: Format, budget: Budget): LimitWriter {
    const printer = new Printer(format, this.variables, numberSettings(this.#options), budget);
    return new LimitWriter(this.#law, this.variables, this.#reading.index, printer);
  }

  #density(n: bigint, values: readonly (number | bigint)[], digits: number, budget: Budget): string {
    return toDecimal(densityAt(this.#law, n, values.map(BigInt)), digits, budget).re;
  }

  #distribution(n: number, digits: number, budget: Budget): DistributionRow[] {
    checkOptions({ n });
    const index = readIndex(n);
    budget.enter("computing exact coefficients");
    const { problem, shear } = this.#reading;
    return exactDistribution(problem.fraction, this.#law.moving, n, budget).map((outcome) => {
      const [, ...values] = unshearIndex([n, ...outcome.values], this.#law.moving, shear);
      return {
        values,
        count: `${outcome.weight}`,
        probability: algebraicDecimal(Algebraic.rational(outcome.probability), digits, budget).re,
        density: this.#density(index, values, digits, budget),
      };
    });
  }

  #table(budget: Budget): string[] {
    const { n, digits = TABLE_DIGITS } = this.#options;
    if (n === undefined) return [];
    const rows = this.#distribution(n, digits, budget);
    if (rows.length === 0) return [`There is no object of size ${n}.`];
    if (this.free.length === 0) return ["No parameter is free, so there is no distribution to list."];
    const isCovered = this.sizes.some(({ residue }) => residue === n % this.period);
    const heading = [...this.#law.moving.slice(1).map((k) => this.#exponents()[k]), "probability", "density"];
    const cells = rows.map(({ values, probability, density }) => [...values.map(String), probability, density]);
    return [`At size ${n}${isCovered ? "" : ", of which the law says nothing"}:`, ...table([heading, ...cells])];
  }
}

const mapSizes = <A, B>(sizes: readonly SizeClass<A>[], map: (value: A) => B): SizeClass<B>[] =>
  sizes.map(({ residue, constant, classes }) => ({
    residue,
    constant: map(constant),
    classes: classes.map(({ residues, factor }) => ({ residues, factor: map(factor) })),
  }));

/**
 * The local limit theorem for the parameters of the objects that a rational function F counts.
 *
 * @example
 * ```js
 * String(limitTheorem("1/(1-t-z*t)", { size: "t" }).mean[0]); // "1/2"
 * ```
 * @throws {@link RefusedError} if a hypothesis of the theorem fails.
 */
export function limitTheorem(F: FormulaInput, options: LimitOptions = {}): LimitTheorem {
  checkOptions(options);
  const settings = readSettings(options);
  const budget = new Budget(options);
  const reading = readMarked(F, options, budget);
  const solve = (): LimitLaw => findLimitLaw(reading.problem, reading.size, settings, budget);
  const law = withFindings(reading, options, budget, () => namingShear(reading, solve));
  return new LimitTheorem(reading, unshearLaw(law, reading.shear), options, budget);
}
