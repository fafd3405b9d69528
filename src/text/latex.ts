/** LaTeX that both TeX with amsmath and KaTeX accept. A name consists of letters, digits and underscores. */
import type { Notation } from "../poly/formula-printer.ts";
import { greekLetter } from "./alphabet.ts";

/** π is left out, so that a variable of that name does not look like the constant. */
const GREEK_NAMES = `alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi rho sigma tau upsilon
  phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega`.split(/\s+/);

function word(text: string): string {
  if (/^([A-Za-z]|\d+)$/.test(text)) return text;
  const name = GREEK_NAMES.find((candidate) => greekLetter(candidate) === text) ?? text;
  if (GREEK_NAMES.includes(name)) return `\\${name}`;
  return text === "π" ? "\\varpi" : `\\textit{${text.replaceAll("_", "\\_")}}`;
}

function variable(name: string): string {
  const parts = /^(\p{L}+)(\d+)$/u.exec(name) ?? /^(\p{L}+)_([\p{L}\d]+)$/u.exec(name);
  return parts ? `${word(parts[1])}_{${word(parts[2])}}` : word(name);
}

const group = (inner: string): string => `\\left(${inner}\\right)`;

/** Factors stand side by side, unless the next one could be read as more digits or as a mixed fraction. */
function product(factors: readonly string[]): string {
  return factors.reduce((left, right) => {
    if (/^(\d|\\frac)/.test(right)) return `${left} \\cdot ${right}`;
    return `${left}${right}`.includes("\\textit") ? `${left}\\,${right}` : `${left} ${right}`;
  });
}

export const LATEX: Notation = {
  stacked: true,
  pi: "\\pi",
  i: "\\mathrm{i}",
  variable,
  decimal: (digits) => digits.replace(/e\+?(-?\d+)$/, " \\times 10^{$1}"),
  group,
  product,
  quotient: (numerator, denominator) => `\\frac{${numerator}}{${denominator}}`,
  power: (base, exponent) => `${base}^{${exponent}}`,
  squareRoot: (radicand) => `\\sqrt{${radicand}}`,
  call: (name, argument) => `${name === "O" ? "O" : name === "gamma" ? "\\Gamma" : `\\${name}`}\\!${group(argument)}`,
};
