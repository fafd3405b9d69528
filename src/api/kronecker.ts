/** `kroneckerRepresentation` and its result. */
import { solutionsOf } from "../algebraic/solutions.ts";
import { Budget, type BudgetOptions } from "../core/budget.ts";
import { FORMAT, RefusedError } from "../core/errors.ts";
import type { Engine } from "../ideal/engine.ts";
import { Ideal } from "../ideal/ideal.ts";
import { type Kronecker, kronecker } from "../ideal/kronecker.ts";
import { nativeEngine } from "../ideal/native-engine.ts";
import { formPolynomial } from "../ideal/parametrisation.ts";
import { fromUnivariate, scale, type Univariate } from "../poly/univariate.ts";
import type { AlgebraicNumber } from "./algebraic-number.ts";
import { bracketed, writeIdeal } from "./ideal-text.ts";
import { type NumberFormat, numberJson, type PointJson } from "./number-json.ts";
import { checkOptions } from "./options.ts";
import type { FormulaInput, VariableOptions } from "./parse.ts";
import { comparePoints, publicCoordinates, writeNumbers } from "./point-set.ts";
import { type LinearForm, readLinearForm } from "./read-linear-form.ts";
import { readPolynomials } from "./read-problem.ts";

export interface KroneckerOptions extends VariableOptions, NumberFormat, BudgetOptions {
  /** It must take a different value at each solution. By default a simple one is found. */
  readonly linearForm?: LinearForm;
  /** What computes Gröbner bases; by default the library itself. */
  readonly engine?: Engine;
}

export interface KroneckerJson {
  readonly format: typeof FORMAT;
  readonly status: "ok";
  readonly variables: readonly string[];
  readonly parameter: string;
  readonly linearForm: string;
  readonly P: string;
  readonly Q: readonly string[];
  readonly points: readonly PointJson[];
}

/** The solutions z_i = Q_i(u)/P′(u) of a system, one for each root u of P. */
export class KroneckerRepresentation {
  readonly variables: readonly string[];
  /** The name of u; "u" unless a variable has that name. */
  readonly parameter: string;
  /** Its value at a solution is the root u. */
  readonly linearForm: string;
  /** Squarefree, with integer coefficients; "1" if there is no solution. */
  readonly P: string;
  /** One for each variable, with integer coefficients and of lower degree than P. */
  readonly Q: readonly string[];
  /** Each complex solution once. */
  readonly points: readonly { readonly coordinates: readonly AlgebraicNumber[] }[];
  readonly #format: NumberFormat;
  readonly #budget: () => Budget;

  /** @internal */
  constructor(variables: readonly string[], solved: Kronecker, { digits, exact }: NumberFormat, budget: Budget) {
    let parameter = "u";
    for (let k = 0; variables.includes(parameter); k++) parameter = `u${k}`;
    const write = (p: Univariate): string => fromUnivariate(p, 1, 0).format([parameter]);
    this.variables = variables;
    this.parameter = parameter;
    this.linearForm = formPolynomial(solved.linearForm).format(variables);
    this.P = write(scale(solved.P, solved.denominator));
    this.Q = solved.Q.map(write);
    this.#format = { digits, exact };
    this.points = solutionsOf(solved, budget)
      .sort((a, b) => comparePoints(a, b, budget))
      .map((point) => ({ coordinates: publicCoordinates(point, this.#format) }));
    this.#budget = budget.remainder("writing the solutions");
  }

  toJSON(): KroneckerJson {
    const { variables, parameter, linearForm, P, Q } = this;
    const budget = this.#budget();
    const points = this.points.map(({ coordinates }) => ({
      coordinates: coordinates.map((number) => numberJson(number.value, this.#format, budget)),
    }));
    return { format: FORMAT, status: "ok", variables, parameter, linearForm, P, Q, points };
  }

  toString(): string {
    const { variables, parameter: u, linearForm, P, Q, points } = this.toJSON();
    if (points.length === 0) return "The system has no solution.";
    return [
      `${u} = ${linearForm}`,
      `P(${u}) = ${P}`,
      ...variables.map((name, k) => `${name} = (${Q[k]})/P'(${u})`),
      `${points.length} solution${points.length === 1 ? "" : "s"} ${bracketed(variables)}:`,
      ...points.map(({ coordinates }) => `  ${writeNumbers(coordinates, this.#format)}`),
    ].join("\n");
  }
}

/**
 * A Kronecker representation of the complex solutions of a polynomial system, and those solutions.
 *
 * @example
 * ```js
 * kroneckerRepresentation(["x^2 + y^2 - 1", "x - y"]).P; // "2*u^2 - 1"
 * ```
 * @throws {@link RefusedError} if there are infinitely many solutions.
 */
export function kroneckerRepresentation(
  system: FormulaInput | readonly FormulaInput[],
  options: KroneckerOptions = {},
): KroneckerRepresentation {
  checkOptions(options);
  const budget = new Budget(options);
  const { engine = nativeEngine, linearForm } = options;
  const { variables, polynomials } = readPolynomials(system, options, budget);
  const form = linearForm === undefined ? undefined : readLinearForm(linearForm, variables, budget);
  budget.enter("solving the system");
  const solved = kronecker(polynomials, variables.length, engine, budget, form);
  if (solved) return new KroneckerRepresentation(variables, solved, options, budget);
  const ideal = Ideal.of(variables.length, polynomials, engine, budget);
  const dimension = ideal.dimension(budget);
  throw new RefusedError(
    "infinitely-many-solutions",
    `The system has infinitely many solutions: they form a set of dimension ${dimension}.`,
    { variables, dimension, ideal: writeIdeal(ideal.basis, variables) },
  );
}
