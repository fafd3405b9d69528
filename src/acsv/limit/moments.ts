/** The mean and the covariance at a smooth pole t = ρ(z). They are the derivatives of −log ρ in log z. */
import type { Algebraic } from "../../algebraic/algebraic.ts";
import { describePoint } from "../../algebraic/describe.ts";
import { Point } from "../../algebraic/point.ts";
import { determinant, inverse, type Matrix } from "../../arith/matrix.ts";
import type { Budget } from "../../core/budget.ts";
import type { Polynomial } from "../../poly/polynomial.ts";
import { Refusal } from "../expansion.ts";
import type { Vector } from "../local/normal-cone.ts";
import type { Problem } from "../problem.ts";
import type { MinimalTorus } from "./poles.ts";

export interface Moments {
  /** Per unit of size, with an entry for every variable. The size itself has mean 1 and variance 0. */
  readonly mean: Vector;
  readonly covariance: Matrix<Algebraic>;
}

const asRows = <T>(flat: readonly T[], width: number): T[][] =>
  Array.from({ length: width }, (_, i) => flat.slice(i * width, (i + 1) * width));

/** Implicit differentiation of H = 0, in the logarithms of the variables. */
function momentsAt(H: Polynomial, point: Point, size: number): Moments {
  const d = H.arity;
  const numbers = point.deriveAll(d + d * d, (field, w) => {
    const slope = H.logDerivative(size).evaluate(field, w);
    const mean = w.map((_, k) => (k === size ? field.one : field.div(H.logDerivative(k).evaluate(field, w), slope)));
    const values = H.monomialValues(field, w);
    const weights = H.terms.map(({ coefficient }, t) => field.mul(field.integer(coefficient), values[t]));
    const offsets = mean.map((mu, k) =>
      H.terms.map(({ exponents: a }) => field.sub(field.integer(a[k]), field.mul(mu, field.integer(a[size])))),
    );
    const weighted = offsets.map((row) => row.map((offset, t) => field.mul(offset, weights[t])));
    return [...mean, ...weighted.flatMap((left) => offsets.map((right) => field.div(field.dot(left, right), slope)))];
  });
  return { mean: numbers.slice(0, d), covariance: asRows(numbers.slice(d), d) };
}

/** The moments at the positive pole, which every other pole on the torus must share. */
export function commonMoments(
  problem: Problem,
  torus: MinimalTorus,
  main: number,
  size: number,
  budget: Budget,
): Moments {
  const refuse = (point: Point, finding: string): Refusal =>
    new Refusal("competing-poles", `The dominant pole ${describePoint(point, budget)} ${finding}.`, {
      points: [point],
    });
  const at = (factor: number, point: Point): Moments => {
    const H = problem.fraction.factors[factor].polynomial;
    if (!point.evaluate(H.logDerivative(size)).isZero(budget)) return momentsAt(H, point, size);
    throw refuse(
      point,
      `is a multiple root in ${problem.variables[size]} of one factor, so the law need not be Gaussian`,
    );
  };
  const listed = ({ mean, covariance }: Moments): Point => Point.of([...mean, ...covariance.flat()]);
  const moments = at(main, torus.witness);
  for (const { factor, turns } of torus.cosets.length > 1 ? torus.cosets : []) {
    const point = torus.witness.rotate(turns);
    if (listed(at(factor, point)).equals(listed(moments), budget)) continue;
    throw refuse(point, "has another mean or covariance than the positive one, so the law need not be one Gaussian");
  }
  return moments;
}

export const determinantOf = (A: Matrix<Algebraic>): Algebraic =>
  Point.of(A.flat()).derive((field, flat) => determinant(field, asRows(flat, A.length)));

/** The determinant must not be zero. */
export function inverseOf(A: Matrix<Algebraic>): Matrix<Algebraic> {
  const s = A.length;
  const entries = Point.of(A.flat()).deriveAll(s * s, (field, flat) => inverse(field, asRows(flat, s)).flat());
  return asRows(entries, s);
}
