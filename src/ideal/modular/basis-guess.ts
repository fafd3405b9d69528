/** Gröbner bases over Q, guessed from their images modulo primes. Nothing here is proved. */
import type { Budget } from "../../core/budget.ts";
import type { Polynomial } from "../../poly/polynomial.ts";
import type { MonomialTable } from "../monomial-table.ts";
import { type OrderedPolynomial, toOrdered } from "../ordered-polynomial.ts";
import { finish, type Steps } from "../race.ts";
import { f4, type ModularBasis, reducedBasis } from "./f4.ts";
import { lift, type PrimeSupply } from "./lifting.ts";
import { Trace } from "./trace.ts";

/** A Gröbner basis of non-zero generators, modulo the next primes. */
export function modularBasis(
  generators: readonly Polynomial[],
  table: MonomialTable,
  supply: PrimeSupply,
  budget: Budget,
): ModularBasis {
  const ordered = generators.map((f) => toOrdered(f, table));
  return finish(f4(ordered, table, new Trace(supply.next(budget)), budget));
}

/** The reduced basis, lifted with the leading monomials of the image; undefined if the primes were unlucky. */
export function* guessBasis(
  image: ModularBasis,
  supply: PrimeSupply,
  budget: Budget,
): Steps<OrderedPolynomial[] | undefined> {
  const { trace } = image;
  if (!trace.lucky) return undefined;
  const basis = reducedBasis(image, budget).elements;
  const read = (): number[][][] =>
    trace.primes.map((_, lane) => basis.map((p) => trace.residues(p.entries, p.monomials.length, lane)));
  const lifted = yield* lift(trace, read, supply, budget);
  return lifted?.map(({ numerators }, i) => ({ monomials: basis[i].monomials, coefficients: numerators }));
}
