/**
 * The operators D = r_k·z_i∂_i − r_i·z_k∂_k kill the diagonal of every series. If DA = 0, then A·DH/H^m is D of A times
 * a power or the logarithm of H, and so may be taken from F for free.
 */
import { binomial, gcd } from "../../arith/integer.ts";
import { Rational } from "../../arith/rational.ts";
import type { Budget } from "../../core/budget.ts";
import type { Engine } from "../../ideal/engine.ts";
import { Ideal } from "../../ideal/ideal.ts";
import { MonomialIndex } from "../../poly/monomial-index.ts";
import { type Exponents, Polynomial } from "../../poly/polynomial.ts";
import type { RationalFunction } from "../../poly/rational-function.ts";
import type { Problem } from "../problem.ts";
import { lowestTerms } from "./lowest-terms.ts";

/** The A are sought among at most so many monomials. */
const MOST_MONOMIALS = 300n;

/** weight·G plus free terms, and its remainder modulo H, up to a scalar that all rows share. */
interface Row {
  readonly remainder: Polynomial;
  readonly numerator: Polynomial;
  readonly weight: bigint;
}

/** D multiplies z^a by this. */
const eigenvalue = (r: Exponents, i: number, k: number, a: Exponents): bigint =>
  BigInt(r[k]) * BigInt(a[i]) - BigInt(r[i]) * BigInt(a[k]);

const balance = (H: Polynomial, r: Exponents, i: number, k: number): Polynomial =>
  H.mapCoefficients((c, a) => c * eigenvalue(r, i, k, a));

/** r_k·z_i∂H/∂z_i − r_i·z_k∂H/∂z_k for each i ≠ k. They vanish at the smooth critical points. */
export function balances(H: Polynomial, r: Exponents): Polynomial[] {
  const k = r.indexOf(Math.max(...r));
  return [...r.keys()].filter((i) => i !== k).map((i) => balance(H, r, i, k));
}

/** The numerators of A·DH/H^m over the monomial of F: for A = 1, and for other monomials A of low degree. */
function freeNumerators({ fraction: F, direction: r }: Problem, budget: Budget): Polynomial[] {
  const H = F.factors[0].polynomial;
  const highest = (F.numerator.degree() - 1) * H.degree();
  let degree = 0;
  while (degree < highest && binomial(degree + 1 + r.length, r.length) <= MOST_MONOMIALS) degree++;
  const monomials = new MonomialIndex(r.length, degree, [], budget).exponents.filter((a) => `${a}` !== `${F.shift}`);
  const others = r.flatMap((_, k) =>
    r.slice(0, k).flatMap((_, i) => {
      const fixed = monomials.filter((a) => eigenvalue(r, i, k, a) === eigenvalue(r, i, k, F.shift));
      budget.spend(monomials.length + 4 * fixed.length * H.terms.length);
      return fixed.map((a) => balance(H, r, i, k).shift(a));
    }),
  );
  return [...balances(H, r).map((p) => p.shift(F.shift)), ...others];
}

/** Gaussian elimination: the row, less multiples of the pivots, until none has the first monomial of its remainder. */
function eliminated(given: Row, pivots: ReadonlyMap<string, Row>, budget: Budget): Row {
  for (let row = given; ; ) {
    const [first] = row.remainder.terms;
    const pivot = first && pivots.get(`${first.exponents}`);
    if (!pivot) return row;
    budget.spend((8 + row.numerator.normBits() / 16) * (row.numerator.terms.length + row.remainder.terms.length));
    const own = pivot.remainder.terms[0].coefficient;
    const remainder = row.remainder.scale(own).sub(pivot.remainder.scale(first.coefficient));
    const numerator = row.numerator.scale(own).sub(pivot.numerator.scale(first.coefficient));
    const common = [remainder.content(), numerator.content(), row.weight * own].reduce(gcd) || 1n;
    const divided = (p: Polynomial): Polynomial => p.mapCoefficients((c) => c / common);
    row = { remainder: divided(remainder), numerator: divided(numerator), weight: (row.weight * own) / common };
  }
}

/** For F with one factor: F plus such terms, if that lowers the order of the pole. */
export function removeDerivatives(problem: Problem, engine: Engine, budget: Budget): RationalFunction | undefined {
  const { fraction: F } = problem;
  const d = problem.direction.length;
  if (F.factors.length !== 1 || d < 2) return undefined;
  const numerators = [F.numerator, ...freeNumerators(problem, budget)];
  // One more variable numbers the polynomials, so that a single division scales all their remainders alike.
  const numbered = (p: Polynomial, index: number): Polynomial => p.mapExponents(d + 1, (a) => [...a, index]);
  const all = Polynomial.fromTerms(
    d + 1,
    numerators.flatMap((p, index) => numbered(p, index).terms),
  );
  const ideal = Ideal.of(d + 1, [numbered(F.factors[0].polynomial, 0)], engine, budget);
  const remainders = ideal.reduce(all, budget).coefficientsIn(d);
  const [own, ...free] = numerators.map((numerator, index) => ({
    remainder: remainders[index] ?? new Polynomial(d + 1, []),
    numerator,
    weight: index === 0 ? 1n : 0n,
  }));
  const pivots = new Map<string, Row>();
  for (const row of free) {
    const pivot = eliminated(row, pivots, budget);
    if (!pivot.remainder.isZero()) pivots.set(`${pivot.remainder.terms[0].exponents}`, pivot);
  }
  const { remainder, numerator, weight } = eliminated(own, pivots, budget);
  if (!remainder.isZero()) return undefined;
  return lowestTerms({ ...F, scalar: F.scalar.div(Rational.of(weight)), numerator }, budget);
}
