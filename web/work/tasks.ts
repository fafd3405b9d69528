/** What a worker can be asked. Each task takes and gives plain data. */
import { answer, check, coefficients, exportsOf, proof } from "./diagonal.ts";
import { typedAnswer } from "./directions.ts";
import { equation } from "./equation.ts";
import { factors, growth, points } from "./geometry.ts";
import { histograms, law } from "./limit.ts";
import type { Watcher } from "./question.ts";
import { read } from "./reading.ts";
import { stratify } from "./strata.ts";

export const TASKS = {
  read,
  answer,
  exports: exportsOf,
  proof,
  coefficients,
  check,
  factors,
  points,
  growth,
  equation,
  stratify,
  typedAnswer,
  law,
  histograms,
} satisfies Record<string, (input: never, onProgress: Watcher) => unknown>;
