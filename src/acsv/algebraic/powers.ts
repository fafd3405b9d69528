/**
 * Sums of rational functions times rational powers of polynomials. Such a term is analytic
 * wherever the reciprocal of the product of its polynomials is, so it has the same minimal and contributing points.
 */
import type { Algebraic } from "../../algebraic/algebraic.ts";
import type { Budget } from "../../core/budget.ts";
import { Polynomial } from "../../poly/polynomial.ts";
import { analyse, contributingPoint } from "../analysis.ts";
import type { Contribution } from "../contribution.ts";
import type { ContributingPoint, Expansion, ProofStep } from "../expansion.ts";
import type { Site } from "../local/site.ts";
import type { Settings } from "../problem.ts";
import { numeratorOnLattice, reduceSupport } from "../reduction/support.ts";
import { locateByCriticalPoints } from "../sites/critical-torus.ts";
import { Examiner } from "../sites/examiner.ts";
import { locateByGuess } from "../sites/locate.ts";
import { sumContributions } from "../summation.ts";
import { isBoundAlone } from "./cancellation.ts";
import { rationalise } from "./one-radical.ts";
import { PowerContribution, type PowerProblem } from "./power-contribution.ts";
import { asPowers, summandsOf } from "./power-terms.ts";
import { type AlgebraicProblem, type AlgebraicSeries, simplifyProblem } from "./series.ts";

/** What one term of the sum adds. */
interface Share {
  readonly contributions: readonly (readonly [Contribution, ContributingPoint["point"]])[];
  readonly horizons: readonly Algebraic[];
  readonly lines: readonly string[];
}

/** Terms that cancel for this many orders are likely to share a pole that the sum does not have. */
const VANISHING_ORDERS = 4;

/** Distinct factors cross transversely, all with positive multipliers, and the constant needs at most one Γ. */
function isPlain({ sheets, multipliers }: Site, { exponents }: PowerProblem): boolean {
  const factors = [...new Set(sheets.map(({ factor }) => factor))];
  return (
    sheets.length === multipliers.length &&
    sheets.length === factors.length &&
    factors.filter((j) => exponents[j]?.den > 2n).length <= 1
  );
}

function shareOfPowers(given: PowerProblem, settings: Settings, budget: Budget): Share | undefined {
  const problem = { ...given, fraction: { ...given.fraction, numerator: numeratorOnLattice(given) } };
  const { fraction, variables, exponents } = problem;
  const powers = exponents.map(
    (m, j) => `(${fraction.factors[j].polynomial.format(variables, "ascending")})^(${m.neg()})`,
  );
  const subject = `The term with ${powers.join("*")}`;
  const numerator = Polynomial.constant(variables.length, 1n);
  const support = reduceSupport(
    { ...problem, fraction: { ...fraction, numerator, shift: variables.map(() => 0) } },
    budget,
  );
  if (!support.problem || fraction.numerator.isZero())
    return { contributions: [], horizons: [], lines: [`${subject} misses the diagonal for all large n.`] };
  if (support.notes.length > 0) return undefined;
  const examiner = Examiner.of(problem, settings, budget);
  const location =
    locateByGuess(problem, examiner, settings, budget) ?? locateByCriticalPoints(problem, examiner, settings, budget);
  if (location.kind !== "minimal" || location.sites.length === 0) return undefined;
  if (!location.sites.every((site) => isPlain(site, problem))) return undefined;
  const line =
    `${subject} is proved to have no singularity inside the torus of its contributing points, at which the factors ` +
    "are smooth and cross transversely. Hankel's integral takes the place of the residue there.";
  const sites = location.sites.filter((site) => site.weight > 0);
  return {
    contributions: sites.map((site) => [
      new PowerContribution(problem, site, settings.engine, budget),
      contributingPoint(site, problem, variables).point,
    ]),
    horizons: [location.modulus],
    lines: [line],
  };
}

function shareOf(
  series: AlgebraicSeries,
  given: AlgebraicProblem,
  settings: Settings,
  budget: Budget,
): Share | undefined {
  const { variables, direction, formula } = given;
  const term = simplifyProblem({ series, variables, direction }, budget);
  if (term.direction.includes(0)) return undefined;
  if ("series" in term) {
    const problem = term.series && asPowers(term.series, { ...term, formula }, budget);
    return problem && shareOfPowers(problem, settings, budget);
  }
  const solved = analyse({ ...term, formula }, settings, budget).flatMap((s) => s.solved ?? []);
  return {
    contributions: solved.flatMap(({ contributions, problem }) =>
      contributions.map((c) => [c, contributingPoint(c.site, problem, term.variables).point] as const),
    ),
    horizons: solved.flatMap(({ horizon }) => horizon ?? []),
    lines: solved.length === 0 ? [] : ["A rational term is expanded at its own contributing points."],
  };
}

/** Undefined if the series is not such a sum, or a point is of another kind. It never makes an assumption. */
export function expandPowers(
  problem: AlgebraicProblem,
  orders: number,
  { engine }: Settings,
  budget: Budget,
): Expansion | undefined {
  const shares: Share[] = [];
  for (const series of summandsOf(problem, budget)) {
    const share = series && shareOf(series, problem, { minimality: "strict", engine }, budget);
    if (!share) return undefined;
    shares.push(share);
  }
  const points = new Map(shares.flatMap(({ contributions }) => contributions));
  const whole = { contributions: [...points.keys()], horizons: shares.flatMap(({ horizons }) => horizons) };
  const { terms, error, leaders } = sumContributions(whole, orders, VANISHING_ORDERS, budget);
  const step: ProofStep = {
    title: "Powers",
    lines: [
      "The function is a sum of rational functions times powers, so no embedding is needed.",
      ...shares.flatMap(({ lines }) => lines),
    ],
  };
  return {
    terms,
    error,
    points: [...points].flatMap(([c, point]) => (leaders.includes(c) ? { point, factors: [], multipliers: [] } : [])),
    assumptions: [],
    explain: () => [step],
  };
}

/**
 * The same, after the root is cleared from the denominator. A bound alone may be due to a pole that F does not have.
 */
export function expandRationalised(
  problem: AlgebraicProblem,
  orders: number,
  settings: Settings,
  budget: Budget,
): Expansion | undefined {
  const formula = problem.formula && rationalise(problem.formula, problem.variables, budget);
  const expansion = formula && expandPowers({ ...problem, formula }, orders, settings, budget);
  return expansion && !isBoundAlone(expansion) ? expansion : undefined;
}
