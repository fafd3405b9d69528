/**
 * A Kronecker representation with its symmetry divided out. Where roots of unity permute the solutions, as they do for
 * a periodic denominator, P is a polynomial in v = u^k, and each z_i is a power of u times a function of v. A polynomial
 * that respects the symmetry is then a function of v too, up to a power of u, and its numerator is k times shorter.
 */
import { smallGcd } from "../arith/integer.ts";
import type { Exponents, Polynomial } from "../poly/polynomial.ts";
import type { Univariate } from "../poly/univariate.ts";
import type { RationalPoints } from "./substitution.ts";

export interface Deflation {
  readonly points: RationalPoints;
  /** Each vanishes at a root v just if its original does at the points above v. */
  readonly polynomials: readonly Polynomial[];
}

/** The order of vanishing at 0; taken as 0 for the zero polynomial. */
const valuation = (a: Univariate): number => (a.length === 0 ? 0 : a.findIndex((c) => c !== 0n));

/** The largest divisor of `period` that divides every exponent of a. */
const periodOf = (period: number, a: Univariate): number =>
  a.reduce((k, c, i) => (k === 1 || c === 0n ? k : smallGcd(k, i)), period);

/**
 * For the points z_i = Q_i(u)/W(u), where P is squarefree and coprime to W. The coordinate `parameter`, if it is not −1,
 * is known to be u itself. The polynomials gain a last variable, which stands for v.
 */
export function deflate({ P, Q, W }: RationalPoints, parameter: number, polynomials: readonly Polynomial[]): Deflation {
  const weights = Q.map((q, i) => (i === parameter ? 1 : valuation(q) - valuation(W)));
  const weightOf = (exponents: Exponents): number => exponents.reduce((sum, e, i) => sum + e * weights[i], 0);
  const [w, ...q] = [W, ...Q].map((a) => a.slice(valuation(a)));
  let k = [P, w, ...q].reduce(periodOf, 0);
  for (const { terms } of polynomials) {
    for (const { exponents } of terms)
      k = k === 1 ? k : smallGcd(k, weightOf(exponents) - weightOf(terms[0].exponents));
  }
  const inV = (a: Univariate): Univariate => a.filter((_, i) => i % k === 0);
  // If 0 is a root then k is 1 and no weight is negative, so that f is not multiplied by any power of u.
  const withV = (f: Polynomial): Polynomial => {
    const lowest = f.terms.reduce((least, { exponents }) => Math.min(least, weightOf(exponents)), 0);
    return f.mapExponents(f.arity + 1, (exponents) => [
      ...exponents.map((e, i) => (i === parameter ? 0 : e)),
      Math.floor((weightOf(exponents) - lowest) / k),
    ]);
  };
  return { points: { P: inV(P), Q: q.map(inV), W: inV(w) }, polynomials: polynomials.map(withV) };
}
