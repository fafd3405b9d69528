/**
 * The expansion at critical points that the user vouches for. Each is verified to be critical, but not to contribute.
 * Away from minimal points the Cauchy integral is a sum of local integrals with integer weights, which depend on the
 * topology of the variety and absorb the sign of a square root (Baryshnikov, Melczer and Pemantle 2024, on lacunas).
 * A weight is 1 unless exact coefficients show another, and it is part of the assumption.
 */
import { Algebraic } from "../algebraic/algebraic.ts";
import { describePoint } from "../algebraic/describe.ts";
import type { Point } from "../algebraic/point.ts";
import { Rational } from "../arith/rational.ts";
import type { Budget } from "../core/budget.ts";
import { LIMITS } from "../core/limits.ts";
import { contributingPoint } from "./analysis.ts";
import { affordableSequence } from "./check.ts";
import { diagonalSequence } from "./coefficients.ts";
import type { Contribution } from "./contribution.ts";
import { type Expansion, type ProofStep, Refusal, type Term } from "./expansion.ts";
import { directionVector, spanOf } from "./local/normal-cone.ts";
import type { Site } from "./local/site.ts";
import { SiteContribution } from "./local/site-contribution.ts";
import type { Problem, Settings } from "./problem.ts";
import { branchSite, isSingular } from "./sites/local-branches.ts";
import { baseAt, euler, vanishingFactors } from "./sites/sheets.ts";
import { type Sum, sumContributions } from "./summation.ts";
import { fitWeights } from "./weights.ts";

/** The orders with which a contribution is compared to exact coefficients. */
const FITTED_ORDERS = 3;

/** A point and its complex conjugate, which contribute together to a real sequence; or one real point. */
interface Pair {
  readonly sites: readonly Site[];
  readonly contributions: readonly Contribution[];
}

export function expandAtPoints(
  problem: Problem,
  named: readonly Point[],
  orders: number,
  settings: Settings,
  budget: Budget,
): Expansion {
  budget.enter("expanding at the named points");
  const isRepeat = (point: Point, i: number): boolean =>
    named.slice(0, i).some((other) => other.equals(point, budget) || other.conjugate().equals(point, budget));
  const pairs = named
    .filter((point, i) => !isRepeat(point, i))
    .map((point) => pairAt(problem, point, settings, budget));
  const sum = (contributions: readonly Contribution[], depth: number): Sum => {
    const horizons = contributions.map(({ modulus }) => modulus);
    return sumContributions({ contributions, horizons }, depth, LIMITS.vanishingOrders, budget);
  };
  const columns = pairs.map((pair) => realTerms(pair, sum(pair.contributions, FITTED_ORDERS).terms, budget));
  const exact = affordableSequence((last, inner) => diagonalSequence(problem, last, inner), budget);
  const fitted = fitWeights(columns, exact, budget);
  const weights = fitted ?? pairs.map(() => 1);
  const weighted = pairs.flatMap(({ contributions }, i) => {
    const weight = Algebraic.rational(Rational.of(weights[i]));
    return weights[i] === 0 ? [] : contributions.map((one) => imageOf(one, one.base, (c) => c.mul(weight)));
  });
  const { terms, error } = sum(weighted, orders);
  return {
    terms,
    error,
    points: pairs.flatMap(({ sites }) => sites.map((site) => contributingPoint(site, problem, problem.variables))),
    assumptions: ["contributing-points"],
    fit: {
      weights: pairs.flatMap(({ sites }, i) => sites.map(() => weights[i])),
      last: Math.max(0, exact.length - 1),
      agrees: fitted !== undefined,
    },
    explain: () => STEPS,
  };
}

const STEPS: readonly ProofStep[] = [
  {
    title: "Named points",
    lines: [
      "Each point is a zero of the denominator, and the direction lies in the cone of the normals there. Both are checked exactly.",
      "Each gives the local formula, with the principal square roots of the pivots of its Hessian, times an integer weight.",
      "That these points contribute with these weights, and that no other does, is assumed.",
    ],
  },
];

function refusal(point: Point, reason: string, finding: string, budget: Budget): Refusal {
  return new Refusal(reason, `The point ${describePoint(point, budget)} ${finding}.`, { points: [point] });
}

/** The contribution with a base of the same modulus, and with the image of each coefficient. */
function imageOf(contribution: Contribution, base: Algebraic, image: (c: Algebraic) => Algebraic): Contribution {
  return {
    base,
    modulus: contribution.modulus,
    extent: (budget) => contribution.extent(budget),
    parts: (floor, budget) =>
      contribution.parts(floor, budget).map((part) => ({ ...part, coefficient: image(part.coefficient) })),
  };
}

function pairAt(problem: Problem, point: Point, settings: Settings, budget: Budget): Pair {
  // Asking of every coordinate marks the real ones, whose balls then stay off the cut of the square root.
  const isReal = point.coordinates.map((z) => z.isReal(budget)).every(Boolean);
  const site = siteAt(problem, point, budget);
  const own = new SiteContribution(problem, site, settings.engine);
  if (isReal) return { sites: [site], contributions: [own] };
  const mirrored = imageOf(own, own.base.conjugate(), (coefficient) => coefficient.conjugate());
  return { sites: [site, { ...site, point: site.point.conjugate() }], contributions: [own, mirrored] };
}

function siteAt(problem: Problem, point: Point, budget: Budget): Site {
  const notCritical = (finding: string): Refusal => refusal(point, "not-a-critical-point", finding, budget);
  if (point.coordinates.some((z) => z.isZero(budget))) throw notCritical("has a coordinate 0");
  const factors = vanishingFactors(problem, point, [], budget);
  if (factors.length === 0) throw notCritical("is not a zero of the denominator");
  const smooth = factors
    .map((j) => problem.fraction.factors[j].polynomial)
    .filter((H) => !isSingular(H, point, budget));
  const gradients = smooth.map((H) => problem.direction.map((_, k) => point.evaluate(H.logDerivative(k))));
  const span = smooth.length < factors.length ? undefined : spanOf(gradients, [...problem.direction.keys()], budget);
  if (span?.with(directionVector(problem), budget)) throw notCritical("is not critical in this direction");
  const hasNormals = smooth.every((H) => !point.evaluate(euler(H)).isZero(budget));
  const placed = hasNormals ? branchSite(problem, { point, factors }, budget) : undefined;
  const isReal = (value: Algebraic): boolean => value.isReal(budget);
  if (!placed?.sheets.every(({ normal }) => normal.every(isReal))) {
    const finding = "does not have real normals whose cone holds the direction, as the local formula needs";
    throw refusal(point, "not-a-contributing-point", finding, budget);
  }
  const base = baseAt(point, problem.direction);
  return { ...placed, base, modulus: base.abs(), weight: 1 };
}

function realTerms({ sites }: Pair, terms: readonly Term[], budget: Budget): readonly Term[] {
  const parts = sites.length === 1 ? terms.flatMap(({ constant }) => constant) : [];
  if (parts.every(({ coefficient }) => coefficient.isReal(budget))) return terms;
  const finding = "is real but its term is imaginary, so it cannot contribute to a real sequence";
  throw refusal(sites[0].point, "not-a-contributing-point", finding, budget);
}
