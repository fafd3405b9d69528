/** What the formula near a ray gives: its value at an index, its growth, and its terms as an expansion. */
import { Algebraic } from "../algebraic/algebraic.ts";
import { describeNumber } from "../algebraic/describe.ts";
import type { Point } from "../algebraic/point.ts";
import type { Enclosure } from "../arith/ball.ts";
import { ballField } from "../arith/ball-field.ts";
import { exp, log } from "../arith/ball-functions.ts";
import { Rational } from "../arith/rational.ts";
import type { Budget } from "../core/budget.ts";
import type { Expansion, Term } from "./expansion.ts";
import type { Vector } from "./local/normal-cone.ts";
import type { Rounding } from "./ray.ts";
import { baseAt } from "./sites/sheets.ts";

const HALF = Rational.of(1, 2);
const ONE = Algebraic.rational(Rational.ONE);

/** The rounded formula at one index, as terms in n. */
export const termsAtIndex = ({ terms, power }: Rounding, index: readonly number[]): Term[] =>
  terms.map(({ point, constant }) => {
    const growth = baseAt(point, index);
    return {
      constant: constant.map((part) => ({ ...part, coefficient: part.coefficient.mul(growth) })),
      base: ONE,
      power,
    };
  });

/** The integers nearest to n·r. Halves are rounded up. */
export function nearestIndex(ray: Vector, n: bigint, budget: Budget): bigint[] {
  return ray.map((entry) => {
    const target = entry.mul(Algebraic.rational(Rational.of(n))).add(Algebraic.rational(HALF));
    const bits = 16 + Math.max(0, Math.ceil(target.ball(4, budget).log2()));
    // The ball gives the integer nearest to the target, and an exact sign then gives the floor.
    const nearest = target.ball(bits, budget).toRational().add(HALF).floor();
    return target.sub(Algebraic.rational(Rational.of(nearest))).sign(budget) < 0 ? nearest - 1n : nearest;
  });
}

/** w^(−r), with principal powers. It is seldom algebraic. */
export const growthAt =
  (point: Point, ray: Vector): Enclosure =>
  (precision, budget) => {
    const field = ballField(precision, budget);
    const logarithms = point.coordinates.map((w) => {
      // On the cut, the balls of a logarithm converge only once the number is known to be real.
      w.isReal(budget);
      return log(w.ball(precision, budget), precision, budget);
    });
    const entries = ray.map((entry) => entry.ball(precision, budget));
    return exp(field.dot(entries, logarithms).neg(), precision, budget);
  };

/** One term for each point, with 1 in place of its base. */
export function withoutBases({ terms, power, errorPower, assumptions }: Rounding, ray: Vector): Expansion {
  const lines = (budget: Budget): string[] => [
    `The entries of the direction (${ray.map((entry) => describeNumber(entry, budget)).join(", ")}) are unknowns of the critical equations, tied by their minimal polynomials.`,
    "A box holds exactly one solution, and no factor has a zero in its open polydisc.",
    "Each contributing point w on its torus gives the leading term of the local formula, times w^(−δ).",
  ];
  return {
    terms: terms.map(({ constant }) => ({ constant, base: ONE, power })),
    error: { base: ONE, power: errorPower },
    points: terms,
    assumptions,
    explain: (budget) => [{ title: "A ray of irrational direction", lines: lines(budget) }],
  };
}
