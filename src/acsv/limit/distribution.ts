/** The exact distribution of the free parameters at one size, and the density that approximates it. */
import type { Algebraic } from "../../algebraic/algebraic.ts";
import { Ball, type Enclosure } from "../../arith/ball.ts";
import { ballField } from "../../arith/ball-field.ts";
import { exp, pi } from "../../arith/ball-functions.ts";
import { power } from "../../arith/field.ts";
import { bitLength } from "../../arith/integer.ts";
import { Rational } from "../../arith/rational.ts";
import type { Budget } from "../../core/budget.ts";
import { LimitError, RefusedError } from "../../core/errors.ts";
import { LIMITS } from "../../core/limits.ts";
import type { Exponents } from "../../poly/polynomial.ts";
import type { RationalFunction } from "../../poly/rational-function.ts";
import { coefficientsAt } from "../coefficients.ts";
import { denominatorSupport } from "../reduction/support.ts";
import type { LimitLaw } from "./law.ts";
import { restrict } from "./poles.ts";
import { boxOf, classOf } from "./support.ts";

export interface Outcome {
  /** Of the free parameters. */
  readonly values: Exponents;
  readonly weight: Rational;
  readonly probability: Rational;
}

/** A parameter that is unbounded at a fixed size is listed until at most this much probability is left. */
const TAIL = Rational.of(1n, 10n ** 12n);
const EXPONENT_BITS = 40;

/** F with 1 for the other variables. Its factors need not be irreducible, which exact coefficients do not ask. */
function marginal(F: RationalFunction, kept: readonly number[]): RationalFunction {
  return {
    scalar: F.scalar,
    numerator: restrict(F.numerator, kept),
    shift: kept.map((k) => F.shift[k]),
    factors: F.factors.map((factor) => ({ ...factor, polynomial: restrict(factor.polynomial, kept) })),
  };
}

/** How many values variable k spans at size n, through the terms that hold the size. The size is the first variable. */
function spanAt(F: RationalFunction, k: number, n: number): number {
  const steps = denominatorSupport(F).filter((a) => a[0] > 0);
  const reach = steps.reduce((most, a) => Math.max(most, Math.floor((a[k] * (n + F.shift[0])) / a[0])), 0);
  return F.numerator.degree(k) + reach + 1;
}

/** The coefficients at size n that are not zero, in a box of the other variables that starts at their least exponents. */
function coefficientsIn(
  F: RationalFunction,
  n: number,
  lengths: readonly number[],
  budget: Budget,
): Omit<Outcome, "probability">[] {
  if (lengths.reduce((a, b) => a * b, 1) > LIMITS.lastIndex) {
    throw new LimitError("too-many-coefficients", `The distribution has more than ${LIMITS.lastIndex} values.`);
  }
  const indices = boxOf(lengths).map((place) => [n, ...place.map((e, i) => e - F.shift[i + 1])]);
  const found = coefficientsAt(F, indices, budget).map((weight, i) => ({ values: indices[i].slice(1), weight }));
  if (found.every(({ weight }) => weight.sign() >= 0)) return found.filter(({ weight }) => !weight.isZero());
  throw negativeAt(n);
}

const negativeAt = (n: number): RefusedError =>
  new RefusedError(
    "not-a-distribution",
    `F has a negative coefficient at size ${n}, so there is no distribution there.`,
  );

/** The values that occur, in lexicographic order; none if no object has size n. `moving` is that of the law. */
export function exactDistribution(
  whole: RationalFunction,
  moving: readonly number[],
  n: number,
  budget: Budget,
): Outcome[] {
  const F = marginal(whole, moving);
  const [total] = coefficientsAt(marginal(F, [0]), [[n]], budget);
  const free = [...moving.keys()].slice(1);
  const isUnbounded = free.map((k) => denominatorSupport(F).some((a) => a[0] === 0 && a[k] > 0));
  let lengths = free.map((k) => spanAt(F, k, n));
  for (; ; lengths = lengths.map((length, i) => (isUnbounded[i] ? 2 * length : length))) {
    const found = coefficientsIn(F, n, lengths, budget);
    const missing = found.reduce((rest, { weight }) => {
      budget.spend(8 + bitLength(weight.num) / 2);
      return rest.sub(weight);
    }, total);
    if (missing.sign() < 0) throw negativeAt(n);
    if (missing.compare(total.mul(TAIL)) > 0) continue;
    return found.map((outcome) => ({ ...outcome, probability: outcome.weight.div(total) }));
  }
}

/** factor·exp(−(k − nμ)ᵀΣ⁻¹(k − nμ)/(2n))/√((2πn)^s·det Σ), for the s free parameters k. */
export function densityAt(law: LimitLaw, n: bigint, values: readonly bigint[]): Enclosure {
  const [residue, ...residues] = classOf(law.lattice, [n, ...values]);
  const { classes = [] } = law.sizes.find((size) => size.residue === residue) ?? {};
  const factor = classes.find((other) => `${other.residues}` === `${residues}`)?.factor;
  if (!factor) return () => Ball.ZERO;
  const free = law.moving.slice(1);
  return (wanted, budget) => {
    const precision = wanted + 2 * Math.max(...[n, ...values].map(bitLength));
    budget.spend(20 * precision);
    const field = ballField(precision, budget);
    const real = (value: Algebraic): Ball => value.enclose(precision, budget).realPart();
    const [scale, spread, mean] = [real(factor), real(law.determinant), free.map((k) => real(law.mean[k]))];
    const gap = values.map((k, i) => field.sub(Ball.integer(k), field.mul(Ball.integer(n), mean[i])));
    const image = law.inverseCovariance.map((row) => field.dot(row.map(real), gap));
    const square = field.dot(gap, image);
    const volume = field.mul(power(field, field.mul(pi(precision), Ball.integer(2n * n)), free.length), spread);
    const exponent = field.div(square, Ball.integer(-2n * n));
    if (exponent.excludesZero() && exponent.log2() > EXPONENT_BITS) {
      throw new LimitError(
        "index-too-large",
        `The density there is below exp(-2^${EXPONENT_BITS}), which is the limit.`,
      );
    }
    return field.div(field.mul(scale, exp(exponent, precision, budget)), volume.sqrt(precision));
  };
}
