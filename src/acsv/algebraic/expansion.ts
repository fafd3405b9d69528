/** The asymptotics of an algebraic series. docs/algebraic-functions.md describes the methods. */
import type { Budget } from "../../core/budget.ts";
import type { Expansion, ProofStep } from "../expansion.ts";
import type { Settings } from "../problem.ts";
import { bestExpansion, embeddingsOf, type Route, routeThrough } from "./embedded-expansion.ts";
import { unknownName } from "./embedding.ts";
import { expandPowers, expandRationalised } from "./powers.ts";
import { type AlgebraicProblem, type AlgebraicSeries, minimalPolynomial } from "./series.ts";
import { expandAtSingularities } from "./singularities.ts";

function* routesFor(problem: AlgebraicProblem, settings: Settings, budget: Budget): Generator<Route> {
  for (const found of embeddingsOf(problem, "positive", budget)) yield routeThrough(found, problem, settings, budget);
  yield (orders) => expandPowers(problem, orders, settings, budget);
  yield (orders) => expandRationalised(problem, orders, settings, budget);
  for (const found of embeddingsOf(problem, "signed", budget)) yield routeThrough(found, problem, settings, budget);
}

function equationStep(series: AlgebraicSeries, variables: readonly string[], budget: Budget): ProofStep {
  const unknown = unknownName(variables);
  const equation = minimalPolynomial(series, budget).format([...variables, unknown]);
  const lines = [
    `The series is a root ${unknown} of the irreducible polynomial ${equation}.`,
    "Its first terms set it apart from the other roots, and the implicit function theorem gives the rest.",
  ];
  return { title: "Equation", lines };
}

/** For a series that is not a rational function. */
export function expandAlgebraic(
  problem: AlgebraicProblem,
  orders: number,
  settings: Settings,
  budget: Budget,
): Expansion {
  const { series, variables, direction } = problem;
  const expansion =
    series && variables.length === 1
      ? expandAtSingularities(series, variables[0], direction[0], orders, budget)
      : bestExpansion(routesFor(problem, settings, budget), orders, budget);
  if (!series) return expansion;
  return { ...expansion, explain: (inner) => [equationStep(series, variables, inner), ...expansion.explain(inner)] };
}
