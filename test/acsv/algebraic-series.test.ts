import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { binomial } from "../../src/arith/integer.ts";
import { diagonalAsymptotics, diagonalCoefficients } from "../../src/index.ts";
import { has, runGp } from "../oracles.ts";

/** An equation is written Y = Φ(Y), so that iteration from the start of its branch converges. */
const optionsOf = (F, direction, branch) => ({ direction, ...(F.includes("Y") && { rootOf: "Y", branch }) });

const ONE_VARIABLE = [
  ["Catalan numbers", "(1-sqrt(1-4*x))/(2*x)", [1]],
  ["every third Catalan number", "(1-sqrt(1-4*x))/(2*x)", [3]],
  ["Schröder paths", "(1-x-sqrt(1-6*x+x^2))/(2*x)", [1]],
  ["Fine numbers, whose pole is on the other branch", "(1-sqrt(1-4*x))/(x*(3-sqrt(1-4*x)))", [1]],
  ["directed animals", "(sqrt((1+x)/(1-3*x))-1)/2", [1]],
  ["RNA secondary structures", "(1-x+x^2-sqrt(1-2*x-x^2-2*x^3+x^4))/(2*x^2)", [1]],
  ["planar maps", "(18*x-1+(1-12*x)^(3/2))/(54*x^2)", [1]],
  ["supertrees", "(1-sqrt(1-4*x+4*x*sqrt(1-4*x)))/2", [1]],
  ["Catalan numbers of even index", "sqrt((1-sqrt(1-16*x))/(8*x))", [1]],
  ["a cube root", "(1-9*x)^(-1/3)", [1]],
  ["a cube root on the negative axis", "(1+9*x)^(2/3)", [2]],
  ["cube roots at ±i", "(1+x^2)^(1/3)*(1-x)", [1]],
  ["conjugate branch points", "1/sqrt(1+x+2*x^2)", [1]],
  ["a pole among five branch points", "sqrt(1-x^5)/(1+x)", [1]],
  ["a pole at the branch point", "(1-sqrt(1-4*x))/(2*x*(1-4*x)^2)", [1]],
  ["a pole that cancels before the branch point", "(3*sqrt(1-x)-2)/(5-9*x)", [1]],
  ["a pole before the branch point", "1/(2+sqrt(1-4*x))+1/(1-9*x/2)^2", [1]],
  ["a pole at the origin", "sqrt(1-x)/x^3", [1]],
  ["branch points that cancel at even indices", "x*sqrt(1-9*x^2)+sqrt(1-x)", [2]],
  ["the same above a pole at the origin", "(2*x*sqrt(1-9*x^2)+sqrt(1-x)/3)/x^4", [2]],
  ["the same after some zero terms", "x^4*(x*sqrt(1-9*x^2)+sqrt(1-x))/5", [2]],
  ["two cube roots, one above a pole", "(1-3*x-x^2)^(1/3)/x^2+(1+x+2*x^2)^(1/3)", [1]],
  ["a sum whose branches run close together", "(1-2*x^3)^(-1/2)+(1+x)^(1/3)/x^2", [1]],
  ["three radicals", "sqrt(1-x)+sqrt(1-2*x)+sqrt(1+3*x)", [1]],
  ["an outer radical that is singular first", "sqrt(1-6*x*(1-sqrt(1-x))-x)", [1]],
  ["5-ary trees", "Y=1+x*Y^5", [1], "1"],
  ["ternary trees by nodes, with period 3", "Y=x*(1+Y^3)", [1], "0"],
  ["dissections into triangles and squares", "Y=x+Y^2+Y^3", [1], "0"],
  ["non-crossing trees", "Y=x/(1-Y)^2", [1], "0"],
  ["an equation with both signs", "Y=x*(1-Y+3*Y^2-Y^5)+x^3*Y^4", [1], "0"],
];

