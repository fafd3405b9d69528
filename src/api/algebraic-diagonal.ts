import { diagonalEquation } from "../acsv/algebraic/diagonal-equation.ts";
import type { SeriesEquation } from "../acsv/algebraic/sections.ts";
import { Budget } from "../core/budget.ts";
import { FORMAT, InvalidInputError } from "../core/errors.ts";
import { printFormula } from "../poly/formula-printer.ts";
import { Polynomial } from "../poly/polynomial.ts";
import { asOperand, sequenceText } from "../text/subject.ts";
import { checkOptions } from "./options.ts";
import { type FormulaInput, parse } from "./parse.ts";
import { type ProblemOptions, readProblem, type Statement } from "./read-problem.ts";

/** What `acsv algebraic-diagonal F --json` prints. */
export interface AlgebraicDiagonalJson {
  readonly format: typeof FORMAT;
  readonly status: "ok";
  readonly formula: string;
  readonly variables: readonly string[];
  readonly direction: readonly number[];
  readonly polynomial: string;
  readonly degree: number;
  readonly branch: string;
}

const NAMES = ["t", "Y"];

const joinTerms = (terms: readonly string[]): string => terms.join(" + ").replaceAll("+ -", "- ");

/** The last term is written even if it is zero, since it may be what tells the roots apart. */
function writeBranch({ start }: SeriesEquation): string {
  const terms = start.flatMap(({ num, den }, n) => {
    if (num === 0n) return n === start.length - 1 ? `0*t^${n}` : [];
    return Polynomial.monomial([n], num).format(NAMES) + (den === 1n ? "" : `/${den}`);
  });
  return joinTerms(terms);
}

function writeInPowers(P: Polynomial): string {
  const terms = P.coefficientsIn(1).flatMap((coefficient, j) => {
    if (coefficient.isZero()) return [];
    if (j === 0 || coefficient.terms.length === 1) return coefficient.shift([0, j]).format(NAMES);
    return `(${coefficient.format(NAMES)})*${Polynomial.monomial([0, j]).format(NAMES)}`;
  });
  return joinTerms(terms.reverse());
}

/** The equation of the series Y = Σ f_{nr}·t^n over n ≥ 0. */
export class AlgebraicDiagonal {
  /** The formula as it was understood. */
  readonly formula: string;
  readonly variables: readonly string[];
  readonly direction: readonly number[];
  /** The minimal polynomial in t and Y, expanded. Its coefficients are coprime integers. */
  readonly polynomial: string;
  /** Its degree in Y. */
  readonly degree: number;
  /** The first terms of Y, enough to tell it from the other roots. */
  readonly branch: string;
  readonly #statement: Statement;
  readonly #minimal: Polynomial;

  /** @internal */
  constructor(statement: Statement, equation: SeriesEquation) {
    const { polynomial } = equation;
    const isNegative = polynomial.coefficientsIn(1)[polynomial.degree(1)].terms[0].coefficient < 0n;
    this.#statement = statement;
    this.#minimal = isNegative ? polynomial.neg() : polynomial;
    this.formula = printFormula(statement.formula);
    this.variables = statement.variables;
    this.direction = statement.direction;
    this.polynomial = this.#minimal.format(NAMES);
    this.degree = polynomial.degree(1);
    this.branch = writeBranch(equation);
  }

  toJSON(): AlgebraicDiagonalJson {
    const { formula, variables, direction, polynomial, degree, branch } = this;
    return { format: FORMAT, status: "ok", formula, variables, direction, polynomial, degree, branch };
  }

  /** The equation in LaTeX, by powers of Y. */
  toLatex(): string {
    return `${parse(writeInPowers(this.#minimal), { variables: NAMES }).toLatex()} = 0`;
  }

  /** What the command prints. */
  toString(): string {
    const { index, formula } = this.#statement;
    return [
      `The series Y whose coefficient of t^${index} is ${sequenceText(this.#statement, asOperand(formula))} satisfies`,
      `  ${writeInPowers(this.#minimal)} = 0`,
      `and starts ${this.branch} + ...`,
    ].join("\n");
  }
}

/**
 * The minimal polynomial of the diagonal Y = Σ f_{nr}·t^n of a rational function in two variables.
 *
 * @example
 * ```js
 * algebraicDiagonal("1/(1-x-y)").polynomial; // "4*t*Y^2 - Y^2 + 1"
 * ```
 */
export function algebraicDiagonal(F: FormulaInput, options: ProblemOptions = {}): AlgebraicDiagonal {
  checkOptions(options);
  const budget = new Budget(options);
  const reading = readProblem(F, options, budget);
  const { variables } = reading.problem;
  if (variables.length > 2) {
    throw new InvalidInputError(
      "not-bivariate",
      `A diagonal in the ${variables.length} variables ${variables.join(", ")} need not be algebraic. At most two may ` +
        "have a positive entry in the direction.",
    );
  }
  budget.enter("finding the equation of the diagonal");
  return new AlgebraicDiagonal(reading, diagonalEquation(reading.problem, budget));
}
