/** The critical points of all flats, found exactly, at which no multiplier is negative. */
import { Algebraic } from "../../algebraic/algebraic.ts";
import { Point } from "../../algebraic/point.ts";
import type { Budget } from "../../core/budget.ts";
import { subsets } from "../../core/subsets.ts";
import { flatCriticalPoints } from "../../geometry/critical-points.ts";
import type { Solutions } from "../../geometry/torus.ts";
import type { Engine } from "../../ideal/engine.ts";
import type { Polynomial } from "../../poly/polynomial.ts";
import { toUnivariate } from "../../poly/univariate.ts";
import { realSign, type Vector } from "../local/normal-cone.ts";
import type { Sheet } from "../local/site.ts";
import type { Problem } from "../problem.ts";
import { criticalNormals, euler, multipliersOf, sheetOf, vanishingFactors } from "./sheets.ts";

/** A point at which the direction is a positive combination of the normals of some sheets, if those are real. */
export interface FlatPoint {
  readonly point: Point;
  readonly support: readonly Sheet[];
  readonly multipliers: Vector;
  /** The indices of all factors that vanish there. */
  readonly factors: readonly number[];
}

/** A family of critical points of positive dimension. */
export interface Family {
  readonly ideal: readonly Polynomial[];
  /** Factors that vanish on it. */
  readonly factors: readonly number[];
}

/** Each point is listed once. Only flats of at least `smallest` factors are searched. */
export function findFlatPoints(
  problem: Problem,
  smallest: number,
  engine: Engine,
  budget: Budget,
): { points: FlatPoint[]; families: Family[] } {
  budget.enter("solving for the critical points");
  const { direction } = problem;
  const polynomials = problem.fraction.factors.map((factor) => factor.polynomial);
  const variables = polynomials.map((H) => H.variables());
  const points: FlatPoint[] = [];
  const families: Family[] = [];
  for (let size = smallest; size <= Math.min(direction.length, polynomials.length); size++) {
    for (const flat of subsets(polynomials.length, size)) {
      budget.spend(10 * size);
      if (new Set(flat.flatMap((j) => variables[j])).size < direction.length) continue;
      const equations = flat.map((j) => polynomials[j]);
      const solutions =
        direction.length === 1
          ? rootsAsPoints(equations[0], budget)
          : flatCriticalPoints(equations, direction, engine, budget);
      families.push(...solutions.infinite.map((ideal) => ({ ideal, factors: flat })));
      for (const point of solutions.points) {
        const found = flatPoint(problem, flat, point, budget);
        const isSame = (other: FlatPoint): boolean =>
          `${other.factors}` === `${found?.factors}` && other.point.equals(point, budget);
        if (found && (found.support.length === found.factors.length || !points.some(isSame))) points.push(found);
      }
    }
  }
  return { points, families };
}

const rootsAsPoints = (H: Polynomial, budget: Budget): Solutions => ({
  points: Algebraic.rootsOfIrreducible(toUnivariate(H, 0), budget).map((root) => Point.of([root])),
  infinite: [],
});

function flatPoint(problem: Problem, flat: readonly number[], point: Point, budget: Budget): FlatPoint | undefined {
  const polynomials = flat.map((j) => problem.fraction.factors[j].polynomial);
  if (flat.length > 1 && polynomials.some((H) => point.evaluate(euler(H)).isZero(budget))) return undefined;
  const normals = criticalNormals(polynomials, point, problem);
  const multipliers = multipliersOf(normals, problem, budget);
  const signs = multipliers.map((multiplier) => realSign(multiplier, budget));
  if (signs.some((sign) => sign !== 0 && sign !== 1)) return undefined;
  const isPositive = (_: unknown, i: number): boolean => signs[i] === 1;
  return {
    point,
    support: flat.map((j, i) => sheetOf(problem, j, point, normals[i])).filter(isPositive),
    multipliers: multipliers.filter(isPositive),
    // Distinct irreducible polynomials in one variable share no root.
    factors: problem.direction.length === 1 ? flat : vanishingFactors(problem, point, flat, budget),
  };
}

/** The support, and then the other factors, which must be smooth at the point. */
export function allSheets(problem: Problem, { point, support, factors }: FlatPoint): Sheet[] {
  const others = factors.filter((j) => !support.some((sheet) => sheet.factor === j));
  return [...support, ...others.map((j) => sheetOf(problem, j, point))];
}
