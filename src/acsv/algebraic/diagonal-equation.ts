/**
 * The minimal polynomial of the diagonal of a rational function in two variables (Bostan, Dumont and Salvy 2017).
 * The diagonal is a sum of residues. Resultants and composed sums give a polynomial that it solves.
 */
import { binomial, smallGcd } from "../../arith/integer.ts";
import type { Budget } from "../../core/budget.ts";
import { subsetSums } from "../../poly/composed-sums.ts";
import { primitivePartIn } from "../../poly/gcd.ts";
import { Polynomial } from "../../poly/polynomial.ts";
import { overCommonDenominator } from "../../poly/power-sums.ts";
import type { Factor } from "../../poly/rational-function.ts";
import { resultant } from "../../poly/resultant.ts";
import { sumsOfRoots } from "../../poly/root-arithmetic.ts";
import { substituteFraction } from "../../poly/substitution.ts";
import { fromUnivariate } from "../../poly/univariate.ts";
import { diagonalSequence } from "../coefficients.ts";
import type { Problem } from "../problem.ts";
import { integrandOf, rootsInside, U } from "./plane-integrand.ts";
import { equationOfSection, type SeriesEquation } from "./sections.ts";
import { checkDegree } from "./series.ts";

/** Equations have the variables (t, Y). */
const Y = 1;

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

/** For a problem in one or two variables. */
export function diagonalEquation(problem: Problem, budget: Budget): SeriesEquation {
  const common = problem.direction.reduce(smallGcd);
  const along = (step: number): Problem => ({
    ...problem,
    direction: problem.direction.map((r) => (r / common) * step),
  });
  const whole = primitiveEquation(along(1), budget);
  return equationOfSection(whole, (step, last) => diagonalSequence(along(step), last, budget), common, budget);
}
