/**
 * A second way for functions of two variables. Their diagonals are algebraic, so singularity analysis answers where the
 * critical points do not: without a minimal one, on a continuum, at tangent curves and at degenerate saddles. The
 * singularities come from the pinches of the contour, or else from the diagonal's equation.
 */
import { Rational } from "../../arith/rational.ts";
import type { Budget } from "../../core/budget.ts";
import { LimitError } from "../../core/errors.ts";
import { overCommonDenominator } from "../../poly/power-sums.ts";
import { fromUnivariate, trim } from "../../poly/univariate.ts";
import { expandDiagonal } from "../diagonal.ts";
import { type Expansion, Refusal } from "../expansion.ts";
import type { Problem, Settings } from "../problem.ts";
import { reduceSupport } from "../reduction/support.ts";
import { diagonalEquation } from "./diagonal-equation.ts";
import { seriesOfEquation } from "./from-equation.ts";
import { expandAtPinches } from "./pinches.ts";
import { asFraction } from "./series.ts";
import { expandAtSingularities } from "./singularities.ts";

const PINCH_ALLOWANCE = 60_000_000;
const EQUATION_ALLOWANCE = 40_000_000;

/** An error term with no term above it. */
export const isBoundAlone = ({ terms, error }: Expansion): boolean => terms.length === 0 && error !== null;

/** The expansion from the contributing points or, if they give no term, from the diagonal's singularities. */
export function expandRational(problem: Problem, orders: number, settings: Settings, budget: Budget): Expansion {
  let expansion: Expansion;
  try {
    expansion = expandDiagonal(problem, orders, settings, budget);
  } catch (error) {
    const found = error instanceof Refusal && expandInPlane(problem, error.message, orders, settings, budget);
    if (found) return found;
    throw error;
  }
  if (!isBoundAlone(expansion)) return expansion;
  const found = expandInPlane(problem, "Many orders vanish at the contributing points.", orders, settings, budget);
  return found && !isBoundAlone(found) ? found : expansion;
}

/** Where the residues at a pinch cancel in all the orders searched, only the equation can show that they always do. */
function expandInPlane(
  given: Problem,
  obstacle: string,
  orders: number,
  settings: Settings,
  budget: Budget,
): Expansion | undefined {
  const { problem, notes } = reduceSupport(given, budget);
  if (problem?.variables.length !== 2) return undefined;
  const pinched = ifAffordable(PINCH_ALLOWANCE, () => expandAtPinches(problem, orders, budget), budget);
  const byEquation = (): Expansion => throughEquation(problem, orders, settings, budget);
  const found =
    pinched && !isBoundAlone(pinched) ? pinched : (ifAffordable(EQUATION_ALLOWANCE, byEquation, budget) ?? pinched);
  const lines = [...notes, obstacle, "In two variables the diagonal is an algebraic series in one variable t."];
  return found && { ...found, points: [], explain: (inner) => [{ title: "Diagonal", lines }, ...found.explain(inner)] };
}

function ifAffordable(allowance: number, task: () => Expansion, budget: Budget): Expansion | undefined {
  try {
    return budget.attempt(allowance, task);
  } catch (error) {
    if (error instanceof LimitError && error.reason === "algebraic-degree") return undefined;
    throw error;
  }
}

function throughEquation(problem: Problem, orders: number, settings: Settings, budget: Budget): Expansion {
  budget.enter("finding the equation of the diagonal");
  const { polynomial, start } = diagonalEquation(problem, budget);
  const { numerator, denominator } = overCommonDenominator(start);
  const value = {
    scalar: Rational.of(1, denominator),
    numerator: fromUnivariate(trim([...numerator]), 1, 0),
    shift: [0],
    factors: [],
  };
  const line = { variables: ["t"], direction: [1] };
  const series = seriesOfEquation(polynomial, { value, written: start.map((_, n) => [n]) }, line.variables, budget);
  const fraction = asFraction(series, budget);
  const expansion = fraction
    ? expandDiagonal({ ...line, fraction }, orders, settings, budget)
    : expandAtSingularities(series, "t", 1, orders, budget);
  const equation = `The diagonal Y is a sum of residues. It solves ${polynomial.format(["t", "Y"])} = 0.`;
  const step = { title: "Equation of the diagonal", lines: [equation] };
  return { ...expansion, explain: (inner) => [step, ...expansion.explain(inner)] };
}
