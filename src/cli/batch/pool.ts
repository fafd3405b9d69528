/**
 * Workers are processes, not threads: V8 can abort a whole process when one thread runs out of memory, and a thread
 * inside one long BigInt operation cannot always be stopped. A worker that dies is replaced, and costs only its line.
 */
import { type ChildProcess, fork } from "node:child_process";
import { LimitError } from "../../index.ts";
import { outOfMemory } from "../memory.ts";
import { WORKER_ARGUMENT } from "./usage.ts";
import { failureReply, type Reply, type Request } from "./worker.ts";

/** How long a worker has, past its time limit, to stop by itself and name the stage that it was in. */
const GRACE_SECONDS = 2;
const LONGEST_TIMER = 2 ** 31 - 1;

type Outcome = Reply | "killed";

export class Pool {
  private readonly megabytes: number;
  private readonly workers = new Set<ChildProcess>();
  private readonly idle: ChildProcess[] = [];

  constructor(megabytes: number) {
    this.megabytes = megabytes;
    process.once("exit", () => this.close());
  }

  /** Uses an idle worker or starts one, so the caller decides how many run at once. */
  async run(question: Omit<Request, "megabytes">): Promise<Reply> {
    const request = { ...question, megabytes: this.megabytes };
    const first = await this.attempt(request);
    // A signal from outside may have nothing to do with this line, or be on its way to the batch as well.
    const outcome = first === "killed" ? await this.attempt(request) : first;
    if (outcome !== "killed") return outcome;
    return failureReply(new LimitError("killed", "The worker was killed twice, probably for lack of memory."));
  }

  close(): void {
    for (const worker of this.workers) this.stop(worker);
  }

  private attempt(request: Request): Promise<Outcome> {
    const worker = this.idle.pop() ?? this.start();
    const seconds = Number(request.options.timeout);
    return new Promise((resolve) => {
      const finish = (outcome: Outcome): void => {
        clearTimeout(timer);
        worker.off("message", finish).off("close", died).off("error", failed);
        if (outcome !== "killed" && outcome.isSpent === false) this.idle.push(worker);
        else this.stop(worker);
        resolve(outcome);
      };
      const failed = (error: Error): void => finish(failureReply(error));
      const died = (code: number | null, signal: string | null): void => finish(this.death(code, signal));
      const expired = (): void => failed(new LimitError("timeout", `The time limit of ${seconds} s passed.`));
      const timer = setTimeout(expired, Math.min(LONGEST_TIMER, 1000 * (seconds + GRACE_SECONDS)));
      worker.on("message", finish).on("close", died).on("error", failed);
      // If the message is lost, the worker is dead, and "close" says why.
      worker.send(request, () => {});
    });
  }

  /** V8 aborts at its heap limit. */
  private death(code: number | null, signal: string | null): Outcome {
    if (signal === "SIGABRT" || signal === "SIGTRAP" || code === 134) return failureReply(outOfMemory(this.megabytes));
    return signal ? "killed" : failureReply(new Error(`a worker ended with exit code ${code}`));
  }

  private start(): ChildProcess {
    const worker = fork(process.argv[1], [WORKER_ARGUMENT], {
      execArgv: [...process.execArgv, `--max-old-space-size=${this.megabytes}`],
      stdio: ["ignore", "ignore", "ignore", "ipc"],
      // JSON would turn an infinite limit into null.
      serialization: "advanced",
      // Ctrl-C must reach the batch alone, or a worker's death could be recorded as the result of its line.
      detached: process.platform !== "win32",
    });
    this.workers.add(worker);
    return worker.on("close", () => this.stop(worker)).on("error", () => this.stop(worker));
  }

  private stop(worker: ChildProcess): void {
    if (this.idle.includes(worker)) this.idle.splice(this.idle.indexOf(worker), 1);
    if (this.workers.delete(worker)) worker.kill("SIGKILL");
  }
}
