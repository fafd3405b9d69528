/**
 * The local limit theorem for a rational generating function (Bender and Richmond 1983; Pemantle, Wilson and Melczer
 * 2024, section 9.6). Near a smooth pole t = ρ(z) of order M, the coefficient of t^n is A(z)·n^(M−1)·ρ(z)^(−n) to first
 * order, so the mean and the covariance are the derivatives of −log ρ in log z. Each pole on the torus adds the same
 * Gaussian times a character of the exponents, and the characters sum to a weight on each residue class.
 */
import type { Algebraic } from "../../algebraic/algebraic.ts";
import { describePoint } from "../../algebraic/describe.ts";
import type { Point } from "../../algebraic/point.ts";
import { type Matrix, submatrix } from "../../arith/matrix.ts";
import type { Budget } from "../../core/budget.ts";
import type { Exponents } from "../../poly/polynomial.ts";
import { type Assumption, Refusal } from "../expansion.ts";
import type { Problem, Settings } from "../problem.ts";
import { supportOf } from "../reduction/support.ts";
import { classWeigher, type SizeClass, sizeClasses } from "./classes.ts";
import { commonMoments, determinantOf, inverseOf, type Moments } from "./moments.ts";
import { assumptionsOnSigns } from "./non-negativity.ts";
import { findMinimalTorus, listPoles, type Pole } from "./poles.ts";
import { findRelations, fixedLattice, type Relation } from "./support.ts";

export interface LimitLaw extends Moments {
  readonly point: Point;
  readonly base: Algebraic;
  readonly power: number;
  /** The size, and then the parameters of which the density is a function. */
  readonly moving: readonly number[];
  /** Of the covariance of those parameters. It is positive. */
  readonly determinant: Algebraic;
  readonly inverseCovariance: Matrix<Algebraic>;
  readonly relations: readonly Relation[];
  /** The periods, in the moving coordinates: a triangular basis, whose first entry is the period of the size. */
  readonly lattice: readonly Exponents[];
  /** Those that occur at the leading order; at least one. */
  readonly sizes: readonly SizeClass[];
  readonly assumptions: readonly Assumption[];
}

export function findLimitLaw(problem: Problem, size: number, settings: Settings, budget: Budget): LimitLaw {
  const { fraction } = problem;
  const torus = findMinimalTorus(problem, size, settings, budget);
  const { witness } = torus;
  budget.enter("computing the limit law");
  const assumptions = assumptionsOnSigns(problem, size, settings, budget);
  const refuse = (reason: string, finding: string): Refusal =>
    new Refusal(reason, `At the dominant pole ${describePoint(witness, budget)}, ${finding}.`, { points: [witness] });

  const support = torus.cosets.flatMap(({ factor }) => supportOf(fraction.factors[factor].polynomial));
  const { moving, relations } = findRelations(fraction, support, size);
  const poles = listPoles(problem, torus, moving, budget);
  const main = poles.find(({ turns }) => turns.every((turn) => turn.isZero())) as Pole;
  const moments = commonMoments(problem, torus, main.factor, size, budget);
  const free = moving.slice(1);
  const covariance = submatrix(moments.covariance, free, free);
  const determinant = determinantOf(covariance);
  if (determinant.isZero(budget)) {
    throw refuse("degenerate-hessian", "the covariance is singular although no linear relation explains it");
  }
  if (witness.evaluate(fraction.numerator).isZero(budget)) {
    throw refuse("vanishing-amplitude", "the numerator vanishes, so the law need not be Gaussian");
  }
  const orderOf = ({ factor }: Pole): number => fraction.factors[factor].multiplicity;
  if (poles.some((pole) => orderOf(pole) > orderOf(main))) {
    throw refuse(
      "not-a-distribution",
      "the order is lower than at another pole of the same moduli, so signs alternate",
    );
  }
  const leading = poles.filter((pole) => orderOf(pole) === orderOf(main));
  const rotations = leading.map(({ turns }) => moving.map((k) => turns[k]));
  const lattice = fixedLattice(rotations, budget);
  const sizes = sizeClasses(lattice, classWeigher(fraction, witness, leading, moving, budget), budget);
  if (!sizes) throw refuse("not-a-distribution", "the coefficients in some residue class are negative");
  const base = witness.coordinates[size].pow(-1);
  const growth = { point: witness, base, power: orderOf(main) - 1 };
  const spread = { determinant, inverseCovariance: inverseOf(covariance) };
  return { ...growth, ...moments, ...spread, moving, relations, lattice, sizes, assumptions };
}