const SEVERAL_VARIABLES = [
  ["Narayana numbers", "Y=x*(y+Y/(1-Y))", [2, 1], "0"],
  ["Schröder paths by level steps", "(1-x*y-sqrt((1-x*y)^2-4*x))/(2*x)", [2, 1]],
  ["dissections by faces", "Y=x+y*Y^2/(1-Y)", [2, 1], "0"],
  ["RNA structures by pairs", "(1-x+x^2*y-sqrt((1-x+x^2*y)^2-4*x^2*y))/(2*x^2*y)", [4, 1]],
  ["ballot numbers", "2/(2-y+y*sqrt(1-4*x))", [2, 1]],
  ["Dyck paths by hills", "2/(1+2*x+sqrt(1-4*x)-2*x*y)", [3, 1]],
  ["pairs of ballot paths, whose other branch is singular at the origin", "1/(1-y*(1-sqrt(1-4*x))/(2*x))^2", [2, 1]],
  ["a double pole on one branch only", "1/(1-y*(1-sqrt(1-4*x))/2)^2", [2, 1]],
  ["branches that meet along an axis", "1/(1-x)+y*sqrt(1-x-y)", [1, 1]],
  ["trees with two kinds of node", "Y=1+x*Y^3+y*Y^2", [1, 1], "1"],
  ["squares of binomial coefficients", "1/sqrt(1-2*x-2*y+(x-y)^2)", [2, 1]],
  ["Legendre polynomials", "1/sqrt(1-2*x*y+y^2)", [1, 2]],
  ["a denominator that cancels at the origin", "(1-sqrt(1-4*(x+y)))/(2*(x+y))", [1, 1]],
  ["a product of two series", "(1-sqrt(1-4*x))*(1-sqrt(1-4*y))", [1, 1]],
  ["a cube root", "(1-x-y)^(-1/3)", [1, 1]],
  ["a cube root at a negative point", "(1+x+y)^(2/3)", [2, 1]],
  ["a cube root of a function of one monomial", "(1-x*y)^(1/3)", [1, 1]],
  ["a cube root at four points", "(1-x^2-y^2)^(-1/3)*(1+x*y)", [1, 1]],
  ["a numerator with a term that misses the diagonal", "(1-x^2-y^2)^(-1/3)*(1+x)", [1, 1]],
  ["a radical that does not vanish", "(1-x-y)^(-1/3)*sqrt(1+x)", [1, 1]],
  ["a radical that crosses a pole", "(1-x-y)^(-1/3)/(1-9*x)", [1, 1]],
  ["two radicals that cross", "(1-9*x-y)^(-1/2)*(1-x-9*y)^(-1/3)", [1, 1]],
  ["a cube root in a divisor", "1/(3+(1-x-y)^(1/3))", [1, 1]],
  ["a divisor with a cube root and a variable", "1/(1+x*(1-x-2*y)^(1/3))", [1, 2]],
  ["a sum of radicals", "sqrt(1-x-y)+sqrt(1-3*x-y)", [1, 1]],
  ["branches that meet along a curve", "(x+y^2)*(1-x-y)^(1/3)", [1, 1]],
  ["the same beside a rational part", "1/(1-x)+(x-y^2)^2*(1-x-y)^(-1/4)/y", [1, 1]],
  ["the same above a sum with the root", "(x+y^2)/(3+(1-x-y)^(1/3))", [1, 1]],
  ["terms whose branches meet only in their sum", "x*sqrt(1-x-y)+y*sqrt(1-2*x-y)+1/(1-x*y)", [1, 1]],
  ["complex points", "sqrt(1-x+y^2-x*y)", [1, 1]],
];

const toNumber = (fraction) => fraction.split("/").reduce((a, b) => Number(a) / Number(b));

/** The largest error at the last few indices, in units of the stated bound. */
function scaledError(expansion, exact, last) {
  const { base, power } = expansion.toJSON().error;
  const errors = Array.from({ length: 6 }, (_, k) => {
    const n = last - k;
    const error = Math.abs(Number(expansion.evaluate(n)) - toNumber(exact[n]));
    return error / (Number(base.re) ** n * n ** toNumber(power));
  });
  return Math.max(...errors);
}

