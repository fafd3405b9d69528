/**
 * The one local formula: the Cauchy integral near a point where factors cross transversely, to any order
 * (Pemantle, Wilson and Melczer 2024, chapters 9 and 10). A smooth point is a crossing of one factor.
 *
 * In a chart whose variables include the factors u_j, each u_j with a positive multiplier gives a residue, which is
 * a polynomial in n. What remains is a saddle-point integral, in which the u_j with a zero multiplier stay as poles.
 */
import { power } from "../../arith/field.ts";
import { determinant, submatrix } from "../../arith/matrix.ts";
import { Rational } from "../../arith/rational.ts";
import { MonomialIndex } from "../../poly/monomial-index.ts";
import { type Series, SeriesRing } from "../../poly/series.ts";
import { Chart } from "./chart.ts";
import {
  amplitudeDegree,
  type Crossing,
  type CrossingIntegral,
  canOccur,
  flipsSign,
  germDegree,
  type Integrand,
  poleSets,
  saddleDimension,
  total,
} from "./crossing-data.ts";
import { GaussianMoments, hasPole, hessianOf, type PoleSet } from "./gaussian-moments.ts";

export function integrateCrossing<T>(
  source: SeriesRing<T>,
  crossing: Crossing,
  integrand: Integrand<T>,
  steps: number,
): CrossingIntegral<T> {
  const { field, budget } = source;
  const { dimension, residues } = crossing;
  const orders = residues.map((multiplicity) => multiplicity - 1);
  const degree = germDegree(crossing, steps);
  const excess = amplitudeDegree(crossing, steps);
  const caps = Array.from({ length: dimension }, (_, v) => orders[v] ?? degree);
  const table = new MonomialIndex(dimension, Math.max(degree, total(orders) + excess), caps, budget);
  const ring = new SeriesRing(field, table, degree, budget);
  const chart = new Chart(source, ring, integrand.factors, crossing.pivots);
  const phase = ring.dot(
    integrand.direction.map((r) => [r]),
    integrand.direction.map((_, v) => ring.logOnePlus(chart.coordinate(v))),
  );
  const amplitude = amplitudeOf(ring.truncated(excess), chart, crossing, integrand);

  const saddleDegree = steps + 2 + total(crossing.poles);
  const saddleTable = new MonomialIndex(saddleDimension(crossing), saddleDegree, [], budget);
  const saddle = new SeriesRing(field, saddleTable, saddleDegree, budget);
  const onStratum = orders.map(() => 0);
  const saddlePhase = saddle.from(coefficientOf(table, phase, onStratum, saddleTable, degree), 2);
  const amplitudes = residueSeries(ring.truncated(excess), amplitude, phase, orders).map((series) =>
    coefficientOf(table, series, orders, saddleTable, excess),
  );
  return integrateSaddle(saddle, crossing, saddlePhase, amplitudes.reverse(), steps);
}

function amplitudeOf<T>(ring: SeriesRing<T>, chart: Chart<T>, crossing: Crossing, integrand: Integrand<T>): Series<T> {
  const { numerator, units, shift } = integrand;
  const [top, ...bottom] = chart.pullBack([numerator, ...units.map((unit) => unit.series)], ring.degree);
  const divisors = [
    chart.jacobian(ring.degree),
    ...bottom.map((unit, j) => power(ring, unit, units[j].multiplicity)),
    ...(ring.degree === 0 ? [] : shift.map((e, v) => power(ring, ring.add(ring.one, chart.coordinate(v)), e + 1))),
  ];
  return divisors.reduce((quotient, divisor) => ring.div(quotient, divisor), flipsSign(crossing) ? ring.neg(top) : top);
}

/** The coefficient of each power n^p in amplitude · e^(−n(φ − φ|u=0)), to p degrees beyond the ring's. */
function residueSeries<T>(ring: SeriesRing<T>, amplitude: Series<T>, phase: Series<T>, orders: number[]): Series<T>[] {
  const hasU = (i: number): boolean => orders.some((_, j) => ring.table.exponents[i][j] > 0);
  const rise = ring.truncated(ring.degree + 1).map(phase, (c, i) => (hasU(i) ? c : undefined));
  const series = [amplitude];
  for (let p = 1; p <= total(orders); p++) {
    const wider = ring.truncated(ring.degree + p);
    series.push(wider.mul(series[p - 1], wider.scale(rise, ring.field.rational(Rational.of(-1, p)))));
  }
  return series;
}

/** The coefficient of a monomial in the first variables, as a series of the given degree in the others. */
function coefficientOf<T>(
  table: MonomialIndex,
  f: Series<T>,
  leading: number[],
  rest: MonomialIndex,
  degree: number,
): Series<T> {
  const indices = [table.indexOf([...leading, ...rest.exponents[0]])];
  for (let i = 1; i < rest.count(degree); i++) {
    indices.push(table.times[leading.length + rest.lastVariables[i]][indices[rest.parents[i]]]);
  }
  return indices.map((index) => f[index]);
}

/** `amplitudes[drop]` goes with the top power of n, less `drop`. */
function integrateSaddle<T>(
  ring: SeriesRing<T>,
  crossing: Crossing,
  phase: Series<T>,
  amplitudes: readonly Series<T>[],
  steps: number,
): CrossingIntegral<T> {
  const { field, table } = ring;
  const hessian = hessianOf(ring, phase);
  const minors = poleSets(crossing).map((set) => {
    const regular = hessian.map((_, v) => v).filter((v) => !hasPole(set, v));
    return determinant(field, submatrix(hessian, regular, regular));
  });
  const degenerate = minors.some((minor) => field.isZero(minor));
  const moments = new GaussianMoments(ring, phase, crossing.poles);
  const coefficient = (set: PoleSet, step: number): T => {
    const left: T[] = [];
    const right: T[] = [];
    amplitudes.forEach((amplitude, drop) => {
      for (let i = 0; i < table.count(step - 2 * drop); i++) {
        const c = amplitude[i];
        if (c === undefined) continue;
        left.push(c);
        right.push(moments.moment(set, i, step - 2 * drop - table.degrees[i]));
      }
    });
    return field.dot(left, right);
  };
  const coefficients = poleSets(crossing).map((set) =>
    Array.from({ length: steps + 1 }, (_, step) =>
      degenerate || !canOccur(crossing, set, step) ? field.zero : coefficient(set, step),
    ),
  );
  return { hessian, minors, coefficients };
}
