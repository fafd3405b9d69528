/** Shows that families of critical points stay off a minimal torus. On each, z^r is constant. */
import { Algebraic } from "../../algebraic/algebraic.ts";
import { latticeBasis } from "../../arith/congruences.ts";
import type { Budget } from "../../core/budget.ts";
import { eliminate } from "../../ideal/elimination.ts";
import type { Engine } from "../../ideal/engine.ts";
import { Polynomial } from "../../poly/polynomial.ts";
import { toUnivariate } from "../../poly/univariate.ts";
import { Refusal } from "../expansion.ts";
import type { Verdict } from "../minimality/verdict.ts";
import type { Problem } from "../problem.ts";
import { supportOf } from "../reduction/support.ts";
import type { Family } from "./flat-points.ts";

export const describeFamily = ({ ideal }: Family, { variables }: Problem): string =>
  `the zeros of (${ideal.map((p) => p.format(variables)).join(", ")})`;

/** Refuses unless every family is shown to miss the torus, on which |z^(−r)| is `modulus`. */
export function excludeFamilies(
  problem: Problem,
  families: readonly Family[],
  verdicts: readonly Verdict[],
  modulus: Algebraic,
  engine: Engine,
  budget: Budget,
): void {
  for (const family of families) {
    if (missesListedZeros(problem, family, families, verdicts, budget)) continue;
    if (basesOn(family, problem, engine, budget).every((base) => base.compareModulus(modulus, budget) !== 0)) continue;
    throw new Refusal(
      "infinitely-many-points",
      `Infinitely many critical points have the growth rate of the minimal ones, and may contribute: ${describeFamily(family, problem)}.`,
      { growthBound: modulus },
    );
  }
}

/** The families of a lone factor, taken together, are invariant under the rotations that fix it. */
function missesListedZeros(
  { fraction, direction }: Problem,
  { factors }: Family,
  families: readonly Family[],
  verdicts: readonly Verdict[],
  budget: Budget,
): boolean {
  if (factors.some((j) => verdicts[j].kind === "clear")) return true;
  const verdict = factors.length === 1 ? verdicts[factors[0]] : undefined;
  if (verdict?.kind !== "touches" || verdict.zeros.kind !== "cosets") return false;
  if (latticeBasis(supportOf(fraction.factors[factors[0]].polynomial), direction.length).length < direction.length)
    return false;
  const siblings = families.filter((other) => `${other.factors}` === `${factors}`);
  return verdict.zeros.cosets.every(({ point }) =>
    siblings.every(({ ideal }) => ideal.some((p) => !point.evaluate(p).isZero(budget))),
  );
}

/** The values of z^(−r). */
function basesOn({ ideal }: Family, { direction }: Problem, engine: Engine, budget: Budget): Algebraic[] {
  const d = direction.length;
  const widened = ideal.map((p) => p.mapExponents(d + 1, (a) => [...a, 0]));
  const definition = Polynomial.monomial([...direction, 1]).sub(Polynomial.constant(d + 1, 1n));
  const [relation] = eliminate([...widened, definition], d, 1, engine, budget).basis;
  return Algebraic.rootsOf(toUnivariate(relation, 0), budget);
}
