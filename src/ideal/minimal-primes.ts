/**
 * The irreducible components over Q of an affine variety. An ideal is split wherever an element of its basis factors.
 * What is left is split or proved prime over a field of rational functions, where it has dimension zero (Gianni, Trager
 * and Zacharias 1988). A random linear form only decides how soon that happens.
 */
import type { Budget } from "../core/budget.ts";
import { Random } from "../core/random.ts";
import { factorPolynomial } from "../poly/factor.ts";
import { type Exponents, Polynomial } from "../poly/polynomial.ts";
import { eliminate, saturate } from "./elimination.ts";
import type { Engine } from "./engine.ts";
import type { Ideal } from "./ideal.ts";
import { leadingMonomial } from "./monomial-order.ts";
import { MonomialTable } from "./monomial-table.ts";
import { substituted, withNewVariables } from "./ring-maps.ts";
import { staircaseOf } from "./staircase.ts";

/** Strictly larger ideals whose zeros together are those of a given ideal; undefined if that ideal is prime. */
type Splitting = Ideal[] | undefined;

/** The factors of the first basis element that is not irreducible. */
function splitByFactors(ideal: Ideal, engine: Engine, budget: Budget): Ideal[] | undefined {
  for (const p of ideal.basis) {
    if (p.degree() === 1) continue;
    const factors = factorPolynomial(p, budget);
    if (factors.length === 1 && factors[0].multiplicity === 1) continue;
    return factors.map(({ polynomial }) => ideal.plus([polynomial], engine, budget));
  }
  return undefined;
}

/** p with its variables listed in a new order. */
const arranged = (p: Polynomial, order: readonly number[]): Polynomial =>
  p.mapExponents(p.arity, (exponents) => order.map((i) => exponents[i]));

/** An ideal seen over Q(U), for a largest set U of independent variables. */
interface GenericFibre {
  /** The dependent variables, then U. */
  readonly order: readonly number[];
  /** The number of dependent variables. */
  readonly rank: number;
  /** The dimension over Q(U) of the quotient ring. */
  readonly degree: number;
  /** Irreducible polynomials in U. Away from their zeros, every component is seen over Q(U). */
  readonly denominators: readonly Polynomial[];
}

function genericFibre(ideal: Ideal, engine: Engine, budget: Budget): GenericFibre {
  const { arity } = ideal;
  const independent = ideal.independentVariables(budget);
  const all = Array.from({ length: arity }, (_, i) => i);
  const order = [...all.filter((i) => !independent.includes(i)), ...independent];
  const rank = arity - independent.length;
  const degreeOf = (heads: readonly Exponents[]): number => {
    const table = new MonomialTable([rank]);
    const corners = heads.map((head) => table.intern(head));
    return staircaseOf(corners, table, budget)?.length ?? Infinity;
  };
  const leads = ideal.basis.map((p) => leadingMonomial(p, [arity]));
  if (leads.every((lead) => independent.every((i) => lead[i] === 0))) {
    // The quotient ring is a free module over Q[U].
    const degree = degreeOf(leads.map((lead) => order.slice(0, rank).map((i) => lead[i])));
    return { order, rank, degree, denominators: [] };
  }
  const blocks = [rank, independent.length];
  const generators = ideal.basis.map((p) => arranged(p, order));
  const basis = engine.groebnerBasis(generators, blocks, budget);
  const heads = basis.map((p) => leadingMonomial(p, blocks).slice(0, rank));
  const divides = (a: Exponents, b: Exponents): boolean => a.every((e, i) => e <= b[i]);
  const denominators: Polynomial[] = [];
  heads.forEach((head, k) => {
    if (heads.slice(0, k).some((earlier) => divides(earlier, head))) return;
    const coefficient = basis[k]
      .mapCoefficients((c, exponents) => (head.every((e, i) => e === exponents[i]) ? c : 0n))
      .mapExponents(arity, (exponents) => all.map((i) => (independent.includes(i) ? exponents[order.indexOf(i)] : 0)));
    for (const { polynomial } of factorPolynomial(coefficient, budget)) {
      if (!denominators.some((known) => known.equals(polynomial))) denominators.push(polynomial);
    }
  });
  return { order, rank, degree: degreeOf(heads), denominators };
}

