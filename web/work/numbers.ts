/** The library's numbers and polynomials in LaTeX. */
import { type NumberJson, parse } from "../../src/index.ts";

const LONGEST_FORM = 44;
/** A longer formula is not typeset. */
export const LONGEST_LATEX = 4000;
const SHOWN_DIGITS = 8;

export const polynomialLatex = (polynomial: string, variables: readonly string[]): string =>
  parse(polynomial, { variables }).toLatex();

export const nameLatex = (name: string): string => polynomialLatex(name, [name]);

/** Rounded to a few digits. */
function decimalLatex(decimal: string): string {
  const [figures, exponent] = decimal.split("e");
  const rounded = Number(figures).toPrecision(SHOWN_DIGITS);
  const [shown, shift = "0"] = (rounded.length > figures.length ? figures : rounded).split("e");
  const tens = Number(exponent ?? 0) + Number(shift);
  return tens === 0 ? shown : `${shown} \\times 10^{${tens}}`;
}

export function numberLatex({ re, im, exact }: NumberJson): string {
  if (exact && exact.length <= LONGEST_FORM)
    return polynomialLatex(exact, ["I"]).replaceAll(" I", "\\,I").replaceAll("I", "\\mathrm{i}");
  if (im === "0") return decimalLatex(re);
  const imaginary = `${decimalLatex(im)}\\,\\mathrm{i}`;
  return re === "0" ? imaginary : `${decimalLatex(re)} ${im.startsWith("-") ? "" : "+"}${imaginary}`;
}

/** log₁₀ of a decimal's absolute value, which may lie outside the range of doubles. */
export function log10Of(decimal: string): number {
  const [figures, exponent = "0"] = decimal.split("e");
  return Math.log10(Math.abs(Number(figures))) + Number(exponent);
}
