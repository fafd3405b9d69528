/**
 * Single roots of squarefree polynomials.
 *
 * A ball *isolates* a root of p if it holds that root and the values of p′ on it lie in a narrow disc away from 0.
 * Then p is injective on the ball, and the interval Newton method converges from it (Moore 1966).
 */
import { Ball, type Enclosure } from "../arith/ball.ts";
import { ballField } from "../arith/ball-field.ts";
import type { Budget } from "../core/budget.ts";
import { degree, derivative, leadingCoefficient, type Univariate } from "./univariate.ts";

const FIRST_PRECISION = 128;
/** The bits to which p′ must be constant on an isolating ball. */
const NARROW = 6;

/** p(x), by Horner's rule. A run of zero coefficients costs one power, and the powers share their squarings. */
export function valueOnBall(p: Univariate, x: Ball, precision: number, budget: Budget): Ball {
  const field = ballField(precision, budget);
  const powers = [Ball.ONE, x];
  const raised = (k: number): Ball => {
    powers[k] ??= field.mul(raised(k >> 1), raised(k - (k >> 1)));
    return powers[k];
  };
  let value = Ball.integer(leadingCoefficient(p));
  let previous = degree(p);
  for (let i = previous - 1; i >= 0; i--) {
    if (p[i] === 0n && i > 0) continue;
    value = field.dot([value, Ball.integer(p[i])], [raised(previous - i), Ball.ONE]);
    previous = i;
  }
  return value;
}

/** An isolating ball for a root that is known to lie in `ball`. It is flagged real if and only if the root is real. */
function isolate(p: Univariate, ball: Ball, precision: number, budget: Budget): Ball | undefined {
  const meetsAxis = !ball.real && !ball.imaginaryPart().excludesZero();
  // A disc that is symmetric about the axis and holds one root holds its conjugate too.
  const disc = meetsAxis ? ball.realPart().widen(ball.imaginaryPart(), true) : ball;
  const slope = valueOnBall(derivative(p), disc, precision, budget);
  return slope.excludesZero() && slope.accuracy() >= NARROW && disc.accuracy() >= NARROW ? disc : undefined;
}

/** An isolating ball for a root near the guess, if one can be proved: a root lies within deg p·|p/p′| of any point. */
export function certifyRoot(p: Univariate, guess: Ball, precision: number, budget: Budget): Ball | undefined {
  const x = guess.centre();
  const step = valueOnBall(p, x, precision, budget).div(valueOnBall(derivative(p), x, precision, budget), 32);
  return isolate(p, x.widen(step.mul(Ball.integer(degree(p)), 32), false), precision, budget);
}

/** An isolating ball for the root, not zero, that `enclose` converges to. */
export function locateRoot(p: Univariate, enclose: Enclosure, budget: Budget): Ball {
  for (let precision = FIRST_PRECISION; ; precision *= 2) {
    const ball = isolate(p, enclose(precision, budget), precision, budget);
    if (ball) return ball;
  }
}

/** Shrinks an isolating ball until it is accurate to `bits` bits. */
export function refineRoot(p: Univariate, isolating: Ball, bits: number, budget: Budget): Ball {
  let ball = isolating;
  let guard = 32;
  while (ball.accuracy() < bits) {
    const target = Math.ceil(Math.min(bits + 2, 2 * Math.max(32, ball.accuracy())));
    const field = ballField(target + guard, budget);
    const value = valueOnBall(p, ball.centre(), target + guard, budget);
    const slope = valueOnBall(derivative(p), ball, target + guard, budget);
    const next = field.sub(ball.centre(), field.div(value, slope));
    const lostToRounding = target - (ball.log2() + slope.log2() - value.errorLog2());
    if (next.accuracy() < ball.accuracy() + 1) guard *= 2;
    else if (lostToRounding > 0) guard += Math.ceil(lostToRounding) + 8;
    if (next.accuracy() > ball.accuracy()) ball = next;
  }
  return ball;
}

/** The root in an isolating ball, to any precision. The best ball so far is kept. */
export function rootEnclosure(p: Univariate, isolating: Ball): Enclosure {
  let best = isolating;
  return (precision, budget) => {
    best = refineRoot(p, best, precision, budget);
    return best.round(precision + 32);
  };
}

/** Whether two roots of p are the same: they are if p is injective on a disc that holds both. */
export function isSameRoot(p: Univariate, a: Enclosure, b: Enclosure, budget: Budget): boolean {
  for (let precision = FIRST_PRECISION; ; precision *= 2) {
    const [x, y] = [a(precision, budget), b(precision, budget)];
    if (x.isApartFrom(y)) return false;
    const both = x.widen(y.sub(x, precision), false);
    if (valueOnBall(derivative(p), both, precision, budget).excludesZero()) return true;
  }
}

/** Among coprime polynomials, the one that has the number as a root. There must be one. */
export function vanishingFactor(factors: readonly Univariate[], enclose: Enclosure, budget: Budget): Univariate {
  let left = factors;
  for (let precision = FIRST_PRECISION; left.length > 1; precision *= 2) {
    const x = enclose(precision, budget);
    left = left.filter((factor) => !valueOnBall(factor, x, precision, budget).excludesZero());
  }
  if (left.length === 0) throw new RangeError("the number is not a root of the polynomial");
  return left[0];
}
