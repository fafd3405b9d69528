/**
 * The file of results is its own journal: results are appended in order, each with a heading that names its line.
 * So a kill leaves a run of whole results and at most one torn one, and resuming needs no other state.
 */
import { createReadStream, fstatSync, ftruncateSync, openSync } from "node:fs";
import { InvalidInputError } from "../../index.ts";
import { writeAll } from "../streams.ts";
import type { Job } from "./jobs.ts";

interface SavedResult {
  /** Enough of its beginning to hold the heading. */
  readonly head: string;
  /** The offset after its line break; undefined if it has none. */
  readonly end?: number;
}

const HEAD_BYTES = 80;

async function* readSaved(path: string): AsyncGenerator<SavedResult> {
  let [head, offset] = ["", 0];
  for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
    for (let from = 0; from < chunk.length; ) {
      const lineBreak = chunk.indexOf(0x0a, from);
      const to = lineBreak < 0 ? chunk.length : lineBreak + 1;
      head += chunk.toString("latin1", from, Math.min(to, from + HEAD_BYTES - head.length));
      from = to;
      if (lineBreak < 0) continue;
      yield { head, end: offset + to };
      head = "";
    }
    offset += chunk.length;
  }
  if (head) yield { head };
}

export class ResultsFile {
  private readonly path: string;
  private readonly descriptor: number;
  private readonly isRegular: boolean;
  private size = 0;

  constructor(path: string, resume: boolean) {
    this.path = path;
    this.descriptor = openSync(path, "a");
    const stats = fstatSync(this.descriptor);
    this.isRegular = stats.isFile();
    if (resume || !this.isRegular || stats.size === 0) return;
    throw new InvalidInputError("output-exists", `${path} is not empty. Add --resume to go on from it, or remove it.`);
  }

  /** The jobs that have no whole result yet. The file is changed only once all that it holds has been checked. */
  async *unfinished(jobs: AsyncGenerator<Job>): AsyncGenerator<Job> {
    for await (const { head, end } of this.isRegular ? readSaved(this.path) : []) {
      const job: Job | undefined = (await jobs.next()).value;
      // A crash of the machine can leave zeros where the last write should be.
      const start = (end ? head : head.split("\0")[0]).slice(0, job?.heading.length);
      if (!job?.heading.startsWith(start) || (end && start !== job.heading)) throw this.mismatch(job);
      if (end) this.size = end;
      else {
        ftruncateSync(this.descriptor, this.size);
        yield job;
        break;
      }
    }
    yield* jobs;
  }

  append(line: string): void {
    if (this.isRegular && fstatSync(this.descriptor).size !== this.size) {
      throw new InvalidInputError("output-in-use", `Another process is writing to ${this.path}.`);
    }
    this.size += writeAll(this.descriptor, line);
  }

  private mismatch(job: Job | undefined): InvalidInputError {
    const fault = job
      ? `does not hold the result for line ${job.line} where it should`
      : "has more results than there are problems";
    const message = `${this.path} ${fault}. The input, the options or the shard have changed: restore them, or choose another output.`;
    return new InvalidInputError("resume-mismatch", message);
  }
}
