/** A process that answers one question at a time for the batch that started it. */
import type { Options } from "../command.ts";
import { COMMANDS } from "../commands/index.ts";
import { withEngine } from "../engine.ts";
import { toFailure } from "../failure.ts";
import { memoryGuard, usedMegabytes } from "../memory.ts";

export interface Request {
  readonly command: string;
  readonly operands: readonly string[];
  readonly options: Options;
  readonly megabytes: number;
}

export interface Reply {
  readonly status: string;
  readonly json: string;
  /** The worker holds so much memory that the next line should have a new one. */
  readonly isSpent?: boolean;
}

export function failureReply(error: unknown): Reply {
  const failure = toFailure(error);
  return { status: failure.status, json: JSON.stringify(failure) };
}

function answer({ command, operands, options, megabytes }: Request, parent: number): Reply {
  const checkMemory = memoryGuard(megabytes);
  const onProgress = (): void => {
    // A batch that was killed cannot stop its workers.
    if (process.ppid !== parent) process.exit();
    checkMemory();
  };
  try {
    const { run } = COMMANDS.find(({ name }) => name === command) ?? COMMANDS[0];
    const result = run(operands, { ...withEngine(options), onProgress });
    return { status: "ok", json: JSON.stringify(result) };
  } catch (error) {
    return failureReply(error);
  }
}

export function serveJobs(): void {
  const parent = process.ppid;
  const idle = usedMegabytes();
  process.on("message", (request: Request) => {
    const reply = answer(request, parent);
    const isSpent = usedMegabytes() > (idle + request.megabytes) / 2;
    process.send?.({ ...reply, isSpent }, undefined, undefined, (error) => error && process.exit());
  });
}
