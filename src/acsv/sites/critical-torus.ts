/**
 * The complete route: solve for the critical points exactly, and test each that could contribute for minimality.
 * The flats give every contributing point at which the factors are smooth. A stratification is computed only if a
 * factor may be singular on the torus, or if the flats give no minimal point.
 */
import type { Point } from "../../algebraic/point.ts";
import type { Budget } from "../../core/budget.ts";
import { findCriticalPoints } from "../../geometry/critical-points.ts";
import { Refusal } from "../expansion.ts";
import type { Site } from "../local/site.ts";
import type { Verdict } from "../minimality/verdict.ts";
import type { Problem, Settings } from "../problem.ts";
import { isMinimalByAssumption } from "./assumption.ts";
import type { Examiner } from "./examiner.ts";
import { describeFamily, excludeFamilies } from "./families.ts";
import { allSheets, type Family, findFlatPoints } from "./flat-points.ts";
import { branchSite, isSingular, type Placed, type Zero } from "./local-branches.ts";
import type { MinimalLocation } from "./location.ts";
import { baseAt } from "./sheets.ts";

/** Critical points, isolated and in families. */
interface Critical {
  readonly points: readonly Zero[];
  readonly families: readonly Family[];
}

const onSameTorus = (a: Point, b: Point, budget: Budget): boolean => {
  const moduli = [a, b].map((point) => point.balls(128, budget).map((z) => z.abs()));
  if (moduli[0].some((modulus, k) => modulus.isApartFrom(moduli[1][k]))) return false;
  return a === b || a.coordinates.every((z, k) => z.compareModulus(b.coordinates[k], budget) === 0);
};

/** The verdicts on a torus that is minimal, by proof or by the assumption. `zeros` may lie anywhere. */
export function minimalityOf(
  problem: Problem,
  witness: Point,
  zeros: readonly Zero[],
  examiner: Examiner,
  settings: Settings,
  budget: Budget,
): Verdict[] | undefined {
  if (examiner.refutes(witness, budget)) return undefined;
  const near = zeros.filter(({ point }) => onSameTorus(point, witness, budget));
  const zerosOf = (j: number): Point[] => near.filter(({ factors }) => factors.includes(j)).map(({ point }) => point);
  const verdicts = examiner.verdicts(witness, zerosOf, budget);
  const undecided = examiner.shapes.filter((_, j) => verdicts?.[j].kind === "unknown");
  return undecided.length === 0 || isMinimalByAssumption(problem, undecided, witness, settings, budget)
    ? verdicts
    : undefined;
}

/** The contributing points of a minimal torus, or else the critical points that were tried. */
export function locateByCriticalPoints(
  problem: Problem,
  examiner: Examiner,
  settings: Settings,
  budget: Budget,
): MinimalLocation | { readonly kind: "none"; readonly tried: readonly Point[] } {
  const { engine } = settings;
  const flats = findFlatPoints(problem, 1, engine, budget);
  const height = ({ point }: Zero): number => baseAt(point, problem.direction).enclose(128, budget).log2();
  const rising = <Z extends Zero>(zeros: readonly Z[]): Z[] => zeros.toSorted((a, b) => height(a) - height(b));
  let strata: Critical | undefined;
  const singular = (): Critical => {
    strata ??= findSingularPoints(problem, examiner, settings, budget);
    return strata;
  };

  const onTorusOf = ({ point: witness }: Zero): MinimalLocation | undefined => {
    const verdicts = minimalityOf(
      problem,
      witness,
      [...flats.points, ...(strata?.points ?? [])],
      examiner,
      settings,
      budget,
    );
    if (!verdicts) return undefined;
    const isSmooth = verdicts.every((v) => v.kind === "clear" || (v.kind === "touches" && v.zeros.kind !== "unlisted"));
    const extra = isSmooth ? { points: [], families: [] } : singular();
    const modulus = baseAt(witness, problem.direction).abs();
    const here = ({ point }: Zero): boolean => onSameTorus(point, witness, budget);
    const rough = extra.points.filter(here);
    const smooth = flats.points.filter(
      (found) => here(found) && !rough.some(({ point }) => point.equals(found.point, budget)),
    );
    const placed: Placed[] = [
      ...smooth.map((found) => ({
        point: found.point,
        multipliers: found.multipliers,
        sheets: allSheets(problem, found),
      })),
      ...withGrowthBound(modulus, () => rough.flatMap((zero) => branchSite(problem, zero, budget) ?? [])),
    ];
    if (placed.length === 0) return undefined;
    excludeFamilies(problem, [...flats.families, ...extra.families], verdicts, modulus, engine, budget);
    const sites = placed.map((site) => ({ ...site, base: baseAt(site.point, problem.direction), modulus, weight: 1 }));
    const assumptions = verdicts.some(({ kind }) => kind === "unknown") ? (["combinatorial"] as const) : [];
    return { kind: "minimal", sites, modulus, verdicts, assumptions };
  };

  for (const candidates of [() => flats.points, () => singular().points]) {
    for (const candidate of rising<Zero>(candidates())) {
      const location = onTorusOf(candidate);
      if (location) return location;
    }
  }
  const [family] = [...flats.families, ...singular().families];
  if (family) {
    throw new Refusal(
      "infinitely-many-points",
      `No isolated critical point is both minimal and contributing, and there are infinitely many others: ${describeFamily(family, problem)}.`,
    );
  }
  return { kind: "none", tried: [...flats.points, ...singular().points].map(({ point }) => point) };
}

function withGrowthBound<T>(growthBound: Site["modulus"], task: () => T): T {
  try {
    return task();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new Refusal(error.reason, error.message, { ...error.findings, growthBound });
  }
}

/** The critical points at which a factor is singular. Only a general factor can be so at a minimal point. */
function findSingularPoints(
  { fraction, direction }: Problem,
  { shapes }: Examiner,
  { engine }: Settings,
  budget: Budget,
): Critical {
  if (shapes.every(({ kind }) => kind !== "general")) return { points: [], families: [] };
  const polynomials = fraction.factors.map((factor) => factor.polynomial);
  const { points, infinite } = findCriticalPoints(polynomials, direction, engine, budget);
  return {
    points: points.filter(({ point, factors }) => factors.some((j) => isSingular(polynomials[j], point, budget))),
    families: infinite.map((ideal) => ({ ideal, factors: [] })),
  };
}
