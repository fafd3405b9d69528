/** Elimination, and the operations on ideals that come from it (Cox, Little and O'Shea 2015, chapters 3 and 4). */
import type { Budget } from "../core/budget.ts";
import { Polynomial } from "../poly/polynomial.ts";
import type { Engine } from "./engine.ts";
import { Ideal } from "./ideal.ts";
import { homogenise, inverseRelation, substituted, withNewVariables } from "./ring-maps.ts";

/** The elements of an ideal that are free of its first `count` variables, as an ideal in the `arity` others. */
export function eliminate(
  generators: readonly Polynomial[],
  count: number,
  arity: number,
  engine: Engine,
  budget: Budget,
): Ideal {
  if (count === 0) return Ideal.of(arity, generators, engine, budget);
  const free = engine
    .groebnerBasis(generators, [count, arity], budget)
    .filter((p) => p.terms[0].exponents.every((e, i) => i >= count || e === 0));
  return new Ideal(
    arity,
    free.map((p) => p.mapExponents(arity, (exponents) => exponents.slice(count))),
  );
}

/**
 * For a linear h (Bayer and Stillman 1987): if h is the last variable of a homogeneous ideal, then dividing each element
 * of the degrevlex basis by powers of h saturates it. That avoids an elimination order, in which coefficients swell.
 */
function saturateByLinear(generators: readonly Polynomial[], h: Polynomial, engine: Engine, budget: Budget): Ideal {
  const { arity } = h;
  const homogeneous = (p: Polynomial): Polynomial => homogenise(p).mapExponents(arity + 2, (e) => [...e, 0]);
  const naming = homogeneous(h).sub(Polynomial.variable(arity + 2, arity + 1));
  const divided = engine.groebnerBasis([naming, ...generators.map(homogeneous)], [arity + 2], budget).map((p) => {
    const quotient = p.shift(p.lowestExponents().map((e, i) => (i === arity + 1 ? -e : 0)));
    return substituted(quotient, arity + 1, h, (exponents) => exponents.slice(0, arity), budget);
  });
  return Ideal.of(arity, divided, engine, budget);
}

/** I : h^∞. Its zeros are the closure of those zeros of I at which h does not vanish. */
export function saturate(generators: readonly Polynomial[], h: Polynomial, engine: Engine, budget: Budget): Ideal {
  if (h.isConstant() && !h.isZero()) return Ideal.of(h.arity, generators, engine, budget);
  if (h.degree() === 1) return saturateByLinear(generators, h, engine, budget);
  const extended = [...generators.map((p) => withNewVariables(p, 1)), inverseRelation(h, budget)];
  return eliminate(extended, 1, h.arity, engine, budget);
}

function intersectTwo(a: Ideal, b: Ideal, engine: Engine, budget: Budget): Ideal {
  const t = Polynomial.variable(a.arity + 1, 0);
  const times = (ideal: Ideal, weight: Polynomial): Polynomial[] =>
    ideal.basis.map((p) => withNewVariables(p, 1).mul(weight, budget));
  const generators = [...times(a, t), ...times(b, Polynomial.constant(t.arity, 1n).sub(t))];
  return eliminate(generators, 1, a.arity, engine, budget);
}

/** The intersection of distinct prime ideals; the whole ring if there are none. */
export function intersectPrimes(arity: number, primes: readonly Ideal[], engine: Engine, budget: Budget): Ideal {
  if (primes.length === 1) return primes[0];
  if (primes.every((prime) => prime.basis.length === 1)) {
    const product = primes.reduce((p, prime) => p.mul(prime.basis[0], budget), Polynomial.constant(arity, 1n));
    return Ideal.of(arity, [product], engine, budget);
  }
  return primes.reduce((a, b) => intersectTwo(a, b, engine, budget));
}
