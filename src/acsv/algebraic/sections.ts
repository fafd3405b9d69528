/**
 * The minimal polynomial of Σ f_{step·n}·t^n, from an equation of Σ f_n·t^n. Exact coefficients rule out all factors
 * of an equation but one.
 */
import type { Rational } from "../../arith/rational.ts";
import type { Budget } from "../../core/budget.ts";
import { sectionEquation } from "../../poly/composed-sums.ts";
import { factorPolynomial } from "../../poly/factor.ts";
import { LaurentSeries } from "../../poly/laurent-series.ts";
import type { Polynomial } from "../../poly/polynomial.ts";
import { coefficientOf, firstStem, separate } from "./branches.ts";
import { Line } from "./line.ts";
import { checkDegree, degreeOf } from "./series.ts";

export interface SeriesEquation {
  /** In (t, Y): irreducible and primitive, with a positive first term. */
  readonly polynomial: Polynomial;
  /** The first coefficients of the series, enough to tell it from the other roots. */
  readonly start: readonly Rational[];
}

/** f_{step·n} for n = 0..last. */
type Samples = (step: number, last: number) => readonly Rational[];

const FIRST_TERMS = 16;
const LISTED_TERMS = 5;

function seriesOf(samples: Samples, step: number, budget: Budget): LaurentSeries {
  let known: readonly Rational[] = [];
  const next = (n: number): Rational => {
    if (n >= known.length) known = samples(step, Math.max(FIRST_TERMS, 2 * n));
    return known[n];
  };
  return LaurentSeries.rational(0, next, budget);
}

/** The step is taken one prime at a time, which keeps the degrees low. */
function minimalEquation(whole: Polynomial, samples: Samples, step: number, budget: Budget): Polynomial {
  let equation = whole;
  if (step > 1) {
    let prime = 2;
    while (step % prime !== 0 && prime * prime <= step) prime++;
    if (step % prime !== 0) prime = step;
    const finer = minimalEquation(whole, samples, step / prime, budget);
    checkDegree(Math.max(prime, degreeOf(finer) ** prime));
    equation = sectionEquation(finer, prime, budget);
  }
  const factors = factorPolynomial(equation, budget).map(({ polynomial }) => polynomial);
  return new Line([1n], budget).solvedBy(
    factors.filter((factor) => degreeOf(factor) > 0),
    seriesOf(samples, step, budget),
  );
}

/** The power series Σ f_n·t^n is a root of `whole`, which may be reducible. */
export function equationOfSection(whole: Polynomial, samples: Samples, step: number, budget: Budget): SeriesEquation {
  const polynomial = minimalEquation(whole, samples, step, budget);
  const series = seriesOf(samples, step, budget);
  const [stem] = separate(
    firstStem(polynomial),
    0,
    (candidate) => coefficientOf(candidate, [candidate.order - 1]).equals(series.at(candidate.order - 1)),
    budget,
  );
  return { polynomial, start: Array.from({ length: Math.max(LISTED_TERMS, stem.order) }, (_, n) => series.at(n)) };
}
