/**
 * The value of an expansion's terms at one index, on balls. A power of ten is split off before anything is raised to
 * the n-th power, so n may have any size.
 */
import { Algebraic } from "../algebraic/algebraic.ts";
import { Ball } from "../arith/ball.ts";
import { arcsine, exp, gamma, log, pi } from "../arith/ball-functions.ts";
import { bitLength, logAbs } from "../arith/integer.ts";
import { Rational } from "../arith/rational.ts";
import type { Budget } from "../core/budget.ts";
import type { ConstantPart, Term } from "./expansion.ts";
import { areKnownToCancel, collectParts, onResidueClass } from "./real-form.ts";

/** ball·10^tens, with a real ball. */
export interface Estimate {
  readonly ball: Ball;
  readonly tens: bigint;
}

const GUARD_BITS = 32;
const ZERO_TEST_ALLOWANCE = 20_000_000;
/** Cancellation that outlasts this many more bits is reported as a ball around 0. */
const DEEPEST_CANCELLATION = 8192;

function powerOf(ball: Ball, exponent: bigint, precision: number, budget: Budget): Ball {
  if (exponent < 0n) return powerOf(ball, -exponent, precision, budget).inv(precision);
  budget.spend(bitLength(exponent) * (12 + (precision / 140) ** 1.6));
  let power = Ball.ONE;
  for (const digit of exponent.toString(2)) {
    power = power.mul(power, precision);
    if (digit === "1") power = power.mul(ball, precision);
  }
  return power;
}

/** Of a positive ball. */
function rationalPower(ball: Ball, { num, den }: Rational, precision: number, budget: Budget): Ball {
  if (den <= 2n) return powerOf(den === 1n ? ball : ball.sqrt(precision), num, precision, budget);
  return exp(
    log(ball, precision, budget).mul(Ball.rational(Rational.of(num, den), precision), precision),
    precision,
    budget,
  );
}

/** The part without its coefficient. It is positive. */
function transcendentalFactor(part: ConstantPart, precision: number, budget: Budget): Ball {
  budget.spend(precision);
  let value = part.piPower.isZero() ? Ball.ONE : rationalPower(pi(precision), part.piPower, precision, budget);
  if (part.arcsine)
    value = value.mul(arcsine(part.arcsine.ball(precision, budget).realPart(), precision, budget), precision);
  return part.gamma ? value.div(gamma(part.gamma, precision, budget), precision) : value;
}

export const encloseConstant = (parts: readonly ConstantPart[], precision: number, budget: Budget): Ball =>
  Ball.dot(
    parts.map((part) => part.coefficient.ball(precision, budget)),
    parts.map((part) => transcendentalFactor(part, precision, budget)),
    precision,
  );

/** e^x, or a ball around 0 if that is below 2^floor. */
function expAbove(x: Ball, floor: number, precision: number, budget: Budget): Ball {
  const threshold = log(Ball.integer(2), precision, budget).mul(Ball.integer(floor), precision);
  return x.sub(threshold, precision).sign() === -1 ? Ball.of(0n, 0n, floor, 1, true) : exp(x, precision, budget);
}

function enclose(terms: readonly Term[], n: bigint, scalar: Rational, bits: number, budget: Budget): Estimate {
  const precision = bits + bitLength(n) + GUARD_BITS;
  const index = Ball.integer(n);
  const parts = terms.map(({ constant, base, power }) => {
    const ball = base.ball(precision, budget);
    const modulus = ball.real ? ball.abs() : ball.mul(ball.conjugate(), precision).realPart().sqrt(precision);
    const phase = ball.real ? Ball.integer(ball.sign() === 1 ? 1 : -1) : ball.div(modulus, precision);
    const amplitude = encloseConstant(constant, precision, budget)
      .mul(Ball.rational(scalar, precision), precision)
      .mul(rationalPower(index, power, precision, budget), precision)
      .mul(powerOf(phase, n, precision, budget), precision);
    const size = Math.round(amplitude.excludesZero() ? amplitude.log2() : amplitude.exp);
    return { amplitude, size, growth: log(modulus, precision, budget).mul(index, precision) };
  });
  const logTen = log(Ball.integer(10), precision, budget);
  const tens = parts
    .map(
      ({ size, growth }) =>
        growth.div(logTen, precision).toRational().floor() + BigInt(Math.round(size * Math.log10(2))),
    )
    .reduce((a, b) => (a - b > 0n ? a : b));
  const offset = logTen.mul(Ball.integer(tens), precision);
  const sum = Ball.dot(
    parts.map(({ amplitude }) => amplitude),
    parts.map(({ size, growth }) => expAbove(growth.sub(offset, precision), -precision - size, precision, budget)),
    precision,
  );
  return { ball: sum.realPart(), tens };
}

/** True only if the terms cancel exactly. Those that differ by more than an algebraic factor are not set against each other. */
function cancelAt(terms: readonly Term[], n: bigint, budget: Budget): boolean {
  if (logAbs(n) > 12) return false;
  const root = Algebraic.rational(Rational.of(n)).sqrt();
  const classes = new Map<string, ConstantPart[]>();
  for (const { constant, base, power } of terms) {
    const halves = power.mul(Rational.of(2));
    const scale = base.pow(Number(n)).mul(root.pow(Number(halves.floor())));
    const key = `${halves.fractionalPart()}`;
    const scaled = constant.map((part) => ({ ...part, coefficient: part.coefficient.mul(scale) }));
    classes.set(key, [...(classes.get(key) ?? []), ...scaled]);
  }
  const cancels = (): boolean => [...classes.values()].every((parts) => collectParts(parts, budget).length === 0);
  return budget.attempt(ZERO_TEST_ALLOWANCE, cancels) ?? false;
}

/** scalar·Σ terms at n ≥ 1, accurate to `bits` bits or exactly zero, unless the terms cancel for an unknown reason. */
export function estimateAt(
  terms: readonly Term[],
  n: bigint,
  bits: number,
  budget: Budget,
  scalar = Rational.ONE,
): Estimate {
  const zero = { ball: Ball.ZERO, tens: 0n };
  const isAccurate = ({ ball }: Estimate): boolean => ball.accuracy() >= bits;
  if (areKnownToCancel(terms, n)) return zero;
  let estimate = enclose(terms, n, scalar, bits + 2 * GUARD_BITS, budget);
  if (isAccurate(estimate)) return estimate;
  const surviving = budget.attempt(ZERO_TEST_ALLOWANCE, () => onResidueClass(terms, n, budget)) ?? terms;
  if (surviving.length === 0) return zero;
  for (let extra = 256; extra <= DEEPEST_CANCELLATION; extra *= 2) {
    estimate = enclose(surviving, n, scalar, bits + extra, budget);
    if (isAccurate(estimate)) break;
    if (extra === 256 && cancelAt(surviving, n, budget)) return zero;
  }
  return estimate;
}
