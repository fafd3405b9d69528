/** The result of `diagonalAsymptotics` for a direction that does not consist of integers. */

import { sequenceOf } from "../acsv/algebraic/coefficients.ts";
import { coefficientsAt } from "../acsv/coefficients.ts";
import type { Assumption, Expansion, Fit, ProofStep, Term } from "../acsv/expansion.ts";
import { inSteps, type Rounding } from "../acsv/ray.ts";
import { growthAt, nearestIndex, termsAtIndex, withoutBases } from "../acsv/ray-values.ts";
import { toDecimal } from "../algebraic/decimal-form.ts";
import type { Point } from "../algebraic/point.ts";
import type { Budget } from "../core/budget.ts";
import { InvalidInputError, LimitError } from "../core/errors.ts";
import { LIMITS } from "../core/limits.ts";
import type { Format } from "../text/dialects.ts";
import { Printer } from "../text/printer.ts";
import { type RayAnswer, RayWriter } from "../text/ray-report.ts";
import { fitLines, joinParagraphs, pointLines, proofLines, verdict } from "../text/report.ts";
import { definition, functionName } from "../text/subject.ts";
import { AlgebraicNumber } from "./algebraic-number.ts";
import type { ReportOptions } from "./asymptotic-expansion.ts";
import { type AsymptoticsJson, type ContributionJson, JsonWriter, type TermJson } from "./asymptotics-json.ts";
import { type CheckRow, checkLines, checkRow, readIndex, TABLE_DIGITS, valueAt } from "./check.ts";
import { inAllVariables } from "./findings.ts";
import { DEFAULT_DIGITS, type NumberJson, numberJson, numberSettings } from "./number-json.ts";
import { checkFormat } from "./options.ts";
import { proofOf } from "./proof.ts";
import { describeFunction, type SeriesReading } from "./read-series.ts";

/** At k = n·r + δ with δ bounded, f_k is the sum of constant·point^(−k)·n^power, plus O(|point^(−k)|·n^errorPower). */
export interface RoundingJson {
  readonly terms: readonly (Omit<TermJson, "base"> & { readonly point: ContributionJson })[];
  readonly errorPower: string;
}

/** An exact coefficient near the ray, beside the value of the formula there. */
export interface RayCheckRow extends CheckRow {
  readonly index: readonly number[];
}

/** What `acsv F -r "sqrt(2),1" --json` prints. `terms` and `error` are those for δ = 0. */
export interface RayJson extends Omit<AsymptoticsJson, "direction" | "check"> {
  readonly direction: readonly NumberJson[];
  /** n·r is an index if n is a multiple of this. Null for an irrational direction. */
  readonly step: number | null;
  /** Null where the leading term does not vary as point^(−δ). */
  readonly rounding: RoundingJson | null;
  readonly check?: readonly RayCheckRow[];
}

const CHECK_ALLOWANCE = 10_000_000;
const CHECK_SIZES = [4, 8, 16, 32, 64, 128, 256];
/** How far a row of the check may move to leave a residue class on which the formula is 0. */
const LONGEST_DETOUR = 12;

/** The behaviour of the coefficients at and near n·r as n → ∞, for a rational or algebraic direction r. */
export class RayExpansion {
  readonly variables: readonly string[];
  readonly direction: readonly AlgebraicNumber[];
  /** The letter for n. */
  readonly index: string;
  /** n·r is an index if n is a multiple of this. Null for an irrational direction. */
  readonly step: number | null;
  /** What was taken on trust. It is empty for a proof. */
  readonly assumptions: readonly Assumption[];
  /** Present if the points were named: their weights, and whether exact coefficients agree. */
  readonly fit?: Fit;
  readonly #reading: SeriesReading;
  readonly #answer: RayAnswer;
  readonly #options: ReportOptions;
  readonly #budget: () => Budget;

