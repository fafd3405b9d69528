/**
 * Factors that are 1 − P with P ≥ 0, after a rotation and up to a unit. By the triangle inequality the sign of 1 − P
 * at the moduli decides, and where it is 0 the zeros on the torus are the points at which every term of P is positive.
 */
import type { Point } from "../../algebraic/point.ts";
import { ballField } from "../../arith/ball-field.ts";
import { modulusOf } from "../../arith/ball-functions.ts";
import { latticeBasis, phase } from "../../arith/congruences.ts";
import type { Sign } from "../../arith/integer.ts";
import { Rational } from "../../arith/rational.ts";
import type { Budget } from "../../core/budget.ts";
import type { Polynomial } from "../../poly/polynomial.ts";
import { monomialsAt, rationalPhases, rotatedCoset } from "./cosets.ts";
import type { FactorShape } from "./shape.ts";
import { PRECISION } from "./torus.ts";
import { type Coset, INSIDE, type Verdict } from "./verdict.ts";

type PositiveShape = Extract<FactorShape, { kind: "positive" | "positive-series" }>;

const ARGUMENTS = {
  positive: "The factor is 1 − P with P ≥ 0, up to a constant and a rotation of the variables",
  "positive-series": "The factor is the numerator of 1 − P for a series P ≥ 0, as the formula shows",
};

/**
 * The polynomials that are all positive exactly at the moduli of the polydiscs without a zero. The factor's is last.
 */
const conditionsOf = (shape: PositiveShape): Polynomial[] =>
  shape.kind === "positive" ? [shape.majorant] : [...shape.guards, shape.polynomial];

/** The signs of polynomials at the moduli of a point, from one try with balls. */
export function roughSigns(
  polynomials: readonly Polynomial[],
  point: Point,
  budget: Budget,
  precision = PRECISION,
): (Sign | "unknown")[] {
  const field = ballField(precision, budget);
  const moduli = point.balls(precision, budget).map((z) => modulusOf(z, precision));
  return polynomials.map((polynomial) => polynomial.evaluate(field, moduli).sign());
}

/** True only if the open polydisc holds a zero. It does no exact work. */
export function refutePositive(shape: PositiveShape, witness: Point, budget: Budget): boolean {
  const conditions = conditionsOf(shape);
  const signs = roughSigns(conditions, witness, budget);
  if (signs.includes(-1)) return true;
  return signs.includes("unknown") && roughSigns(conditions, witness, budget, 4 * PRECISION).includes(-1);
}

export function examinePositive(
  shape: PositiveShape,
  witness: Point,
  knownZeros: readonly Point[],
  budget: Budget,
): Verdict {
  const H = shape.polynomial;
  const conditions = conditionsOf(shape);
  const turns = shape.kind === "positive" ? shape.turns : H.terms[0].exponents.map(() => Rational.ZERO);
  const isUnturned = turns.every((turn) => turn.isZero());
  const isPositive = (point: Point): boolean =>
    isUnturned && point.balls(PRECISION, budget).every((z) => z.real && z.sign() === 1);
  const reason = `${ARGUMENTS[shape.kind]}, and P = 1 at the moduli. It vanishes only where all terms of P are positive.`;
  const touches = (coset: Coset): Verdict => ({ kind: "touches", reason, zeros: { kind: "cosets", cosets: [coset] } });
  if (conditions.length === 1 && knownZeros.includes(witness) && isPositive(witness)) {
    return touches({ point: witness, turns });
  }
  const signs = roughSigns(conditions, witness, budget);
  const clear: Verdict = { kind: "clear", reason: `${ARGUMENTS[shape.kind]}, and P < 1 at the moduli.` };
  if (signs.includes(-1)) return INSIDE;
  const diverges = (guard: Polynomial, i: number): boolean =>
    signs[i] !== 1 && witness.moduli().evaluate(guard).sign(budget) <= 0;
  if (conditions.slice(0, -1).some(diverges)) return INSIDE;
  if (signs.at(-1) === 1) return clear;

  const exponents = H.terms.map((term) => term.exponents);
  budget.spend(exponents.length * H.arity * 2);
  const basis = latticeBasis(exponents, H.arity);
  const wanted = basis.map((row) => phase(row, turns));
  // The monomials of the factor are real at its zeros, so those of the basis are wanted at whole or half turns.
  const isAligned = (point: Point): boolean =>
    isPositive(point) ||
    monomialsAt(point, basis).every((m, j) => m.isReal(budget) && m.sign(budget) === (wanted[j].isInteger() ? 1 : -1));

  // At an aligned point the factor equals its majorant at the moduli, and no field of moduli is needed.
  let sign: Sign;
  if (knownZeros.length > 0) sign = isAligned(knownZeros[0]) ? 0 : -1;
  else if (isAligned(witness)) sign = witness.evaluate(H).sign(budget);
  else if (witness.evaluate(H).isZero(budget)) sign = -1;
  else
    sign = witness
      .moduli()
      .evaluate(conditions[conditions.length - 1])
      .sign(budget);
  if (sign !== 0) return sign > 0 ? clear : INSIDE;

  if (isPositive(witness)) return touches({ point: witness, turns });
  const offsets = rationalPhases(monomialsAt(witness, basis), budget)?.map((actual, j) => wanted[j].sub(actual));
  return touches(
    offsets ? rotatedCoset(witness, basis, offsets) : { point: knownZeros[0] ?? witness.moduli().rotate(turns) },
  );
}
