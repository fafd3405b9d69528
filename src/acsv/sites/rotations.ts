/**
 * The contributing points on a torus where the zeros of each factor are cosets of rotations of the positive point.
 * The normal is constant on a coset, so they are the common points of cosets whose normals' cone holds the direction.
 */
import type { Algebraic } from "../../algebraic/algebraic.ts";
import { describePoint } from "../../algebraic/describe.ts";
import { type CongruenceSolutions, latticeBasis, phase, solveCongruences } from "../../arith/congruences.ts";
import { Rational } from "../../arith/rational.ts";
import type { Budget } from "../../core/budget.ts";
import { LimitError } from "../../core/errors.ts";
import { LIMITS } from "../../core/limits.ts";
import type { Exponents } from "../../poly/polynomial.ts";
import { Refusal } from "../expansion.ts";
import { coneSupports, directionVector, spanOf, type Vector } from "../local/normal-cone.ts";
import type { Site } from "../local/site.ts";
import type { Problem } from "../problem.ts";
import { diagonalLattice, supportOf } from "../reduction/support.ts";
import { type PositiveTorus, rotated } from "./positive-torus.ts";
import { multipliersOf, sheetOf } from "./sheets.ts";

type Turns = readonly Rational[];

/** The zeros of one factor at the rotations θ with lattice·θ ≡ lattice·turns. Without turns, at no rational rotation. */
interface ZeroCoset {
  readonly factor: number;
  readonly lattice: readonly Exponents[];
  readonly turns?: Turns;
  readonly normal: Vector;
}

const holds = ({ lattice, turns }: Pick<ZeroCoset, "lattice" | "turns">, rotation: Turns): boolean =>
  turns !== undefined && (turns === rotation || lattice.every((a) => phase(a, turns).equals(phase(a, rotation))));

/** Undefined if some zeros that matter are not known as rotations. */
export function sitesOnTorus(
  problem: Problem,
  torus: PositiveTorus,
  modulus: Algebraic,
  budget: Budget,
): Site[] | undefined {
  const { direction } = problem;
  const cosets = zeroCosets(problem, torus, budget);
  if (!cosets) return undefined;
  const normals = cosets.map((coset) => coset.normal);
  const known = torus.active.map(({ normal }) => normals.indexOf(normal));
  const apart = (chosen: readonly number[], next: number): boolean =>
    chosen.every((j) => cosets[j].factor !== cosets[next].factor);
  const supports =
    !known.includes(-1) && (known.length === normals.length || spanOf(normals, [...direction.keys()], budget))
      ? [known]
      : coneSupports(normals, directionVector(problem), budget, apart);
  if (supports.flat().some((j) => !cosets[j].turns)) return undefined;

  const found = new Map<string, { rotation: Turns; support: readonly ZeroCoset[]; multipliers: Vector }>();
  for (const indices of supports) {
    const support = indices.map((j) => cosets[j]);
    const rows = support.flatMap(({ lattice }) => lattice);
    const sides = support.flatMap(({ lattice, turns }) => lattice.map((a) => phase(a, turns as Turns)));
    const solutions = solveCongruences(rows, sides, direction.length);
    if (!solutions) continue;
    if (solutions.free.length > 0) throw continuum(torus, solutions, modulus, budget);
    const multipliers =
      indices === known
        ? torus.multipliers
        : multipliersOf(
            support.map((coset) => coset.normal),
            problem,
            budget,
          );
    for (const rotation of listRotations(solutions, budget))
      found.set(rotation.join(), { rotation, support, multipliers });
  }

  const points = [...found.values()].sort((a, b) => order(a.rotation) - order(b.rotation));
  const weights = orbitWeights(
    problem,
    points.map(({ rotation }) => rotation),
  );
  const bases = new Map<string, Algebraic>([["0", modulus]]);
  return points.map(({ rotation, support, multipliers }, i) => {
    budget.spend(100 * rotation.length);
    const point = rotated(torus.witness, rotation);
    const turn = phase(direction, rotation).neg().fractionalPart();
    const base = bases.get(`${turn}`) ?? modulus.rotate(turn);
    bases.set(`${turn}`, base);
    const others = cosets.filter((coset) => !support.includes(coset) && holds(coset, rotation));
    const sheets = [...support, ...others].map(({ factor, normal }) => sheetOf(problem, factor, point, normal));
    return {
      point,
      sheets,
      multipliers,
      base,
      modulus,
      weight: weights[i],
      rotation: { of: torus.witness, turns: rotation },
    };
  });
}

function zeroCosets(problem: Problem, { verdicts, active }: PositiveTorus, budget: Budget): ZeroCoset[] | undefined {
  const all: ZeroCoset[] = [];
  for (const [factor, verdict] of verdicts.entries()) {
    if (verdict.kind === "clear") continue;
    if (verdict.kind !== "touches" || verdict.zeros.kind !== "cosets") return undefined;
    const { polynomial } = problem.fraction.factors[factor];
    budget.spend(polynomial.terms.length * polynomial.arity);
    const lattice = latticeBasis(supportOf(polynomial), polynomial.arity);
    for (const { point, turns } of verdict.zeros.cosets) {
      const slice = active.find((other) => other.factor === factor && holds({ lattice, turns }, other.turns));
      all.push({ factor, lattice, turns, normal: slice?.normal ?? sheetOf(problem, factor, point).normal });
    }
  }
  return all;
}

function continuum(
  torus: PositiveTorus,
  { particular }: CongruenceSolutions,
  modulus: Algebraic,
  budget: Budget,
): Refusal {
  const point = rotated(torus.witness, particular);
  return new Refusal(
    "infinitely-many-points",
    `The contributing points are not isolated: a continuum of them passes through ${describePoint(point, budget)}.`,
    { points: [point], growthBound: modulus },
  );
}

export function checkPointCount(count: number): void {
  if (count > LIMITS.points) {
    throw new LimitError("too-many-points", `There are ${count} contributing points; the limit is ${LIMITS.points}.`);
  }
}

export function listRotations({ particular, generators }: CongruenceSolutions, budget: Budget): Turns[] {
  const count = generators.reduce((product, generator) => product * generator.order, 1);
  checkPointCount(count);
  budget.spend(100 * count * particular.length);
  const multiples = (start: Turns, { turns, order }: CongruenceSolutions["generators"][number]): Turns[] =>
    Array.from({ length: order }, (_, m) =>
      start.map((turn, k) => turn.add(turns[k].mul(Rational.of(m))).fractionalPart()),
    );
  return generators.reduce<Turns[]>(
    (found, generator) => found.flatMap((start) => multiples(start, generator)),
    [particular],
  );
}

const order = (rotation: Turns): number => rotation.reduce((total, turn) => total + Number(turn.den), 0);

/**
 * Rotations that agree on every exponent that can reach the diagonal contribute alike. The first stands for all.
 * That needs a numerator without other exponents, as from `numeratorOnLattice`.
 */
export function orbitWeights(problem: Problem, rotations: readonly Turns[]): number[] {
  if (rotations.length === 1) return [1];
  const lattice = diagonalLattice(problem);
  const weights = rotations.map(() => 0);
  const firsts = new Map<string, number>();
  rotations.forEach((rotation, i) => {
    const key = `${lattice.map((a) => phase(a, rotation))}`;
    const first = firsts.get(key) ?? i;
    firsts.set(key, first);
    weights[first]++;
  });
  return weights;
}
