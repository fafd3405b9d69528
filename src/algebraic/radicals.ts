/** The values of formulas in radicals. Every root is principal, and the only variable is I, the imaginary unit. */

import type { Ball } from "../arith/ball.ts";
import { principalRoot } from "../arith/ball-functions.ts";
import { Rational } from "../arith/rational.ts";
import type { Budget } from "../core/budget.ts";
import { InvalidInputError, LimitError } from "../core/errors.ts";
import { LIMITS } from "../core/limits.ts";
import type { Formula } from "../poly/formula.ts";
import { Algebraic } from "./algebraic.ts";
import { Exact } from "./exact-number.ts";

/** The root of a ≠ 0 whose argument is that of a, in (−π, π], divided by the index. */
function higherRoot(a: Algebraic, index: number, budget: Budget): Algebraic {
  // On the cut of the logarithm the balls converge only once they are known to be real.
  a.isReal(budget);
  const enclose = (bits: number, account: Budget): Ball => principalRoot(a.ball(bits, account), index, bits, account);
  return Algebraic.family(1, {
    operands: [a],
    onBalls: ([x], precision, account) => [principalRoot(x, index, precision, account)],
    exactly: ([x], account) => [Exact.radical(x.minimalPolynomial(account), index, enclose, account)],
  })[0];
}

/** a^exponent. A root is taken first. */
export function rationalPower(a: Algebraic, { num, den }: Rational, budget: Budget): Algebraic {
  if (den > LIMITS.degree || num > LIMITS.direction || -num > LIMITS.direction) {
    const message = `An exponent may have a numerator up to ${LIMITS.direction} and a denominator up to ${LIMITS.degree}.`;
    throw new LimitError("exponent-too-large", message);
  }
  if (num < 0n && a.isZero(budget)) throw new InvalidInputError("division-by-zero", "The divisor is zero.");
  const root = den === 1n ? a : den === 2n ? a.sqrt() : a.isZero(budget) ? a : higherRoot(a, Number(den), budget);
  return root.pow(Number(num));
}

/** @throws InvalidInputError if the formula divides by zero. */
export function formulaValue(formula: Formula, budget: Budget): Algebraic {
  const value = (part: Formula): Algebraic => formulaValue(part, budget);
  switch (formula.kind) {
    case "number":
      return Algebraic.rational(formula.value);
    case "variable":
      return Algebraic.rootOfUnity(Rational.of(1, 4));
    case "negation":
      return value(formula.operand).neg();
    case "sum":
      return formula.terms.map(value).reduce((a, b) => a.add(b));
    case "product":
      return formula.factors.map(value).reduce((a, b) => a.mul(b));
    case "quotient":
      return value(formula.numerator).mul(rationalPower(value(formula.denominator), Rational.of(-1), budget));
    case "power":
      return rationalPower(value(formula.base), formula.exponent, budget);
  }
}
