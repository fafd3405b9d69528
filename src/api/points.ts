import { findContributingPoints, findMinimalPoints } from "../acsv/points.ts";
import { Budget } from "../core/budget.ts";
import { InvalidInputError, RefusedError } from "../core/errors.ts";
import { type CriticalPoint as FoundPoint, findCriticalPoints } from "../geometry/critical-points.ts";
import { checkStrata } from "../geometry/given-strata.ts";
import type { Engine } from "../ideal/engine.ts";
import { nativeEngine } from "../ideal/native-engine.ts";
import { printFormula } from "../poly/formula-printer.ts";
import type { Polynomial } from "../poly/polynomial.ts";
import { compareTexts } from "../text/alphabet.ts";
import { AlgebraicNumber } from "./algebraic-number.ts";
import { type MethodOptions, readSettings } from "./asymptotics.ts";
import { inAllVariables, withFindings } from "./findings.ts";
import { bracketed, writeIdeal } from "./ideal-text.ts";
import { type NumberFormat, pointJson } from "./number-json.ts";
import { checkOptions } from "./options.ts";
import type { FormulaInput } from "./parse.ts";
import { type ContributingPoint, type CriticalPoint, comparePoints, PointSet, publicCoordinates } from "./point-set.ts";
import { type ProblemOptions, type Reading, readPolynomials, readProblem } from "./read-problem.ts";
import type { StratificationJson } from "./stratification.ts";

/**
 * Closed sets whose irreducible components are the closures of the strata: a result of `whitneyStratification`, a list
 * with the generators of each set, or one string with semicolons between the sets.
 */
export type StratificationInput =
  Pick<StratificationJson, "strata"> | readonly (FormulaInput | readonly FormulaInput[])[] | string;

export interface CriticalPointOptions extends ProblemOptions, NumberFormat {
  /** A Whitney stratification of the zeros of the denominator, to use instead of the coarsest one. */
  readonly stratification?: StratificationInput;
  /** Prove Whitney's condition for that stratification, however long it takes. */
  readonly strict?: boolean;
  /** What computes Gröbner bases; by default the library itself. */
  readonly engine?: Engine;
}

export interface MinimalPointOptions extends ProblemOptions, MethodOptions, NumberFormat {}

function readClosedSets(
  input: StratificationInput,
  variables: readonly string[],
  budget: Budget,
): (readonly Polynomial[])[] {
  const listed = typeof input === "string" ? input.split(";") : "strata" in input ? input.strata : input;
  if (!Array.isArray(listed)) {
    throw new InvalidInputError("bad-stratification", "A stratification must be a list of closed sets.");
  }
  return listed
    .filter((set) => typeof set !== "string" || set.trim() !== "")
    .map((set) => readPolynomials(set?.generators ?? set, { variables }, budget).polynomials);
}

/** By falling dimension of the stratum, with the points of one stratum together. */
function publicCriticalPoints(
  found: readonly FoundPoint[],
  reading: Reading,
  format: NumberFormat,
  budget: Budget,
): CriticalPoint[] {
  const { fraction, variables } = reading.problem;
  const names = fraction.factors.map(({ polynomial }) => polynomial.format(variables, "ascending"));
  const written = found.map(({ point, factors, stratum: { dimension, generators } }) => {
    const isFlat = generators.every((p, j) => p === fraction.factors[factors[j]]?.polynomial);
    const vanishing = factors.map((j) => names[j]);
    const stratum = { dimension, generators: isFlat ? vanishing : writeIdeal(generators, variables) };
    return { point, factors: vanishing, stratum };
  });
  return written
    .sort(
      (a, b) =>
        b.stratum.dimension - a.stratum.dimension ||
        compareTexts(`${a.stratum.generators}`, `${b.stratum.generators}`) ||
        comparePoints(a.point, b.point, budget),
    )
    .map(({ point, ...place }) => ({
      coordinates: publicCoordinates(inAllVariables(point, reading), format),
      ...place,
    }));
}

