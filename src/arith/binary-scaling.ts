/** Powers of two and sizes, between BigInts and doubles. Tables make them cheap enough for the inner loops of balls. */

const POWERS_OF_TWO = new Float64Array(2047).fill(1);
for (let k = 1; k < 1024; k++) {
  POWERS_OF_TWO[1023 + k] = 2 * POWERS_OF_TWO[1022 + k];
  POWERS_OF_TWO[1023 - k] = POWERS_OF_TWO[1024 - k] / 2;
}

/** An upper bound for 2^k, which is exact if |k| < 1024. */
export const twoTo = (k: number): number => (k > 1023 ? Infinity : POWERS_OF_TWO[k < -1023 ? 0 : k + 1023]);

const DOUBLE = new DataView(new ArrayBuffer(8));

/** The number of binary digits before the point, of a finite x that is 0 or at least 1. */
export function binaryLength(x: number): number {
  DOUBLE.setFloat64(0, x);
  return x === 0 ? 0 : (DOUBLE.getUint16(0) >> 4) - 1022;
}

const SHIFTS = Array.from({ length: 1024 }, (_, k) => BigInt(k));

/** floor(a·2^k). */
export const shifted = (a: bigint, k: number): bigint =>
  k === 0 || a === 0n
    ? a
    : k > 0
      ? a << (k < 1024 ? SHIFTS[k] : BigInt(k))
      : a >> (k > -1024 ? SHIFTS[-k] : BigInt(-k));

/** |re + i·im| in floating point. It overflows past 2^511. */
export function modulus(re: bigint, im: bigint): number {
  const x = Number(re);
  if (im === 0n) return Math.abs(x);
  const y = Number(im);
  return Math.sqrt(x * x + y * y);
}
