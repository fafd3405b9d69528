/** Integer weights with which some expansions sum to exact coefficients. They are evidence, and never part of a proof. */
import { Ball } from "../arith/ball.ts";
import type { Field } from "../arith/field.ts";
import { solve } from "../arith/matrix.ts";
import type { Rational } from "../arith/rational.ts";
import type { Budget } from "../core/budget.ts";
import { type Estimate, estimateAt } from "./estimate.ts";
import type { Term } from "./expansion.ts";

const doubles: Field<number> = {
  zero: 0,
  one: 1,
  integer: Number,
  rational: (value) => value.toNumber(),
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  neg: (a) => -a,
  mul: (a, b) => a * b,
  div: (a, b) => a / b,
  dot: (a, b) => a.reduce((total, entry, i) => total + entry * b[i], 0),
  isZero: (a) => a === 0,
  pivotQuality: Math.abs,
};

/** The relative error, in the mean square, within which coefficients agree. */
const TOLERANCE = 0.02;
/** Past this, the tolerance would not tell a weight from the next. */
const LARGEST_WEIGHT = 12;
const FEWEST_SAMPLES = 4;
const MOST_SAMPLES = 48;
/** Draws to 1 the weights that the coefficients do not determine. */
const RIDGE = 1e-6;

/** One weight for each expansion, or undefined if none were found that agree with the later half of the coefficients. */
export function fitWeights(
  expansions: readonly (readonly Term[])[],
  exact: readonly Rational[],
  budget: Budget,
): number[] | undefined {
  const count = Math.min(MOST_SAMPLES, exact.length >> 1);
  const leading = expansions.flatMap((terms) => terms.slice(0, 1));
  if (count < FEWEST_SAMPLES + expansions.length - 1 || leading.length === 0) return undefined;
  const indices = Array.from({ length: count }, (_, i) => exact.length - 1 - i);
  const scale = (n: number): number =>
    Math.max(...leading.map(({ base, power }) => n * base.ball(48, budget).log2() + power.toNumber() * Math.log2(n)));
  const sample = (at: (n: number) => Estimate): number[] =>
    indices.map((n) => {
      const { ball, tens } = at(n);
      return ball.excludesZero()
        ? Number(ball.sign()) * 2 ** (ball.log2() + Number(tens) * Math.log2(10) - scale(n))
        : 0;
    });
  const target = sample((n) => ({ ball: Ball.rational(exact[n], 64), tens: 0n }));
  const columns = expansions.map((terms) => sample((n) => estimateAt(terms, BigInt(n), 32, budget)));
  const size = doubles.dot(target, target);
  const agrees = (weights: readonly number[]): boolean => {
    const residual = target.map((value, i) =>
      columns.reduce((rest, column, j) => rest - weights[j] * column[i], value),
    );
    return Number.isFinite(size) && doubles.dot(residual, residual) < TOLERANCE ** 2 * size;
  };
  const ones = columns.map(() => 1);
  if (agrees(ones)) return ones;
  const normal = columns.map((a, i) => columns.map((b, j) => doubles.dot(a, b) + (i === j ? RIDGE * size : 0)));
  const sides = columns.map((column) => doubles.dot(column, target) + RIDGE * size);
  const weights = solve(doubles, normal, sides).map((weight) => Math.round(weight) + 0);
  return weights.every((weight) => Math.abs(weight) <= LARGEST_WEIGHT) && agrees(weights) ? weights : undefined;
}
