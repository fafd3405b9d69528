/**
 * Where the singular terms of a sequence cancel in all the orders searched, only the equation of its own generating
 * function can show that they always do. That equation may be far larger than the problem, so it gets an allowance.
 */
import { Rational } from "../../arith/rational.ts";
import type { Budget } from "../../core/budget.ts";
import { Polynomial } from "../../poly/polynomial.ts";
import { overCommonDenominator } from "../../poly/power-sums.ts";
import { substituteFraction } from "../../poly/substitution.ts";
import { fromUnivariate, trim } from "../../poly/univariate.ts";
import { expandDiagonal } from "../diagonal.ts";
import type { Expansion } from "../expansion.ts";
import type { Settings } from "../problem.ts";
import { rootCoefficients } from "./coefficients.ts";
import { seriesOfEquation } from "./from-equation.ts";
import { equationOfSection, type SeriesEquation } from "./sections.ts";
import { type AlgebraicSeries, asFraction, ifAffordable } from "./series.ts";
import { expandAtSingularities, samplingOf } from "./singularities.ts";

const ALLOWANCE = 40_000_000;

/** An error term with no term above it. */
export const isBoundAlone = ({ terms, error }: Expansion): boolean => terms.length === 0 && error !== null;

/** The polynomial in t with these coefficients, over their common denominator. */
function polynomialOf(coefficients: readonly Rational[], arity: number): [denominator: bigint, Polynomial] {
  const { numerator, denominator } = overCommonDenominator(coefficients);
  return [denominator, fromUnivariate(trim([...numerator]), arity, 0)];
}

/** For a series in one variable: the equation of a series whose coefficients are f_{step·n} for all large n. */
export function sampledEquation(series: AlgebraicSeries, step: number, budget: Budget): SeriesEquation {
  const { scalar, offset } = samplingOf(series, step);
  const list = (last: number, index: (n: number) => number): Rational[] => {
    const coefficient = rootCoefficients(series.equation, Math.max(0, index(last)), budget);
    return Array.from({ length: last + 1 }, (_, n) => coefficient(index(n)).mul(scalar));
  };
  // scalar·W = head + z^offset·Y, where Y is the power series with the coefficients f_n.
  const [below, head] = polynomialOf(
    list(Math.max(0, offset - 1), (n) => n),
    2,
  );
  const above = head.add(Polynomial.monomial([Math.max(0, offset), 1], below)).scale(scalar.den);
  const divisor = Polynomial.monomial([Math.max(0, -offset), 0], below * scalar.num);
  const whole = substituteFraction(series.equation, 1, above, divisor, budget);
  return equationOfSection(whole, (stride, last) => list(last, (n) => stride * n + offset), step, budget);
}

/** The expansion from the equation that `find` gives, or undefined if that is too much work. It lists no point. */
export function expandThroughEquation(
  find: () => SeriesEquation,
  orders: number,
  settings: Settings,
  budget: Budget,
): Expansion | undefined {
  const expand = (): Expansion => {
    budget.enter("finding the equation of the diagonal");
    const { polynomial, start } = find();
    const [denominator, numerator] = polynomialOf(start, 1);
    const value = { scalar: Rational.of(1, denominator), numerator, shift: [0], factors: [] };
    const line = { variables: ["t"], direction: [1] };
    const series = seriesOfEquation(polynomial, { value, written: start.map((_, n) => [n]) }, line.variables, budget);
    const fraction = asFraction(series, budget);
    const expansion = fraction
      ? expandDiagonal({ ...line, fraction }, orders, settings, budget)
      : expandAtSingularities(series, "t", 1, orders, budget);
    const equation = polynomial.format(["t", "Y"]);
    const lines = [`For all large n, the sequence is that of the coefficients of a root Y(t) of ${equation}.`];
    const step = { title: "Equation of the diagonal", lines };
    return { ...expansion, points: [], explain: (inner) => [step, ...expansion.explain(inner)] };
  };
  return ifAffordable(ALLOWANCE, expand, budget);
}
