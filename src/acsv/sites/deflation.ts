/**
 * Denominators that are polynomials in powers x_k = z_k^(e_k). The points are found in x, where there are fewer of them
 * and their degrees are lower. Their roots z cover them, and are contributing or minimal just as they are.
 */

import { Algebraic } from "../../algebraic/algebraic.ts";
import { rootIn } from "../../algebraic/nth-root.ts";
import { Point } from "../../algebraic/point.ts";
import { phase } from "../../arith/congruences.ts";
import { smallGcd } from "../../arith/integer.ts";
import { Rational } from "../../arith/rational.ts";
import type { Budget } from "../../core/budget.ts";
import { LIMITS } from "../../core/limits.ts";
import { Polynomial } from "../../poly/polynomial.ts";
import { realSign } from "../local/normal-cone.ts";
import type { Site } from "../local/site.ts";
import { someRoot } from "../minimality/polar.ts";
import type { Verdict } from "../minimality/verdict.ts";
import type { Problem } from "../problem.ts";
import { denominatorSupport } from "../reduction/support.ts";
import { withBranches } from "./local-branches.ts";
import type { Location } from "./location.ts";
import { rotated } from "./positive-torus.ts";
import { checkPointCount, listRotations, orbitWeights } from "./rotations.ts";
import { baseAt, sheetOf, sumOfEntries } from "./sheets.ts";

/** The e_k, and the least `period` for which every period·r_k/e_k is whole. Those form the direction in x. */
interface Powers {
  readonly exponents: readonly number[];
  readonly period: number;
}

const PRECISION = 128;

const whole = (value: number): Algebraic => Algebraic.rational(Rational.of(value));

/**
 * Undefined if every e_k is 1, or if the entries of a normal in z have no positive sum, so that it cannot be scaled.
 */
export function locateByDeflation(
  problem: Problem,
  locate: (deflated: Problem) => Location,
  budget: Budget,
): Location | undefined {
  const powers = powersOf(problem);
  if (powers.exponents.every((e) => e === 1)) return undefined;
  const smaller = deflated(problem, powers);
  if (smaller.direction.some((r) => r > LIMITS.direction)) return undefined;
  const location = locate(smaller);
  const normals = location.sites.flatMap(({ sheets }) => sheets.map(({ normal }) => stretched(normal, powers)));
  if (normals.some((normal) => realSign(sumOfEntries(normal), budget) !== 1)) return undefined;
  checkPointCount(powers.exponents.reduce((count, e) => count * e, location.sites.length));
  const rootOf = (modulus: Algebraic): Algebraic => someRoot(modulus, powers.period, budget);
  if (!("modulus" in location)) {
    const sites = location.sites.flatMap((site) => sitesAbove(problem, powers, site, rootOf(site.modulus), budget));
    return { ...location, sites };
  }
  const modulus = rootOf(location.modulus);
  const sites = location.sites.flatMap((site) => sitesAbove(problem, powers, site, modulus, budget));
  return location.kind === "minimal"
    ? { ...location, sites, modulus, verdicts: location.verdicts.map(withoutZeros) }
    : { ...location, sites, modulus };
}

function powersOf({ fraction, direction }: Problem): Powers {
  const support = denominatorSupport(fraction);
  const exponents = direction.map((_, k) => support.reduce((common, a) => smallGcd(common, a[k]), 0));
  const period = exponents.reduce((least, e, k) => (least * e) / smallGcd(e, least * (direction[k] % e)), 1);
  return { exponents, period };
}

function deflated({ variables, direction, fraction }: Problem, { exponents, period }: Powers): Problem {
  const d = direction.length;
  return {
    variables,
    direction: direction.map((r, k) => (period * r) / exponents[k]),
    fraction: {
      scalar: Rational.ONE,
      numerator: Polynomial.constant(d, 1n),
      shift: direction.map(() => 0),
      factors: fraction.factors.map(({ polynomial, multiplicity }) => ({
        polynomial: polynomial.mapExponents(d, (a) => a.map((e, k) => e / exponents[k])),
        multiplicity,
      })),
    },
  };
}

const withoutZeros = (verdict: Verdict): Verdict =>
  verdict.kind === "touches" ? { ...verdict, zeros: { kind: "unlisted" } } : verdict;

const stretched = (normal: readonly Algebraic[], { exponents }: Powers): Algebraic[] =>
  normal.map((entry, k) => entry.mul(whole(exponents[k])));

function sitesAbove(problem: Problem, powers: Powers, site: Site, modulus: Algebraic, budget: Budget): Site[] {
  const { direction } = problem;
  const { exponents, period } = powers;
  const root = Point.of(exponents.map((e, k) => someRoot(site.point.coordinates[k], e, budget)));
  const base = rootIn(site.base, period, baseAt(root, direction).ball(PRECISION, budget), budget);
  const gradients = site.sheets.map(({ normal }) => stretched(normal, powers));
  const sums = gradients.map(sumOfEntries);
  const normals = gradients.map((gradient, j) => gradient.map((entry) => entry.div(sums[j])));
  const multipliers = site.multipliers.map((multiplier, j) => multiplier.mul(sums[j]).div(whole(period)));
  const generators = exponents.map((order, i) => ({
    order,
    turns: exponents.map((_, k) => Rational.of(Number(k === i), order)),
  }));
  const rotations = listRotations({ particular: direction.map(() => Rational.ZERO), generators, free: [] }, budget);
  const weights = orbitWeights(problem, rotations);
  return rotations.map((rotation, i) => {
    const point = rotated(root, rotation);
    const above = {
      point,
      sheets: site.sheets.map(({ factor }, j) => sheetOf(problem, factor, point, normals[j])),
      multipliers,
      base: base.rotate(phase(direction, rotation).neg().fractionalPart()),
      modulus,
      weight: site.weight * weights[i],
      rotation: { of: root, turns: rotation },
    };
    return withBranches(problem, above, budget);
  });
}
