/** A limit law in words and formulas. */
import type { SizeClass } from "../acsv/limit/classes.ts";
import type { LimitLaw } from "../acsv/limit/law.ts";
import type { Relation } from "../acsv/limit/support.ts";
import { Algebraic } from "../algebraic/algebraic.ts";
import { algebraicDecimal } from "../algebraic/decimal-form.ts";
import { submatrix } from "../arith/matrix.ts";
import { Rational } from "../arith/rational.ts";
import type { Expression } from "../poly/expression.ts";
import { freeName } from "./alphabet.ts";
import { type Style, writeTerms } from "./expansion-form.ts";
import {
  expressionOf,
  type Monomial,
  monomialOf,
  negationOf,
  numberOf,
  PI,
  powerOf,
  sumOf,
  times,
  variableOf,
} from "./monomial.ts";
import type { Printer } from "./printer.ts";
import { table } from "./report.ts";

const MOST_CLASSES = 12;
const ROUNDED_DIGITS = 11;

const tuple = (entries: readonly unknown[]): string =>
  entries.length === 1 ? `${entries}` : `(${entries.join(", ")})`;

/** The letter for the exponent of each variable: the index for the size, and k or k1, k2, … for the parameters. */
export function exponentNames(variables: readonly string[], size: number, index: string): string[] {
  const taken = [...variables, index];
  const stems = [..."kjmp"].filter((letter) => !taken.some((name) => name.replace(/\d+$/, "") === letter));
  const stem = stems[0] ?? `${freeName("k", taken)}_`;
  return variables.map((_, k) => {
    if (k === size) return index;
    return variables.length === 2 && stems.length > 0 ? stem : `${stem}${k < size ? k + 1 : k}`;
  });
}

export class LimitWriter {
  private readonly law: LimitLaw;
  private readonly variables: readonly string[];
  private readonly names: readonly string[];
  private readonly style: Style;
  private readonly printer: Printer;

  constructor(law: LimitLaw, variables: readonly string[], index: string, printer: Printer) {
    this.law = law;
    this.variables = variables;
    this.names = exponentNames(variables, law.moving[0], index);
    this.style = printer.style(index);
    this.printer = printer;
  }

  /** The density on the support. Where its factor depends on the residue class, a letter stands for it. */
  density(): string {
    const { law, style } = this;
    const free = law.moving.slice(1);
    const common = this.commonFactor();
    const factor = common ? monomialOf(style.numerals.real(common)) : powerOf(variableOf(this.factorName));
    if (free.length === 0) return this.printer.print(expressionOf(factor));
    const height: Expression = { kind: "call", name: "exp", argument: negationOf(this.quadraticForm(free)) };
    const square = law.determinant.mul(Algebraic.rational(Rational.of(2).pow(free.length))).pow(-1);
    const scale = style.numerals.real(square.sqrt());
    const half = Rational.of(-free.length, 2);
    return this.printer.print(
      expressionOf(times(factor, monomialOf(scale), powerOf(PI, half), powerOf(style.index, half)), [height]),
    );
  }

  /** The density; or the relations, if they leave no parameter free. */
  latex(): string {
    const { moving, lattice, relations } = this.law;
    const [n, ...free] = moving.map((k) => this.printer.name(this.names[k]));
    const formula =
      free.length > 0
        ? `\\mathbb{P}_{${n}}(${free.join(", ")}) \\approx ${this.density()}`
        : relations.map((relation) => this.relationLatex(relation)).join(", \\quad ");
    if (lattice.every((row, k) => row[k] === 1)) return formula;
    const factor = this.commonFactor() ? "" : `\\text{, each with its own } ${this.printer.name(this.factorName)}`;
    return `${formula} \\quad \\text{on the leading residue classes}${factor}`;
  }

  paragraphs(): string[][] {
    const paragraphs = [this.counts(), this.moments(), this.densityLines()];
    return [...paragraphs, this.printer.rootNotes(paragraphs.flat())];
  }

  private get factorName(): string {
    return freeName("cqb", [...this.variables, ...this.names]);
  }

  private commonFactor(): Algebraic | undefined {
    const [first, ...others] = this.law.sizes.flatMap(({ classes }) => classes.map(({ factor }) => factor));
    return others.every((factor) => factor.equals(first, this.printer.budget)) ? first : undefined;
  }

  /** (k − nμ)ᵀΣ⁻¹(k − nμ)/(2n). */
  private quadraticForm(free: readonly number[]): Expression {
    const { index, numerals } = this.style;
    const gaps = free.map((k) => {
      if (this.law.mean[k].isZero(this.printer.budget)) return variableOf(this.names[k]);
      const centre = expressionOf(times(monomialOf(numerals.real(this.law.mean[k])), powerOf(index)));
      return sumOf([variableOf(this.names[k]), negationOf(centre)]);
    });
    const term = (i: number, j: number): Monomial => {
      const weight = this.law.inverseCovariance[i][j].mul(Algebraic.rational(Rational.of(1, i === j ? 2 : 1)));
      const product = i === j ? powerOf(gaps[i], Rational.of(2)) : times(powerOf(gaps[i]), powerOf(gaps[j]));
      return times(monomialOf(numerals.real(weight)), product);
    };
    const terms = free.flatMap((_, i) => free.flatMap((_, j) => (j < i ? [] : term(i, j))));
    const written = terms.filter(({ scalar }) => !scalar.isZero());
    const form = written.length === 1 ? written[0] : powerOf(sumOf(written.map((one) => expressionOf(one))));
    return expressionOf(times(form, powerOf(index, Rational.of(-1))));
  }

