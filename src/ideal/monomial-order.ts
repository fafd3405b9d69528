/** Block orders on monomials. */
import type { Exponents, Polynomial } from "../poly/polynomial.ts";

/**
 * The sizes of consecutive blocks of variables; they add up to the arity. An earlier block outweighs all later ones,
 * and each block is ordered degree-reverse-lexicographically. So [n] is degrevlex and [1, …, 1] is lex.
 */
export type MonomialOrder = readonly number[];

/** Positive if a is the larger monomial. */
function compareMonomials(a: Exponents, b: Exponents, order: MonomialOrder): number {
  let start = 0;
  for (const size of order) {
    const end = start + size;
    let excess = 0;
    for (let i = start; i < end; i++) excess += a[i] - b[i];
    if (excess !== 0) return excess;
    for (let i = end - 1; i > start; i--) if (a[i] !== b[i]) return b[i] - a[i];
    start = end;
  }
  return 0;
}

/** The largest monomial of a non-zero polynomial. */
export const leadingMonomial = (p: Polynomial, order: MonomialOrder): Exponents =>
  p.terms.map((term) => term.exponents).reduce((a, b) => (compareMonomials(b, a, order) > 0 ? b : a));

/** A reduced Gröbner basis, scaled and sorted as every engine returns it. */
export function canonicalBasis(basis: readonly Polynomial[], order: MonomialOrder): Polynomial[] {
  return basis
    .filter((p) => !p.isZero())
    .map((p) => ({ element: p.primitive(), leading: leadingMonomial(p, order) }))
    .sort((a, b) => compareMonomials(a.leading, b.leading, order))
    .map(({ element }) => element);
}
