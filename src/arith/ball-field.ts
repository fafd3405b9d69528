/** Balls of one precision as a `Field`, with every operation charged to the budget. */
import type { Budget } from "../core/budget.ts";
import { Ball } from "./ball.ts";
import type { Field } from "./field.ts";
import type { Rational } from "./rational.ts";

/** An operation on complex balls costs about this many on real ones. */
const COMPLEX_WORK = 2;

class BallField implements Field<Ball> {
  readonly zero = Ball.ZERO;
  readonly one = Ball.ONE;
  private readonly precision: number;
  private readonly budget: Budget;
  private readonly cost: number;

  constructor(precision: number, budget: Budget) {
    this.precision = precision;
    this.budget = budget;
    this.cost = precision <= 200 ? 5 : 4 + (precision / 200) ** 1.6;
  }

  integer(value: bigint | number): Ball {
    return Ball.integer(value);
  }

  rational(value: Rational): Ball {
    return this.charged(this.cost, Ball.rational(value, this.precision));
  }

  add(a: Ball, b: Ball): Ball {
    return this.charged(4, a.add(b, this.precision));
  }

  sub(a: Ball, b: Ball): Ball {
    return this.charged(6, a.sub(b, this.precision));
  }

  neg(a: Ball): Ball {
    return a.neg();
  }

  mul(a: Ball, b: Ball): Ball {
    return this.charged(this.cost + 2, a.mul(b, this.precision));
  }

  div(a: Ball, b: Ball): Ball {
    return this.charged(4 * this.cost, a.div(b, this.precision));
  }

  dot(a: readonly Ball[], b: readonly Ball[]): Ball {
    return this.charged(a.length * this.cost, Ball.dot(a, b, this.precision));
  }

  isZero(a: Ball): boolean {
    return a.isExactZero();
  }

  pivotQuality(a: Ball): number {
    return a.excludesZero() ? a.log2() : -Infinity;
  }

  private charged(work: number, result: Ball): Ball {
    this.budget.spend(result.real ? work : COMPLEX_WORK * work);
    return result;
  }
}

export const ballField = (precision: number, budget: Budget): Field<Ball> => new BallField(precision, budget);
