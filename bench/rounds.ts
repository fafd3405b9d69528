/**
 * One way to time a computation, for us, Singular and Macaulay2 alike. It is repeated in rounds inside one process, and
 * the round with the least mean CPU time counts, so nobody pays for starting, loading or compiling. What outlasts all
 * the rounds runs once.
 */
import { type SpawnSyncReturns, spawnSync } from "node:child_process";

export type Seconds = number | "absent" | "out of time" | "failed";

const ROUND_SECONDS = 0.25;
const ALL_ROUNDS_SECONDS = 1.5;
/** What a program may take to start and to load its packages, beyond the limit. */
const START_SECONDS = 4;

export interface Program {
  readonly command: string;
  readonly flags: readonly string[];
}

export const SINGULAR: Program = {
  command: "Singular",
  flags: ["-q", "-t", "--no-rc", "--no-warn", "--ticks-per-sec=1000", "--cpus=1"],
};

export const MACAULAY2: Program = {
  command: "M2",
  flags: ["--silent", "-q", "--stop", "--no-debug", "-e", "value get stdio; exit 0"],
};

function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

export function timeInRounds<T>(task: () => T): { seconds: number; result: T } {
  const first = cpuSeconds();
  for (let seconds = Infinity; ; ) {
    const start = cpuSeconds();
    let result = task();
    let runs = 1;
    for (; cpuSeconds() - start < ROUND_SECONDS; runs++) result = task();
    seconds = Math.min(seconds, (cpuSeconds() - start) / runs);
    if (cpuSeconds() - first >= ALL_ROUNDS_SECONDS) return { seconds, result };
  }
}

/** Prints "seconds", a time and a count for each round. The clock counts milliseconds. */
export const singularRounds = (code: string, clock: "timer" | "rtimer"): string => `
  int runs; int start; int first = ${clock};
  while (${clock} - first < ${1000 * ALL_ROUNDS_SECONDS}) {
    runs = 0; start = ${clock};
    while (runs == 0 || ${clock} - start < ${1000 * ROUND_SECONDS}) { ${code} runs++; }
    "seconds " + string(${clock} - start) + "e-3 " + string(runs);
  }`;

/** Prints the same lines. */
export const macaulay2Rounds = (code: string): string => `
  firstStart = cpuTime();
  while cpuTime() - firstStart < ${ALL_ROUNDS_SECONDS} do (
    runs = 0; start = cpuTime();
    while runs == 0 or cpuTime() - start < ${ROUND_SECONDS} do (${code}; runs = runs + 1);
    print("seconds " | toString(cpuTime() - start) | " " | toString runs));`;

/** Singular's modStd forks, and its children would outlive the time limit and slow down all that follows. */
function runInOwnGroup({ command, flags }: Program, input: string, seconds: number): SpawnSyncReturns<string> {
  const timeout = Math.ceil(1000 * seconds);
  const options = { input, encoding: "utf8", timeout, killSignal: "SIGKILL", detached: true } as const;
  const run = spawnSync(command, flags, options);
  try {
    if (run.pid > 0) process.kill(-run.pid, "SIGKILL");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ESRCH") throw error;
  }
  return run;
}

/** The best of the rounds that a script prints, and all its output. `limit` is the seconds for one computation. */
export function timeScript(program: Program, script: string, limit: number): { seconds: Seconds; output: string } {
  const { error, stdout } = runInOwnGroup(program, `${script}\n`, START_SECONDS + Math.max(limit, ALL_ROUNDS_SECONDS));
  const code = (error as NodeJS.ErrnoException | undefined)?.code;
  if (code === "ENOENT") return { seconds: "absent", output: "" };
  // Singular reports an error after a question mark, and goes on.
  if (/^\s*\? /m.test(stdout)) return { seconds: "failed", output: stdout };
  const means = Array.from(stdout.matchAll(/^seconds (\S+) (\d+)$/gm), ([, time, runs]) => Number(time) / Number(runs));
  const failure = code === "ETIMEDOUT" ? "out of time" : "failed";
  return { seconds: means.length > 0 ? Math.min(...means) : failure, output: stdout };
}
