/**
 * A number given by an operation on other such numbers. Its best ball and its exact form are computed on demand and
 * kept. The graph of operands is walked without recursion, so it may be of any depth.
 */
import { Ball } from "../arith/ball.ts";
import type { Budget } from "../core/budget.ts";
import { Lazy } from "../core/lazy.ts";
import type { Exact } from "./exact-number.ts";

/** An operation, carried out on balls or exactly. */
export interface Definition<Value = Ball, Form = Exact> {
  readonly operands: readonly LazyNumber[];
  /** It need not converge where exact arithmetic is needed to choose a pivot or a side of a cut. */
  onBalls(operands: Ball[], precision: number, budget: Budget): Value;
  exactly(operands: Exact[], budget: Budget): Form;
}

/** In place of a precision, the goal of finding the exact form. */
const EXACTLY = -1;

export class LazyNumber {
  private readonly definition?: Definition;
  /** The exact form, once it is known. */
  protected form?: Exact;
  /** The working precision of `best`. */
  private precision = 0;
  private best = Ball.UNBOUNDED;
  private provedReal = false;
  private effort?: Lazy<Exact>;

  protected constructor(source: Definition | Exact) {
    const isDefinition = "operands" in source;
    this.definition = isDefinition ? source : undefined;
    this.form = isDefinition ? undefined : source;
    this.effort = undefined;
  }

  /** One try at this working precision. It does no exact work, and the ball may be wide or unbounded. */
  enclose(precision: number, budget: Budget): Ball {
    if (this.precision < precision) this.finish(precision, budget);
    return this.best;
  }

  /** The number as an element of a number field. From then on its balls come from there. */
  exact(budget: Budget): Exact {
    if (!this.form) this.finish(EXACTLY, budget);
    return this.form as Exact;
  }

  /** Records the exact form. A poor ball is dropped, since the form gives a better one. */
  protected settle(form: Exact, budget: Budget): void {
    if (form.field.isReal(budget)) this.markReal();
    if (form.rational || !(this.best.accuracy() >= this.precision / 2)) this.precision = 0;
    this.form = form;
  }

  protected isKnownToBeReal(): boolean {
    return this.best.real || this.form?.rational !== undefined;
  }

  protected markReal(): void {
    this.provedReal = true;
    this.best = this.best.realPart();
  }

  private hasReached(goal: number): boolean {
    return goal === EXACTLY ? this.form !== undefined : this.precision >= goal;
  }

  /** Brings this number to a precision or to its exact form, after those of its operands that it needs. */
  private finish(goal: number, budget: Budget): void {
    const stack: LazyNumber[] = [this];
    while (stack.length > 0) {
      const number = stack[stack.length - 1];
      const height = stack.length;
      if (!number.hasReached(goal)) {
        const needed = number.form ? [] : (number.definition as Definition).operands;
        for (let i = 0; i < needed.length; i++) if (!needed[i].hasReached(goal)) stack.push(needed[i]);
        if (stack.length > height) continue;
        if (goal === EXACTLY) number.solve(budget);
        else number.improve(goal, budget);
      }
      stack.pop();
    }
  }

  private improve(precision: number, budget: Budget): void {
    budget.spend(4);
    let ball: Ball;
    if (this.form) ball = this.form.enclose(precision, budget);
    else {
      const { operands, onBalls } = this.definition as Definition;
      const balls = operands.map((operand) => operand.best);
      ball = onBalls(balls, precision, budget);
    }
    this.best = this.provedReal ? ball.realPart() : ball;
    this.precision = ball.rad === 0 ? Infinity : precision;
  }

  private solve(budget: Budget): void {
    const { operands, exactly } = this.definition as Definition;
    const forms = operands.map((operand) => operand.form as Exact);
    this.effort ??= new Lazy();
    this.settle(
      this.effort.get(() => exactly(forms, budget), budget),
      budget,
    );
  }
}
