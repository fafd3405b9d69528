/** The asymptotics of an algebraic series. docs/algebraic-functions.md describes the methods. */
import type { Budget } from "../../core/budget.ts";
import type { Expansion, ProofStep } from "../expansion.ts";
import type { Settings } from "../problem.ts";
import { expandThroughEquation, isBoundAlone, sampledEquation } from "./cancellation.ts";
import { bestExpansion, embeddingsOf, type Route, routeThrough } from "./embedded-expansion.ts";
import { unknownName } from "./embedding.ts";
import { hasSeveralTerms } from "./power-terms.ts";
import { expandPowers, expandRationalised } from "./powers.ts";
import { type AlgebraicProblem, type AlgebraicSeries, degreeOf, minimalPolynomial } from "./series.ts";
import { expandAtSingularities } from "./singularities.ts";

const CONTINUATION_ALLOWANCE = 20_000_000;

/** The embeddings of an equation of a degree above 2 are large, so there a sum of powers is looked for first. */
function* routesFor(problem: AlgebraicProblem, settings: Settings, budget: Budget): Generator<Route> {
  const powers: Route = (orders) => expandPowers(problem, orders, settings, budget);
  const isQuadratic = !problem.series || degreeOf(problem.series.equation) === 2;
  if (!isQuadratic) yield powers;
  for (const found of embeddingsOf(problem, "positive", budget)) yield routeThrough(found, problem, settings, budget);
  if (isQuadratic) yield powers;
  yield (orders) => expandRationalised(problem, orders, settings, budget);
  for (const found of embeddingsOf(problem, "signed", budget)) yield routeThrough(found, problem, settings, budget);
}

/**
 * Continuing a sum of radicals can be slow, since its many branches run close together; its terms are then tried
 * alone. In a direction above 1, singularities that differ by a root of unity may cancel.
 */
function expandInOneVariable(
  series: AlgebraicSeries,
  problem: AlgebraicProblem,
  orders: number,
  settings: Settings,
  budget: Budget,
): Expansion {
  const [[variable], [step]] = [problem.variables, problem.direction];
  const whole = (): Expansion => expandAtSingularities(series, variable, step, orders, budget);
  const byTerms = (): Expansion | undefined => {
    const found = expandPowers(problem, orders, settings, budget);
    return found && !isBoundAlone(found) ? found : undefined;
  };
  const expansion = hasSeveralTerms(problem)
    ? (budget.attempt(CONTINUATION_ALLOWANCE, whole) ?? byTerms() ?? whole())
    : whole();
  if (step === 1 || !isBoundAlone(expansion)) return expansion;
  return expandThroughEquation(() => sampledEquation(series, step, budget), orders, settings, budget) ?? expansion;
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
  const { series, variables } = problem;
  const expansion =
    series && variables.length === 1
      ? expandInOneVariable(series, problem, orders, settings, budget)
      : bestExpansion(routesFor(problem, settings, budget), orders, budget);
  if (!series) return expansion;
  return { ...expansion, explain: (inner) => [equationStep(series, variables, inner), ...expansion.explain(inner)] };
}
