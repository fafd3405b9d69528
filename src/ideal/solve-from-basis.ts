/**
 * A Kronecker representation from a degrevlex basis over Q. Modulo a prime that divides no leading coefficient it is
 * still a basis, so a form that separates there proves that the ideal is radical. Until one does, the ideal is enlarged
 * by polynomials that are proved nilpotent modulo it, which keeps its solutions.
 */
import type { Budget } from "../core/budget.ts";
import { InvalidInputError } from "../core/errors.ts";
import { Random } from "../core/random.ts";
import type { Polynomial } from "../poly/polynomial.ts";
import { degree } from "../poly/univariate.ts";
import { squarefreePart } from "../poly/univariate-gcd.ts";
import type { Engine } from "./engine.ts";
import {
  guessKronecker,
  guessMinimalPolynomial,
  noSolution,
  searchForms,
  type Task,
  type Trial,
  tryForm,
} from "./linear-forms.ts";
import { guessBasis, modularBasis } from "./modular/basis-guess.ts";
import { monicBasis } from "./modular/f4.ts";
import { PrimeSupply } from "./modular/lifting.ts";
import { Trace } from "./modular/trace.ts";
import { MonomialTable } from "./monomial-table.ts";
import { normalFormAt, normalFormModulo } from "./normal-form.ts";
import { fromOrdered, leadsOf, toOrdered } from "./ordered-polynomial.ts";
import { describesSolutions, type Kronecker } from "./parametrisation.ts";
import { finish } from "./race.ts";
import { staircaseOf } from "./staircase.ts";

/** In a ring of up to this dimension, coefficients cannot swell much. */
const SMALL_DIMENSION = 10;

/** Undefined if there are infinitely many solutions. */
export function solveFromBasis(task: Task, start: Polynomial[], engine: Engine, budget: Budget): Kronecker | undefined {
  const supply = new PrimeSupply();
  const random = new Random();
  const table = new MonomialTable([task.arity]);
  for (let basis = start; ; ) {
    const ordered = basis.map((p) => toOrdered(p, table));
    const staircase = staircaseOf(leadsOf(ordered), table, budget);
    if (!staircase) return undefined;
    if (staircase.length === 0) return noSolution(task);
    const trace = new Trace(supply.next(budget));
    const quotient = { ...monicBasis(ordered, table, trace, budget), staircase };
    if (!trace.lucky) continue;
    const trial = searchForms(quotient, task, random, budget);
    if (!trial.separates) {
      const nilpotents = findNilpotents(trial, basis, supply, budget);
      if (nilpotents.length > 0) basis = engine.groebnerBasis([...nilpotents, ...basis], [task.arity], budget);
    } else if (task.form && trial.form !== task.form) {
      rejectIfNotSeparating(tryForm(quotient, task.form, random, budget), basis, supply, budget);
    } else {
      const guess = guessKronecker(trial, supply, budget);
      if (guess && describesSolutions(guess, task.system, budget)) return guess;
    }
  }
}

/**
 * Polynomials outside the ideal that vanish on its solutions; none if the primes were unlucky. The squarefree part of
 * the form's minimal polynomial is one (Seidenberg 1974), but the basis that it leads to has far smaller coefficients.
 */
function findNilpotents(trial: Trial, basis: readonly Polynomial[], supply: PrimeSupply, budget: Budget): Polynomial[] {
  const { table, staircase } = trial.quotient;
  const minimal = guessMinimalPolynomial(trial, supply, budget);
  const missing = minimal && normalFormAt(squarefreePart(minimal, budget), trial.element, basis, budget);
  if (!missing || missing.isZero()) return [];
  const normalForm = normalFormModulo(basis, [table.arity]);
  const isNilpotent = (p: Polynomial): boolean => {
    let power = p;
    for (let exponent = 1; exponent < staircase.length && !power.isZero(); exponent *= 2) {
      power = normalForm(power.mul(power, budget), budget);
    }
    return power.isZero();
  };
  const guessLargerBasis = (): Polynomial[] => {
    const image = modularBasis([...basis, missing], table, supply, budget);
    return finish(guessBasis(image, supply, budget))?.map((p) => fromOrdered(p, table)) ?? [];
  };
  const candidates = staircase.length <= SMALL_DIMENSION ? [missing] : guessLargerBasis();
  return candidates.map((p) => normalForm(p, budget)).filter((p) => !p.isZero() && isNilpotent(p));
}

/** For a radical ideal: throws if the form is proved to take fewer values than there are solutions. */
function rejectIfNotSeparating(trial: Trial, basis: readonly Polynomial[], supply: PrimeSupply, budget: Budget): void {
  const solutions = trial.quotient.staircase.length;
  const minimal = guessMinimalPolynomial(trial, supply, budget);
  if (minimal && degree(minimal) < solutions && normalFormAt(minimal, trial.element, basis, budget).isZero()) {
    throw new InvalidInputError(
      "not-separating",
      `The linear form does not separate the ${solutions} solutions: it takes the same value at two of them.`,
    );
  }
}
