/** How each output format spells an expression, and how it names a real algebraic number that has no closed form. */
import type { FunctionName } from "../poly/expression.ts";
import { type Notation, PLAIN } from "../poly/formula-printer.ts";
import type { Polynomial } from "../poly/polynomial.ts";
import { LATEX } from "./latex.ts";

/** The notations that an answer can be written in. */
export const FORMATS = ["text", "latex", "sage", "maple", "mathematica", "pari", "sympy"] as const;

/** One of {@link FORMATS}. */
export type Format = (typeof FORMATS)[number];

/** A format that a computer algebra system reads. */
export type Program = Exclude<Format, "text" | "latex">;

export interface Dialect {
  readonly notation: Notation;
  /** The real root of a polynomial in one variable that has `rank` real roots below it. Absent in prose. */
  readonly root?: (polynomial: Polynomial, rank: number) => string;
}

const calling =
  (names: Partial<Record<FunctionName, string>>, open = "(", close = ")"): Notation["call"] =>
  (name, argument) =>
    `${names[name] ?? name}${open}${argument}${close}`;

/** Python would divide such an expression, or raise it to a negative power, in floating point. */
const isPythonInteger = (text: string): boolean => !/[A-Za-z.]/.test(text);

const PYTHON: Notation = {
  ...PLAIN,
  group: (inner) => (/^Rational\(\d+, \d+\)$/.test(inner) ? inner : `(${inner})`),
  quotient: (numerator, denominator) =>
    isPythonInteger(numerator + denominator) ? `Rational(${numerator}, ${denominator})` : `${numerator}/${denominator}`,
  power: (base, exponent) =>
    isPythonInteger(base + exponent) && exponent.includes("-") ? `S(${base})**${exponent}` : `${base}**${exponent}`,
  call: calling({ arccos: "acos", arcsin: "asin" }),
};

const WOLFRAM: Notation = {
  ...PLAIN,
  pi: "Pi",
  decimal: (digits) => digits.replace(/e\+?/, "*^"),
  squareRoot: (radicand) => `Sqrt[${radicand}]`,
  call: calling({ exp: "Exp", cos: "Cos", sin: "Sin", arccos: "ArcCos", arcsin: "ArcSin", gamma: "Gamma" }, "[", "]"),
};

const PROGRAMS: Record<Program, Dialect> = {
  sage: {
    notation: PLAIN,
    root: (p, rank) => `SR(ZZ["x"]("${p.format(["x"])}").roots(AA, multiplicities=False)[${rank}])`,
  },
  maple: {
    notation: { ...PLAIN, pi: "Pi", call: calling({ gamma: "GAMMA" }) },
    root: (p, rank) => `RootOf(${p.format(["_Z"])}, index = real[${rank + 1}])`,
  },
  mathematica: { notation: WOLFRAM, root: (p, rank) => `Root[${p.format(["#"])} &, ${rank + 1}]` },
  pari: {
    notation: { ...PLAIN, pi: "Pi", call: calling({ arccos: "acos", arcsin: "asin" }) },
    root: (p, rank) => `polrootsreal(${p.format(["'x"])})[${rank + 1}]`,
  },
  sympy: { notation: PYTHON, root: (p, rank) => `CRootOf("${p.format(["x"]).replaceAll("^", "**")}", ${rank})` },
};

/** Plain text spells π and the imaginary unit in a way that none of the user's variables has taken. */
export function dialectOf(format: Format, variables: readonly string[]): Dialect {
  if (format === "latex") return { notation: LATEX };
  if (format !== "text") return PROGRAMS[format];
  const pi = ["pi", "Pi"].find((name) => !variables.includes(name)) ?? "arccos(-1)";
  const i = variables.includes("I") ? "sqrt(-1)" : "I";
  return { notation: { ...PLAIN, pi, i, call: calling({ gamma: "Gamma" }) } };
}
