/** The formulas for a direction that does not consist of integers. */
import type { ConstantPart, Expansion } from "../acsv/expansion.ts";
import type { Vector } from "../acsv/local/normal-cone.ts";
import type { Rounding } from "../acsv/ray.ts";
import { growthAt } from "../acsv/ray-values.ts";
import type { Algebraic } from "../algebraic/algebraic.ts";
import { toDecimal } from "../algebraic/decimal-form.ts";
import type { Point } from "../algebraic/point.ts";
import type { Expression } from "../poly/expression.ts";
import { freeName } from "./alphabet.ts";
import { EquationWriter } from "./equation.ts";
import { writeTerms } from "./expansion-form.ts";
import { LATEX } from "./latex.ts";
import {
  expressionOf,
  type Monomial,
  monomialOf,
  numberOf,
  PI,
  powerOf,
  sumOf,
  times,
  variableOf,
} from "./monomial.ts";
import type { Printer } from "./printer.ts";
import { coefficientLatex, coefficientText, functionName, type Subject } from "./subject.ts";

/** What is known along a ray. At least one of the two statements is present. */
export interface RayAnswer {
  /** One entry for each variable. */
  readonly ray: Vector;
  /** The expansion in m = n/step, for the subject's direction step·r. */
  readonly multiples?: { readonly step: number; readonly expansion: Expansion };
  /** Its points have no coordinate for a zero entry of the direction. */
  readonly rounding?: Rounding;
}

/** Past this sum of the entries of a direction, its exact base is too long to read. */
const LARGEST_EXACT_DIRECTION = 40;

export class RayWriter {
  private readonly answer: RayAnswer;
  private readonly subject: Subject;
  private readonly printer: Printer;
  private readonly index: Expression;

  constructor(answer: RayAnswer, subject: Subject, printer: Printer) {
    this.answer = answer;
    this.subject = subject;
    this.printer = printer;
    this.index = variableOf(subject.index);
  }

  /** In n, where n·r can be an index; else in n and the entries of the index. */
  expression(): string {
    const { printer } = this;
    const { multiples, rounding } = this.answer;
    if (!multiples) return printer.print(this.rounded(rounding as Rounding));
    const index: Expression = { kind: "quotient", numerator: this.index, denominator: numberOf(multiples.step) };
    const style = { ...printer.style(this.subject.index), index };
    return printer.print(writeTerms(multiples.expansion.terms, style, printer.budget));
  }

  /** The growth along the ray is given to so many digits. */
  text(digits: number): string[][] {
    const { multiples, rounding } = this.answer;
    const { variables, index } = this.subject;
    const exact = multiples
      ? [
          `For ${index} = ${multiples.step}${this.multiplier}:`,
          ...this.onMultiples(multiples.expansion).text(this.isLong),
        ]
      : [];
    if (!rounding) return [exact, ["No correction for a rounded index is known here."]];
    const letters = this.letters.map((letter) => this.printer.print(letter));
    const near = [
      `For integers (${letters.join(", ")}) = ${index}*(${this.entries()}) + δ, with δ bounded:`,
      `${coefficientText(variables, letters, functionName(variables))} = ${this.withError(rounding)}`,
    ];
    const remarks = [...this.printer.rootNotes(near), ...this.growthRemark(rounding, digits)];
    return [exact, [...near, ...remarks.map((remark) => `  ${remark}`)]];
  }

  latex(): string {
    const { multiples, rounding } = this.answer;
    const { variables, index } = this.subject;
    const n = this.printer.name(index);
    const lines: string[] = [];
    if (multiples) {
      const equation = this.onMultiples(multiples.expansion).latex(this.isLong);
      lines.push(`${equation}, \\quad ${n} = ${multiples.step}${this.printer.name(this.multiplier)}`);
    }
    if (rounding) {
      const letters = this.letters.map((letter) => this.printer.print(letter));
      lines.push(
        `${coefficientLatex(variables, letters, functionName(variables))} = ${this.withError(rounding)}`,
        `(${letters.join(", ")}) = ${n} ${LATEX.group(this.entries())} + O(1)`,
      );
    }
    return `\\begin{gathered} ${lines.join(" \\\\[1ex] ")} \\end{gathered}`;
  }

  private get isLong(): boolean {
    return this.subject.direction.reduce((a, b) => a + b) > LARGEST_EXACT_DIRECTION;
  }

  private get multiplier(): string {
    return freeName("mlp", [...this.subject.variables, this.subject.index]);
  }

  /** The entries of the index. */
  private get letters(): Expression[] {
    const { variables, direction } = this.subject;
    const stems = variables.map((name) => name.replace(/\d+$/, ""));
    const stem = freeName("kjp", stems);
    return direction.map((entry, k) => (entry > 0 ? variableOf(`${stem}${k + 1}`) : numberOf(0)));
  }

  private entries(): string {
    return this.answer.ray.map((entry) => this.printer.real(entry)).join(", ");
  }

  private onMultiples(expansion: Expansion): EquationWriter {
    return new EquationWriter(expansion, { ...this.subject, index: this.multiplier }, this.printer);
  }

  /** The factors of w^(−k) that are not 1. */
  private growth(w: Point): Expression[] {
    const letters = this.letters.filter(({ kind }) => kind === "variable");
    return w.coordinates
      .map((z, k) => ({ kind: "exponential", base: this.complex(z.pow(-1)), exponent: letters[k] }) as const)
      .filter(({ base }) => this.printer.print(base) !== "1");
  }

  private growthRemark({ terms }: Rounding, digits: number): string[] {
    const moduli = terms[0].point.moduli();
    if (this.growth(moduli).length === 0) return [];
    const ray = this.answer.ray.filter((_, k) => this.subject.direction[k] > 0);
    const { re } = toDecimal(growthAt(moduli, ray), digits, this.printer.budget);
    return [`The growth for each unit of ${this.subject.index} is about ${re}.`];
  }

  /** The bound is in the index too: |w^(−r)| is seldom algebraic, and a rounded base would make it false. */
  private withError(rounding: Rounding): string {
    const growth = this.growth(rounding.terms[0].point.moduli()).map((factor) => powerOf(factor));
    const argument = expressionOf(times(...growth, powerOf(this.index, rounding.errorPower)));
    return this.printer.print(sumOf([this.rounded(rounding), { kind: "call", name: "O", argument }]));
  }

  private rounded({ terms, power }: Rounding): Expression {
    return sumOf(
      terms.map(({ point, constant }) =>
        expressionOf(times(this.constant(constant), powerOf(this.index, power)), this.growth(point)),
      ),
    );
  }

  private constant(parts: readonly ConstantPart[]): Monomial {
    const written = parts.map(({ coefficient, arcsine, piPower }) =>
      times(
        monomialOf(this.complex(coefficient)),
        ...(arcsine ? [powerOf({ kind: "call", name: "arcsin", argument: this.complex(arcsine) })] : []),
        powerOf(PI, piPower),
      ),
    );
    return written.length === 1 ? written[0] : powerOf(sumOf(written.map((part) => expressionOf(part))));
  }

  private complex(z: Algebraic): Expression {
    const { numerals, budget } = this.printer;
    if (z.isReal(budget)) return numerals.real(z);
    const imaginary = expressionOf(
      times(monomialOf(numerals.real(z.imaginaryPart())), powerOf({ kind: "constant", name: "i" })),
    );
    return z.realPart().isZero(budget) ? imaginary : sumOf([numerals.real(z.realPart()), imaginary]);
  }
}
