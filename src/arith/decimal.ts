/** Real balls in decimal. No long power of ten is formed exactly, so the cost does not grow with the exponent. */
import type { Budget } from "../core/budget.ts";
import { Ball } from "./ball.ts";
import { ballField } from "./ball-field.ts";
import { power } from "./field.ts";
import { abs } from "./integer.ts";
import { Rational } from "./rational.ts";

/** Below 10^this, numbers are written with an exponent. */
const SMALLEST_POSITIONAL = -6;
/** A decimal that needs a larger power of ten is not tested for being exact. */
const LARGEST_EXACT_POWER = 1_000_000;

/** The accuracy that `writeDecimal` needs. Rounding is then correct unless the value is within 10^−6 units of a tie. */
export const bitsForDigits = (digits: number): number => Math.ceil(digits * Math.log2(10)) + 22;

function nearestInteger({ re, exp }: Ball): bigint {
  return exp >= 0 ? re << BigInt(exp) : ((re >> BigInt(-exp - 1)) + 1n) >> 1n;
}

/** `figures` with the point after the first, times 10^exponent. */
function layOut(figures: string, exponent: number, digits: number): string {
  const pointAfter = (count: number): string =>
    figures.length > count ? `${figures.slice(0, count)}.${figures.slice(count)}` : figures.padEnd(count, "0");
  if (exponent >= digits) return `${pointAfter(1)}e+${exponent}`;
  if (exponent < SMALLEST_POSITIONAL) return `${pointAfter(1)}e${exponent}`;
  return exponent < 0 ? `0.${"0".repeat(-exponent - 1)}${figures}` : pointAfter(exponent + 1);
}

/**
 * `digits` significant digits of a real ball that is accurate to `bitsForDigits(digits)` bits and is not zero.
 * Trailing zeros are dropped if the number is known to equal the decimal: from the ball, or from `isExactly`.
 */
export function writeDecimal(x: Ball, digits: number, isExactly: (value: Rational) => boolean, budget: Budget): string {
  const field = ballField(bitsForDigits(digits) + 64, budget);
  const size = x.log2() * Math.log10(2);
  // The first exponent tried is never too large, and the first that leaves `digits` figures is the right one.
  for (let exponent = Math.floor(size - 1e-12 * (1 + Math.abs(size))); ; exponent++) {
    const lastPlace = exponent - digits + 1;
    const places = Math.abs(lastPlace);
    const tens = places <= 2 * digits ? Ball.integer(10n ** BigInt(places)) : power(field, Ball.integer(10), places);
    const scaled = lastPlace < 0 ? field.mul(x, tens) : field.div(x, tens);
    const rounded = nearestInteger(scaled);
    const figures = `${abs(rounded)}`;
    if (figures.length > digits) continue;
    const exact =
      figures.endsWith("0") &&
      places <= LARGEST_EXACT_POWER &&
      !scaled.isApartFrom(Ball.integer(rounded)) &&
      equalsDecimal(x, rounded, lastPlace, isExactly, budget);
    return (rounded < 0n ? "-" : "") + layOut(exact ? withoutTrailingZeros(figures) : figures, exponent, digits);
  }
}

/** The same for a fraction of moderate size, by one division. A tie is rounded away from zero. */
export function writeFraction({ num, den }: Rational, digits: number): string {
  if (num === 0n) return "0";
  const size = abs(num);
  for (let exponent = `${size}`.length - `${den}`.length - 1; ; exponent++) {
    const places = digits - 1 - exponent;
    const tens = BigInt(`1${"0".repeat(Math.abs(places))}`);
    const scaled = places > 0 ? size * tens : size;
    const unit = places > 0 ? den : den * tens;
    const rounded = (2n * scaled + unit) / (2n * unit);
    const figures = `${rounded}`;
    if (figures.length > digits) continue;
    const shown = rounded * unit === scaled ? withoutTrailingZeros(figures) : figures;
    return (num < 0n ? "-" : "") + layOut(shown, exponent, digits);
  }
}

function withoutTrailingZeros(figures: string): string {
  let end = figures.length;
  while (figures[end - 1] === "0") end--;
  return figures.slice(0, end);
}

function equalsDecimal(
  x: Ball,
  figures: bigint,
  lastPlace: number,
  isExactly: (value: Rational) => boolean,
  budget: Budget,
): boolean {
  budget.spend(20 + Math.abs(lastPlace));
  const tens = 10n ** BigInt(Math.abs(lastPlace));
  const value = lastPlace < 0 ? Rational.of(figures, tens) : Rational.of(figures * tens);
  return x.rad === 0 ? x.toRational().equals(value) : isExactly(value);
}
