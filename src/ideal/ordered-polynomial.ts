/** Integer polynomials whose terms descend in the order of a monomial table. */
import { bitLength, gcd, multiplicationCost } from "../arith/integer.ts";
import type { Budget } from "../core/budget.ts";
import { Polynomial } from "../poly/polynomial.ts";
import type { Monomial, MonomialTable } from "./monomial-table.ts";

export interface OrderedPolynomial {
  readonly monomials: readonly Monomial[];
  readonly coefficients: readonly bigint[];
}

export function toOrdered(p: Polynomial, table: MonomialTable): OrderedPolynomial {
  const terms = p.terms.map(({ exponents, coefficient }) => ({ monomial: table.intern(exponents), coefficient }));
  terms.sort((a, b) => table.compare(b.monomial, a.monomial));
  return { monomials: terms.map((term) => term.monomial), coefficients: terms.map((term) => term.coefficient) };
}

export function fromOrdered({ monomials, coefficients }: OrderedPolynomial, table: MonomialTable): Polynomial {
  const terms = monomials.map((monomial, i) => ({
    exponents: table.exponents(monomial),
    coefficient: coefficients[i],
  }));
  return Polynomial.fromTerms(table.arity, terms);
}

export const leadsOf = (polynomials: readonly { monomials: readonly Monomial[] }[]): Monomial[] =>
  polynomials.map((p) => p.monomials[0]);

/** The largest degree among the monomials. */
export const highestDegree = (monomials: readonly Monomial[], table: MonomialTable): number =>
  monomials.reduce((highest, monomial) => Math.max(highest, table.degree(monomial)), 0);

/** The quotient by the content, which is positive. */
export function withoutContent(p: OrderedPolynomial, budget: Budget): OrderedPolynomial {
  const bits = bitLength(p.coefficients[0] ?? 0n);
  budget.spend(bits / 2 + (2 * p.coefficients.length + 8) * multiplicationCost(bits, bits / 2));
  let content = 0n;
  for (const coefficient of p.coefficients) {
    content = gcd(content, content === 0n ? coefficient : coefficient % content);
    if (content === 1n) return p;
  }
  return { monomials: p.monomials, coefficients: p.coefficients.map((coefficient) => coefficient / content) };
}
