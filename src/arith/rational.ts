import { abs, bitLength, gcd, lcm, type Sign, sign, squareRoot } from "./integer.ts";

/** A fraction in lowest terms, with a positive denominator. */
export class Rational {
  static readonly ZERO = new Rational(0n, 1n);
  static readonly ONE = new Rational(1n, 1n);

  readonly num: bigint;
  readonly den: bigint;

  private constructor(num: bigint, den: bigint) {
    this.num = num;
    this.den = den;
  }

  static of(numerator: bigint | number, denominator: bigint | number = 1n): Rational {
    const num = typeof numerator === "bigint" ? numerator : BigInt(numerator);
    const den = typeof denominator === "bigint" ? denominator : BigInt(denominator);
    if (den === 1n) return new Rational(num, 1n);
    if (den === 0n) throw new RangeError("division by zero");
    const common = den < 0n ? -gcd(num, den) : gcd(num, den);
    return common === 1n ? new Rational(num, den) : new Rational(num / common, den / common);
  }

  add(b: Rational): Rational {
    if (this.num === 0n || b.num === 0n) return b.num === 0n ? this : b;
    if (this.den === b.den) return Rational.of(this.num + b.num, this.den);
    // Only a factor that the denominators share can cancel (Henrici 1956), which keeps the gcds short.
    const shared = gcd(this.den, b.den);
    if (shared === 1n) return new Rational(this.num * b.den + b.num * this.den, this.den * b.den);
    const own = this.den / shared;
    const num = this.num * (b.den / shared) + b.num * own;
    const common = gcd(num, shared);
    return new Rational(num / common, own * (b.den / common));
  }

  sub(b: Rational): Rational {
    return this.add(b.neg());
  }

  mul(b: Rational): Rational {
    if (this.den === 1n && b.den === 1n) return new Rational(this.num * b.num, 1n);
    const g = gcd(this.num, b.den);
    const h = gcd(b.num, this.den);
    return new Rational((this.num / g) * (b.num / h), (this.den / h) * (b.den / g));
  }

  div(b: Rational): Rational {
    return this.mul(b.inv());
  }

  neg(): Rational {
    return new Rational(-this.num, this.den);
  }

  abs(): Rational {
    return new Rational(abs(this.num), this.den);
  }

  inv(): Rational {
    if (this.num === 0n) throw new RangeError("division by zero");
    return new Rational(this.num < 0n ? -this.den : this.den, abs(this.num));
  }

  pow(exponent: number): Rational {
    if (exponent < 0) return this.inv().pow(-exponent);
    return new Rational(this.num ** BigInt(exponent), this.den ** BigInt(exponent));
  }

  /** The non-negative square root, if it is rational. */
  exactSquareRoot(): Rational | undefined {
    if (this.num < 0n) return undefined;
    const num = squareRoot(this.num);
    if (num * num !== this.num) return undefined;
    const den = squareRoot(this.den);
    return den * den === this.den ? new Rational(num, den) : undefined;
  }

  floor(): bigint {
    return this.num >= 0n ? this.num / this.den : -((this.den - 1n - this.num) / this.den);
  }

  /** The representative modulo 1 in [0, 1). */
  fractionalPart(): Rational {
    if (this.den === 1n) return Rational.ZERO;
    return new Rational(this.num - this.floor() * this.den, this.den);
  }

  sign(): Sign {
    return sign(this.num);
  }

  compare(b: Rational): Sign {
    return sign(this.num * b.den - b.num * this.den);
  }

  equals(b: Rational): boolean {
    return this.num === b.num && this.den === b.den;
  }

  isZero(): boolean {
    return this.num === 0n;
  }

  isInteger(): boolean {
    return this.den === 1n;
  }

  toNumber(): number {
    const [num, den] = [Number(this.num), Number(this.den)];
    if (Math.abs(num) < Infinity && den < Infinity) return num / den;
    const [up, down] = [bitLength(this.num) - 64, bitLength(this.den) - 64];
    const half = (up - down) >> 1;
    return (Number(this.num >> BigInt(up)) / Number(this.den >> BigInt(down))) * 2 ** half * 2 ** (up - down - half);
  }

  toString(): string {
    return this.den === 1n ? `${this.num}` : `${this.num}/${this.den}`;
  }
}

export const commonDenominator = (values: readonly Rational[]): bigint =>
  values.reduce((common, { den }) => (common % den === 0n ? common : lcm(common, den)), 1n);
