/**
 * A polynomial H with H(0) > 0 on the torus through a point, written in the monomials m_j = z^(basis_j) of a basis of
 * its lattice of exponents. A point of the torus of the m_j stands for a coset of the rotations that fix H.
 *
 * Scaling every z_k by t multiplies m_j by s^(grading_j), where s = t^step. So on the ray through a point u, H is a
 * polynomial in s, and the open polydisc holds a zero exactly if some such polynomial has a root with |s| < 1.
 */
import type { Point } from "../../algebraic/point.ts";
import { Ball } from "../../arith/ball.ts";
import { ballField } from "../../arith/ball-field.ts";
import { modulusOf } from "../../arith/ball-functions.ts";
import { latticeBasis, latticeCoordinates } from "../../arith/congruences.ts";
import { monomialValue } from "../../arith/field.ts";
import { smallGcd } from "../../arith/integer.ts";
import { type Matrix, transpose } from "../../arith/matrix.ts";
import type { Budget } from "../../core/budget.ts";
import { type Exponents, Polynomial, totalDegree } from "../../poly/polynomial.ts";

export const PRECISION = 64;
const WEIGHT_ACCURACY = 52;

export function dot(a: readonly number[], b: readonly number[]): number {
  let total = 0;
  for (let j = 0; j < a.length; j++) total += a[j] * b[j];
  return total;
}

export class Torus {
  readonly polynomial: Polynomial;
  readonly witness: Point;
  readonly basis: Matrix<number>;
  readonly rank: number;
  /** H in the m_j, with exponents of both signs. Lists that have an entry for each term follow its order. */
  readonly laurent: Polynomial;
  readonly exponents: readonly Exponents[];
  readonly step: number;
  readonly grading: readonly number[];
  /** The degree of each term in s, and the largest. Only the constant term has degree 0. */
  readonly degrees: readonly number[];
  readonly degree: number;
  /** The terms at the moduli. */
  readonly terms: readonly Ball[];
  /** The terms at the moduli over 2^scale, at most about 1 in size, each within 2^−50 of that. */
  readonly weights: readonly number[];
  readonly scale: number;

  constructor(polynomial: Polynomial, witness: Point, budget: Budget) {
    const { terms, arity } = polynomial;
    budget.spend(terms.length * arity * (10 + arity));
    const support = terms.map((term) => term.exponents);
    const basis = latticeBasis(support, arity);
    const columns = transpose(support.map((exponents) => latticeCoordinates(basis, exponents) ?? []));
    shorten(columns, basis, budget);
    const shortened = transpose(columns).map((exponents, a) => ({ exponents, coefficient: terms[a].coefficient }));
    this.polynomial = polynomial;
    this.witness = witness;
    this.basis = basis;
    this.rank = basis.length;
    this.laurent = Polynomial.fromTerms(this.rank, shortened);
    this.exponents = this.laurent.terms.map((term) => term.exponents);
    this.step = basis.map(totalDegree).reduce(smallGcd, 0);
    this.grading = basis.map((row) => totalDegree(row) / this.step);
    this.degrees = this.exponents.map((exponents) => dot(exponents, this.grading));
    this.degree = polynomial.degree() / this.step;
    this.terms = this.accurateTerms(PRECISION, budget);
    this.scale = Math.ceil(this.terms.reduce((top, term) => Math.max(top, term.log2()), -Infinity));
    this.weights = this.terms.map((term) => term.timesTwoTo(-this.scale).toComplex()[0]);
  }

  /** The m_j at a point. */
  monomials(point: Point, precision: number, budget: Budget): Ball[] {
    const field = ballField(precision, budget);
    const z = point.balls(precision, budget);
    return this.basis.map((exponents) => monomialValue(field, z, exponents));
  }

  /** The |m_j| on the torus. */
  radii(precision: number, budget: Budget): Ball[] {
    return this.monomials(this.witness, precision, budget).map((m) => modulusOf(m, precision));
  }

  termsAt(monomials: readonly Ball[], precision: number, budget: Budget): Ball[] {
    const field = ballField(precision, budget);
    const values = this.laurent.monomialValues(field, monomials);
    return this.laurent.terms.map(({ coefficient }, a) => field.mul(values[a], Ball.integer(coefficient)));
  }

  private accurateTerms(precision: number, budget: Budget): Ball[] {
    const terms = this.termsAt(this.radii(precision, budget), precision, budget);
    return terms.every((term) => term.accuracy() > WEIGHT_ACCURACY) ? terms : this.accurateTerms(2 * precision, budget);
  }
}

/** Changes the basis, in place, until no column of coordinates gets a smaller variance by subtracting another. */
function shorten(columns: number[][], basis: number[][], budget: Budget): void {
  const covariance = (a: readonly number[], b: readonly number[]): number =>
    a.length * dot(a, b) - totalDegree(a) * totalDegree(b);
  for (let changed = true; changed; ) {
    changed = false;
    budget.spend(columns.length ** 2 * columns[0].length);
    for (const k of columns.keys()) {
      const variance = covariance(columns[k], columns[k]);
      for (const j of columns.keys()) {
        const ratio = covariance(columns[j], columns[k]) / variance;
        if (j === k || !(Math.abs(ratio) > 0.6)) continue;
        const times = Math.round(ratio);
        columns[j] = columns[j].map((entry, a) => entry - times * columns[k][a]);
        basis[k] = basis[k].map((entry, i) => entry + times * basis[j][i]);
        changed = true;
      }
    }
  }
}
