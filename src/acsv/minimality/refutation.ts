/** Certifies a zero in the open polydisc. False proves nothing. */
import { Ball } from "../../arith/ball.ts";
import { ballField } from "../../arith/ball-field.ts";
import { type Field, power, sum } from "../../arith/field.ts";
import { binomial } from "../../arith/integer.ts";
import type { Budget } from "../../core/budget.ts";
import { descend, NOTICEABLE, newtonMove, type Place, sampleZeros } from "./descent.ts";
import { anglesOf, rotation, smallRotation } from "./polar.ts";
import { PRECISION, type Torus } from "./torus.ts";

/** Enough for margins down to about 10^−35. */
const FINE_PRECISION = 128;
/** More places than this at which the zeros seem to touch the torus suggest that they do so exactly. */
const MOST_FOLLOWED = 3;

/** With "fine", the zeros are followed to where they are lowest, with more digits if that is close to the torus. */
export function findsZeroInside(torus: Torus, effort: "coarse" | "fine", budget: Budget): boolean {
  if (hasOversizedTerm(torus, budget)) return true;
  const monomials = torus.monomials(torus.witness, FINE_PRECISION, budget);
  const own = anglesOf(monomials);
  const followed: (readonly number[])[] = [own];
  const isKnown = (place: Place): boolean =>
    place.height < 1e-3 &&
    (followed.length > MOST_FOLLOWED || followed.some((angles) => areAlike(angles, place.angles)));
  for (const start of sampleZeros(torus, own, budget).slice(0, torus.rank + 2)) {
    const place = effort === "fine" ? descend(torus, start, isKnown, budget) : start;
    if (!place || place.height > NOTICEABLE) continue;
    const isClose = place.height > -NOTICEABLE;
    if (isClose && isKnown(place)) continue;
    followed.push(place.angles);
    if (approach(torus, place, isClose ? FINE_PRECISION : PRECISION, budget) === "inside") return true;
  }
  // The witness needs no guessing, so from there the search ends at once if it is an exact zero.
  return effort === "fine" && follow(torus, monomials, Ball.ONE, FINE_PRECISION, budget) === "inside";
}

/** Equal or conjugate, roughly. */
const areAlike = (a: readonly number[], b: readonly number[]): boolean =>
  [1, -1].some((side) => a.every((angle, j) => Math.abs(Math.sin((angle - side * b[j]) / 2)) < 5e-3));

/**
 * Without a root in the disc, the coefficient of s^d is at most C(n, d)·H(0) on each ray, and so is each term in it.
 */
function hasOversizedTerm({ terms, degrees, degree, polynomial }: Torus, budget: Budget): boolean {
  const constant = Ball.integer(polynomial.constantTerm());
  return terms.some((term, a) => {
    const d = Math.min(degrees[a], degree - degrees[a]);
    if (term.log2() <= constant.log2() + d) return false;
    budget.spend(4 * d + d ** 2 / 64);
    const bound = constant.mul(Ball.integer(binomial(degree, d)), PRECISION);
    return bound.sub(term.abs(), PRECISION).sign() === -1;
  });
}

/** Follows a guessed zero with balls. Gives "inside", or else the m_j of a point of the torus close to the zeros. */
export function approach(
  torus: Torus,
  { height, angles }: Place,
  precision: number,
  budget: Budget,
): Ball[] | "inside" {
  const radii = torus.radii(precision, budget);
  const monomials = radii.map((radius, j) => radius.mul(rotation(angles[j], precision), precision));
  return follow(torus, monomials, Ball.near(Math.exp(height)), precision, budget);
}

/** A polynomial p of degree n has a root within n·|p/p′| of any point. */
function follow(torus: Torus, start: Ball[], scaling: Ball, precision: number, budget: Budget): Ball[] | "inside" {
  const field = ballField(precision, budget);
  const { grading, degrees, exponents } = torus;
  let [monomials, s] = [start, scaling];
  const errors: number[] = [];
  for (let step = 0; ; step++) {
    const scaled = monomials.map((m, j) => field.mul(m, power(field, s, grading[j])));
    const terms = torus.termsAt(scaled, precision, budget);
    const inverse = field.div(field.one, combine(field, terms, degrees));
    const miss = field.mul(sum(field, terms), inverse);
    const farthest = field.mul(s, field.dot([Ball.ONE, miss.abs()], [Ball.ONE, Ball.integer(torus.degree)]));
    if (field.sub(farthest, Ball.ONE).sign() === -1) return "inside";

    const slopes = grading.map((_, j) => {
      const column = exponents.map((e) => e[j]);
      return field.mul(combine(field, terms, column), inverse).imaginaryPart();
    });
    // Newton's method is done once its errors are small beside the margin, and useless if they fall slowly.
    errors.push(Math.max(...[miss, ...slopes].map((error) => (error.excludesZero() ? error.log2() : -Infinity))));
    if (errors[step] <= field.sub(s, Ball.ONE).log2() - 24 || errors[step] > (errors[step - 2] ?? 0) - 8) break;
    const rough = terms.map((term) => term.timesTwoTo(-torus.scale).toComplex());
    const gradient = slopes.map((slope) => slope.toComplex()[0]);
    const move = newtonMove(torus, rough, gradient, budget);
    const [re, im] = miss.toComplex();
    const turns = move.angles.map((angle, j) => angle - im * grading[j]);
    if (![move.height - re, ...turns].every((change) => Math.abs(change) < 0.1)) break;
    s = field.mul(s, field.add(Ball.ONE, Ball.near(move.height - re))).centre();
    monomials = monomials.map((m, j) => field.mul(m, smallRotation(turns[j], precision)));
  }
  return monomials;
}

const combine = (field: Field<Ball>, terms: readonly Ball[], weights: readonly number[]): Ball =>
  field.dot(terms, weights.map(field.integer));