  private counts(): string[] {
    const { base, power, sizes, lattice, moving } = this.law;
    const [n, [[period]]] = [this.names[moving[0]], lattice];
    const count = ({ constant }: SizeClass): string => {
      const parts = [{ coefficient: constant, piPower: Rational.ZERO }];
      return this.printer.print(
        writeTerms([{ constant: parts, base, power: Rational.of(power) }], this.style, this.printer.budget),
      );
    };
    const heading = `Objects of size ${n}, marked by ${this.variables[moving[0]]}:`;
    if (period === 1) return [`${heading} ~ ${count(sizes[0])}`];
    const lines = shortened(sizes, (size) => `  ~ ${count(size)}   for ${n} ≡ ${size.residue} (mod ${period})`);
    return [
      heading,
      ...lines,
      ...(sizes.length < period ? [`  none, or a number of lower order, for other ${n}`] : []),
    ];
  }

  private moments(): string[] {
    const { mean, covariance, moving, relations, sizes, lattice } = this.law;
    const n = this.names[moving[0]];
    const marks = [...this.variables.keys()].filter((k) => k !== moving[0]);
    const subject = `${tuple(marks.map((k) => this.names[k]))}, marked by ${tuple(marks.map((k) => this.variables[k]))}`;
    const exact = (value: Algebraic): string => this.printer.real(value);
    const withDecimal = (value: Algebraic): string =>
      /[a-z]/.test(exact(value))
        ? `${exact(value)} ≈ ${algebraicDecimal(value, ROUNDED_DIGITS, this.printer.budget).re}`
        : exact(value);
    const lines =
      marks.length === 1
        ? [
            `  mean/${n}     → ${withDecimal(mean[marks[0]])}`,
            `  variance/${n} → ${withDecimal(covariance[marks[0]][marks[0]])}`,
          ]
        : [
            `  mean/${n} → ${tuple(marks.map((k) => exact(mean[k])))}`,
            `  covariance/${n} →`,
            ...table(submatrix(covariance, marks, marks).map((row) => row.map(exact))).map((row) => `  ${row}`),
          ];
    const heading = `The law of ${subject}${sizes.length < lattice[0][0] ? `, for the ${n} that are listed` : ""}:`;
    return [heading, ...lines, ...relations.map((relation) => `  ${this.relationText(relation)}`)];
  }

  private linearForm(coefficients: readonly number[]): string {
    const terms = coefficients
      .map((c, k) => ({ c, term: expressionOf(times(monomialOf(numberOf(c)), powerOf(variableOf(this.names[k])))) }))
      .filter(({ c }) => c !== 0)
      .sort((a, b) => Math.sign(b.c) - Math.sign(a.c));
    return this.printer.print(sumOf(terms.map(({ term }) => term)));
  }

  private relationLatex({ coefficients, values }: Relation): string {
    const form = this.linearForm(coefficients);
    if (!values) return `${form} = O_{\\mathbb{P}}(1)`;
    return values.length === 1 ? `${form} = ${values[0]}` : `${form} \\in \\{${values.join(", ")}\\}`;
  }

  private relationText({ coefficients, values }: Relation): string {
    const form = this.linearForm(coefficients);
    if (!values) return `${form} is bounded in probability`;
    return values.length === 1 ? `${form} = ${values[0]} always` : `${form} is always one of ${values.join(", ")}`;
  }

  private densityLines(): string[] {
    const { moving, lattice, sizes } = this.law;
    if (moving.length === 1) return [];
    const [n, ...free] = moving.map((k) => this.names[k]);
    const error = `O(${n}^(${Rational.of(-moving.length, 2)}))`;
    const formula = `P(${free.join(", ")}) = ${this.density()} + ${error}`;
    if (lattice.every((row, k) => k === 0 || row[k] === 1)) return [formula];
    const isCommon = this.commonFactor() !== undefined;
    const classes = sizes.flatMap(({ residue, classes: own }) => own.map((one) => ({ residue, ...one })));
    const line = ({ residue, residues, factor }: (typeof classes)[number]): string => {
      const value = this.printer.real(factor);
      const remark = isCommon ? `the formula includes the factor ${value}` : `${this.factorName} = ${value}`;
      return `  for ${tuple([n, ...free])} ≡ ${tuple([residue, ...residues])}, where ${remark};`;
    };
    const modulo = `  modulo the lattice spanned by ${lattice.map(tuple).join(", ")}. For other ${tuple(free)}, P = ${error}.`;
    return [formula, ...shortened(classes, line), modulo];
  }
}

function shortened<T>(items: readonly T[], line: (item: T) => string): string[] {
  const more = items.length > MOST_CLASSES ? [`  and for ${items.length - MOST_CLASSES} more classes`] : [];
  return [...items.slice(0, MOST_CLASSES).map(line), ...more];
}
