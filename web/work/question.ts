/** What the tasks have in common. */
import { AcsvError, type BudgetOptions, type RootOptions } from "../../src/index.ts";

/** The time limit of what the user asked for, as against what the page adds to it. */
export const ANSWER_SECONDS = 120;
/** The digits of the decimals in an answer. */
export const ANSWER_DIGITS = 10;

/** A problem whose formula has been read. */
export interface Question extends RootOptions {
  readonly formula: string;
  readonly variables: readonly string[];
  readonly direction: readonly number[];
  readonly terms: number;
  readonly assumeCombinatorial: boolean;
}

export type Watcher = BudgetOptions["onProgress"];

/** For what the page can do without: undefined if the library declines it or runs out of time. */
export function ifPossible<T>(task: () => T): T | undefined {
  try {
    return task();
  } catch (error) {
    if (error instanceof AcsvError) return undefined;
    throw error;
  }
}
