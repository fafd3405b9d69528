/** The linear form that a user gives for a Kronecker representation. */
import { Rational } from "../arith/rational.ts";
import type { Budget } from "../core/budget.ts";
import { InvalidInputError } from "../core/errors.ts";
import { toRationalFunction } from "../poly/from-formula.ts";
import { totalDegree } from "../poly/polynomial.ts";
import { type FormulaInput, parse } from "./parse.ts";
import { splitList } from "./read-variables.ts";

/** A form with integer coefficients, such as `"x + 2y"`, or those coefficients: `[1, 2]` or `"1,2"`. */
export type LinearForm = FormulaInput | readonly (number | bigint)[];

const badForm = (fault: string): InvalidInputError =>
  new InvalidInputError("bad-linear-form", `The linear form ${fault}.`);

function listedCoefficients(entries: readonly unknown[], variables: readonly string[]): bigint[] {
  if (entries.length !== variables.length) throw badForm(`needs one coefficient for each of ${variables.join(", ")}`);
  return entries.map((entry) => {
    if (typeof entry === "bigint") return entry;
    if (typeof entry === "number" && Number.isSafeInteger(entry)) return BigInt(entry);
    if (typeof entry === "string" && /^[+-]?\d+$/.test(entry)) return BigInt(entry);
    throw badForm("must have integer coefficients");
  });
}

function typedCoefficients(form: FormulaInput, variables: readonly string[], budget: Budget): bigint[] {
  const { formula } = parse(form, { variables });
  const { scalar, numerator, shift, factors } = toRationalFunction(formula, variables, budget);
  if (
    factors.length > 0 ||
    totalDegree(shift) > 0 ||
    numerator.terms.some((term) => totalDegree(term.exponents) !== 1)
  ) {
    throw badForm("must be a sum of multiples of the variables");
  }
  const entries = variables.map((_, k) => scalar.mul(Rational.of(numerator.derivative(k).constantTerm())));
  return listedCoefficients(entries.map(String), variables);
}

/** Its coefficients, in the order of the variables. */
export function readLinearForm(form: LinearForm, variables: readonly string[], budget: Budget): bigint[] {
  if (Array.isArray(form)) return listedCoefficients(form, variables);
  if (typeof form === "string" && !/\p{L}/u.test(form)) return listedCoefficients(splitList(form), variables);
  return typedCoefficients(form as FormulaInput, variables, budget);
}
