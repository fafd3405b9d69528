/**
 * A queue of tasks for one worker. The library is synchronous, so the only way to stop a task is to end its worker.
 * A cancelled task first gets a moment to finish, because a new worker starts cold.
 */
import type { Input, Outcome, Output, Reply, Request, TaskName } from "./protocol.ts";

const GRACE_MILLISECONDS = 150;
/** Slower work waits this long, in case another keystroke or more of a drag is coming. */
export const IDLE_MILLISECONDS = 120;

interface Job extends Request {
  readonly signal: AbortSignal;
  readonly onStage?: (stage: string) => void;
  readonly finish: (outcome: Outcome<unknown>) => void;
}

export class Runner {
  private worker?: Worker;
  private running?: Job;
  private waiting: Job[] = [];

  /** Once the signal is aborted the promise never settles, so nothing that awaits it can show a stale result. */
  run<Name extends TaskName>(
    task: Name,
    input: Input<Name>,
    signal: AbortSignal,
    onStage?: (stage: string) => void,
  ): Promise<Outcome<Output<Name>>> {
    return new Promise((finish) => {
      const job = { task, input, signal, onStage, finish } as Job;
      signal.addEventListener("abort", () => setTimeout(() => this.abandon(job), GRACE_MILLISECONDS));
      this.waiting.push(job);
      this.advance();
    });
  }

  private advance(): void {
    if (this.running) return;
    [this.running, ...this.waiting] = this.waiting.filter(({ signal }) => !signal.aborted);
    if (!this.running) return;
    this.worker ??= this.start();
    this.worker.postMessage({ task: this.running.task, input: this.running.input });
  }

  private start(): Worker {
    const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ("outcome" in data) this.settle(data.outcome);
      else if (!this.running?.signal.aborted) this.running?.onStage?.(data.stage);
    };
    worker.onerror = () => {
      this.stop();
      this.settle({
        failure: { status: "error", reason: "worker", message: "The browser could not run the computation." },
      });
    };
    return worker;
  }

  private settle(outcome: Outcome<unknown>): void {
    if (!this.running?.signal.aborted) this.running?.finish(outcome);
    this.running = undefined;
    this.advance();
  }

  private abandon(job: Job): void {
    if (job !== this.running) return;
    this.stop();
    this.running = undefined;
    this.advance();
  }

  private stop(): void {
    if (!this.worker) return;
    this.worker.onmessage = null;
    this.worker.terminate();
    this.worker = undefined;
  }
}

/** Waits for a pause in the input. Like a task, it never ends once the signal is aborted. */
export const idle = (signal: AbortSignal): Promise<void> =>
  new Promise((resume) => setTimeout(() => signal.aborted || resume(), IDLE_MILLISECONDS));
