/** Polynomials carried into rings with other variables. */
import type { Budget } from "../core/budget.ts";
import { type Exponents, Polynomial, totalDegree } from "../poly/polynomial.ts";

/** p in a ring that has `count` new variables before its own. */
export function withNewVariables(p: Polynomial, count: number): Polynomial {
  const zeros = new Array<number>(count).fill(0);
  return new Polynomial(
    count + p.arity,
    p.terms.map(({ exponents, coefficient }) => ({ exponents: zeros.concat(exponents), coefficient })),
  );
}

/** p made homogeneous by a new variable after its own. */
export function homogenise(p: Polynomial): Polynomial {
  const degree = p.degree();
  const terms = p.terms.map((t) => ({ ...t, exponents: [...t.exponents, degree - totalDegree(t.exponents)] }));
  return new Polynomial(p.arity + 1, terms);
}

/** p with `value` for one variable. `rename` takes the monomials in the others to the ring of that value. */
export function substituted(
  p: Polynomial,
  variable: number,
  value: Polynomial,
  rename: (exponents: Exponents) => Exponents,
  budget: Budget,
): Polynomial {
  budget.spend(p.terms.length);
  return p
    .coefficientsIn(variable)
    .map((coefficient) => coefficient.mapExponents(value.arity, rename))
    .reduceRight((sum, coefficient) => sum.mul(value, budget).add(coefficient), Polynomial.constant(value.arity, 0n));
}

/** 1 − t·h in a new first variable t. It has a zero just where h does not vanish. */
export function inverseRelation(h: Polynomial, budget: Budget): Polynomial {
  const t = Polynomial.variable(h.arity + 1, 0);
  return Polynomial.constant(t.arity, 1n).sub(t.mul(withNewVariables(h, 1), budget));
}