  /** @internal */
  constructor(reading: SeriesReading, answer: RayAnswer, options: ReportOptions, budget: Budget) {
    const { multiples, rounding } = answer;
    this.variables = reading.variables;
    this.direction = answer.ray.map(
      (entry) => new AlgebraicNumber(entry, { digits: options.digits, exact: options.exact }),
    );
    this.index = reading.index;
    this.step = multiples?.step ?? null;
    this.assumptions = [...new Set([...(multiples?.expansion.assumptions ?? []), ...(rounding?.assumptions ?? [])])];
    this.fit = multiples?.expansion.fit;
    this.#reading = reading;
    this.#answer = answer;
    this.#options = { ...options };
    this.#budget = budget.remainder("writing the answer");
  }

  /** The terms for δ = 0. They are plain data, because a base w^(−r) is seldom algebraic. */
  get terms(): readonly TermJson[] {
    return this.#terms(this.#budget()).terms;
  }

  /** The formula for an index that is rounded. Null where the leading term does not vary as point^(−δ). */
  get rounding(): RoundingJson | null {
    return this.#rounding(this.#budget());
  }

  /** The index that is nearest to n·r. Halves are rounded up. */
  indexAt(n: number | bigint | string): number[] {
    return this.#indexAt(readIndex(n), this.#budget());
  }

