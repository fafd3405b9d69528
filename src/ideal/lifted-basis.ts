/**
 * Gröbner bases guessed from images modulo primes, and proved over Q. A guess that fails its proof is made again with
 * new primes. Both methods run F4 on homogeneous generators, in which degrees never fall. The new variable comes last,
 * in a block of its own, so setting it to 1 keeps the terms in order and turns a Gröbner basis into one.
 */
import { residue } from "../arith/prime-field.ts";
import type { Budget } from "../core/budget.ts";
import { Polynomial, totalDegree } from "../poly/polynomial.ts";
import { interreduce } from "./buchberger.ts";
import { CriticalPairs } from "./critical-pairs.ts";
import { f4, type ModularBasis, reducedBasis } from "./modular/f4.ts";
import { lift, PrimeSupply } from "./modular/lifting.ts";
import { Trace } from "./modular/trace.ts";
import type { MonomialOrder } from "./monomial-order.ts";
import { type Monomial, MonomialTable } from "./monomial-table.ts";
import { fromOrdered, type OrderedPolynomial, toOrdered } from "./ordered-polynomial.ts";
import { finish, type Steps } from "./race.ts";
import { byCost, type Divisor, Reduction, toDivisor } from "./reduction.ts";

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
  const divisors = graded.map((f) => toDivisor(toOrdered(f, gradedTable))).sort(byCost);
  for (;;) {
    const trace = new Trace(supply.next(budget));
    if (trace.primes.some((p) => divisors.some(({ coefficients }) => residue(coefficients[0], p) === 0))) continue;
    const { elements } = yield* f4(homogeneous, table, trace, budget);
    const image = { trace, table: affine, elements: elements.map((p) => dehomogenise(p, table, affine)) };
    const guess = yield* guessBasis(image, supply, budget);
    if (!guess) continue;
    const basis = guess.map((p) => fromOrdered(p, affine).primitive());
    const members = basis.map((p) => toOrdered(p, gradedTable));
    if (yield* allVanish(members, divisors, new Reduction(gradedTable), budget)) return basis;
  }
}

/** A guess at the degrevlex basis of non-zero generators, with no proof; undefined if the primes were unlucky. */
export function guessGradedBasis(
  generators: readonly Polynomial[],
  table: MonomialTable,
  supply: PrimeSupply,
  budget: Budget,
): Polynomial[] | undefined {
  const image = modularBasis(generators, table, supply, budget);
  return finish(guessBasis(image, supply, budget))?.map((p) => fromOrdered(p, table));
}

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

/**
 * Whether the image is proved to lift to a Gröbner basis of an ideal that holds the generators. That ideal may be larger
 * than theirs, but its zeros are among theirs. No homogenisation is needed, so what lies at infinity costs nothing.
 */
export function liftsAround(
  image: ModularBasis,
  generators: readonly Polynomial[],
  supply: PrimeSupply,
  budget: Budget,
): boolean {
  const guess = finish(guessBasis(image, supply, budget));
  const members = generators.map((f) => toOrdered(f, image.table));
  return guess !== undefined && finish(isBasisAround(guess, members, image.table, budget));
}

function homogenise(f: Polynomial): Polynomial {
  const degree = f.degree();
  const terms = f.terms.map((t) => ({ ...t, exponents: [...t.exponents, degree - totalDegree(t.exponents)] }));
  return new Polynomial(f.arity + 1, terms);
}

function dehomogenise<P extends { monomials: readonly Monomial[] }>(p: P, from: MonomialTable, to: MonomialTable): P {
  return { ...p, monomials: p.monomials.map((monomial) => to.intern(from.exponents(monomial).slice(0, -1))) };
}

/** Lifts the reduced form of a basis that the trace has found. */
function* guessBasis(image: ModularBasis, supply: PrimeSupply, budget: Budget): Steps<OrderedPolynomial[] | undefined> {
  const { trace } = image;
  if (!trace.lucky) return undefined;
  const basis = reducedBasis(image, budget).elements;
  const read = (): number[][][] =>
    trace.primes.map((_, lane) => basis.map((p) => trace.residues(p.entries, p.monomials.length, lane)));
  const lifted = yield* lift(trace, read, supply, budget);
  return lifted?.map(({ numerators }, i) => ({ monomials: basis[i].monomials, coefficients: numerators }));
}

/** Whether a minimal set is a Gröbner basis of an ideal that holds the members (Buchberger's criterion). */
function* isBasisAround(
  basis: readonly OrderedPolynomial[],
  members: readonly OrderedPolynomial[],
  table: MonomialTable,
  budget: Budget,
): Steps<boolean> {
  const reduction = new Reduction(table);
  const elements = basis.map(toDivisor);
  const divisors = elements.toSorted(byCost);
  if (!(yield* allVanish(members, divisors, reduction, budget))) return false;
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

function* allVanish(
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