/** A wrong term would make the scaled error grow by a factor of at least √2 as n doubles. */
function expectStatedError(F, options, last) {
  const expansion = diagonalAsymptotics(F, { ...options, terms: 3 });
  const exact = diagonalCoefficients(F, { ...options, n: last }).coefficients.map(String);
  expect(expansion.terms.length).toBeGreaterThan(0);
  expect(expansion.assumptions).toEqual([]);
  expect(scaledError(expansion, exact, last)).toBeLessThan(1.3 * scaledError(expansion, exact, last / 2));
}

function failureOf(F, options) {
  try {
    diagonalCoefficients(F, options);
  } catch (error) {
    return error;
  }
}

describe("expansions of algebraic series", () => {
  it.each(ONE_VARIABLE)("meet their error term for %s", (_, F, r, branch) => {
    expectStatedError(F, optionsOf(F, r, branch), 120);
  });

  it.each(SEVERAL_VARIABLES)("meet their error term in two variables for %s", (_, F, r, branch) => {
    expectStatedError(F, optionsOf(F, r, branch), 36);
  });

  it("meet their error term for triangulations, whose equation has degree 4", () => {
    const P = "x^3*Y^4+x^2*(4*x+3)*Y^3+x*(6*x^2+17*x+3)*Y^2+(4*x^3+25*x^2-14*x+1)*Y+x^3+11*x^2-x";
    expectStatedError(P, { rootOf: "Y" }, 120);
  });

  it("have the growth and the constant of the smooth inverse-function schema for random trees", () => {
    const weight = (min) => fc.integer({ min, max: 9 });
    const holds = (a, b, c) => {
      const phi = (y) => 1 + a * y + b * y ** 2 + c * y ** 3;
      let tau = 1;
      for (let k = 0; k < 60; k++) tau -= (b * tau ** 2 + 2 * c * tau ** 3 - 1) / (2 * b * tau + 6 * c * tau ** 2);
      const [term] = diagonalAsymptotics(`Y=x*(1+${a}Y+${b}Y^2+${c}Y^3)`, { rootOf: "Y" }).toJSON().terms;
      expect(Number(term.base.re)).toBeCloseTo(phi(tau) / tau, 12);
      expect(Number(term.constant.re)).toBeCloseTo(Math.sqrt(phi(tau) / (2 * Math.PI * (2 * b + 6 * c * tau))), 12);
    };
    fc.assert(fc.property(weight(1), weight(0), weight(1), holds), { numRuns: 12 });
  });

  it("give 4^n n^(-5/4)/(8Γ(3/4)) for supertrees", () => {
    const [term] = diagonalAsymptotics("(1-sqrt(1-4z+4z*sqrt(1-4z)))/2").toJSON().terms;
    expect([term.base.exact, term.power]).toEqual(["4", "-5/4"]);
    expect(Number(term.constant.re)).toBeCloseTo(1 / (8 * 1.2254167024651776), 15);
  });

  it("tell apart singularities that differ in the sixth digit", () => {
    const [term] = diagonalAsymptotics("sqrt(1-z)*sqrt(1-1.000001z)").toJSON().terms;
    expect(term.base.exact).toBe("1000001/1000000");
    expect(Number(term.constant.re)).toBeCloseTo(-Math.sqrt(1 / 1000001) / (2 * Math.sqrt(Math.PI)), 15);
  });

  it("pass a pole at the bend of the path to the branch point", () => {
    const { terms } = diagonalAsymptotics("sqrt(1-z)/(1145-4096z+4096z^2)").toJSON();
    expect(terms.map(({ base }) => base.minpoly)).toEqual(new Array(2).fill("1145*x^2 - 4096*x + 4096"));
  });

  it("are zero where a shift takes a radical off the diagonal", () => {
    expect(diagonalAsymptotics("1/(x*(1-x^2-y^2-z^2)^(1/3))")).toMatchObject({ terms: [], error: null });
  });

  it("are exact where the direction misses the support, or the series is rational", () => {
    expect(diagonalAsymptotics("z*sqrt(1-4z^2)", { direction: [2] })).toMatchObject({ terms: [], error: null });
    const { terms, error } = diagonalAsymptotics("sqrt((1-z)^2)/(1-2z)").toJSON();
    expect([terms.map(({ constant, base }) => [constant.re, base.re]), error]).toEqual([[["0.5", "2"]], null]);
  });

  it.each(["x/((1-sqrt(1-4x))(1-x-y))", "x/((1+x^2-sqrt(1-4x))(1-y-x*y))"])(
    "have an embedding with the same diagonal where a divisor vanishes at the origin, as in %s",
    (F) => {
      const { lines } = diagonalAsymptotics(F)
        .explain()
        .find(({ title }) => title === "Embedding");
      const [, G, r, variables] = lines.join(" ").match(/diagonal of (.*) in the direction \((.*?)\) for \((.*?)\)/);
      const late = (formula, options) => diagonalCoefficients(formula, { ...options, n: 9 }).coefficients.slice(5);
      expect(late(G, { direction: r.split(", ").map(Number), variables: variables.split(", ") })).toEqual(late(F));
    },
  );

  it("take a sum term by term where a variable is set to 0", () => {
    const options = { direction: [1, 0], terms: 2 };
    const { terms } = diagonalAsymptotics("x*sqrt(1-x-y)+y*sqrt(1-2*x-y)+1/(1-x)", options).toJSON();
    expect(terms.map(({ power }) => power)).toEqual(["0", "-3/2"]);
    expect(Number(terms[1].constant.re)).toBeCloseTo(-1 / (2 * Math.sqrt(Math.PI)), 15);
  });

  it("name the embedding", () => {
    const steps = diagonalAsymptotics("1/sqrt((1-x)^2-4*x*y)", { direction: [2, 1] }).explain();
    expect(steps.find(({ title }) => title === "Embedding").lines.join(" ")).toContain("Furstenberg");
  });
});

