/** The messages between the page and a worker. */
import type { TASKS } from "./tasks.ts";

export type TaskName = keyof typeof TASKS;
export type Input<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];

/** A failure of the library, or with the status "error" a fault of the program. */
export interface Failure {
  readonly status: "invalid" | "refused" | "limit" | "error";
  readonly reason: string;
  readonly message: string;
  /** In LaTeX. */
  readonly growthBound?: string;
  /** In LaTeX, in the order of the coordinates. */
  readonly variables?: readonly string[];
  /** The coordinates of each, in LaTeX. */
  readonly points?: readonly (readonly string[])[];
  /** The starts of the series that solve an equation. */
  readonly branches?: readonly string[];
}

export type Outcome<Value> =
  { readonly value: Value; readonly failure?: undefined } | { readonly value?: undefined; readonly failure: Failure };

export type Output<Name extends TaskName> = ReturnType<(typeof TASKS)[Name]>;

export interface Request {
  readonly task: TaskName;
  readonly input: unknown;
}

export type Reply = { readonly stage: string } | { readonly outcome: Outcome<unknown> };
