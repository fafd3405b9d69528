/** Exact coefficients of an algebraic series: by its equation in one variable, and through an embedding in several. */
import { bitLength, multiplicationCost } from "../../arith/integer.ts";
import { Rational } from "../../arith/rational.ts";
import type { Budget } from "../../core/budget.ts";
import { LimitError } from "../../core/errors.ts";
import { LIMITS } from "../../core/limits.ts";
import { implicitSeries, type Ring } from "../../poly/implicit-series.ts";
import type { Polynomial } from "../../poly/polynomial.ts";
import { toUnivariate } from "../../poly/univariate.ts";
import { diagonalSequence } from "../coefficients.ts";
import type { Problem } from "../problem.ts";
import { firstEmbedding } from "./embedding.ts";
import { summandsOf } from "./power-terms.ts";
import { type AlgebraicProblem, degreeOf, hasFiniteOffset, simplifyProblem, slopeOf } from "./series.ts";
import { samplingOf } from "./singularities.ts";

function integers(budget: Budget): Ring<bigint> {
  return {
    zero: 0n,
    one: 1n,
    mul: (a, b) => a * b,
    isZero: (a) => a === 0n,
    dot(a, b) {
      const middle = a.length >> 1;
      budget.spend(2 + a.length * multiplicationCost(bitLength(a[middle] ?? 0n), bitLength(b[middle] ?? 0n)));
      return a.reduce((sum, entry, k) => sum + entry * b[k], 0n);
    },
  };
}

/** With s the slope at the origin, W(s²·z)/s has an equation with slope 1, and so integer coefficients. */
export function rootCoefficients(Q: Polynomial, last: number, budget: Budget): (k: number) => Rational {
  const work = (degreeOf(Q) - 1) * last ** 2 * multiplicationCost(last, last);
  if (work > LIMITS.seriesOperations) {
    throw new LimitError("too-many-coefficients", `The coefficients up to the power ${last} need too much work.`);
  }
  const slope = slopeOf(Q);
  const scaled = Q.mapCoefficients((c, [i, j]) => (i > last ? 0n : (c * slope ** BigInt(2 * i + j)) / slope ** 2n));
  const rows = scaled.coefficientsIn(1).map((row) => toUnivariate(row, 0));
  const U = implicitSeries(integers(budget), rows, -1n, last);
  return (k) => {
    if (k < 1) return Rational.ZERO;
    budget.spend(8 * multiplicationCost(bitLength(U[k]), 2 * k * bitLength(slope)));
    return Rational.of(U[k], slope ** BigInt(2 * k - 1));
  };
}

/** Those of the series less its offset, if that is finite. */
function tailSequence(problem: AlgebraicProblem, last: number, budget: Budget): Rational[] {
  const { series, direction } = problem;
  if (!series || direction.length > 1) {
    const embedding = firstEmbedding(problem, budget);
    return embedding
      ? diagonalSequence(embedding.problem, last, budget)
      : sequenceByTerms(problem, summandsOf(problem, budget), last, budget);
  }
  const { scalar, step, offset } = samplingOf(series, direction[0]);
  const coefficient = rootCoefficients(series.equation, Math.max(0, step * last + offset), budget);
  return Array.from({ length: last + 1 }, (_, n) => coefficient(step * n + offset).mul(scalar));
}

/** For a formula whose terms each have a series, where their sum has none, or one of a higher degree. */
function sequenceByTerms(
  { variables, direction }: AlgebraicProblem,
  summands: readonly AlgebraicProblem["series"][],
  last: number,
  budget: Budget,
): Rational[] {
  return summands
    .map((series) => sequenceOf(simplifyProblem({ series, variables, direction }, budget), last, budget))
    .reduce((a, b) => a.map((value, n) => value.add(b[n])));
}

/** f_{nr} for n = 0..last. */
export function sequenceOf(problem: Problem | AlgebraicProblem, last: number, budget: Budget): Rational[] {
  if (!("series" in problem)) return diagonalSequence(problem, last, budget);
  const { series, direction } = problem;
  if (series && direction.length > 1) {
    // The degrees of the terms multiply in their sum, and its embedding grows faster still.
    const summands = summandsOf(problem, budget);
    if (summands.every((term) => term && degreeOf(term.equation) < degreeOf(series.equation)))
      return sequenceByTerms(problem, summands, last, budget);
  }
  const sequence = tailSequence(problem, last, budget);
  if (!series || !hasFiniteOffset(series)) return sequence;
  const [below] = series.denominator.terms;
  const axis = direction.findIndex((entry) => entry > 0);
  for (const { exponents, coefficient } of series.offset.terms) {
    const n = (exponents[axis] - below.exponents[axis]) / direction[axis];
    const isOnDiagonal = direction.every((entry, k) => exponents[k] - below.exponents[k] === n * entry);
    if (isOnDiagonal && n in sequence) sequence[n] = sequence[n].add(Rational.of(coefficient, below.coefficient));
  }
  return sequence;
}
