/**
 * Kronecker representations of finite solution sets, proved over Q.
 *
 * A representation of degree D is guessed from images modulo primes. Substitution shows that it describes D distinct
 * solutions. There are no others, for one of two reasons:
 * - a Gröbner basis over Q leaves a quotient ring of dimension D (solve-from-basis.ts);
 * - the dimension is at most D modulo so many primes that solutions cannot escape to infinity at all of them
 *   (solve-by-primes.ts). This spares the native engine the basis over Q, whose proof costs more than all the rest.
 * Infinitely many solutions are proved by a basis over Q of any larger ideal that leaves an infinite staircase.
 * Unlucky primes cost time only: a guess that fails is made again with new ones.
 */
import type { Budget } from "../core/budget.ts";
import { Polynomial } from "../poly/polynomial.ts";
import { isBasisAround } from "./basis-check.ts";
import { buchberger } from "./buchberger.ts";
import type { Engine } from "./engine.ts";
import type { Task } from "./linear-forms.ts";
import { guessBasis, modularBasis } from "./modular/basis-guess.ts";
import type { ModularBasis } from "./modular/f4.ts";
import { PrimeSupply } from "./modular/lifting.ts";
import { MonomialTable } from "./monomial-table.ts";
import { nativeEngine } from "./native-engine.ts";
import { leadsOf, toOrdered } from "./ordered-polynomial.ts";
import type { Kronecker } from "./parametrisation.ts";
import { finish } from "./race.ts";
import { inverseRelation, withNewVariables } from "./ring-maps.ts";
import { solveByPrimes } from "./solve-by-primes.ts";
import { solveFromBasis } from "./solve-from-basis.ts";
import { hasFiniteStaircase } from "./staircase.ts";

export type { Kronecker };

/** Below this much work, a basis over Z is cheaper than F4. */
const DIRECT_ALLOWANCE = 5000;

/**
 * The common zeros of the generators, each once; undefined if there are infinitely many. A linear form has `arity`
 * coefficients. The default one is the last coordinate that separates the zeros, or else has small coefficients.
 */
export function kronecker(
  generators: readonly Polynomial[],
  arity: number,
  engine: Engine,
  budget: Budget,
  linearForm?: readonly bigint[],
): Kronecker | undefined {
  const equations = generators.filter((f) => !f.isZero());
  const system = { arity, equations, nonZero: [] };
  return solve({ system, generators: equations, arity, form: linearForm }, engine, budget);
}

/** The same for those zeros at which none of `nonZero` vanishes. A new variable inverts their product. */
export function kroneckerAwayFrom(
  generators: readonly Polynomial[],
  nonZero: readonly Polynomial[],
  arity: number,
  engine: Engine,
  budget: Budget,
): Kronecker | undefined {
  const product = nonZero.reduce((p, g) => p.mul(g, budget), Polynomial.constant(arity, 1n));
  if (product.degree() === 0) return kronecker(generators, arity, engine, budget);
  const equations = generators.filter((f) => !f.isZero());
  const extended = [...equations.map((f) => withNewVariables(f, 1)), inverseRelation(product, budget)];
  const system = { arity, equations, nonZero };
  return solve({ system, generators: extended, arity: arity + 1, form: undefined }, engine, budget);
}

function solve(task: Task, engine: Engine, budget: Budget): Kronecker | undefined {
  const { generators, arity } = task;
  const fromBasis = (basis = engine.groebnerBasis(generators, [arity], budget)): Kronecker | undefined =>
    solveFromBasis(task, basis, engine, budget);
  if (engine !== nativeEngine) return fromBasis();
  const direct = budget.attempt(DIRECT_ALLOWANCE, () => finish(buchberger(generators, [arity], budget)));
  if (direct) return fromBasis(direct);
  const unsaturated = solveUnsaturated(task, budget);
  if (unsaturated) return unsaturated;
  const supply = new PrimeSupply();
  const image = modularBasis(generators, new MonomialTable([arity]), supply, budget);
  if (isProvedInfinite(generators, image, supply, budget)) return undefined;
  return solveByPrimes(task, image, supply, budget) ?? fromBasis();
}

/** The guess may generate more than the ideal. That does no harm, and spares the homogeneous basis that rules it out. */
function isProvedInfinite(
  generators: readonly Polynomial[],
  image: ModularBasis,
  supply: PrimeSupply,
  budget: Budget,
): boolean {
  const { table, elements } = image;
  if (hasFiniteStaircase(leadsOf(elements), table)) return false;
  const guess = finish(guessBasis(image, supply, budget));
  const members = generators.map((f) => toOrdered(f, table));
  return guess !== undefined && finish(isBasisAround(guess, members, table, budget));
}

/** The equations alone are cheaper to solve, and often have no solution that is to be left out. */
function solveUnsaturated(task: Task, budget: Budget): Kronecker | undefined {
  const { equations, arity } = task.system;
  if (task.arity === arity) return undefined;
  const supply = new PrimeSupply();
  const image = modularBasis(equations, new MonomialTable([arity]), supply, budget);
  return solveByPrimes({ ...task, generators: equations, arity }, image, supply, budget);
}
