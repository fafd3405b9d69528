/**
 * The critical points of z^r on the strata of the zeros of a denominator: the points of the torus where r lies in the
 * span of the logarithmic gradients of the stratum's equations (Melczer 2021, chapter 9).
 */
import type { Point } from "../algebraic/point.ts";
import type { Budget } from "../core/budget.ts";
import { subsets } from "../core/subsets.ts";
import type { Engine } from "../ideal/engine.ts";
import { Ideal } from "../ideal/ideal.ts";
import { minimalPrimes } from "../ideal/minimal-primes.ts";
import type { Polynomial } from "../poly/polynomial.ts";
import { type Flats, findFlats } from "./flats.ts";
import { logJacobian, minors, minorTable } from "./minors.ts";
import { liesIn, type Stratum } from "./stratum.ts";
import { coordinateHyperplanes, pointsOf, type Solutions, solveOnTorus } from "./torus.ts";
import { whitneyStrata } from "./whitney.ts";

export interface CriticalPoint {
  readonly point: Point;
  /** The indices of the factors that vanish there. */
  readonly factors: readonly number[];
  /** Near the point, the stratum is the zero set of the generators. */
  readonly stratum: { readonly dimension: number; readonly generators: readonly Polynomial[] };
}

export interface CriticalSet {
  /** The isolated critical points, each once. */
  readonly points: CriticalPoint[];
  /** The prime ideals of the families of positive dimension. */
  readonly infinite: Polynomial[][];
}

/** The variable, among those with r_k ≠ 0, in which the equations have the fewest terms. */
function pivotColumn(gradients: readonly (readonly Polynomial[])[], r: readonly number[]): number {
  const sizes = r.map((entry, k) => (entry === 0 ? Infinity : gradients.reduce((n, v) => n + v[k].terms.length, 0)));
  return sizes.indexOf(Math.min(...sizes));
}

/** Where the logarithmic gradients have the given rank, these vanish just if r is in their span. */
function criticalEquations(
  equations: readonly Polynomial[],
  rank: number,
  r: readonly number[],
  budget: Budget,
): Polynomial[] {
  const gradients = logJacobian(equations);
  const k = pivotColumn(gradients, r);
  const moduloDirection = gradients.map((v) =>
    v.map((entry, i) => entry.scale(BigInt(r[k])).sub(v[k].scale(BigInt(r[i])))).toSpliced(k, 1),
  );
  return [...equations, ...minors(moduloDirection, rank, r.length, budget)];
}

/** The critical points at which just the `vanishing` factors vanish, with independent logarithmic gradients. */
function solveOnFlat(
  vanishing: readonly Polynomial[],
  others: readonly Polynomial[],
  r: readonly number[],
  engine: Engine,
  budget: Budget,
): Solutions {
  const gradients = logJacobian(vanishing);
  const k = pivotColumn(gradients, r);
  const rows = vanishing.map((_, j) => j);
  const minor = minorTable(gradients, r.length, budget);
  // If r is in the span then column k is not zero, so some largest non-zero minor uses it.
  const largestMinors: Polynomial[] = [];
  for (const columns of subsets(r.length, rows.length)) {
    budget.spend(rows.length);
    const value = columns.includes(k) ? minor(rows, columns) : undefined;
    if (value && !value.isZero()) largestMinors.push(value);
  }
  const system = criticalEquations(vanishing, rows.length, r, budget);
  return solveOnTorus(system, [largestMinors, ...others.map((H) => [H])], r.length, engine, budget);
}

/** The points of the torus where all these factors vanish, with independent logarithmic gradients that span r. */
export const flatCriticalPoints = (
  factors: readonly Polynomial[],
  direction: readonly number[],
  engine: Engine,
  budget: Budget,
): Solutions => solveOnFlat(factors, [], direction, engine, budget);

const labelled = (
  { points, infinite }: Solutions,
  factors: readonly number[],
  stratum: CriticalPoint["stratum"],
): CriticalSet => ({ points: points.map((point) => ({ point, factors, stratum })), infinite });

const vanishingOn = (prime: Ideal, factors: readonly Polynomial[], budget: Budget): number[] =>
  factors.flatMap((H, j) => (prime.contains(H, budget) ? [j] : []));

/** An isolated point at which the factors do not cross transversely is a stratum of its own. */
function onFlats(
  { flats, irregular }: Flats,
  factors: readonly Polynomial[],
  r: readonly number[],
  engine: Engine,
  budget: Budget,
): CriticalSet[] {
  const regular = flats.map((flat) => {
    const generators = flat.map((j) => factors[j]);
    const others = factors.filter((_, j) => !flat.includes(j));
    const stratum = { dimension: r.length - flat.length, generators };
    return labelled(solveOnFlat(generators, others, r, engine, budget), flat, stratum);
  });
  const isolated = minimalPrimes(irregular, [], engine, budget).map((prime) => {
    const solutions = { points: pointsOf(prime, engine, budget), infinite: [] };
    return labelled(solutions, vanishingOn(prime, factors, budget), { dimension: 0, generators: prime.basis });
  });
  return [...regular, ...isolated];
}

/** The zeros of a factor are a union of strata, so a factor that vanishes at one point of a stratum vanishes on it. */
function onStrata(
  strata: readonly Stratum[],
  factors: readonly Polynomial[],
  r: readonly number[],
  engine: Engine,
  budget: Budget,
): CriticalSet[] {
  return strata.map(({ prime, dimension, equations }) => {
    const boundary = strata
      .filter((lower) => lower.dimension < dimension && liesIn(lower.prime, prime, budget))
      .map((lower) => lower.equations.filter((p) => !prime.contains(p, budget)));
    const system = criticalEquations(equations, r.length - dimension, r, budget);
    const solutions = solveOnTorus(system, boundary, r.length, engine, budget);
    return labelled(solutions, vanishingOn(prime, factors, budget), { dimension, generators: equations });
  });
}

/**
 * The factors are distinct and irreducible, and none is a monomial. Unless a Whitney stratification of their zeros on
 * the torus is given, the coarsest one is used.
 */
export function findCriticalPoints(
  factors: readonly Polynomial[],
  direction: readonly number[],
  engine: Engine,
  budget: Budget,
  stratification?: readonly Stratum[],
): CriticalSet {
  const arity = direction.length;
  const coarsest = (): Stratum[] => {
    const hypersurfaces = factors.map((H) => Ideal.of(arity, [H], engine, budget));
    return whitneyStrata(hypersurfaces, coordinateHyperplanes(arity), engine, budget);
  };
  budget.enter("stratifying the zeros of the denominator");
  const layout = stratification ?? findFlats(factors, arity, engine, budget) ?? coarsest();
  budget.enter("solving for the critical points");
  const sets =
    "flats" in layout
      ? onFlats(layout, factors, direction, engine, budget)
      : onStrata(layout, factors, direction, engine, budget);
  return { points: sets.flatMap((set) => set.points), infinite: sets.flatMap((set) => set.infinite) };
}
