/** The flags and the help of `acsv batch`. */
import type { Usage } from "../command.ts";
import { COMMANDS } from "../commands/index.ts";
import { type Flag, JSON_OUTPUT, TIMEOUT } from "../flags.ts";

/** Starts the program as a worker of a batch. */
export const WORKER_ARGUMENT = "--batch-worker";

/** For each line. */
export const DEFAULT_SECONDS = 600;
export const DEFAULT_MEGABYTES = 2048;

const OWN_FLAGS: readonly Flag[] = [
  { name: "output", key: "output", short: "o", value: "FILE", help: "write the results there" },
  { name: "resume", key: "resume", help: "go on from the results that --output already holds" },
  { name: "shard", key: "shard", value: "I/N", help: "do every Nth problem, starting with the Ith" },
  {
    name: "jobs",
    key: "jobs",
    short: "j",
    value: "N",
    numeric: true,
    help: "problems at a time (default: one a core)",
  },
  {
    name: "memory",
    key: "memory",
    value: "MB",
    numeric: true,
    help: `the most memory for one line (default: ${DEFAULT_MEGABYTES})`,
  },
  {
    name: "command",
    key: "command",
    value: "NAME",
    choices: COMMANDS.map(({ name }) => name),
    help: "the command for lines that name none",
  },
];

/** The flags of the other commands give each line its defaults. */
const LINE_FLAGS = COMMANDS.flatMap(({ flags }) => flags).filter(
  ({ name }, i, all) => name !== "format" && all.findIndex((flag) => flag.name === name) === i,
);

export const BATCH: Usage = {
  name: "batch",
  operands: "FILE",
  summary: "a line of JSON for each formula or line of JSON in FILE",
  flags: [...OWN_FLAGS, ...LINE_FLAGS],
  commonFlags: [
    { ...TIMEOUT, help: `the most time for one line (default: ${DEFAULT_SECONDS})` },
    { ...JSON_OUTPUT, help: "print a failure of the whole batch as JSON too" },
  ],
  examples: [
    "batch formulas.txt --terms 2 --timeout 10",
    "batch problems.jsonl --output results.jsonl --resume",
    "batch formulas.txt --shard 3/8 --jobs 1",
  ],
};
