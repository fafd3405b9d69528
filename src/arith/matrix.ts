/** Dense linear algebra over any field. Over balls, a pivot that may be zero makes the results unbounded. */
import type { Field } from "./field.ts";

export type Matrix<T> = readonly (readonly T[])[];

export const transpose = <T>(A: Matrix<T>): T[][] => (A[0] ?? []).map((_, j) => A.map((row) => row[j]));

export const identity = <T>(field: Field<T>, n: number): T[][] =>
  Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => (i === j ? field.one : field.zero)));

export const submatrix = <T>(A: Matrix<T>, rows: readonly number[], columns: readonly number[]): T[][] =>
  rows.map((i) => columns.map((j) => A[i][j]));

export function multiplyMatrices<T>(field: Field<T>, A: Matrix<T>, B: Matrix<T>): T[][] {
  const columns = transpose(B);
  return A.map((row) => columns.map((column) => field.dot(row, column)));
}

/** Which entry of a column to divide by: that of the highest quality, or the first that is not zero. */
type Pivoting = "best" | "diagonal";

function pivotIndex<T>(field: Field<T>, rows: Matrix<T>, k: number, pivoting: Pivoting): number {
  let best = -1;
  for (let i = k; i < rows.length; i++) {
    if (field.isZero(rows[i][k])) continue;
    if (pivoting === "diagonal") return i;
    if (best < 0 || field.pivotQuality(rows[i][k]) > field.pivotQuality(rows[best][k])) best = i;
  }
  return best;
}

/** Brings the first n columns of the n rows to upper triangular form, in place. Returns their determinant. */
function triangulate<T>(field: Field<T>, rows: T[][], pivoting: Pivoting): T {
  let determinant = field.one;
  for (let k = 0; k < rows.length; k++) {
    const best = pivotIndex(field, rows, k, pivoting);
    if (best < 0) return field.zero;
    const pivotRow = rows[best];
    rows[best] = rows[k];
    rows[k] = pivotRow;
    determinant = field.mul(determinant, best === k ? pivotRow[k] : field.neg(pivotRow[k]));
    let scale: T | undefined;
    for (let i = k + 1; i < rows.length; i++) {
      const row = rows[i];
      if (field.isZero(row[k])) continue;
      scale ??= field.neg(field.div(field.one, pivotRow[k]));
      const weights = [field.one, field.mul(row[k], scale)];
      for (let j = k + 1; j < row.length; j++) {
        if (!field.isZero(pivotRow[j])) row[j] = field.dot(weights, [row[j], pivotRow[j]]);
      }
    }
  }
  return determinant;
}

export function determinant<T>(field: Field<T>, A: Matrix<T>): T {
  if (A.length <= 1) return A.length === 0 ? field.one : A[0][0];
  if (A.length === 2) return field.dot(A[0], [A[1][1], field.neg(A[1][0])]);
  const rows = A.map((row) => row.slice());
  return triangulate(field, rows, "best");
}

/** X with A·X = B, for an invertible A. */
function solveMatrix<T>(field: Field<T>, A: Matrix<T>, B: Matrix<T>, pivoting: Pivoting): T[][] {
  const n = A.length;
  const rows = A.map((row, i) => [...row, ...B[i]]);
  const singular = field.isZero(triangulate(field, rows, pivoting));
  for (let i = n - 1; i >= 0; i--) {
    const row = rows[i];
    const scale = field.div(field.one, singular ? field.zero : row[i]);
    const weights = [field.one];
    for (let k = i + 1; k < n; k++) weights.push(field.neg(row[k]));
    for (let j = n; j < row.length; j++) {
      const column = [row[j]];
      for (let k = i + 1; k < n; k++) column.push(rows[k][j]);
      row[j] = field.mul(i === n - 1 ? row[j] : field.dot(weights, column), scale);
    }
  }
  return rows.map((row) => row.slice(n));
}

/** x with A·x = b, for an invertible A. */
export function solve<T>(field: Field<T>, A: Matrix<T>, b: readonly T[], pivoting: Pivoting = "best"): T[] {
  const column = b.map((entry) => [entry]);
  return solveMatrix(field, A, column, pivoting).map((row) => row[0]);
}

export function inverse<T>(field: Field<T>, A: Matrix<T>): T[][] {
  if (A.length === 1) return [[field.div(field.one, A[0][0])]];
  if (A.length !== 2) return solveMatrix(field, A, identity(field, A.length), "best");
  const scale = field.div(field.one, determinant(field, A));
  const opposite = field.neg(scale);
  return [
    [field.mul(A[1][1], scale), field.mul(A[0][1], opposite)],
    [field.mul(A[1][0], opposite), field.mul(A[0][0], scale)],
  ];
}
