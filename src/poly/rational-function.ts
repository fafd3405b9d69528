import type { Rational } from "../arith/rational.ts";
import type { Budget } from "../core/budget.ts";
import { type Exponents, Polynomial } from "./polynomial.ts";

export interface Factor {
  readonly polynomial: Polynomial;
  readonly multiplicity: number;
}

/**
 * scalar · numerator / (z^shift · ∏ polynomial^multiplicity), in lowest terms.
 * The factors are distinct, primitive, irreducible over Q and not monomials, and the last term of each (the constant
 * term, if there is one) is positive. The shift is not negative. Zero has a zero numerator and no factors.
 */
export interface RationalFunction {
  readonly scalar: Rational;
  readonly numerator: Polynomial;
  readonly shift: Exponents;
  readonly factors: readonly Factor[];
}

/** ∏ polynomial^multiplicity, expanded. */
export const productOfFactors = (factors: readonly Factor[], arity: number, budget: Budget): Polynomial =>
  factors.reduce(
    (product, { polynomial, multiplicity }) => product.mul(polynomial.pow(multiplicity, budget), budget),
    Polynomial.constant(arity, 1n),
  );
