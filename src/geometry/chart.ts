/** Coordinates across a stratum Y of codimension c. */
import { transpose } from "../arith/matrix.ts";
import type { Budget } from "../core/budget.ts";
import { divideExactly } from "../poly/division.ts";
import { polynomialGcd } from "../poly/gcd.ts";
import { Polynomial } from "../poly/polynomial.ts";
import { minorTable } from "./minors.ts";

/** Functions g_1, …, g_c that vanish on Y, and a linear map t whose fibres cross Y. */
export interface Chart {
  readonly normals: readonly Polynomial[];
  /** (g, t) are local coordinates, and Y is g = 0, wherever this does not vanish. */
  readonly determinant: Polynomial;
  /** ∂p/∂g_1, …, ∂p/∂g_c and then ∂p/∂t in one direction along Y, for each p. Each column is scaled by a unit. */
  partials(equations: readonly Polynomial[]): Polynomial[][];
}

/** Divides by the factors of `unit` that all the polynomials share. */
function withoutUnits(polynomials: readonly Polynomial[], unit: Polynomial, budget: Budget): readonly Polynomial[] {
  if (unit.isConstant()) return polynomials;
  const common = polynomials.reduce((divisor, p) => polynomialGcd(divisor, p, budget), unit);
  return polynomials.map((p) => divideExactly(p, common.primitive(), budget) ?? p);
}

/** The first c directions span the fibres of t, and the last one lies across them. */
export function chartOf(
  normals: readonly Polynomial[],
  directions: readonly (readonly bigint[])[],
  budget: Budget,
): Chart {
  const { arity } = normals[0];
  const slopes = (p: Polynomial): Polynomial[] =>
    directions.map((direction) =>
      Polynomial.fromTerms(
        arity,
        direction.flatMap((entry, i) => (entry === 0n ? [] : p.derivative(i).scale(entry).terms)),
      ),
    );
  const c = normals.length;
  const all = normals.map((_, i) => i);
  const rows = normals.map(slopes);
  const determinant = minorTable(rows, arity, budget)(all, all);
  return {
    normals,
    determinant,
    // By Cramer's rule, without the division by the determinant.
    partials(equations) {
      const table = equations.map((p) => minorTable([...rows, slopes(p)], arity, budget));
      const columns = [
        ...all.map((j) => table.map((minor) => minor(all.with(j, c), all))),
        table.map((minor) => minor([...all, c], [...all, c])),
      ];
      return transpose(columns.map((column) => withoutUnits(column, determinant, budget)));
    },
  };
}

/** The chart of the zeros of some of the normals. The other normals join t. */
export function subchart(chart: Chart, kept: readonly number[]): Chart {
  return {
    normals: kept.map((j) => chart.normals[j]),
    determinant: chart.determinant,
    partials: (equations) => chart.partials(equations).map((row) => [...kept, chart.normals.length].map((j) => row[j])),
  };
}
