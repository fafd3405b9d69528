/**
 * Guesses for integer relations, by lattice reduction (Lenstra, Lenstra and Lovász 1982). The digits are fed in a few
 * at a time (van Hoeij and Novocin 2010), so each reduction runs in doubles and only its outcome touches big integers.
 * Nothing here is proved: a relation may be missed, and one that is returned must be verified.
 */
import type { Budget } from "../core/budget.ts";
import type { Ball } from "./ball.ts";
import { shifted } from "./binary-scaling.ts";
import { abs, bitLength, multiplicationCost } from "./integer.ts";

const LOVASZ = 0.9;
/** A larger multiple of a row of the transform might not be exact. */
const LARGEST_QUOTIENT = 2 ** 30;
/** An entry this far below its row's diagonal is rounding error. */
const NOISE = 2 ** -44;
/** Past this size of a transform's entries, rounding errors would steer the reduction. */
const LARGEST_ENTRY = 2 ** 16;
/** A reduction that was cut short is resumed from exact rows at most this often. */
const MOST_RESUMPTIONS = 8;
/** These last bits are never fed in. That a relation holds for them too is the evidence for it. */
const EVIDENCE_BITS = 20;

/** The lower triangular L with B = L·Q and orthonormal rows in Q, by modified Gram–Schmidt. B is overwritten. */
function triangularFactor(B: Float64Array[]): Float64Array[] {
  const L = B.map(() => new Float64Array(B.length));
  for (let i = 0; i < B.length; i++) {
    const row = B[i];
    let norm = 0;
    for (let k = 0; k < row.length; k++) norm += row[k] * row[k];
    L[i][i] = Math.sqrt(norm);
    for (let j = i + 1; j < B.length && norm > 0; j++) {
      const other = B[j];
      let product = 0;
      for (let k = 0; k < row.length; k++) product += row[k] * other[k];
      L[j][i] = product / L[i][i];
      const share = product / norm;
      for (let k = 0; k < row.length; k++) other[k] -= share * row[k];
    }
  }
  return L;
}

/** Makes L triangular again after its rows k − 1 and k were exchanged, by a Givens rotation. */
function rotateColumns(L: Float64Array[], k: number): void {
  const a = L[k - 1][k - 1];
  const b = L[k - 1][k];
  const length = Math.sqrt(a * a + b * b);
  if (length === 0) return;
  const cosine = a / length;
  const sine = b / length;
  for (let i = k - 1; i < L.length; i++) {
    const row = L[i];
    const x = row[k - 1];
    row[k - 1] = cosine * x + sine * row[k];
    row[k] = cosine * row[k] - sine * x;
  }
}

/** An integer matrix U for which U·B is reduced, or is on the way there if not `complete`. */
function reducingTransform(B: Float64Array[], budget: Budget): { U: Float64Array[]; complete: boolean } {
  const n = B.length;
  budget.spend(20 + n ** 3 / 20);
  const L = triangularFactor(B);
  const U = L.map((_, i) => new Float64Array(n).fill(1, i, i + 1));
  let untouched = true;
  for (let k = 1; k < n; ) {
    budget.spend(1 + (n * k) / 50);
    const row = L[k];
    const combination = U[k];
    for (let j = k - 1; j >= 0; j--) {
      const pivot = L[j];
      const q = Math.round(row[j] / pivot[j]);
      if (q === 0 || !Number.isFinite(q) || Math.abs(row[j]) < NOISE * Math.abs(row[k])) continue;
      if (!untouched && Math.abs(q) > LARGEST_QUOTIENT) return { U, complete: false };
      const other = U[j];
      for (let i = 0; i <= j; i++) row[i] -= q * pivot[i];
      for (let i = 0; i < n; i++) combination[i] -= q * other[i];
    }
    for (let i = 0; i < n; i++) if (Math.abs(combination[i]) > LARGEST_ENTRY) return { U, complete: false };
    const above = L[k - 1];
    if (LOVASZ * above[k - 1] * above[k - 1] > row[k - 1] * row[k - 1] + row[k] * row[k]) {
      untouched = false;
      L[k] = above;
      L[k - 1] = row;
      U[k] = U[k - 1];
      U[k - 1] = combination;
      rotateColumns(L, k);
      k = Math.max(1, k - 1);
    } else k++;
  }
  return { U, complete: true };
}

function combine(weights: Float64Array, rows: readonly bigint[][]): bigint[] {
  const result: bigint[] = new Array(rows[0].length).fill(0n);
  for (let j = 0; j < rows.length; j++) {
    if (weights[j] === 0) continue;
    const factor = BigInt(weights[j]);
    const row = rows[j];
    for (let k = 0; k < row.length; k++) if (row[k] !== 0n) result[k] += factor * row[k];
  }
  return result;
}

/** The sum of the absolute values of the first n entries. */
function weightOf(row: readonly bigint[], n: number): bigint {
  let total = 0n;
  for (let k = 0; k < n; k++) total += abs(row[k]);
  return total;
}

/** A row over 2^drop, in doubles, with the entries from the n-th on divided by 2^hidden as well. */
function visiblePart(row: readonly bigint[], n: number, drop: number, hidden: number): Float64Array {
  const part = new Float64Array(row.length);
  for (let k = 0; k < row.length; k++) {
    part[k] = k < n ? Number(shifted(row[k], -drop)) : Number(shifted(row[k], 16 - drop - hidden)) / 2 ** 16;
  }
  return part;
}

/** Small integers c, not all zero, for which Σ c[i]·values[i] seems to vanish. At least one ball must be inexact. */
export function guessRelation(values: readonly Ball[], budget: Budget): bigint[] | undefined {
  const n = values.length;
  const unit = Math.ceil(Math.max(...values.map((x) => x.errorLog2())));
  const bits = Math.floor(Math.max(...values.map((x) => x.log2()))) - unit;
  if (!Number.isFinite(bits)) return undefined;
  const real = values.every((x) => x.real);
  // A row holds the integers c, and then the parts of Σ c[i]·values[i] in units of the largest radius.
  let rows = values.map((x, i) => [
    ...values.map((_, j) => (i === j ? 1n : 0n)),
    ...(real ? [x.re] : [x.re, x.im]).map((part) => part << BigInt(x.exp - unit)),
  ]);
  for (let hidden = bits, resumptions = 0; hidden > EVIDENCE_BITS || resumptions > 0; ) {
    if (resumptions === 0) hidden = Math.max(EVIDENCE_BITS, hidden - (real ? 32 : 24));
    const height = Math.max(...rows.map((row) => bitLength(weightOf(row, n))));
    const B = rows.map((row) => visiblePart(row, n, Math.max(0, height - 200), hidden));
    const { U, complete } = reducingTransform(B, budget);
    resumptions = complete ? 0 : (resumptions + 1) % MOST_RESUMPTIONS;
    budget.spend(n * n * (4 + n * multiplicationCost(height, 64) + 2 * multiplicationCost(hidden, 64)));
    rows = U.map((weights) => combine(weights, rows));
    const tolerance = 2n * weightOf(rows[0], n);
    if (rows[0].slice(n).every((residual) => abs(residual) <= tolerance)) return rows[0].slice(0, n);
  }
  return undefined;
}
