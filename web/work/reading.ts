/** The task that reads a formula, so that the page can show it as it was understood. */
import { parse } from "../../src/index.ts";
import { LONGEST_LATEX, nameLatex } from "./numbers.ts";

export interface Reading {
  readonly latex?: string;
  readonly variables: readonly string[];
  readonly variablesLatex: readonly string[];
  /** Present if the formula is an equation for it. */
  readonly unknownLatex?: string;
}

interface Typed {
  readonly formula: string;
  readonly variables: string;
  readonly rootOf?: string;
}

export function read({ formula, variables: declared, rootOf }: Typed): Reading {
  const parsed = parse(formula, { variables: declared.trim() || undefined, rootOf });
  const unknown = rootOf && parsed.variables.at(-1);
  const named = parsed.variables.filter((name) => name !== unknown);
  const variables = named.length > 0 ? named : [unknown === "x" ? "z" : "x"];
  const latex = parsed.toLatex();
  return {
    latex: latex.length <= LONGEST_LATEX ? latex : undefined,
    variables,
    variablesLatex: variables.map(nameLatex),
    unknownLatex: unknown && nameLatex(unknown),
  };
}
