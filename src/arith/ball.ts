/**
 * Complex balls. The one contract: the result of an operation contains the true value for all arguments in the balls.
 *
 * A ball is the disc with centre (re + i·im)·2^exp and radius rad·2^exp. The radius is a double that is 0, or from 1
 * to 2^32, or Infinity for the ball that says nothing; digits below it are dropped. Radii are computed with the IEEE
 * operations +, ·, / and √ only, and then raised by a factor that covers their rounding.
 */

import type { Budget } from "../core/budget.ts";
import { binaryLength, modulus, shifted, twoTo } from "./binary-scaling.ts";
import { abs, bitLength, type Sign, squareRoot } from "./integer.ts";
import { Rational } from "./rational.ts";

const UP = 1 + 2 ** -26;
const DOWN = 1 - 2 ** -26;
/** Truncating both parts of a centre moves it by less than this. */
const TRUNCATION = 1.5;
const GUARD_BITS = 8;
const WIDEST_RADIUS = 2 ** 32;

export class Ball {
  static readonly ZERO = new Ball(0n, 0n, 0, 0, true, 0);
  static readonly ONE = new Ball(1n, 0n, 0, 0, true, 1);
  static readonly I = new Ball(0n, 1n, 0, 0, false, 1);
  static readonly UNBOUNDED = new Ball(0n, 0n, 0, Infinity, false, 0);

  readonly re: bigint;
  readonly im: bigint;
  readonly exp: number;
  readonly rad: number;
  /** The value is known to be real. False proves nothing. */
  readonly real: boolean;
  /** |re + i·im| is magnitude·2^scale, to 45 bits. */
  private readonly magnitude: number;
  private readonly scale: number;
  /** About the bit length of |re + i·im| + rad. It steers rounding; no bound relies on it. */
  private readonly size: number;

  private constructor(re: bigint, im: bigint, exp: number, rad: number, real: boolean, magnitude: number, scale = 0) {
    this.re = re;
    this.im = im;
    this.exp = exp;
    this.rad = rad;
    this.real = real;
    this.magnitude = magnitude;
    this.scale = scale;
    this.size = rad === Infinity ? 0 : scale + binaryLength(magnitude + rad);
  }

  /** The disc (re + i·im ± rad)·2^exp, for any radius ≥ 0. A guess at the centre's bit length saves time. */
  static of(re: bigint, im: bigint, exp: number, rad: number, real: boolean, expectedSize = 0): Ball {
    if (!(rad <= WIDEST_RADIUS)) {
      if (!(rad < Infinity)) return Ball.UNBOUNDED;
      const drop = binaryLength(rad) - 24;
      const radius = rad * twoTo(-drop) * UP + TRUNCATION;
      return Ball.of(shifted(re, -drop), shifted(im, -drop), exp + drop, radius, real, expectedSize - drop);
    }
    let scale = expectedSize > 480 ? expectedSize - 400 : 0;
    let magnitude = scale === 0 ? modulus(re, im) : modulus(shifted(re, -scale), shifted(im, -scale));
    if (!(magnitude < 2 ** 490) || (scale > 0 && magnitude < 2 ** 50)) {
      scale = Math.max(0, bitLength(re) - 400, bitLength(im) - 400);
      magnitude = modulus(shifted(re, -scale), shifted(im, -scale));
    }
    if (rad > 0) return new Ball(re, im, exp, Math.max(1, rad), real, magnitude, scale);
    return magnitude === 0 ? Ball.ZERO : new Ball(re, im, exp, 0, im === 0n, magnitude, scale);
  }

  static integer(value: bigint | number): Ball {
    const rough = Number(value);
    if (rough === 0 || rough === 1) return rough === 0 ? Ball.ZERO : Ball.ONE;
    const exact = BigInt(value);
    return Math.abs(rough) < 2 ** 490
      ? new Ball(exact, 0n, 0, 0, true, Math.abs(rough))
      : Ball.of(exact, 0n, 0, 0, true);
  }

