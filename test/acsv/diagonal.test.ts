import { describe, expect, it } from "vitest";
import { compareWithCoefficients, ORDERS } from "../../hunt/coefficients.ts";
import { readExpansion } from "../../hunt/expansion.ts";
import * as library from "../../src/index.ts";

const { diagonalAsymptotics, RefusedError } = library;
const answer = (F, direction = undefined, terms = 1) => diagonalAsymptotics(F, { direction, terms }).toJSON();
const exactTerms = ({ terms }) => terms.map((t) => [t.coefficient.exact, t.piPower, t.base.exact, t.power]);
const COIN = "1/((1-x/3-2y/3)(1-2x/3-y/3))";

it.each([
  ["x*w^2/(1-x-y^2-z^3-w^4)", [1, 2, 3, 4]],
  ["(2-5*x-y)/(2-x^3-y^4)", [2, 1]],
])("sees the points of %s cancel without a field that holds them all", (F, direction) => {
  const result = diagonalAsymptotics(F, { direction, budget: 3e6 });
  const exact = library.diagonalCoefficients(F, { direction, n: 13 });
  const vanishing = (value) => Number(value) === 0;
  const estimates = Array.from({ length: 13 }, (_, k) => result.evaluate(k + 1));
  expect(estimates.every(vanishing)).toBe(false);
  expect(estimates.map(vanishing)).toEqual(exact.coefficients.slice(1).map(vanishing));
});

describe("the examples of Hackl, Luo, Melczer and Schost", () => {
  it("central binomial coefficients", () => {
    expect(exactTerms(answer("1/(1-x-y)"))).toEqual([["1", "-1/2", "4", "-1/2"]]);
  });

  it("two terms off the main diagonal", () => {
    const { terms } = answer("1/(1-x-y)", [2, 1], 2);
    expect(terms.map((t) => [t.base.exact, t.power])).toEqual([
      ["27/4", "-1/2"],
      ["27/4", "-3/2"],
    ]);
    expect(terms[0].coefficient.exact).toBe("sqrt(3)/2");
    expect(Number(terms[1].coefficient.re)).toBeCloseTo(-0.0841969142568204, 15);
  });

  it.each([
    [[1, 3], 6.531972647421808, "2048/2187"],
    [[4, 1], 3.952847075210475, "3125/3888"],
  ])("the coin game at %s", (direction, coefficient, base) => {
    const [term] = answer(COIN, direction).terms;
    expect(Number(term.coefficient.re)).toBeCloseTo(coefficient, 13);
    expect([term.base.exact, term.piPower, term.power]).toEqual([base, "-1/2", "-1/2"]);
  });

  it("the coin game at the crossing, with an exponentially smaller error", () => {
    const result = answer(COIN);
    expect(exactTerms(result)).toEqual([["3", "0", "1", "0"]]);
    expect(result.error.base.exact).toBe("8/9");
  });

  it("the coin game on the boundary, with half-integer powers", () => {
    const result = answer(COIN, [2, 1]);
    expect(result.terms.map((t) => t.power)).toEqual(["0", "-1/2"]);
    expect(result.terms[0].coefficient.exact).toBe("3/2");
    expect(result.points[0].multipliers.map((m) => m.exact).sort()).toEqual(["0", "3"]);
  });

  it("the lattice walk, whose leading order vanishes", () => {
    const result = answer("(1+x)(1-2z y^2(1+x^2))/((1-y)(1-z(x^2 y^2+y^2+x))(1-z y^2(1+x^2)))");
    expect(result.terms.map((t) => [t.base.exact, t.piPower, t.power])).toEqual([
      ["2*sqrt(2)", "-1", "-2"],
      ["-2*sqrt(2)", "-1", "-2"],
    ]);
    expect(Number(result.terms[0].coefficient.re)).toBeCloseTo(12 * Math.SQRT2 + 16, 12);
    expect(Number(result.terms[1].coefficient.re)).toBeCloseTo(12 * Math.SQRT2 - 16, 12);
    expect(result.points).toHaveLength(4);
  });
});

