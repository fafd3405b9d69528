/**
 * The minimal polynomial of the diagonal of a rational function in two variables (Bostan, Dumont and Salvy 2017).
 * The diagonal is a sum of residues. Resultants and composed sums give a polynomial that it solves; exact coefficients
 * then rule out all factors but one.
 */
import { binomial, smallGcd } from "../../arith/integer.ts";
import type { Rational } from "../../arith/rational.ts";
import type { Budget } from "../../core/budget.ts";
import { sectionEquation, subsetSums } from "../../poly/composed-sums.ts";
import { factorPolynomial } from "../../poly/factor.ts";
import { primitivePartIn } from "../../poly/gcd.ts";
import { LaurentSeries } from "../../poly/laurent-series.ts";
import { Polynomial } from "../../poly/polynomial.ts";
import { overCommonDenominator } from "../../poly/power-sums.ts";
import type { Factor } from "../../poly/rational-function.ts";
import { resultant } from "../../poly/resultant.ts";
import { sumsOfRoots } from "../../poly/root-arithmetic.ts";
import { substituteFraction } from "../../poly/substitution.ts";
import { fromUnivariate } from "../../poly/univariate.ts";
import { diagonalSequence } from "../coefficients.ts";
import type { Problem } from "../problem.ts";
import { coefficientOf, firstStem, separate } from "./branches.ts";
import { Line } from "./line.ts";
import { integrandOf, rootsInside, U } from "./plane-integrand.ts";
import { checkDegree } from "./series.ts";

export interface DiagonalEquation {
  /** In (t, Y): irreducible and primitive, with a positive first term. */
  readonly polynomial: Polynomial;
  /** The first coefficients of the diagonal, enough to tell it from the other roots. */
  readonly start: readonly Rational[];
}

/** Equations have the variables (t, Y). */
const Y = 1;
const FIRST_TERMS = 16;
const LISTED_TERMS = 5;

/**
 * Its roots are the residues of N/(E·H^m) at the roots of H. Integration by parts lowers the order of the pole:
 * g/H^m has the residues of (g/H′)′/((m − 1)·H^(m − 1)).
 */
function residueEquation(N: Polynomial, E: Polynomial, pole: Factor, budget: Budget): Polynomial {
  const { polynomial: H, multiplicity } = pole;
  const slope = H.derivative(U);
  const both = E.mul(slope, budget);
  const [first, second] = [E.derivative(U).mul(slope, budget), E.mul(slope.derivative(U), budget)];
  let [numerator, denominator] = [N, both];
  for (let k = 1n; k < multiplicity; k++) {
    const pull = first.scale(k).add(second.scale(2n * k - 1n));
    numerator = numerator.derivative(U).mul(both, budget).sub(numerator.mul(pull, budget));
    denominator = denominator.mul(both, budget).mul(slope, budget).scale(k);
  }
  // Y joins t and u as a third variable.
  const times = (P: Polynomial, power: number): Polynomial => P.mapExponents(3, (a) => [...a, power]);
  const equation = resultant(times(H, 0), times(denominator, 1).sub(times(numerator, 0)), U, budget);
  const withoutU = equation.mapExponents(2, (a) => a.toSpliced(U, 1));
  return primitivePartIn(withoutU, Y, budget);
}

function residueSumEquation({ fraction, direction }: Problem, budget: Budget): Polynomial {
  const zero = Polynomial.variable(2, Y);
  if (fraction.numerator.isZero()) return zero;
  checkDegree(Math.max(...direction));
  const { numerator, poles } = integrandOf(fraction, direction);
  const enclosed = poles.filter((pole) => rootsInside(pole) > 0);
  for (const { polynomial } of enclosed) checkDegree(polynomial.degree(U));
  checkDegree(
    enclosed.reduce((product, pole) => product * Number(binomial(pole.polynomial.degree(U), rootsInside(pole))), 1),
  );
  const equations = enclosed.map((pole) => {
    const others = poles
      .filter((other) => other !== pole)
      .map((other) => other.polynomial.pow(other.multiplicity, budget));
    const E = others.reduce((a, b) => a.mul(b, budget));
    return subsetSums(residueEquation(numerator, E, pole, budget), rootsInside(pole), budget);
  });
  return equations.reduce((a, b) => sumsOfRoots(a, b, budget), zero);
}

/** For coprime entries. A monomial in the denominator can put terms at negative n; those are taken off. */
function primitiveEquation(problem: Problem, budget: Budget): Polynomial {
  const { fraction, direction } = problem;
  const depth = Math.min(...direction.map((r, k) => Math.floor(fraction.shift[k] / r)));
  const raised = {
    ...problem,
    fraction: { ...fraction, shift: fraction.shift.map((e, k) => e - depth * direction[k]) },
  };
  const equation = residueSumEquation(raised, budget);
  if (depth === 0) return equation;
  const { numerator, denominator } = overCommonDenominator(diagonalSequence(raised, depth - 1, budget));
  const whole = fromUnivariate(numerator, 2, 0).add(Polynomial.monomial([depth, 1], denominator));
  return substituteFraction(equation, Y, whole, Polynomial.constant(2, denominator), budget);
}

function seriesOf(problem: Problem, budget: Budget): LaurentSeries {
  let known: readonly Rational[] = [];
  const next = (n: number): Rational => {
    if (n >= known.length) known = diagonalSequence(problem, Math.max(FIRST_TERMS, 2 * n), budget);
    return known[n];
  };
  return LaurentSeries.rational(0, next, budget);
}

/** A common factor of the direction is restored one prime at a time, which keeps the degrees low. */
function minimalEquation(problem: Problem, line: Line): Polynomial {
  const { budget } = line;
  const common = problem.direction.reduce(smallGcd);
  let equation: Polynomial;
  if (common === 1) equation = primitiveEquation(problem, budget);
  else {
    let prime = 2;
    while (common % prime !== 0 && prime * prime <= common) prime++;
    if (common % prime !== 0) prime = common;
    const finer = minimalEquation({ ...problem, direction: problem.direction.map((r) => r / prime) }, line);
    checkDegree(Math.max(prime, finer.degree(Y) ** prime));
    equation = sectionEquation(finer, prime, budget);
  }
  const factors = factorPolynomial(equation, budget).filter(({ polynomial }) => polynomial.degree(Y) > 0);
  return line.solvedBy(
    factors.map(({ polynomial }) => polynomial),
    seriesOf(problem, budget),
  );
}

/** For a problem in one or two variables. */
export function diagonalEquation(problem: Problem, budget: Budget): DiagonalEquation {
  const line = new Line([1n], budget);
  const polynomial = minimalEquation(problem, line);
  const series = seriesOf(problem, budget);
  const stems = separate(
    firstStem(polynomial),
    0,
    (stem) => coefficientOf(stem, [stem.order - 1]).equals(series.at(stem.order - 1)),
    budget,
  );
  return { polynomial, start: Array.from({ length: Math.max(LISTED_TERMS, stems[0].order) }, (_, n) => series.at(n)) };
}
