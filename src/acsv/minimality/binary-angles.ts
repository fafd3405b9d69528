/**
 * Angles as 32-bit integers, in units of 2^−32 turn, so that their sums and multiples are exact.
 * The language promises nothing about Math.sin, so sines come from Taylor's series and the IEEE operations alone.
 */

/** Radians in one unit, to a relative error of 2^−53. */
export const UNIT = (2 * Math.PI) / 2 ** 32;

const TABLE_BITS = 8;
const SHIFT = 32 - TABLE_BITS;

/** Cosine and sine, interleaved, of the multiples of 2^−8 turn. Each is within 2^−49. */
const TABLE = new Float64Array(2 << TABLE_BITS);
for (let k = 0, quarter = 1 << (TABLE_BITS - 2); k < quarter; k++) {
  const x = k * 2 ** SHIFT * UNIT;
  let [cosine, sine] = [1, 1];
  for (let n = 24; n > 0; n -= 2) {
    cosine = 1 - (cosine * x * x) / (n * (n - 1));
    sine = 1 - (sine * x * x) / (n * (n + 1));
  }
  sine *= x;
  for (let turn = 0; turn < 4; turn++, [cosine, sine] = [-sine, cosine]) {
    TABLE[2 * (k + turn * quarter)] = cosine;
    TABLE[2 * (k + turn * quarter) + 1] = sine;
  }
}

/** Writes size·e^(i·angle) to re[index] and im[index], within 2^−47·|size|. */
export function writePolar(size: number, angle: number, re: Float64Array, im: Float64Array, index: number): void {
  const nearest = (angle + (1 << (SHIFT - 1))) >>> SHIFT;
  const x = ((angle - (nearest << SHIFT)) | 0) * UNIT;
  const y = x * x;
  const cosine = size * (1 - y * (1 / 2 - y * (1 / 24 - y * (1 / 720))));
  const sine = size * x * (1 - y * (1 / 6 - y * (1 / 120)));
  re[index] = TABLE[2 * nearest] * cosine - TABLE[2 * nearest + 1] * sine;
  im[index] = TABLE[2 * nearest + 1] * cosine + TABLE[2 * nearest] * sine;
}

/** How many units the result of `binaryAngle` may be off. */
export const ANGLE_ERROR = 2;

/**
 * The argument of a number that is within 2^−40 of re + i·im and of modulus from 1/2 to 2. It is guessed and checked.
 */
export function binaryAngle(re: number, im: number): number {
  const angle = Math.round(Math.atan2(im, re) / UNIT) | 0;
  const [cosine, sine] = [new Float64Array(1), new Float64Array(1)];
  writePolar(1, angle, cosine, sine, 0);
  if (Math.abs(im * cosine[0] - re * sine[0]) < UNIT * (re * cosine[0] + im * sine[0])) return angle;
  throw new RangeError("Math.atan2 is inaccurate");
}
