/** How an answer names the function and the coefficients that it is about. */
import type { Formula } from "../poly/formula.ts";
import { printFormula } from "../poly/formula-printer.ts";
import { freeName } from "./alphabet.ts";
import { LATEX } from "./latex.ts";

/** The sequence of the coefficients of ∏ variable^(entry·index). */
export interface Subject {
  readonly variables: readonly string[];
  readonly direction: readonly number[];
  readonly index: string;
}

export const functionName = (taken: readonly string[]): string => freeName("FGH", taken);

/** Such as F(x, y) = 1/(1 - x - y). */
export const definition = (name: string, variables: readonly string[], value: string): string =>
  `${name}(${variables.join(", ")}) = ${value}`;

/** Such as 2n, n and 0. */
export const exponentsOf = (direction: readonly number[], index: string): string[] =>
  direction.map((r) => (r === 0 ? "0" : r === 1 ? index : `${r}${index}`));

/** Such as [x^(2n) y^n] F. */
export function coefficientText(variables: readonly string[], exponents: readonly string[], of: string): string {
  const powers = variables.map((name, k) => `${name}^${exponents[k].replace(/^\d+\D.*/, "($&)")}`);
  return `[${powers.join(" ")}] ${of}`;
}

/** The exponents are in LaTeX already. */
export function coefficientLatex(variables: readonly string[], exponents: readonly string[], name: string): string {
  const powers = variables.map((variable, k) => LATEX.power(LATEX.variable(variable), exponents[k]));
  return `\\left[${powers.join(" ")}\\right] ${LATEX.variable(name)}`;
}

export const sequenceText = ({ variables, direction, index }: Subject, of: string): string =>
  coefficientText(variables, exponentsOf(direction, index), of);

/** A sum is bracketed, so that a coefficient is taken of all of it. */
export const asOperand = (formula: Formula): string =>
  formula.kind === "sum" ? `(${printFormula(formula)})` : printFormula(formula);