  static rational(value: Rational, precision: number): Ball {
    if (value.isInteger()) return Ball.integer(value.num);
    const k = Math.max(0, precision + bitLength(value.den) - bitLength(value.num));
    const scaled = shifted(value.num, k);
    const quotient = scaled / value.den;
    return Ball.of(quotient, 0n, -k, quotient * value.den === scaled ? 0 : 1, true);
  }

  /** An exact ball within 2^−52 of (re + i·im)·2^exp, relatively; equal to it if im is 0. */
  static near(re: number, im = 0, exp = 0): Ball {
    const largest = Math.max(Math.abs(re), Math.abs(im));
    if (!(largest < Infinity)) return Ball.UNBOUNDED;
    if (largest === 0) return Ball.ZERO;
    const k = 54 - Math.floor(Math.log2(largest));
    const scaled = (part: number): bigint => BigInt(Math.round(part * twoTo(k >> 1) * twoTo(k - (k >> 1))));
    return Ball.of(scaled(re), scaled(im), exp - k, 0, im === 0);
  }

  /** Σ a[i]·b[i], rounded once. */
  static dot(a: readonly Ball[], b: readonly Ball[], precision: number): Ball {
    let top = -Infinity;
    let finest = Infinity;
    let noise = -Infinity;
    for (let i = 0; i < a.length; i++) {
      const x = a[i];
      const y = b[i];
      if (x.size === 0 || y.size === 0) {
        if (x.rad === Infinity || y.rad === Infinity) return Ball.UNBOUNDED;
        continue;
      }
      const exp = x.exp + y.exp;
      top = Math.max(top, exp + x.size + y.size);
      finest = Math.min(finest, exp);
      if (x.rad > 0) noise = Math.max(noise, exp + y.size);
      if (y.rad > 0) noise = Math.max(noise, exp + x.size);
    }
    if (top === -Infinity) return Ball.ZERO;
    const exp = Math.max(finest, top - precision, noise - GUARD_BITS);
    let re = 0n;
    let im = 0n;
    let rad = 0;
    let real = true;
    for (let i = 0; i < a.length; i++) {
      const x = a[i];
      const y = b[i];
      if (x.size === 0 || y.size === 0) continue;
      const k = x.exp + y.exp - exp;
      if (x.real && y.real) re += shifted(x.re * y.re, k);
      else {
        real = false;
        re += shifted(x.re * y.re - x.im * y.im, k);
        im += shifted(x.re * y.im + x.im * y.re, k);
      }
      if (k < 0) rad += TRUNCATION;
      if (x.rad > 0) rad += x.rad * (y.magnitude * twoTo(y.scale + k) + y.rad * twoTo(k));
      if (y.rad > 0) rad += y.rad * x.magnitude * twoTo(x.scale + k);
    }
    return Ball.of(re, im, exp, rad * UP, real, top - exp);
  }

  add(b: Ball, precision: number): Ball {
    if (this.size === 0) return this.rad === 0 ? b : this;
    if (b.size === 0) return b.rad === 0 ? this : b;
    const top = Math.max(this.exp + this.size, b.exp + b.size);
    const noise = Math.max(this.rad > 0 ? this.exp : -Infinity, b.rad > 0 ? b.exp : -Infinity);
    const exp = Math.max(Math.min(this.exp, b.exp), top - precision, noise - GUARD_BITS);
    const j = this.exp - exp;
    const k = b.exp - exp;
    const rad = this.radiusAfterShift(j) + b.radiusAfterShift(k);
    const re = shifted(this.re, j) + shifted(b.re, k);
    const real = this.real && b.real;
    return Ball.of(re, real ? 0n : shifted(this.im, j) + shifted(b.im, k), exp, rad * UP, real, top - exp);
  }

  sub(b: Ball, precision: number): Ball {
    return this.add(b.neg(), precision);
  }

  mul(b: Ball, precision: number): Ball {
    return this === Ball.ONE ? b : b === Ball.ONE ? this : Ball.dot([this], [b], precision);
  }

