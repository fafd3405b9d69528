import { sequenceOf } from "../acsv/algebraic/coefficients.ts";
import { expandAlgebraic } from "../acsv/algebraic/expansion.ts";
import { expandRational } from "../acsv/algebraic/plane-diagonal.ts";
import type { Sequence } from "../acsv/check.ts";
import { type Expansion, Refusal } from "../acsv/expansion.ts";
import { expandAtPoints } from "../acsv/named-points.ts";
import type { Settings } from "../acsv/problem.ts";
import { roundingOnMultiples, roundingOnRay } from "../acsv/ray.ts";
import { Budget } from "../core/budget.ts";
import { InvalidInputError } from "../core/errors.ts";
import type { Engine } from "../ideal/engine.ts";
import { nativeEngine } from "../ideal/native-engine.ts";
import type { RayAnswer } from "../text/ray-report.ts";
import { AsymptoticExpansion, type ReportOptions } from "./asymptotic-expansion.ts";
import { withFindings, withRayFindings } from "./findings.ts";
import { checkOptions } from "./options.ts";
import type { FormulaInput } from "./parse.ts";
import { RayExpansion } from "./ray-expansion.ts";
import type { Direction } from "./read-direction.ts";
import { type PointsInput, readPoints } from "./read-points.ts";
import type { ProblemOptions } from "./read-problem.ts";
import { isRealDirection, type Ray, type RealDirection, readRay } from "./read-ray.ts";
import { type RootOptions, readSeries, type SeriesReading } from "./read-series.ts";

/** How points are found and shown to be minimal. By default an assumption is made only where no proof is found. */
export interface MethodOptions {
  /** Take on trust that F is combinatorial, and spend no time on proving or testing it. */
  readonly assumeCombinatorial?: boolean;
  /** Refuse rather than assume. */
  readonly strict?: boolean;
  /** What computes Gröbner bases; by default the library itself. */
  readonly engine?: Engine;
}

/** The options of {@link diagonalAsymptotics}. */
export interface AsymptoticsOptions extends ProblemOptions, RootOptions, MethodOptions, ReportOptions {
  /** The number of orders, counted from the first power of n whose term is not zero; 1 by default. */
  readonly terms?: number;
  /** Expand at these critical points and their conjugates, and assume that they are the ones that contribute. */
  readonly points?: PointsInput;
}

/** The same options, with a direction that may be rational or algebraic. */
export interface RayOptions extends Omit<AsymptoticsOptions, "direction"> {
  readonly direction?: RealDirection;
}

/** @internal */
export function readSettings({ assumeCombinatorial, strict, engine = nativeEngine }: MethodOptions): Settings {
  if (assumeCombinatorial && strict) {
    throw new InvalidInputError(
      "bad-option",
      "A strict answer makes no assumption, so F cannot be assumed combinatorial as well.",
    );
  }
  return { minimality: strict ? "strict" : assumeCombinatorial ? "assume" : "prove", engine };
}

/**
 * The asymptotics of the coefficients f_{nr} of a rational or algebraic function F as n → ∞.
 *
 * @example
 * ```js
 * diagonalAsymptotics("1/(1-x-y)").format("sage"); // "4^n/sqrt(pi*n)"
 * ```
 * @throws {@link RefusedError} if a hypothesis of the method fails. Its details hold what was learned.
 */
export function diagonalAsymptotics(
  F: FormulaInput,
  options?: AsymptoticsOptions & { readonly direction?: Exclude<Direction, string> },
): AsymptoticExpansion;
/** A direction with an entry that is not an integer, such as `"sqrt(2), 1"`, gives a {@link RayExpansion}. */
export function diagonalAsymptotics(F: FormulaInput, options: RayOptions): AsymptoticExpansion | RayExpansion;
export function diagonalAsymptotics(F: FormulaInput, options: RayOptions = {}): AsymptoticExpansion | RayExpansion {
  checkOptions(options);
  const settings = readSettings(options);
  const budget = new Budget(options);
  const read = (direction?: Direction): SeriesReading => readSeries(F, { ...options, direction }, budget);
  const ray = isRealDirection(options.direction) ? readRay(options.direction, read().variables, budget) : undefined;
  const reading = read(ray ? ray.direction : (options.direction as Direction | undefined));
  if (ray && ray.step !== 1) {
    const answer = withRayFindings(reading, ray.entries, options, budget, () =>
      alongRay(reading, ray, options, settings, budget),
    );
    return new RayExpansion(reading, answer, options, budget);
  }
  const expansion = withFindings(reading, options, budget, () => expand(reading, options, settings, budget));
  const sequence: Sequence = (last, account) => sequenceOf(reading.problem, last, account);
  return new AsymptoticExpansion(reading, expansion, sequence, options, budget);
}

function expand(reading: SeriesReading, options: RayOptions, settings: Settings, budget: Budget): Expansion {
  const { problem } = reading;
  const { terms = 1, points } = options;
  if (points !== undefined && options.strict) {
    throw new InvalidInputError("bad-option", "A strict answer makes no assumption, so its points cannot be named.");
  }
  if ("series" in problem) {
    if (points === undefined) return expandAlgebraic(problem, terms, settings, budget);
    throw new InvalidInputError("bad-option", "Points can be named only for a rational function.");
  }
  if (points === undefined) return expandRational(problem, terms, settings, budget);
  return expandAtPoints(problem, readPoints(points, reading, problem, settings, budget), terms, settings, budget);
}

function alongRay(
  reading: SeriesReading,
  ray: Ray,
  options: RayOptions,
  settings: Settings,
  budget: Budget,
): RayAnswer {
  const { problem } = reading;
  const { entries, step, direction } = ray;
  const isPlain = !("series" in problem) && options.points === undefined;
  if (step !== undefined) {
    const multiples = { step, expansion: expand(reading, options, settings, budget) };
    return {
      ray: entries,
      multiples,
      rounding: isPlain ? roundingOnMultiples(problem, step, settings, budget) : undefined,
    };
  }
  if (!isPlain || (options.terms ?? 1) > 1) {
    throw new Refusal(
      "irrational-direction",
      "An irrational direction gives only the leading order of a rational function, at the points that the method finds. Try a rational direction nearby.",
    );
  }
  const positive = entries.filter((_, k) => direction[k] > 0);
  return { ray: entries, rounding: roundingOnRay({ ...problem, ray: positive }, settings, budget) };
}
