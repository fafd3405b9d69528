/** A formula in two indices on each range of their ratio, in each format. */
import type { Range } from "../acsv/ranges/ranges.ts";
import type { Flips, SmoothRegime, VertexRegime } from "../acsv/ranges/regimes.ts";
import type { Algebraic } from "../algebraic/algebraic.ts";
import { Rational } from "../arith/rational.ts";
import type { Expression } from "../poly/expression.ts";
import type { Program } from "./dialects.ts";
import {
  expressionOf,
  inverse,
  type Monomial,
  monomialOf,
  numberOf,
  PI,
  powerOf,
  raised,
  sumOf,
  times,
  UNIT,
  variableOf,
} from "./monomial.ts";
import { type Inequality, piecewise } from "./piecewise.ts";
import type { Printer } from "./printer.ts";
import { leadingPositive, merged, SlopeWriter, squareRootOf } from "./slope-form.ts";
import { coefficientLatex, coefficientText } from "./subject.ts";

/** bases^(a, b)·common·Σ summands. */
interface Parts {
  readonly point: readonly Monomial[];
  /** The reciprocals of the coordinates. */
  readonly bases: readonly Monomial[];
  readonly common: Monomial;
  readonly summands: readonly Monomial[];
}

/** Several points contribute, with signs that depend on the parities of the indices. */
const mayCancel = ({ regime }: Range): boolean => regime.kind !== "zero" && regime.summands.length > 1;

export class RangeWriter {
  private readonly variables: readonly string[];
  private readonly letters: readonly Expression[];
  private readonly printer: Printer;

  constructor(variables: readonly string[], indices: readonly string[], printer: Printer) {
    this.variables = variables;
    this.letters = indices.map(variableOf);
    this.printer = printer;
  }

  /** The leading term, and the positive contributing point, which a range of zeros lacks. */
  write(range: Range): { formula: string; point: string[] | null } {
    const { regime, sample } = range;
    if (regime.kind === "zero") return { formula: "0", point: null };
    const { point, bases, common, summands } =
      regime.kind === "smooth" ? this.smooth(regime, sample) : this.vertex(regime);
    const growth = bases
      .map((base, k) => ({ kind: "exponential", base: expressionOf(base), exponent: this.letters[k] }) as const)
      .filter(({ base }) => this.printer.print(base) !== "1");
    const formula =
      summands.length === 1
        ? expressionOf(merged(times(common, summands[0])), growth)
        : expressionOf(merged(common), [...growth, sumOf(summands.map((summand) => expressionOf(merged(summand))))]);
    return { formula: this.printer.print(formula), point: point.map((w) => this.printer.print(expressionOf(w))) };
  }

  text(ranges: readonly Range[], name: string): string[][] {
    const [a, b] = this.letters.map((letter) => this.printer.print(letter));
    const left = coefficientText(this.variables, [a, b], name);
    const paragraphs = ranges.map((range) => {
      const { formula, point } = this.write(range);
      const heading = `For ${this.interval(range, `${a}/${b}`, "∞")}:`;
      if (!point) return [heading, `  ${left} = 0`];
      return [
        heading,
        `  ${left} ~ ${formula}`,
        ...(mayCancel(range)
          ? ["  Where the last factor is 0, the coefficient is only known to be of lower order."]
          : []),
        `  Contributing point: (${this.variables.join(", ")}) = (${point.join(", ")})`,
      ];
    });
    return [...paragraphs, this.printer.rootNotes(paragraphs.flat())];
  }

  latex(ranges: readonly Range[], name: string): string {
    const [a, b] = this.letters.map((letter) => this.printer.print(letter));
    const row = (range: Range): string =>
      `\\displaystyle ${this.write(range).formula} & ${this.interval(range, `${a}/${b}`, "\\infty")}`;
    const right =
      ranges.length === 1
        ? this.write(ranges[0]).formula
        : `\\begin{cases} ${ranges.map(row).join(" \\\\[2ex] ")} \\end{cases}`;
    return `${coefficientLatex(this.variables, [a, b], name)} \\sim ${right}`;
  }

  expression(ranges: readonly Range[], program: Program): string {
    if (ranges.length === 1) return this.write(ranges[0]).formula;
    const a = this.printer.print(this.letters[0]);
    const edge = (end: Algebraic): string =>
      this.printer.print(expressionOf(times(this.number(end), powerOf(this.letters[1]))));
    const cases = ranges.map((range, i) => {
      const conditions: Inequality[] = [];
      if (i > 0) conditions.push([a, edge(range.from)]);
      if (range.to) conditions.push([edge(range.to), a]);
      return { conditions, value: this.write(range).formula };
    });
    return piecewise(cases, program);
  }

  private number(value: Algebraic): Monomial {
    return monomialOf(this.printer.numerals.real(value));
  }

  private interval({ from, to }: Range, ratio: string, infinity: string): string {
    const [low, high] = [from, to].map((end) => (end ? this.printer.real(end) : infinity));
    return `${low} < ${ratio} < ${high}`;
  }

  private signs(flips: Flips): Monomial {
    const exponent = this.letters.filter((_, k) => flips[k]);
    return exponent.length === 0
      ? UNIT
      : powerOf({ kind: "exponential", base: numberOf(-1), exponent: sumOf(exponent) });
  }

  private smooth({ field, point, summands, order, variance }: SmoothRegime, sample: Rational): Parts {
    const slopes = new SlopeWriter(field.radicand, sample, this.letters, this.printer.budget);
    const b = powerOf(this.letters[1]);
    const spread = times(monomialOf(numberOf(2)), powerOf(PI), b, slopes.write(variance));
    const coordinates = point.map((w) => slopes.write(w));
    return {
      point: coordinates,
      bases: coordinates.map(inverse),
      common: times(raised(b, order - 1), squareRootOf(inverse(spread), this.printer.budget)),
      summands: summands.map(({ flips, scalar, powers }) =>
        times(
          { scalar, powers: [] },
          this.signs(flips),
          ...powers.map(({ base, exponent }) => raised(slopes.write(base), exponent)),
        ),
      ),
    };
  }

  private vertex({ point, summands }: VertexRegime): Parts {
    const [a, b] = this.letters;
    const written = (form: readonly Algebraic[]): Expression =>
      leadingPositive(
        form.map((c, j) =>
          times(this.number(c), powerOf(a, Rational.of(form.length - 1 - j)), powerOf(b, Rational.of(j))),
        ),
      );
    return {
      point: point.coordinates.map((w) => this.number(w)),
      bases: point.coordinates.map((w) => this.number(w.pow(-1))),
      common: UNIT,
      summands: summands.map(({ flips, scalar, powers }) =>
        times(
          this.number(scalar),
          this.signs(flips),
          ...powers.map(({ base, exponent }) => raised(monomialOf(written(base)), exponent)),
        ),
      ),
    };
  }
}
