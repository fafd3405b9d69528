/** The Cauchy integrand at a site, in any field: scaled sheets, units, and the numerator of each partial fraction. */
import { monomialValue, power } from "../../arith/field.ts";
import { Rational } from "../../arith/rational.ts";
import type { Polynomial } from "../../poly/polynomial.ts";
import type { SeriesRing } from "../../poly/series.ts";
import type { Problem } from "../problem.ts";
import type { Crossing, Integrand } from "./crossing-data.ts";
import { scaleOf, taylorSeries } from "./germ.ts";
import { type Fraction, splitNumerator } from "./partial-fractions.ts";
import type { Site } from "./site.ts";

/** A partial fraction that contributes. */
export interface Piece {
  /** Its position among the fractions. */
  readonly fraction: number;
  /** Its sheets, in the order of the crossing. */
  readonly sheets: readonly number[];
  readonly crossing: Crossing;
  readonly numerator: Polynomial;
}

/**
 * The sheets to the ring's degree, and the rest to the lower degree of the amplitude.
 * If the problem has a ray, its entries are the last coordinates of w.
 */
export function integrandsAt<T>(
  ring: SeriesRing<T>,
  amplitudeDegree: number,
  w: readonly T[],
  { fraction: F, direction, ray }: Problem,
  site: Site,
  fractions: readonly Fraction[],
  pieces: readonly Piece[],
): Integrand<T>[] {
  const { field } = ring;
  const lower = ring.truncated(amplitudeDegree);
  let constant = field.div(field.rational(F.scalar.mul(Rational.of(site.weight))), monomialValue(field, w, F.shift));
  const germs = site.sheets.map(({ germ, factor }) => {
    const series = germ(ring, w);
    const scale = field.div(field.one, scaleOf(ring, series));
    constant = field.mul(constant, power(field, scale, F.factors[factor].multiplicity));
    return ring.scale(series, scale);
  });
  const units = F.factors
    .filter((_, j) => !site.sheets.some((sheet) => sheet.factor === j))
    .map(({ polynomial, multiplicity }) => ({ series: taylorSeries(lower, polynomial, w), multiplicity }));
  const shares = fractions.length === 1 ? [[constant]] : splitNumerator(ring, fractions, germs, [constant]);
  const whole = taylorSeries(lower, F.numerator, w);
  return pieces.map(({ fraction, sheets, numerator }) => ({
    numerator: lower.mul(shares[fraction], numerator === F.numerator ? whole : taylorSeries(lower, numerator, w)),
    factors: sheets.map((j) => germs[j]),
    units,
    shift: F.shift,
    direction: ray ? w.slice(-ray.length) : direction.map((r) => field.integer(r)),
  }));
}
