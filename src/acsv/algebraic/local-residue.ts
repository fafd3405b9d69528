/**
 * The residue of the integrand at a root u(t), as a Laurent series in the parameter σ of that root's Puiseux expansion.
 */

import type { Element } from "../../algebraic/element.ts";
import { lift } from "../../algebraic/embeddings.ts";
import type { FieldElement } from "../../algebraic/number-field.ts";
import { binomial } from "../../arith/integer.ts";
import { Rational } from "../../arith/rational.ts";
import type { Budget } from "../../core/budget.ts";
import { LaurentSeries, laurentField } from "../../poly/laurent-series.ts";
import type { Polynomial } from "../../poly/polynomial.ts";
import { type Integrand, type Pole, U } from "./plane-integrand.ts";
import type { Parameter } from "./puiseux.ts";

type Series = LaurentSeries<Element>;

/**
 * The root belongs to the given pole. Without a series it is u = 0. The residue is taken in a variable v that vanishes
 * there: u = root·(1 + v), so that all Taylor coefficients share their monomials, or else u = v.
 */
export function residueAt(
  { numerator, poles }: Integrand,
  pole: Pole,
  rho: FieldElement,
  { field: K, gamma, ramification }: Parameter,
  root: Series | undefined,
  budget: Budget,
): Series {
  const numbers = K.arithmetic(budget);
  const field = laurentField(numbers, budget);
  const centre = lift(rho, K, budget);
  const offset = numbers.neg(numbers.mul(centre, gamma));
  const t = new LaurentSeries(
    numbers,
    0,
    (k) => (k === 0 ? centre : k === ramification ? offset : numbers.zero),
    budget,
  );
  const inV = (G: Polynomial, start: number): LaurentSeries<Series> => {
    const monomials = G.monomialValues(field, [t, root ?? field.one]);
    const weight = (j: number, k: number): bigint => (root ? (k <= j ? binomial(j, k) : 0n) : BigInt(j === k));
    const taylor = (k: number): Series =>
      field.dot(
        G.terms.map(({ exponents, coefficient }) => field.integer(coefficient * weight(exponents[U], k))),
        monomials,
      );
    return new LaurentSeries(field, start, taylor, budget);
  };
  const integrand = poles.reduce(
    (product, other) =>
      product.mul(inV(other.polynomial, Number(other === pole)).pow(Rational.of(-other.multiplicity))),
    inV(numerator, 0),
  );
  return field.mul(integrand.at(-1), root ?? field.one);
}
