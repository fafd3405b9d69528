/**
 * An irreducible factor that crosses itself, or that splits over an extension of Q. Its branches are lifted from their
 * tangent planes degree by degree (Hensel), over the field that holds those planes.
 */
import { describePoint } from "../../algebraic/describe.ts";
import { Point } from "../../algebraic/point.ts";
import { product } from "../../arith/field.ts";
import type { Budget } from "../../core/budget.ts";
import type { CriticalPoint } from "../../geometry/critical-points.ts";
import { MonomialIndex } from "../../poly/monomial-index.ts";
import type { Polynomial } from "../../poly/polynomial.ts";
import { type Series, SeriesRing } from "../../poly/series.ts";
import { Refusal } from "../expansion.ts";
import { cofactors, type Germ, taylorSeries } from "../local/germ.ts";
import { coneSupports, exactVector, type Span, spanOf } from "../local/normal-cone.ts";
import type { Sheet, Site } from "../local/site.ts";
import type { Problem } from "../problem.ts";
import { multipliersOf, sheetOf } from "./sheets.ts";
import { type Cone, splitCone, splitsIntoBranches, tangentPlanes } from "./tangent-cone.ts";

export type Zero = Pick<CriticalPoint, "point" | "factors">;
/** A site before its growth rate and its symmetries are known. */
export type Placed = Omit<Site, "base" | "modulus" | "weight">;

/** For each branch and each earlier one, two variables in which their tangent planes are independent. */
type PairPivots = readonly (readonly (readonly number[])[])[];

const GEOMETRIES = {
  tangent: ["tangent-sheets", "a cusp or tangent branches"],
  cone: ["cone-point", "a cone point"],
  pinch: ["cone-point", "a pinch point"],
} as const;

export const isSingular = (H: Polynomial, point: Point, budget: Budget): boolean =>
  H.variables().every((k) => point.evaluate(H.logDerivative(k)).isZero(budget));

/** The sheets of the given factors at a minimal point, and that point with the further coordinates that they need. */
function sheetsWithBranches(
  problem: Problem,
  original: Point,
  factors: readonly number[],
  budget: Budget,
): { point: Point; sheets: Sheet[] } {
  const d = problem.direction.length;
  let point = original;
  const sheets = factors.flatMap((factor) => {
    const H = problem.fraction.factors[factor].polynomial;
    if (!isSingular(H, original, budget)) return [sheetOf(problem, factor, original)];
    const split = splitCone(H, original, budget);
    if (typeof split === "string") throw refusal(split, H, problem, original, budget);
    const { cone, roots } = split;
    const start = point.coordinates.length;
    point = Point.of([...point.coordinates, ...roots]);
    const rootsIn = <T>(w: readonly T[]): T[] => w.slice(start, start + roots.length);
    const entries = point.deriveAll(d * roots.length, (field, w, inner) =>
      tangentPlanes(field, cone, w, rootsIn(w), inner).normals.flat(),
    );
    const normals = roots.map((_, i) => entries.slice(i * d, (i + 1) * d));
    if (!splitsIntoBranches(H, original, normals, budget)) throw refusal("pinch", H, problem, original, budget);
    const columns = [...problem.direction.keys()];
    const pivots = normals.map((v, i) =>
      normals.slice(0, i).map((other) => (spanOf([v, other], columns, budget) as Span).pivots),
    );
    return normals.map((normal, i) => {
      const germ: Germ = (ring, w) => liftBranches(ring, cone, w, rootsIn(w), pivots)[i];
      return { factor, germ, normal };
    });
  });
  return { point, sheets };
}

/** Undefined unless the direction lies in the cone of the normals at the zero. */
export function branchSite(problem: Problem, zero: Zero, budget: Budget): Placed | undefined {
  const { point, sheets } = sheetsWithBranches(problem, zero.point, zero.factors, budget);
  const normals = sheets.map((sheet) => sheet.normal);
  const [support] = coneSupports(normals, exactVector(problem.direction), budget);
  if (!support) return undefined;
  return {
    point,
    sheets: [...support.map((j) => sheets[j]), ...sheets.filter((_, j) => !support.includes(j))],
    multipliers: multipliersOf(
      support.map((j) => normals[j]),
      problem,
      budget,
    ),
  };
}

/** A site that was carried over from another problem, with the germs of any local branches lifted anew. */
export function withBranches(problem: Problem, site: Site, budget: Budget): Site {
  const factors = [...new Set(site.sheets.map(({ factor }) => factor))];
  if (factors.length === site.sheets.length) return site;
  return { ...site, ...branchSite(problem, { point: site.point, factors }, budget) };
}

function refusal(
  kind: keyof typeof GEOMETRIES,
  H: Polynomial,
  { variables }: Problem,
  point: Point,
  budget: Budget,
): Refusal {
  const [reason, geometry] = GEOMETRIES[kind];
  const message =
    `The factor ${H.format(variables, "ascending")} has ${geometry} at the minimal critical point ` +
    `${describePoint(point, budget)}, so it is not a union of transverse sheets there.`;
  return new Refusal(reason, message, { points: [point] });
}

function liftBranches<T>(
  given: SeriesRing<T>,
  cone: Cone,
  w: readonly T[],
  roots: readonly T[],
  pivots: PairPivots,
): Series<T>[] {
  const { field, budget } = given;
  const top = given.degree + cone.order - 1;
  const ring = new SeriesRing(field, new MonomialIndex(cone.polynomial.arity, top, [], budget), top, budget);
  const { scale, normals } = tangentPlanes(field, cone, w, roots, budget);
  const target = ring.scale(taylorSeries(ring, cone.polynomial, w), field.div(field.one, scale));
  const planes = normals.map((normal): Series<T> => [undefined, ...normal]);
  let branches = planes;
  for (let degree = cone.order + 1; degree <= top; degree++) {
    const working = ring.truncated(degree);
    const defect = working.from(working.sub(target, product(working, branches)), degree);
    const corrections = distribute(working, defect, planes, pivots);
    branches = branches.map((branch, i) => given.add(branch, corrections[i]));
  }
  return branches.with(0, given.scale(branches[0], scale));
}

/** Forms δ_i with defect = Σ δ_i · (the product of the other planes). */
function distribute<T>(
  ring: SeriesRing<T>,
  defect: Series<T>,
  planes: readonly Series<T>[],
  pivots: PairPivots,
): Series<T>[] {
  const last = planes.length - 1;
  if (last === 0) return [defect];
  // Throughout, defect = multiple · planes[last] + rest · (the planes passed so far).
  let [multiple, rest, passed] = [ring.zero, defect, ring.one];
  for (let j = 0; j < last; j++) {
    const [a, b] = cofactors(ring, rest, [planes[last], planes[j]], pivots[last][j]);
    [multiple, rest, passed] = [ring.add(multiple, ring.mul(a, passed)), b, ring.mul(passed, planes[j])];
  }
  return [...distribute(ring, multiple, planes.slice(0, last), pivots), rest];
}
