/** The steps of a proof, from the problem as it was stated. */
import type { Expansion, ProofStep } from "../acsv/expansion.ts";
import type { Budget } from "../core/budget.ts";
import type { Statement } from "./read-problem.ts";

/** `step` is the common denominator of a rational direction, whose multiple the statement holds. */
export function proofOf(
  { variables, direction }: Statement,
  expansion: Expansion,
  budget: Budget,
  step = 1,
): readonly ProofStep[] {
  const absent = variables.filter((_, k) => direction[k] === 0);
  const lines: string[] = [];
  if (step > 1)
    lines.push(`The steps below are for r = (${direction.join(", ")}), which is ${step} times the direction.`);
  if (absent.length > 0) {
    const monomial = absent.map((name) => `${name}^0`).join(" ");
    lines.push(
      `The direction is 0 in ${absent.join(" and ")}, so the function is replaced by its coefficient of ${monomial}.`,
    );
  }
  const steps = expansion.explain(budget);
  return lines.length > 0 ? [{ title: "Direction", lines }, ...steps] : steps;
}
