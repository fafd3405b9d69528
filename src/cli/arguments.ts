/**
 * Reads the command line. An argument is a flag only if it is spelt like one, so that a formula may start with a
 * minus sign; the usual parsers take `-1/(x+y-1)` and `-r/(1-r)` for flags.
 */
import { type Options, type Usage, usageError } from "./command.ts";
import { COMMANDS } from "./commands/index.ts";
import { type Flag, HELP, readNumber } from "./flags.ts";
import { flagsOf, USAGES } from "./usages.ts";

export interface Invocation {
  /** Undefined if no command was named. */
  readonly named: Usage | undefined;
  readonly operands: readonly string[];
  readonly options: Options;
}

/** The fewest insertions and deletions that turn one word into the other. */
function editDistance(typed: string, candidate: string): number {
  let row = Array.from({ length: candidate.length + 1 }, (_, j) => j);
  for (const letter of typed) {
    const next = [row[0] + 1];
    for (const [j, other] of [...candidate].entries()) {
      next.push(letter === other ? row[j] : 1 + Math.min(next[j], row[j + 1]));
    }
    row = next;
  }
  return row[candidate.length];
}

/** Names the nearest candidate among those that are two edits away or begin with the same three letters. */
function suggestion(typed: string, candidates: readonly string[], prefix: string): string {
  const distance = (candidate: string): number =>
    candidate.startsWith(typed) ? 0 : editDistance(typed.slice(0, 40), candidate);
  const [nearest] = candidates
    .filter((candidate) => distance(candidate) <= 2 || candidate.startsWith(typed.slice(0, 3)))
    .sort((a, b) => distance(a) - distance(b));
  return nearest ? `Did you mean ${prefix}${nearest}?` : "See acsv --help.";
}

function readValue(flag: Flag, text: string): unknown {
  if (flag.choices && !flag.choices.includes(text.toLowerCase())) {
    throw usageError(`--${flag.name} must be one of ${flag.choices.join(", ")}; not "${text}".`);
  }
  if (!flag.numeric) return flag.choices ? text.toLowerCase() : text;
  const number = readNumber(text);
  if (number !== undefined) return number;
  throw usageError(`--${flag.name} needs a number, not "${text}".`);
}

interface TypedFlag {
  readonly flag: Flag;
  /** The value in `--terms=3` or `-r2,1`. */
  readonly attached?: string;
}

function recognise(argument: string, flags: readonly Flag[]): TypedFlag | undefined {
  const long = /^--([A-Za-z][\w-]*)(?:=(.*))?$/s.exec(argument);
  if (long) {
    const flag = flags.find(({ name, key }) => name === long[1] || key === long[1]);
    if (flag) return { flag, attached: long[2] };
    const names = flags.map(({ name }) => name);
    throw usageError(`There is no option --${long[1]}. ${suggestion(long[1], names, "--")}`);
  }
  const short = /^-([A-Za-z])(?:=(.*)|(\d[\d,]*))?$/.exec(argument);
  const flag = short && flags.find((candidate) => candidate.short === short[1]);
  return flag ? { flag, attached: short[2] ?? short[3] } : undefined;
}

/** Flags may come before the name of their command, so they are read against those of all commands. */
function split(args: readonly string[]): { operands: string[]; values: Map<Flag, unknown> } {
  const flags = USAGES.flatMap(flagsOf);
  const operands: string[] = [];
  const values = new Map<Flag, unknown>();
  for (let i = 0; i < args.length; i++) {
    if (args[i] === "--") return { operands: operands.concat(args.slice(i + 1)), values };
    const { flag, attached } = recognise(args[i], flags) ?? {};
    if (!flag) operands.push(args[i]);
    else if (flag.value) {
      const text = attached ?? (/^--[a-z]{2}/.test(args[i + 1] ?? "") ? undefined : args[++i]);
      if (text === undefined) throw usageError(`--${flag.name} needs a value: ${flag.help}.`);
      if (values.has(flag) && !flag.repeats) throw usageError(`--${flag.name} is given twice.`);
      const value = readValue(flag, text);
      values.set(flag, flag.repeats ? [values.get(flag) ?? [], value].flat() : value);
    } else if (attached === undefined) values.set(flag, true);
    else throw usageError(`--${flag.name} takes no value.`);
  }
  return { operands, values };
}

function requireOwnFlag({ name }: Flag, usage: Usage): void {
  const owners = USAGES.filter((other) => flagsOf(other).some((flag) => flag.name === name));
  if (owners.includes(usage)) return;
  throw usageError(`--${name} is not an option of ${usage.name}, but of ${owners.map((o) => o.name).join(", ")}.`);
}

export function readArguments(args: readonly string[]): Invocation {
  const { operands, values } = split(args);
  if (operands[0] === "help" || args.length === 0) {
    operands.shift();
    values.set(HELP, true);
  }
  const named = USAGES.find(({ name }) => name === operands[0]);
  if (named) operands.shift();
  else if (/^[a-z]{2}[a-z-]+[a-z]$/.test(operands[0] ?? "")) {
    const names = USAGES.map(({ name }) => name);
    throw usageError(`There is no command ${operands[0]}. ${suggestion(operands[0], names, "")}`);
  }
  for (const flag of values.keys()) requireOwnFlag(flag, named ?? COMMANDS[0]);
  return { named, operands, options: Object.fromEntries([...values].map(([{ key }, value]) => [key, value])) };
}
