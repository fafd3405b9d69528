/** All the roots of a polynomial whose coefficients are balls. */
import { Ball } from "../../arith/ball.ts";
import { type Field, horner } from "../../arith/field.ts";
import type { Budget } from "../../core/budget.ts";
import { guessRoots } from "../../poly/aberth.ts";
import { overCommonDenominator } from "../../poly/power-sums.ts";

/** Real starting points would stay real. */
const TILT = Ball.near(1, 2 ** -10);

/** Aberth's iteration (1973), from the roots of a real polynomial with coefficients of the same sizes. */
function guessFibre(
  field: Field<Ball>,
  p: readonly Ball[],
  slope: readonly Ball[],
  precision: number,
  budget: Budget,
): Ball[] {
  const real = overCommonDenominator(p.map((c) => (c.real ? c : c.abs()).round(64).toRational())).numerator;
  const z = guessRoots(real, budget).map((guess) => field.mul(guess, TILT).centre());
  let moving = [...z.keys()];
  for (let sweep = 0; sweep < precision + p.length && moving.length > 0; sweep++) {
    moving = moving.filter((i) => {
      const value = horner(field, p, z[i]);
      if (!value.excludesZero()) return false;
      const pull = z.reduce(
        (total, other, j) => (j === i ? total : field.sub(total, field.div(Ball.ONE, field.sub(z[i], other)))),
        field.div(horner(field, slope, z[i]), value.centre()),
      );
      const step = field.div(Ball.ONE, pull.centre()).centre();
      z[i] = field.sub(z[i], step).centre();
      return step.log2() > z[i].log2() - 0.6 * precision;
    });
  }
  return z;
}

/**
 * One ball about each root, or undefined if the precision does not suffice. A root lies within degree·|p/p′| of any
 * point, so as many disjoint discs as the degree hold one each.
 */
export function isolateFibre(
  field: Field<Ball>,
  p: readonly Ball[],
  precision: number,
  budget: Budget,
): Ball[] | undefined {
  if (!p[0].excludesZero() || !p[p.length - 1].excludesZero()) return undefined;
  const slope = p.slice(1).map((c, j) => field.mul(c, Ball.integer(j + 1)));
  const roots = guessFibre(field, p, slope, precision, budget).map((z) =>
    z.widen(field.mul(field.div(horner(field, p, z), horner(field, slope, z)), Ball.integer(slope.length)), false),
  );
  budget.spend(4 * roots.length ** 2);
  const isIsolated = (root: Ball, i: number): boolean =>
    root.accuracy() > precision / 3 && roots.slice(0, i).every((other) => root.isApartFrom(other));
  return roots.every(isIsolated) ? roots : undefined;
}
