/**
 * Parameters that can fall as the size grows, such as the position of a walk in 1/(1 − t(z + 1/z)). F then has no power
 * series, but F(t·z^m, z) has one, in which each parameter k has become k + m·n. The shear is the vector m.
 */
import { Algebraic } from "../../algebraic/algebraic.ts";
import { latticeBasis } from "../../arith/congruences.ts";
import { Rational } from "../../arith/rational.ts";
import { type Formula, substitute } from "../../poly/formula.ts";
import type { Exponents, Polynomial } from "../../poly/polynomial.ts";
import type { RationalFunction } from "../../poly/rational-function.ts";
import type { LimitLaw } from "./law.ts";
import { classOf, pairing } from "./support.ts";

/** The least shear that gives every factor a constant term. It is 0 if none is needed, and if none does that. */
export function findShear({ factors, shift }: RationalFunction, size: number): Exponents {
  const none = shift.map(() => 0);
  let shear = none;
  for (const { polynomial } of factors) {
    const lowest = lowestAtSizeZero(polynomial, size);
    if (!lowest) return none;
    for (const { exponents: a } of polynomial.terms) {
      if (a[size] > 0) shear = shear.map((m, k) => Math.max(m, Math.ceil((lowest[k] - a[k]) / a[size])));
    }
  }
  return shear;
}

/** The monomial that divides all the others among the terms without the size, if there is one. */
function lowestAtSizeZero({ terms }: Polynomial, size: number): Exponents | undefined {
  const support = terms.map(({ exponents }) => exponents).filter((a) => a[size] === 0);
  const last = support[support.length - 1];
  return support.every((a) => a.every((e, k) => e >= last[k])) ? last : undefined;
}

/** t·z^m. The shear is not 0. */
export function shearedSize(variables: readonly string[], size: number, shear: Exponents): Formula {
  const factors = variables.flatMap((name, k): Formula | [] => {
    const base: Formula = { kind: "variable", name };
    if (k === size || shear[k] === 1) return base;
    return shear[k] === 0 ? [] : { kind: "power", base, exponent: Rational.of(shear[k]) };
  });
  return { kind: "product", factors };
}

export const shearFormula = (F: Formula, variables: readonly string[], size: number, shear: Exponents): Formula =>
  substitute(F, variables[size], shearedSize(variables, size, shear));

/** The size and the free parameters of an object of F, from those of the sheared function. */
export const unshearIndex = (index: Exponents, moving: readonly number[], shear: Exponents): number[] =>
  index.map((e, i) => e - shear[moving[i]] * index[0]);

/** The law of F, from that of the sheared function. */
export function unshearLaw(law: LimitLaw, shear: Exponents): LimitLaw {
  const { moving } = law;
  const [size] = moving;
  const rows = law.lattice.map((row) => unshearIndex(row, moving, shear));
  const lattice = latticeBasis(rows, moving.length);
  const residuesOf = (index: Exponents): number[] =>
    classOf(lattice, unshearIndex(index, moving, shear).map(BigInt)).slice(1);
  return {
    ...law,
    lattice,
    mean: law.mean.map((mean, k) => (shear[k] === 0 ? mean : mean.sub(Algebraic.rational(Rational.of(shear[k]))))),
    relations: law.relations.map(({ coefficients, values }) => ({
      coefficients: coefficients.with(size, coefficients[size] + pairing(coefficients, shear)),
      values,
    })),
    sizes: law.sizes.map(({ residue, constant, classes }) => ({
      residue,
      constant,
      classes: classes.map(({ residues, factor }) => ({ residues: residuesOf([residue, ...residues]), factor })),
    })),
  };
}