/**
 * The critical points of F with non-zero coordinates, on every stratum of a Whitney stratification of the zeros of its
 * denominator. F need not be combinatorial, nor have a power series.
 *
 * @example
 * ```js
 * criticalPoints("1/(1-x-y)", { direction: [2, 1] }).points[0].coordinates.map(String); // ["2/3", "1/3"]
 * ```
 * @throws {@link RefusedError} if there are infinitely many. Its details hold their `ideals` and the isolated `points`.
 */
export function criticalPoints(F: FormulaInput, options: CriticalPointOptions = {}): PointSet<CriticalPoint> {
  checkOptions(options);
  const budget = new Budget(options);
  const { engine = nativeEngine, stratification, strict = false } = options;
  const reading = readProblem(F, options, budget, false);
  const { fraction, direction, variables } = reading.problem;
  const factors = fraction.factors.map((factor) => factor.polynomial);
  const closedSets = stratification === undefined ? undefined : readClosedSets(stratification, variables, budget);
  const given = closedSets && checkStrata(closedSets, factors, variables, strict, engine, budget);
  const { points, infinite } = findCriticalPoints(factors, direction, engine, budget, given?.strata);
  if (infinite.length > 0) {
    const ideals = infinite.map((basis) => writeIdeal(basis, variables)).sort((a, b) => compareTexts(`${a}`, `${b}`));
    const families = ideals.map((ideal) => `V${bracketed(ideal)}`).join(" and ");
    throw new RefusedError(
      "infinitely-many-points",
      `There are infinitely many critical points: they fill ${families}.`,
      {
        formula: printFormula(reading.formula),
        variables: reading.variables,
        direction: reading.direction,
        ideals,
        points: points
          .map(({ point }) => inAllVariables(point, reading))
          .sort((a, b) => comparePoints(a, b, budget))
          .map((point) => pointJson(point, options, budget)),
      },
    );
  }
  const assumptions = given?.isProved === false ? ["whitney-condition" as const] : [];
  const listed = publicCriticalPoints(points, reading, options, budget);
  return new PointSet("critical", reading, { points: listed, assumptions }, options, budget);
}

/**
 * The critical points of F that lie on the boundary of the domain of convergence of its power series.
 *
 * @example
 * ```js
 * minimalCriticalPoints("1/(1-x-y-xy)").points[0].coordinates[0].minimalPolynomial(); // "x^2 + 2*x - 1"
 * ```
 */
export function minimalCriticalPoints(F: FormulaInput, options: MinimalPointOptions = {}): PointSet<CriticalPoint> {
  checkOptions(options);
  const settings = readSettings(options);
  const budget = new Budget(options);
  const reading = readProblem(F, options, budget);
  const found = withFindings(reading, options, budget, () => findMinimalPoints(reading.problem, settings, budget));
  const points = publicCriticalPoints(found.points, reading, options, budget);
  return new PointSet("minimal critical", reading, { ...found, points }, options, budget);
}

/**
 * The points that determine the growth of the coefficients f_{nr}, each with its multipliers.
 *
 * @example
 * ```js
 * contributingPoints("1/((3-2x-y)(3-x-2y))", { direction: [2, 1] }).points[0].generic; // false
 * ```
 */
export function contributingPoints(F: FormulaInput, options: MinimalPointOptions = {}): PointSet<ContributingPoint> {
  checkOptions(options);
  const settings = readSettings(options);
  const budget = new Budget(options);
  const reading = readProblem(F, options, budget);
  const { problem } = reading;
  const { digits, exact } = options;
  const found = withFindings(reading, options, budget, () => findContributingPoints(problem, settings, budget));
  const points = found.points
    .toSorted((a, b) => comparePoints(a.point, b.point, budget))
    .map(({ point, factors, multipliers }) => ({
      coordinates: publicCoordinates(inAllVariables(point, reading), options),
      factors: factors.map((factor) => factor.format(problem.variables, "ascending")),
      multipliers: multipliers.map((multiplier) => new AlgebraicNumber(multiplier, { digits, exact })),
      generic: !multipliers.some((multiplier) => multiplier.isZero(budget)),
    }));
  return new PointSet("contributing", reading, { ...found, points }, options, budget);
}