  div(b: Ball, precision: number): Ball {
    return this.mul(b.inv(precision), precision);
  }

  inv(precision: number): Ball {
    const clearance = this.clearance();
    if (!(clearance > 0)) return Ball.UNBOUNDED;
    if (this.rad === 0 && this.size === 1 && this.exp === 0 && this.real) return this;
    const bits = this.rad > 0 ? Math.min(precision, this.size + GUARD_BITS) : precision;
    const k = bits + this.size;
    const spread = this.rad > 0 ? (this.rad * twoTo(k - 2 * this.scale)) / (this.magnitude * clearance) : 0;
    const rad = spread * UP + TRUNCATION;
    if (this.im === 0n) return Ball.of(shifted(1n, k) / this.re, 0n, -k - this.exp, rad, this.real, bits);
    const norm = this.re * this.re + this.im * this.im;
    return Ball.of(shifted(this.re, k) / norm, shifted(-this.im, k) / norm, -k - this.exp, rad, false, bits);
  }

  /** The principal square root. A ball that meets the cut gives one that holds both roots. */
  sqrt(precision: number): Ball {
    if (this.size === 0) return this;
    if (this.real && this.sign() === -1) return this.neg().sqrt(precision).mul(Ball.I, precision);
    const clearance = this.clearance();
    const odd = Math.abs(this.exp % 2);
    const meetsCut = this.re <= 0n && (this.rad > 0 ? abs(this.im) <= Math.ceil(this.rad) : this.im === 0n);
    if (!(clearance > 0) || meetsCut) {
      const half = Math.ceil(this.scale / 2);
      return Ball.of(0n, 0n, (this.exp - odd) / 2 + half, Math.sqrt(2 * (this.magnitude + this.rad)) * UP, false);
    }
    const bits = this.rad > 0 ? Math.min(precision, this.size + GUARD_BITS) : precision;
    const k = 2 * Math.max(2, bits - (this.size >> 1)) + odd;
    const [re, im] = [shifted(this.re, k), shifted(this.im, k)];
    const larger = squareRoot(im === 0n ? re : (squareRoot(re * re + im * im) + abs(re)) >> 1n);
    const smaller = abs(im) / (2n * larger);
    const [x, y] = re > 0n ? [larger, smaller] : [smaller, larger];
    // The derivative of the root is at most 1/(2√clearance) on the disc.
    const excess = k - this.scale;
    const spread = this.rad > 0 ? (this.rad * twoTo(excess >> 1) * Math.sqrt(((excess & 1) + 1) / clearance)) / 2 : 0;
    return Ball.of(x, im < 0n ? -y : y, (this.exp - k) / 2, spread * UP + 5, this.real, bits);
  }

  neg(): Ball {
    return this.size === 0
      ? this
      : new Ball(-this.re, -this.im, this.exp, this.rad, this.real, this.magnitude, this.scale);
  }

  conjugate(): Ball {
    return this.im === 0n ? this : new Ball(this.re, -this.im, this.exp, this.rad, false, this.magnitude, this.scale);
  }

  realPart(): Ball {
    return this.real ? this : Ball.of(this.re, 0n, this.exp, this.rad, true, this.size);
  }

  imaginaryPart(): Ball {
    return this.real ? Ball.ZERO : Ball.of(this.im, 0n, this.exp, this.rad, true, this.size);
  }

  /** The modulus, as a real ball. */
  abs(): Ball {
    if (this.real && this.re >= 0n) return this;
    if (this.im === 0n) return Ball.of(abs(this.re), 0n, this.exp, this.rad, true, this.size);
    const k = this.rad > 0 ? 0 : Math.max(0, 64 - this.size);
    const centre = squareRoot(shifted(this.re * this.re + this.im * this.im, 2 * k));
    return Ball.of(centre, 0n, this.exp - k, this.rad * UP + 1, true, this.size + k);
  }

