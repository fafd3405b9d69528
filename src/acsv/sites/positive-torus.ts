/**
 * The fast route: guess, then certify. A convex search over positive points guesses the torus that minimises
 * |z^(−r)|; the point is certified as the solution of a square system, and then every factor is examined there.
 */
import { certifySolution } from "../../algebraic/krawczyk.ts";
import type { Point } from "../../algebraic/point.ts";
import { rationalSolution } from "../../algebraic/rational-solution.ts";
import { Ball } from "../../arith/ball.ts";
import { ballField } from "../../arith/ball-field.ts";
import { sum } from "../../arith/field.ts";
import { Rational } from "../../arith/rational.ts";
import type { Budget } from "../../core/budget.ts";
import { subsets } from "../../core/subsets.ts";
import type { Engine } from "../../ideal/engine.ts";
import { Polynomial, totalDegree } from "../../poly/polynomial.ts";
import { fromUnivariate } from "../../poly/univariate.ts";
import { realSign, type Vector } from "../local/normal-cone.ts";
import type { FactorShape } from "../minimality/shape.ts";
import type { Verdict } from "../minimality/verdict.ts";
import type { Problem } from "../problem.ts";
import { balances } from "../reduction/derivatives.ts";
import { type Guess, guessMinimiser } from "./convex-search.ts";
import type { Examiner } from "./examiner.ts";
import { criticalNormals, euler, multipliersOf } from "./sheets.ts";

/** A factor on a rotated copy of the positive orthant. */
interface Slice {
  readonly factor: number;
  readonly turns: readonly Rational[];
  readonly polynomial: Polynomial;
}

/** A minimal torus that minimises |z^(−r)|: the direction is a positive combination of the normals of some slices. */
export interface PositiveTorus {
  /** The positive point on it. */
  readonly witness: Point;
  readonly active: readonly (Slice & { readonly normal: Vector })[];
  readonly multipliers: Vector;
  readonly verdicts: readonly Verdict[];
}

const NEAR = 1e-4;
const MOST_TRIES = 200;

export function findPositiveTorus(
  problem: Problem,
  examiner: Examiner,
  engine: Engine,
  budget: Budget,
): PositiveTorus | undefined {
  budget.enter("searching for the minimal point");
  const slices = examiner.shapes.flatMap(slicesOf);
  const polynomials = slices.map((slice) => slice.polynomial);
  const guess = guessMinimiser(polynomials, problem.direction, budget);
  if (!guess) return undefined;
  for (const chosen of activeSets(guess)) {
    const equations = chosen.map((j) => polynomials[j]);
    const weights = chosen.map((j) => guess.weights[j]);
    const witness = certifyCriticalPoint(equations, weights, guess.logs, problem, engine, budget);
    if (!witness?.balls(128, budget).every((z) => z.real && z.sign() === 1)) continue;
    if (equations.length > 1 && equations.some((H) => witness.evaluate(euler(H)).sign(budget) >= 0)) continue;
    const normals = criticalNormals(equations, witness, problem);
    const multipliers = multipliersOf(normals, problem, budget);
    const signs = multipliers.map((multiplier) => realSign(multiplier, budget));
    if (signs.some((sign) => sign !== 0 && sign !== 1)) continue;
    const vanishing = chosen.map((j, i) => ({ ...slices[j], normal: normals[i] }));
    const zerosOf = (factor: number): Point[] =>
      vanishing.filter((slice) => slice.factor === factor).map(({ turns }) => rotated(witness, turns));
    const verdicts = examiner.verdicts(witness, zerosOf, budget);
    if (!verdicts) continue;
    const isPositive = (_: unknown, i: number): boolean => signs[i] === 1;
    return { witness, active: vanishing.filter(isPositive), multipliers: multipliers.filter(isPositive), verdicts };
  }
  return undefined;
}

export const rotated = (point: Point, turns: readonly Rational[]): Point =>
  turns.every((turn) => turn.isZero()) ? point : point.rotate(turns);

