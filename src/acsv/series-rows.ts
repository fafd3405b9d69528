/**
 * The power series of G/(H_1⋯H_s) on a box of exponents, for integer polynomials with H_j(0) = 1 that lie in the box.
 * A row holds the coefficients along the last variable. Rows come in lexicographic order, and each passes through one
 * division for each factor, which remembers only as many rows as its recurrence reaches back.
 */
import type { Budget } from "../core/budget.ts";
import { LimitError } from "../core/errors.ts";
import { LIMITS } from "../core/limits.ts";
import type { Exponents, Polynomial } from "../poly/polynomial.ts";
import { DigitRow, digitBits, digitsOf, type Source } from "./digit-rows.ts";

/** One digit of a term of a factor, negated. It draws on the row that is `back` rows earlier. */
interface Step extends Omit<Source, "row"> {
  readonly exponents: Exponents;
  readonly back: number;
}

/** What a row takes beyond its entries. */
const ROW_BYTES = 400;
/** The budget is charged after each run of this many entries. */
const RUN = 256;

/** The number of rows before the one that holds these exponents. */
export function rowNumber(exponents: Exponents, bounds: Exponents): number {
  let number = 0;
  for (let k = 0; k < bounds.length - 1; k++) number = number * (bounds[k] + 1) + exponents[k];
  return number;
}

function stepsOf(factor: Polynomial, bounds: Exponents, bits: number): Step[] {
  return factor.terms.slice(0, -1).flatMap(({ exponents, coefficient }) => {
    const [back, left] = [rowNumber(exponents, bounds), exponents[bounds.length - 1]];
    return digitsOf(-coefficient, bits).flatMap((weight, shift) =>
      weight ? { exponents, back, left, shift, weight } : [],
    );
  });
}

const reach = (steps: readonly Step[]): number => 1 + steps.reduce((most, step) => Math.max(most, step.back), 0);

/** Divides a series by one factor, a row at a time. The rows that it still needs are in a circular window. */
class Division {
  private readonly steps: readonly Step[];
  private readonly reach: number;
  private readonly window: DigitRow[] = [];
  private readonly width: number;
  private readonly bits: number;
  /** What the window takes. */
  bytes = 0;

  constructor(steps: readonly Step[], width: number, bits: number) {
    this.steps = steps;
    this.reach = reach(steps);
    this.width = width;
    this.bits = bits;
  }

  /** Row `number` of the quotient, from that of the dividend. `corner` is the exponents of its last entry. */
  divide(dividend: DigitRow, number: number, corner: Exponents, budget: Budget): DigitRow {
    const { window, reach, width } = this;
    if (number < reach) window.push(new DigitRow(width, this.bits));
    const quotient = window[number % reach];
    const sources: Source[] = dividend.size > 0 ? [{ row: dividend, left: 0, shift: 0, weight: 1 }] : [];
    for (const { exponents, back, left, shift, weight } of this.steps) {
      const row = exponents.every((e, k) => e <= corner[k]) && window[(number - back) % reach];
      if (row && (back === 0 || row.size > 0)) sources.push({ row, left, shift, weight });
    }
    const counted = number < reach ? 0 : ROW_BYTES + quotient.bytes;
    budget.spend(2 * this.steps.length);
    for (let first = 0; first < width; first += RUN) {
      const last = Math.min(width, first + RUN);
      const digits = quotient.combine(sources, first, last);
      budget.spend((sources.length * (4 * (last - first) + digits)) / 25);
    }
    this.bytes += ROW_BYTES + quotient.bytes - counted;
    return quotient;
  }
}

function numeratorRows(numerator: Polynomial, bounds: Exponents, bits: number): (number: number) => DigitRow {
  const last = bounds.length - 1;
  const zero = new DigitRow(bounds[last] + 1, bits);
  // Descending lexicographic order puts the terms of the next row at the end.
  const terms = [...numerator.terms];
  const isNext = (number: number): boolean =>
    terms.length > 0 && rowNumber(terms[terms.length - 1].exponents, bounds) === number;
  return (number) => {
    if (!isNext(number)) return zero;
    const entries = new Array<bigint>(bounds[last] + 1).fill(0n);
    for (; isNext(number); terms.pop())
      entries[terms[terms.length - 1].exponents[last]] = terms[terms.length - 1].coefficient;
    return DigitRow.of(entries, bits);
  };
}

function tooMany(needs: string, limit: string): LimitError {
  const message = `These exact coefficients need ${needs}; the limit is ${limit}. Ask for fewer.`;
  return new LimitError("too-many-coefficients", message);
}

function checkBytes(bytes: number): void {
  if (bytes <= LIMITS.seriesBytes) return;
  throw tooMany(`at least ${Math.ceil(bytes / 1e6)} MB`, `${LIMITS.seriesBytes / 1e6} MB`);
}

function checkSize(recurrences: readonly (readonly Step[])[], rows: number, width: number, budget: Budget): void {
  const operations = rows * width * recurrences.reduce((count, steps) => count + steps.length, 1);
  // Charged first, so that a caller's `attempt` gives way before a limit is reported.
  budget.spend(operations / 10);
  if (operations > LIMITS.seriesOperations) {
    throw tooMany(`${operations.toExponential(0)} multiplications`, LIMITS.seriesOperations.toExponential(0));
  }
  checkBytes((4 * width + ROW_BYTES) * recurrences.reduce((count, steps) => count + reach(steps), 1));
}

/** Calls `visit` on every row in turn; a row is overwritten later. A factor is listed as often as it divides. */
export function forEachRow(
  numerator: Polynomial,
  factors: readonly Polynomial[],
  bounds: Exponents,
  visit: (row: DigitRow, number: number) => void,
  budget: Budget,
): void {
  const width = bounds[bounds.length - 1] + 1;
  const rows = rowNumber(bounds, bounds) + 1;
  const distinct = [...new Set(factors)];
  const bits = digitBits(distinct.map(({ terms }) => terms.map(({ coefficient }) => coefficient)));
  const stepsByFactor = new Map(distinct.map((factor) => [factor, stepsOf(factor, bounds, bits)]));
  const recurrences = factors.map((factor) => stepsByFactor.get(factor) ?? []).filter((steps) => steps.length > 0);
  checkSize(recurrences, rows, width, budget);
  const divisions = recurrences.map((steps) => new Division(steps, width, bits));
  const numeratorRow = numeratorRows(numerator, bounds, bits);
  const corner = bounds.map((bound, k) => (k === bounds.length - 1 ? bound : 0));
  for (let number = 0; number < rows; number++) {
    budget.spend(2);
    let row = numeratorRow(number);
    let bytes = 0;
    for (const division of divisions) {
      row = division.divide(row, number, corner, budget);
      bytes += division.bytes;
      checkBytes(bytes);
    }
    visit(row, number);
    for (let k = bounds.length - 2; k >= 0 && ++corner[k] > bounds[k]; k--) corner[k] = 0;
  }
}
