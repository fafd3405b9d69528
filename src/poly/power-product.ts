/**
 * Rational functions as products of powers, which are multiplied out only inside sums.
 * The bases are distinct, primitive and divisible by no variable, and their last terms are positive. A base with a
 * negative exponent is irreducible. Zero has a zero scalar and no powers.
 */
import { lcm, logAbs, multiplicationCost } from "../arith/integer.ts";
import { Rational } from "../arith/rational.ts";
import type { Budget } from "../core/budget.ts";
import { LIMITS } from "../core/limits.ts";
import { divideOut } from "./division.ts";
import {
  checkBits,
  checkDegree,
  checkSize,
  type Size,
  sizeOf,
  sizeOfProduct,
  sizeOfSum,
  sizeOfTerm,
} from "./expansion-size.ts";
import { factorPolynomial } from "./factor.ts";
import { Polynomial } from "./polynomial.ts";
import { addExponents, type Exponents } from "./terms.ts";

export interface Power {
  readonly base: Polynomial;
  readonly exponent: number;
}

/** scalar · z^monomial · ∏ base^exponent. Exponents have either sign. */
export interface PowerProduct {
  readonly scalar: Rational;
  readonly monomial: Exponents;
  readonly powers: readonly Power[];
}

export const constant = (arity: number, scalar: Rational): PowerProduct => ({
  scalar,
  monomial: new Array(arity).fill(0),
  powers: [],
});

const log2 = (a: bigint): number => (a === 0n ? 0 : logAbs(a) / Math.LN2);

/** log₂ of the larger of the numerator and the denominator. */
export const scalarBits = (a: Rational): number => Math.max(log2(a.num), log2(a.den));

/** Checks and charges for arithmetic on fractions of this size, which the gcd dominates. */
function admitScalar(bits: number, budget: Budget): void {
  checkBits(bits);
  budget.spend(4 + bits / 8 + (bits / 128) ** 2);
}

const hasNegativeEnd = (p: Polynomial): boolean => p.terms[p.terms.length - 1].coefficient < 0n;

/** Adds up the exponents of equal bases, keeping the order of first appearance. */
function collect(powers: readonly Power[], budget: Budget): readonly Power[] {
  if (powers.length <= 1) return powers;
  const collected: Power[] = [];
  for (const { base, exponent } of powers) {
    budget.spend(1 + collected.length);
    const i = collected.findIndex((power) => power.base === base || power.base.equals(base));
    if (i < 0) collected.push({ base, exponent });
    else collected[i] = { base, exponent: collected[i].exponent + exponent };
  }
  return collected.filter((power) => power.exponent !== 0);
}

function withinDegree(f: PowerProduct): PowerProduct {
  // Nearly always, even the total degree of numerator and denominator together is within the limit.
  let total = 0;
  for (let k = 0; k < f.monomial.length; k++) total += Math.abs(f.monomial[k]);
  for (let j = 0; j < f.powers.length; j++) total += Math.abs(f.powers[j].exponent) * f.powers[j].base.degree();
  if (total <= LIMITS.degree) return f;
  for (const side of [1, -1]) {
    let degrees = f.monomial.map((e) => Math.max(0, side * e));
    for (const { base, exponent } of f.powers) {
      if (side * exponent > 0) degrees = addExponents(degrees, base.degrees(), side * exponent);
    }
    for (const degree of degrees) checkDegree(degree);
  }
  return f;
}

function multiplyScalars(a: Rational, b: Rational, budget: Budget): Rational {
  if (a === Rational.ONE || b === Rational.ONE) return a === Rational.ONE ? b : a;
  admitScalar(scalarBits(a) + scalarBits(b), budget);
  return a.mul(b);
}

export function multiply(factors: readonly PowerProduct[], budget: Budget): PowerProduct {
  let { scalar, monomial } = factors[0];
  const powers = factors[0].powers.slice();
  for (let i = 1; i < factors.length; i++) {
    const factor = factors[i];
    scalar = multiplyScalars(scalar, factor.scalar, budget);
    monomial = addExponents(monomial, factor.monomial);
    for (let j = 0; j < factor.powers.length; j++) powers.push(factor.powers[j]);
  }
  if (scalar.isZero()) return constant(monomial.length, scalar);
  if (powers.length <= 1) return withinDegree({ scalar, monomial, powers });
  // Where nothing can cancel, the check need not wait for equal bases to be found, which takes quadratic time.
  if (powers.every(({ exponent }) => exponent * powers[0].exponent > 0)) withinDegree({ scalar, monomial, powers });
  return withinDegree({ scalar, monomial, powers: collect(powers, budget) });
}

/** f^n for n ≥ 1. */
export function raise(f: PowerProduct, n: number, budget: Budget): PowerProduct {
  const bits = f.scalar === Rational.ONE ? 0 : n * scalarBits(f.scalar);
  checkBits(bits);
  budget.spend(multiplicationCost(bits, bits));
  return withinDegree({
    scalar: f.scalar === Rational.ONE ? f.scalar : f.scalar.pow(n),
    monomial: f.monomial.map((e) => e * n),
    powers: f.powers.map(({ base, exponent }) => ({ base, exponent: exponent * n })),
  });
}

