/** Everything that can follow `acsv`: the commands that ask one question, and the two that do not. */
import { BATCH } from "./batch/usage.ts";
import type { Usage } from "./command.ts";
import { COMMANDS } from "./commands/index.ts";
import { type Flag, HELP, JSON_OUTPUT, TIMEOUT, VERSION } from "./flags.ts";
import { SERVE } from "./serve.ts";

export const USAGES: readonly Usage[] = [...COMMANDS, BATCH, SERVE];

export const flagsOf = ({ flags, commonFlags = [TIMEOUT, JSON_OUTPUT] }: Usage): Flag[] => [
  ...flags,
  ...commonFlags,
  HELP,
  VERSION,
];
