/** The result of `diagonalAsymptotics`. Whatever costs work is done on demand, within what was left of the budget. */
import { affordableSequence, leadingOrders, type Sequence, sampleIndices } from "../acsv/check.ts";
import type { Assumption, Expansion, Fit, ProofStep, Term } from "../acsv/expansion.ts";
import type { Rational } from "../arith/rational.ts";
import type { Budget } from "../core/budget.ts";
import { printFormula } from "../poly/formula-printer.ts";
import type { Format } from "../text/dialects.ts";
import { EquationWriter } from "../text/equation.ts";
import { Printer } from "../text/printer.ts";
import { fitLines, joinParagraphs, pointLines, proofLines, verdict } from "../text/report.ts";
import { definition, functionName } from "../text/subject.ts";
import {
  type AsymptoticTerm,
  type Contribution,
  type ErrorBound,
  publicError,
  publicPoint,
  publicTerm,
} from "./asymptotic-terms.ts";
import { type AsymptoticsJson, JsonWriter } from "./asymptotics-json.ts";
import { type CheckRow, checkLines, checkRow, readIndex, TABLE_DIGITS, valueAt } from "./check.ts";
import { inAllVariables } from "./findings.ts";
import { DEFAULT_DIGITS, type NumberFormat, numberSettings } from "./number-json.ts";
import { checkFormat, checkOptions } from "./options.ts";
import { proofOf } from "./proof.ts";
import type { Statement } from "./read-problem.ts";
import { describeFunction } from "./read-series.ts";

/** What the JSON and the text of an expansion hold. */
export interface ReportOptions extends NumberFormat {
  /** Add a comparison with exact coefficients. */
  readonly check?: boolean;
  /** Add the steps of the proof. */
  readonly explain?: boolean;
}

/** Which value of an expansion is wanted. */
export interface ValueOptions {
  /** Use only this many of the orders that were computed. */
  readonly terms?: number;
  /** Significant digits; by default those of the expansion. */
  readonly digits?: number;
}

/** How an expansion is compared with exact coefficients. */
export interface CheckOptions extends ValueOptions {
  /** About how many indices to take; 5 by default. */
  readonly rows?: number;
}

/** How an expansion is written. */
export interface FormatOptions {
  /** Write each constant as one decimal. */
  readonly decimal?: boolean;
  /** Significant digits; by default those of the expansion. */
  readonly digits?: number;
}

const CHECK_ROWS = 5;

/** The behaviour of f_{nr} as n → ∞: the sum of the terms, plus the error. */
export class AsymptoticExpansion {
  readonly variables: readonly string[];
  readonly direction: readonly number[];
  /** The letter for the index: n, unless a variable has it. */
  readonly index: string;
  /** By falling |base|, then falling power. None is zero. */
  readonly terms: readonly AsymptoticTerm[];
  /** Null if the terms equal the sequence for all large n. */
  readonly error: ErrorBound | null;
  readonly points: readonly Contribution[];
  /** What was taken on trust. It is empty for a proof. */
  readonly assumptions: readonly Assumption[];
  /** Present if the points were named: their weights, and whether exact coefficients agree. */
  readonly fit?: Fit;
  readonly #statement: Statement;
  readonly #expansion: Expansion;
  readonly #sequence: Sequence;
  readonly #options: ReportOptions;
  readonly #budget: () => Budget;
  #coefficients?: readonly Rational[];

