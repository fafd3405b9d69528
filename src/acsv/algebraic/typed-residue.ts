/** A formula with one square root is a rational function of it. Its denominator has no pole of the other branch. */
import { Rational } from "../../arith/rational.ts";
import type { Budget } from "../../core/budget.ts";
import { divideOut } from "../../poly/division.ts";
import type { Formula } from "../../poly/formula.ts";
import { Polynomial } from "../../poly/polynomial.ts";
import { findOneRadical, UNKNOWN } from "./one-radical.ts";
import type { AlgebraicProblem, Residue } from "./series.ts";
import { asMonomial, surdOf } from "./surd.ts";

/**
 * Its value is exactly the formula. Here V = √A(0) − √A, where A is the only radicand. If the series has a form of its
 * own, this one is given only where a sum with the root is a divisor.
 */
export function typedResidues({ formula, variables, series }: AlgebraicProblem, budget: Budget): Residue[] {
  const radical = formula && findOneRadical(formula, variables, budget);
  if (radical?.index !== 2) return [];
  const [above, below] = radical.expanded;
  if (above.constantTerm() * below.constantTerm() <= 0n) return [];
  const square = surdOf({ coefficient: Rational.of(above.constantTerm(), below.constantTerm()), exponents: [] });
  const value = asMonomial({ ...square, index: 2 }, budget)?.coefficient;
  if (!value) return [];
  const terms: Formula[] = [
    { kind: "number", value },
    { kind: "negation", operand: UNKNOWN },
  ];
  const [numerator, denominator] = radical.inTermsOf({ kind: "sum", terms });
  const Y = variables.length;
  const S = Polynomial.constant(Y + 1, value.num)
    .sub(Polynomial.variable(Y + 1, Y).scale(value.den))
    .primitive();
  if (series && divideOut(denominator, S, budget).rest.degree(Y) === 0) return [];
  const equation = below.mul(S.pow(2, budget), budget).sub(above.scale(value.den ** 2n));
  const origin = "the square root in the formula";
  return [{ numerator: numerator.mul(equation.derivative(Y), budget), denominator, equation, origin }];
}
