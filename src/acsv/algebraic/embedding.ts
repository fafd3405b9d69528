/**
 * A residue as a diagonal of a rational function in one more variable (Furstenberg 1967). If every term of Q(z, 0)
 * has positive weight for w, then Q(z·Y^w, Y)/Y is not zero at the origin, and the coefficient of z^i in the residue
 * of N/(D·Q) is that of z^i·Y^(w·i) in Y·N/(D·Q) at (z·Y^w, Y).
 */
import type { Algebraic } from "../../algebraic/algebraic.ts";
import { Point } from "../../algebraic/point.ts";
import type { Budget } from "../../core/budget.ts";
import type { Exponents, Polynomial } from "../../poly/polynomial.ts";
import type { Problem } from "../problem.ts";
import { zeroSection } from "../section.ts";
import { fractionOf } from "./fractions.ts";
import { plainResidue, residuesOf } from "./residues.ts";
import { type AlgebraicProblem, freeTerm, type Residue, unknownOf } from "./series.ts";

export interface Embedding {
  readonly residue: Residue;
  /** The name of the new variable. */
  readonly unknown: string;
  /** The variables that are multiplied by it. */
  readonly weighted: readonly string[];
  readonly problem: Problem;
}

/** Y, or else a name like it that no variable has. */
export function unknownName(variables: readonly string[]): string {
  const names = ["Y", "W", "V", ...variables.map((_, k) => `Y${k}`)];
  return names.filter((name) => !variables.includes(name))[0];
}

/** Zeros and ones, with few ones, that give every term of Q(z, 0) a positive weight. */
function weightsFor(Q: Polynomial, direction: readonly number[]): number[] {
  const weights = direction.map(() => 0);
  for (let open = freeTerm(Q).terms; open.length > 0; ) {
    const counts = direction.map((r, k) => open.filter(({ exponents }) => exponents[k] > 0).length + 1 / (r + 2));
    const best = counts.indexOf(Math.max(...counts));
    weights[best] = 1;
    open = open.filter(({ exponents }) => exponents[best] === 0);
  }
  return weights;
}

/**
 * Undefined unless the denominator of the residue is a monomial in z·Y^w times a unit. A further power of Y would be a
 * root of it inside the contour, with a residue of its own.
 */
export function embed(residue: Residue, given: AlgebraicProblem, budget: Budget): Embedding | undefined {
  const Y = unknownOf(residue.equation);
  const weights = weightsFor(residue.equation, given.direction);
  const weightOf = (a: Exponents): number => weights.reduce((sum, w, k) => sum + w * a[k], 0);
  const lifted = (P: Polynomial): Polynomial => P.mapExponents(Y + 1, (a) => a.with(Y, a[Y] + weightOf(a)));
  const [numerator, denominator, equation] = [residue.numerator, residue.denominator, residue.equation].map(lifted);
  const monomial = denominator.lowestExponents();
  if (monomial[Y] !== weightOf(monomial)) return undefined;
  const whole = fractionOf(numerator, denominator, budget, equation.withoutMonomial());
  if (whole.factors.some(({ polynomial }) => polynomial.constantTerm() === 0n)) return undefined;
  const unknown = unknownName(given.variables);
  const [all, direction] = [
    [...given.variables, unknown],
    [...given.direction, weightOf(given.direction)],
  ];
  const variables = all.filter((_, k) => direction[k] > 0);
  const fraction = variables.length === all.length ? whole : zeroSection(whole, all, variables, budget);
  return {
    residue,
    unknown,
    weighted: given.variables.filter((_, k) => weights[k] > 0),
    problem: { variables, direction: direction.filter((entry) => entry > 0), fraction },
  };
}

/**
 * The first that exists. For a problem with no series, it proves that the formula is a power series over a monomial.
 */
export function firstEmbedding(problem: AlgebraicProblem, budget: Budget): Embedding | undefined {
  for (const residue of problem.series ? [plainResidue(problem.series, budget)] : residuesOf(problem, budget)) {
    const embedding = embed(residue, problem, budget);
    if (embedding) return embedding;
  }
  return undefined;
}

/** The singular point of the series that a point of the embedding stands for. */
export function projectPoint({ coordinates }: Point, { problem, unknown, weighted }: Embedding): Point {
  const value: Algebraic | undefined = coordinates[problem.variables.indexOf(unknown)];
  return Point.of(
    problem.variables.flatMap((name, k) => {
      if (name === unknown) return [];
      return value && weighted.includes(name) ? coordinates[k].mul(value) : coordinates[k];
    }),
  );
}

export function describeEmbedding(
  { residue, unknown, weighted, problem }: Embedding,
  given: AlgebraicProblem,
): string[] {
  const { scalar, numerator, shift, factors } = problem.fraction;
  const names = problem.variables;
  const raised = (base: string, exponent: number): string => (exponent === 1 ? base : `${base}^${exponent}`);
  const below = [
    ...(scalar.den === 1n ? [] : [`${scalar.den}`]),
    ...names.flatMap((name, k) => (shift[k] === 0 ? [] : raised(name, shift[k]))),
    ...factors.map(({ polynomial, multiplicity }) =>
      raised(`(${polynomial.format(names, "ascending")})`, multiplicity),
    ),
  ];
  const above = numerator.scale(scalar.num).format(names, "ascending");
  const top = numerator.terms.length > 1 ? `(${above})` : above;
  const fraction = `${top}/${below.length > 1 ? `(${below.join("*")})` : (below[0] ?? 1)}`;
  const equation = residue.equation.primitive().format([...given.variables, unknown], "ascending");
  const substitution = weighted.map((name) => `${name}*${unknown} for ${name}`).join(" and ");
  return [
    `The series is a rational function of the root ${unknown} of ${equation} that vanishes at the origin. This root ` +
      `comes from ${residue.origin}.`,
    `By Furstenberg's formula with ${substitution}, the sequence is, for all large n, the diagonal of ${fraction} in the ` +
      `direction (${problem.direction.join(", ")}) for (${names.join(", ")}). The steps below are about that function.`,
  ];
}
