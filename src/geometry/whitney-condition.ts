/**
 * Where Whitney's condition (b) fails along a stratum Y. Each chart gives an upper bound (see polar.ts) and a lower
 * one: the condition fails at a limit of points of a polar variety at which g_J/g_1 and ν_I/(ν_1 + ν_t) stay bounded,
 * since either the limit of the tangent hyperplanes misses the tangent space of Y, or it misses the limit of the
 * secants. Both bounds hold in any chart, so the random charts decide only the time. Charts are drawn until the bounds
 * meet, as they do for generic ones by Kleiman's transversality theorem.
 */
import type { Budget } from "../core/budget.ts";
import { subsets } from "../core/subsets.ts";
import { eliminate, saturate } from "../ideal/elimination.ts";
import type { Engine } from "../ideal/engine.ts";
import type { Ideal } from "../ideal/ideal.ts";
import { minimalPrimes } from "../ideal/minimal-primes.ts";
import { withNewVariables } from "../ideal/ring-maps.ts";
import { Polynomial } from "../poly/polynomial.ts";
import type { Chart } from "./chart.ts";
import { ChartSearch } from "./chart-search.ts";
import { jacobian, minorTable } from "./minors.ts";
import { type Polar, polarBound } from "./polar.ts";
import { liesIn, type Stratum } from "./stratum.ts";

/** The polar variety with the ratios g_J/g_1 as new coordinates, before the others. */
function withSecants({ ideal, free }: Polar, chart: Chart, engine: Engine, budget: Budget): Ideal {
  if (free.length === 0) return ideal;
  const lift = (p: Polynomial): Polynomial => withNewVariables(p, free.length);
  const g = chart.normals.map(lift);
  const ratios = free.map((j, k) => Polynomial.variable(g[0].arity, k).mul(g[0], budget).sub(g[j]));
  return saturate([...ideal.basis.map(lift), ...ratios], g[0], engine, budget);
}

/** Adds the coordinates ν_I of the conormals ν = Σ λ_k·dp_k that have ν_J = 0 and ν_1 + ν_t = 1. */
function withConormals(ideal: Ideal, { partials, free }: Polar, engine: Engine, budget: Budget): Ideal {
  const c = partials[0].length - 1;
  const section = Array.from({ length: c - 1 }, (_, i) => i + 1).filter((i) => !free.includes(i));
  if (section.length === 0) return ideal;
  const arity = partials.length + section.length + ideal.arity;
  const lift = (p: Polynomial): Polynomial => withNewVariables(p, arity - p.arity);
  const variable = (i: number): Polynomial => Polynomial.variable(arity, i);
  const nu = (j: number): Polynomial =>
    partials.map((row, k) => lift(row[j]).mul(variable(k), budget)).reduce((a, b) => a.add(b));
  const relations = [
    nu(0).add(nu(c)).sub(Polynomial.constant(arity, 1n)),
    ...free.map(nu),
    ...section.map((i, k) => nu(i).sub(variable(partials.length + k))),
  ];
  return eliminate([...ideal.basis.map(lift), ...relations], partials.length, arity - partials.length, engine, budget);
}

/** Whether almost every point of `site` lies under a point of a variety that has more coordinates. */
function covers(ideal: Ideal, site: Ideal, engine: Engine, budget: Budget): boolean {
  const extra = ideal.arity - site.arity;
  const lifted = site.basis.map((p) => withNewVariables(p, extra));
  const fibres = ideal.plus(lifted, engine, budget);
  if (fibres.dimension(budget) < site.dimension(budget)) return false;
  return site.dimension(budget) === 0 || eliminate(fibres.basis, extra, site.arity, engine, budget).equals(site);
}

/** Those of the sites at which the polar variety shows a failure. */
function exposed(polar: Polar, sites: readonly Ideal[], chart: Chart, engine: Engine, budget: Budget): Ideal[] {
  if (polar.ideal.contains(chart.normals[0], budget)) return [];
  const secants = withSecants(polar, chart, engine, budget);
  const reached = sites.filter((site) => covers(secants, site, engine, budget));
  if (reached.length === 0) return [];
  const conormals = withConormals(secants, polar, engine, budget);
  return reached.filter((site) => covers(conormals, site, engine, budget));
}

