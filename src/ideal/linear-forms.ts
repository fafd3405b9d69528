/** The search for a linear form that takes a different value at each solution, and what is lifted with it. */
import { gcd } from "../arith/integer.ts";
import type { Budget } from "../core/budget.ts";
import { Random } from "../core/random.ts";
import type { Polynomial } from "../poly/polynomial.ts";
import { primitive, trim, type Univariate } from "../poly/univariate.ts";
import { Multiplication, type Quotient } from "./modular/fglm.ts";
import { lift, type PrimeSupply } from "./modular/lifting.ts";
import { toOrdered } from "./ordered-polynomial.ts";
import { formPolynomial, type Kronecker, type System } from "./parametrisation.ts";
import { finish } from "./race.ts";
import { withNewVariables } from "./ring-maps.ts";
import { variablesOf } from "./staircase.ts";

/** A system, and an ideal that has its solutions. If the ideal has one more variable, that comes first. */
export interface Task {
  readonly system: System;
  readonly generators: readonly Polynomial[];
  readonly arity: number;
  /** The user's linear form. */
  readonly form: readonly bigint[] | undefined;
}

/** A form in the last variables of a quotient ring. */
export interface Trial {
  readonly quotient: Quotient;
  readonly form: readonly bigint[];
  /** The form in all the variables of the ring. */
  readonly element: Polynomial;
  readonly multiplication: Multiplication;
  /** Whether it has as many distinct values modulo a prime as the ring has dimensions. */
  readonly separates: boolean;
}

/** Each coordinate, from the last, and then forms with slowly growing coefficients. */
function* defaultForms(arity: number): Generator<bigint[], never> {
  for (let i = arity - 1; i >= 0; i--) yield Array.from({ length: arity }, (_, j) => (j === i ? 1n : 0n));
  const random = new Random();
  for (let bound = 2; ; bound = Math.ceil(1.5 * bound)) {
    yield Array.from({ length: arity }, (_, j) => BigInt(j === arity - 1 ? 1 : random.integer(-bound, bound)));
  }
}

/**
 * The given form if it separates modulo a prime. Otherwise the first default form that either separates, or has a
 * repeated root in its minimal polynomial and so shows that the ideal is not radical there.
 */
export function searchForms(quotient: Quotient, task: Task, random: Random, budget: Budget): Trial {
  const forms = defaultForms(task.system.arity);
  for (let form = task.form ?? forms.next().value; ; form = forms.next().value) {
    const forget = quotient.trace.checkpoint();
    const trial = tryForm(quotient, form, random, budget);
    if (trial.separates || !trial.multiplication.isSquarefree) return trial;
    forget();
  }
}

/** Multiplication by the form, which the trace of the quotient records. */
export function tryForm(quotient: Quotient, form: readonly bigint[], random: Random, budget: Budget): Trial {
  const { table, staircase } = quotient;
  const hidden = table.arity - form.length;
  const element = withNewVariables(formPolynomial(form), hidden);
  const coordinates = variablesOf(table).slice(hidden);
  const multiplication = new Multiplication(quotient, toOrdered(element, table), coordinates, random, budget);
  const separates = multiplication.isSquarefree && multiplication.degree === staircase.length;
  return { quotient, form, element, multiplication, separates };
}

/** A guess at the minimal polynomial of the form. */
export function guessMinimalPolynomial(
  { quotient, multiplication }: Trial,
  supply: PrimeSupply,
  budget: Budget,
): Univariate | undefined {
  const lifted = finish(lift(quotient.trace, () => multiplication.minimalPolynomial(budget), supply, budget));
  return lifted && primitive(lifted[0].numerators.toReversed());
}

/** A guess at the representation by a separating form. P has the dimension of the ring as its degree. */
export function guessKronecker(
  { quotient, form, multiplication }: Trial,
  supply: PrimeSupply,
  budget: Budget,
): Kronecker | undefined {
  const lifted = finish(lift(quotient.trace, () => multiplication.parametrisation(budget), supply, budget));
  if (!lifted) return undefined;
  const { numerators } = lifted[0];
  const D = multiplication.degree;
  const P = primitive(numerators.slice(0, D + 1).reverse());
  const multiple = numerators[0] / P[D];
  const common = numerators.reduce((d, c) => (d === 1n ? d : gcd(d, c % d)), multiple);
  const Q = form.map((_, i) => trim(numerators.slice(1 + D * (i + 1), 1 + D * (i + 2)).map((c) => c / common)));
  return { linearForm: form, P, Q, denominator: multiple / common };
}

export function noSolution({ system, form }: Task): Kronecker {
  const linearForm = form ?? defaultForms(system.arity).next().value;
  return { linearForm, P: [1n], Q: linearForm.map(() => []), denominator: 1n };
}
