/** Takes one rational function to the contributions that sum to its diagonal. */
import { Algebraic } from "../algebraic/algebraic.ts";
import { Point } from "../algebraic/point.ts";
import { Rational } from "../arith/rational.ts";
import type { Budget } from "../core/budget.ts";
import type { RationalFunction } from "../poly/rational-function.ts";
import { type ContributingPoint, Refusal } from "./expansion.ts";
import { contributionsOf } from "./local/rotated-sites.ts";
import type { Site } from "./local/site.ts";
import type { SiteContribution } from "./local/site-contribution.ts";
import type { Problem, Settings } from "./problem.ts";
import { removeDerivatives } from "./reduction/derivatives.ts";
import { splitFraction } from "./reduction/split.ts";
import { reduceSupport, type Trail } from "./reduction/support.ts";
import { symmetrise } from "./reduction/symmetry.ts";
import { locateSites } from "./sites/locate.ts";
import type { Location } from "./sites/location.ts";
import { boundBelowVertices } from "./sites/vertex-remainder.ts";

/** One summand of F. Without `solved`, its diagonal is zero for all large n. */
export interface Summand extends Trail {
  readonly solved?: {
    readonly problem: Problem;
    readonly location: Location;
    readonly contributions: readonly SiteContribution[];
    /** What the contributions leave out is exponentially smaller than horizon^n. Without one, they leave out nothing. */
    readonly horizon?: Algebraic;
  };
}

/** What a search for simpler summands may cost. */
const SPLIT_ALLOWANCE = 40_000_000;

export function analyse(given: Problem, settings: Settings, budget: Budget, earlier: Trail = { notes: [] }): Summand[] {
  const reduction = reduceSupport(given, budget);
  const { problem } = reduction;
  const trail = {
    notes: [...earlier.notes, ...reduction.notes],
    atInfinity: earlier.atInfinity || reduction.atInfinity,
  };
  if (!problem) return [trail];
  try {
    const location = locateSites(problem, settings, budget);
    const contributions = contributionsOf(problem, location.sites, settings.engine);
    if (!("modulus" in location)) return [{ ...trail, solved: { problem, location, contributions } }];
    const ends = contributions.map((contribution) => contribution.extent(budget)?.polynomial).every(Boolean);
    const lower =
      ends && location.kind === "minimal" ? boundBelowVertices(problem, location, settings.engine, budget) : undefined;
    return [{ ...trail, solved: { problem, location, contributions, horizon: lower ?? location.modulus } }];
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const summands = simplify(problem, [], trail, settings, budget);
    if (summands) return summands;
    const { points, growthBound } = error.findings;
    const restored = trail.atInfinity
      ? []
      : points?.map((point) => restorePoint(point, problem.variables, given.variables));
    throw new Refusal(error.reason, withSetting(error.message, problem, given), { points: restored, growthBound });
  }
}

/**
 * Summands with fewer poles that can all be analysed, if the numerator cancels some: by a symmetry, as a derivative, or
 * by lying in the ideal of one of the sets of factors in `crossings`, or of all.
 */
export function simplify(
  problem: Problem,
  crossings: readonly (readonly number[])[],
  { notes, atInfinity }: Trail,
  settings: Settings,
  budget: Budget,
): Summand[] | undefined {
  const { fraction } = problem;
  const { engine } = settings;
  const sets = new Map([...crossings, [...fraction.factors.keys()]].map((set) => [`${set}`, set]));
  const ways: [note: string, find: () => RationalFunction | RationalFunction[] | undefined][] = [
    [
      "The numerator is averaged over the symmetries of the denominator and the direction.",
      () => symmetrise(problem, budget),
    ],
    [
      "A derivative whose diagonal is zero is taken from F, which lowers its pole.",
      () => removeDerivatives(problem, engine, budget),
    ],
    ...[...sets.values()].map((set): (typeof ways)[number] => [
      "The numerator lies in the ideal of some factors, so F splits into fractions with fewer poles.",
      () => splitFraction(fraction, set, engine, budget),
    ]),
  ];
  for (const [note, find] of ways) {
    try {
      const summands = budget.attempt(SPLIT_ALLOWANCE, () =>
        [find() ?? []]
          .flat()
          .flatMap((part) =>
            analyse({ ...problem, fraction: part }, settings, budget, { notes: [...notes, note], atInfinity }),
          ),
      );
      if (summands?.length) return summands;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
  }
  return undefined;
}

function withSetting(message: string, { variables }: Problem, given: Problem): string {
  const dropped = given.variables.filter((name) => !variables.includes(name));
  if (dropped.length === 0) return message;
  return `${message} This concerns the part of F that reaches the diagonal, with ${dropped.join(" and ")} set to 1.`;
}

/** The point in all the variables, with 1 for those that a reduction removed. */
function restorePoint(point: Point, own: readonly string[], all: readonly string[]): Point {
  return Point.of(all.map((name) => point.coordinates[own.indexOf(name)] ?? Algebraic.rational(Rational.ONE)));
}

/** A site as users see it, in all the variables. The factors of a function of fewer variables are not theirs. */
export function contributingPoint(
  site: Site,
  { fraction, variables }: Problem,
  all: readonly string[],
): ContributingPoint {
  const own = variables.length === all.length ? [...site.sheets.entries()] : [];
  const sheets = own.sort(([, a], [, b]) => a.factor - b.factor);
  return {
    point: restorePoint(site.point, variables, all),
    factors: sheets.map(([, { factor }]) => fraction.factors[factor].polynomial),
    multipliers: sheets.map(([j]) => site.multipliers[j] ?? Algebraic.rational(Rational.ZERO)),
  };
}
