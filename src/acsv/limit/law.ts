/**
 * The local limit theorem for a rational generating function (Bender and Richmond 1983; Pemantle, Wilson and Melczer
 * 2024, section 9.6). Near a smooth pole t = ρ(z) of order M, the coefficient of t^n is A(z)·n^(M−1)·ρ(z)^(−n) to first
 * order, so the mean and the covariance are the derivatives of −log ρ in log z. Each pole on the torus adds the same
 * Gaussian times a character of the exponents, and the characters sum to a weight on each residue class.
 */
import { Algebraic } from "../../algebraic/algebraic.ts";
import { describePoint } from "../../algebraic/describe.ts";
import { Point } from "../../algebraic/point.ts";
import { inLattice, latticeBasis, phase } from "../../arith/congruences.ts";
import { type Field, monomialValue, power, product } from "../../arith/field.ts";
import { factorial } from "../../arith/integer.ts";
import { determinant, type Matrix, submatrix } from "../../arith/matrix.ts";
import { Rational } from "../../arith/rational.ts";
import type { Budget } from "../../core/budget.ts";
import type { Exponents, Polynomial } from "../../poly/polynomial.ts";
import type { RationalFunction } from "../../poly/rational-function.ts";
import { type Assumption, Refusal } from "../expansion.ts";
import type { Vector } from "../local/normal-cone.ts";
import type { Problem, Settings } from "../problem.ts";
import { denominatorSupport, supportOf } from "../reduction/support.ts";
import { assumptionsOnSigns } from "./non-negativity.ts";
import { findMinimalTorus, listPoles, type MinimalTorus, type Pole } from "./poles.ts";
import { classesOf, findRelations, fixedLattice, type Relation } from "./support.ts";

export interface Moments {
  /** Per unit of size, with an entry for every variable. The size itself has mean 1 and variance 0. */
  readonly mean: Vector;
  readonly covariance: Matrix<Algebraic>;
}

/** The sizes n with one residue, which number constant·base^n·n^power. */
export interface SizeClass {
  readonly residue: number;
  readonly constant: Algebraic;
  /** The residues of the free parameters that occur there, each with the factor of its density. */
  readonly classes: readonly { readonly residues: Exponents; readonly factor: Algebraic }[];
}

export interface LimitLaw extends Moments {
  readonly point: Point;
  readonly base: Algebraic;
  readonly power: number;
  /** The size, and then the parameters of which the density is a function. */
  readonly moving: readonly number[];
  /** Of the covariance of those parameters. It is positive. */
  readonly determinant: Algebraic;
  readonly relations: readonly Relation[];
  /** The periods, in the moving coordinates: a triangular basis, whose first entry is the period of the size. */
  readonly lattice: readonly Exponents[];
  /** Those that occur at the leading order; at least one. */
  readonly sizes: readonly SizeClass[];
  readonly assumptions: readonly Assumption[];
}

const count = (value: Rational | number): Algebraic =>
  Algebraic.rational(value instanceof Rational ? value : Rational.of(value));
const total = (values: Vector): Algebraic => values.reduce((a, b) => a.add(b), count(0));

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
  const entries = Point.of(submatrix(moments.covariance, free, free).flat());
  const spread = entries.derive((field, flat) => determinant(field, asRows(flat, free.length)));
  if (spread.isZero(budget)) {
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
  return { ...growth, ...moments, moving, determinant: spread, relations, lattice, sizes, assumptions };
}

export const asRows = <T>(flat: readonly T[], width: number): T[][] =>
  Array.from({ length: width }, (_, i) => flat.slice(i * width, (i + 1) * width));

/** Implicit differentiation of H = 0, in the logarithms of the variables. */
function momentsAt(H: Polynomial, point: Point, size: number): Moments {
  const d = H.arity;
  const numbers = point.deriveAll(d + d * d, (field, w) => {
    const slope = H.logDerivative(size).evaluate(field, w);
    const mean = w.map((_, k) => (k === size ? field.one : field.div(H.logDerivative(k).evaluate(field, w), slope)));
    const values = H.monomialValues(field, w);
    const weights = H.terms.map(({ coefficient }, t) => field.mul(field.integer(coefficient), values[t]));
    const offsets = mean.map((mu, k) =>
      H.terms.map(({ exponents: a }) => field.sub(field.integer(a[k]), field.mul(mu, field.integer(a[size])))),
    );
    const weighted = offsets.map((row) => row.map((offset, t) => field.mul(offset, weights[t])));
    return [...mean, ...weighted.flatMap((left) => offsets.map((right) => field.div(field.dot(left, right), slope)))];
  });
  return { mean: numbers.slice(0, d), covariance: asRows(numbers.slice(d), d) };
}

