import { describe, expect, it } from "vitest";
import { AlgebraicNumber, bivariateAsymptotics, diagonalAsymptotics, FORMATS } from "../../src/index.ts";
import { has, runGp } from "../oracles.ts";
import { coefficientTable, evaluated, reasonOf } from "./exact-series.ts";

const COIN_GAME = "1/((1-x/3-2y/3)(1-2x/3-y/3))";

/** The real part of constant·point^(−index)·n^power, summed over the points in the JSON. */
function rounded({ terms }, n, index) {
  const polar = ({ re, im }) => [Math.hypot(re, im), Math.atan2(im, re)];
  const values = terms.map(({ constant, power, point }) => {
    const [size, angle] = point.coordinates
      .map(polar)
      .reduce(([m, a], [modulus, argument], k) => [m / modulus ** index[k], a - argument * index[k]], polar(constant));
    return size * n ** evaluated(power, {}) * Math.cos(angle);
  });
  return values.reduce((a, b) => a + b);
}

describe("a real direction", () => {
  it.each([
    ["1/(1-x-y)", "sqrt(2),1"],
    ["1/(1-x-y)", "1,17/42"],
    ["1/(1-x-y-x*y)", "(1 + sqrt(5))/2, 1"],
    ["1/(1-x-y-x*y)", "0.75,1.25"],
    ["(1+2x)/(y*(1-x-y)^2)", "y=2^(1/3)"],
    ["1/(1-x^2-y)", "sqrt(3),1"],
    ["(1+3y)/(1-x-y^3)", "1,3/2"],
    ["(2+x)/(1-x^2-y^2)", "1/2,1/2"],
    ["1/(1+x-2y)", "[1, sqrt(2)]"],
    [COIN_GAME, "sqrt(2)/2+1/2,1"],
    [COIN_GAME, "sqrt(2),1/4"],
    ["1/((1-x-y)^2(1-3x))", "sqrt(2),1/2"],
    ["1/(1-x/(1-x)-y/(1-y))", "sqrt(2),1"],
    ["1/(1-x-y+x^2*y^2/2)", "1,sqrt(2)"],
    ["1/((1-x)(1-y)(1-x*y))", "3/2,1"],
    ["1/((1+5x)(1-x-y))", "3/2,1"],
  ])("gives the coefficients of %s near the ray %s", (F, direction) => {
    const answer = diagonalAsymptotics(F, { direction });
    const { rounding } = answer.toJSON();
    const n = 100;
    const centre = answer.indexAt(n);
    const f = coefficientTable(
      F,
      centre.map((entry) => entry + 1),
    );
    const [{ point, power, constant }] = rounding.terms;
    for (const shift of [
      [0, 0],
      [1, 0],
      [0, 1],
      [-1, 1],
      [-1, -1],
    ]) {
      const index = centre.map((entry, k) => entry + shift[k]);
      const scale = Math.abs(rounded({ terms: [{ point, power, constant }] }, n, index)) * rounding.terms.length;
      expect(Math.abs(rounded(rounding, n, index) - f(index))).toBeLessThan(0.1 * scale);
    }
    if (f(centre) !== 0) expect(Number(answer.evaluate(n)) / f(centre)).toBeCloseTo(1, 0.7);
    expect(answer.assumptions).toEqual([]);
  });

  it("has the constant of Stirling's formula", () => {
    const answer = diagonalAsymptotics("1/(1-x-y)", { direction: [AlgebraicNumber.from(2).sqrt(), 1] });
    const [a, b] = [Math.SQRT2, 1];
    const [{ coefficient, base }] = answer.terms;
    expect(Number(coefficient.re)).toBeCloseTo(Math.sqrt((a + b) / (2 * a * b)), 14);
    expect(Number(base.re)).toBeCloseTo((a + b) ** (a + b) / a ** a, 12);
    const f = coefficientTable("1/(1-x-y)", [141, 100]);
    expect(evaluated(answer.format("sage"), { n: 100, k1: 141, k2: 100 }) / f([141, 100])).toBeCloseTo(1, 2);
  });

  it("has higher orders on the multiples of a rational direction", () => {
    const answer = diagonalAsymptotics("1/(1-x-y-x*y)", { direction: "1,2/3", terms: 3 });
    const exact = coefficientTable("1/(1-x-y-x*y)", [90, 60])([90, 60]);
    const values = answer.terms.map(
      ({ constant, base, power }) => constant.re * base.re ** 90 * 90 ** evaluated(power, {}),
    );
    expect(answer.step).toBe(3);
    expect(values.reduce((a, b) => a + b) / exact).toBeCloseTo(1, 6);
    expect(evaluated(answer.format("sage"), { n: 90 }) / exact).toBeCloseTo(1, 6);
  });

  it("prints an error bound that holds whatever the digits, and only notes on what it prints", () => {
    const text = `${diagonalAsymptotics("1/(1-x-y)", { direction: "sqrt(2),1", digits: 1 })}`;
    const [, term, bound] = /F = (.*) \+ O(.*)/.exec(text);
    const ratio = (n) => {
      const index = { n, k1: Math.round(Math.SQRT2 * n), k2: n };
      return (n * evaluated(bound, index)) / evaluated(term, index);
    };
    expect(ratio(300)).toBeCloseTo(ratio(10), 9);
    const [equation, ...notes] = `${diagonalAsymptotics("1/(1-x^3-y)", { direction: "sqrt(2),1" })}`.split(
      " is a root",
    );
    for (const before of [equation, ...notes.slice(0, -1)]) expect(equation).toContain(`${before.split(" ").at(-1)}`);
  });

  it("checks a periodic formula where it is not zero", () => {
    const rows = diagonalAsymptotics("1/(1-x^2-y)", { direction: "1/3,1" }).check();
    expect(rows.map(({ index }) => index[0] % 2)).toEqual(rows.map(() => 0));
    expect(Math.abs(rows.at(-1).relativeError)).toBeLessThan(0.02);
  });

  it("checks a steep ray only where every entry has grown", () => {
    const rows = (direction) => diagonalAsymptotics("1/(1-x-y)", { direction }).check();
    expect(rows("1/999,1")[0].index[0]).toBe(1);
    expect(rows("10^8*sqrt(2),1/10^8")).toEqual([]);
  });

  it("says in the proof what became of the direction", () => {
    const [{ lines }] = diagonalAsymptotics("1/(1-x-y-z)", { direction: "1/3,0,1", explain: true }).toJSON().proof;
    expect(lines.join(" ")).toMatch(/r = \(1, 0, 3\).*coefficient of y\^0/);
  });

  it("takes zero entries and three variables", () => {
    const rows = diagonalAsymptotics("1/(1-w-x-y-z)", { direction: "0,sqrt(2),1,1/2" }).check();
    const { index, exact, relativeError } = rows[2];
    expect(Number(exact)).toBe(coefficientTable("1/(1-w-x-y-z)", index)(index));
    expect(Math.abs(relativeError)).toBeLessThan(0.1);
  });

  it.each([
    ["1/(1-x^2*y)", "1,1/2"],
    ["(x-2y)/(1-x-y)", "1,1/2"],
    ["1/((1-x)(1-y)(1-x*y))", "1/2,1/2"],
  ])("claims no correction for %s in the direction %s", (F, direction) => {
    const answer = diagonalAsymptotics(F, { direction });
    expect(answer.rounding).toBeNull();
    expect(reasonOf(() => answer.evaluate(7))).toBe("bad-index");
  });

  it("is the integer direction if its entries are whole", () => {
    const json = (direction) => diagonalAsymptotics("1/(1-x-y)", { direction }).toJSON();
    expect(json("sqrt(4),1.0")).toEqual(json([2, 1]));
  });

  it.each([
    ["1/(1-x-y)", { direction: "sqrt(-2),1" }, "bad-direction"],
    ["1/(1-x-y)", { direction: "1-sqrt(2),1" }, "bad-direction"],
    ["1/(1-x-y)", { direction: "1/0,1" }, "bad-direction"],
    ["1/(1-x-y)", { direction: "0.0,0/2" }, "bad-direction"],
    ["1/(1-x-y)", { direction: "sqrt(2),1", terms: 2 }, "irrational-direction"],
    ["1/((1+5x)(1-x-y))", { direction: "sqrt(2),1" }, "irrational-direction"],
    ["1+x+y", { direction: "sqrt(2),1" }, "irrational-direction"],
    ["(x^2-2y^2)/(1-x-y)", { direction: "sqrt(2),1" }, "vanishing-amplitude"],
  ])("fails for %s with %j", (F, options, reason) => {
    expect(reasonOf(() => diagonalAsymptotics(F, options))).toBe(reason);
  });
});

