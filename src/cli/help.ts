/** The text of --help, made from the same descriptions that the arguments are checked against. */

import type { Usage } from "./command.ts";
import type { Flag } from "./flags.ts";
import { flagsOf, USAGES } from "./usages.ts";

const WIDTH = 80;

function wrap(text: string, indent: number): string {
  const lines = text.match(new RegExp(`\\S.{0,${WIDTH - indent - 1}}(?= |$)|\\S+`, "g")) ?? [];
  return lines.join(`\n${" ".repeat(indent)}`);
}

function table(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${wrap(right, width + 4)}`).join("\n");
}

function flagRow({ name, short, value, choices, help }: Flag): [string, string] {
  const spelling = `${short ? `-${short}, ` : "    "}--${name}${value ? ` ${value}` : ""}`;
  return [spelling, choices ? `${help}: ${choices.join(", ")}` : help];
}

const optionsOf = (usage: Usage): string => `Options:\n${table(flagsOf(usage).map(flagRow))}`;

const examples = (typed: readonly string[]): string => `Examples:\n${typed.map((line) => `  acsv ${line}`).join("\n")}`;

function overview(): string[] {
  const [main, ...others] = USAGES;
  const commands = table(USAGES.map(({ name, operands, summary }) => [`${name} ${operands}`, summary]));
  return [
    "Usage: acsv [COMMAND] F [OPTIONS]",
    wrap(
      "Proved asymptotics for the coefficients of a multivariate generating function F. Put F in quotes, or give - " +
        "to read it from standard input.",
      0,
    ),
    `Commands (the first is the default):\n${commands}`,
    optionsOf(main),
    examples([...main.examples, ...others.map((usage) => usage.examples[0])]),
    "The other commands have options of their own: see acsv help COMMAND.",
    "Exit codes: 0 an answer, 2 invalid input, 3 a refusal, 4 past a limit.",
  ];
}

/** The help of one command, or of the whole program. */
export function helpText(usage: Usage | undefined): string {
  if (!usage) return overview().join("\n\n");
  const heading = ["Usage: acsv", usage.name, usage.operands, "[OPTIONS]"].filter(Boolean).join(" ");
  return [heading, wrap(`Gives ${usage.summary}.`, 0), optionsOf(usage), examples(usage.examples)].join("\n\n");
}
