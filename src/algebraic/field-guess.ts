/** Guesses the number field of a point, and its coordinates there, from balls. The caller must verify the result. */
import { Ball } from "../arith/ball.ts";
import { ballField } from "../arith/ball-field.ts";
import { guessRational } from "../arith/continued-fraction.ts";
import { guessRelation } from "../arith/lll.ts";
import type { Budget } from "../core/budget.ts";
import { certifyRoot, rootEnclosure, valueOnBall } from "../poly/root-refinement.ts";
import { degree, derivative, neg, trim, type Univariate } from "../poly/univariate.ts";
import { factorUnivariate } from "../poly/univariate-factor.ts";
import { constant, type Element, GENERATOR, integral } from "./element.ts";
import { Exact } from "./exact-number.ts";
import { NumberField, RATIONALS } from "./number-field.ts";

export interface Search {
  readonly precision: number;
  /** The degrees to try, ascending. A lower degree is found too, but later. */
  readonly degrees: readonly number[];
}

/** A generator θ, as the ball that it was guessed from. */
interface Guess {
  readonly field: NumberField;
  readonly theta: Ball;
}

function powers(x: Ball, count: number, precision: number, budget: Budget): Ball[] {
  const field = ballField(precision, budget);
  const list = [Ball.ONE];
  while (list.length < count) list.push(field.mul(list[list.length - 1], x));
  return list;
}

function guessGenerator(theta: Ball, above: number, { precision, degrees }: Search, budget: Budget): Guess | undefined {
  for (const n of degrees.filter((n) => n > above)) {
    const relation = guessRelation(powers(theta, n + 1, precision, budget), budget);
    const vanishes = (p: Univariate): boolean => !valueOnBall(p, theta, precision, budget).excludesZero();
    const p = relation && factorUnivariate(trim(relation), budget).find((f) => vanishes(f.polynomial))?.polynomial;
    if (!p) continue;
    const root = degree(p) > above ? certifyRoot(p, theta, precision, budget) : undefined;
    return root && { field: new NumberField(p, rootEnclosure(p, root)), theta };
  }
  return undefined;
}

/** Looks for x·p′(θ) as a polynomial in θ, whose coefficients are far smaller than those of x (Rouillier 1999). */
function guessElement(x: Ball, { field, theta }: Guess, precision: number, budget: Budget): Element | undefined {
  const slope = derivative(field.polynomial);
  const scaled = x.mul(valueOnBall(slope, theta, precision, budget), precision);
  const relation = guessRelation([...powers(theta, field.degree, precision, budget), scaled], budget);
  const weight = relation?.pop();
  if (!relation || !weight) return undefined;
  return field.arithmetic(budget).div(integral(neg(trim(relation))), integral(slope.map((c) => c * weight)));
}

/** A field that also holds x. Its generator is x if possible, since that has the smallest height. */
function enlarge({ field, theta }: Guess, x: Ball, search: Search, budget: Budget): Guess | undefined {
  if (field === RATIONALS) return guessGenerator(x, 1, search, budget);
  if (2 * field.degree > Math.max(...search.degrees)) return undefined;
  const balls = ballField(search.precision, budget);
  for (const weight of [0, 1, -2]) {
    const larger = guessGenerator(
      balls.dot([balls.one, balls.integer(weight)], [x, theta]),
      field.degree,
      search,
      budget,
    );
    if (larger) return larger;
  }
  return undefined;
}

/** The coordinates as elements of one field. */
export function guessCoordinates(z: readonly Ball[], search: Search, budget: Budget): Exact[] | undefined {
  const rationals = z.map((x) => guessRational(x, budget));
  let guess: Guess | undefined = { field: RATIONALS, theta: Ball.ZERO };
  let elements: Element[] = [];
  while (guess && elements.length < z.length) {
    const [x, rational] = [z[elements.length], rationals[elements.length]];
    const element = rational ? constant(rational) : guessIn(guess, x, z, elements, search.precision, budget);
    if (element) elements.push(element);
    else {
      guess = enlarge(guess, x, search, budget);
      elements = [];
    }
  }
  const field = guess?.field;
  return field && elements.map((element) => Exact.of({ field, element }));
}

/** Symmetric points repeat their coordinates, so the earlier ones are looked at first. */
function guessIn(
  guess: Guess,
  x: Ball,
  z: readonly Ball[],
  earlier: readonly Element[],
  precision: number,
  budget: Budget,
): Element | undefined {
  if (guess.field === RATIONALS) return undefined;
  if (!x.isApartFrom(guess.theta)) return GENERATOR;
  return earlier.find((_, i) => !x.isApartFrom(z[i])) ?? guessElement(x, guess, precision, budget);
}
