/** The equation that an answer states, in each format. */
import type { Expansion } from "../acsv/expansion.ts";
import type { Expression } from "../poly/expression.ts";
import { freeName } from "./alphabet.ts";
import { byResidueClass, type Style, writeError, writeTerms } from "./expansion-form.ts";
import { sumOf, variableOf } from "./monomial.ts";
import type { Printer } from "./printer.ts";
import { coefficientLatex, exponentsOf, functionName, type Subject, sequenceText } from "./subject.ts";

/** The right side for the indices with these residues modulo the period. */
interface Case {
  readonly terms: string;
  readonly withError: string;
  readonly residues: readonly number[];
  readonly period: number;
}

export class EquationWriter {
  private readonly expansion: Expansion;
  private readonly subject: Subject;
  private readonly printer: Printer;
  private readonly style: Style;

  constructor(expansion: Expansion, subject: Subject, printer: Printer) {
    this.expansion = expansion;
    this.subject = subject;
    this.printer = printer;
    this.style = printer.style(subject.index);
  }

  /** The terms as one expression, which a program can evaluate. */
  expression(decimal: boolean): string {
    return this.printer.print(writeTerms(this.expansion.terms, { ...this.style, decimal }, this.printer.budget));
  }

  /** The equation, its decimal form where that says more, and the minimal polynomials of its decimals. */
  text(decimal: boolean): string[] {
    const left = sequenceText(this.subject, functionName(this.subject.variables));
    const cases = this.cases(decimal);
    const rounded = this.hidesItsSize(cases) ? this.cases(true, cases[0].period) : [];
    const rows = [
      ...cases.map((one) => ({ right: `= ${one.withError}`, condition: this.condition(one) })),
      ...rounded.map((one) => ({ right: `≈ ${one.terms}`, condition: this.condition(one) })),
    ];
    const width = Math.max(...rows.map(({ right }) => right.length));
    const lines = rows.map(({ right, condition }, k) => {
      const start = k === 0 ? left : " ".repeat(left.length);
      return condition ? `${start} ${right.padEnd(width)}   for ${condition}` : `${start} ${right}`;
    });
    const validity = this.validity()?.join(" ");
    const remarks = validity ? [validity] : [];
    const notes = this.printer.rootNotes([...lines, ...remarks]);
    remarks.push(...notes.map((note, k) => `${k === 0 ? "where" : "  and"} ${note}`));
    return [...lines, ...remarks.map((remark) => `  ${remark}`)];
  }

  latex(decimal: boolean): string {
    const { variables, direction } = this.subject;
    const n = this.printer.print(this.style.index);
    const cases = this.cases(decimal);
    const row = ({ withError, residues, period }: Case): string => {
      const condition =
        period === 2 ? `\\text{ ${parity(residues)}}` : `\\equiv ${residues.join(", ")} \\pmod{${period}}`;
      return `\\displaystyle ${withError} & ${n} ${condition}`;
    };
    const right =
      cases.length > 1 ? `\\begin{cases} ${cases.map(row).join(" \\\\[2ex] ")} \\end{cases}` : cases[0].withError;
    const validity = this.validity();
    const remark = validity ? ` \\quad \\text{${validity[0]} } ${validity[1]}` : "";
    return `${coefficientLatex(variables, exponentsOf(direction, n), functionName(variables))} = ${right}${remark}`;
  }

  private get smallerBase(): Expression {
    return variableOf(freeName("cqb", this.subject.variables));
  }

  private bound(style: Style): Expression | undefined {
    const { error } = this.expansion;
    if (!error?.exponentiallySmaller) return error ? writeError(error, style) : undefined;
    return {
      kind: "call",
      name: "O",
      argument: { kind: "exponential", base: this.smallerBase, exponent: style.index },
    };
  }

  /** Residue classes with one value share a case. `period` insists on a split that another form has chosen. */
  private cases(decimal: boolean, period?: number): Case[] {
    const style = { ...this.style, decimal };
    const bound = this.bound(style);
    const classes = byResidueClass(this.expansion.terms, style, this.printer.budget, period);
    const cases = new Map<string, Case>();
    for (const [residue, expression] of classes.entries()) {
      const terms = this.printer.print(expression);
      const withError = bound ? this.printer.print(terms === "0" ? bound : sumOf([expression, bound])) : terms;
      const residues = [...(cases.get(terms)?.residues ?? []), residue];
      cases.set(terms, { terms, withError, residues, period: classes.length });
    }
    return [...cases.values()];
  }

  /** Whether the terms hold a radical or π, and no decimal yet. */
  private hidesItsSize(cases: readonly Case[]): boolean {
    const written = cases.map(({ terms }) => terms.replaceAll(`sqrt(${this.subject.index})`, "")).join();
    return (
      !written.includes(".") && /sqrt|pi|arc|gamma|[\d)]\^\(1\//i.test(written.replace(/(cos|sin)\([^()]*\)/g, ""))
    );
  }

  private condition({ residues, period }: Case): string | undefined {
    if (residues.length === period) return undefined;
    const { index } = this.subject;
    return period === 2 ? `${index} ${parity(residues)}` : `${index} ≡ ${residues.join(", ")} (mod ${period})`;
  }

  /** What the equation needs said beside it: some words, then some mathematics. */
  private validity(): [words: string, mathematics: string] | undefined {
    const { error } = this.expansion;
    if (!error) return ["for all large", this.printer.print(this.style.index)];
    if (!error.exponentiallySmaller) return undefined;
    return ["for some", `${this.printer.print(this.smallerBase)} < ${this.printer.real(error.base)}`];
  }
}

const parity = (residues: readonly number[]): string => (residues[0] === 0 ? "even" : "odd");