/** Parts the components on which a denominator vanishes, embedded ones included, from the others. */
function splitByDenominators(ideal: Ideal, fibre: GenericFibre, engine: Engine, budget: Budget): Ideal[] | undefined {
  const dimension = ideal.dimension(budget);
  // A complete intersection has no smaller components, embedded or not (Macaulay 1916).
  const isUnmixed = ideal.generatorCount === fibre.rank;
  for (const h of fibre.denominators) {
    const within = ideal.plus([h], engine, budget);
    if (within.isUnit() || (isUnmixed && within.dimension(budget) < dimension)) continue;
    const away = saturate(ideal.basis, h, engine, budget);
    if (away.equals(ideal)) continue;
    const gained = away.basis.filter((g) => !ideal.contains(g, budget));
    return [away, ...gained.map((g) => saturate(within.basis, g, engine, budget))];
  }
  return undefined;
}

/**
 * For an ideal whose components are all seen over Q(U). It is prime if a linear form has an irreducible minimal
 * polynomial of full degree. The variables are tried first: if their minimal polynomials are squarefree, the ideal is
 * radical (Seidenberg 1974), and then almost every form has full degree.
 */
function splitByLinearForms(ideal: Ideal, fibre: GenericFibre, engine: Engine, budget: Budget): Splitting {
  const { arity } = ideal;
  const { order, rank, degree } = fibre;
  const random = new Random();
  const dependent = order.slice(0, rank).map((i) => Polynomial.variable(arity, i));
  // The value of the form is a new variable, placed after the dependent ones, which are eliminated, and before U.
  const valueAmongU = [...order.slice(0, rank).map((i) => i + 1), 0, ...order.slice(rank).map((i) => i + 1)];
  const places = order.map((_, i) => order.indexOf(i) - rank);
  const restoreU = (exponents: Exponents): Exponents => places.map((place) => (place < 0 ? 0 : exponents[place + 1]));
  for (let attempt = 0; ; attempt++) {
    const form =
      dependent[rank - 1 - attempt] ??
      dependent.map((z) => z.scale(BigInt(random.integer(-attempt, attempt)))).reduce((a, b) => a.add(b));
    const graph = [
      Polynomial.variable(arity + 1, 0).sub(withNewVariables(form, 1)),
      ...ideal.basis.map((p) => withNewVariables(p, 1)),
    ].map((p) => arranged(p, valueAmongU));
    const [minimal] = eliminate(graph, rank, arity - rank + 1, engine, budget).basis;
    const factors = factorPolynomial(minimal, budget);
    if (factors.length > 1 || factors[0].multiplicity > 1) {
      return factors.map(({ polynomial }) =>
        ideal.plus([substituted(polynomial, 0, form, restoreU, budget)], engine, budget),
      );
    }
    if (minimal.degree(0) === degree) return undefined;
  }
}

function split(ideal: Ideal, engine: Engine, budget: Budget): Splitting {
  const byFactors = splitByFactors(ideal, engine, budget);
  if (byFactors) return byFactors;
  // An irreducible hypersurface in a linear space.
  if (ideal.basis.filter((p) => p.degree() > 1).length <= 1) return undefined;
  const fibre = genericFibre(ideal, engine, budget);
  const byDenominators = splitByDenominators(ideal, fibre, engine, budget);
  if (byDenominators || fibre.degree === 1) return byDenominators;
  return splitByLinearForms(ideal, fibre, engine, budget);
}

/**
 * The irreducible components of the union of the zero sets of `ideals`, by falling dimension, without those that lie in
 * the zero set of one of the systems `outside`.
 */
export function minimalPrimes(
  ideals: readonly Ideal[],
  outside: readonly (readonly Polynomial[])[],
  engine: Engine,
  budget: Budget,
): Ideal[] {
  const primes: Ideal[] = [];
  const covered = [...outside];
  const pending = ideals.filter((ideal) => !ideal.isUnit());
  for (;;) {
    // The largest comes first, so that no prime that is found lies in a later one.
    const ideal = pending.sort((a, b) => b.dimension(budget) - a.dimension(budget)).shift();
    if (!ideal) return primes;
    if (covered.some((system) => ideal.containsAll(system, budget))) continue;
    const parts = split(ideal, engine, budget);
    if (parts) pending.push(...parts.filter((part) => !part.isUnit() && !pending.some((other) => other.equals(part))));
    else {
      primes.push(ideal);
      covered.push(ideal.basis);
    }
  }
}
