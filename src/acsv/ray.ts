/**
 * Coefficients near a ray whose direction r need not consist of integers. At an index k = n·r + δ with δ bounded, the
 * Cauchy integrand gains the analytic factor z^(−δ), so to first order each contributing point w gives its usual term
 * times w^(−δ) (Pemantle, Wilson and Melczer 2024, chapter 9).
 */
import { Algebraic } from "../algebraic/algebraic.ts";
import { rationalPower } from "../algebraic/radicals.ts";
import { Rational } from "../arith/rational.ts";
import type { Budget } from "../core/budget.ts";
import { Polynomial } from "../poly/polynomial.ts";
import { contributingPoint } from "./analysis.ts";
import type { Extent } from "./contribution.ts";
import { type Assumption, type ConstantPart, type ContributingPoint, type Expansion, Refusal } from "./expansion.ts";
import { SiteContribution } from "./local/site-contribution.ts";
import type { Problem, Settings } from "./problem.ts";
import { collectParts } from "./real-form.ts";
import { reduceSupport } from "./reduction/support.ts";
import { Examiner } from "./sites/examiner.ts";
import { locateByGuess, locateSites } from "./sites/locate.ts";
import { type Location, leadingSites } from "./sites/location.ts";

/** f_k = Σ constant·w^(−k)·n^power + O(|w^(−k)|·n^errorPower), over the points w, uniformly for bounded δ. */
export interface Rounding {
  /** No constant is zero, and all the points have one |w^(−r)|. */
  readonly terms: readonly (ContributingPoint & { readonly constant: readonly ConstantPart[] })[];
  readonly power: Rational;
  readonly errorPower: Rational;
  readonly assumptions: readonly Assumption[];
}

const HALF = Rational.of(1, 2);

/** For work in a direction that the user did not ask for. A refusal's bound on growth would be for that one. */
export function withoutGrowthBound<T>(task: () => T): T {
  try {
    return task();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new Refusal(error.reason, error.message, { points: error.findings.points });
  }
}

/** For a problem with a ray. Only the convex search can find its points, since no exact solver takes that direction. */
export function roundingOnRay(problem: Problem, settings: Settings, budget: Budget): Rounding {
  const locate = (): Location => {
    const examiner = Examiner.of(problem, settings, budget);
    const location = examiner.shapes.length > 0 ? locateByGuess(problem, examiner, settings, budget) : undefined;
    if (location?.sites.length) return location;
    throw new Refusal(
      "irrational-direction",
      "No minimal point that is a rotation of a positive one was found, and an irrational direction needs one. Try a rational direction nearby.",
    );
  };
  return withoutGrowthBound(() => leadingOrder(problem, locate(), settings, budget));
}

/** For the direction problem.direction/step. Undefined where the leading term does not vary as w^(−δ). */
export function roundingOnMultiples(
  problem: Problem,
  step: number,
  settings: Settings,
  budget: Budget,
): Rounding | undefined {
  const { fraction, direction } = problem;
  const numerator = Polynomial.constant(direction.length, 1n);
  const reciprocal = { ...fraction, numerator, shift: direction.map(() => 0) };
  // Across a wall of the support, coefficients are not comparable.
  if (reduceSupport({ ...problem, fraction: reciprocal }, budget).notes.length > 0) return undefined;
  try {
    const rounding = leadingOrder(problem, locateSites(problem, settings, budget), settings, budget);
    const terms = rounding.terms.map((term) => ({
      ...slower(term, step),
      constant: rescaled(term.constant, rounding.power, step, budget),
    }));
    return { ...rounding, terms };
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

function leadingOrder(problem: Problem, location: Location, { engine }: Settings, budget: Budget): Rounding {
  budget.enter("expanding at the contributing points");
  const onWall = (): never => {
    throw new Refusal("non-generic-direction", "The direction lies on a wall between two formulas.");
  };
  // Points that contribute alike on the ray differ beside it, so none stands for another.
  const leaders = leadingSites(location, budget)
    .map((site) => ({ ...site, weight: 1, walls: site.walls && { ...site.walls, positiveSide: onWall } }))
    .map((site) => new SiteContribution(problem, site, engine))
    .filter((contribution) => contribution.extent(budget));
  const tops = leaders.map((leader) => (leader.extent(budget) as Extent).top);
  const power = tops.reduce((a, b) => (a.compare(b) >= 0 ? a : b), tops[0]);
  const terms = leaders.flatMap((leader) => {
    const constant = collectParts(leader.parts(power.sub(HALF), budget), budget);
    return constant.length === 0 ? [] : [{ ...contributingPoint(leader.site, problem, problem.variables), constant }];
  });
  if (terms.length === 0) {
    throw new Refusal(
      "vanishing-amplitude",
      "The leading term vanishes at the contributing points, and the next one depends on how the index is rounded.",
      { points: leaders.map(({ site }) => site.point.select([...problem.direction.keys()])) },
    );
  }
  const hasHalves = leaders.some((leader, i) => {
    const { split, poles } = leader.features(budget);
    return split || poles || !power.sub(tops[i]).isInteger();
  });
  return { terms, power, errorPower: power.sub(hasHalves ? HALF : Rational.ONE), assumptions: location.assumptions };
}

const slower = (point: ContributingPoint, step: number): ContributingPoint => ({
  ...point,
  multipliers: point.multipliers.map((value) => value.mul(Algebraic.rational(Rational.of(1, step)))),
});

function rescaled(constant: readonly ConstantPart[], power: Rational, step: number, budget: Budget): ConstantPart[] {
  const scale = rationalPower(Algebraic.rational(Rational.of(step)), power.neg(), budget);
  return constant.map((part) => ({ ...part, coefficient: part.coefficient.mul(scale) }));
}

/** An expansion in m, written in n = step·m. Its bases are principal roots, so it holds for those n alone. */
export function inSteps(expansion: Expansion, step: number, budget: Budget): Expansion {
  const root = (base: Algebraic): Algebraic => rationalPower(base, Rational.of(1, step), budget);
  const { terms, error, points } = expansion;
  return {
    ...expansion,
    terms: terms.map(({ constant, base, power }) => ({
      constant: rescaled(constant, power, step, budget),
      base: root(base),
      power,
    })),
    error: error && { ...error, base: root(error.base) },
    points: points.map((point) => slower(point, step)),
  };
}
