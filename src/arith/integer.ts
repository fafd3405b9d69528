/** The operations on BigInt that the language lacks. */

import { binaryLength, twoTo } from "./binary-scaling.ts";

export type Sign = -1 | 0 | 1;

export const abs = (a: bigint): bigint => (a < 0n ? -a : a);

export const sign = (a: bigint): Sign => (a > 0n ? 1 : a < 0n ? -1 : 0);

/** The remainder in [0, m). */
export function mod(a: bigint, m: bigint): bigint {
  const r = a % m;
  return r < 0n ? r + m : r;
}

/** The number of binary digits of |a|; 0 for 0. */
export function bitLength(a: bigint): number {
  const approximate = Math.abs(Number(a));
  if (approximate < 2 ** 32) return 32 - Math.clz32(approximate);
  if (approximate < Infinity) {
    const length = binaryLength(approximate);
    // Rounding may have carried a number up to a power of two.
    return approximate === twoTo(length - 1) && abs(a) < approximate ? length - 1 : length;
  }
  const hex = abs(a).toString(16);
  return 4 * hex.length - Math.clz32(Number.parseInt(hex[0], 16)) + 28;
}

/** log |a| in floating point, for any size of a. */
export function logAbs(a: bigint): number {
  const approximate = Math.abs(Number(a));
  if (approximate < Infinity) return Math.log(approximate);
  const shift = bitLength(a) - 60;
  return Math.log(Number(abs(a) >> BigInt(shift))) + shift * Math.LN2;
}

/** The units of work in a product of integers of these bit lengths: schoolbook, then Karatsuba, then FFT. */
export function multiplicationCost(bitsA: number, bitsB: number): number {
  const long = Math.max(bitsA, bitsB) / 64;
  const short = Math.min(bitsA, bitsB) / 64;
  return 1 + (long * (2 + (short <= 32 ? short : Math.min(32 * (short / 32) ** 0.6, 600)))) / 30;
}

/** The greatest common divisor of two safe integers. */
export function smallGcd(a: number, b: number): number {
  let x = Math.abs(a);
  let y = Math.abs(b);
  while (y > 0) {
    const r = x % y;
    x = y;
    y = r;
  }
  return x;
}

const SAFE = 2n ** 53n;
export const LEADING_BITS = 50;

/** The matrix of those steps of Euclid's algorithm on x ≥ y that their leading bits determine (Lehmer 1938). */
export function leadingSteps(ofX: number, ofY: number): bigint[] | undefined {
  let [A, B, u, C, D, v] = [1, 0, ofX, 0, 1, ofY];
  while (v + C !== 0 && v + D !== 0) {
    const q = Math.floor((u + A) / (v + C));
    if (q !== Math.floor((u + B) / (v + D))) break;
    [A, B, u, C, D, v] = [C, D, v, A - q * C, B - q * D, u - q * v];
  }
  return B === 0 ? undefined : [BigInt(A), BigInt(B), BigInt(C), BigInt(D)];
}

/** Lehmer's algorithm (Knuth, TAOCP 4.5.2, algorithm L): most of Euclid's steps run on the leading bits. */
export function gcd(a: bigint, b: bigint): bigint {
  const roughA = Math.abs(Number(a));
  const roughB = Math.abs(Number(b));
  if (roughA === 1 || roughB === 1) return 1n;
  if (roughA < 2 ** 53 && roughB < 2 ** 53) return BigInt(smallGcd(roughA, roughB));
  let x = abs(a);
  let y = abs(b);
  if (x < y) [x, y] = [y, x];
  let shift = y < SAFE ? 0 : bitLength(x) - LEADING_BITS;
  while (y >= SAFE) {
    let u = Number(x >> BigInt(shift));
    if (u < 2 ** (LEADING_BITS - 1)) {
      shift = u > 0 ? shift - Math.ceil(LEADING_BITS - 1 - Math.log2(u) + 1e-9) : bitLength(x) - LEADING_BITS;
      u = Number(x >> BigInt(shift));
    }
    const steps = leadingSteps(u, Number(y >> BigInt(shift)));
    [x, y] = steps ? [steps[0] * x + steps[1] * y, steps[2] * x + steps[3] * y] : [y, x % y];
  }
  return y === 0n ? x : BigInt(smallGcd(Number(y), Number(x % y)));
}

export const lcm = (a: bigint, b: bigint): bigint => (a === 0n || b === 0n ? 0n : abs((a / gcd(a, b)) * b));

const EXACT_ROOTS = 2n ** 50n;

/** The floor of the square root of a ≥ 0. */
export function squareRoot(a: bigint): bigint {
  if (a < EXACT_ROOTS) return BigInt(Math.floor(Math.sqrt(Number(a))));
  const bits = bitLength(a);
  // One step of Newton's doubles the bits of an estimate, and leaves it above the root.
  const half = bits <= 200 ? 0n : BigInt((bits >> 2) - 1);
  const estimate = half ? squareRoot(a >> (2n * half)) << half : BigInt(Math.floor(Math.sqrt(Number(a))));
  let root = (estimate + a / estimate) >> 1n;
  while (root * root > a) root--;
  return root;
}

/** The floor of the n-th root of a ≥ 0. Newton's iteration descends to it from above. */
export function integerRoot(a: bigint, n: number): bigint {
  if (n === 2 || a === 0n) return squareRoot(a);
  const index = BigInt(n);
  let root = 1n << BigInt(Math.ceil(bitLength(a) / n));
  while (root ** index > a) root = ((index - 1n) * root + a / root ** (index - 1n)) / index;
  return root;
}

export function factorial(n: number): bigint {
  let product = 1n;
  for (let k = 2n; k <= n; k++) product *= k;
  return product;
}

/** n(n−1)…(n−k+1)/k!, for any integer n. */
export function binomial(n: number, k: number): bigint {
  let product = 1n;
  for (let j = 0; j < k; j++) product = (product * BigInt(n - j)) / BigInt(j + 1);
  return product;
}
