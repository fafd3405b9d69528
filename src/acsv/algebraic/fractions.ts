/** Between a rational function with its denominator in factors, and a quotient of two expanded polynomials. */
import { Rational } from "../../arith/rational.ts";
import type { Budget } from "../../core/budget.ts";
import { factorPolynomial } from "../../poly/factor.ts";
import { Polynomial } from "../../poly/polynomial.ts";
import type { RationalFunction } from "../../poly/rational-function.ts";
import { lowestTerms } from "../reduction/lowest-terms.ts";

/** ±P, with a positive last term. That is the constant term, if there is one. */
export const withPositiveEnd = (P: Polynomial): Polynomial =>
  P.terms[P.terms.length - 1].coefficient < 0n ? P.neg() : P;

/** The quotient in lowest terms. `irreducible` is one more divisor, which needs no factoring. */
export function fractionOf(
  numerator: Polynomial,
  denominator: Polynomial,
  budget: Budget,
  irreducible?: Polynomial,
): RationalFunction {
  const rest = denominator.withoutMonomial();
  const found = rest.isConstant() ? [] : factorPolynomial(rest, budget);
  const factors = [...(irreducible ? [{ polynomial: irreducible.primitive(), multiplicity: 1 }] : []), ...found].map(
    ({ polynomial, multiplicity }) => ({ polynomial: withPositiveEnd(polynomial), multiplicity }),
  );
  const head = (P: Polynomial): bigint => P.terms[0].coefficient;
  const scalar = Rational.of(
    factors.reduce((product, { polynomial, multiplicity }) => product * head(polynomial) ** BigInt(multiplicity), 1n),
    head(denominator) * (irreducible ? head(irreducible) : 1n),
  );
  return lowestTerms({ scalar, numerator, shift: denominator.lowestExponents(), factors }, budget);
}

/** The numerator and the denominator, expanded. */
export function expandFraction(fraction: RationalFunction, budget: Budget): [Polynomial, Polynomial] {
  const { scalar, numerator, shift, factors } = fraction;
  const denominator = factors.reduce(
    (product, { polynomial, multiplicity }) => product.mul(polynomial.pow(multiplicity, budget), budget),
    Polynomial.monomial(shift, scalar.den),
  );
  return [numerator.scale(scalar.num), denominator];
}
