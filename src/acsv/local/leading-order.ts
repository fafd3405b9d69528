/**
 * The first coefficient of the local formula in crossing.ts, where no multiplier is zero. It needs no chart, only the
 * first two derivatives of the factors (Pemantle, Wilson and Melczer 2024, chapter 10).
 *
 * With r = −Σ λ_j ∇u_j, the phase is −Σ λ_j u_j − ½ yᵀMy + …, where M = diag(r) − Σ λ_j ∇²u_j. The Hessian is M on the
 * tangent space of the stratum, and a pole of order m leaves the residue (nλ)^(m−1)/(m − 1)!.
 */
import { type Field, power } from "../../arith/field.ts";
import { factorial } from "../../arith/integer.ts";
import { determinant, inverse, type Matrix } from "../../arith/matrix.ts";
import type { SeriesRing } from "../../poly/series.ts";
import { type Crossing, type CrossingIntegral, flipsSign, type Integrand } from "./crossing-data.ts";

export function integrateLeadingOrder<T>(
  ring: SeriesRing<T>,
  crossing: Crossing,
  integrand: Integrand<T>,
): CrossingIntegral<T> {
  const { field } = ring;
  const { pivots, residues } = crossing;
  const slopes = integrand.factors.map((u) => ring.linearPart(u));
  const jacobian = slopes.map((row) => pivots.map((v) => row[v]));
  let top = integrand.numerator[0] ?? field.zero;
  let bottom = determinant(field, jacobian);
  for (const { series, multiplicity } of integrand.units) {
    bottom = field.mul(bottom, power(field, series[0] ?? field.zero, multiplicity));
  }
  let hessian: T[][] = [];
  if (pivots.length < crossing.dimension || residues.some((order) => order > 1)) {
    // Row i takes the changes of the factors to the change of pivot i that undoes them.
    const undo = inverse(field, jacobian).map((row) => row.map((entry) => field.neg(entry)));
    const onPivots = pivots.map((v) => integrand.direction[v]);
    const multipliers = residues.map((_, j) => field.dot(onPivots, column(undo, j)));
    residues.forEach((order, j) => {
      top = field.mul(top, power(field, multipliers[j], order - 1));
      bottom = field.mul(bottom, field.integer(factorial(order - 1)));
    });
    const tangents = (v: number): T[] => undo.map((row) => field.dot(row, column(slopes, v)));
    hessian = onStratum(field, curvature(ring, integrand, multipliers), crossing, tangents);
  }
  const coefficient = field.div(flipsSign(crossing) ? field.neg(top) : top, bottom);
  return { hessian, minors: [determinant(field, hessian)], coefficients: [[coefficient]] };
}

const column = <T>(A: Matrix<T>, j: number): T[] => A.map((row) => row[j]);

/** The entries of M. */
function curvature<T>(
  { field, table }: SeriesRing<T>,
  { factors, direction }: Integrand<T>,
  multipliers: readonly T[],
): (a: number, b: number) => T {
  const weights = multipliers.map((multiplier) => field.neg(multiplier));
  const diagonalWeights = [...weights.map((weight) => field.add(weight, weight)), field.one];
  return (a, b) => {
    const monomial = table.times[a][table.times[b][0]];
    const coefficients = factors.map((u) => u[monomial] ?? field.zero);
    if (a !== b) return field.dot(weights, coefficients);
    coefficients.push(direction[a]);
    return field.dot(diagonalWeights, coefficients);
  };
}

/** A symmetric form on the tangent vectors, each of which moves one free variable by 1 and the pivots by `tangents`. */
function onStratum<T>(
  field: Field<T>,
  form: (a: number, b: number) => T,
  { dimension, pivots }: Crossing,
  tangents: (free: number) => T[],
): T[][] {
  const free: number[] = [];
  for (let v = 0; v < dimension; v++) if (!pivots.includes(v)) free.push(v);
  if (free.length === 0) return [];
  const vectors = free.map((v) => [...tangents(v), field.one]);
  const amongPivots = pivots.map((a) => pivots.map((b) => form(a, b)));
  const mixed = free.map((a) => pivots.map((b) => form(a, b)));
  const restricted = free.map((): T[] => []);
  free.forEach((v, i) => {
    const image = amongPivots.map((row, p) => field.dot([...row, mixed[i][p]], vectors[i]));
    for (let k = 0; k <= i; k++) {
      const own = field.dot([...mixed[k], form(free[k], v)], vectors[i]);
      restricted[k][i] = restricted[i][k] = field.dot([...image, own], vectors[k]);
    }
  });
  return restricted;
}
