/** A coset of the rotations that fix a lattice of monomials is known by the values of the monomials of a basis. */
import type { Algebraic } from "../../algebraic/algebraic.ts";
import { Point } from "../../algebraic/point.ts";
import { Ball } from "../../arith/ball.ts";
import { solveCongruences } from "../../arith/congruences.ts";
import { firstConvergentIn } from "../../arith/continued-fraction.ts";
import type { Matrix } from "../../arith/matrix.ts";
import type { Rational } from "../../arith/rational.ts";
import { smithForm } from "../../arith/smith-form.ts";
import type { Budget } from "../../core/budget.ts";
import { anglesOf, someRoot } from "./polar.ts";
import type { Coset } from "./verdict.ts";

const powerProduct = (numbers: readonly Algebraic[], exponents: readonly (number | bigint)[]): Algebraic =>
  numbers.map((number, j) => number.pow(Number(exponents[j]))).reduce((a, b) => a.mul(b));

export const monomialsAt = (point: Point, basis: Matrix<number>): Algebraic[] =>
  basis.map((exponents) => powerProduct(point.coordinates, exponents));

/** A fraction within the tolerance of x, if its denominator is so small that this is unlikely to be chance. */
export function simpleFraction(x: number, tolerance: number, budget: Budget): Rational | undefined {
  const bound = BigInt(Math.round(0.01 / Math.sqrt(tolerance)));
  return firstConvergentIn(Ball.near(x).widen(Ball.near(tolerance), true), bound, budget);
}

/**
 * The argument of each number in turns, if all of these are rational with denominators below 10^5.
 * Floating point dismisses the others first, since to prove an argument irrational may take a large number field.
 */
export function rationalPhases(numbers: readonly Algebraic[], budget: Budget): Rational[] | undefined {
  const angles = anglesOf(numbers.map((number) => number.ball(56, budget)));
  if (!angles.every((angle) => simpleFraction(angle / (2 * Math.PI), 1e-14, budget))) return undefined;
  const phases: Rational[] = [];
  for (const number of numbers) {
    const phase = number.asTurns(budget);
    if (!phase) return undefined;
    phases.push(phase);
  }
  return phases;
}

/** A rotation of the witness that turns the monomials of the basis by the given phases. */
export function rotatedCoset(witness: Point, basis: Matrix<number>, phases: readonly Rational[]): Coset {
  const turns = solveCongruences(basis, phases, witness.coordinates.length)?.particular;
  if (!turns) throw new RangeError("the rows of a lattice basis are dependent");
  return { point: turns.every((turn) => turn.isZero()) ? witness : witness.rotate(turns), turns };
}

/** The coset of a point on the torus of the witness. */
export function cosetOf(point: Point, witness: Point, basis: Matrix<number>, budget: Budget): Coset {
  const own = monomialsAt(witness, basis);
  const ratios = monomialsAt(point, basis).map((value, j) => value.div(own[j]));
  const phases = rationalPhases(ratios, budget);
  return phases ? rotatedCoset(witness, basis, phases) : { point };
}

/** The coset on which the monomials of the basis take the given values, whose moduli are as at the witness. */
export function cosetWith(values: readonly Algebraic[], witness: Point, basis: Matrix<number>, budget: Budget): Coset {
  const own = monomialsAt(witness, basis);
  const ratios = values.map((value, j) => value.div(own[j]));
  const phases = rationalPhases(ratios, budget);
  if (phases) return rotatedCoset(witness, basis, phases);
  if (values.every((value, j) => value.equals(own[j].conjugate(), budget))) return { point: witness.conjugate() };
  const exact = basis.map((row) => row.map(BigInt));
  const { diagonal, left, right } = smithForm(exact, witness.coordinates.length);
  const roots = diagonal.map((order, i) => someRoot(powerProduct(ratios, left[i]), Number(order), budget));
  return { point: Point.of(witness.coordinates.map((w, k) => w.mul(powerProduct(roots, right[k])))) };
}
