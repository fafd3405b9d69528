import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { compareWithCoefficients, ORDERS } from "../../hunt/coefficients.ts";
import { expandAtPinches } from "../../src/acsv/algebraic/pinches.ts";
import { encloseConstant } from "../../src/acsv/estimate.ts";
import { readProblem } from "../../src/api/read-problem.ts";
import { Budget } from "../../src/core/budget.ts";
import * as library from "../../src/index.ts";

const variables = ["x", "y"];

/** The expansion by this route alone, in floating point. */
function expand(F, direction, budget = new Budget()) {
  const { problem } = readProblem(F, { variables, direction }, budget);
  const { terms, error } = expandAtPinches(problem, ORDERS, budget);
  const order = ({ base, power }) => {
    const [re, im] = base.ball(64, budget).toComplex();
    return { log: Math.log(Math.hypot(re, im)), angle: Math.atan2(im, re), power: power.toNumber() };
  };
  const rough = terms.map((term) => {
    const [re, im] = encloseConstant(term.constant, 512, budget).toComplex();
    return { constant: { re, im }, ...order(term) };
  });
  return { terms: rough, error: error ? order(error) : undefined };
}

const compare = (F, direction, expansion) => compareWithCoefficients(library, { F, variables, direction }, expansion);

describe("the pinches of the contour give five orders that agree with exact coefficients", () => {
  it.each([
    ["a saddle that is not minimal", "(x+y^2)/((1-x-y)(1+2x+3x y))", [2, 3]],
    ["a crossing with a root that does not move", "1/((1-5y)(2+5x+y-3x^2)^3)", [1, 1]],
    ["a crossing with constant irrational roots", "1/((1+30x^2)(1-x-y-x y))", [1, 1]],
    ["a pole that runs into u = 0", "1/(x^2(1-y-7x y)(1-x))", [1, 1]],
    ["a pole that runs to infinity", "1/(y^2(1-x-7x y)(1-y))", [1, 1]],
    ["a pole in t alone, with irrational residues", "1/((1-9x y)^2(1-x-y-x^2))", [1, 1]],
    ["a pole in t alone at a branch point", "1/((1-4x y)(1-x-y))", [1, 1]],
    ["tangent curves", "1/((3-x-2y)^2(5-x-2y-2x y^2))", [1, 2]],
    ["a cusp", "1/((2-x-y)^2-(x-y)^3/4)", [1, 1]],
    ["a degenerate saddle", "1/(3-3x-3y+y^2)", [1, 1]],
    ["a numerator that cancels a node", "(1-3x+2y)/(5(6-x-5y)^2-2(x-y^2)^2)", [1, 5]],
    ["a common factor in the direction", "(1+x)/((2-3x-y)(1+2y+3y^2)^2)", [3, 3]],
    ["collisions on both sides at once", "1/((1-x-y+5x^2)(1-x-y+5y^2))", [1, 1]],
    ["a rational diagonal", "(1+y)/((1-x)(1+2y)(1-3x y^2)^2)", [1, 1]],
  ])("for %s", (_, F, direction) => {
    const expansion = expand(F, direction);
    expect(expansion.terms).not.toEqual([]);
    expect(compare(F, direction, expansion)).toEqual({ outcome: "right" });
  });

  // Small coefficients and mirrored factors make many collisions coincide.
  const monomial = fc.constantFrom("x", "y", "x", "y", "x y", "x^2", "y^2", "x^2 y");
  const term = fc.tuple(fc.constantFrom("-", "-", "+", "-2", "+2"), monomial).map((parts) => parts.join(""));
  const factor = fc.array(term, { minLength: 1, maxLength: 3 }).map((terms) => `(1${terms.join("")})`);
  const mirror = (text) => text.replace(/[xy]/g, (name) => (name === "x" ? "y" : "x"));
  const quotient = fc
    .tuple(
      fc.constantFrom("1", "(2+x)", "1/x", "1/y^2"),
      factor,
      fc.option(factor, { freq: 3 }),
      fc.constantFrom(1, 1, 2),
    )
    .map(([G, H, other, m]) => `${G}/(${H}^${m}*${other ?? mirror(H)})`);

  it("for random products", () => {
    const outcomes = [];
    const holds = (F, direction) => {
      const budget = new Budget();
      const expansion = budget.attempt(10_000_000, () => expand(F, direction, budget));
      fc.pre(expansion !== undefined);
      outcomes.push(compare(F, direction, expansion).outcome);
      expect(outcomes.at(-1)).not.toBe("wrong");
    };
    const direction = fc.constantFrom([1, 1], [1, 1], [2, 1], [1, 2], [2, 2]);
    fc.assert(fc.property(fc.noBias(quotient), direction, holds), { numRuns: 25 });
    expect(outcomes.filter((outcome) => outcome === "right").length).toBeGreaterThan(18);
  });
});

it("names the collisions in the proof", () => {
  const steps = library.diagonalAsymptotics("1/((1+9x)(1-x-y-x y))").explain();
  expect(steps.map(({ title }) => title)).toEqual(["Diagonal", "Singularities", "Transfer"]);
  // The curves cross at x = −1/9 and y = 5/4.
  expect(steps[1].lines.join(" ")).toContain("At ρ = -5/36, ");
});
