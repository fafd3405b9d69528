/**
 * The operators D = r_k·z_i∂_i − r_i·z_k∂_k kill the diagonal of every series. So DH/H^m, which is D of a power or the
 * logarithm of H, may be taken from F for free.
 */
import { lcm } from "../../arith/integer.ts";
import { Rational } from "../../arith/rational.ts";
import type { Budget } from "../../core/budget.ts";
import type { Engine } from "../../ideal/engine.ts";
import { Ideal } from "../../ideal/ideal.ts";
import { withNewVariables } from "../../ideal/ring-maps.ts";
import { Polynomial, type Term } from "../../poly/polynomial.ts";
import type { RationalFunction } from "../../poly/rational-function.ts";
import type { Problem } from "../problem.ts";
import { lowestTerms } from "./lowest-terms.ts";

/** r_k·z_i∂H/∂z_i − r_i·z_k∂H/∂z_k for each i ≠ k. They vanish at the smooth critical points. */
export function balances(H: Polynomial, r: readonly number[]): Polynomial[] {
  const k = r.indexOf(Math.max(...r));
  const balance = (i: number): Polynomial =>
    H.mapCoefficients((c, a) => c * (BigInt(r[k]) * BigInt(a[i]) - BigInt(r[i]) * BigInt(a[k])));
  return [...r.keys()].filter((i) => i !== k).map(balance);
}

/** For F with one factor: F plus such terms, if that lowers the order of the pole. */
export function removeDerivatives(
  { fraction: F, direction }: Problem,
  engine: Engine,
  budget: Budget,
): RationalFunction | undefined {
  if (F.factors.length !== 1 || direction.length < 2) return undefined;
  const H = F.factors[0].polynomial;
  const derivatives = balances(H, direction).map((p) => p.shift(F.shift));
  const count = derivatives.length;
  const lifted = (p: Polynomial): Polynomial => withNewVariables(p, count);
  const trial = derivatives.reduce(
    (total, p, i) => total.add(lifted(p).mul(Polynomial.variable(count + H.arity, i), budget)),
    lifted(F.numerator),
  );
  // Each monomial in z of the remainder gives one linear equation for the unknown weights.
  const equations = new Map<string, Term[]>();
  for (const { exponents, coefficient } of Ideal.of(trial.arity, [lifted(H)], engine, budget).reduce(trial, budget)
    .terms) {
    const key = `${exponents.slice(count)}`;
    equations.set(key, [...(equations.get(key) ?? []), { exponents: exponents.slice(0, count), coefficient }]);
  }
  const linear = [...equations.values()].map((terms) => Polynomial.fromTerms(count, terms));
  const echelon = Ideal.of(count, linear, engine, budget);
  if (echelon.isUnit()) return undefined;
  const scale = echelon.basis.reduce((common, row) => lcm(common, row.terms[0].coefficient), 1n);
  const numerator = echelon.basis.reduce((total, row) => {
    const { exponents, coefficient } = row.terms[0];
    return total.sub(derivatives[exponents.indexOf(1)].scale((row.constantTerm() * scale) / coefficient));
  }, F.numerator.scale(scale));
  return lowestTerms({ ...F, scalar: F.scalar.div(Rational.of(scale)), numerator }, budget);
}
