/**
 * Greatest common divisors of multivariate polynomials. Images modulo a prime bound the degrees of the gcd, which
 * settles the usual coprime case. Otherwise a divisor is lifted from a line, and proved by division.
 */
import { gcd } from "../arith/integer.ts";
import type { Budget } from "../core/budget.ts";
import { Random } from "../core/random.ts";
import { divideExactly, exactQuotient } from "./division.ts";
import { axisImage, lineImage, randomPoint, randomPrime, termResidues } from "./modular/images.ts";
import { ModularRing, type Residues } from "./modular/ring.ts";
import { liftDivisor } from "./modular/sparse-lift.ts";
import { Polynomial } from "./polynomial.ts";
import { fromUnivariate, toUnivariate } from "./univariate.ts";
import { univariateGcd } from "./univariate-gcd.ts";

/** Upper bounds on the degree of the gcd in each variable. An image that keeps the degree of a keeps that of the gcd. */
function degreeBounds(a: Polynomial, b: Polynomial, random: Random, budget: Budget): number[] {
  const ring = new ModularRing(randomPrime(random), budget);
  const point = randomPoint(a.arity, ring.p, random);
  const [valuesA, valuesB] = [termResidues(a, point, ring), termResidues(b, point, ring)];
  const degreesB = b.degrees();
  return a.degrees().map((degree, variable) => {
    const bound = Math.min(degree, degreesB[variable]);
    if (bound === 0) return 0;
    const image = axisImage(a, valuesA, variable, ring);
    if (image.length <= degree) return bound;
    return Math.min(bound, ring.gcd(image, axisImage(b, valuesB, variable, ring)).length - 1);
  });
}

export function leadingCoefficientIn(f: Polynomial, variable: number): Polynomial {
  const degree = f.degree(variable);
  const terms = f.terms.filter((term) => term.exponents[variable] === degree);
  return new Polynomial(
    f.arity,
    terms.map(({ exponents, coefficient }) => ({ exponents: exponents.with(variable, 0), coefficient })),
  );
}

/** The variable to lift along. Its leading coefficient multiplies what is lifted, so that should have few terms. */
export function mainVariable(f: Polynomial, candidates: readonly number[]): number {
  const degrees = f.degrees();
  const costs = candidates.map((i) => degrees[i] * f.terms.filter((term) => term.exponents[i] === degrees[i]).length);
  return candidates[costs.indexOf(Math.min(...costs))];
}

/** The part of the gcd whose factors all involve the main variable, unless the random choices are unlucky. */
function liftGcd(a: Polynomial, b: Polynomial, main: number, random: Random, budget: Budget): Polynomial | undefined {
  const point = randomPoint(a.arity, 2 ** 22, random);
  const degree = a.degree(main);
  let bound = degree;
  const image = (ring: ModularRing): Residues | undefined => {
    const line = lineImage(a, point, main, ring);
    if (line.length <= degree) return undefined;
    const common = ring.gcd(line, lineImage(b, point, main, ring));
    bound = Math.min(bound, common.length - 1);
    return bound > 0 && common.length - 1 === bound ? common : undefined;
  };
  const prove = (guess: Polynomial): Polynomial | undefined => {
    const divisor = primitivePartIn(guess, main, budget);
    const isCommon = divideExactly(b, divisor, budget) && divideExactly(a, divisor, budget);
    return isCommon && divisor.degree(main) === bound ? divisor : undefined;
  };
  const [leadingA, leadingB] = [leadingCoefficientIn(a, main), leadingCoefficientIn(b, main)];
  const leading = polynomialGcd(leadingA, leadingB, budget).scale(gcd(leadingA.content(), leadingB.content()));
  // The gcd may share a factor with both of its cofactors, but not with a generic combination of them.
  const f = a.add(b.scale(BigInt(random.integer(2, 2 ** 20))));
  return liftDivisor({ f, main, leading, point, image }, prove, random, budget);
}

/** For primitive a and b that no variable divides. */
function gcdOfPrimitive(a: Polynomial, b: Polynomial, random: Random, budget: Budget): Polynomial {
  if (a.terms.length < b.terms.length) return gcdOfPrimitive(b, a, random, budget);
  if (b.isConstant()) return b;
  const variables = a.variables();
  if (variables.length === 1 && b.variables().every((variable) => variable === variables[0])) {
    const common = univariateGcd(toUnivariate(a, variables[0]), toUnivariate(b, variables[0]), budget);
    return fromUnivariate(common, a.arity, variables[0]);
  }
  for (;;) {
    const bounds = degreeBounds(a, b, random, budget);
    const shared = variables.filter((variable) => bounds[variable] > 0);
    if (shared.length === 0) return Polynomial.constant(a.arity, 1n);
    const reachesBounds = (g: Polynomial): boolean => g.degrees().every((degree, i) => degree === bounds[i]);
    if (reachesBounds(b) && divideExactly(a, b, budget)) return b;
    if (reachesBounds(a) && divideExactly(b, a, budget)) return a;
    const part = liftGcd(a, b, mainVariable(b, shared), random, budget);
    if (!part) continue;
    if (reachesBounds(part)) return part;
    const others = gcdOfPrimitive(exactQuotient(a, part, budget), exactQuotient(b, part, budget), random, budget);
    return part.mul(others, budget);
  }
}

/** The gcd over Q: primitive, with a positive leading coefficient. */
export function polynomialGcd(a: Polynomial, b: Polynomial, budget: Budget): Polynomial {
  if (a.isZero() || b.isZero()) return a.add(b).primitive();
  budget.spend((a.terms.length + b.terms.length) * (2 + a.arity / 4));
  const lowest = b.lowestExponents();
  const monomial = a.lowestExponents().map((e, i) => Math.min(e, lowest[i]));
  const [f, g] = [a.withoutMonomial().primitive(), b.withoutMonomial().primitive()];
  return gcdOfPrimitive(f, g, new Random(), budget).shift(monomial);
}

/** The primitive gcd of the coefficients of f ≠ 0 as a polynomial in one variable. */
export function contentIn(f: Polynomial, variable: number, budget: Budget): Polynomial {
  const coefficients = f.coefficientsIn(variable).filter((coefficient) => !coefficient.isZero());
  if (coefficients.some(({ terms }) => terms.length === 1)) {
    return Polynomial.monomial(f.lowestExponents().with(variable, 0));
  }
  coefficients.sort((a, b) => a.terms.length - b.terms.length);
  return coefficients.reduce((a, b) => (a.isConstant() ? a : polynomialGcd(a, b, budget))).primitive();
}

/** f ≠ 0 without the factors that are free of the variable: primitive, with a positive leading coefficient. */
export function primitivePartIn(f: Polynomial, variable: number, budget: Budget): Polynomial {
  const content = contentIn(f, variable, budget);
  return (content.isConstant() ? f : exactQuotient(f, content, budget)).primitive();
}
