/**
 * The poles that decide a limit theorem. With every marking variable at 1, let ρ be the first positive pole in the
 * size variable. The point (1, …, 1, ρ) must be minimal, and the other zeros on its torus must be rotations of it.
 */
import { Algebraic } from "../../algebraic/algebraic.ts";
import { describePoint } from "../../algebraic/describe.ts";
import { Point } from "../../algebraic/point.ts";
import { latticeBasis, phase, solveCongruences } from "../../arith/congruences.ts";
import { Rational } from "../../arith/rational.ts";
import type { Budget } from "../../core/budget.ts";
import { LimitError } from "../../core/errors.ts";
import { LIMITS } from "../../core/limits.ts";
import type { Exponents, Polynomial } from "../../poly/polynomial.ts";
import { toUnivariate } from "../../poly/univariate.ts";
import { Refusal } from "../expansion.ts";
import type { Problem, Settings } from "../problem.ts";
import { supportOf } from "../reduction/support.ts";
import { Examiner } from "../sites/examiner.ts";
import { listRotations } from "../sites/rotations.ts";

/** A zero of a factor at the positive point, rotated by the turns. */
export interface Pole {
  readonly factor: number;
  readonly turns: readonly Rational[];
}

export interface MinimalTorus {
  /** (1, …, 1, ρ), in the order of the variables. */
  readonly witness: Point;
  /** The zeros on the torus are these, and their rotations that fix every monomial of their factor. */
  readonly cosets: readonly Pole[];
}

const ONE = Algebraic.rational(Rational.ONE);

/** The polynomial in the kept variables, in their order, with 1 for the others. */
export const restrict = (p: Polynomial, kept: readonly number[]): Polynomial =>
  p.mapExponents(kept.length, (a) => kept.map((k) => a[k]));

export function findMinimalTorus(problem: Problem, size: number, settings: Settings, budget: Budget): MinimalTorus {
  const { variables, fraction } = problem;
  const { radius, factors } = firstPositivePole(problem, size, budget);
  const witness = Point.of(variables.map((_, k) => (k === size ? radius : ONE)));
  const refuse = (reason: string, finding: string): Refusal =>
    new Refusal(reason, `The first pole is at ${describePoint(witness, budget)}, but ${finding}.`, {
      points: [witness],
    });
  // The zeros must be listed, and no assumption does that.
  const examiner = Examiner.of(problem, { ...settings, minimality: "strict" }, budget);
  const verdicts = examiner.verdicts(witness, (j) => (factors.includes(j) ? [witness] : []), budget);
  if (!verdicts) {
    throw refuse(
      "not-a-distribution",
      "F has a pole of smaller moduli, so its series has both signs or diverges there",
    );
  }
  const cosets = verdicts.flatMap((verdict, factor) => {
    if (verdict.kind === "clear") return [];
    const name = fraction.factors[factor].polynomial.format(variables, "ascending");
    if (verdict.kind !== "touches") {
      throw refuse("minimality-not-proved", `no proof was found that ${name} has no zero of smaller moduli`);
    }
    const turns = verdict.zeros.kind === "cosets" ? verdict.zeros.cosets.map((coset) => coset.turns) : [undefined];
    if (turns.every((turn) => turn !== undefined)) return turns.map((turn) => ({ factor, turns: turn }));
    throw refuse("competing-poles", `${name} has zeros of the same moduli that are not periodic copies of it`);
  });
  return { witness, cosets };
}

function firstPositivePole(
  { fraction, variables }: Problem,
  size: number,
  budget: Budget,
): { radius: Algebraic; factors: number[] } {
  const counting = fraction.factors.map(({ polynomial }) => toUnivariate(restrict(polynomial, [size]), 0));
  if (counting.some(([constant = 0n]) => constant <= 0n)) {
    throw new Refusal(
      "not-a-distribution",
      `The coefficient of a power of ${variables[size]} diverges when the other variables are 1: a size has infinitely many objects.`,
    );
  }
  const firsts = counting.map((p) =>
    Algebraic.rootsOf(p, budget).find((root) => root.isReal(budget) && root.sign(budget) > 0),
  );
  const roots = firsts.filter((root) => root !== undefined);
  if (roots.length === 0) {
    throw new Refusal(
      "not-a-distribution",
      `With the other variables at 1, F has no positive pole in ${variables[size]}: its sizes are bounded, or its series has both signs.`,
    );
  }
  const radius = roots.reduce((a, b) => (b.compareModulus(a, budget) < 0 ? b : a));
  return { radius, factors: firsts.flatMap((root, j) => (root?.equals(radius, budget) ? [j] : [])) };
}

/** The zeros on the torus at which only the `moving` coordinates are rotated. Each lies on one factor alone. */
export function listPoles(
  { fraction, variables }: Problem,
  { witness, cosets }: MinimalTorus,
  moving: readonly number[],
  budget: Budget,
): Pole[] {
  const d = variables.length;
  const refuse = (turns: readonly Rational[], finding: string): Refusal => {
    const point = witness.rotate(turns);
    const message = `At the dominant pole ${describePoint(point, budget)}, ${finding}, so the law need not be Gaussian.`;
    return new Refusal("competing-poles", message, { points: [point] });
  };
  const held: Exponents[] = variables.flatMap((_, k) => (moving.includes(k) ? [] : [new Array(d).fill(0).with(k, 1)]));
  const poles = new Map<string, Pole>();
  for (const coset of cosets) {
    const lattice = latticeBasis(supportOf(fraction.factors[coset.factor].polynomial), d);
    const sides = [...lattice.map((a) => phase(a, coset.turns)), ...held.map(() => Rational.ZERO)];
    const solutions = solveCongruences([...lattice, ...held], sides, d);
    if (!solutions) continue;
    if (solutions.free.length > 0) throw refuse(coset.turns, "a factor has fewer degrees of freedom than another");
    for (const turns of listRotations(solutions, budget)) {
      if (poles.has(`${turns}`)) throw refuse(turns, "two different factors vanish");
      poles.set(`${turns}`, { factor: coset.factor, turns });
    }
    if (poles.size > LIMITS.points) {
      throw new LimitError(
        "too-many-points",
        `There are more than ${LIMITS.points} dominant poles, which is the limit.`,
      );
    }
  }
  return [...poles.values()];
}
