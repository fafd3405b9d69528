/** Kronecker representations, and the exact check that one describes solutions of a system. */
import type { Budget } from "../core/budget.ts";
import { Polynomial } from "../poly/polynomial.ts";
import { add, degree, derivative, divide, scale, type Univariate } from "../poly/univariate.ts";
import { univariateGcd } from "../poly/univariate-gcd.ts";
import { deflate } from "./deflation.ts";
import { Substitution } from "./substitution.ts";

/** The points z_i = Q_i(u)/(denominator·P′(u)), one for each root u of P; u is the value of the linear form there. */
export interface Kronecker {
  readonly linearForm: readonly bigint[];
  /** Squarefree and primitive; [1n] if there is no point. */
  readonly P: Univariate;
  /** Of lower degree than P. */
  readonly Q: readonly Univariate[];
  /** Positive, and as small as it can be. */
  readonly denominator: bigint;
}

/** The points at which all the equations vanish and none of `nonZero` does. */
export interface System {
  readonly arity: number;
  readonly equations: readonly Polynomial[];
  readonly nonZero: readonly Polynomial[];
}

export const formPolynomial = (form: readonly bigint[]): Polynomial =>
  form.reduce((sum, c, i) => sum.add(Polynomial.variable(form.length, i).scale(c)), new Polynomial(form.length, []));

/** Whether the roots of P give distinct solutions of the system. There may be others. */
export function describesSolutions(k: Kronecker, { equations, nonZero }: System, budget: Budget): boolean {
  const { P, Q } = k;
  const W = scale(derivative(P), k.denominator);
  const areCoprime = (a: Univariate, b: Univariate): boolean => degree(univariateGcd(a, b, budget)) === 0;
  const formMinusU = Q.reduce((sum, q, i) => add(sum, scale(q, k.linearForm[i])), scale([0n, ...W], -1n));
  if (!areCoprime(W, P) || !divide(formMinusU, P, budget)) return false;
  if (degree(P) === 0) return true;
  // If the form is a single coordinate, that has just been shown to equal u.
  const parameter = k.linearForm.filter((c) => c !== 0n).length === 1 ? k.linearForm.indexOf(1n) : -1;
  const { points, polynomials } = deflate({ P, Q, W }, parameter, [...nonZero, ...equations]);
  const [others, vanishing] = [polynomials.slice(0, nonZero.length), polynomials.slice(nonZero.length)];
  const inOthers = new Substitution(points, others, budget);
  const inEquations = new Substitution(points, vanishing, budget);
  return (
    others.every((g) => areCoprime(inOthers.numerator(g), points.P)) && vanishing.every((f) => inEquations.vanishes(f))
  );
}
