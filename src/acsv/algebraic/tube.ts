/** Rouché's theorem for a root U(x) of a polynomial R(x, U) whose coefficients are balls. */
import { Ball } from "../../arith/ball.ts";
import { type Field, taylorShift } from "../../arith/field.ts";
import type { Budget } from "../../core/budget.ts";
import type { Bivariate } from "../../poly/implicit-series.ts";
import type { Polynomial } from "../../poly/polynomial.ts";
import { toUnivariate } from "../../poly/univariate.ts";

/** For each |x| ≤ 2^reach there is exactly one root with |U| < 2^width. It is analytic in x. */
export interface Tube {
  readonly reach: number;
  readonly width: number;
}

export const UNIT_DISC = Ball.of(0n, 0n, -30, 2 ** 30, false);
/** The share of the linear term that the others may seem to take, before balls check it. */
const MARGIN = 0.95;

/** True only if every number in the ball has a modulus below 2^bits. */
export const isWithin = (ball: Ball, bits: number): boolean => UNIT_DISC.timesTwoTo(bits).surrounds(ball);

/** The coefficients of a polynomial in (x, U). No row is empty. */
export const rowsOf = (R: Polynomial): Bivariate<bigint> =>
  R.coefficientsIn(1).map((row) => (row.isZero() ? [0n] : toUnivariate(row, 0)));

/** R(x, U + p(x)), by Horner's rule. */
export function shiftUnknown<T>(field: Field<T>, R: Bivariate<T>, p: readonly T[]): T[][] {
  const rows = R.map((row) => [...row]);
  const support = [...p.keys()].filter((k) => !field.isZero(p[k]));
  const weights = [field.one, ...support.map((k) => p[k])];
  for (let low = 0; low + 1 < rows.length; low++) {
    for (let j = rows.length - 2; j >= low; j--) {
      const [row, above] = [rows[j], rows[j + 1]];
      rows[j] = Array.from({ length: Math.max(row.length, above.length + p.length - 1) }, (_, i) =>
        field.dot(weights, [row[i] ?? field.zero, ...support.map((k) => above[i - k] ?? field.zero)]),
      );
    }
  }
  return rows;
}

/** R(x + a, U). */
export const shiftVariable = <T>(field: Field<T>, R: Bivariate<T>, a: T): T[][] =>
  R.map((row) => taylorShift(field, row, a));

/** The proof: on the rim of the tube, the term in U alone outweighs all the others. */
function holds(R: Bivariate<Ball>, { reach, width }: Tube, budget: Budget): boolean {
  const others = R.flatMap((row, j) =>
    row.flatMap((c, i) => (i === 0 && j === 1 ? [] : c.timesTwoTo(i * reach + j * width))),
  );
  budget.spend(6 * others.length);
  const discs = others.map(() => UNIT_DISC);
  return isWithin(Ball.dot(others, discs, 64).div(R[1][0], 64), width);
}

/** The guess: in floating point, the widest tube of this reach. */
function guessWidth(sizes: Bivariate<number>, reach: number): number | undefined {
  const heights = sizes.map((row) => {
    const terms = row.map((size, i) => size + i * reach);
    const top = Math.max(...terms);
    return top === -Infinity ? top : top + Math.log2(terms.reduce((sum, term) => sum + 2 ** (term - top), 0));
  });
  const widest = Math.floor(Math.min(...heights.slice(2).map((height, j) => -height / (j + 1))));
  const load = (width: number): number => heights.reduce((sum, height, j) => sum + 2 ** (height + (j - 1) * width), 0);
  return [1, 2, 3, 4].map((step) => widest + 1 - step).find((width) => load(width) < MARGIN);
}

/** A tube with a reach from `most` down to `least`, as long as possible. R has degree at least 2 in U. */
export function findTube(R: Bivariate<Ball>, most: number, least: number, budget: Budget): Tube | undefined {
  if (!R[1][0].excludesZero()) return undefined;
  const unit = R[1][0].log2();
  const sizes = R.map((row, j) =>
    row.map((c, i) => (i === 0 && j === 1 ? -Infinity : Math.max(c.log2(), c.errorLog2() + 1) - unit)),
  );
  for (let reach = most; reach >= least; reach--) {
    budget.spend(2 * R.length * R[0].length);
    const width = guessWidth(sizes, reach);
    if (width !== undefined && holds(R, { reach, width }, budget)) return { reach, width };
  }
  return undefined;
}
