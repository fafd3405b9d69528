/** Roots of any index of algebraic numbers. */
import type { Ball, Enclosure } from "../arith/ball.ts";
import { ballField } from "../arith/ball-field.ts";
import { principalRoot } from "../arith/ball-functions.ts";
import { power } from "../arith/field.ts";
import type { Budget } from "../core/budget.ts";
import { Algebraic } from "./algebraic.ts";
import { Exact } from "./exact-number.ts";

export const fromExact = (value: Exact): Algebraic =>
  value.rational
    ? Algebraic.rational(value.rational)
    : Algebraic.family(1, {
        operands: [],
        onBalls: (_, precision, budget) => [value.enclose(precision, budget)],
        exactly: () => [value],
      })[0];

/** The root of x whose argument is within π/index of that of the guess. */
export function rootNearGuess(x: Ball, index: number, guess: Ball, precision: number, budget: Budget): Ball {
  if (index === 1) return x;
  const field = ballField(precision, budget);
  const centre = guess.centre();
  return field.mul(centre, principalRoot(field.div(x, power(field, centre, index)), index, precision, budget));
}

/** The root of a ≠ 0 that lies in the ball, which must be accurate to many more bits than the index has. */
export function rootIn(a: Algebraic, index: number, ball: Ball, budget: Budget): Algebraic {
  if (index === 1) return a;
  if (index % 2 === 0) return rootIn(a, index / 2, ball.mul(ball, 128), budget).sqrtNear(() => ball);
  const isReal = a.ball(64, budget).real && !ball.imaginaryPart().excludesZero();
  const guess = isReal ? ball.realPart() : ball;
  const enclose: Enclosure = (precision, account) =>
    rootNearGuess(a.ball(precision, account), index, guess, precision + 16, account);
  const [root] = Algebraic.family(1, {
    operands: [],
    onBalls: (_, precision, account) => [enclose(precision, account)],
    exactly: (_, account) => [Exact.radical(a.minimalPolynomial(account), index, enclose, account)],
  });
  return root;
}
