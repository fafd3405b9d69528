/** Remainders modulo a Gröbner basis over Q. */
import { gcd } from "../arith/integer.ts";
import type { Budget } from "../core/budget.ts";
import { Polynomial } from "../poly/polynomial.ts";
import type { Univariate } from "../poly/univariate.ts";
import type { MonomialOrder } from "./monomial-order.ts";
import { MonomialTable } from "./monomial-table.ts";
import { fromOrdered, toOrdered, withoutContent } from "./ordered-polynomial.ts";
import { finish } from "./race.ts";
import { divisorsOf, Reduction } from "./reduction.ts";

/** `normalForm` for many polynomials, with the basis prepared once. */
export function normalFormModulo(
  basis: readonly Polynomial[],
  order: MonomialOrder,
): (p: Polynomial, budget: Budget) => Polynomial {
  const table = new MonomialTable(order);
  const reduction = new Reduction(table);
  const divisors = divisorsOf(basis, table);
  return (p, budget) =>
    fromOrdered(withoutContent(finish(reduction.remainder(toOrdered(p, table), divisors, 0, budget)), budget), table);
}

/** The remainder of p, times the positive rational that makes its content 1. It is zero just if p is in the ideal. */
export function normalForm(
  p: Polynomial,
  basis: readonly Polynomial[],
  order: MonomialOrder,
  budget: Budget,
): Polynomial {
  return normalFormModulo(basis, order)(p, budget);
}

/** A non-zero multiple of the normal form of a(element), modulo a degrevlex basis. Horner's rule keeps it small. */
export function normalFormAt(
  a: Univariate,
  element: Polynomial,
  basis: readonly Polynomial[],
  budget: Budget,
): Polynomial {
  const { arity } = element;
  const table = new MonomialTable([arity]);
  const reduction = new Reduction(table);
  const divisors = divisorsOf(basis, table);
  let value = new Polynomial(arity, []);
  let denominator = 1n;
  for (const c of a.toReversed()) {
    const next = value.mul(element, budget).add(Polynomial.constant(arity, c * denominator));
    const remainder = finish(reduction.remainder(toOrdered(next, table), divisors, 0, budget));
    denominator *= remainder.scale;
    const common = remainder.coefficients.reduce((d, coefficient) => gcd(d, coefficient % d), denominator);
    denominator /= common;
    value = fromOrdered(remainder, table).mapCoefficients((coefficient) => coefficient / common);
  }
  return value;
}
