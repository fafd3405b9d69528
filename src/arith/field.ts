/** The arithmetic that rationals, number fields and balls share, so that a formula is written once for all. */
import type { Budget } from "../core/budget.ts";
import { binaryLength } from "./binary-scaling.ts";
import { bitLength, gcd } from "./integer.ts";
import { Rational } from "./rational.ts";

/** The operations that declare `this` cannot be detached from their field. */
export interface Field<T> {
  readonly zero: T;
  readonly one: T;
  integer(value: bigint | number): T;
  rational(this: object, value: Rational): T;
  add(this: object, a: T, b: T): T;
  sub(this: object, a: T, b: T): T;
  neg(a: T): T;
  mul(this: object, a: T, b: T): T;
  /** An exact field throws on zero. A ball that may be zero gives the unbounded ball. */
  div(this: object, a: T, b: T): T;
  /** Σ a[i]·b[i], normalised once. Hot loops should use this. */
  dot(this: object, a: readonly T[], b: readonly T[]): T;
  /** True only if a is certainly zero. For a ball, false does not prove the opposite. */
  isZero(a: T): boolean;
  /** Higher for a better pivot; −Infinity unless a is certainly not zero. */
  pivotQuality(a: T): number;
}

/** a^exponent, for any safe integer exponent. */
export function power<T>(field: Field<T>, a: T, exponent: number): T {
  if (exponent < 0) return field.div(field.one, power(field, a, -exponent));
  if (exponent <= 1) return exponent === 0 ? field.one : a;
  const root = power(field, a, Math.floor(exponent / 2));
  const square = field.mul(root, root);
  return exponent % 2 === 0 ? square : field.mul(square, a);
}

export const sum = <T>(field: Field<T>, values: readonly T[]): T =>
  values.length === 0 ? field.zero : values.reduce((a, b) => field.add(a, b));

export const product = <T>(field: Field<T>, values: readonly T[]): T =>
  values.length === 0 ? field.one : values.reduce((a, b) => field.mul(a, b));

/** Σ p[k]·x^k, for at least one coefficient. */
export const horner = <T>(field: Field<T>, p: readonly T[], x: T): T =>
  p.reduceRight((value, c) => field.dot([value, c], [x, field.one]));

/** The coefficients of p(x + a). */
export function taylorShift<T>(field: Field<T>, p: readonly T[], a: T): T[] {
  const shifted = [...p];
  const weights = [field.one, a];
  for (let done = 0; done + 1 < p.length; done++) {
    for (let k = p.length - 2; k >= done; k--) shifted[k] = field.dot(weights, [shifted[k], shifted[k + 1]]);
  }
  return shifted;
}

/** ∏ values[i]^exponents[i]. */
export const monomialValue = <T>(field: Field<T>, values: readonly T[], exponents: readonly number[]): T =>
  exponents.reduce((value, e, i) => (e === 0 ? value : field.mul(value, power(field, values[i], e))), field.one);

/** About the bits of a fraction. */
function height(num: bigint, den: bigint): number {
  const rough = Math.abs(Number(num)) * Number(den);
  return rough < Infinity ? binaryLength(rough) : bitLength(num) + bitLength(den);
}

/** Each operation is charged for the gcd that reduces its result. */
class RationalField implements Field<Rational> {
  readonly zero = Rational.ZERO;
  readonly one = Rational.ONE;
  private readonly budget: Budget;

  constructor(budget: Budget) {
    this.budget = budget;
  }

  integer(value: bigint | number): Rational {
    return value === 1 || value === 1n ? Rational.ONE : Rational.of(value);
  }

  rational(value: Rational): Rational {
    return value;
  }

  add(a: Rational, b: Rational): Rational {
    this.charge(height(a.num, a.den) + height(b.num, b.den));
    return a.add(b);
  }

  sub(a: Rational, b: Rational): Rational {
    return this.add(a, b.neg());
  }

  neg(a: Rational): Rational {
    return a.neg();
  }

  mul(a: Rational, b: Rational): Rational {
    if (a === Rational.ONE || b === Rational.ONE) return a === Rational.ONE ? b : a;
    this.charge(height(a.num, a.den) + height(b.num, b.den));
    return a.mul(b);
  }

  div(a: Rational, b: Rational): Rational {
    return b === Rational.ONE ? a : this.mul(a, b.inv());
  }

  dot(a: readonly Rational[], b: readonly Rational[]): Rational {
    let num = 0n;
    let den = 1n;
    for (let i = 0; i < a.length; i++) {
      const termDen = a[i].den * b[i].den;
      if (den % termDen !== 0n) {
        const missing = termDen / gcd(den, termDen);
        num *= missing;
        den *= missing;
      }
      num += a[i].num * b[i].num * (den / termDen);
    }
    const bits = height(num, den);
    this.charge(bits, a.length * (6 + bits / 32));
    return Rational.of(num, den);
  }

  isZero(a: Rational): boolean {
    return a.num === 0n;
  }

  pivotQuality(a: Rational): number {
    return a.num === 0n ? -Infinity : -height(a.num, a.den);
  }

  private charge(bits: number, otherWork = 0): void {
    this.budget.spend(otherWork + 4 + bits / 8 + (bits * bits) / 16384);
  }
}

/** Q. */
export const rationalField = (budget: Budget): Field<Rational> => new RationalField(budget);
