/** Reads a generating function that may be algebraic: a formula with radicals, or an equation with a branch. */

import { firstEmbedding } from "../acsv/algebraic/embedding.ts";
import { type Branch, seriesOfEquation, unprovedSeries } from "../acsv/algebraic/from-equation.ts";
import { hasRadicals } from "../acsv/algebraic/from-radicals.ts";
import { isSumOfSeries, seriesUnlessSum } from "../acsv/algebraic/power-terms.ts";
import { type AlgebraicProblem, type AlgebraicSeries, simplifyProblem } from "../acsv/algebraic/series.ts";
import type { Problem } from "../acsv/problem.ts";
import { Rational } from "../arith/rational.ts";
import type { Budget } from "../core/budget.ts";
import { InvalidInputError, RefusedError } from "../core/errors.ts";
import type { Formula } from "../poly/formula.ts";
import { printFormula } from "../poly/formula-printer.ts";
import { toRationalFunction } from "../poly/from-formula.ts";
import type { Exponents } from "../poly/polynomial.ts";
import { type FormulaInput, parse } from "./parse.ts";
import { readDirection } from "./read-direction.ts";
import { IMPLICIT_VARIABLES, type ProblemOptions, readProblem, type Statement } from "./read-problem.ts";
import { indexLetter } from "./read-variables.ts";

/** States the generating function by an equation. */
export interface RootOptions {
  /**
   * The unknown. The formula is then a polynomial or an equation, and the function is a power series that solves it.
   */
  readonly rootOf?: string;
  /** How that series starts, such as `"1 + x"`. It is needed only where several series solve the equation. */
  readonly branch?: string;
}

export interface SeriesReading extends Statement {
  /** An algebraic problem is never a rational function. */
  readonly problem: Problem | AlgebraicProblem;
}

/** The function in words that can follow "F =". */
export function describeFunction({ formula, root }: Statement): string {
  if (!root) return printFormula(formula);
  return `the root ${root.rootOf}${root.branch ? ` = ${root.branch} + ...` : ""} of ${printFormula(formula)}`;
}

function statementOf(formula: Formula, named: readonly string[], options: ProblemOptions): Statement {
  const variables = named.length > 0 ? named : IMPLICIT_VARIABLES;
  return { formula, variables, direction: readDirection(options.direction, variables), index: indexLetter(variables) };
}

function readingOf(statement: Statement, series: AlgebraicSeries | undefined, budget: Budget): SeriesReading {
  const formula = statement.root ? undefined : statement.formula;
  const problem = { series, formula, variables: statement.variables, direction: statement.direction };
  if (!series && !firstEmbedding(problem, budget) && !isSumOfSeries(problem, budget)) {
    throw unprovedSeries();
  }
  return { ...statement, problem: simplifyProblem(problem, budget) };
}

/** The exponents of the monomials that were typed with the coefficient 0, as in 1 + 0*x. */
function typedZeros(formula: Formula, variables: readonly string[], budget: Budget): Exponents[] {
  if (formula.kind === "sum") return formula.terms.flatMap((term) => typedZeros(term, variables, budget));
  const [first, ...others] = formula.kind === "product" ? formula.factors : [formula];
  if (first.kind !== "number" || !first.value.isZero()) return [];
  const one: Formula = { kind: "number", value: Rational.ONE };
  const { numerator } = toRationalFunction({ kind: "product", factors: [one, one, ...others] }, variables, budget);
  return numerator.terms.map(({ exponents }) => exponents);
}

function readBranch(formula: Formula, variables: readonly string[], budget: Budget): Branch {
  if (hasRadicals(formula)) {
    throw new RefusedError(
      "irrational-coefficients",
      "The branch has a radical, and only series with rational coefficients are supported. Give its first terms as a polynomial.",
    );
  }
  const value = toRationalFunction(formula, variables, budget);
  if (value.factors.length > 0) {
    throw new InvalidInputError("bad-branch", "The branch must be the first terms of the series, such as 1 + x.");
  }
  const zeros = typedZeros(formula, variables, budget).map((a) => a.map((e, k) => e + value.shift[k]));
  return { value, written: [...value.numerator.terms.map(({ exponents }) => exponents), ...zeros] };
}

function readRoot(input: FormulaInput, options: ProblemOptions & RootOptions, budget: Budget): SeriesReading {
  const { formula, variables: all } = parse(input, options);
  const [named, rootOf] = [all.slice(0, -1), all[all.length - 1]];
  const statement = statementOf(formula, named.length > 0 || rootOf !== IMPLICIT_VARIABLES[0] ? named : ["z"], options);
  const { variables } = statement;
  const P = toRationalFunction(formula, [...variables, rootOf], budget).numerator;
  if (P.degree(variables.length) < 1) {
    throw new InvalidInputError("bad-equation", `The equation does not depend on the unknown ${rootOf}.`);
  }
  const typed = options.branch?.replace(/\+\s*(?:\.\.\.|…|O\(.*\))\s*$/, "");
  const start = typed === undefined ? undefined : parse(typed, { variables }).formula;
  budget.enter("identifying the branch");
  const series = seriesOfEquation(P, start && readBranch(start, variables, budget), variables, budget);
  return readingOf({ ...statement, root: { rootOf, ...(start && { branch: printFormula(start) }) } }, series, budget);
}

/** The options must have been checked. */
export function readSeries(input: FormulaInput, options: ProblemOptions & RootOptions, budget: Budget): SeriesReading {
  if (options.rootOf !== undefined) return readRoot(input, options, budget);
  if (options.branch !== undefined) {
    throw new InvalidInputError(
      "bad-option",
      "A branch belongs to an equation. Name its unknown too, as in --root-of Y.",
    );
  }
  const parsed = parse(input, options);
  if (!hasRadicals(parsed.formula)) return readProblem(parsed, options, budget);
  const statement = statementOf(parsed.formula, parsed.variables, options);
  budget.enter("finding the equation of the series");
  return readingOf(statement, seriesUnlessSum(statement, budget), budget);
}
