/** The share of each residue class of the exponents: the sum over the dominant poles of an amplitude times a character. */
import { Algebraic } from "../../algebraic/algebraic.ts";
import type { Point } from "../../algebraic/point.ts";
import { inLattice, latticeBasis, phase } from "../../arith/congruences.ts";
import { type Field, monomialValue, power, product } from "../../arith/field.ts";
import { factorial } from "../../arith/integer.ts";
import { Rational } from "../../arith/rational.ts";
import type { Budget } from "../../core/budget.ts";
import type { Exponents, Polynomial } from "../../poly/polynomial.ts";
import type { RationalFunction } from "../../poly/rational-function.ts";
import type { Vector } from "../local/normal-cone.ts";
import { denominatorSupport } from "../reduction/support.ts";
import type { Pole } from "./poles.ts";
import { classesOf } from "./support.ts";

/** The sizes n with one residue, which number constant·base^n·n^power. */
export interface SizeClass {
  readonly residue: number;
  readonly constant: Algebraic;
  /** The residues of the free parameters that occur there, each with the factor of its density. */
  readonly classes: readonly { readonly residues: Exponents; readonly factor: Algebraic }[];
}

const ratio = (num: number, den: number): Algebraic => Algebraic.rational(Rational.of(num, den));
const total = (values: Vector): Algebraic => values.reduce((a, b) => a.add(b), ratio(0, 1));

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
export function classWeigher(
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
    return total(shares).mul(ratio(poles.length, orbits.length));
  };
}

/** Undefined if a weight is negative. The weights are real, because the poles come in conjugate pairs. */
export function sizeClasses(
  lattice: readonly Exponents[],
  weigh: (residues: Exponents) => Algebraic,
  budget: Budget,
): SizeClass[] | undefined {
  const all = classesOf(lattice).map((residues) => ({ residues, weight: weigh(residues) }));
  const occurring = all.filter(({ weight }) => !weight.isZero(budget) && weight.isReal(budget));
  if (occurring.some(({ weight }) => weight.sign(budget) < 0)) return undefined;
  const share = ratio(lattice[0][0], all.length);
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
