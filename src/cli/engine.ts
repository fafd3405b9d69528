/** The choice of the program that computes Gröbner bases. */
import { macaulay2Engine, singularEngine } from "../node/index.ts";
import { type Options, usageError } from "./command.ts";

/** The options with the library's `engine` in place of --backend and --backend-path. */
export function withEngine({ backend = "native", backendPath, ...options }: Options): Options {
  if (backend === "native") {
    if (backendPath !== undefined) throw usageError("--backend-path needs --backend singular or --backend macaulay2.");
    return options;
  }
  const create = backend === "singular" ? singularEngine : macaulay2Engine;
  return { ...options, engine: create({ path: backendPath as string | undefined }) };
}
