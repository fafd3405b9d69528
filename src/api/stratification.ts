/** `whitneyStratification` and its result. */
import { Budget, type BudgetOptions } from "../core/budget.ts";
import { FORMAT } from "../core/errors.ts";
import { outermost } from "../geometry/stratum.ts";
import { whitneyStrata } from "../geometry/whitney.ts";
import { intersectPrimes } from "../ideal/elimination.ts";
import type { Engine } from "../ideal/engine.ts";
import { Ideal } from "../ideal/ideal.ts";
import { nativeEngine } from "../ideal/native-engine.ts";
import { compareTexts } from "../text/alphabet.ts";
import { bracketed, writeIdeal } from "./ideal-text.ts";
import { checkOptions } from "./options.ts";
import type { FormulaInput, VariableOptions } from "./parse.ts";
import { readPolynomials } from "./read-problem.ts";

export interface StratificationOptions extends VariableOptions, BudgetOptions {
  /** What computes Gröbner bases; by default the library itself. */
  readonly engine?: Engine;
}

/** The closed set X_k: the union of the strata of dimension at most k. */
export interface ClosedSet {
  /** The index k. */
  readonly dimension: number;
  /** The reduced Gröbner basis, for degrevlex, of its radical ideal; `["1"]` if it is empty. */
  readonly generators: readonly string[];
  /** The same for each of its irreducible components over Q, by falling dimension. */
  readonly components: readonly (readonly string[])[];
}

export interface StratificationJson {
  readonly format: typeof FORMAT;
  readonly status: "ok";
  readonly variables: readonly string[];
  readonly strata: readonly ClosedSet[];
}

/** A chain of closed sets X_0 ⊂ X_1 ⊂ …, whose last is the whole variety. The strata are the sets X_k ∖ X_(k−1). */
export class Stratification {
  readonly variables: readonly string[];
  /** X_k for k from 0 to the dimension of the variety. There is none if the variety is empty. */
  readonly strata: readonly ClosedSet[];

  /** @internal */
  constructor(variables: readonly string[], strata: readonly ClosedSet[]) {
    this.variables = variables;
    this.strata = strata;
  }

  toJSON(): StratificationJson {
    return { format: FORMAT, status: "ok", variables: this.variables, strata: this.strata };
  }

  /** One line for each closed set, as the union of its components. */
  toString(): string {
    if (this.strata.length === 0) return "The variety is empty.";
    const lines = this.strata.map(({ dimension, components }) => {
      const union = components.map((component) => `V${bracketed(component)}`).join(" ∪ ");
      return `X_${dimension} = ${union || "∅"}`;
    });
    return [`Whitney stratification in ${bracketed(this.variables)}:`, ...lines].join("\n");
  }
}

function closedSet(
  dimension: number,
  primes: readonly Ideal[],
  variables: readonly string[],
  engine: Engine,
  budget: Budget,
): ClosedSet {
  const components = primes
    .map((prime) => ({ size: prime.dimension(budget), texts: writeIdeal(prime.basis, variables) }))
    .sort((a, b) => b.size - a.size || compareTexts(`${a.texts}`, `${b.texts}`))
    .map(({ texts }) => texts);
  const radical = intersectPrimes(variables.length, primes, engine, budget);
  return { dimension, generators: writeIdeal(radical.basis, variables), components };
}

/**
 * The coarsest Whitney stratification of the complex zeros of some polynomials with rational coefficients.
 *
 * @example
 * ```js
 * whitneyStratification("y^2 + z^3 - x^2*z^2").strata[1].generators; // ["y", "z"]
 * ```
 */
export function whitneyStratification(
  polynomials: FormulaInput | readonly FormulaInput[],
  options: StratificationOptions = {},
): Stratification {
  checkOptions(options);
  const budget = new Budget(options);
  const { engine = nativeEngine } = options;
  const { variables, polynomials: generators } = readPolynomials(polynomials, options, budget);
  budget.enter("finding the components of the variety");
  const variety = Ideal.of(variables.length, generators, engine, budget);
  const strata = whitneyStrata([variety], [], engine, budget);
  budget.enter("intersecting the ideals of the strata");
  const closedSets = Array.from({ length: variety.dimension(budget) + 1 }, (_, k) => {
    const primes = strata.filter((stratum) => stratum.dimension <= k).map((stratum) => stratum.prime);
    return closedSet(k, outermost(primes, budget), variables, engine, budget);
  });
  return new Stratification(variables, closedSets);
}
