/** The main job: the asymptotics of a diagonal of a rational function. docs/method.md describes the proof. */
import type { Budget } from "../core/budget.ts";
import { LIMITS } from "../core/limits.ts";
import { analyse, contributingPoint, type Summand, simplify } from "./analysis.ts";
import type { Expansion } from "./expansion.ts";
import { explainProof } from "./explanation.ts";
import type { Problem, Settings } from "./problem.ts";
import { isEmptyClass } from "./reduction/empty-classes.ts";
import { checkAssumedAnswer } from "./sites/assumption.ts";
import { type Sum, sumContributions } from "./summation.ts";

/** After this many vanishing orders, a reason why all of them might vanish is sought. */
const SUSPICIOUS_ORDERS = 3;

export function expandDiagonal(problem: Problem, orders: number, settings: Settings, budget: Budget): Expansion {
  const { summands, sum } = sumOfSummands(analyse(problem, settings, budget), orders, settings, budget);
  const solved = summands.flatMap((summand) => summand.solved ?? []);
  const assumptions = [...new Set(solved.flatMap(({ location }) => location.assumptions))];
  if (assumptions.length > 0 && settings.minimality === "prove") checkAssumedAnswer(problem, sum.terms, budget);
  const moduli = new Set(sum.leaders.map((leader) => leader.modulus));
  const finite = summands.flatMap((summand) => (summand.atInfinity ? [] : (summand.solved ?? [])));
  const points = finite.flatMap((part) =>
    part.location.sites
      .filter((site) => moduli.has(site.modulus))
      .map((site) => contributingPoint(site, part.problem, problem.variables)),
  );
  // An expansion is unique, so where the sequence is zero on a progression, each of its orders is too.
  const cancelsAt = (n: bigint): boolean => solved.every((part) => isEmptyClass(part.problem, n));
  return {
    terms: sum.terms.map(({ constant, base, power }) => ({ constant, base, power, cancelsAt })),
    error: sum.error,
    points,
    assumptions,
    explain: (inner) => explainProof(summands, sum, inner),
  };
}

/** Where no term is found, the numerator may cancel the poles that seemed to matter. */
function sumOfSummands(
  summands: readonly Summand[],
  orders: number,
  settings: Settings,
  budget: Budget,
  settled: readonly Summand[] = [],
): { summands: readonly Summand[]; sum: Sum } {
  const all = [...settled, ...summands];
  const solved = all.flatMap((summand) => summand.solved ?? []);
  const whole = {
    contributions: solved.flatMap((part) => part.contributions),
    horizons: solved.flatMap((part) => part.horizon ?? []),
  };
  budget.enter("expanding at the contributing points");
  const sum = sumContributions(whole, orders, summands.length > 0 ? SUSPICIOUS_ORDERS : LIMITS.vanishingOrders, budget);
  if (sum.terms.length > 0 || !sum.error || summands.length === 0) return { summands: all, sum };
  const simpler = summands.map(({ solved: part, ...trail }) => {
    if (!part) return undefined;
    const sites =
      part.location.kind === "minimal"
        ? part.location.sites
        : part.contributions.filter((c) => sum.leaders.includes(c)).map((c) => c.site);
    const crossings = sites.map(({ sheets }) =>
      [...new Set(sheets.map((sheet) => sheet.factor))].sort((a, b) => a - b),
    );
    return simplify(part.problem, crossings, trail, settings, budget);
  });
  const kept = summands.filter((_, i) => !simpler[i]);
  return sumOfSummands(
    simpler.flatMap((parts) => parts ?? []),
    orders,
    settings,
    budget,
    [...settled, ...kept],
  );
}
