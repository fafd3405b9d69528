/**
 * Averages the numerator over the swaps of variables that fix the denominator and the direction. The diagonal stays.
 */
import { Rational } from "../../arith/rational.ts";
import type { Budget } from "../../core/budget.ts";
import type { Polynomial } from "../../poly/polynomial.ts";
import type { RationalFunction } from "../../poly/rational-function.ts";
import type { Problem } from "../problem.ts";
import { lowestTerms } from "./lowest-terms.ts";

const swapped = (p: Polynomial, i: number, j: number): Polynomial =>
  p.mapExponents(p.arity, (a) => a.with(i, a[j]).with(j, a[i]));

/** The average, if it has lost a factor of the denominator. */
export function symmetrise({ fraction: F, direction }: Problem, budget: Budget): RationalFunction | undefined {
  const isSymmetry = (i: number, j: number): boolean =>
    direction[i] === direction[j] &&
    F.factors.every(({ polynomial, multiplicity }) => {
      const image = swapped(polynomial, i, j);
      return F.factors.some((other) => other.multiplicity === multiplicity && other.polynomial.equals(image));
    });
  const highest = Math.max(...F.shift);
  let numerator = F.numerator.shift(F.shift.map((e) => highest - e));
  let { scalar } = F;
  // The sum over a symmetric group is the product, over i, of 1 + the swaps of i with an earlier variable.
  direction.forEach((_, i) => {
    const partners = Array.from({ length: i }, (_, j) => j).filter((j) => isSymmetry(i, j));
    budget.spend(20 * partners.length * numerator.terms.length);
    numerator = partners.reduce((total, j) => total.add(swapped(numerator, i, j)), numerator);
    scalar = scalar.div(Rational.of(partners.length + 1));
  });
  const average = lowestTerms({ scalar, numerator, shift: F.shift.map(() => highest), factors: F.factors }, budget);
  const poles = ({ factors }: RationalFunction): number => factors.reduce((total, f) => total + f.multiplicity, 0);
  return poles(average) < poles(F) ? average : undefined;
}
