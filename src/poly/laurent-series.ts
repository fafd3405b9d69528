/** Laurent series in one variable over an exact field. A coefficient is computed when it is first asked for, and then kept. */
import { type Field, power, rationalField } from "../arith/field.ts";
import { Rational } from "../arith/rational.ts";
import type { Budget } from "../core/budget.ts";

export class LaurentSeries<T = Rational> {
  /** No lower exponent occurs. Its own coefficient may be zero. */
  readonly start: number;
  private readonly next: (exponent: number) => T;
  private readonly known: T[] = [];
  private readonly budget: Budget;
  private readonly field: Field<T>;

  /** `next` is called for rising exponents, so it may read the earlier coefficients. */
  constructor(field: Field<T>, start: number, next: (exponent: number) => T, budget: Budget) {
    this.field = field;
    this.start = start;
    this.next = next;
    this.budget = budget;
  }

  static rational(start: number, next: (exponent: number) => Rational, budget: Budget): LaurentSeries {
    return new LaurentSeries(rationalField(budget), start, next, budget);
  }

  at(exponent: number): T {
    while (this.start + this.known.length <= exponent) {
      this.budget.spend(2);
      this.known.push(this.next(this.start + this.known.length));
    }
    return this.known[exponent - this.start] ?? this.field.zero;
  }

  /** The lowest exponent that occurs. The series must not be zero. */
  valuation(): number {
    let exponent = this.start;
    while (this.field.isZero(this.at(exponent))) exponent++;
    return exponent;
  }

  add(b: LaurentSeries<T>): LaurentSeries<T> {
    return this.like(Math.min(this.start, b.start), (k) => this.field.add(this.at(k), b.at(k)));
  }

  mul(b: LaurentSeries<T>): LaurentSeries<T> {
    return this.like(this.start + b.start, (k) => this.convolve(this.start, k - b.start, (i) => b.at(k - i)));
  }

  /**
   * J. C. P. Miller's recurrence (Knuth, TAOCP 4.7). The series is not zero, and if the exponent is not an integer
   * then its lowest term is 1.
   */
  pow(exponent: Rational): LaurentSeries<T> {
    const { field } = this;
    const low = this.valuation();
    const whole = Number(exponent.num);
    const inverse = field.div(field.one, this.at(low));
    const result: LaurentSeries<T> = this.like(low * whole, (k) => {
      const n = k - low * whole;
      if (n === 0) return power(field, whole < 0 ? inverse : this.at(low), Math.abs(whole));
      const weight = (j: number): T => field.rational(exponent.mul(Rational.of(j)).sub(Rational.of(n - j)));
      const total = this.convolve(low + 1, low + n, (i) => field.mul(weight(i - low), result.at(k - (i - low))));
      return field.mul(total, field.mul(inverse, field.rational(Rational.of(1, n))));
    });
    return result;
  }

  private like(start: number, next: (exponent: number) => T): LaurentSeries<T> {
    return new LaurentSeries(this.field, start, next, this.budget);
  }

  /** Σ this_i·other(i) for i from `low` to `high`. */
  private convolve(low: number, high: number, other: (exponent: number) => T): T {
    this.budget.spend((high - low) / 4);
    const exponents: number[] = [];
    for (let i = low; i <= high; i++) if (!this.field.isZero(this.at(i))) exponents.push(i);
    const own = exponents.map((i) => this.at(i));
    return this.field.dot(own, exponents.map(other));
  }
}

/** The series as a field. Only its own `zero` is known to be zero, and a divisor must not be. */
export function laurentField<T>(field: Field<T>, budget: Budget): Field<LaurentSeries<T>> {
  type Series = LaurentSeries<T>;
  const constant = (value: T): Series => new LaurentSeries(field, 0, (k) => (k === 0 ? value : field.zero), budget);
  const [zero, one, minusOne] = [field.zero, field.one, field.integer(-1)].map(constant);
  const add = (a: Series, b: Series): Series => (a === zero ? b : b === zero ? a : a.add(b));
  const mul = (a: Series, b: Series): Series => (a === zero || b === one ? a : b === zero || a === one ? b : a.mul(b));
  const rational = (value: Rational): Series => (value.isZero() ? zero : constant(field.rational(value)));
  return {
    zero,
    one,
    integer: (value) => rational(Rational.of(value)),
    rational,
    add,
    sub: (a, b) => add(a, mul(minusOne, b)),
    neg: (a) => mul(minusOne, a),
    mul,
    div: (a, b) => mul(a, b.pow(Rational.of(-1))),
    dot: (a, b) => a.reduce((total, entry, i) => add(total, mul(entry, b[i])), zero),
    isZero: (a) => a === zero,
    pivotQuality: () => -Infinity,
  };
}
