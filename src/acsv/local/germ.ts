/** Functions near a point w, as series in y, where z = w·(1 + y). */
import { sum } from "../../arith/field.ts";
import { inverse, transpose } from "../../arith/matrix.ts";
import type { Polynomial } from "../../poly/polynomial.ts";
import { PendingSums, type Series, type SeriesRing } from "../../poly/series.ts";

/** Expands one function at the point with coordinates w, in any field and to any degree. */
export type Germ = <T>(ring: SeriesRing<T>, w: readonly T[]) => Series<T>;

export function taylorSeries<T>(ring: SeriesRing<T>, polynomial: Polynomial, w: readonly T[]): Series<T> {
  const { field, table } = ring;
  if (ring.size === 1) return [polynomial.evaluate(field, w)];
  const sums = new PendingSums(field, ring.size);
  const values = polynomial.monomialValues(field, w);
  const spread = (t: number, index: number, weight: bigint, first: number): void => {
    sums.add(index, field.integer(weight), values[t]);
    ring.budget.spend(2);
    if (table.degrees[index] === ring.degree) return;
    const { exponents } = polynomial.terms[t];
    for (let v = first; v < exponents.length; v++) {
      const taken = table.exponents[index][v];
      const left = exponents[v] - taken;
      if (left <= 0) continue;
      spread(t, table.times[v][index], left === taken + 1 ? weight : (weight * BigInt(left)) / BigInt(taken + 1), v);
    }
  };
  for (let t = 0; t < values.length; t++) spread(t, 0, polynomial.terms[t].coefficient, 0);
  return sums.takeAll();
}

/** The germ of a polynomial that is known to vanish at the point. */
export const vanishingGerm =
  (polynomial: Polynomial): Germ =>
  (ring, w) =>
    ring.from(taylorSeries(ring, polynomial, w), 1);

/** κ with h = κ·(−v·y + …) and Σ v_k = 1. */
export const scaleOf = <T>(ring: SeriesRing<T>, h: Series<T>): T => ring.field.neg(sum(ring.field, ring.linearPart(h)));

/**
 * Series a_j with f = Σ a_j·u_j, correct below the ring's degree. The caller knows that they exist.
 * The u_j vanish at 0, and their Jacobian in the `pivots` variables is invertible there.
 */
export function cofactors<T>(
  ring: SeriesRing<T>,
  f: Series<T>,
  u: readonly Series<T>[],
  pivots: readonly number[],
): Series<T>[] {
  const { field, table } = ring;
  const jacobian = u.map((series) => pivots.map((v) => ring.linearPart(series)[v]));
  const change = inverse(field, jacobian).map((row) => row.map((entry): Series<T> => [entry]));
  const pivotDegree = (i: number): number => pivots.reduce((total, v) => total + table.exponents[i][v], 0);
  // Modulo the ideal, each pivot variable equals its tail: higher terms, and linear ones in the other variables.
  const tails = change.map((row) =>
    ring.map(ring.dot(row, u), (c, i) => (table.degrees[i] === 1 && pivotDegree(i) === 1 ? undefined : field.neg(c))),
  );
  const order = Array.from({ length: ring.size }, (_, i) => i)
    .filter((i) => pivotDegree(i) > 0)
    .sort((i, j) => table.degrees[i] - table.degrees[j] || pivotDegree(j) - pivotDegree(i));
  const rest = new PendingSums(field, ring.size);
  ring.addMultiple(rest, field.one, 0, f);
  const quotients = pivots.map((): (T | undefined)[] => new Array(table.count(ring.degree - 1)).fill(undefined));
  for (const i of order) {
    const c = rest.take(i);
    if (c === undefined) continue;
    const j = pivots.findIndex((v) => table.exponents[i][v] > 0);
    const lowered = table.lowered(i, pivots[j]);
    quotients[j][lowered] = c;
    ring.addMultiple(rest, c, lowered, tails[j]);
  }
  return transpose(change).map((column) => ring.dot(column, quotients));
}
