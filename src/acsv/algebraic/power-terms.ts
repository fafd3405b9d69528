/**
 * Reads an algebraic series as a sum of terms, and a term as a rational function times rational powers of polynomials.
 */
import { Rational } from "../../arith/rational.ts";
import type { Budget } from "../../core/budget.ts";
import { RefusedError } from "../../core/errors.ts";
import { factorPolynomial } from "../../poly/factor.ts";
import type { Formula } from "../../poly/formula.ts";
import { Polynomial } from "../../poly/polynomial.ts";
import { withPositiveEnd } from "./fractions.ts";
import { hasRadicals, seriesOfRadicals } from "./from-radicals.ts";
import type { PowerProblem } from "./power-contribution.ts";
import {
  type AlgebraicProblem,
  type AlgebraicSeries,
  degreeOf,
  freeTerm,
  lowestForm,
  minimalPolynomial,
  slopeOf,
  unknownOf,
  withoutUnknown,
} from "./series.ts";

const MOST_TERMS = 16;
const WHOLE_ALLOWANCE = 3_000_000;

/** The formula as a sum, with products and quotients opened where they hold radicals. */
function termsOf(formula: Formula): Formula[] {
  if (!hasRadicals(formula)) return [formula];
  switch (formula.kind) {
    case "sum":
      return formula.terms.flatMap(termsOf);
    case "negation":
      return termsOf(formula.operand).map((operand) => ({ ...formula, operand }));
    case "quotient":
      return termsOf(formula.numerator).map((numerator) => ({ ...formula, numerator }));
    case "product": {
      const choices = formula.factors.map(termsOf);
      if (choices.reduce((count, { length }) => count * length, 1) > MOST_TERMS) return [formula];
      return choices.reduce((left, right) => left.flatMap((a) => right.map((b) => ({ ...formula, factors: [a, b] }))));
    }
    default:
      return [formula];
  }
}

export const hasSeveralTerms = ({ formula }: Pick<AlgebraicProblem, "formula">): boolean =>
  formula !== undefined && termsOf(formula).length > 1;

/** The terms of the formula as series. The whole stands alone if one of them is not a series; it may be missing. */
export function summandsOf(
  { series, formula, variables }: AlgebraicProblem,
  budget: Budget,
): AlgebraicProblem["series"][] {
  const terms = formula ? termsOf(formula) : [];
  if (terms.length < 2 || terms.length > MOST_TERMS) return [series];
  try {
    return terms.map((term) => seriesOfRadicals(term, variables, budget));
  } catch (error) {
    if (error instanceof RefusedError) return [series];
    throw error;
  }
}

/**
 * The series of a formula with radicals. Undefined if it is not proved to be one; or if, in several variables, its
 * equation is large and its terms can be taken one by one.
 */
export function seriesUnlessSum(
  given: Omit<AlgebraicProblem, "series"> & { readonly formula: Formula },
  budget: Budget,
): AlgebraicSeries | undefined {
  const { formula, variables } = given;
  const whole = (): AlgebraicSeries | undefined => seriesOfRadicals(formula, variables, budget);
  if (variables.length === 1 || !hasSeveralTerms(given)) return whole();
  return (
    budget.attempt(WHOLE_ALLOWANCE, whole) ??
    (isSumOfSeries({ ...given, series: undefined }, budget) ? undefined : whole())
  );
}

export const isSumOfSeries = (problem: AlgebraicProblem, budget: Budget): boolean =>
  !summandsOf(problem, budget).includes(undefined);

/** The coefficient of the first of the terms of lowest degree. */
function firstCoefficient({ equation, offset, multiplier, denominator }: AlgebraicSeries, budget: Budget): Rational {
  const slope = slopeOf(equation);
  const start = lowestForm(offset.scale(slope).sub(multiplier.mul(freeTerm(equation), budget)));
  return Rational.of(start.terms[0].coefficient, slope * lowestForm(denominator).terms[0].coefficient);
}

/** Undefined unless a power of the series is rational. */
export function asPowers(series: AlgebraicSeries, given: AlgebraicProblem, budget: Budget): PowerProblem | undefined {
  const P = minimalPolynomial(series, budget);
  const rows = P.coefficientsIn(unknownOf(P));
  if (rows.slice(1, -1).some((row) => !row.isZero())) return undefined;
  const [above, below] = [rows[0], rows[degreeOf(P)]].map(withoutUnknown);
  const powers = [above, below].flatMap((part, side) =>
    factorPolynomial(part.withoutMonomial(), budget).map(({ polynomial, multiplicity }) => ({
      polynomial: withPositiveEnd(polynomial),
      exponent: Rational.of(side === 0 ? -multiplicity : multiplicity, degreeOf(P)),
    })),
  );
  const [monomial, shift] = [above, below].map((part) => part.lowestExponents().map((e) => e / degreeOf(P)));
  const radicals = powers.filter(({ exponent }) => !exponent.isInteger());
  const whole = powers.flatMap(({ polynomial, exponent }) =>
    exponent.isInteger() ? { polynomial, multiplicity: Number(exponent.num) } : [],
  );
  const poles = whole.filter(({ multiplicity }) => multiplicity > 0);
  const numerator = whole
    .filter(({ multiplicity }) => multiplicity < 0)
    .reduce((G, f) => G.mul(f.polynomial.pow(-f.multiplicity, budget), budget), Polynomial.monomial(monomial));
  const origin = poles.reduce((value, f) => value * f.polynomial.constantTerm() ** BigInt(f.multiplicity), 1n);
  const first = lowestForm(numerator, 1).terms[0].coefficient;
  const scalar = firstCoefficient(series, budget).mul(Rational.of(origin, first));
  const factors = [...radicals.map(({ polynomial }) => ({ polynomial, multiplicity: 1 })), ...poles];
  const { variables, direction, formula } = given;
  const exponents = radicals.map(({ exponent }) => exponent);
  return { variables, direction, formula, fraction: { scalar, numerator, shift, factors }, exponents };
}
