/**
 * The diagonal of a rational function in two variables, as an integral in one. For coprime a and b put t = x^a·y^b,
 * and complete it to coordinates by a second monomial u. Then Σ f_{na,nb}·t^n is the integral of F·du/u over a circle,
 * and so the sum of the residues inside it. Polynomials here have the variables (t, u).
 */
import { type Exponents, Polynomial } from "../../poly/polynomial.ts";
import type { Factor, RationalFunction } from "../../poly/rational-function.ts";

export const [T, U] = [0, 1];

/** An irreducible factor of the denominator. It may be t, u or a constant. */
export interface Pole extends Factor {
  /** The exponents of the term that was constant in x and y. It outweighs the others on the circle. */
  readonly dominant: Exponents;
}

export interface Integrand {
  readonly numerator: Polynomial;
  readonly poles: readonly Pole[];
}

/** How many of its roots u lie inside the circle, by Rouché's theorem. */
export const rootsInside = ({ dominant }: Pole): number => dominant[U];

/** The direction has coprime entries. With only one, y is absent. */
export function integrandOf(F: RationalFunction, [a, b = 0]: Exponents): Integrand {
  let alpha = b === 0 ? 1 : 0;
  while (b > 0 && (a * alpha - 1) % b !== 0) alpha++;
  const beta = b === 0 ? 0 : (1 - a * alpha) / b;
  const image = ([i, j = 0]: Exponents): Exponents => [alpha * i + beta * j, b * i - a * j];
  const numerator = F.numerator.mapExponents(2, image);
  const monomial = numerator.lowestExponents().map((e, k) => e - image(F.shift)[k] - Number(k === U));
  const poles = F.factors.map(({ polynomial, multiplicity }) => {
    const laurent = polynomial.mapExponents(2, image);
    const dominant = laurent.lowestExponents().map((e) => 0 - e);
    for (const k of dominant.keys()) monomial[k] += multiplicity * dominant[k];
    return { polynomial: laurent.withoutMonomial(), multiplicity, dominant };
  });
  const termPole = (polynomial: Polynomial, multiplicity: number): Pole => ({
    polynomial,
    multiplicity,
    dominant: polynomial.terms[0].exponents,
  });
  const axes = monomial.flatMap((e, k) => (e < 0 ? termPole(Polynomial.variable(2, k), -e) : []));
  return {
    numerator: numerator
      .withoutMonomial()
      .shift(monomial.map((e) => Math.max(0, e)))
      .scale(F.scalar.num),
    poles: [...poles, ...axes, termPole(Polynomial.constant(2, F.scalar.den), 1)],
  };
}
