/** Polynomial systems on the torus, where no coordinate is zero. */
import { solveLinearSystem } from "../algebraic/linear-system.ts";
import type { Point } from "../algebraic/point.ts";
import { solutionsOf } from "../algebraic/solutions.ts";
import type { Budget } from "../core/budget.ts";
import { saturate } from "../ideal/elimination.ts";
import type { Engine } from "../ideal/engine.ts";
import { Ideal } from "../ideal/ideal.ts";
import { kronecker, kroneckerAwayFrom } from "../ideal/kronecker.ts";
import { minimalPrimes } from "../ideal/minimal-primes.ts";
import { Polynomial } from "../poly/polynomial.ts";

export interface Solutions {
  /** The isolated solutions. */
  readonly points: Point[];
  /** The prime ideals of the families of positive dimension. */
  readonly infinite: Polynomial[][];
}

/** The systems whose zeros make up the complement of the torus. */
export const coordinateHyperplanes = (arity: number): Polynomial[][] =>
  Array.from({ length: arity }, (_, i) => [Polynomial.variable(arity, i)]);

/** p without its monomial factor and its content, which have no zero on the torus. */
const torusPart = (p: Polynomial): Polynomial => p.withoutMonomial().primitive();

/** The ideal of the closure of the solutions on the torus. */
export function closureOnTorus(system: readonly Polynomial[], arity: number, engine: Engine, budget: Budget): Ideal {
  const ideal = Ideal.of(arity, system.map(torusPart), engine, budget);
  if (ideal.isUnit()) return ideal;
  return saturate(ideal.basis.map(torusPart), Polynomial.monomial(new Array(arity).fill(1)), engine, budget);
}

/** The zeros of an ideal that has finitely many. */
export function pointsOf(ideal: Ideal, engine: Engine, budget: Budget): Point[] {
  const solved = kronecker(ideal.basis, ideal.arity, engine, budget);
  if (!solved) throw new RangeError("the ideal has infinitely many zeros");
  return solutionsOf(solved, budget);
}

/** The solutions of `system` on the torus that solve none of the systems `excluded`. */
export function solveOnTorus(
  system: readonly Polynomial[],
  excluded: readonly (readonly Polynomial[])[],
  arity: number,
  engine: Engine,
  budget: Budget,
): Solutions {
  const equations = system.map(torusPart);
  if (equations.some((p) => p.terms.length === 1) || excluded.some((other) => other.every((p) => p.isZero()))) {
    return { points: [], infinite: [] };
  }
  const avoided = excluded
    .filter((other) => !other.some((p) => p.terms.length === 1))
    .map((other) => other.map(torusPart));
  const solvesNone = (w: Point, systems: readonly (readonly Polynomial[])[]): boolean =>
    !systems.some((other) => other.every((p) => w.evaluate(p).isZero(budget)));
  const outside = [...coordinateHyperplanes(arity), ...avoided];
  const lone = solveLinearSystem(equations, budget);
  if (lone) return { points: solvesNone(lone, outside) ? [lone] : [], infinite: [] };
  // A hypersurface is left out by saturation, and a smaller set point by point.
  const nonZero = outside.filter((other) => other.length === 1).flat();
  const smaller = outside.filter((other) => other.length > 1);
  const solved = kroneckerAwayFrom(equations, nonZero, arity, engine, budget);
  if (solved) return { points: solutionsOf(solved, budget).filter((w) => solvesNone(w, smaller)), infinite: [] };
  const closure = closureOnTorus(equations, arity, engine, budget);
  const primes = minimalPrimes([closure], outside, engine, budget);
  return {
    points: primes.filter((prime) => prime.dimension(budget) === 0).flatMap((prime) => pointsOf(prime, engine, budget)),
    infinite: primes.filter((prime) => prime.dimension(budget) > 0).map((prime) => [...prime.basis]),
  };
}