/** Tries only the part of a polar variety that lies straight across `site`, which is small if there is one. */
function failsAcross(polar: Polar, site: Ideal, Y: Stratum, chart: Chart, engine: Engine, budget: Budget): boolean {
  const cylinder = site.basis.map((p) => Y.prime.reduce(p, budget));
  const slice = polar.ideal.plus(cylinder, engine, budget);
  if (slice.dimension(budget) <= site.dimension(budget)) return false;
  const ideal = saturate(slice.basis, chart.normals[0], engine, budget);
  return exposed({ ...polar, ideal }, [site], chart, engine, budget).length > 0;
}

const size = ({ ideal }: Polar): number => ideal.basis.reduce((count, p) => count + p.terms.length, 0);

/** The failures for the strata `above`, which must hold every stratum around Y in the closure of one of them. */
function polarFailures(
  Y: Stratum,
  above: readonly Stratum[],
  settled: readonly (readonly Polynomial[])[],
  engine: Engine,
  budget: Budget,
): Ideal[] {
  const search = new ChartSearch(Y, above, budget);
  const failures: Ideal[] = [];
  let suspects = above.length > 0 ? [Y.prime] : [];
  while (suspects.length > 0) {
    const chart = search.next(suspects[0]);
    const bound = search.upperBound(chart, () => polarBound(Y, above, chart, engine, budget));
    if (!bound) continue;
    const systems = [[chart.determinant], ...bound.ideals.map((ideal) => ideal.basis)];
    const narrowed = suspects.flatMap((site) => systems.map((system) => site.plus(system, engine, budget)));
    const sites = minimalPrimes(narrowed, [...settled, ...failures.map((site) => site.basis)], engine, budget);
    const charted = sites.filter((site) => !site.contains(chart.determinant, budget));
    for (const polar of bound.polars.toSorted((a, b) => size(a) - size(b))) {
      const confirm = (test: (met: Ideal[]) => Ideal[]): void => {
        const met = charted.filter((site) => !failures.includes(site) && liesIn(site, polar.ideal, budget));
        if (met.length > 0) failures.push(...(search.lowerBound(() => test(met)) ?? []));
      };
      confirm((met) => met.filter((site) => failsAcross(polar, site, Y, chart, engine, budget)));
      confirm((met) => exposed(polar, met, chart, engine, budget));
    }
    suspects = sites.filter((site) => !failures.includes(site));
  }
  return failures;
}

/**
 * If Z is a hypersurface in a linear space and has a node across almost every point of Y, the points of Y where its
 * Hessian loses rank. By Morse's lemma Z is a product elsewhere, and at those points the Milnor number jumps.
 */
function degenerateNodes(Y: Stratum, Z: Stratum, engine: Engine, budget: Budget): Ideal | undefined {
  const curved = Z.equations.filter((p) => p.degree() > 1);
  if (curved.length !== 1) return undefined;
  const { arity } = Y.prime;
  const minor = minorTable(jacobian(jacobian(curved)[0]), arity, budget);
  // A symmetric matrix has a non-zero principal minor of the size of its rank.
  const principal = Array.from(subsets(arity, Z.dimension + 1 - Y.dimension), (rows) => minor(rows, rows));
  const degenerate = Y.prime.plus(principal, engine, budget);
  return degenerate.equals(Y.prime) ? undefined : degenerate;
}

/**
 * The components of the set in Y where condition (b) fails for a higher stratum, other than those within the zeros of a
 * system in `settled`. The higher strata must be regular among themselves, and `settled` must cover the evident
 * failures, which leaves only the closures that are singular along Y.
 */
export function whitneyFailures(
  Y: Stratum,
  strata: readonly Stratum[],
  settled: readonly (readonly Polynomial[])[],
  engine: Engine,
  budget: Budget,
): Ideal[] {
  const around = strata.filter((S) => S.dimension > Y.dimension && liesIn(Y.prime, S.prime, budget));
  const singular = around.filter((Z) => liesIn(Y.prime, Z.singular, budget));
  const nodal = singular.map((Z) => degenerateNodes(Y, Z, engine, budget));
  const pinches = minimalPrimes(
    nodal.flatMap((ideal) => ideal ?? []),
    settled,
    engine,
    budget,
  );
  const worse = singular.filter((_, i) => !nodal[i]);
  const above = around.filter((S) => worse.some((Z) => liesIn(S.prime, Z.prime, budget)));
  return [...pinches, ...polarFailures(Y, above, [...settled, ...pinches.map((site) => site.basis)], engine, budget)];
}