describe("coefficients of algebraic series", () => {
  it.skipIf(!has("gp"))("agree with PARI/GP", () => {
    const cases = [
      ...ONE_VARIABLE,
      ...SEVERAL_VARIABLES,
      ["", "sqrt(1-x-y)/y", [1, 0]],
      ["", "x*sqrt(1-x-y)+y*sqrt(1-2*x-y)+1/(1-x)", [1, 0]],
      ["", "(3+x+5*y)*(1-5*x-y)^(1/3)+(1-2*x-5*y)^(1/3)", [2, 1]],
      ["", "(sqrt(1-4*x-y)+sqrt(1-x-y)-2)/x", [1, 1]],
      ["", "Y=1+x*Y^3+y*Y^2", [0, 1], "1"],
    ];
    const script = cases.map(([, F, [a, b = 0], branch]) => {
      const last = 4 * (a + b) + 1;
      const graded = F.replace(/[xy]/g, `($&*t+O(t^${last + 12}))`).replace(/sqrt/g, "root");
      const series = branch ? `Y=${branch};for(k=1,${last + 1},${graded}+O(t^${last + 1}));S=Y` : `S=${graded}`;
      return `${series};print(vector(5,n,polcoef(polcoef(polcoef(S,(n-1)*${a + b},t),(n-1)*${a},x),(n-1)*${b},y)))`;
    });
    const expected = runGp(`t=varhigher("t");root(s)=s^(1/2);\n${script.join("\n")}`)
      .trim()
      .split("\n");
    const found = cases.map(([, F, r, branch]) => diagonalCoefficients(F, { ...optionsOf(F, r, branch), n: 4 }));
    expect(found.map(({ coefficients }) => `[${coefficients.join(", ")}]`)).toEqual(expected);
  });

  it("are the Catalan numbers far out", () => {
    const { coefficients } = diagonalCoefficients("z*Y^2-Y+1", { rootOf: "Y", n: 300 });
    expect(coefficients[300]).toBe(`${binomial(600, 300) / 301n}`);
  });

  it.each([
    ["sqrt(2)/sqrt(2-8z)", ["1", "2", "6", "20"]],
    ["sqrt(z)*sqrt(z-4z^2)", ["0", "1", "-2", "-2"]],
    ["sqrt(z-1)*sqrt(z-1)", ["-1", "1", "0", "0"]],
    ["sqrt(1-z)^2-1+z", ["0", "0", "0", "0"]],
    ["(8z^3+24z^4)^(1/3)", ["0", "2", "2", "-2"]],
  ])("take principal roots in %s", (F, expected) => {
    expect(diagonalCoefficients(F, { n: 3 }).coefficients).toEqual(expected);
  });
});