/** The moments at the positive pole, which every other pole on the torus must share. */
function commonMoments(problem: Problem, torus: MinimalTorus, main: number, size: number, budget: Budget): Moments {
  const refuse = (point: Point, finding: string): Refusal =>
    new Refusal("competing-poles", `The dominant pole ${describePoint(point, budget)} ${finding}.`, {
      points: [point],
    });
  const at = (factor: number, point: Point): Moments => {
    const H = problem.fraction.factors[factor].polynomial;
    if (!point.evaluate(H.logDerivative(size)).isZero(budget)) return momentsAt(H, point, size);
    throw refuse(
      point,
      `is a multiple root in ${problem.variables[size]} of one factor, so the law need not be Gaussian`,
    );
  };
  const listed = ({ mean, covariance }: Moments): Point => Point.of([...mean, ...covariance.flat()]);
  const moments = at(main, torus.witness);
  for (const { factor, turns } of torus.cosets.length > 1 ? torus.cosets : []) {
    const point = torus.witness.rotate(turns);
    if (listed(at(factor, point)).equals(listed(moments), budget)) continue;
    throw refuse(point, "has another mean or covariance than the positive one, so the law need not be one Gaussian");
  }
  return moments;
}

/** The A in A·n^(M−1)·t^(−n), which a pole of one factor gives with the numerator G. */
function amplitude<T>(
  field: Field<T>,
  F: RationalFunction,
  G: Polynomial,
  factor: number,
  size: number,
  w: readonly T[],
): T {
  const divisors = F.factors.map(({ polynomial: H, multiplicity }, j) =>
    power(field, (j === factor ? H.logDerivative(size).neg() : H).evaluate(field, w), multiplicity),
  );
  const scalar = F.scalar.div(Rational.of(factorial(F.factors[factor].multiplicity - 1)));
  const below = product(field, [...divisors, monomialValue(field, w, F.shift)]);
  return field.div(field.mul(field.rational(scalar), G.evaluate(field, w)), below);
}

/**
 * The sum over the poles of their amplitudes times their characters. Rotations that fix the whole denominator only
 * select terms of the numerator, so one pole stands for each orbit of them and no root of unity enters.
 */
function classWeigher(
  F: RationalFunction,
  witness: Point,
  poles: readonly Pole[],
  moving: readonly number[],
  budget: Budget,
): (residues: Exponents) => Algebraic {
  const onMoving = <T>(entries: readonly T[]): T[] => moving.map((k) => entries[k]);
  const lattice = latticeBasis(denominatorSupport(F).map(onMoving), moving.length);
  const orbitOf = ({ turns }: Pole): string => `${lattice.map((a) => phase(a, onMoving(turns)))}`;
  const orbits = [...new Map(poles.toReversed().map((pole) => [orbitOf(pole), pole])).values()];
  return (residues) => {
    budget.spend(20 * (F.numerator.terms.length + orbits.length) * moving.length);
    const offset = (a: Exponents): number[] => moving.map((k, i) => a[k] - F.shift[k] - residues[i]);
    const G = F.numerator.mapCoefficients((c, a) => (inLattice(lattice, offset(a)) ? c : 0n));
    const shares = (G.isZero() ? [] : orbits).map(({ factor, turns }) =>
      witness
        .rotate(turns)
        .derive((field, w) => amplitude(field, F, G, factor, moving[0], w))
        .rotate(phase(residues, onMoving(turns)).neg()),
    );
    return total(shares).mul(count(poles.length / orbits.length));
  };
}

/** Undefined if a weight is negative. The weights are real, because the poles come in conjugate pairs. */
function sizeClasses(
  lattice: readonly Exponents[],
  weigh: (residues: Exponents) => Algebraic,
  budget: Budget,
): SizeClass[] | undefined {
  const all = classesOf(lattice).map((residues) => ({ residues, weight: weigh(residues) }));
  const occurring = all.filter(({ weight }) => !weight.isZero(budget) && weight.isReal(budget));
  if (occurring.some(({ weight }) => weight.sign(budget) < 0)) return undefined;
  const share = count(Rational.of(lattice[0][0], all.length));
  return [...new Set(occurring.map(({ residues }) => residues[0]))].map((residue) => {
    budget.spend(occurring.length);
    const own = occurring.filter(({ residues }) => residues[0] === residue);
    const constant = total(own.map(({ weight }) => weight)).mul(share);
    const classes = own.map(({ residues, weight }) => ({
      residues: residues.slice(1),
      factor: own.length === 1 ? share.pow(-1) : weight.div(constant),
    }));
    return { residue, constant, classes };
  });
}
