/**
 * Gröbner bases guessed from images modulo primes, and proved over Q. A guess that fails its proof is made again with
 * new primes. Both methods run F4 on homogeneous generators, in which degrees never fall. The new variable comes last,
 * in a block of its own, so setting it to 1 keeps the terms in order and turns a Gröbner basis into one.
 */
import { residue } from "../arith/prime-field.ts";
import type { Budget } from "../core/budget.ts";
import type { Polynomial } from "../poly/polynomial.ts";
import { allReduceToZero, isBasisAround } from "./basis-check.ts";
import { interreduce } from "./buchberger.ts";
import { guessBasis } from "./modular/basis-guess.ts";
import { f4 } from "./modular/f4.ts";
import { PrimeSupply } from "./modular/lifting.ts";
import { Trace } from "./modular/trace.ts";
import type { MonomialOrder } from "./monomial-order.ts";
import { type Monomial, MonomialTable } from "./monomial-table.ts";
import { fromOrdered, toOrdered } from "./ordered-polynomial.ts";
import type { Steps } from "./race.ts";
import { divisorsOf, Reduction } from "./reduction.ts";
import { homogenise } from "./ring-maps.ts";

/**
 * The degrevlex basis of non-zero generators. Let J be the ideal of their homogenisations, and G the guess for J. It is
 * checked that G is a Gröbner basis and that J ⊂ (G). In each degree dim J ≥ dim (J mod p) = dim (G), as the leading
 * monomials of G are those modulo p. So J = (G) (Arnold 2003, theorem 7.1).
 */
export function* liftedGradedBasis(
  generators: readonly Polynomial[],
  arity: number,
  budget: Budget,
): Steps<Polynomial[]> {
  const supply = new PrimeSupply();
  const table = new MonomialTable([arity, 1]);
  const homogeneous = generators.map((f) => toOrdered(homogenise(f), table));
  for (;;) {
    const guess = yield* guessBasis(
      yield* f4(homogeneous, table, new Trace(supply.next(budget)), budget),
      supply,
      budget,
    );
    if (!guess || !(yield* isBasisAround(guess, homogeneous, table, budget))) continue;
    const affine = new MonomialTable([arity]);
    const basis = guess.map((p) => dehomogenise(p, table, affine));
    return yield* interreduce(basis, affine, budget);
  }
}

/**
 * The basis for another order, from the degrevlex basis of I. Let p divide none of its leading coefficients. Division
 * by it is then integral at p, so every p-integral element of I reduces into I mod p, and monomials that are
 * independent modulo p are independent over Q. Hence a guess with the leading monomials of I mod p is a Gröbner basis
 * as soon as it lies in I, which is checked (Noro and Yokoyama 1999).
 */
export function* changeOrder(graded: readonly Polynomial[], order: MonomialOrder, budget: Budget): Steps<Polynomial[]> {
  const supply = new PrimeSupply();
  const table = new MonomialTable([...order, 1]);
  const affine = new MonomialTable(order);
  const homogeneous = graded.map((f) => toOrdered(homogenise(f), table));
  const gradedTable = new MonomialTable([affine.arity]);
  const divisors = divisorsOf(graded, gradedTable);
  for (;;) {
    const trace = new Trace(supply.next(budget));
    if (trace.primes.some((p) => divisors.some(({ coefficients }) => residue(coefficients[0], p) === 0))) continue;
    const { elements } = yield* f4(homogeneous, table, trace, budget);
    const image = { trace, table: affine, elements: elements.map((p) => dehomogenise(p, table, affine)) };
    const guess = yield* guessBasis(image, supply, budget);
    if (!guess) continue;
    const basis = guess.map((p) => fromOrdered(p, affine).primitive());
    const members = basis.map((p) => toOrdered(p, gradedTable));
    if (yield* allReduceToZero(members, divisors, new Reduction(gradedTable), budget)) return basis;
  }
}

function dehomogenise<P extends { monomials: readonly Monomial[] }>(p: P, from: MonomialTable, to: MonomialTable): P {
  return { ...p, monomials: p.monomials.map((monomial) => to.intern(from.exponents(monomial).slice(0, -1))) };
}
