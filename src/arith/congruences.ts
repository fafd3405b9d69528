/**
 * Lattices of exponents, and linear congruences on the torus (R/Z)^arity, whose points are written in turns.
 * Rows are reduced to a Hermite basis one at a time, so their number matters little.
 */
import { LimitError } from "../core/errors.ts";
import { mod } from "./integer.ts";
import type { Matrix } from "./matrix.ts";
import { commonDenominator, Rational } from "./rational.ts";
import { smithForm } from "./smith-form.ts";

/** `particular`, plus the direct sum of the cyclic groups of the `generators`, plus the real span of `free`. */
export interface CongruenceSolutions {
  readonly particular: Rational[];
  readonly generators: { readonly turns: Rational[]; readonly order: number }[];
  readonly free: number[][];
}

/**
 * An order of the coordinates in which each is settled by one row: the row has ±1 there, and 0 at all later ones.
 * Then the rows span the whole lattice. That is the usual case, and needs no reduction.
 */
function triangularOrder(rows: Matrix<number>, arity: number): { row: number; column: number }[] | undefined {
  const order: { row: number; column: number }[] = [];
  const isSettled: boolean[] = new Array(arity).fill(false);
  for (let before = -1; before < order.length && order.length < arity; ) {
    before = order.length;
    for (let row = rows.length - 1; row >= 0 && order.length < arity; row--) {
      let column = 0;
      let size = 0;
      for (let k = 0; k < arity; k++) {
        if (isSettled[k] || rows[row][k] === 0) continue;
        column = k;
        size += Math.abs(rows[row][k]);
      }
      if (size !== 1) continue;
      isSettled[column] = true;
      order.push({ row, column });
    }
  }
  return order.length === arity ? order : undefined;
}

/** The argument of the monomial z^a in [0, 1), if those of the variables are given. All are in turns. */
export function phase(a: readonly number[], turns: readonly Rational[]): Rational {
  let total = Rational.ZERO;
  for (let k = 0; k < a.length; k++) {
    if (a[k] !== 0 && !turns[k].isZero()) total = total.add(turns[k].mul(Rational.of(a[k])));
  }
  return total.fractionalPart();
}

/** The basis in Hermite form: echelon, with positive pivots, and the entries above a pivot in [0, pivot). */
export function latticeBasis(rows: Matrix<number>, arity: number): number[][] {
  const order = triangularOrder(rows, arity);
  if (order) return order.map((_, k) => new Array(arity).fill(0).with(k, 1));
  const exact = rows.map((row) => row.map(BigInt));
  return hermiteBasis(exact, arity).map((row) => row.map(toSafeInteger));
}

/** The integer combination of an echelon basis that gives the vector, if there is one. */
export function latticeCoordinates(basis: Matrix<number>, vector: readonly number[]): number[] | undefined {
  const rest = vector.map(BigInt);
  const coordinates = basis.map((row) => {
    const pivot = row.findIndex((entry) => entry !== 0);
    const times = rest[pivot] / BigInt(row[pivot]);
    if (times === 0n) return 0;
    for (let j = pivot; j < row.length; j++) if (row[j] !== 0) rest[j] -= times * BigInt(row[j]);
    return toSafeInteger(times);
  });
  return rest.every((entry) => entry === 0n) ? coordinates : undefined;
}

export const inLattice = (basis: Matrix<number>, vector: readonly number[]): boolean =>
  latticeCoordinates(basis, vector) !== undefined;

/**
 * The θ with rows[i]·θ ≡ turns[i] (mod 1), or undefined if there is none. All turns returned are in [0, 1).
 * The particular solution is 0 if that is one, and else has entries in {0, 1/2} if some solution has.
 */
