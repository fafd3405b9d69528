/** The tasks about one limit theorem. */
import {
  type Assumption,
  FORMATS,
  type LimitJson,
  type LimitTheorem,
  limitTheorem,
  type NumberJson,
} from "../../src/index.ts";
import { nameLatex, numberLatex } from "./numbers.ts";
import { ANSWER_DIGITS, ANSWER_SECONDS, type Watcher } from "./question.ts";

export interface LimitQuestion {
  readonly formula: string;
  readonly size?: string;
}

type Fact = readonly [name: string, formula: string];

/** Formulas are in LaTeX. */
export interface Law {
  readonly facts: readonly Fact[];
  readonly density?: string;
  readonly assumptions: readonly Assumption[];
  /** The free parameters. */
  readonly free: readonly string[];
  readonly exports: Readonly<Record<string, string>>;
  readonly json: string;
}

/** The law of one parameter at one size, summed over the others. */
export interface Histogram {
  readonly parameter: string;
  readonly bars: readonly { readonly value: number; readonly probability: number; readonly density: number }[];
}

const solve = ({ formula, size }: LimitQuestion, onProgress: Watcher): LimitTheorem =>
  limitTheorem(formula, { size, digits: ANSWER_DIGITS, onProgress, timeout: ANSWER_SECONDS });

/** In brackets, unless it is an integer or a short decimal. */
const factorLatex = (number: NumberJson): string => numberLatex(number).replace(/.*[^\d.].*/, "\\left($&\\right)");

const matrix = (rows: readonly (readonly string[])[]): string =>
  rows.flat().length === 1
    ? rows[0][0]
    : `\\begin{pmatrix} ${rows.map((row) => row.join(" & ")).join(" \\\\[1ex] ")} \\end{pmatrix}`;

/** In LaTeX, the letter that stands for the exponent of a variable. */
const letterOf = ({ exponents, variables }: LimitJson, variable: string): string =>
  nameLatex(exponents[variables.indexOf(variable)]);

function countFacts(json: LimitJson): Fact[] {
  const { base, power, period, sizes } = json;
  const n = letterOf(json, json.size);
  const growth = [
    ...(base.exact === "1" ? [] : [`${factorLatex(base)}^{${n}}`]),
    ...(power === "0" ? [] : [power === "1" ? n : `${n}^{${power}}`]),
  ];
  const count = (constant: NumberJson): string =>
    [...(constant.exact === "1" && growth.length > 0 ? [] : [factorLatex(constant)]), ...growth].join(" \\cdot ");
  const counts = sizes.map(
    ({ residue, constant }): Fact => [
      period === 1 ? "Objects" : `Objects, if the size is ${residue} modulo ${period}`,
      `\\sim ${count(constant)}`,
    ],
  );
  const others: Fact = ["Objects of other sizes", "\\text{none, or fewer; the law does not cover them}"];
  return sizes.length < period ? [...counts, others] : counts;
}

function momentFacts(json: LimitJson): Fact[] {
  const { parameters, mean, covariance } = json;
  const marks = parameters.map((name) => `${letterOf(json, name)} \\text{ marked by } ${nameLatex(name)}`);
  return [
    ["Parameters", marks.join(",\\ ")],
    ["Mean per unit of size", matrix([mean.map(numberLatex)])],
    [
      `${mean.length === 1 ? "Variance" : "Covariance"} per unit of size`,
      matrix(covariance.map((row) => row.map(numberLatex))),
    ],
  ];
}

function relationFacts(json: LimitJson): Fact[] {
  return json.relations.map(({ coefficients, values }) => {
    const terms = coefficients.flatMap((c, k) =>
      c === 0 ? [] : `${c < 0 ? "-" : "+"}${c ** 2 === 1 ? "" : Math.abs(c)}${letterOf(json, json.variables[k])}`,
    );
    const right = !values ? "= O(1)" : values.length === 1 ? `= ${values}` : `\\in \\{${values}\\}`;
    return [values ? "Always" : "In probability", `${terms.sort().join("").replace(/^\+/, "")} ${right}`];
  });
}

function classFacts(json: LimitJson): Fact[] {
  const { size, free, lattice, sizes } = json;
  if (lattice.every((row, k) => k === 0 || row[k] === 1)) return [];
  const index = `(${[size, ...free].map((name) => letterOf(json, name))})`;
  const span = `\\langle ${lattice.map((row) => `(${row})`)} \\rangle`;
  return sizes.flatMap(({ residue, classes }) =>
    classes.map(
      ({ residues, factor }): Fact => [
        "Factor in the density",
        `${numberLatex(factor)} \\text{ for } ${index} \\in (${[residue, ...residues]}) + ${span}`,
      ],
    ),
  );
}

export function law(question: LimitQuestion, onProgress: Watcher): Law {
  const theorem = solve(question, onProgress);
  const json = theorem.toJSON();
  return {
    facts: [...countFacts(json), ...momentFacts(json), ...relationFacts(json), ...classFacts(json)],
    density: json.free.length > 0 ? theorem.format("latex") : undefined,
    assumptions: json.assumptions,
    free: json.free,
    exports: Object.fromEntries(FORMATS.map((name) => [name, theorem.format(name)])),
    json: JSON.stringify(json),
  };
}

export function histograms(
  { n, ...question }: LimitQuestion & { readonly n: number },
  onProgress: Watcher,
): Histogram[] {
  const theorem = solve(question, onProgress);
  const rows = theorem.distribution(n);
  return theorem.free.map((parameter, i) => {
    const bars = new Map<number, Histogram["bars"][number]>();
    for (const row of rows) {
      const value = row.values[i];
      const { probability = 0, density = 0 } = bars.get(value) ?? {};
      bars.set(value, {
        value,
        probability: probability + Number(row.probability),
        density: density + Number(row.density),
      });
    }
    return { parameter, bars: [...bars.values()].sort((a, b) => a.value - b.value) };
  });
}
