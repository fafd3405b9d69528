/** What a command consists of. To add one, write a file in commands/ and list it in commands/index.ts. */
import { InvalidInputError } from "../index.ts";
import type { Flag } from "./flags.ts";

/** The values of flags by their keys. */
export type Options = Readonly<Record<string, unknown>>;

export interface Result {
  toJSON(): object;
  toString(): string;
  readonly assumptions?: readonly string[];
  readonly fit?: { readonly agrees: boolean };
  format?(name: string): string;
}

/** What the arguments are checked against, and what the help shows. */
export interface Usage {
  readonly name: string;
  /** Such as "F" or "P...". */
  readonly operands: string;
  readonly summary: string;
  readonly flags: readonly Flag[];
  /** In place of --timeout and --json, where these mean something else or nothing. */
  readonly commonFlags?: readonly Flag[];
  /** Each is typed after `acsv`. */
  readonly examples: readonly string[];
}

/** A question with one result, which can also be a line of a batch. --json, --timeout and --help come with each. */
export interface Command extends Usage {
  /** There is at least one operand. The options are the library's, which checks them. */
  run(operands: readonly string[], options: Options): Result;
}

export const usageError = (message: string): InvalidInputError => new InvalidInputError("usage", message);

/** For the commands that take one formula. */
export function onlyOperand(operands: readonly string[]): string {
  if (operands.length === 1) return operands[0];
  const stray = operands.find((operand) => /^-[A-Za-z][a-z-]*$/.test(operand));
  if (stray) throw usageError(`There is no option ${stray}. See acsv --help.`);
  const advice = "Put the formula in quotes, and write lists with commas, as in -r 2,1.";
  throw usageError(`Expected one formula but found ${operands.length} arguments. ${advice}`);
}
