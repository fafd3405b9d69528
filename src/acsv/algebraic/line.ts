/**
 * Algebraic functions on a line z = c·t through the origin, with c > 0. There each is a Laurent series in t, which
 * tells the roots of an equation apart. A line on which roots meet or change their order is detected and given up.
 */
import { rationalField } from "../../arith/field.ts";
import { Rational } from "../../arith/rational.ts";
import type { Budget } from "../../core/budget.ts";
import { Random } from "../../core/random.ts";
import { LaurentSeries } from "../../poly/laurent-series.ts";
import { type Polynomial, totalDegree } from "../../poly/polynomial.ts";
import { trim } from "../../poly/univariate.ts";
import { squarefreePart } from "../../poly/univariate-gcd.ts";
import { lowestForm, unknownOf } from "./series.ts";

/** Unwinds to `onGenericLine`. */
class SpecialLine {}

export class Line {
  readonly budget: Budget;
  private readonly slopes: readonly bigint[];

  constructor(slopes: readonly bigint[], budget: Budget) {
    this.slopes = slopes;
    this.budget = budget;
  }

  get dimension(): number {
    return this.slopes.length;
  }

  /** P at z = c and the given value of the unknown. */
  value(P: Polynomial, unknown = Rational.ZERO): Rational {
    return P.evaluate(rationalField(this.budget), [...this.slopes.map((c) => Rational.of(c)), unknown]);
  }

  /** For a polynomial that is free of the unknown. */
  restrict(P: Polynomial): LaurentSeries {
    this.budget.spend(P.terms.length * (4 + P.degree()));
    const coefficients = new Map<number, bigint>();
    let start = P.isZero() ? 0 : Infinity;
    for (const { exponents, coefficient } of P.terms) {
      const degree = totalDegree(exponents);
      const value = this.slopes.reduce((product, c, k) => product * c ** BigInt(exponents[k]), coefficient);
      coefficients.set(degree, value + (coefficients.get(degree) ?? 0n));
      start = Math.min(start, degree);
    }
    return LaurentSeries.rational(start, (k) => Rational.of(coefficients.get(k) ?? 0n), this.budget);
  }

  /** P(c·t, Y(t)). */
  substitute(P: Polynomial, Y: LaurentSeries): LaurentSeries {
    const coefficients = P.coefficientsIn(unknownOf(P)).map((coefficient) => this.restrict(coefficient));
    return coefficients.reduceRight((value, coefficient) => value.mul(Y).add(coefficient));
  }

  /**
   * Gives the line up unless the roots of these coprime squarefree equations stay apart on it and keep their orders.
   */
  requireGeneric(equations: readonly Polynomial[]): void {
    if (this.dimension === 1) return;
    const product = equations.reduce((a, b) => a.mul(b, this.budget));
    const coefficients = product.coefficientsIn(unknownOf(product));
    const values = trim(coefficients.map((coefficient) => this.value(coefficient).num));
    this.require(
      coefficients.every((coefficient) => coefficient.isZero() || !this.value(lowestForm(coefficient)).isZero()) &&
        values.length === coefficients.length &&
        squarefreePart(values, this.budget).length === values.length,
    );
  }

  require(isGeneric: boolean): void {
    if (!isGeneric) throw new SpecialLine();
  }

  /** Among coprime irreducible equations, the one that the series solves. There must be one. */
  solvedBy(equations: readonly Polynomial[], Y: LaurentSeries): Polynomial {
    this.requireGeneric(equations);
    let left = equations.map((equation) => ({ equation, residual: this.substitute(equation, Y) }));
    for (let k = Math.min(...left.map(({ residual }) => residual.start)); left.length > 1; k++) {
      left = left.filter(({ residual }) => residual.at(k).isZero());
    }
    return left[0].equation;
  }
}

export function onGenericLine<T>(dimension: number, task: (line: Line) => T, budget: Budget): T {
  const random = new Random();
  for (let range = 1000; ; range += 1000) {
    const slopes = Array.from({ length: dimension }, () => (dimension === 1 ? 1n : BigInt(random.integer(2, range))));
    try {
      return task(new Line(slopes, budget));
    } catch (signal) {
      if (!(signal instanceof SpecialLine)) throw signal;
    }
  }
}
