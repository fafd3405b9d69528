/** Minors of matrices of polynomials, by Laplace expansion with every smaller minor computed once. */
import type { Matrix } from "../arith/matrix.ts";
import type { Budget } from "../core/budget.ts";
import { subsets } from "../core/subsets.ts";
import { Polynomial } from "../poly/polynomial.ts";

/** A function that gives the minor on the listed rows and columns. The empty minor is 1. */
export function minorTable(
  A: Matrix<Polynomial>,
  arity: number,
  budget: Budget,
): (rows: readonly number[], columns: readonly number[]) => Polynomial {
  const known = new Map<string, Polynomial>();
  return function minor(rows, columns): Polynomial {
    if (rows.length <= 1) return rows.length === 0 ? Polynomial.constant(arity, 1n) : A[rows[0]][columns[0]];
    budget.spend(10 * rows.length);
    const key = `${rows};${columns}`;
    let value = known.get(key);
    if (!value) {
      const terms = columns.flatMap((column, k) => {
        const entry = A[rows[0]][column];
        if (entry.isZero()) return [];
        return minor(rows.slice(1), columns.toSpliced(k, 1)).mul(k % 2 === 0 ? entry : entry.neg(), budget).terms;
      });
      value = Polynomial.fromTerms(arity, terms);
      known.set(key, value);
    }
    return value;
  };
}

/** The non-zero minors of one size. They all vanish exactly where the rank is below that size. */
export function minors(A: Matrix<Polynomial>, size: number, arity: number, budget: Budget): Polynomial[] {
  const minor = minorTable(A, arity, budget);
  const found: Polynomial[] = [];
  for (const rows of subsets(A.length, size)) {
    for (const columns of subsets(A[0]?.length ?? 0, size)) {
      const value = minor(rows, columns);
      if (!value.isZero()) found.push(value);
    }
  }
  return found;
}

export const jacobian = (polynomials: readonly Polynomial[]): Polynomial[][] =>
  polynomials.map((p) => Array.from({ length: p.arity }, (_, i) => p.derivative(i)));

/** The rows are the logarithmic gradients (z_1·∂p/∂z_1, …, z_d·∂p/∂z_d). */
export const logJacobian = (polynomials: readonly Polynomial[]): Polynomial[][] =>
  polynomials.map((p) => Array.from({ length: p.arity }, (_, i) => p.logDerivative(i)));
