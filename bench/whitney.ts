/**
 * Whitney stratification beside Macaulay2's package WhitneyStratifications: the times, and how the answers compare.
 * WHITNEY_PACKAGE names a file of that package to load instead of the installed one. Run as a script, this compares
 * the answers on further varieties and fails if ours is ever finer.
 */
import { pathToFileURL } from "node:url";
import { LimitError, type Stratification, whitneyStratification } from "../src/index.ts";
import { MACAULAY2, macaulay2Rounds, type Seconds, timeInRounds, timeScript } from "./rounds.ts";
import { COMPARED_VARIETIES, TIMED_VARIETIES, type Variety } from "./varieties.ts";

export interface WhitneyRow {
  readonly variety: string;
  readonly ours: Seconds;
  readonly macaulay2: Seconds;
  /** Ours against Macaulay2's, if both finished. "finer" means that some X_k of ours is not within its X_k. */
  readonly answer?: "same" | "coarser" | "finer";
}

function timeOurs({ generators, variables }: Variety, timeout: number): { seconds: Seconds; result?: Stratification } {
  try {
    return timeInRounds(() => whitneyStratification(generators, { variables, timeout }));
  } catch (error) {
    if (error instanceof LimitError) return { seconds: "out of time" };
    throw error;
  }
}

/**
 * Prints the times, then whether each of our closed sets lies in Macaulay2's, and whether the converse holds.
 * The package reads a homogeneous ideal as a projective variety, so a cone is first moved off the origin. It files
 * a small component under the top dimension, so its strata are sorted by their own dimensions.
 */
function script({ generators, variables }: Variety, ours: Stratification | undefined): string {
  const file = process.env.WHITNEY_PACKAGE;
  const closedSets = (ours?.strata ?? []).map((set) => `move sub(ideal(${set.generators}), R)`);
  return `needsPackage("WhitneyStratifications"${file ? `, FileName => ${JSON.stringify(file)}` : ""});
    R = QQ[${variables}]; given = ideal(${generators});
    move = if isHomogeneous radical given then map(R, R, apply(numgens R, k -> R_k + 2^k)) else id_R;
    given = move given; ${macaulay2Rounds("W = whitneyStratify ideal given_*")}
    ours = {${closedSets}};
    closures = apply(flatten apply(values W, toList), J -> sub(J, R));
    upTo = k -> select(closures, J -> dim J <= k);
    theirs = apply(#ours, k -> radical intersect prepend(ideal 1_R, upTo k));
    within = (A, B) -> toString all(#A, k -> isSubset(B#k, A#k));
    print("within " | within(ours, theirs) | " " | within(theirs, ours));`;
}

/** Macaulay2's time, and the verdict on `ours`. */
export function askMacaulay2(
  variety: Variety,
  ours: Stratification | undefined,
  limit: number,
): Pick<WhitneyRow, "macaulay2" | "answer"> {
  const { seconds: macaulay2, output } = timeScript(MACAULAY2, script(variety, ours), limit);
  const within = /^within (\w+) (\w+)$/m.exec(output);
  if (!ours || !within) return { macaulay2 };
  return { macaulay2, answer: within[1] !== "true" ? "finer" : within[2] === "true" ? "same" : "coarser" };
}

/** One row for each variety. `limit` is the seconds that each program may take on one. */
export function benchWhitney(limit: number, varieties: readonly Variety[] = TIMED_VARIETIES): WhitneyRow[] {
  return varieties.map((variety) => {
    const { seconds, result } = timeOurs(variety, limit);
    return { variety: variety.name, ours: seconds, ...askMacaulay2(variety, result, limit) };
  });
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  const rows = benchWhitney(60, COMPARED_VARIETIES);
  console.table(rows);
  if (rows.some((row) => row.answer === "finer" || typeof row.ours !== "number")) process.exitCode = 1;
}
