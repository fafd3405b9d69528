/** Most points in practice have small fractions as coordinates. Those are proved by substitution, with no box. */
import type { Ball } from "../arith/ball.ts";
import { rationalField } from "../arith/field.ts";
import { multiplicationCost } from "../arith/integer.ts";
import { determinant } from "../arith/matrix.ts";
import { Rational } from "../arith/rational.ts";
import type { Budget } from "../core/budget.ts";
import { type Polynomial, totalDegree } from "../poly/polynomial.ts";
import { Algebraic } from "./algebraic.ts";
import { Point } from "./point.ts";

const TOLERANCE = 1e-7;
const LARGEST_HEIGHT = 1e5;
const ALLOWANCE = 20_000;

/** The first convergent within the tolerance, if the product of its numerator and denominator is small. */
function nearbyFraction(x: number): Rational | undefined {
  let earlier = { p: 0, q: 1 };
  let last = { p: 1, q: 0 };
  for (let rest = x; ; ) {
    const whole = Math.round(rest);
    const p = whole * last.p + earlier.p;
    const q = whole * last.q + earlier.q;
    if (!(Math.abs(p * q) <= LARGEST_HEIGHT)) return undefined;
    if (Math.abs(p / q - x) <= TOLERANCE * Math.abs(x)) return Rational.of(p, q);
    earlier = last;
    last = { p, q };
    rest = 1 / (rest - whole);
  }
}

/** A multiple of the logarithmic gradient, if p vanishes at z. Denominators are cleared, so it needs no gcd. */
function gradientAtZero(p: Polynomial, z: readonly Rational[], budget: Budget): Rational[] | undefined {
  const degrees = p.degrees();
  const bits = totalDegree(degrees) * Math.log2(LARGEST_HEIGHT);
  budget.spend(p.terms.length * z.length * multiplicationCost(bits, bits));
  const gradient = z.map(() => 0n);
  let total = 0n;
  for (const { exponents, coefficient } of p.terms) {
    let value = coefficient;
    for (let k = 0; k < z.length; k++)
      value *= raised(z[k].num, exponents[k]) * raised(z[k].den, degrees[k] - exponents[k]);
    for (let k = 0; k < z.length; k++) if (exponents[k] > 0) gradient[k] += BigInt(exponents[k]) * value;
    total += value;
  }
  return total === 0n ? gradient.map((entry) => Rational.of(entry)) : undefined;
}

const raised = (a: bigint, e: number): bigint => (e === 0 ? 1n : e === 1 ? a : a ** BigInt(e));

/** A simple solution of the square system that is close to the real guess, if there is one in small fractions ≠ 0. */
export function rationalSolution(
  system: readonly Polynomial[],
  guess: readonly Ball[],
  budget: Budget,
): Point | undefined {
  const z = guess.map((x) => nearbyFraction(x.toComplex()[0]));
  if (!z.every((value) => value !== undefined)) return undefined;
  const isSimpleSolution = budget.attempt(ALLOWANCE, () => {
    const jacobian = system.map((p) => gradientAtZero(p, z, budget));
    return jacobian.every((row) => row !== undefined) && !determinant(rationalField(budget), jacobian).isZero();
  });
  return isSimpleSolution ? Point.of(z.map(Algebraic.rational)) : undefined;
}
