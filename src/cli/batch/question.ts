/** What one line of a batch asks. */
import { InvalidInputError } from "../../index.ts";
import type { Command, Options } from "../command.ts";
import { COMMANDS } from "../commands/index.ts";
import { BACKEND, type Flag, readNumber, TIMEOUT } from "../flags.ts";
import { isJsonLine } from "./jobs.ts";

export interface Question {
  readonly command: Command;
  readonly operands: readonly string[];
  readonly options: Options;
}

const OPERAND_FIELDS = ["formula", "F", "polynomials"];

const badLine = (message: string): InvalidInputError => new InvalidInputError("bad-line", message);

function readFields(text: string): Options {
  if (!isJsonLine(text)) return { formula: text };
  try {
    return JSON.parse(text);
  } catch (error) {
    throw badLine(`The line is not JSON: ${(error as Error).message}. Each problem must be on one line.`);
  }
}

function readOperands(fields: Options): string[] {
  const given = OPERAND_FIELDS.filter((field) => field in fields);
  const operands = given.flatMap((field) => fields[field]);
  if (given.length === 1 && operands.length > 0 && operands.every((operand) => typeof operand === "string"))
    return operands;
  throw badLine('The line needs either a "formula", which is a string, or "polynomials", a list of strings.');
}

/** A field is named like a flag or like the library's option. A file of data cannot choose a program to run. */
function readOptions(command: Command, fields: Options, defaults: Options): Options {
  const flags = [...command.flags, TIMEOUT].filter((flag) => !BACKEND.includes(flag) && flag.key !== "format");
  const options = Object.fromEntries(flags.filter(({ key }) => key in defaults).map(({ key }) => [key, defaults[key]]));
  const seen = new Set<Flag>();
  for (const [field, value] of Object.entries(fields)) {
    if (field === "id" || field === "command" || OPERAND_FIELDS.includes(field) || value === null) continue;
    const flag = flags.find(({ key, name, short }) => field === key || field === name || field === short);
    const known = flags.map(({ key }) => key).join(", ");
    if (!flag) throw badLine(`The command ${command.name} has no option ${JSON.stringify(field)}. It has ${known}.`);
    if (seen.has(flag)) throw badLine(`The option ${flag.key} is given twice, under different names.`);
    seen.add(flag);
    options[flag.key] = flag.numeric && typeof value === "string" ? (readNumber(value) ?? value) : value;
  }
  return options;
}

export function readQuestion(text: string, defaults: Options): Question {
  const fields = readFields(text);
  const name = fields.command ?? defaults.command ?? COMMANDS[0].name;
  const command = COMMANDS.find((candidate) => candidate.name === name);
  if (!command) {
    const names = COMMANDS.map((candidate) => candidate.name).join(", ");
    throw badLine(`There is no command ${JSON.stringify(name)}. The commands are ${names}.`);
  }
  return { command, operands: readOperands(fields), options: readOptions(command, fields, defaults) };
}
