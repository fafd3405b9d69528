/** A flat is the set of common zeros of some factors. Where their gradients are independent, the flats are strata. */
import type { Budget } from "../core/budget.ts";
import type { Engine } from "../ideal/engine.ts";
import type { Ideal } from "../ideal/ideal.ts";
import type { Polynomial } from "../poly/polynomial.ts";
import { logJacobian, minors } from "./minors.ts";
import { closureOnTorus } from "./torus.ts";

export interface Flats {
  /** Sets of at most d factors, by index. Every such set whose flat meets the torus is among them. */
  readonly flats: readonly (readonly number[])[];
  /** Their zeros are the finitely many points of the torus where the vanishing factors have dependent gradients. */
  readonly irregular: readonly Ideal[];
}

/** Undefined if the factors fail to be smooth and transverse at infinitely many points of the torus. */
export function findFlats(
  factors: readonly Polynomial[],
  arity: number,
  engine: Engine,
  budget: Budget,
): Flats | undefined {
  const flats: number[][] = [];
  const irregular: Ideal[] = [];
  let level = factors.map((_, j) => [j]);
  for (let size = 1; level.length > 0; size++) {
    const inhabited = new Map<string, number[]>();
    for (const flat of level) {
      const equations = flat.map((j) => factors[j]);
      // Proving that a flat is empty pays only if it rules out several larger ones.
      const isWorthTesting = size > 1 && size <= arity && size + 1 < factors.length;
      if (isWorthTesting && closureOnTorus(equations, arity, engine, budget).isUnit()) continue;
      const dependent = minors(logJacobian(equations), size, arity, budget);
      const locus = closureOnTorus([...equations, ...dependent], arity, engine, budget);
      if (locus.dimension(budget) > 0) return undefined;
      if (!locus.isUnit()) irregular.push(locus);
      if (size <= arity) inhabited.set(`${flat}`, flat);
    }
    flats.push(...inhabited.values());
    level = [...inhabited.values()]
      .flatMap((flat) => factors.flatMap((_, j) => (j > flat[size - 1] ? [[...flat, j]] : [])))
      .filter((flat) => flat.every((_, i) => inhabited.has(`${flat.toSpliced(i, 1)}`)));
  }
  return { flats, irregular };
}
