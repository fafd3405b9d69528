/** Where a limit law lives: the linear relations among the parameters and the size, and the lattice of its periods. */
import { latticeBasis, phase, solveCongruences } from "../../arith/congruences.ts";
import { commonDenominator, Rational } from "../../arith/rational.ts";
import type { Budget } from "../../core/budget.ts";
import { LimitError } from "../../core/errors.ts";
import { LIMITS } from "../../core/limits.ts";
import type { Exponents } from "../../poly/polynomial.ts";
import type { RationalFunction } from "../../poly/rational-function.ts";
import { denominatorSupport } from "../reduction/support.ts";

/** A linear form in the exponents that stays bounded. */
export interface Relation {
  /** One for each variable. That of the parameter which the relation determines is positive. */
  readonly coefficients: Exponents;
  /** No term of F gives it another value. Without a list, it is bounded in probability. */
  readonly values?: readonly number[];
}

export const pairing = (a: Exponents, b: Exponents): number => a.reduce((total, e, k) => total + e * b[k], 0);

/**
 * The size and then the earliest parameters that vary independently, and a relation for each other parameter.
 * `support` holds the exponents of the dominant factors, in which the size occurs.
 */
export function findRelations(
  fraction: RationalFunction,
  support: readonly Exponents[],
  size: number,
): { moving: number[]; relations: Relation[] } {
  const order = [size, ...[...fraction.shift.keys()].filter((k) => k !== size)];
  const on = (columns: readonly number[]): number[][] => support.map((a) => columns.map((k) => a[k]));
  const moving = latticeBasis(on(order), order.length).map((row) => order[row.findIndex((e) => e !== 0)]);
  const relationFor = (dependent: number): Relation => {
    const columns = [dependent, ...moving];
    const zeros = support.map(() => Rational.ZERO);
    const kernel = solveCongruences(on(columns), zeros, columns.length)?.free[0] as number[];
    // Adding 0 turns −0 into 0.
    const coefficients = fraction.shift.map((_, k) => (kernel[columns.indexOf(k)] ?? 0) * Math.sign(kernel[0]) + 0);
    if (denominatorSupport(fraction).some((a) => pairing(coefficients, a) !== 0)) return { coefficients };
    const offset = pairing(coefficients, fraction.shift);
    const values = new Set(fraction.numerator.terms.map(({ exponents }) => pairing(coefficients, exponents) - offset));
    return { coefficients, values: [...values].sort((a, b) => a - b) };
  };
  return { moving, relations: order.filter((k) => !moving.includes(k)).map(relationFor) };
}

/** The Hermite basis of the exponents whose monomials all the rotations fix. It is square and triangular. */
export function fixedLattice(rotations: readonly (readonly Rational[])[], budget: Budget): number[][] {
  const d = rotations[0].length;
  const origin = new Array<number>(d).fill(0);
  let basis = origin.map((_, k) => origin.with(k, 1));
  for (const turns of rotations) {
    budget.spend(20 * d * d);
    const phases = basis.map((a) => phase(a, turns));
    const order = commonDenominator(phases);
    if (order === 1n) continue;
    const rows = basis.map((a, i) => [Number((phases[i].num * order) / phases[i].den), ...a]);
    const [, ...kernel] = latticeBasis([[Number(order), ...origin], ...rows], d + 1);
    basis = kernel.map((row) => row.slice(1));
  }
  return basis;
}

/** The vectors with entries from 0 up to, but without, these lengths, in lexicographic order. */
export const boxOf = (lengths: readonly number[]): number[][] =>
  lengths.reduce<number[][]>(
    (starts, length) => starts.flatMap((start) => Array.from({ length }, (_, e) => [...start, e])),
    [[]],
  );

/** One vector in each class of a triangular basis: the box below its diagonal. */
export function classesOf(basis: readonly Exponents[]): number[][] {
  const count = basis.reduce((product, row, k) => product * row[k], 1);
  if (count > LIMITS.points) {
    throw new LimitError("too-many-points", `The support has ${count} residue classes; the limit is ${LIMITS.points}.`);
  }
  return boxOf(basis.map((row, k) => row[k]));
}

/** The vector in that box that is congruent to the given one. */
export function classOf(basis: readonly Exponents[], vector: readonly bigint[]): number[] {
  const reduced = basis.reduce<readonly bigint[]>((rest, row, k) => {
    const times = Rational.of(rest[k], row[k]).floor();
    return rest.map((entry, j) => entry - times * BigInt(row[j]));
  }, vector);
  return reduced.map(Number);
}
