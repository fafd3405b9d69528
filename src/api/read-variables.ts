/** The variables of a problem, in their order. */
import { InvalidInputError, LimitError } from "../core/errors.ts";
import { LIMITS } from "../core/limits.ts";
import { type Formula, subformulas } from "../poly/formula.ts";
import { compareNames, freeName } from "../text/alphabet.ts";
import { parseName } from "../text/parse.ts";
import { describeValue } from "./options.ts";

/** Names in order, as a list or as one string such as `"x, y"`. */
export type Variables = readonly string[] | string;

/** The entries of `a, b`, `a b` or `[a, b]`. A comma within brackets, as in x_{1,2}, does not separate. */
export function splitList(text: string): string[] {
  const inner = text.trim().replace(/^[([{<](.*)[)\]}>]$/s, "$1");
  const entries = inner.split(/[,;](?![\w ,]{0,20}[\]}])/).flatMap((entry) => entry.trim().split(/(?<![,\s])\s+/));
  return entries.map((entry) => entry.replace(/["']/g, ""));
}

/** The entries of a list of formulas, such as `(1 + sqrt(5))/2, 1`. Brackets may enclose the whole list. */
export function splitFormulas(text: string): string[] {
  const trimmed = text.replace(/["']/g, "").trim();
  const [first] = trimmed.split(",");
  const isEnclosed = first.split(/[([{]/).length > first.split(/[)\]}]/).length;
  const inner = isEnclosed ? trimmed.replace(/^[([{](.*)[)\]}]$/s, "$1") : trimmed;
  return inner.split(",").map((entry) => entry.trim());
}

/** Undefined if none were declared. */
export function readDeclared(variables: Variables | undefined): string[] | undefined {
  if (variables === undefined) return undefined;
  const typed = typeof variables === "string" ? splitList(variables) : [...variables];
  if (typed.length > LIMITS.variables) {
    throw new LimitError(
      "too-many-variables",
      `There are ${typed.length} variables; the limit is ${LIMITS.variables}.`,
    );
  }
  const names = typed.map((text) => {
    const name = typeof text === "string" ? parseName(text.trim()) : undefined;
    if (name) return name;
    throw new InvalidInputError("bad-variables", `A variable cannot be named ${describeValue(text)}.`);
  });
  const repeated = names.find((name, i) => names.indexOf(name) < i);
  if (repeated) throw new InvalidInputError("bad-variables", `The variable ${repeated} is listed twice.`);
  if (names.length === 0) throw new InvalidInputError("bad-variables", "The list of variables is empty.");
  return names;
}

/** The declared variables, which must cover the formulas; or else those that occur, in natural order. */
export function orderVariables(
  formulas: readonly Formula[],
  declared: readonly string[] | undefined,
): readonly string[] {
  const names = new Set<string>();
  const collect = (formula: Formula): void => {
    if (formula.kind === "variable") names.add(formula.name);
    else subformulas(formula).forEach(collect);
  };
  formulas.forEach(collect);
  if (!declared) return [...names].sort(compareNames);
  const missing = [...names].find((name) => !declared.includes(name));
  if (missing === undefined) return declared;
  throw new InvalidInputError("undeclared-variable", `${missing} is not among the variables ${declared.join(", ")}.`);
}

/** The letter for the index of the sequence: n, unless a variable has it. */
export const indexLetter = (variables: readonly string[]): string => freeName("nkmjl", variables);
