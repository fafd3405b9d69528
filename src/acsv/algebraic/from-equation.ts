/** The series that a polynomial equation and the start of a branch single out. */
import { Rational } from "../../arith/rational.ts";
import type { Budget } from "../../core/budget.ts";
import { InvalidInputError, RefusedError } from "../../core/errors.ts";
import { factorPolynomial } from "../../poly/factor.ts";
import { type Exponents, Polynomial, totalDegree } from "../../poly/polynomial.ts";
import type { RationalFunction } from "../../poly/rational-function.ts";
import {
  coefficientOf,
  firstStem,
  lowered,
  nextTerms,
  raisedEquation,
  type Stem,
  separate,
  settle,
} from "./branches.ts";
import { type AlgebraicSeries, checkDegree, degreeOf, unknownOf } from "./series.ts";

/** The start of a series: a polynomial over a monomial. With such a denominator the series may have it too. */
export interface Branch {
  readonly value: RationalFunction;
  /** The exponents of the numerator as typed, those with the coefficient 0 included. Each fixes all its divisors. */
  readonly written: readonly Exponents[];
}

/** Each candidate is listed to at least this many degrees. */
const LISTED_DEGREES = 3;

export const unprovedSeries = (): RefusedError =>
  new RefusedError(
    "series-not-proved",
    "The branch starts like a power series, but it meets other branches at the origin in a way that no change of the " +
      "unknown resolved, so it was not proved to be one.",
  );

/** Whether the known terms agree with the branch at its own monomials and at those that `isFixed` names. */
function agrees(stem: Stem, { scalar, numerator }: RationalFunction, isFixed: (a: Exponents) => boolean): boolean {
  const isGiven = (a: Exponents): boolean => numerator.terms.some((t) => t.exponents.every((e, k) => e === a[k]));
  return (
    stem.start.terms.every(({ exponents }) => isGiven(exponents) || !isFixed(exponents.slice(0, -1))) &&
    numerator.terms.every(
      ({ exponents, coefficient }) =>
        totalDegree(exponents) >= stem.order ||
        coefficientOf(stem, exponents).equals(scalar.mul(Rational.of(coefficient))),
    )
  );
}

/** With `showsEnd`, a last degree without terms is written with the coefficient 0. */
function writeStart(stem: Stem, showsEnd: boolean, shift: Exponents, variables: readonly string[]): string {
  const term = (coefficient: Rational, exponents: Exponents): string => {
    const side = (sign: number, scalar: bigint): string =>
      Polynomial.monomial(
        shift.map((e, k) => Math.max(0, sign * (exponents[k] - e))),
        scalar,
      ).format(variables);
    const [top, bottom] = [side(1, coefficient.num), side(-1, coefficient.den)];
    return bottom === "1" ? top : `${top}/${bottom.includes("*") ? `(${bottom})` : bottom}`;
  };
  const terms = stem.start.terms
    .toSorted((a, b) => totalDegree(a.exponents) - totalDegree(b.exponents))
    .map(({ coefficient, exponents }) => term(Rational.of(coefficient, stem.denominator), exponents));
  const end = shift.with(0, stem.order - 1 - totalDegree(shift.slice(1)));
  if (showsEnd && stem.latest.isZero()) terms.push(`0*${term(Rational.ONE, end)}`);
  return terms.join(" + ").replaceAll("+ -", "- ") || "0";
}

/** The starts of the series, long enough for each to single out its own. */
function listStarts(stems: readonly Stem[], shift: Exponents, variables: readonly string[], budget: Budget): string[] {
  for (let order = LISTED_DEGREES; ; order++) {
    const longer = stems.map((stem) => separate(stem, order, () => true, budget)[0] ?? stem);
    const starts = longer.map((stem) => writeStart(stem, false, shift, variables));
    if (new Set(starts).size < starts.length) continue;
    const isPrefix = (start: string): boolean => starts.some((other) => other.startsWith(`${start} `));
    return longer.map((stem, k) => writeStart(stem, starts[k] === "0" || isPrefix(starts[k]), shift, variables));
  }
}

interface Solution {
  readonly stem: Stem;
  readonly series: AlgebraicSeries | "unknown";
}

/** The roots that are not shown to be anything but power series, and that fit the branch. */
function solutionsOf(roots: readonly Stem[], branch: Branch | undefined, budget: Budget): Solution[] {
  const written = branch?.written ?? [];
  const degree = written.reduce((most, a) => Math.max(most, totalDegree(a)), -1);
  const matching = (stems: readonly Stem[], isFixed: (a: Exponents) => boolean): Stem[] => {
    const fits = (stem: Stem): boolean => !branch || agrees(stem, branch.value, isFixed);
    return stems
      .flatMap((stem) => separate(stem, 0, fits, budget))
      .filter((stem) => fits(stem) && separate(stem, degree + 1, fits, budget).length > 0);
  };
  const loose = matching(roots, (a) => written.some((b) => a.every((e, k) => e <= b[k]))).flatMap((stem) => {
    const series = settle(stem, budget);
    return series === "no-series" ? [] : { stem, series };
  });
  if (loose.length <= 1) return loose;
  const strict = loose.filter(({ stem }) => matching([stem], (a) => totalDegree(a) <= degree).length > 0);
  return strict.length === 1 ? strict : loose;
}

/** The one power series that solves P = 0 and starts like the branch. */
export function seriesOfEquation(
  P: Polynomial,
  branch: Branch | undefined,
  variables: readonly string[],
  budget: Budget,
): AlgebraicSeries {
  checkDegree(degreeOf(P));
  const shift = branch?.value.shift ?? variables.map(() => 0);
  const factors = factorPolynomial(raisedEquation(P, [...shift, 0]), budget).map(({ polynomial }) => polynomial);
  const roots = factors.filter((factor) => degreeOf(factor) > 0).map(firstStem);
  const found = solutionsOf(roots, branch, budget);
  if (found.length === 1) {
    if (found[0].series === "unknown") throw unprovedSeries();
    return lowered(found[0].series, [...shift, 0], budget);
  }
  const stems = (found.length > 0 || !branch ? found : solutionsOf(roots, undefined, budget)).map(({ stem }) => stem);
  if (stems.length === 0) throw noSeries(roots, budget);
  const branches = listStarts(stems, shift, variables, budget);
  const advice = `Give one of these starts as the branch: ${branches.map((start) => `"${start}"`).join(", ")}.`;
  if (found.length === 0) {
    const message = `No power series over Q solves the equation and starts like that. ${advice}`;
    throw new InvalidInputError("no-such-branch", message, { branches });
  }
  const message = `${found.length} power series solve the equation${branch ? " and start like that" : ""}. ${advice}`;
  throw new InvalidInputError("ambiguous-branch", message, { branches });
}

/** Why no root is a power series over Q. */
function noSeries(roots: readonly Stem[], budget: Budget): RefusedError {
  let irrational = false;
  const inspect = (stem: Stem): boolean => {
    irrational ||= nextTerms(stem, budget).some(({ polynomial }) => {
      const leading = polynomial.coefficientsIn(unknownOf(polynomial))[degreeOf(polynomial)];
      return degreeOf(polynomial) > 1 && polynomial.variables().length <= 2 && leading.isConstant();
    });
    return true;
  };
  for (const root of roots.filter(inspect)) separate(root, 0, inspect, budget);
  return irrational
    ? new RefusedError(
        "irrational-coefficients",
        "Every power series that solves the equation has an irrational coefficient, and only rational ones are supported.",
      )
    : new RefusedError(
        "not-a-power-series",
        "No power series solves the equation: at the origin every branch has a pole or is ramified.",
      );
}
