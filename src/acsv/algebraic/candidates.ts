/**
 * Singularity analysis of a real algebraic series in one variable (Flajolet and Sedgewick 2009, section VII.7). The
 * candidates for its singularities are visited by rising modulus, up to the first branch point.
 */
import { Algebraic } from "../../algebraic/algebraic.ts";
import { describeNumber } from "../../algebraic/describe.ts";
import { Point } from "../../algebraic/point.ts";
import type { Budget } from "../../core/budget.ts";
import { LIMITS } from "../../core/limits.ts";
import type { Polynomial } from "../../poly/polynomial.ts";
import { equals, toUnivariate } from "../../poly/univariate.ts";
import { factorUnivariate } from "../../poly/univariate-factor.ts";
import type { Contribution } from "../contribution.ts";
import type { Expansion, ProofStep } from "../expansion.ts";
import { sumContributions } from "../summation.ts";
import { mirrored, type Sampling, SingularContribution, type SingularPart } from "./transfer.ts";

export interface Search {
  /** Distinct, not zero, and closed under conjugation. */
  readonly candidates: readonly Algebraic[];
  /**
   * Parts whose sum differs from the series by an analytic function near ρ. Every smaller candidate was a pole at most.
   */
  readonly examine: (rho: Algebraic) => readonly SingularPart[];
  readonly sampling: Sampling;
  readonly variable: string;
  /** How the candidates are examined, in sentences. */
  readonly method: string;
}

/** A candidate on or above the real axis, and what it adds to the sequence. */
interface Visit {
  readonly point: Algebraic;
  readonly isReal: boolean;
  readonly contributions: readonly SingularContribution[];
}

/** The distinct roots other than 0 of polynomials in their first variable. */
export function rootsOfAll(polynomials: readonly Polynomial[], budget: Budget): Algebraic[] {
  return polynomials
    .flatMap((p) => factorUnivariate(toUnivariate(p.withoutMonomial(), 0), budget).map(({ polynomial }) => polynomial))
    .filter((p, i, all) => all.findIndex((q) => equals(p, q)) === i)
    .flatMap((p) => Algebraic.rootsOf(p, budget));
}

const isBranchPoint = ({ contributions }: Pick<Visit, "contributions">): boolean =>
  contributions.some((contribution) => !contribution.extent().polynomial);

/** Without a branch point the series is rational, and all its poles are visited. */
function visitCandidates({ candidates, examine, sampling }: Search, budget: Budget): Visit[] {
  const size = (root: Algebraic): number => root.ball(64, budget).log2();
  let open = candidates
    .filter((root) => root.isReal(budget) || root.imaginaryPart().sign(budget) > 0)
    .sort((a, b) => size(a) - size(b));
  const visits: Visit[] = [];
  while (open.length > 0 && !visits.some(isBranchPoint)) {
    const nearest = open.reduce((a, b) => (b.compareModulus(a, budget) < 0 ? b : a));
    const level = open.filter((root) => root.compareModulus(nearest, budget) === 0);
    open = open.filter((root) => !level.includes(root));
    const modulus = (level.find((root) => root.isReal(budget)) ?? nearest).abs().pow(-sampling.step);
    for (const point of level) {
      const contributions = SingularContribution.allAt(point, modulus, examine(point), sampling);
      visits.push({ point, isReal: point.isReal(budget), contributions });
    }
  }
  return visits;
}

function explainVisits(visits: readonly Visit[], { variable, method }: Search, budget: Budget): ProofStep[] {
  const lines = visits.map(({ point, isReal, contributions }) => {
    const place = `At ρ = ${describeNumber(point, budget)}${isReal ? "" : " and its conjugate"}`;
    if (contributions.length === 0) return `${place}, the series is analytic.`;
    const [lowest] = contributions.map(({ exponent }) => exponent).sort((a, b) => a.compare(b));
    const kind = isBranchPoint({ contributions }) ? "it has a Puiseux expansion" : "it is meromorphic";
    return `${place}, ${kind}, with no singular power below (1 - ${variable}/ρ)^(${lowest}).`;
  });
  const transfer =
    "No other singularity is as near to the origin, so the Puiseux expansions transfer term by term to the " +
    "coefficients (Flajolet and Odlyzko 1990).";
  return [
    { title: "Singularities", lines: [method, ...lines] },
    { title: "Transfer", lines: [transfer] },
  ];
}

export function expandAtCandidates(search: Search, orders: number, budget: Budget): Expansion {
  const visits = visitCandidates(search, budget);
  const sites = visits.flatMap(({ point, isReal, contributions }) => {
    const own: { point: Algebraic; contributions: readonly Contribution[] } = { point, contributions };
    return isReal ? [own] : [own, { point: point.conjugate(), contributions: mirrored(contributions) }];
  });
  budget.enter("expanding at the singularities");
  const whole = { contributions: sites.flatMap(({ contributions }) => contributions), horizons: [] };
  const { terms, error, leaders } = sumContributions(whole, orders, LIMITS.vanishingOrders, budget);
  const points = sites
    .filter(({ contributions }) => contributions.some((contribution) => leaders.includes(contribution)))
    .map(({ point }) => ({ point: Point.of([point]), factors: [], multipliers: [] }));
  return { terms, error, points, assumptions: [], explain: (inner) => explainVisits(visits, search, inner) };
}
