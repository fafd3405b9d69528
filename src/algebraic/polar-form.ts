/**
 * Moduli and arguments of exact numbers. The field of x·x̄ can have the square of the degree of x, so the common
 * cases, in which a power of x is real, are guessed from balls and confirmed without it.
 */
import { Ball, type Enclosure } from "../arith/ball.ts";
import { ballField } from "../arith/ball-field.ts";
import { argument, pi } from "../arith/ball-functions.ts";
import { firstConvergentIn } from "../arith/continued-fraction.ts";
import { power, rationalField } from "../arith/field.ts";
import { bitLength } from "../arith/integer.ts";
import { Rational } from "../arith/rational.ts";
import type { Budget } from "../core/budget.ts";
import { fromPowerSums, powerSums } from "../poly/power-sums.ts";
import { degree, inflate, type Univariate } from "../poly/univariate.ts";
import { factorUnivariate } from "../poly/univariate-factor.ts";
import { factorAt } from "./embeddings.ts";
import { Exact } from "./exact-number.ts";
import { squareRootPolynomial } from "./square-roots.ts";

export const LARGEST_INFLATED_DEGREE = 200;
const LARGEST_GUESSED_ORDER = 1n << 12n;
/** The bits of an angle that are trusted in floating point, for a guess. */
const ANGLE_BITS = 44;

/**
 * A fraction in [0, 1), with a denominator up to `bound`, that may be the argument of x ≠ 0 in turns.
 * No such fraction is missed if x is accurate to 2·log₂ bound + 8 bits.
 */
export function guessTurns(x: Ball, bound: bigint, precision: number, budget: Budget): Rational | undefined {
  if (x.real) return Rational.of(x.re < 0n ? 1 : 0, 2);
  const left = x.re < 0n;
  const halfTurns = argument(left ? x.neg() : x, precision, budget).div(pi(precision), precision);
  const turns = (left ? halfTurns.add(Ball.ONE, precision) : halfTurns).timesTwoTo(-1);
  return firstConvergentIn(turns, bound, budget)?.fractionalPart();
}

/** A small k for which x^k seems to be positive. */
function guessOrder(x: Ball, budget: Budget): number | undefined {
  if (!x.excludesZero()) return undefined;
  const [re, im] = x.timesTwoTo(-Math.round(x.log2())).toComplex();
  const scaled = Math.round((Math.atan2(im, re) / (2 * Math.PI)) * 2 ** ANGLE_BITS);
  const turns = firstConvergentIn(Ball.of(BigInt(scaled), 0n, -ANGLE_BITS, 2, true), LARGEST_GUESSED_ORDER, budget);
  return turns && Number(turns.den);
}

/** The argument of x ≠ 0 in turns, if that is rational. */
export function exactTurns(x: Exact, budget: Budget): Rational | undefined {
  // For degree n, x/x̄ would be a root of unity of degree at most n², and its order m has φ(m) ≥ √(m/2).
  const bound = 4n * BigInt(x.field.degree) ** 4n;
  const bits = 2 * bitLength(bound) + 64;
  const turns = guessTurns(x.enclose(bits, budget), bound, bits, budget);
  return turns && x.pow(Number(turns.den), budget).isReal(budget) ? turns : undefined;
}

const squaredModulus = (x: Exact, budget: Budget): Exact => x.combine("mul", x.conjugate(budget), budget);

export function exactModulus(x: Exact, budget: Budget): Exact {
  const ball = x.enclose(64, budget);
  if (x.isReal(budget)) return ball.re < 0n ? x.neg(budget) : x;
  const modulus: Enclosure = (bits, account) => x.enclose(bits, account).abs();
  const order = guessOrder(ball, budget) ?? 1;
  const raised = x.pow(order, budget);
  if (!raised.isReal(budget)) return squaredModulus(x, budget).sqrt(modulus, budget);
  return Exact.radical(raised.minimalPolynomial(budget), order, modulus, budget);
}

/**
 * The minimal polynomial of |x|, where no power of x seems to be real. Then |x|² is among the products of two distinct
 * conjugates, whose power sums follow from those of x, and no field that holds both x and x̄ is needed.
 */
export function modulusPolynomial(x: Exact, budget: Budget): Univariate | undefined {
  if (x.rational || guessOrder(x.enclose(64, budget), budget) || x.isReal(budget)) return undefined;
  const p = x.minimalPolynomial(budget);
  const pairs = (degree(p) * (degree(p) - 1)) / 2;
  budget.demand(pairs ** 3);
  const field = rationalField(budget);
  const sums = powerSums(p, 2 * pairs, budget);
  const products = sums
    .slice(0, pairs + 1)
    .map((sum, k) => field.div(field.sub(field.mul(sum, sum), sums[2 * k]), Rational.of(2)));
  const modulus: Enclosure = (bits, account) => x.enclose(bits, account).abs();
  const square: Enclosure = (bits, account) => power(ballField(bits, account), modulus(bits, account), 2);
  return squareRootPolynomial(factorAt(fromPowerSums(products, budget), square, budget), modulus, budget);
}

/** The minimal polynomials of the roots of this index of the roots of p; undefined if they are too many. */
export function polynomialsOfRoots(p: Univariate, index: number, budget: Budget): Univariate[] | undefined {
  if (degree(p) * index > LARGEST_INFLATED_DEGREE) return undefined;
  return factorUnivariate(inflate(p, index), budget).map(({ polynomial }) => polynomial);
}

export function haveSameModulus(x: Exact, y: Exact, budget: Budget): boolean {
  if (x.rational?.isZero() || y.rational?.isZero()) return x.equals(y, budget);
  for (const mirrored of [false, true]) {
    const other = mirrored ? y.conjugate(budget) : y;
    const order = guessOrder(x.enclose(64, budget).div(other.enclose(64, budget), 64), budget);
    if (order && x.pow(order, budget).equals(other.pow(order, budget), budget)) return true;
  }
  return squaredModulus(x, budget).equals(squaredModulus(y, budget), budget);
}