describe("a formula in both indices", () => {
  it.each([
    ["1/(1-x-y)", []],
    ["1/(1-x-y-x*y)", []],
    [COIN_GAME, ["1/2", "2"]],
    ["1/((3-2x-y)^2(3-x-2y))", ["1/2", "2"]],
    ["1/(1-x-y^2)", []],
    ["(1+2x)/(x*(1-x^2-y))", ["2/3"]],
    ["1/(1+x-y)", []],
    ["(x-2y)/(1-x-y)^2", ["2"]],
    ["1/(1-x-y)^3", []],
    ["1/(1-x/(1-x)-y/(1-y))", []],
    ["1/(1-x*y-x^2*y)", ["1", "2"]],
    ["1/(1-y-x*y)", ["1"]],
    ["1/((1-2x)(1-x-y-x*y))", ["4/3"]],
    ["1/((1-2x^2)(1-x-y))", ["1 + sqrt(2)"]],
    ["1/((1-x^2)(1-2y)^2)", []],
    ["1/(1-(x+y)^2)", []],
    ["1/((1-x)(1-y)(1-x*y))", ["1"]],
    ["1/((1-x^2)(1-y)^2(1-x*y))", ["1"]],
    ["1/((2-x-y)(3-2x-y)(3-x-2y))", ["1/2", "1", "2"]],
  ])("approaches the coefficients of %s on every range", (F, boundaries) => {
    const answer = bivariateAsymptotics(F);
    expect(answer.boundaries.map(String)).toEqual(boundaries);
    const f = coefficientTable(F, [200, 200]);
    for (const { from, to, formula } of answer.ranges) {
      const [low, high] = [from.toComplex().re, to?.toComplex().re];
      const slope = high === undefined ? 4 * low || 1.3 : low === 0 ? high / 4 : Math.sqrt(low * high);
      const error = (size) => {
        const [a, b] = [Math.min(1, slope), Math.min(1, 1 / slope)].map((share) => Math.round(size * share));
        const block = [0, 1].flatMap((i) => [0, 1].map((j) => [a - i, b - j]));
        const gaps = block.map(([i, j]) => Math.abs(evaluated(formula, { a: i, b: j }) - f([i, j])));
        return Math.max(...gaps) && Math.max(...gaps) / Math.max(...block.map((index) => Math.abs(f(index))));
      };
      expect(error(200)).toBeLessThan(0.15);
      expect(error(200)).toBeLessThan(0.7 * error(100) + 1e-9);
    }
    for (const format of FORMATS) expect(answer.format(format)).not.toMatch(/undefined\w|\[object/);
  });

  it("does not call a coefficient asymptotic to a sum of signs that is 0", () => {
    const F = "1/(1-x^2-y)+x/(1-y/2-x^2/2)";
    const answer = bivariateAsymptotics(F);
    expect([evaluated(answer.ranges[0].formula, { a: 9, b: 9 }), coefficientTable(F, [9, 9])([9, 9]) > 0]).toEqual([
      0,
      true,
    ]);
    expect(`${answer}`).toContain("Where the last factor is 0");
  });

  it("gives no bound on growth in a refusal, since there is no one direction", () => {
    const attempt = () => bivariateAsymptotics("1/((1-x)(2-x-y)(3-x-y-xy))");
    expect(attempt).toThrow(expect.objectContaining({ reason: "tangent-sheets" }));
    expect(attempt).toThrow(
      expect.objectContaining({ details: expect.not.objectContaining({ growthBound: expect.anything() }) }),
    );
  });

  it.skipIf(!has("gp"))("is piecewise for PARI/GP", () => {
    const expression = bivariateAsymptotics(COIN_GAME, { direction: "j,k" }).format("pari");
    const indices = [
      [30, 200],
      [200, 190],
      [200, 30],
    ];
    const lines = runGp(
      `f(j, k) = 1. * ${expression};\n${indices.map((index) => `printf("%.10f\\n", log(f(${index})))`).join("\n")}`,
    );
    const f = coefficientTable(COIN_GAME, [200, 200]);
    const logarithms = lines.trim().split("\n").map(Number);
    for (const [i, index] of indices.entries()) expect(logarithms[i]).toBeCloseTo(Math.log(f(index)), 1);
  });

  it.each([
    ["1/(1-x-y-x^2*y^2)", {}, "no-formula-in-the-indices"],
    ["1/(1-x-y+x^2*y^2/2)", {}, "no-formula-in-the-indices"],
    ["1/((1+5x)(1-x-y))", {}, "no-formula-in-the-indices"],
    ["1/(1-x-y^3)", {}, "no-formula-in-the-indices"],
    ["(x-y)/((3-2x-y)(3-x-2y))", {}, "vanishing-amplitude"],
    ["1/(1-x-y-z)", {}, "bad-direction"],
    ["1/(1-x-y)", { direction: "a,a" }, "bad-direction"],
    ["1/(1-x-y)", { direction: "x,b" }, "bad-direction"],
    ["1/(1-x-y)", { terms: 2 }, "bad-option"],
  ])("fails for %s with %j", (F, options, reason) => {
    expect(reasonOf(() => bivariateAsymptotics(F, options))).toBe(reason);
  });
});
