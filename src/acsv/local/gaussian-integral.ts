/**
 * The integrals J_S of gaussian-moments.ts in closed form. With R the variables outside S,
 * J_S = (2π)^(−|R|/2) det(Q_RR)^(−1/2) · P(X > 0), for a centred normal vector X whose covariance is the Schur
 * complement of Q_RR. That probability is a sum of arcsines for up to three variables (Sheppard 1899).
 * For a complex Q it is continued analytically, with principal roots.
 */
import { Algebraic } from "../../algebraic/algebraic.ts";
import { Ball } from "../../arith/ball.ts";
import { ballField } from "../../arith/ball-field.ts";
import { rationalField } from "../../arith/field.ts";
import { determinant, type Matrix, multiplyMatrices, submatrix, transpose } from "../../arith/matrix.ts";
import { Rational } from "../../arith/rational.ts";
import type { Budget } from "../../core/budget.ts";
import { Random } from "../../core/random.ts";
import type { ConstantPart } from "../expansion.ts";
import { hasPole, type PoleSet } from "./gaussian-moments.ts";
import { realSign } from "./normal-cone.ts";

export const MOST_POLES = 3;

const number = (numerator: bigint | number, denominator: bigint | number = 1): Algebraic =>
  Algebraic.rational(Rational.of(numerator, denominator));

/**
 * Re Q is positive semidefinite, `minor` = det Q_RR is not zero, and neither is the minor of any smaller S.
 * Undefined if a correlation does not lie in (−1, 1), which needs a complex Q.
 */
export function gaussianIntegral(
  Q: Matrix<Algebraic>,
  minor: Algebraic,
  set: PoleSet,
  budget: Budget,
): ConstantPart[] | undefined {
  const regular = Q.map((_, v) => v).filter((v) => !hasPole(set, v));
  const poles = Q.map((_, v) => v).filter((v) => hasPole(set, v));
  const square = number(1, 1n << BigInt(regular.length)).div(minor);
  const block = submatrix(Q, regular, regular);
  const root =
    regular.length <= 1 || isPlainlyDefinite(block, minor, budget)
      ? square.sqrt()
      : square.sqrtNear((precision, inner) => normalisation(block, precision, inner));
  const piPower = Rational.of(-regular.length, 2);
  if (poles.length === 0) return [{ coefficient: root, piPower }];
  const covariance = poles.length > 1 ? schurComplement(Q, regular, budget) : Q;
  if (!covariance) return undefined;
  return orthantProbability(submatrix(covariance, poles, poles), budget)?.map((part) => ({
    ...part,
    coefficient: part.coefficient.mul(root),
    piPower: part.piPower.add(piPower),
  }));
}

/** True only if Q is positive definite: it is rational, and its leading minors are positive (Sylvester). */
function isPlainlyDefinite(Q: Matrix<Algebraic>, lastMinor: Algebraic, budget: Budget): boolean {
  if (lastMinor.smallRational()?.sign() !== 1) return false;
  const entries = Q.map((row) => row.map((entry) => entry.smallRational()));
  if (!entries.every((row) => row.every((entry) => entry !== undefined))) return false;
  return entries.every((_, k) => {
    const corner = entries.slice(0, k).map((row) => row.slice(0, k));
    return determinant(rationalField(budget), corner).sign() === 1;
  });
}

/** In place of the other rows and columns; undefined if no order of elimination avoids a zero on the diagonal. */
function schurComplement(
  Q: Matrix<Algebraic>,
  variables: readonly number[],
  budget: Budget,
): Matrix<Algebraic> | undefined {
  if (variables.length === 0) return Q;
  const v = variables.find((k) => !Q[k][k].isZero(budget));
  if (v === undefined) return undefined;
  const eliminated = Q.map((row) => row.map((entry, j) => entry.sub(row[v].mul(Q[v][j]).div(Q[v][v]))));
  return schurComplement(
    eliminated,
    variables.filter((k) => k !== v),
    budget,
  );
}

/**
 * det(2Q)^(−1/2), continued from the positive definite matrices. The pivots of a symmetric elimination stay in the
 * right half plane, so their principal roots multiply to it. A real shear avoids a zero pivot and changes nothing.
 */
function normalisation(exact: Matrix<Algebraic>, precision: number, budget: Budget): Ball {
  const field = ballField(precision, budget);
  const random = new Random();
  let Q = exact.map((row) => row.map((entry) => entry.enclose(precision, budget)));
  for (let attempt = 0; attempt < 4; attempt++) {
    const rows = Q.map((row) => [...row]);
    let root = Ball.ONE;
    rows.forEach((pivotRow, k) => {
      root = field.mul(root, pivotRoot(pivotRow[k].timesTwoTo(1), precision));
      for (const row of rows.slice(k + 1)) {
        const weights = [Ball.ONE, field.div(row[k], pivotRow[k]).neg()];
        for (let j = k + 1; j < row.length; j++) row[j] = field.dot(weights, [row[j], pivotRow[j]]);
      }
    });
    if (root.excludesZero()) return root.inv(precision);
    const shear = Q.map((_, i) => Q.map((_, j) => Ball.integer(j > i ? random.integer(1, 9) : Number(i === j))));
    Q = multiplyMatrices(field, multiplyMatrices(field, shear, Q), transpose(shear));
  }
  return Ball.UNBOUNDED;
}

/** The principal root. A pivot on the negative axis, which only a point that is not minimal has, takes the upper side. */
function pivotRoot(pivot: Ball, precision: number): Ball {
  const isOnCut = pivot.realPart().sign() === -1 && !pivot.imaginaryPart().excludesZero();
  return isOnCut ? pivot.neg().sqrt(precision).mul(Ball.I, precision) : pivot.sqrt(precision);
}

/** 2^(−s) + 2^(1−s)/π · Σ_{i<j} arcsin ρ_ij, for s ≤ 3. */
function orthantProbability(covariance: Matrix<Algebraic>, budget: Budget): ConstantPart[] | undefined {
  const share = Rational.of(1, 2 ** covariance.length);
  const arcsines: ConstantPart[] = [];
  let rational = share;
  for (const [i, row] of covariance.entries()) {
    for (let j = 0; j < i; j++) {
      if (row[j].isZero(budget)) continue;
      const square = row[j].mul(row[j]).div(row[i].mul(covariance[j][j]));
      if (!square.isReal(budget) || square.sign(budget) < 0 || number(1).sub(square).sign(budget) <= 0)
        return undefined;
      const sign = realSign(row[j].div(row[i].sqrt().mul(covariance[j][j].sqrt())), budget);
      const weight = share.mul(Rational.of(sign === 1 ? 2 : -2));
      const turns = number(1).sub(square).sqrt().add(square.neg().sqrt()).asTurns(budget);
      if (turns) rational = rational.add(weight.mul(turns).mul(Rational.of(2)));
      else arcsines.push({ coefficient: Algebraic.rational(weight), piPower: Rational.of(-1), arcsine: square.sqrt() });
    }
  }
  return [{ coefficient: Algebraic.rational(rational), piPower: Rational.ZERO }, ...arcsines];
}
