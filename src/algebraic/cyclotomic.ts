/** The fields of roots of unity. */

import { Ball } from "../arith/ball.ts";
import { rootOfUnity } from "../arith/ball-functions.ts";
import { Rational } from "../arith/rational.ts";
import type { Budget } from "../core/budget.ts";
import { cyclotomicPolynomial } from "../poly/factoring/cyclotomic.ts";
import { inflate } from "../poly/univariate.ts";
import { constant, type Element, integral } from "./element.ts";
import { type FieldElement, NumberField, RATIONALS } from "./number-field.ts";

/** For an order above 2 that is not twice an odd number. */
export function cyclotomicField(order: number, budget: Budget): NumberField {
  const turns = Rational.of(1, order);
  let best = { precision: 0, ball: Ball.UNBOUNDED };
  const generator = (precision: number, account: Budget): Ball => {
    if (best.precision < precision) best = { precision, ball: rootOfUnity(turns, precision, account) };
    return best.ball;
  };
  return new NumberField(cyclotomicPolynomial(order, budget), generator, { kind: "cyclotomic", order });
}

/** sign·θ^exponent. */
export function generatorPower(field: NumberField, exponent: number, budget: Budget, sign = 1n): Element {
  return field.reduce(integral(inflate([0n, sign], exponent)), budget);
}

/** e^(2πi·turns), in the smallest field that holds it. */
export function exactRootOfUnity(turns: Rational, budget: Budget): FieldElement {
  const flips = turns.den % 4n === 2n;
  const { num, den } = (flips ? turns.add(Rational.of(1, 2)) : turns).fractionalPart();
  const sign = flips ? -1n : 1n;
  if (den === 1n) return { field: RATIONALS, element: constant(Rational.of(sign)) };
  const field = cyclotomicField(Number(den), budget);
  return { field, element: generatorPower(field, Number(num), budget, sign) };
}
