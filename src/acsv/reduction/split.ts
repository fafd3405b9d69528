/** Splits F into fractions with fewer factors, where the numerator lies in the ideal of some of them. */
import { Rational } from "../../arith/rational.ts";
import type { Budget } from "../../core/budget.ts";
import type { Engine } from "../../ideal/engine.ts";
import { Ideal } from "../../ideal/ideal.ts";
import { normalForm } from "../../ideal/normal-form.ts";
import { withNewVariables } from "../../ideal/ring-maps.ts";
import { Polynomial } from "../../poly/polynomial.ts";
import type { RationalFunction } from "../../poly/rational-function.ts";
import { lowestTerms } from "./lowest-terms.ts";

/** Fractions that sum to F, each without one power of one of the `chosen` factors; undefined if there are none. */
export function splitFraction(
  F: RationalFunction,
  chosen: readonly number[],
  engine: Engine,
  budget: Budget,
): RationalFunction[] | undefined {
  const G = F.numerator;
  const H = chosen.map((j) => F.factors[j].polynomial);
  if (H.length < 2 || !Ideal.of(G.arity, H, engine, budget).contains(G, budget)) return undefined;
  const A = idealCofactors(G, H, engine, budget);
  const multiple = A.map((a, j) => a.mul(H[j], budget)).reduce((a, b) => a.add(b));
  const ratio = Rational.of(G.terms[0].coefficient, multiple.terms[0].coefficient);
  if (!multiple.scale(ratio.num).equals(G.scale(ratio.den)))
    throw new Error("The cofactors do not give the numerator.");
  return chosen.map((j, i) => {
    const factors = F.factors.with(j, { ...F.factors[j], multiplicity: F.factors[j].multiplicity - 1 });
    return lowestTerms({ scalar: F.scalar.mul(ratio), numerator: A[i], shift: F.shift, factors }, budget);
  });
}

/**
 * A_j with Σ A_j·H_j a multiple of G. New variables e, t_1..t_s whose products vanish act as the basis of a module;
 * modulo the e·H_j − t_j, with e eliminated first, e·G reduces to Σ A_j·t_j.
 */
function idealCofactors(G: Polynomial, H: readonly Polynomial[], engine: Engine, budget: Budget): Polynomial[] {
  const count = H.length + 1;
  const [e, ...t] = Array.from({ length: count }, (_, j) => Polynomial.variable(count + G.arity, j));
  const lifted = (p: Polynomial): Polynomial => withNewVariables(p, count).mul(e, budget);
  const squares = [e, ...t].flatMap((a, i, all) => all.slice(i).map((b) => a.mul(b, budget)));
  const order = [1, H.length + G.arity];
  const basis = engine.groebnerBasis([...H.map((p, j) => lifted(p).sub(t[j])), ...squares], order, budget);
  const remainder = normalForm(lifted(G), basis, order, budget);
  return H.map((_, j) => remainder.derivative(j + 1).mapExponents(G.arity, (exponents) => exponents.slice(count)));
}