describe("five orders agree with exact coefficients, and nothing is assumed", () => {
  it.each([
    ["a smooth point", "(2+y)/(1-x-y-3x y^2)", [3, 2]],
    ["a monomial below", "(1-y)/(x^2 y(1-2x-y))", [1, 1]],
    ["a common factor", "(1-x^2)/((1-x)(1-x-y))", [1, 2]],
    ["one variable, with complex poles", "1/((1-x+2x^2)^2(1+x))", [2]],
    ["period three", "(1+x y)/(1-x^3-y^3)", [1, 1]],
    ["three variables", "1/(1-x-2y-z-x z)", [1, 1, 1]],
    ["a series that is non-negative as typed", "1/(1-x/(1-x)^2-y/(1-2y))", [1, 1]],
    ["a cube", "(1+x)/(1-x-y-x y)^3", [2, 1]],
    ["a repeated crossing along a curve", "1/((4-2x-y-z)^2(4-x-2y-z)^2)", [3, 3, 2]],
    ["a crossing of conics", "1/((3-2x-y^2)^2(4-x^2-3y))", [4, 5]],
    ["a numerator that vanishes six times", "(x-y)^6/(1-x-y)", [1, 1]],
    ["a factor that touches the torus elsewhere", "1/((1+3x)(1-2x-y))", [2, 1]],
    ["complex saddle points", "1/(1-x-y+3x^2)", [1, 1]],
    ["signs in three variables", "1/(1-x-y-z+6x y z)", [1, 1, 1]],
    ["a curve of zeros on the torus", "1/(1-x-y+3x y)", [1, 1]],
    ["a line that is not minimal", "1/((1+7x)^2(1-x-y))", [1, 1]],
    ["planes of any sign", "1/((1-x+2y-z)(1+2x-y-z))", [1, 1, 1]],
    ["four concurrent lines", "1/((3-2x-y)(3-x-2y)(2-x-y)(1-x))", [3, 2]],
    ["one zero multiplier", "1/((1-x)^3(3-x-y-y^2))", [1, 3]],
    ["a double pole with a zero multiplier", "(1+y)/((1-3x)^2(1-x-y))", [1, 2]],
    ["two zero multipliers, with an arcsine", "1/((1-4x)(1-4y)^2(1-x-y-z))", [1, 1, 2]],
    ["three zero multipliers", "1/((1-4x)(1-4y)(1-4z)(1-x-y-z-w))", [1, 1, 1, 1]],
    ["two zero multipliers at complex points", "1/((1-z(1+x)(1+y)/3+x y z^2)(1-x)(1-y))", [1, 1, 2]],
    ["a node", "1/((2-x-y)^2-(x-y)^2/2+(x-y)^3/16)", [1, 1]],
    ["conjugate planes", "1/((1-x-y-z)^2-2(x-y)^2/9)", [1, 1, 1]],
    ["a triple point of a curve", "1/((3-2x-y)(3-x-2y)(2-x-y)+(x-y)^4/10)", [4, 5]],
    [
      "three conjugate planes through a line",
      "1/(8(3-x-y-z)^3+4(3-x-y-z)^2(x-y)-4(3-x-y-z)(x-y)^2-(x-y)^3)",
      [1, 1, 1],
    ],
    ["three concurrent curves", "1/((2-x-y^2)(2-y-x^2)(4-x-y-2x y))", [4, 5]],
    ["a numerator that cancels the crossing", "(x-y+x^2-y^2+2y-2x)/((2-x-y^2)(2-y-x^2))", [4, 5]],
    ["vector partitions on a wall", "(1+x^2-y^3)/((1-x)(1-y)(1-x y)(1-x^2 y))", [2, 1]],
    ["no minimal point, in two variables", "1/((1+7x)(1-x-y-x y))", [1, 1]],
    ["a continuum of points, in two variables", "1/((1-5x y)^2(1-x-y))", [1, 1]],
    ["tangent curves", "1/((2-x-y)(2-x^2-y^2))", [1, 1]],
    ["a group of variables without a minimal point", "(1+x z)/((1+25x)(1-x-y)(1-2z+3z^2))", [1, 1, 1]],
    ["a group with walls beside one with a pole", "(x-y^2 u)/((1-x)(1-y)(1-x y)(1-u-v)(1-2u))", [1, 1, 1, 1]],
    ["a node beside a group that is not minimal", "1/(((2-x-y)^2-(x-y)^2/2+(x-y)^3/16)(1+25u)(1-u-v))", [1, 1, 1, 1]],
    ["complex points under high powers", "1/(1-x^5-y^7+3x^5 y^7)", [5, 7]],
    ["powers that give a period", "(1+x)/(1-x^2-y^3+3x^2 y^3)", [1, 1]],
    ["an arrangement in unequal powers", "1/((1+50x^2)(1-x^2-y^3-z))", [2, 3, 1]],
    ["a node in a square", "1/((2-x^2-y)^2-(x^2-y)^2/2+(x^2-y)^3/16)", [2, 1]],
    ["a support of lower rank", "1/(1-x y^2-z)", [1, 2, 1]],
    ["an edge of the support", "1/(x(1-x-x y-y^2 x))", [1, 2]],
  ])("%s", (_, F, direction) => {
    const result = answer(F, direction, ORDERS);
    expect(result.assumptions).toEqual([]);
    const specimen = { F, variables: result.variables, direction };
    expect(compareWithCoefficients(library, specimen, readExpansion(result), true)).toEqual({ outcome: "right" });
  });
});

