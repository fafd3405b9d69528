/** Reads a function in which one variable marks size, and each other a parameter. */
import { Refusal } from "../acsv/expansion.ts";
import { findShear, shearedSize, shearFormula } from "../acsv/limit/shear.ts";
import type { Budget } from "../core/budget.ts";
import { InvalidInputError } from "../core/errors.ts";
import { printFormula } from "../poly/formula-printer.ts";
import type { Exponents } from "../poly/polynomial.ts";
import { findSpelling } from "../text/alphabet.ts";
import { parseName } from "../text/parse.ts";
import { describeValue } from "./options.ts";
import { type FormulaInput, ParsedFormula, type VariableOptions } from "./parse.ts";
import { type Reading, readProblem } from "./read-problem.ts";

/** Its problem is that of the sheared function, which has a power series. */
export interface MarkedReading extends Reading {
  readonly size: number;
  readonly shear: Exponents;
}

function readSize(size: string | undefined, variables: readonly string[]): number {
  const name = findSpelling(parseName(size?.trim() ?? "t") ?? "", variables);
  if (!name) {
    const finding = size === undefined ? "Say which variable marks size" : `The size cannot be ${describeValue(size)}`;
    throw new InvalidInputError("bad-size", `${finding}: the variables are ${variables.join(", ")}.`);
  }
  if (variables.length > 1) return variables.indexOf(name);
  throw new InvalidInputError("bad-size", `A limit theorem needs a variable besides ${name}, to mark a parameter.`);
}

export function readMarked(
  F: FormulaInput,
  options: VariableOptions & { size?: string },
  budget: Budget,
): MarkedReading {
  const stated = readProblem(F, { ...options, direction: undefined }, budget, false);
  const { formula, variables, problem } = stated;
  const size = readSize(options.size, variables);
  const shear = findShear(problem.fraction, size);
  if (problem.fraction.factors.every(({ polynomial }) => polynomial.constantTerm() !== 0n))
    return { ...stated, size, shear };
  const sheared = shear.some((m) => m > 0) ? shearFormula(formula, variables, size, shear) : formula;
  return { ...stated, size, shear, problem: readProblem(new ParsedFormula(sheared, variables), {}, budget).problem };
}

/** Runs the task. The factors and monomials that a refusal names are those of the sheared function, so it says so. */
export function namingShear<T>({ variables, size, shear }: MarkedReading, task: () => T): T {
  try {
    return task();
  } catch (error) {
    if (!(error instanceof Refusal) || shear.every((m) => m === 0)) throw error;
    const setting = `This is with ${printFormula(shearedSize(variables, size, shear))} in place of ${variables[size]}.`;
    throw new Refusal(error.reason, `${error.message} ${setting}`, error.findings);
  }
}