  /** @internal */
  constructor(statement: Statement, expansion: Expansion, sequence: Sequence, options: ReportOptions, budget: Budget) {
    this.variables = statement.variables;
    this.direction = statement.direction;
    this.index = statement.index;
    this.assumptions = expansion.assumptions;
    this.fit = expansion.fit;
    this.#statement = statement;
    this.#expansion = expansion;
    this.#sequence = sequence;
    this.#options = { ...options };
    this.#budget = budget.remainder("writing the answer");
    const format = { digits: options.digits, exact: options.exact };
    this.terms = expansion.terms.map((term) => publicTerm(term, format, this.#budget));
    this.error = expansion.error && publicError(expansion.error, format);
    this.points = expansion.points.map((point) => publicPoint(point, statement, format));
  }

  /** The formula as it was understood. */
  get formula(): string {
    return printFormula(this.#statement.formula);
  }

  /**
   * The sum of the terms at an index n ≥ 1 of any size, as a decimal that is within one unit of its last digit.
   * @param n A safe integer, a BigInt, or a string such as "1e30".
   */
  evaluate(n: number | bigint | string, options: ValueOptions = {}): string {
    checkOptions(options);
    const budget = this.#budget();
    return valueAt(this.#leading(options, budget), readIndex(n), this.#digits(options), budget);
  }

  /** The terms beside exact coefficients, at indices as large as a fixed amount of work allows. */
  check(options: CheckOptions = {}): CheckRow[] {
    checkOptions(options);
    return this.#check(options, this.#budget());
  }

  /** The proof in steps. */
  explain(): readonly ProofStep[] {
    return proofOf(this.#statement, this.#expansion, this.#budget());
  }

  /**
   * The answer in a notation. "text" is the whole report and "latex" the equation. The others are the sum of the
   * terms, as an expression in the index that the program can evaluate.
   */
  format(name: Format, options: FormatOptions = {}): string {
    checkFormat(name);
    checkOptions(options);
    const budget = this.#budget();
    const settings = numberSettings({ digits: this.#digits(options), exact: this.#options.exact });
    const writer = new EquationWriter(
      this.#expansion,
      this.#statement,
      new Printer(name, this.variables, settings, budget),
    );
    const { decimal = false } = options;
    if (name === "text") return this.#report(writer.text(decimal), budget);
    return name === "latex" ? writer.latex(decimal) : writer.expression(decimal);
  }

  /** What the command prints. */
  toString(): string {
    return this.format("text");
  }

  toJSON(): AsymptoticsJson {
    const budget = this.#budget();
    const json = new JsonWriter(this.#options, budget).expansion(this.#expansion, this.#statement);
    const { check, explain } = this.#options;
    return {
      ...json,
      ...(check && { check: this.#check({}, budget) }),
      ...(explain && { proof: proofOf(this.#statement, this.#expansion, budget) }),
    };
  }

  #digits({ digits }: { readonly digits?: number }): number {
    return digits ?? this.#options.digits ?? DEFAULT_DIGITS;
  }

  #leading({ terms: orders }: ValueOptions, budget: Budget): readonly Term[] {
    const { terms } = this.#expansion;
    return orders === undefined ? terms : leadingOrders(terms, orders, budget);
  }

  #check(options: CheckOptions, budget: Budget): CheckRow[] {
    budget.enter("computing exact coefficients");
    this.#coefficients ??= affordableSequence(this.#sequence, budget);
    const coefficients = this.#coefficients;
    const terms = this.#leading(options, budget);
    const indices = sampleIndices(coefficients, this.#expansion.terms, options.rows ?? CHECK_ROWS, budget);
    return indices.map((n) => checkRow(terms, n, coefficients[n], this.#digits(options), budget));
  }

  #report(equation: readonly string[], budget: Budget): string {
    const { variables, index, assumptions } = this;
    const name = functionName(variables);
    const points = this.#expansion.points.map(({ point }) => inAllVariables(point, this.#statement));
    const { check, explain, digits = TABLE_DIGITS } = this.#options;
    return joinParagraphs([
      [definition(name, variables, describeFunction(this.#statement))],
      equation,
      [...pointLines(points, variables, budget), verdict(assumptions, name), ...fitLines(this.fit, index)],
      check ? checkLines(this.#check({ digits }, budget), index, digits, budget) : [],
      explain ? proofLines(proofOf(this.#statement, this.#expansion, budget)) : [],
    ]);
  }
}
