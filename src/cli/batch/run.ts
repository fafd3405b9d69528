/** `acsv batch`: a result for every problem of a file, in order, from as many processes as there are cores. */
import { createReadStream, openSync } from "node:fs";
import { availableParallelism } from "node:os";
import { parse } from "../../index.ts";
import { type Options, usageError } from "../command.ts";
import { withEngine } from "../engine.ts";
import { readLines } from "../lines.ts";
import { isTerminal, STDERR, STDOUT, writeAll } from "../streams.ts";
import { ProgressLine } from "../terminal.ts";
import { mapInOrder } from "./in-order.ts";
import { type Job, readJobs, readShard, resultLine } from "./jobs.ts";
import { Pool } from "./pool.ts";
import { readQuestion } from "./question.ts";
import { ResultsFile } from "./results-file.ts";
import { DEFAULT_MEGABYTES, DEFAULT_SECONDS } from "./usage.ts";
import { failureReply, type Reply } from "./worker.ts";

/** Node itself takes about half of this. */
const LEAST_MEGABYTES = 128;

function wholeNumber(name: string, value: unknown, least: number, most: number): number {
  if (Number.isInteger(value) && Number(value) >= least && Number(value) <= most) return Number(value);
  throw usageError(`--${name} must be a whole number from ${least} to ${most}.`);
}

function openInput(operands: readonly string[]): AsyncIterable<Buffer> {
  if (operands.length !== 1) throw usageError("A batch takes one file, or - for standard input.");
  return operands[0] === "-" ? process.stdin : createReadStream("", { fd: openSync(operands[0], "r") });
}

/** Any call of the library checks all options. */
function checkOptions(options: Options): void {
  parse("0", options);
}

async function solve(job: Job, defaults: Options, backend: Options, pool: Pool): Promise<Reply> {
  try {
    const { command, operands, options } = readQuestion(job.text, defaults);
    // The pool sets its own timer by this one.
    checkOptions({ timeout: options.timeout });
    return await pool.run({ command: command.name, operands, options: { ...options, ...backend } });
  } catch (error) {
    return failureReply(error);
  }
}

function summary(counts: ReadonlyMap<string, number>): string {
  return [...counts].map(([status, count]) => `${count} ${status}`).join(", ") || "nothing to do";
}

export async function runBatch(operands: readonly string[], options: Options): Promise<void> {
  const {
    output,
    resume,
    shard,
    jobs,
    memory,
    json: _,
    timeout = DEFAULT_SECONDS,
    backend,
    backendPath,
    ...defaults
  } = options;
  if (resume && output === undefined) throw usageError("--resume needs --output.");
  const lanes = wholeNumber("jobs", jobs ?? availableParallelism(), 1, 4096);
  const megabytes = wholeNumber("memory", memory ?? DEFAULT_MEGABYTES, LEAST_MEGABYTES, 10_000_000);
  const { command: _command, ...lineOptions } = defaults;
  // A bad flag should fail once, not on every line.
  checkOptions(withEngine({ ...lineOptions, timeout, backend, backendPath }));
  const all = readJobs(readLines(openInput(operands)), readShard(shard), defaults);
  const file = typeof output === "string" ? new ResultsFile(output, resume === true) : undefined;
  const pool = new Pool(megabytes);
  const progress = new ProgressLine();
  const counts = new Map<string, number>();

  async function task(job: Job): Promise<string> {
    const { status, json } = await solve(job, { ...defaults, timeout }, { backend, backendPath }, pool);
    counts.set(status, (counts.get(status) ?? 0) + 1);
    return resultLine(job, json);
  }

  function emit(line: string): void {
    if (file) file.append(line);
    else {
      if (isTerminal(STDOUT)) progress.clear();
      writeAll(STDOUT, line);
    }
  }

  const ticker = setInterval(() => progress.show(counts.size > 0 ? summary(counts) : "working"), 100);
  try {
    await mapInOrder(file ? file.unfinished(all) : all, lanes, task, emit);
  } finally {
    clearInterval(ticker);
    progress.clear();
    pool.close();
  }
  if (isTerminal(STDERR)) writeAll(STDERR, `${summary(counts)}\n`);
}
