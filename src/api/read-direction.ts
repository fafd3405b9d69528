/** The direction r, from any of the forms in which it can be given. */
import { InvalidInputError, LimitError } from "../core/errors.ts";
import { LIMITS } from "../core/limits.ts";
import { findSpelling } from "../text/alphabet.ts";
import { parseName } from "../text/parse.ts";
import { describeValue } from "./options.ts";
import { splitList } from "./read-variables.ts";

/**
 * Non-negative integers: `[2, 1]` in the order of the variables, `{ x: 2 }` by name with 1 for those left out, or
 * either as a string, `"2,1"` or `"x=2"`.
 */
export type Direction = readonly number[] | Readonly<Record<string, number>> | string;

/** @internal */
export const badDirection = (message: string): InvalidInputError => new InvalidInputError("bad-direction", message);

function readEntry(entry: unknown): number {
  const isNumeral = typeof entry === "bigint" || (typeof entry === "string" && /^\+?\d+$/.test(entry));
  const value = isNumeral ? Number(entry) : entry;
  if (typeof value === "number" && value > LIMITS.direction) {
    throw new LimitError("direction-too-large", `An entry of the direction is past the limit of ${LIMITS.direction}.`);
  }
  if (typeof value === "number" && Number.isInteger(value) && value >= 0) return Math.abs(value);
  const typed = describeValue(entry);
  throw badDirection(`The direction cannot have the entry ${typed}. ${adviceOn(typed.replaceAll('"', ""))}`);
}

function adviceOn(entry: string): string {
  if (/^[-−]/.test(entry)) return "No entry may be negative.";
  if (/^\d*[./]\d+$/.test(entry)) {
    return "Multiply it by a common denominator; only the asymptotics take other numbers than integers, written as strings.";
  }
  if (/^\d*\*?\p{L}$/u.test(entry)) {
    return "Give integers, as 2,1 for f(2n, n). For the asymptotics of f(a, b) give two letters, or call bivariateAsymptotics.";
  }
  return "Give integers, as in 2,1. The asymptotics also take fractions and roots, such as 17/42 or sqrt(2).";
}

function byPosition(entries: readonly unknown[], variables: readonly string[]): unknown[] {
  if (entries.length === variables.length) return [...entries];
  const wanted = `one entry for each variable (${variables.join(", ")})`;
  throw badDirection(`The direction needs ${wanted}, but it has ${entries.length}.`);
}

function byName(entries: readonly (readonly [string, unknown])[], variables: readonly string[]): unknown[] {
  const given = new Map<string, unknown>();
  for (const [typed, entry] of entries) {
    const name = findSpelling(parseName(typed) ?? typed, variables);
    if (!name)
      throw badDirection(`The direction names ${describeValue(typed)}, but the variables are ${variables.join(", ")}.`);
    if (given.has(name)) throw badDirection(`The direction names ${name} twice.`);
    given.set(name, entry);
  }
  return variables.map((name) => (given.has(name) ? given.get(name) : 1));
}

function fromText(text: string, variables: readonly string[], split: typeof splitList): unknown[] {
  if (text.length > 100 * LIMITS.variables) throw badDirection("The direction is too long.");
  const entries = split(/^[\d:]+$/.test(text) ? text.replaceAll(":", ",") : text.replace(/\s*(?:=>|->|[=:])\s*/g, "="));
  const pairs = entries.map((entry) => entry.split("=") as [string, string]);
  if (pairs.every((pair) => pair.length === 2)) return byName(pairs, variables);
  if (!entries.some((entry) => entry.includes("="))) return byPosition(entries, variables);
  throw badDirection(
    `Give the direction by position, as in 2,1, or by name, as in x=2,y=1; not as ${describeValue(text)}.`,
  );
}

/**
 * One entry for each variable, as it was typed.
 * @internal
 */
export function entriesOf(direction: object | string, variables: readonly string[], split = splitList): unknown[] {
  if (typeof direction === "string") return fromText(direction, variables, split);
  if (direction instanceof Map)
    return byName(
      [...direction].map(([name, entry]) => [String(name), entry]),
      variables,
    );
  if (Symbol.iterator in direction) return byPosition([...(direction as Iterable<unknown>)], variables);
  return byName(Object.entries(direction), variables);
}

/** One entry for each variable, not all zero. */
export function readDirection(direction: Direction | undefined, variables: readonly string[]): number[] {
  const entries = direction === undefined ? variables.map(() => 1) : entriesOf(direction, variables).map(readEntry);
  if (entries.some((entry) => entry > 0)) return entries;
  throw badDirection("The direction needs at least one positive entry.");
}