/** A signed factor is tried with the signs that make its first term in each single variable negative. */
function slicesOf(shape: FactorShape, factor: number): Slice[] {
  if (shape.kind === "positive") return [{ factor, turns: shape.turns, polynomial: shape.majorant }];
  const H = shape.polynomial;
  const flipped = (flips: readonly boolean[]): Slice => ({
    factor,
    turns: flips.map((flip) => Rational.of(Number(flip), 2)),
    polynomial: H.mapCoefficients((c, a) => (totalDegree(a.filter((_, k) => flips[k])) % 2 === 0 ? c : -c)),
  });
  const flips = H.terms[0].exponents.map((_, k) => {
    const first = H.terms.findLast(({ exponents }) => exponents[k] > 0 && exponents[k] === totalDegree(exponents));
    return shape.kind !== "positive-series" && first !== undefined && first.coefficient > 0n;
  });
  return shape.kind === "univariate"
    ? [flipped(flips), flipped(flips.map((flip, k) => H.degree(k) > 0 && !flip))]
    : [flipped(flips)];
}

/** The slices that seem to carry the direction; then, in case floating point cannot tell, other sets of near ones. */
function* activeSets({ logs, gaps, weights }: Guess): Generator<number[]> {
  const near = [...gaps.keys()].filter((j) => gaps[j] < NEAR).sort((a, b) => weights[b] - weights[a]);
  const heavy = near.filter((j) => weights[j] > NEAR).slice(0, logs.length);
  yield heavy;
  let tries = 0;
  for (let size = Math.min(near.length, logs.length); size > 0; size--) {
    for (const subset of subsets(near.length, size)) {
      const chosen = subset.map((i) => near[i]);
      if (++tries > MOST_TRIES) return;
      if (`${chosen}` !== `${heavy}`) yield chosen;
    }
  }
}

/** A simple solution of the critical equations of the flat, so that the gradients are independent there. */
function certifyCriticalPoint(
  flat: readonly Polynomial[],
  weights: readonly number[],
  logs: readonly number[],
  { direction: r, ray = [] }: Problem,
  engine: Engine,
  budget: Budget,
): Point | undefined {
  const d = r.length;
  const z = logs.map((log) => Ball.near(2 ** ((log / Math.LN2) % 1), 0, Math.trunc(log / Math.LN2)));
  const certify = (system: readonly Polynomial[], guess: readonly Ball[]): Point | undefined =>
    rationalSolution(system, guess, budget) ?? certifySolution(system, guess, engine, budget);
  if (flat.length === d) return certify(flat, z);
  if (flat.length === 1 && ray.length === 0) return certify([flat[0], ...balances(flat[0], r)], z);
  // Lagrange: r + Σ μ_j z·∇H_j = 0, with μ_j = λ_j/κ_j.
  // The entries of a ray are further unknowns, each tied by its minimal polynomial.
  const first = d + flat.length;
  const arity = first + ray.length;
  const times = (H: Polynomial, multiplier: number): Polynomial =>
    H.mapExponents(arity, (a) => [...a, ...flat.map((_, j) => Number(j === multiplier)), ...ray.map(() => 0)]);
  const entry = (k: number): Polynomial =>
    k in ray ? Polynomial.variable(arity, first + k) : Polynomial.constant(arity, BigInt(r[k]));
  const gradient = r.map((_, k) => flat.reduce((total, H, j) => total.add(times(H.logDerivative(k), j)), entry(k)));
  const field = ballField(64, budget);
  const entries = ray.map((value) => value.ball(64, budget).realPart().centre());
  const size = ray.length > 0 ? sum(field, entries).toComplex()[0] : totalDegree(r);
  const multipliers = flat.map((H, j) =>
    field.div(Ball.near(-(weights[j] + 1e-9) * size), euler(H).evaluate(field, z)).centre(),
  );
  const ties = ray.map((value, k) => fromUnivariate(value.minimalPolynomial(budget), arity, first + k));
  const system = [...flat.map((H) => times(H, -1)), ...gradient, ...ties];
  const solution = certify(system, [...z, ...multipliers, ...entries]);
  const isOnRay = ray.every((value, k) => solution?.coordinates[first + k].equals(value, budget));
  return isOnRay ? solution?.select([...r.keys()]) : undefined;
}
