/**
 * Algebraic power series with rational coefficients, divided by a monomial. In this folder a polynomial has the
 * variables z and then one more, the unknown.
 */
import type { Budget } from "../../core/budget.ts";
import { LimitError } from "../../core/errors.ts";
import { LIMITS } from "../../core/limits.ts";
import { factorPolynomial } from "../../poly/factor.ts";
import type { Formula } from "../../poly/formula.ts";
import { primitivePartIn } from "../../poly/gcd.ts";
import { type Exponents, Polynomial, totalDegree } from "../../poly/polynomial.ts";
import type { RationalFunction } from "../../poly/rational-function.ts";
import { substituteFraction } from "../../poly/substitution.ts";
import type { Problem } from "../problem.ts";
import { zeroSection } from "../section.ts";
import { fractionOf } from "./fractions.ts";

/** F = (offset + multiplier·W)/denominator, where W is the one power series with W(0) = 0 that solves the equation. */
export interface AlgebraicSeries {
  /** Irreducible. It vanishes at the origin, and its derivative in the unknown does not. */
  readonly equation: Polynomial;
  readonly offset: Polynomial;
  readonly multiplier: Polynomial;
  /** A single term in one variable. In several, it may have a factor that is not zero at the origin. */
  readonly denominator: Polynomial;
}

export interface AlgebraicProblem {
  readonly variables: readonly string[];
  /** An entry is zero only where the denominator keeps the variable from being set to 0. */
  readonly direction: readonly number[];
  /**
   * Undefined if this form was not found. Then the formula has one square root, and gives an embedding by itself;
   * or each of its terms has the form.
   */
  readonly series: AlgebraicSeries | undefined;
  /** The series as it was typed, with radicals. */
  readonly formula?: Formula;
}

/** The residue of numerator/(denominator·equation) at the small root V. It is a series, up to finitely many terms. */
export interface Residue {
  readonly numerator: Polynomial;
  readonly denominator: Polynomial;
  /** Irreducible, with a simple root at the origin. */
  readonly equation: Polynomial;
  /** What V is, in words. */
  readonly origin: string;
}

export const unknownOf = (P: Polynomial): number => P.arity - 1;

export const degreeOf = (P: Polynomial): number => P.degree(unknownOf(P));

export function checkDegree(degree: number): void {
  if (degree <= LIMITS.algebraicDegree) return;
  const message = `This needs an equation of degree ${degree}; the limit is ${LIMITS.algebraicDegree}.`;
  throw new LimitError("algebraic-degree", message);
}

/** The result of a task, unless it passes the allowance or the limit on degree. */
export function ifAffordable<T>(allowance: number, task: () => T, budget: Budget): T | undefined {
  try {
    return budget.attempt(allowance, task);
  } catch (error) {
    if (error instanceof LimitError && error.reason === "algebraic-degree") return undefined;
    throw error;
  }
}

/** Whether offset/denominator has finitely many terms. */
export const hasFiniteOffset = ({ denominator }: AlgebraicSeries): boolean => denominator.terms.length === 1;

/** P(z, 0). */
export const freeTerm = (P: Polynomial): Polynomial => P.mapCoefficients((c, a) => (a[unknownOf(P)] === 0 ? c : 0n));

/** The derivative in the unknown at the origin. */
export const slopeOf = (P: Polynomial): bigint => P.derivative(unknownOf(P)).constantTerm();

/** The terms of least total degree, when the unknown has the given degree. */
export function lowestForm(P: Polynomial, weight = 0): Polynomial {
  const degree = (a: Exponents): number => totalDegree(a) + (weight - 1) * a[unknownOf(P)];
  const least = P.terms.reduce((low, { exponents }) => Math.min(low, degree(exponents)), Infinity);
  return P.mapCoefficients((c, a) => (degree(a) === least ? c : 0n));
}

export const withoutUnknown = (P: Polynomial): Polynomial => P.mapExponents(P.arity - 1, (a) => a.slice(0, -1));

export const withUnknown = (P: Polynomial): Polynomial => P.mapExponents(P.arity + 1, (a) => [...a, 0]);

export function minimalPolynomial(series: AlgebraicSeries, budget: Budget): Polynomial {
  const { equation, offset, multiplier, denominator } = series;
  const Y = unknownOf(equation);
  const scaled = denominator.mul(Polynomial.variable(Y + 1, Y), budget).sub(offset);
  return primitivePartIn(substituteFraction(equation, Y, scaled, multiplier, budget), Y, budget);
}

/** Undefined unless the series is a rational function. */
export function asFraction(series: AlgebraicSeries, budget: Budget): RationalFunction | undefined {
  if (degreeOf(series.equation) > 1) return undefined;
  const [constant, slope] = minimalPolynomial(series, budget).coefficientsIn(unknownOf(series.equation));
  return fractionOf(withoutUnknown(constant.neg()), withoutUnknown(slope), budget);
}

/** The problem with 0 for each variable that has 0 in the direction, as far as the denominator allows. */
function restrictProblem(problem: AlgebraicProblem, budget: Budget): AlgebraicProblem {
  const { series, variables, direction } = problem;
  if (!series) return problem;
  const isKept = (_: unknown, k: number): boolean =>
    direction[k] !== 0 || series.denominator.degree(k) > 0 || !hasFiniteOffset(series);
  if (direction.every(isKept)) return problem;
  const kept = variables.filter(isKept);
  const restrict = (P: Polynomial): Polynomial =>
    P.mapCoefficients((c, a) => (a.every((e, k) => e === 0 || isKept(e, k)) ? c : 0n)).mapExponents(
      kept.length + 1,
      (a) => a.filter(isKept),
    );
  const [offset, multiplier, denominator] = [series.offset, series.multiplier, series.denominator].map(restrict);
  const factors = factorPolynomial(restrict(series.equation), budget).map(({ polynomial }) => polynomial);
  const [equation] = factors.filter((factor) => factor.constantTerm() === 0n);
  const restricted = multiplier.isZero()
    ? { equation: Polynomial.variable(kept.length + 1, kept.length), offset, multiplier: denominator, denominator }
    : { equation, offset, multiplier, denominator };
  return { variables: kept, direction: direction.filter(isKept), series: restricted };
}

/** The problem in as few variables as its direction allows, and as a rational one if it then is. */
export function simplifyProblem(given: AlgebraicProblem, budget: Budget): Problem | AlgebraicProblem {
  const problem = restrictProblem(given, budget);
  const whole = problem.series && asFraction(problem.series, budget);
  if (!whole) return problem;
  const variables = problem.variables.filter((_, k) => problem.direction[k] > 0);
  const fraction = problem.direction.includes(0) ? zeroSection(whole, problem.variables, variables, budget) : whole;
  return { variables, direction: problem.direction.filter((entry) => entry > 0), fraction };
}
