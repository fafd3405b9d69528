/** Arguments and exact rotations of balls. */
import type { Algebraic } from "../../algebraic/algebraic.ts";
import { rootIn, rootNearGuess } from "../../algebraic/nth-root.ts";
import { Ball } from "../../arith/ball.ts";
import type { Budget } from "../../core/budget.ts";

/** The arguments of non-zero numbers of any size, as guesses. */
export function anglesOf(monomials: readonly Ball[]): number[] {
  return monomials.map((m) => {
    const [re, im] = m.timesTwoTo(-Math.round(m.log2())).toComplex();
    return Math.atan2(im, re);
  });
}

/** (2 + iθ)/(2 − iθ): a number of modulus exactly 1 whose argument is θ up to a term in θ³. */
export function smallRotation(angle: number, precision: number): Ball {
  const half = Ball.ONE.add(Ball.near(0, angle / 2), precision);
  return half.div(half.conjugate(), precision);
}

/** A number of modulus exactly 1 whose argument is close to the angle. */
export function rotation(angle: number, precision: number): Ball {
  const half = Ball.near(Math.cos(angle / 2), Math.sin(angle / 2));
  return half.div(half.conjugate(), precision);
}

/** A root of a number other than 0. It is positive if the number is. */
export function someRoot(a: Algebraic, index: number, budget: Budget): Algebraic {
  const ball = a.ball(128, budget);
  const angle = anglesOf([ball])[0] / index;
  const guess = Ball.near(Math.cos(angle), Math.sin(angle));
  return rootIn(a, index, rootNearGuess(ball, index, guess, 128, budget), budget);
}