  /** Exactly this·2^k. */
  timesTwoTo(k: number): Ball {
    return this.size === 0
      ? this
      : new Ball(this.re, this.im, this.exp + k, this.rad, this.real, this.magnitude, this.scale);
  }

  /** A ball that holds this one, with a centre of at most `precision` bits. */
  round(precision: number): Ball {
    return this.size <= precision ? this : Ball.dot([this], [Ball.ONE], precision);
  }

  /** The centre, as an exact ball. */
  centre(): Ball {
    return this.rad === 0 ? this : Ball.of(this.re, this.im, this.exp, 0, this.im === 0n, this.size);
  }

  /** The ball about 0 that holds every number no larger in modulus than one of this ball. */
  symmetricHull(real: boolean): Ball {
    if (this.size === 0) return this;
    const reach = (this.magnitude + this.rad * twoTo(-this.scale)) * UP;
    return Ball.of(0n, 0n, this.exp + this.scale - 16, reach * 2 ** 16, real);
  }

  /** This ball plus any error no larger in modulus than a number of `error`. */
  widen(error: Ball, real: boolean): Ball {
    const hull = error.symmetricHull(real);
    return this.add(hull, Math.max(this.size, this.exp + this.size - hull.exp, 0) + 64);
  }

  isExactZero(): boolean {
    return this.size === 0 && this.rad === 0;
  }

  /** True only if 0 is certainly outside. */
  excludesZero(): boolean {
    return this.clearance() > 0;
  }

  /** The sign of the real part, or "unknown". It is 0 only for an exact ball. */
  sign(): Sign | "unknown" {
    if (this.rad > 0 && !(abs(this.re) > this.rad)) return "unknown";
    return this.re > 0n ? 1 : this.re < 0n ? -1 : 0;
  }

  /** this − b, at a precision that loses nothing where the two are close. */
  gapTo(b: Ball): Ball {
    return this.sub(b, Math.max(this.size, b.size) + 64);
  }

  /** True only if the balls are certainly disjoint. */
  isApartFrom(b: Ball): boolean {
    return this.gapTo(b).excludesZero();
  }

  /** True only if b certainly lies in the interior of this ball. */
  surrounds(b: Ball): boolean {
    if (this.rad === 0 || b.rad === Infinity) return false;
    const gap = b.gapTo(this.centre()).symmetricHull(false);
    return gap.rad === 0 || gap.rad * twoTo(gap.exp - this.exp) * UP < this.rad;
  }

  /** About the number of correct leading bits: Infinity if exact, and not positive if the ball may hold 0. */
  accuracy(): number {
    return this.rad === 0 ? Infinity : this.scale + Math.log2(this.magnitude / this.rad);
  }

  /** About log₂ of the centre's modulus. */
  log2(): number {
    return this.exp + this.scale + Math.log2(this.magnitude);
  }

  /** About log₂ of the radius. */
  errorLog2(): number {
    return this.exp + Math.log2(this.rad);
  }

  /** The centre in floating point. It overflows and underflows as doubles do. */
  toComplex(): [re: number, im: number] {
    const k = this.exp + this.scale;
    const part = (a: bigint): number =>
      a === 0n ? 0 : Number(shifted(a, -this.scale)) * 2 ** (k >> 1) * 2 ** (k - (k >> 1));
    return [part(this.re), part(this.im)];
  }

  /** The real part of the centre, exactly. */
  toRational(): Rational {
    return this.exp >= 0 ? Rational.of(shifted(this.re, this.exp)) : Rational.of(this.re, shifted(1n, -this.exp));
  }

  /** A lower bound for the distance from 0, in units of 2^(exp + scale). */
  private clearance(): number {
    return this.magnitude * DOWN - this.rad * twoTo(-this.scale) * UP;
  }

  private radiusAfterShift(k: number): number {
    return (this.rad > 0 ? this.rad * twoTo(k) : 0) + (k < 0 ? TRUNCATION : 0);
  }
}

/** Balls that all hold one number, and shrink to it as the working precision grows. */
export type Enclosure = (precision: number, budget: Budget) => Ball;