  /** The approximation to the coefficient at `indexAt(n)`, in decimal. */
  evaluate(n: number | bigint | string): string {
    const budget = this.#budget();
    const [terms, at] = this.#termsAt(readIndex(n), budget);
    return valueAt(terms, at, this.#options.digits ?? DEFAULT_DIGITS, budget);
  }

  /** The formula beside exact coefficients, at indices as large as a fixed amount of work allows. */
  check(): RayCheckRow[] {
    return this.#check(this.#options.digits ?? DEFAULT_DIGITS, this.#budget());
  }

  /** "text" is the whole report and "latex" the equations. The others are one expression that a program can evaluate. */
  format(name: Format): string {
    checkFormat(name);
    const budget = this.#budget();
    const settings = numberSettings(this.#options);
    const writer = new RayWriter(this.#answer, this.#reading, new Printer(name, this.variables, settings, budget));
    if (name !== "text") return name === "latex" ? writer.latex() : writer.expression();
    const { multiples, rounding } = this.#answer;
    const { check, explain, digits = TABLE_DIGITS } = this.#options;
    const F = functionName(this.variables);
    const points = (rounding?.terms ?? multiples?.expansion.points ?? []).map(({ point }) => point);
    const whole = points.map((point) => inAllVariables(point, this.#reading));
    return joinParagraphs([
      [definition(F, this.variables, describeFunction(this.#reading))],
      ...writer.text(settings.digits),
      [
        ...pointLines(whole, this.variables, budget),
        verdict(this.assumptions, F),
        ...fitLines(this.fit, `${this.index}/${this.step}`),
      ],
      check ? checkLines(this.#check(digits, budget), this.index, digits, budget) : [],
      explain ? proofLines(this.#proof(budget)) : [],
    ]);
  }

  /** What the command prints. */
  toString(): string {
    return this.format("text");
  }

  toJSON(): RayJson {
    const budget = this.#budget();
    const { check, explain, digits = DEFAULT_DIGITS } = this.#options;
    return {
      ...this.#terms(budget),
      direction: this.#answer.ray.map((entry) => numberJson(entry, this.#options, budget)),
      assumptions: this.assumptions,
      step: this.step,
      rounding: this.#rounding(budget),
      ...(check && { check: this.#check(digits, budget) }),
      ...(explain && { proof: this.#proof(budget) }),
    };
  }

  #kept<T>(entries: readonly T[]): T[] {
    return entries.filter((_, k) => this.#reading.direction[k] > 0);
  }

  #expansion(budget: Budget): Expansion {
    const { multiples, rounding } = this.#answer;
    if (multiples) return inSteps(multiples.expansion, multiples.step, budget);
    return withoutBases(rounding as Rounding, this.#kept(this.#answer.ray));
  }

  #proof(budget: Budget): readonly ProofStep[] {
    return proofOf(this.#reading, this.#expansion(budget), budget, this.step ?? 1);
  }

  #terms(budget: Budget): Omit<AsymptoticsJson, "check"> {
    const expansion = this.#expansion(budget);
    const json = new JsonWriter(this.#options, budget).expansion(expansion, this.#reading);
    if (this.#answer.multiples) return json;
    const base = (point: Point): NumberJson =>
      toDecimal(growthAt(point, this.#kept(this.#answer.ray)), this.#options.digits ?? DEFAULT_DIGITS, budget);
    const points = expansion.points.map(({ point }) => point);
    return {
      ...json,
      terms: json.terms.map((term, i) => ({ ...term, base: base(points[i]) })),
      error: json.error && { ...json.error, base: base(points[0].moduli()) },
    };
  }

  #rounding(budget: Budget): RoundingJson | null {
    const { rounding, ray } = this.#answer;
    if (!rounding) return null;
    const json = new JsonWriter(this.#options, budget).expansion(
      withoutBases(rounding, this.#kept(ray)),
      this.#reading,
    );
    const terms = json.terms.map(({ base: _, ...term }, i) => ({ ...term, point: json.points[i] }));
    return { terms, errorPower: `${rounding.errorPower}` };
  }

  #indexAt(n: bigint, budget: Budget): number[] {
    const index = nearestIndex(this.#answer.ray, n, budget);
    if (index.every((entry) => entry <= LIMITS.direction)) return index.map(Number);
    throw new LimitError("index-too-large", `An entry of the index is past the limit of ${LIMITS.direction}.`);
  }

  /** Terms, and where to evaluate them for the coefficient that is nearest to n·r. */
  #termsAt(n: bigint, budget: Budget): [terms: readonly Term[], at: bigint] {
    const { multiples, rounding } = this.#answer;
    if (multiples && n % BigInt(multiples.step) === 0n) return [multiples.expansion.terms, n / BigInt(multiples.step)];
    if (rounding) return [termsAtIndex(rounding, this.#kept(this.#indexAt(n, budget))), n];
    throw new InvalidInputError(
      "bad-index",
      `The formula holds only where ${this.index} is a multiple of ${this.step}.`,
    );
  }

  /** The values of n at which the largest entry of the index is near each size, or further out if another would be 0. */
  #checkedIndices(unit: number, budget: Budget): Set<number> {
    const entries = this.#kept(this.#answer.ray).map((entry) => 2 ** entry.ball(32, budget).log2());
    const largest = Math.max(...entries);
    const scale = Math.min(largest, CHECK_SIZES[0] * Math.min(...entries));
    const isTelling = (n: number): boolean => valueAt(...this.#termsAt(BigInt(n), budget), 1, budget) !== "0";
    const near = (start: number): number =>
      Array.from({ length: LONGEST_DETOUR }, (_, k) => start + k * unit).find(isTelling) ?? start;
    const starts = CHECK_SIZES.map((size) => unit * Math.ceil(size / scale / unit));
    return new Set(starts.filter((n) => (n + LONGEST_DETOUR * unit) * largest < LIMITS.direction).map(near));
  }

  #check(digits: number, budget: Budget): RayCheckRow[] {
    budget.enter("computing exact coefficients");
    const { problem } = this.#reading;
    const { multiples, rounding } = this.#answer;
    const unit = multiples && !rounding ? multiples.step : 1;
    const ceiling = budget.work + CHECK_ALLOWANCE;
    const rows: RayCheckRow[] = [];
    for (const n of this.#checkedIndices(unit, budget)) {
      const index = this.#indexAt(BigInt(n), budget);
      const exact = budget.attempt(ceiling - budget.work, () =>
        "series" in problem
          ? sequenceOf(problem, n / unit, budget).at(-1)
          : coefficientsAt(problem.fraction, [this.#kept(index)], budget)[0],
      );
      if (!exact) break;
      const [terms, at] = this.#termsAt(BigInt(n), budget);
      rows.push({ ...checkRow(terms, Number(at), exact, digits, budget), n, index });
    }
    return rows;
  }
}
