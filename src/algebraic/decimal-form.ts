/** Complex numbers in decimal, from balls. */
import type { Ball, Enclosure } from "../arith/ball.ts";
import { bitsForDigits, writeDecimal, writeFraction } from "../arith/decimal.ts";
import { Rational } from "../arith/rational.ts";
import type { Budget } from "../core/budget.ts";
import { Algebraic } from "./algebraic.ts";

/** Each part has the digits that were asked for, and is within one unit of the last. */
export interface DecimalForm {
  readonly re: string;
  readonly im: string;
}

export type Part = keyof DecimalForm;

/** Whether a part of the number equals the value; undefined if that is not known. */
export type PartTest = (part: Part, value: Rational) => boolean | undefined;

const FIRST_PRECISION = 128;
/** Working precision beyond the accuracy that is needed. */
const SPARE_BITS = 48;
/** The work that may go into proving that a part is zero, or equal to its decimal. */
const PROOF_ALLOWANCE = 30_000;
/** A part that cannot be told from zero this many bits below the other part's last digit is written as 0. */
const NEGLIGIBLE_BITS = 400;

/**
 * `digits` significant digits of both parts. If the number is zero, its balls must come to be exactly zero.
 * Trailing zeros are dropped where the ball is exact or `partEquals` proves the value.
 */
export function toDecimal(enclose: Enclosure, digits: number, budget: Budget, partEquals?: PartTest): DecimalForm {
  const bits = bitsForDigits(digits);
  const write = (part: Part): string => {
    let vanishes: boolean | undefined;
    let asked = false;
    for (; ; ball = enclose(precision, budget)) {
      const value = part === "re" ? ball.realPart() : ball.imaginaryPart();
      if (value.isExactZero()) return "0";
      if (value.accuracy() >= bits) return writeDecimal(value, digits, (q) => partEquals?.(part, q) === true, budget);
      if (ball.excludesZero() && !value.excludesZero()) {
        if (!asked) vanishes = partEquals?.(part, Rational.ZERO);
        asked = true;
        if (vanishes ?? ball.accuracy() >= bits + NEGLIGIBLE_BITS) return "0";
      }
      precision += Math.max(precision >> 1, NEGLIGIBLE_BITS);
      budget.spend(precision);
    }
  };
  let precision = Math.max(FIRST_PRECISION, bits + SPARE_BITS);
  let ball: Ball = enclose(precision, budget);
  return { re: write("re"), im: write("im") };
}

/** If a is not real, its real part is q if and only if (a − q)² is real. No field larger than a's is needed. */
function hasRealPart(a: Algebraic, value: Rational, budget: Budget): boolean {
  const q = Algebraic.rational(value);
  return a.isReal(budget) ? a.equals(q, budget) : a.sub(q).pow(2).isReal(budget);
}

function hasImaginaryPart(a: Algebraic, value: Rational, budget: Budget): boolean {
  return value.isZero() ? a.isReal(budget) : hasRealPart(a.rotate(Rational.of(3, 4)), value, budget);
}

/** The same for an algebraic number, with exact arithmetic where it is cheap. */
export function algebraicDecimal(a: Algebraic, digits: number, budget: Budget): DecimalForm {
  const known = a.smallRational();
  if (known) {
    budget.spend(20 + digits ** 1.2);
    return { re: writeFraction(known, digits), im: "0" };
  }
  const partEquals: PartTest = (part, value) =>
    budget.attempt(PROOF_ALLOWANCE, () => (part === "re" ? hasRealPart : hasImaginaryPart)(a, value, budget));
  return toDecimal((precision) => a.ball(precision - SPARE_BITS, budget), digits, budget, partEquals);
}

/** Such as "1.5", "-2*I" or "0.5 - 0.25*I". */
export function formatDecimal({ re, im }: DecimalForm): string {
  if (im === "0") return re;
  if (re === "0") return `${im}*I`;
  return im.startsWith("-") ? `${re} - ${im.slice(1)}*I` : `${re} + ${im}*I`;
}