export function solveCongruences(
  rows: Matrix<number>,
  turns: readonly Rational[],
  arity: number,
): CongruenceSolutions | undefined {
  const order = triangularOrder(rows, arity);
  if (order) {
    const particular: Rational[] = new Array(arity).fill(Rational.ZERO);
    if (turns.every((turn) => turn.isZero())) return { particular, generators: [], free: [] };
    for (const { row, column } of order) {
      const missing = turns[row].sub(phase(rows[row], particular));
      particular[column] = (rows[row][column] > 0 ? missing : missing.neg()).fractionalPart();
    }
    const solves = rows.every((row, i) => phase(row, particular).equals(turns[i].fractionalPart()));
    return solves ? { particular, generators: [], free: [] } : undefined;
  }
  const modulus = commonDenominator(turns);
  const augmented = rows.map((row, i) => [...row.map(BigInt), turns[i].num * (modulus / turns[i].den)]);
  const system = consistentBasis(augmented, modulus, arity);
  if (!system) return undefined;
  const solutions = solveIndependent(system, modulus, arity);
  if (modulus !== 2n || solutions.particular.every((turn) => turn.den <= 2n)) return solutions;
  const doubled = Array.from({ length: arity }, (_, k) => axis(arity + 1, k, 2n));
  const halves = consistentBasis([...system, ...doubled], modulus, arity);
  return halves ? { ...solutions, particular: solveIndependent(halves, modulus, arity).particular } : solutions;
}

const axis = (length: number, index: number, entry: bigint): bigint[] =>
  new Array(length).fill(0n).fill(entry, index, index + 1);

/** Independent rows (a, b) that say the same as the given a·θ ≡ b/modulus; undefined if those imply 0 ≡ a fraction. */
function consistentBasis(rows: Matrix<bigint>, modulus: bigint, arity: number): bigint[][] | undefined {
  const basis = hermiteBasis([axis(arity + 1, arity, modulus), ...rows], arity + 1);
  return basis.pop()?.[arity] === modulus ? basis : undefined;
}

function solveIndependent(system: Matrix<bigint>, modulus: bigint, arity: number): CongruenceSolutions {
  const coefficients = system.map((row) => row.slice(0, arity));
  const { diagonal, left, right } = smithForm(coefficients, arity);
  const denominator = modulus * (diagonal.at(-1) ?? 1n);
  const numerators = diagonal.map((order, i) => {
    const side = left[i].reduce((total, entry, j) => total + entry * system[j][arity], 0n);
    return mod(side, modulus) * (denominator / (modulus * order));
  });
  const turn = (numerator: bigint, over: bigint): Rational => Rational.of(mod(numerator, over), over);
  const combine = (row: readonly bigint[]): bigint => numerators.reduce((total, n, i) => total + n * row[i], 0n);
  return {
    particular: right.map((row) => turn(combine(row), denominator)),
    generators: diagonal.flatMap((order, i) =>
      order === 1n ? [] : [{ turns: right.map((row) => turn(row[i], order)), order: toSafeInteger(order) }],
    ),
    free: right.slice(diagonal.length).map((_, i) => right.map((row) => toSafeInteger(row[diagonal.length + i]))),
  };
}

function hermiteBasis(rows: Matrix<bigint>, width: number): bigint[][] {
  const byPivot: (bigint[] | undefined)[] = new Array(width).fill(undefined);
  for (const given of rows) {
    let row = [...given];
    let changed = false;
    for (let k = 0; k < width; k++) {
      while (row[k] !== 0n) {
        const held = byPivot[k];
        if (held) reduce(row, held, k);
        if (row[k] === 0n) break;
        byPivot[k] = row[k] > 0n ? row : row.map((entry) => -entry);
        row = held ?? axis(width, 0, 0n);
        changed = true;
      }
    }
    if (changed) reduceAbovePivots(byPivot);
  }
  return byPivot.filter((row) => row !== undefined);
}

/** Brings row[k] into [0, by[k]). */
function reduce(row: bigint[], by: readonly bigint[], k: number): void {
  const times = by[k] === 1n ? row[k] : (row[k] - mod(row[k], by[k])) / by[k];
  if (times === 0n) return;
  for (let j = k; j < row.length; j++) if (by[j] !== 0n) row[j] -= times * by[j];
}

function reduceAbovePivots(byPivot: readonly (bigint[] | undefined)[]): void {
  for (const [k, pivotRow] of byPivot.entries()) {
    if (pivotRow) for (const row of byPivot.slice(0, k)) if (row) reduce(row, pivotRow, k);
  }
}

function toSafeInteger(value: bigint): number {
  const result = Number(value);
  if (Number.isSafeInteger(result)) return result;
  throw new LimitError("lattice-too-large", "The lattice of the exponents has entries or an index beyond 2^53.");
}
