/** Values of an expansion as decimals, alone and beside exact coefficients. */
import { relativeError } from "../acsv/check.ts";
import { type Estimate, estimateAt } from "../acsv/estimate.ts";
import type { Term } from "../acsv/expansion.ts";
import { Ball } from "../arith/ball.ts";
import { ballField } from "../arith/ball-field.ts";
import { bitsForDigits, writeDecimal } from "../arith/decimal.ts";
import { power } from "../arith/field.ts";
import { Rational } from "../arith/rational.ts";
import type { Budget } from "../core/budget.ts";
import { InvalidInputError, LimitError } from "../core/errors.ts";
import { LIMITS } from "../core/limits.ts";
import { table } from "../text/report.ts";
import { describeValue } from "./options.ts";

/** One exact coefficient beside the expansion's value there. */
export interface CheckRow {
  readonly n: number;
  /** An integer or a fraction in lowest terms. */
  readonly exact: string;
  readonly estimate: string;
  /** estimate/exact − 1 to three digits, or null where the coefficient is 0. */
  readonly relativeError: string | null;
}

/**
 * The digits in the printed table, unless others are asked for.
 * @internal
 */
export const TABLE_DIGITS = 10;
const ERROR_DIGITS = 3;
const ROOM_FOR_EXPONENT = 6;
/** Up to this size a power of ten is multiplied in, so that the number can be written without an exponent. */
const FOLDED_TENS = 1_000_000n;

/** A ball around 0 is written as 0 with an exponent that bounds it, so every decimal is within one unit of its last digit. */
function writeEstimate({ ball, tens }: Estimate, digits: number, budget: Budget): string {
  if (ball.isExactZero()) return "0";
  const bits = bitsForDigits(digits);
  if (ball.accuracy() < bits) {
    return `0e${BigInt(Math.ceil(ball.symmetricHull(true).errorLog2() * Math.log10(2)) + 1) + tens}`;
  }
  const folded = tens > FOLDED_TENS ? FOLDED_TENS : tens < -FOLDED_TENS ? -FOLDED_TENS : tens;
  const field = ballField(bits + 64, budget);
  const written = writeDecimal(
    field.mul(ball, power(field, Ball.integer(10), Number(folded))),
    digits,
    () => false,
    budget,
  );
  return written.replace(/(?<=e)([+-])(\d+)$/, (_, sign, size) => {
    const exponent = BigInt(`${sign === "-" ? "-" : ""}${size}`) + tens - folded;
    return exponent < 0n ? `${exponent}` : `+${exponent}`;
  });
}

export const valueAt = (terms: readonly Term[], n: bigint, digits: number, budget: Budget): string =>
  writeEstimate(estimateAt(terms, n, bitsForDigits(digits) + 8, budget), digits, budget);

export function checkRow(terms: readonly Term[], n: number, exact: Rational, digits: number, budget: Budget): CheckRow {
  const error = exact.isZero() ? null : relativeError(terms, BigInt(n), exact, bitsForDigits(ERROR_DIGITS) + 8, budget);
  return {
    n,
    exact: `${exact}`,
    estimate: valueAt(terms, BigInt(n), digits, budget),
    relativeError: error && writeEstimate(error, ERROR_DIGITS, budget),
  };
}

/** An exact coefficient that is longer than its decimal is rounded for the table. Rows near a ray show their index. */
export function checkLines(
  rows: readonly (CheckRow & { readonly index?: readonly number[] })[],
  index: string,
  digits: number,
  budget: Budget,
): string[] {
  if (rows.length === 0) return ["No exact coefficient is within reach of the check."];
  const shown = (exact: string): string => {
    if (exact.length <= digits + ROOM_FOR_EXPONENT) return exact;
    const [num, den = 1n] = exact.split("/").map(BigInt);
    return writeDecimal(Ball.rational(Rational.of(num, den), 2 * bitsForDigits(digits)), digits, () => false, budget);
  };
  const cells = rows.map((row) => [
    `${row.n}`,
    ...(row.index ? [`(${row.index.join(", ")})`] : []),
    shown(row.exact),
    row.estimate,
    row.relativeError ?? "-",
  ]);
  return table([[index, ...(rows[0].index ? ["index"] : []), "coefficient", "estimate", "relative error"], ...cells]);
}

/** A positive integer from a number, a BigInt, or a string such as "1000", "1e30" or "10^30". */
export function readIndex(n: unknown): bigint {
  const isInteger = typeof n === "bigint" || typeof n === "string" || Number.isSafeInteger(n);
  const parts = isInteger ? /^(?:10\^(\d+)|(\d+)(?:e\+?(\d+))?)$/.exec(`${n}`) : null;
  const [figures, zeros] = [parts?.[1] ? "1" : (parts?.[2] ?? "0"), Number(parts?.[1] ?? parts?.[3] ?? 0)];
  if (figures.length + zeros > LIMITS.digits) {
    throw new LimitError("index-too-large", `The index has more than ${LIMITS.digits} digits, which is the limit.`);
  }
  const index = BigInt(figures) * 10n ** BigInt(zeros);
  if (index >= 1n) return index;
  const advice =
    typeof n === "number" && n > Number.MAX_SAFE_INTEGER ? " Give so large a one as a BigInt or a string." : "";
  throw new InvalidInputError("bad-index", `The index must be a positive integer, not ${describeValue(n)}.${advice}`);
}
