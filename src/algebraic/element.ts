/**
 * An element of a number field Q(θ) is a polynomial in θ over a common denominator. These operations do not need the
 * polynomial of θ.
 */
import { bitLength, gcd, multiplicationCost } from "../arith/integer.ts";
import type { Rational } from "../arith/rational.ts";
import type { Budget } from "../core/budget.ts";
import type { RationalUnivariate } from "../poly/power-sums.ts";
import * as univariate from "../poly/univariate.ts";
import { heightBits, type Univariate } from "../poly/univariate.ts";

export type Element = RationalUnivariate;

/** Up to this many coefficients, the schoolbook product is the fastest at every height. */
const SHORT_ELEMENT = 6;

export const MINUS_ONE: Element = { numerator: [-1n], denominator: 1n };
export const ZERO: Element = { numerator: [], denominator: 1n };
export const ONE: Element = { numerator: [1n], denominator: 1n };
export const GENERATOR: Element = { numerator: [0n, 1n], denominator: 1n };

export const constant = ({ num, den }: Rational): Element =>
  num === 0n ? ZERO : { numerator: [num], denominator: den };

export const integral = (numerator: Univariate): Element => ({ numerator, denominator: 1n });

export const isSameElement = (a: Element, b: Element): boolean =>
  a.denominator === b.denominator && univariate.equals(a.numerator, b.numerator);

export const elementBits = (a: Element): number => Math.max(heightBits(a.numerator), bitLength(a.denominator));

/** The gcd of `start` and the coefficients. */
export function commonFactor(start: bigint, coefficients: Univariate, budget: Budget): bigint {
  let common = start;
  for (let i = coefficients.length - 1; i >= 0 && common !== 1n; i--) {
    const bits = bitLength(common);
    budget.spend(2 + multiplicationCost(bits, bitLength(coefficients[i])));
    if (common !== 0n && coefficients[i] % common === 0n) continue;
    budget.spend(4 + bits / 4 + (bits / 100) ** 2);
    common = gcd(common, coefficients[i]);
  }
  return common;
}

export function lowestTerms(numerator: Univariate, denominator: bigint, budget: Budget): Element {
  const sign = denominator < 0n ? -1n : 1n;
  const common = sign * commonFactor(sign * denominator, numerator, budget);
  if (common === 1n) return { numerator, denominator };
  return { numerator: numerator.map((c) => c / common), denominator: denominator / common };
}

/** Adds weight·x·y to the total, in place. */
function addProduct(total: bigint[], weight: bigint, x: Univariate, y: Univariate): void {
  while (total.length < x.length + y.length - 1) total.push(0n);
  for (let i = 0; i < x.length; i++) {
    const factor = weight === 1n ? x[i] : weight * x[i];
    if (factor !== 0n) for (let j = 0; j < y.length; j++) total[i + j] += factor * y[j];
  }
}

/** Σ a[i]·b[i], over a common denominator but not reduced. Short products are charged together, at the end. */
export function sumOfProducts(a: readonly Element[], b: readonly Element[], budget: Budget): Element {
  const total: bigint[] = [];
  let denominator = 1n;
  let products = 0;
  for (let i = 0; i < a.length; i++) {
    const x = a[i].numerator;
    const y = b[i].numerator;
    if (x.length === 0 || y.length === 0) continue;
    const own = a[i].denominator * b[i].denominator;
    if (total.length === 0) denominator = own;
    else if (denominator % own !== 0n) {
      const bits = bitLength(denominator) + bitLength(own);
      budget.spend(4 + bits / 8 + (bits / 200) ** 2);
      const missing = own / gcd(denominator, own);
      for (let k = 0; k < total.length; k++) total[k] *= missing;
      denominator *= missing;
      products += total.length;
    }
    const isShort = Math.min(x.length, y.length) <= SHORT_ELEMENT;
    if (isShort) addProduct(total, denominator / own, x, y);
    else addProduct(total, 1n, [denominator / own], univariate.mul(x, y, budget));
    products += isShort ? x.length * y.length : x.length + y.length;
  }
  const sum = { numerator: univariate.trim(total), denominator };
  const bits = elementBits(sum);
  budget.spend(16 + 6 * a.length + 2 * products * multiplicationCost(bits / 2, bits / 2));
  return sum;
}
