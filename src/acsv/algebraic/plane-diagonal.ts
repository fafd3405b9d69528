/**
 * A second way for functions of two variables. Their diagonals are algebraic, so singularity analysis answers where the
 * critical points do not: without a minimal one, on a continuum, at tangent curves and at degenerate saddles. The
 * singularities come from the pinches of the contour, or else from the diagonal's equation.
 */
import type { Budget } from "../../core/budget.ts";
import { expandDiagonal } from "../diagonal.ts";
import { type Expansion, Refusal } from "../expansion.ts";
import type { Problem, Settings } from "../problem.ts";
import { reduceSupport } from "../reduction/support.ts";
import { expandThroughEquation, isBoundAlone } from "./cancellation.ts";
import { diagonalEquation } from "./diagonal-equation.ts";
import { expandAtPinches } from "./pinches.ts";
import { ifAffordable } from "./series.ts";

const ALLOWANCE = 60_000_000;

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

/** Undefined if the problem does not reduce to two variables, or is too large. */
function expandInPlane(
  given: Problem,
  obstacle: string,
  orders: number,
  settings: Settings,
  budget: Budget,
): Expansion | undefined {
  const { problem, notes } = reduceSupport(given, budget);
  if (problem?.variables.length !== 2) return undefined;
  const pinched = ifAffordable(ALLOWANCE, () => expandAtPinches(problem, orders, budget), budget);
  const found =
    pinched && !isBoundAlone(pinched)
      ? pinched
      : (expandThroughEquation(() => diagonalEquation(problem, budget), orders, settings, budget) ?? pinched);
  const lines = [...notes, obstacle, "In two variables the diagonal is an algebraic series in one variable t."];
  return found && { ...found, points: [], explain: (inner) => [{ title: "Diagonal", lines }, ...found.explain(inner)] };
}
