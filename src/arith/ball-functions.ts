/**
 * Transcendental functions on balls. Each result contains the true value; series carry a bound on their tail.
 * Logarithms and angles are accurate to about `precision` bits after the point, the rest to as many leading bits.
 */
import type { Budget } from "../core/budget.ts";
import { Ball } from "./ball.ts";
import { ballField } from "./ball-field.ts";
import { bitLength, multiplicationCost } from "./integer.ts";
import { Rational } from "./rational.ts";

const GUARD_BITS = 16;

/** The k-th term of a series is weight(k) times the product of up(j)/down(j) over j ≤ k. */
type SeriesTerm = (k: bigint) => readonly [up: bigint, down: bigint, weight: bigint];

/** The sum of the first `count` terms, by binary splitting (Haible and Papanikolaou 1998). */
function hypergeometricSum(term: SeriesTerm, count: number, precision: number): Ball {
  const split = (low: number, high: number): [up: bigint, down: bigint, sum: bigint] => {
    if (high - low === 1) {
      const [up, down, weight] = term(BigInt(low));
      return [up, down, up * weight];
    }
    const middle = (low + high) >> 1;
    const [left, right] = [split(low, middle), split(middle, high)];
    return [left[0] * right[0], left[1] * right[1], left[2] * right[1] + left[0] * right[2]];
  };
  const [, down, sum] = split(0, count);
  return Ball.integer(sum).round(precision).div(Ball.integer(down).round(precision), precision);
}

/** The first 256 bits of π. */
const SHORT_PI = Ball.of(0xc90fdaa22168c234c4c6628b80dc1cd129024e088a67cc74020bbea63b139b22n, 0n, -254, 1, true);

/** Past the table, the Chudnovskys' series (1988). It alternates, and its k-th term is below 2^(30 − 47k)·(k + 1). */
export function pi(precision: number): Ball {
  const working = precision + GUARD_BITS;
  if (working < SHORT_PI.accuracy()) return SHORT_PI.round(working);
  const count = Math.ceil(working / 47) + 1;
  const term: SeriesTerm = (k) =>
    k === 0n
      ? [1n, 1n, 13591409n]
      : [-(6n * k - 5n) * (2n * k - 1n) * (6n * k - 1n), k ** 3n * 10939058860032000n, 13591409n + 545140134n * k];
  const tail = Ball.integer(count + 1).timesTwoTo(30 - 47 * count);
  const sum = hypergeometricSum(term, count, working).widen(tail, true);
  return Ball.integer(426880n ** 2n * 10005n)
    .sqrt(working)
    .div(sum, working);
}

/** The Taylor series at x/2^s, squared s times. */
export function exp(x: Ball, precision: number, budget: Budget): Ball {
  if (x.isExactZero()) return Ball.ONE;
  const size = Math.ceil(x.symmetricHull(false).errorLog2()) + 1;
  if (size > 48) return Ball.UNBOUNDED;
  const smallness = Math.max(Math.ceil(Math.sqrt(precision)), -size);
  const halvings = size + smallness;
  const working = precision + halvings + GUARD_BITS;
  const reduced = x.timesTwoTo(-halvings);
  const last = Math.ceil(working / smallness);
  const field = ballField(working, budget);
  let sum = Ball.ONE;
  let factorial = 1n;
  for (let k = last; k > 0; k--) {
    factorial *= BigInt(k);
    sum = field.add(field.mul(sum, reduced), Ball.integer(factorial));
  }
  const tail = Ball.ONE.timesTwoTo(-smallness * last);
  let result = sum.div(Ball.integer(factorial), working).widen(tail, x.real);
  for (let k = 0; k < halvings; k++) result = field.mul(result, result);
  return result;
}

/** e^(2πi·turns). */
export function rootOfUnity(turns: Rational, precision: number, budget: Budget): Ball {
  const { num, den } = turns.fractionalPart();
  if (4n % den === 0n) return [Ball.ONE, Ball.I, Ball.ONE.neg(), Ball.I.neg()][Number((4n * num) / den)];
  const working = precision + GUARD_BITS;
  const angle = pi(working).mul(Ball.rational(Rational.of(2n * num, den), working), working);
  return exp(angle.mul(Ball.I, working), precision, budget);
}

