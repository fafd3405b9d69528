/**
 * The order in which charts along a stratum are tried. Sparse charts come first: most are rejected at little cost, and
 * one that serves is far cheaper than a generic one. Shears grow in number and size without bound, and so does the work
 * that a chart may take.
 */
import type { Budget } from "../core/budget.ts";
import { Random } from "../core/random.ts";
import { subsets } from "../core/subsets.ts";
import type { Ideal } from "../ideal/ideal.ts";
import type { Polynomial } from "../poly/polynomial.ts";
import { type Chart, chartOf } from "./chart.ts";
import { jacobian, minorTable } from "./minors.ts";
import type { Stratum } from "./stratum.ts";

/** The work after which a chart is first put aside for another. */
const FIRST_ALLOWANCE = 600_000;
/** The allowance grows by this factor whenever it runs out. */
const GROWTH = 1.25;
/** A chart that was put aside is taken up again when the allowance is this many times what it had. */
const RETRY_RATIO = 3;
/** The most charts that are drawn with the same number of shears. */
const MOST_ROUNDS_A_SHEAR = 30;
/** The work that a test for failure may always take. */
const SHORT_TEST = 400_000;

/** The earliest equations and axes whose Jacobian determinant has the least degree and is not zero on `site`. */
function simplestFrame(
  equations: readonly Polynomial[],
  size: number,
  site: Ideal,
  budget: Budget,
): { rows: number[]; columns: number[] } {
  const minor = minorTable(jacobian(equations), site.arity, budget);
  let best = { rows: [] as number[], columns: [] as number[], degree: Infinity };
  for (const rows of subsets(equations.length, size)) {
    for (const columns of subsets(site.arity, size)) {
      const value = minor(rows, columns);
      const degree = value.degree();
      if (degree < best.degree && !site.contains(value, budget)) best = { rows, columns, degree };
      if (best.degree === 0) return best;
    }
  }
  return best;
}

/** Generators of the ideal of Y. Those that cut out the next strata come first: in such charts polars are small. */
function equationsOf(Y: Stratum, above: readonly Stratum[]): Polynomial[] {
  const next = above.filter((S) => S.dimension === Y.dimension + 1 && S.singular.isUnit());
  const all = [...next.slice(0, 2), Y].flatMap((S) => S.equations);
  return all.filter((p, i) => all.findIndex((q) => q.equals(p)) === i);
}

/**
 * A chart that is likely to be valid on `site`, a subvariety of Y along which Y is smooth. It is the simplest one,
 * with more random shears in later rounds.
 */
function drawChart(
  Y: Stratum,
  above: readonly Stratum[],
  site: Ideal,
  round: number,
  random: Random,
  budget: Budget,
): Chart {
  const { arity } = site;
  const equations = equationsOf(Y, above);
  const { rows, columns } = simplestFrame(equations, arity - Y.dimension, site, budget);
  const c = rows.length;
  const shears = Math.ceil(Math.max(0, round + 1 - c) / Math.min(c ** 3, MOST_ROUNDS_A_SHEAR));
  const pick = <T>(list: readonly T[]): T => list[random.integer(0, list.length - 1)];
  const weight = (): bigint => BigInt(random.integer(1, 1 + (shears >> 1)) * pick([1, -1]));
  const order = [...rows.slice(round % c), ...rows.slice(0, round % c)];
  const axes = Array.from({ length: arity }, (_, i) => i);
  const normals = order.map((row) => equations[row]);
  const fibre = columns.map((axis) => axes.map((i): bigint => (i === axis ? 1n : 0n)));
  // Shears that raise a degree, and then those that tilt the fibres, cost the most and come last.
  for (let shear = 0; shear < shears; shear++) {
    const j = random.integer(0, c - 1);
    const sources = equations.filter((p, i) => i !== order[j] && (shear >= c || p.degree() <= normals[j].degree()));
    if (sources.length > 0) normals[j] = normals[j].add(pick(sources).scale(weight()));
    if (shear >= c * c) pick(fibre)[pick(axes)] += weight();
  }
  return chartOf(normals, [...fibre, axes.map((i) => (columns.includes(i) ? 0n : weight()))], budget);
}

export class ChartSearch {
  private readonly Y: Stratum;
  private readonly above: readonly Stratum[];
  private readonly budget: Budget;
  private readonly random = new Random();
  private readonly shelved: { chart: Chart; allowance: number }[] = [];
  private allowance = FIRST_ALLOWANCE;
  /** The work that went into upper bounds, less what long tests for failure took. */
  private credit = 0;
  /** The work that one long test for failure may take. */
  private stake = FIRST_ALLOWANCE;
  private round = 0;

  constructor(Y: Stratum, above: readonly Stratum[], budget: Budget) {
    this.Y = Y;
    this.above = above;
    this.budget = budget;
  }

  /** A chart that is valid at almost every point of Y. A new one is valid on `site` too. */
  next(site: Ideal): Chart {
    const [oldest] = this.shelved;
    if (oldest && this.allowance >= RETRY_RATIO * oldest.allowance) {
      this.shelved.shift();
      return oldest.chart;
    }
    for (;;) {
      const chart = drawChart(this.Y, this.above, site, this.round++, this.random, this.budget);
      if (!site.contains(chart.determinant, this.budget)) return chart;
    }
  }

  /** The upper bound that a chart gives; undefined if that takes too long for now. */
  upperBound<T>(chart: Chart, task: () => T): T | undefined {
    const { allowance, budget } = this;
    const start = budget.work;
    const outcome = budget.attempt(allowance, () => ({ value: task() }));
    this.credit += budget.work - start;
    if (!outcome) {
      this.shelved.push({ chart, allowance });
      this.allowance *= GROWTH;
    }
    return outcome?.value;
  }

  /** The result of a test for failure, if it is affordable. Most tests find none, so upper bounds pay for long ones. */
  lowerBound<T>(test: () => T[]): T[] | undefined {
    if (this.credit < this.stake) return this.budget.attempt(SHORT_TEST, test);
    const start = this.budget.work;
    const outcome = this.budget.attempt(this.stake, test);
    this.credit -= this.budget.work - start;
    if (outcome === undefined) this.stake *= GROWTH;
    return outcome;
  }
}
