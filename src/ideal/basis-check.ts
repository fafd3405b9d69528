/** The exact checks that a guessed Gröbner basis must pass. */
import type { Budget } from "../core/budget.ts";
import { CriticalPairs } from "./critical-pairs.ts";
import type { MonomialTable } from "./monomial-table.ts";
import type { OrderedPolynomial } from "./ordered-polynomial.ts";
import type { Steps } from "./race.ts";
import { byCost, type Divisor, Reduction, toDivisor } from "./reduction.ts";

/** Whether a minimal set is a Gröbner basis of an ideal that holds the members (Buchberger's criterion). */
export function* isBasisAround(
  basis: readonly OrderedPolynomial[],
  members: readonly OrderedPolynomial[],
  table: MonomialTable,
  budget: Budget,
): Steps<boolean> {
  const reduction = new Reduction(table);
  const elements = basis.map(toDivisor);
  const divisors = elements.toSorted(byCost);
  if (!(yield* allReduceToZero(members, divisors, reduction, budget))) return false;
  const pairs = new CriticalPairs(table);
  for (const { monomials } of basis) pairs.add(monomials[0], table.degree(monomials[0]), budget);
  while (pairs.lowestSugar() < Infinity) {
    const { first, second } = pairs.takeFirst(budget);
    const remainder = yield* reduction.pairRemainder(elements[first], elements[second], divisors, budget);
    if (remainder.monomials.length > 0) return false;
    yield;
  }
  return true;
}

/** Whether every remainder is zero. */
export function* allReduceToZero(
  polynomials: readonly OrderedPolynomial[],
  divisors: readonly Divisor[],
  reduction: Reduction,
  budget: Budget,
): Steps<boolean> {
  for (const p of polynomials) {
    if ((yield* reduction.remainder(p, divisors, 0, budget)).monomials.length > 0) return false;
    yield;
  }
  return true;
}
