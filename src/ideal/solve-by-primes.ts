/**
 * A Kronecker representation with no Gröbner basis over Q, and why it misses no solution.
 *
 * Each replay of F4 shows that F_p[z]/I has dimension at most D. Then at most D solutions over the algebraic numbers
 * are integral at a given place above p, and no curve of solutions has an integral point. But solutions may escape to
 * infinity modulo p: there are two of z·(pz − 1) = 0, and one modulo p. A component that escapes has a Chow form whose
 * part at infinity is a multiple of p, and that adds log p to the canonical height of the solution set. As each
 * component is cut out by at most n of the generators f_i, the arithmetic Bézout inequality (D'Andrea, Krick and
 * Sombra 2013) bounds that height by Π d_i · Σ (log ‖f_i‖₁)/d_i, over the n largest factors and the n largest terms.
 * Once the logarithms of the primes add up to more, nothing escapes at one of them. So there are at most D solutions.
 */
import type { Budget } from "../core/budget.ts";
import { Random } from "../core/random.ts";
import type { Polynomial } from "../poly/polynomial.ts";
import { guessKronecker, noSolution, searchForms, type Task } from "./linear-forms.ts";
import { type ModularBasis, reducedBasis } from "./modular/f4.ts";
import type { PrimeSupply } from "./modular/lifting.ts";
import type { Trace } from "./modular/trace.ts";
import { MonomialTable } from "./monomial-table.ts";
import { nativeEngine } from "./native-engine.ts";
import { leadsOf, toOrdered } from "./ordered-polynomial.ts";
import { describesSolutions, type Kronecker } from "./parametrisation.ts";
import { staircaseOf } from "./staircase.ts";

/** Covers the rounding of the logarithms, in the height and in the product of the primes. */
const MARGIN = 1.001;
/** Well within the product of all the primes that the supply has. */
const MOST_BITS = 2 ** 21;
/** A basis over Q may take this much of the work of the replays that it would replace. */
const BASIS_SHARE = 1 / 4;

/** Undefined if the solutions seem infinitely many or repeated, or the form or the first primes do not serve. */
export function solveByPrimes(
  task: Task,
  image: ModularBasis,
  supply: PrimeSupply,
  budget: Budget,
): Kronecker | undefined {
  const { trace } = image;
  const keepOnlyF4 = trace.checkpoint();
  const staircase = trace.lucky ? staircaseOf(leadsOf(image.elements), image.table, budget) : undefined;
  if (!staircase) return undefined;
  let guess: Kronecker | undefined = noSolution(task);
  if (staircase.length > 0) {
    const quotient = { ...reducedBasis(image, budget), staircase };
    const trial = searchForms(quotient, task, new Random(), budget);
    if (!trial.separates || (task.form && trial.form !== task.form)) return undefined;
    guess = guessKronecker(trial, supply, budget);
    if (!guess || !describesSolutions(guess, task.system, budget)) return undefined;
  }
  keepOnlyF4();
  return hasAtMost(staircase.length, task, trace, supply, budget) ? guess : undefined;
}

/** Proves the bound by more replays of F4, or by a basis over Q if that turns out cheaper. */
function hasAtMost(count: number, task: Task, trace: Trace, supply: PrimeSupply, budget: Budget): boolean {
  const { generators, arity } = task;
  const needed = heightBound(generators, arity, count);
  if (trace.bits > needed) return true;
  const [work, bits] = [budget.work, trace.bits];
  if (!trace.replay(supply.next(budget), budget)) return false;
  const replayWork = needed > MOST_BITS ? Infinity : ((budget.work - work) * (needed - bits)) / (trace.bits - bits);
  const basis = budget.attempt(BASIS_SHARE * replayWork, () => nativeEngine.groebnerBasis(generators, [arity], budget));
  if (basis) {
    const table = new MonomialTable([arity]);
    const leads = leadsOf(basis.map((p) => toOrdered(p, table)));
    return staircaseOf(leads, table, budget)?.length === count;
  }
  // If most replays fail, the first primes were unlucky.
  for (let credit = 2; credit > 0 && trace.bits <= needed; )
    credit += trace.replay(supply.next(budget), budget) ? 1 : -1;
  return trace.bits > needed;
}

const largest = (values: readonly number[], count: number): number[] =>
  values.toSorted((a, b) => b - a).slice(0, count);

/** In bits, for whatever the solution set holds besides `found` isolated points. */
function heightBound(generators: readonly Polynomial[], arity: number, found: number): number {
  const degrees = generators.map((f) => Math.max(1, f.degree()));
  const bezout = largest(degrees, arity).reduce((product, d) => product * d, 1);
  // Bézout's own inequality then leaves room for nothing else.
  if (found === bezout) return 0;
  const ratios = generators.map((f, i) => f.normBits() / degrees[i]);
  return 1 + MARGIN * bezout * largest(ratios, arity).reduce((sum, ratio) => sum + ratio, 0);
}