function roughLog(x: Ball): Ball {
  const twos = Math.round(x.log2());
  const [re, im] = x.timesTwoTo(-twos).toComplex();
  return Ball.near(twos * Math.LN2 + Math.log(Math.hypot(re, im)), x.real ? 0 : Math.atan2(im, re));
}

/** The principal logarithm. A ball that meets the cut and is not known to be real gives one that holds both sides. */
export function log(x: Ball, precision: number, budget: Budget): Ball {
  if (!x.excludesZero()) return Ball.UNBOUNDED;
  if (x.real && x.sign() === -1)
    return log(x.neg(), precision, budget).add(pi(precision).mul(Ball.I, precision), precision);
  if (x.sign() !== 1 && !x.imaginaryPart().excludesZero()) {
    return x.abs().excludesZero() ? log(x.abs(), precision, budget).widen(Ball.integer(4), false) : Ball.UNBOUNDED;
  }
  const working = precision + 4 * GUARD_BITS;
  const estimate = precision <= 40 ? roughLog(x) : log(x.centre(), Math.ceil(precision / 2) + 8, budget).centre();
  // log x = estimate + log(1 + u), and |log(1 + u) − u| ≤ |u|² for |u| ≤ 1/2.
  const u = x.mul(exp(estimate.neg(), working, budget), working).sub(Ball.ONE, working);
  if (!Ball.ZERO.widen(Ball.near(0.49), false).surrounds(u)) return Ball.UNBOUNDED;
  return estimate.add(u.widen(u.mul(u, GUARD_BITS), x.real), working);
}

/** The principal root. A ball that meets the cut gives one that holds both sides. */
export function principalRoot(x: Ball, index: number, precision: number, budget: Budget): Ball {
  if (index === 1) return x;
  if (index > 2) return exp(log(x, precision, budget).div(Ball.integer(index), precision), precision, budget);
  budget.spend(40 + 16 * (precision / 200) ** 1.6);
  return x.sqrt(precision);
}

/** The principal argument, in (−π, π]. */
export function argument(x: Ball, precision: number, budget: Budget): Ball {
  return log(x, precision, budget).imaginaryPart();
}

/** For a real number from −1 to 1. */
export function arcsine(x: Ball, precision: number, budget: Budget): Ball {
  const working = precision + GUARD_BITS;
  const cosine = Ball.ONE.sub(x.mul(x, working), working).sqrt(working);
  return argument(cosine.add(x.mul(Ball.I, working), working), precision, budget);
}

/**
 * For 0 < s ≤ 1, Γ(s) = N^s e^(−N) Σ N^k/(s(s+1)…(s+k)) + Γ(s, N) (Brent 1978).
 * Here Γ(s, N) ≤ e^(−N), and the terms from k = 3N on add up to less than 2/s.
 */
function gammaUpToOne(s: Rational, precision: number, budget: Budget): Ball {
  const N = BigInt(Math.ceil(0.7 * precision));
  const bits = 3 * Number(N) * bitLength(3n * N * s.den);
  budget.spend(20 * precision + 4 * multiplicationCost(bits, bits));
  const term: SeriesTerm = (k) => [k === 0n ? s.den : N * s.den, s.num + k * s.den, 1n];
  const tails = Ball.integer((3n * s.den) / s.num + 1n);
  const sum = hypergeometricSum(term, 3 * Number(N), precision).widen(tails, true);
  const exponent = Ball.rational(s, precision).mul(log(Ball.integer(N), precision, budget), precision);
  return exp(exponent.sub(Ball.integer(N), precision), precision, budget).mul(sum, precision);
}

/** Γ(s). It is unbounded at the poles. */
export function gamma(s: Rational, precision: number, budget: Budget): Ball {
  const working = precision + 2 * GUARD_BITS;
  const field = ballField(working, budget);
  let at = s.isInteger() ? Rational.ONE : s.fractionalPart();
  let value = s.isInteger() ? Ball.ONE : gammaUpToOne(at, working, budget);
  for (; at.compare(s) < 0; at = at.add(Rational.ONE)) value = field.mul(value, field.rational(at));
  while (at.compare(s) > 0) {
    at = at.sub(Rational.ONE);
    value = field.div(value, field.rational(at));
  }
  return value;
}

/** |z| to the full precision, even where z is exact. */
export const modulusOf = (z: Ball, precision: number): Ball =>
  z.real || z.rad > 0 ? z.abs() : z.mul(z.conjugate(), precision).realPart().sqrt(precision);