/** 1/f for f ≠ 0. Signs need no care: the last term of a product is the product of the last terms. */
export function invert(f: PowerProduct, budget: Budget): PowerProduct {
  const powers = f.powers.flatMap(({ base, exponent }) => {
    if (exponent < 0) return [{ base, exponent: -exponent }];
    return factorPolynomial(base, budget).map(({ polynomial, multiplicity }) => ({
      base: hasNegativeEnd(polynomial) ? polynomial.neg() : polynomial,
      exponent: -exponent * multiplicity,
    }));
  });
  return { scalar: f.scalar.inv(), monomial: f.monomial.map((e) => 0 - e), powers: collect(powers, budget) };
}

/** The same function in lowest terms. */
export function cancel(f: PowerProduct, budget: Budget): PowerProduct {
  if (f.powers.length <= 1) return f;
  const denominator = f.powers.filter((power) => power.exponent < 0);
  if (denominator.length === 0 || denominator.length === f.powers.length) return f;
  const powers = [...denominator];
  for (const { base, exponent } of f.powers.filter((power) => power.exponent > 0)) {
    let remaining = base;
    for (const { base: divisor } of denominator) {
      const { rest, multiplicity } = divideOut(remaining, divisor, budget);
      if (multiplicity > 0) powers.push({ base: divisor, exponent: exponent * multiplicity });
      remaining = rest;
    }
    if (!remaining.isConstant()) powers.push({ base: remaining, exponent });
  }
  return { ...f, powers: collect(powers, budget) };
}

/** A product with an integer scalar and no negative exponent. */
const sizeOfExpansion = ({ scalar, monomial, powers }: PowerProduct): Size =>
  powers.reduce(
    (size, { base, exponent }) => sizeOfProduct(size, sizeOf(base), exponent),
    sizeOfTerm(monomial, log2(scalar.num)),
  );

/** A short base is multiplied in one at a time, which is far cheaper than a product of two long powers. */
function timesPower(p: Polynomial, { base, exponent }: Power, budget: Budget): Polynomial {
  if (p.terms.length <= exponent * base.terms.length) return p.mul(base.pow(exponent, budget), budget);
  let product = p;
  for (let k = 0; k < exponent; k++) product = product.mul(base, budget);
  return product;
}

function expandUnchecked(parts: readonly PowerProduct[], budget: Budget): Polynomial {
  if (parts.length === 1) {
    const { scalar, monomial, powers } = parts[0];
    return powers.reduce((p, power) => timesPower(p, power, budget), Polynomial.monomial(monomial, scalar.num));
  }
  const half = parts.length >> 1;
  return expandUnchecked(parts.slice(0, half), budget).add(expandUnchecked(parts.slice(half), budget));
}

/** The sum of products with integer scalars and no negative exponents, if it is within the limits. */
export function expand(parts: readonly PowerProduct[], budget: Budget): Polynomial {
  budget.spend(4 * parts.length);
  if (parts.every((part) => part.powers.length === 0)) {
    const terms = parts.map(({ scalar, monomial }) => ({ exponents: monomial, coefficient: scalar.num }));
    return Polynomial.fromTerms(parts[0].monomial.length, terms);
  }
  checkSize(sizeOfSum(parts.map(sizeOfExpansion)));
  return expandUnchecked(parts, budget);
}

/** The largest product that divides every part: for the denominators, their least common multiple. */
function commonFactor(parts: readonly PowerProduct[], budget: Budget): PowerProduct {
  let denominator = 1n;
  let { powers } = parts[0];
  const monomial = parts[0].monomial.slice();
  for (let i = 0; i < parts.length; i++) {
    const part = parts[i];
    if (part.scalar.den !== 1n) {
      denominator = lcm(denominator, part.scalar.den);
      admitScalar(log2(denominator), budget);
    }
    for (let k = 0; k < monomial.length; k++) monomial[k] = Math.min(monomial[k], part.monomial[k]);
    if (powers.length + part.powers.length === 0) continue;
    const deficits = collect([...part.powers, ...inverses(powers)], budget).filter((power) => power.exponent < 0);
    powers = collect([...powers, ...deficits], budget);
  }
  return { scalar: denominator === 1n ? Rational.ONE : Rational.of(1n, denominator), monomial, powers };
}

const inverses = (powers: readonly Power[]): Power[] =>
  powers.map(({ base, exponent }) => ({ base, exponent: -exponent }));

export function add(terms: readonly PowerProduct[], budget: Budget): PowerProduct {
  const parts = terms.filter((term) => !term.scalar.isZero());
  if (parts.length <= 1) return parts[0] ?? terms[0];
  const common = commonFactor(parts, budget);
  const sum = expand(
    parts.map(({ scalar, monomial, powers }) => ({
      scalar: common.scalar === Rational.ONE ? scalar : Rational.of(scalar.num * (common.scalar.den / scalar.den)),
      monomial: addExponents(monomial, common.monomial, -1),
      powers: common.powers.length === 0 ? powers : collect([...powers, ...inverses(common.powers)], budget),
    })),
    budget,
  );
  if (sum.isZero()) return constant(sum.arity, Rational.ZERO);
  const content = hasNegativeEnd(sum) ? -sum.content() : sum.content();
  const monomial = sum.lowestExponents();
  const base = (content === 1n ? sum : sum.mapCoefficients((c) => c / content)).shift(monomial.map((e) => 0 - e));
  const powers = base.isConstant() ? [] : [{ base, exponent: 1 }];
  const scalar = content === 1n ? Rational.ONE : Rational.of(content);
  return cancel(multiply([common, { scalar, monomial, powers }], budget), budget);
}
