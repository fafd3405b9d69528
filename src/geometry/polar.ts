/**
 * Polar varieties (after Teissier 1982) that bound the set where Whitney's condition (b) fails along a stratum Y, in
 * any chart (g_1, …, g_c, t), generic or not. Part g_2, …, g_c into two sets I and J. The polar variety of a higher
 * stratum S is the closure of the points of S where g_I = 0 and S has a conormal ν ≠ 0 with ν_J = 0.
 *
 * Where (b) fails, so does Verdier's condition (w), so some limit of [g_1ν_1 : … : g_cν_c : ν_t] has the form [0 : τ].
 * The limits with g_jν_j = 0 for all j > 1 then have a component of dimension at least dim Y through that one. It does
 * not lie over Y: there the orders of the g_j give a positive relation among the g_jν_j, which forces g_1ν_1 = 0, and
 * then τ·dt = 0 leaves a dimension below dim Y. So it lies over a higher stratum S, and by condition (a) for S, in a
 * polar variety of S. If S is cut out by all but one of the g_j, its polar varieties are S itself and say nothing; but
 * then the component lies where S, with those g_j as its chart, has such limits of its own.
 */
import type { Budget } from "../core/budget.ts";
import { subsets } from "../core/subsets.ts";
import { saturate } from "../ideal/elimination.ts";
import type { Engine } from "../ideal/engine.ts";
import type { Ideal } from "../ideal/ideal.ts";
import type { Polynomial } from "../poly/polynomial.ts";
import { type Chart, subchart } from "./chart.ts";
import { minors } from "./minors.ts";
import { liesIn, outermost, type Stratum } from "./stratum.ts";

/** A part of a polar variety. */
export interface Polar {
  readonly ideal: Ideal;
  /** The partial derivatives, in the chart, of each equation of the higher stratum. */
  readonly partials: readonly (readonly Polynomial[])[];
  /** The indices J. */
  readonly free: readonly number[];
}

export interface PolarBound {
  /** Where the chart is valid, the condition holds off the zeros of these. */
  readonly ideals: readonly Ideal[];
  /** Those of them that are polar varieties in this chart. */
  readonly polars: readonly Polar[];
}

/** Ideals whose zeros together are the closure of the zeros of `ideal` outside a stratum. */
function without(ideal: Ideal, stratum: Stratum, engine: Engine, budget: Budget): Ideal[] {
  const parts: Ideal[] = [];
  let rest = ideal;
  for (const h of stratum.equations) {
    if (rest.contains(h, budget)) continue;
    parts.push(saturate(rest.basis, h, engine, budget));
    rest = rest.plus([h], engine, budget);
  }
  return parts.filter((part) => !part.isUnit());
}

/** The largest of the strata that lie in the boundary of S. */
function wallsOf(S: Stratum, strata: readonly Stratum[], budget: Budget): Stratum[] {
  const inside = strata.filter((W) => W.dimension < S.dimension && liesIn(W.prime, S.prime, budget));
  const largest = outermost(
    inside.map((W) => W.prime),
    budget,
  );
  return inside.filter((W) => largest.includes(W.prime));
}

/** The polar varieties of S, the cheapest first. */
function* polarsOf(
  S: Stratum,
  walls: readonly Stratum[],
  chart: Chart,
  engine: Engine,
  budget: Budget,
): Generator<Polar> {
  const { arity } = S.prime;
  const { normals } = chart;
  const codimension = arity - S.dimension;
  const partials = chart.partials(S.equations);
  // With fewer than codimension − 1 indices in J there is no condition on ν, and a larger J gives a larger set.
  for (let size = codimension - 1; size < normals.length; size++) {
    for (const chosen of subsets(normals.length - 1, size)) {
      const free = chosen.map((j) => j + 1);
      const section = normals.filter((_, i) => i > 0 && !free.includes(i));
      const slopes = partials.map((row) => free.map((j) => row[j]));
      let parts = [S.prime.plus([...section, ...minors(slopes, codimension, arity, budget)], engine, budget)];
      for (const wall of walls) parts = parts.flatMap((part) => without(part, wall, engine, budget));
      for (const ideal of parts) yield { ideal, partials, free };
    }
  }
}

/**
 * `above` lists the higher strata around Y by falling dimension. Undefined if the bound would contain Y, which happens
 * only in special charts.
 */
export function polarBound(
  Y: Stratum,
  above: readonly Stratum[],
  chart: Chart,
  engine: Engine,
  budget: Budget,
): PolarBound | undefined {
  const polars: Polar[] = [];
  const cutOut = new Map<Stratum, Chart>();
  for (const S of above.toReversed()) {
    const vanishing = chart.normals.flatMap((g, j) => (S.prime.contains(g, budget) ? [j] : []));
    if (vanishing.length > 0 && vanishing.length === chart.normals.length - 1) {
      cutOut.set(S, subchart(chart, vanishing));
      continue;
    }
    for (const polar of polarsOf(S, wallsOf(S, [Y, ...above], budget), chart, engine, budget)) {
      if (liesIn(Y.prime, polar.ideal, budget)) return undefined;
      polars.push(polar);
    }
  }
  const ideals = polars.map((polar) => polar.ideal);
  for (const [S, own] of cutOut) {
    const around = above.filter((Z) => Z.dimension > S.dimension && liesIn(S.prime, Z.prime, budget));
    const inherited = polarBound(S, around, own, engine, budget)?.ideals.flatMap((ideal) =>
      without(ideal.plus(S.equations, engine, budget), Y, engine, budget),
    );
    if (!inherited || inherited.some((ideal) => liesIn(Y.prime, ideal, budget))) return undefined;
    ideals.push(...inherited);
  }
  return { ideals, polars };
}