describe("expansions that end", () => {
  it.each([
    ["outside the cone", "1/(1-x y-x^2 y)", [1, 2]],
    ["a coset that misses the diagonal", "y/(1-x^2-y^2)", [1, 1]],
    ["antisymmetry", "(x-y)^3/(1-x-y-z)", [1, 1, 2]],
    ["a derivative", "(x-2y-x y)/(1-x-y-x y)^2", [2, 1]],
    ["a derivative times a constant of it", "(x-2y)^3/(1-x-2y-2z)", [1, 1, 1]],
    ["several such derivatives", "(2x-3y)^3/(1-2x-3y-5z-2x y)^3", [1, 1, 1]],
    ["such a derivative over a monomial", "(x-2y)^3/(z^2(1-x-2y-2z))", [1, 1, 2]],
    ["a polynomial", "(1+x y)^5", [1, 1]],
  ])("is zero by %s", (_, F, direction) => {
    expect(answer(F, direction)).toMatchObject({ terms: [], error: null });
    expect(library.diagonalCoefficients(F, { direction, n: 9 }).coefficients.slice(6)).toEqual(["0", "0", "0", "0"]);
  });

  it("gives a whole polynomial, as an identity", () => {
    const result = answer("1/((1-x)(1-y)(1-x y))^2", [1, 1]);
    expect(result.error).toBeNull();
    const at = (n) => result.terms.reduce((sum, t) => sum + Number(t.constant.re) * n ** Number(t.power), 0);
    const direct = (n) => Array.from({ length: n + 1 }, (_, k) => (k + 1) * (n - k + 1) ** 2).reduce((a, b) => a + b);
    for (const n of [3, 10, 25]) expect(at(n)).toBeCloseTo(direct(n), 8);
  });

  it("names a smaller base after a crossing of curves", () => {
    const F = "1/((2-x-y^2)(2-y-x^2))";
    const { terms, error } = answer(F);
    const base = Number(error.base.re);
    const [p, q] = library.diagonalCoefficients(F, { n: 150 }).coefficients[150].split("/").map(Number);
    expect(base).toBeLessThan(1);
    expect(Math.abs(p / q - Number(terms[0].constant.re))).toBeLessThan(base ** 150);
  });
});

describe("refusals name the hypothesis and the point", () => {
  it.each([
    ["1/(x+y)", "not-a-power-series", /x \+ y/],
    ["1/(1-x-y-z+4x y z)", "cone-point", /\(1\/2, 1\/2, 1\/2\)/],
    ["1/((3-x-y-z)^2-(x-y)^2/4-(1-z)^4/50)", "cone-point", /pinch point/],
    ["1/((1-x-y-z)(1-30x y z))", "infinitely-many-points", /30\*x\*y\*z - 1/],
    ["1/((3-x-y-z)(3-x^2-y^2-z^2))", "tangent-sheets", /\(1, 1, 1\)/],
    ["1/((1+25x^2)(1-x-y-z-x y))", "no-minimal-critical-point", /grow at most as/],
    ["1/((1-5v)(1-5x)(1-5y)(1-5z)(1-v-w-x-y-z))", "non-generic-direction", /more than 3/],
  ])("%s", (F, reason, message) => {
    expect(() => answer(F)).toThrow(RefusedError);
    expect(() => answer(F)).toThrow(expect.objectContaining({ reason, message: expect.stringMatching(message) }));
  });
});