describe("branches", () => {
  it.each([
    ["Y^3+Y^2-3*z*Y+2*z^2", 3],
    ["(Y-1)*(Y-1-z^5)", 2],
    ["Y*(Y-z^4/3)", 2],
    ["Y^2=x^2*(1-x-y)", 2],
    ["(Y-x)*(Y-x-y)", 2],
  ])("of %s are listed so that each start selects its own", (P, count) => {
    const { reason, details } = failureOf(P, { rootOf: "Y" });
    const directions = P.includes("y") ? ["1,0", "0,1"] : ["1"];
    const select = (branch) =>
      directions.map((direction) => diagonalCoefficients(P, { rootOf: "Y", branch, direction }).coefficients).join();
    expect(reason).toBe("ambiguous-branch");
    expect(new Set(details.branches.map(select)).size).toBe(count);
  });

  it.each([
    ["Y^3+Y^2-3*z*Y+2*z^2", "z", ["0", "1", "1", "4", "23"]],
    ["Y^2=1-4z", "-1 + ...", ["-1", "2", "2", "4", "10"]],
    ["z*Y^2-Y+1", "1/z", ["-1", "-1", "-2", "-5", "-14"]],
    ["(Y-1)*(Y-1-z^3)", "1+0*z^3", ["1", "0", "0", "0", "0"]],
  ])("of %s start as %s", (P, branch, expected) => {
    expect(diagonalCoefficients(P, { rootOf: "Y", branch, n: 4 }).coefficients).toEqual(expected);
  });

  it.each([
    ["Y^3+Y^2-3*z*Y+2*z^2", { rootOf: "Y", branch: "0" }, "ambiguous-branch"],
    ["z*Y^2-Y+1", { rootOf: "Y", branch: "1+2z" }, "no-such-branch"],
    ["z*Y^2-Y+1", { rootOf: "Y", branch: "1/(1-z)" }, "bad-branch"],
    ["1-z", { rootOf: "Y" }, "bad-equation"],
    ["1/(1-z)", { branch: "1" }, "bad-option"],
    ["Y^2=2-z", { rootOf: "Y" }, "irrational-coefficients"],
    ["Y^2=z", { rootOf: "Y" }, "not-a-power-series"],
    ["Y^2=x^2+y^3", { rootOf: "Y" }, "not-a-power-series"],
    ["sqrt(2-z)", {}, "irrational-coefficients"],
    ["sqrt(z-1)", {}, "irrational-coefficients"],
    ["1+sqrt(z)", {}, "not-a-power-series"],
    ["sqrt((x-y)^2)", {}, "not-a-power-series"],
    ["sqrt(1-x)/(x+y)", {}, "not-a-power-series"],
    ["1/(1+x*sqrt(1-x-y)+y*sqrt(1-2x-y))", {}, "series-not-proved"],
    ["1/(sqrt(1-z)^2-1+z)", {}, "division-by-zero"],
    ["(1-z)^(1/1000)", {}, "algebraic-degree"],
  ])("are not guessed for %s with %o", (F, options, reason) => {
    expect(failureOf(F, options).reason).toBe(reason);
  });
});
