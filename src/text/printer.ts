/** Writes the expressions of one answer in one format, and remembers the numbers that it could give only as decimals. */
import type { Algebraic } from "../algebraic/algebraic.ts";
import type { Budget } from "../core/budget.ts";
import type { Expression } from "../poly/expression.ts";
import { type Notation, printExpression } from "../poly/formula-printer.ts";
import { freeName } from "./alphabet.ts";
import { dialectOf, type Format } from "./dialects.ts";
import type { Style } from "./expansion-form.ts";
import { variableOf } from "./monomial.ts";
import { type NumberSettings, Numerals } from "./numerals.ts";

export class Printer {
  readonly numerals: Numerals;
  readonly budget: Budget;
  private readonly notation: Notation;
  private readonly taken: readonly string[];

  /** `taken` holds the names that the user chose, which no constant or unknown may have. */
  constructor(format: Format, taken: readonly string[], settings: NumberSettings, budget: Budget) {
    const dialect = dialectOf(format, taken);
    this.numerals = new Numerals(dialect, settings, budget);
    this.budget = budget;
    this.notation = dialect.notation;
    this.taken = taken;
  }

  print(expression: Expression): string {
    return printExpression(expression, this.notation);
  }

  name(variable: string): string {
    return this.notation.variable(variable);
  }

  real(value: Algebraic): string {
    return this.print(this.numerals.real(value));
  }

  /** For an expansion in this index, with exact constants. */
  style(index: string): Style {
    return { index: variableOf(index), numerals: this.numerals, stacked: this.notation.stacked, decimal: false };
  }

  /** A note for each decimal in the lines that has a minimal polynomial, in the order of the text. */
  rootNotes(lines: readonly string[]): string[] {
    const text = lines.join(" ");
    return this.numerals
      .roots(freeName("tuvw", this.taken))
      .filter(({ decimal }) => text.includes(decimal))
      .sort((a, b) => text.indexOf(a.decimal) - text.indexOf(b.decimal))
      .map(({ decimal, polynomial }) => `${decimal} is a root of ${polynomial}`);
  }
}
