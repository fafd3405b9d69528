/** From a formula to a rational function in lowest terms. Products and powers in a denominator are never expanded. */
import { abs } from "../arith/integer.ts";
import { Rational } from "../arith/rational.ts";
import type { Budget } from "../core/budget.ts";
import { InvalidInputError, LimitError, RefusedError } from "../core/errors.ts";
import { LIMITS } from "../core/limits.ts";
import { checkSize, type Size, sizeOfProduct, sizeOfSum, sizeOfTerm } from "./expansion-size.ts";
import { type Formula, subformulas } from "./formula.ts";
import type { Exponents, Polynomial } from "./polynomial.ts";
import {
  add,
  cancel,
  constant,
  expand,
  invert,
  multiply,
  type PowerProduct,
  raise,
  scalarBits,
} from "./power-product.ts";
import type { RationalFunction } from "./rational-function.ts";

/** The monomial of each variable. A long formula shares one among all its mentions. */
type Variables = ReadonlyMap<string, Exponents>;

function exponentsOf(name: string, variables: Variables): Exponents {
  const exponents = variables.get(name);
  if (exponents) return exponents;
  throw new InvalidInputError(
    "unknown-variable",
    `${name} is not among the variables ${[...variables.keys()].join(", ")}.`,
  );
}

function integerExponent(exponent: Rational): number {
  if (!exponent.isInteger()) {
    throw new RefusedError(
      "not-rational",
      `The exponent ${exponent} is not an integer, so the formula is not rational.`,
    );
  }
  if (abs(exponent.num) > LIMITS.degree) {
    throw new LimitError("exponent-too-large", `An exponent is past the limit of ${LIMITS.degree}.`);
  }
  return Number(exponent.num);
}

/** Whether expanding the formula can give more terms than were typed. */
function canGrow(formula: Formula): boolean {
  const holdsSum = (part: Formula): boolean => part.kind === "sum" || subformulas(part).some(holdsSum);
  return subformulas(formula).some(formula.kind === "sum" ? holdsSum : canGrow);
}

/**
 * Checks the size of every sum from the text alone, so that a refusal does not wait for inner sums to be expanded.
 * What a fraction adds depends on what cancels; it counts as 1 here, and is checked when its sum is formed.
 */
function estimate(formula: Formula, variables: Variables, one: Size): Size {
  const parts = subformulas(formula).map((part) => estimate(part, variables, one));
  switch (formula.kind) {
    case "number":
      return { ...one, bits: scalarBits(formula.value) };
    case "variable":
      return sizeOfTerm(exponentsOf(formula.name, variables), 0);
    case "negation":
      return parts[0];
    case "product":
      return parts.reduce((a, b) => sizeOfProduct(a, b));
    case "quotient":
      return parts[1].totalDegree === 0 ? parts[0] : one;
    case "power":
      return sizeOfProduct(one, parts[0], Math.max(0, integerExponent(formula.exponent)));
    case "sum": {
      const size = sizeOfSum(parts);
      checkSize(size);
      return size;
    }
  }
}

function reciprocal(f: PowerProduct, budget: Budget): PowerProduct {
  if (f.scalar.isZero()) throw new InvalidInputError("division-by-zero", "The formula divides by zero.");
  return invert(f, budget);
}

function evaluate(formula: Formula, variables: Variables, budget: Budget): PowerProduct {
  budget.spend(4 + variables.size / 2);
  switch (formula.kind) {
    case "number":
      return constant(variables.size, formula.value);
    case "variable":
      return { scalar: Rational.ONE, monomial: exponentsOf(formula.name, variables), powers: [] };
    case "negation": {
      const { scalar, monomial, powers } = evaluate(formula.operand, variables, budget);
      return { scalar: scalar.neg(), monomial, powers };
    }
    case "sum":
      return add(evaluateAll(formula.terms, variables, budget), budget);
    case "product":
      return multiply(evaluateAll(formula.factors, variables, budget), budget);
    case "quotient": {
      const numerator = evaluate(formula.numerator, variables, budget);
      return multiply([numerator, reciprocal(evaluate(formula.denominator, variables, budget), budget)], budget);
    }
    case "power": {
      const base = evaluate(formula.base, variables, budget);
      const n = integerExponent(formula.exponent);
      if (n === 0) return constant(variables.size, Rational.ONE);
      return raise(n < 0 ? reciprocal(base, budget) : base, Math.abs(n), budget);
    }
  }
}

const evaluateAll = (parts: readonly Formula[], variables: Variables, budget: Budget): PowerProduct[] =>
  parts.map((part) => evaluate(part, variables, budget));

/** The factors keep the order in which they were typed. The numerator is primitive. */
export function toRationalFunction(formula: Formula, variables: readonly string[], budget: Budget): RationalFunction {
  budget.enter("expanding and factoring the formula");
  const origin = variables.map(() => 0);
  const monomials = new Map(variables.map((name, i) => [name, origin.with(i, 1)]));
  if (canGrow(formula)) estimate(formula, monomials, sizeOfTerm(origin, 0));
  const { scalar, monomial, powers } = cancel(evaluate(formula, monomials, budget), budget);
  const numerator = {
    scalar: scalar.isZero() ? scalar : Rational.ONE,
    monomial: monomial.map((e) => Math.max(0, e)),
    powers: powers.filter((power) => power.exponent > 0),
  };
  return {
    scalar: scalar.isZero() ? Rational.ONE : scalar,
    numerator: expand([numerator], budget),
    shift: monomial.map((e) => Math.max(0, -e)),
    factors: powers
      .filter((power) => power.exponent < 0)
      .map(({ base, exponent }) => ({ polynomial: base, multiplicity: -exponent })),
  };
}

/** The primitive polynomial that is a positive rational multiple of the formula. */
export function toPolynomial(formula: Formula, variables: readonly string[], budget: Budget): Polynomial {
  const { scalar, numerator, shift, factors } = toRationalFunction(formula, variables, budget);
  if (factors.length > 0 || shift.some((e) => e > 0)) {
    throw new InvalidInputError("not-polynomial", "A polynomial is needed here, but the formula has a denominator.");
  }
  return scalar.sign() < 0 ? numerator.neg() : numerator;
}
