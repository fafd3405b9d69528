import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Rational } from "../../src/arith/rational.ts";
import { AcsvError } from "../../src/core/errors.ts";
import { LIMITS } from "../../src/core/limits.ts";
import { printFormula } from "../../src/poly/formula-printer.ts";
import { parseFormula, parseSystem } from "../../src/text/parse.ts";
import { withoutArguments } from "../../src/text/wrapping.ts";

const understood = (text, variables?) => printFormula(parseFormula(text, variables)).replaceAll(" ", "");

function failure(text, variables?) {
  try {
    parseFormula(text, variables);
  } catch (error) {
    if (error instanceof AcsvError) return error.toJSON();
    throw error;
  }
  return { status: "ok", understood: understood(text, variables) };
}

const { raw } = String;

describe("notations", () => {
  it.each([
    "1/(1-x-y-xy)",
    "1/(1 − x – y − x·y)",
    "1/(1-x-y-x y)",
    "1/[1-x-y-x×y]",
    "1／（1－x－y－xy）",
    "1/(1\u00a0-\u2009𝑥-𝑦-𝑥𝑦)\u200b",
    raw`\frac{1}{1-x-y-xy}`,
    raw`$$\displaystyle\dfrac1{1-x-y-x\cdot y}.$$`,
    raw`\[ {1 \over 1-x-y-x\,y} \]`,
    raw`\begin{equation}\label{eq:F} F(x,y) &= \frac{1}{1-x-y-xy}, \end{equation}`,
    raw`\( F\left(x,y\right) = 1/\left(1-x-y-xy\right) \)`,
    "G.f.: 1/(1-x-y-x*y). - _Ada Lovelace_, Dec 10 2015",
    "Empirical g.f.: 1/(1-x-y-x*y). - Ada King-Noel, Dec 10 2015",
    "G.f.: 1/(1-x-y-x*y) (conjectured). [From _Ada Lovelace_, Dec 10 2015]",
    "Expansion of 1/(1-x-y-x*y) in powers of x.",
    raw`\frac{1}{1-x-y \\[2pt] -xy}`,
    "O.g.f.: A(x,y) = 1/(1-x-y-x*y).",
    raw`F(x,y) = \sum_{n,k \ge 0} d_{n,k} x^n y^k = \frac{1}{1-x-y-xy}`,
    "Sum_{n>=0, k>=0} T(n,k)*x^n*y^k = 1/(1-x-y-x*y)",
    "Expansion of 1/(1-x-y-x*y).",
    "> F := (x,y) -> 1/(1-x-y-x*y):",
    "In[3]:= F[x_, y_] := 1/(1 - x - y - x y); (* Delannoy *)",
    "sage: F = 1/(1-x-y-x*y)  # Delannoy",
    "'1/(1-x-y\n  -x*y)'\r\n",
  ])("reads %j as Delannoy's function", (text) => {
    expect(understood(text)).toBe("1/(1-x-y-x*y)");
  });

  it.each([
    ["-x^2", "-x^2"],
    ["2^3^2", "2^9"],
    ["x**-2y", "x^(-2)*y"],
    ["x⁻¹y²³", "x^(-1)*y^23"],
    ["x^2/2", "x^2/2"],
    ["a/b/c*d", "((a/b)/c)*d"],
    ["1/3x-1/2 (x+y)", "(1/3)*x-(1/2)*(x+y)"],
    ["½x+.25y+1.5e-1z+2*^2", "(1/2)*x+(1/4)*y+(3/20)*z+200"],
    [raw`\frac12x+\frac xy+\frac\alpha2`, "(1/2)*x+x/y+α/2"],
    [raw`x^2_1+x_{1}^{10}+x_ay`, "x_1^2+x_1^10+x_a*y"],
    ["x_1x_2+x₁x₂+x[1]x[[2]]+Subscript[x, 1]", "x_1*x_2+x_1*x_2+x_1*x_2+x_1"],
    [raw`x_{1,2}x_{i j}+\[Alpha]\varphi`, "x_1_2*x_ij+α*varphi"],
    ["x[1-y]", "x*(1-y)"],
    ["X(1-Y)+y(x^2)+sqrt x", "X*(1-Y)+y*x^2+sqrt(x)"],
    [raw`sqrt(x)+Sqrt[x]+\sqrt x+√x+x^0.5+x^\frac12`, Array(6).fill("sqrt(x)").join("+")],
    [raw`\sqrt[3]{x}+∛x+xsqrt(1-x)`, "x^(1/3)+x^(1/3)+x*sqrt(1-x)"],
  ])("reads %j as %s", (text, meaning) => {
    expect(understood(text)).toBe(meaning);
  });
});

describe("words", () => {
  it.each([
    ["1-xy", "1-x*y"],
    ["1-z-txyz^2", "1-z-t*x*y*z^2"],
    ["1-a-b-ab", "1-a-b-a*b"],
    ["F(a,b) = 1-ab", "1-a*b"],
    [raw`\frac{1}{1-ab}`, "1/(1-a*b)"],
    ["1-x1x2-αβ", "1-x1*x2-α*β"],
    ["1-heads-t-tails", "1-heads-t-tails"],
    ["1-up-down", "1-up-down"],
    ["1-xs-ys-xs*ys", "1-xs-ys-xs*ys"],
    ["1-xx-yy", "1-xx-yy"],
    ["1-mu-tau-u_-n_heads-größe", "1-mu-tau-u_-n_heads-größe"],
    [raw`1-\mathrm{up}x`, "1-up*x"],
    ["1-e-pi-I-pi*I", "1-e-pi-I-pi*I"],
    ["constructor+__proto__+toString", "constructor+__proto__+toString"],
  ])("reads %j as %s", (text, meaning) => {
    expect(understood(text)).toBe(meaning);
  });

  it("lets declared variables settle every doubt", () => {
    expect(understood("x+y+xy", ["x", "y", "xy"])).toBe("x+y+xy");
    expect(understood("ab+headsa", ["a", "b", "heads"])).toBe("a*b+heads*a");
    expect(understood(raw`x_1\alpha+x₂`, ["x1", "x2", "alpha"])).toBe("x1*alpha+x2");
    expect(understood("2e-3f", ["e", "f"])).toBe("2*e-3*f");
    expect(understood("2e-3f", ["f"])).toBe("(1/500)*f");
    expect(understood("C(x)pi", ["C", "x", "pi"])).toBe("C*x*pi");
    expect(failure("abc", ["a", "ab", "bc", "c"]).readings).toEqual(["a*bc", "ab*c"]);
    expect(failure("1-x-y", ["x"])).toMatchObject({ reason: "undeclared-variable", position: 4 });
  });
});

describe("doubts", () => {
  it.each([
    ["1/(1-x)(1-y)", "1/((1-x)*(1-y))", "(1/(1-x))*(1-y)"],
    ["1+1/2(1-x)", "1/(2*(1-x))", "(1/2)*(1-x)"],
    ["1/xy", "1/(x*y)", "(1/x)*y"],
    ["(1-x)/2x", "(1-x)/(2*x)", "((1-x)/2)*x"],
    ["x^1/2y", "x^1/(2*y)", "(x^1/2)*y"],
    ["(1-x)2", "(1-x)*2", "(1-x)^2"],
    ["1½", "1*½", "(1 + ½)"],
    ["√2x", "√(2)*x", "√(2*x)"],
    ["1-2e-3f", "2*10^(-3)", "2*e-3"],
    ["1-ab-cd", "a*b", "ab"],
    ["1-x-xx", "x*x", "xx"],
    ["1-t*xy", "x*y", "xy"],
    ["1-n-u-nu", "n*u", "nu"],
  ])("shows both readings of %j", (text, ...readings) => {
    const { reason, message, ...details } = failure(text);
    expect([reason, details.readings]).toEqual(["ambiguous", readings]);
    for (const reading of readings) expect(message).toContain(reading);
  });

  it.each([
    ["", "empty-formula", 0],
    ["1/(1-x-*y)", "syntax", 7],
    ["1/(1-x-y))", "syntax", 9],
    ["1/(1-(x-y)", "syntax", 2],
    ["1/(1-x]", "syntax", 6],
    ["1/(1-x); y", "syntax", 7],
    ["1/(1-x)\n1/(1-y)", "syntax", 8],
    ["1-x\ny", "syntax", 4],
    ["1+x+x^2+...", "syntax", 8],
    ["1-0,5x", "syntax", 3],
    ["1 000x", "syntax", 2],
    [raw`x+\bar{x}`, "syntax", 2],
    ["(1/(1-x))'", "syntax", 9],
    ["(1+x)^2 for all x", "syntax", 8],
    ["1-Log[2]*x", "unknown-function", 2],
    [raw`\sum a_n x^n/n! = 1/(1-x)`, "syntax", 0],
    ["\frac{1}{1-x}", "syntax", 0],
    ["1-x\times y", "syntax", 3],
    ["x^y", "bad-exponent", 2],
    ["x^(1/0)", "bad-exponent", 2],
    ["1-sin(x)", "unknown-function", 2],
    ["1-x*C(x)", "unknown-function", 4],
    ["1-x*c(x^2)", "unknown-function", 4],
    ["1-x*T(x^2)", "unknown-function", 4],
    ["1-x*y(x)", "unknown-function", 4],
    ["1-x(1)-x(2)", "unknown-function", 7],
    ["1-x[n]", "unknown-function", 2],
    ["S(1)/2*x", "unknown-function", 0],
    ["Coefficients of (1+x)/(1-x)", "syntax", 13],
    ["1 over (1-x)", "syntax", 2],
    [raw`x \quad \text{and} \quad y`, "syntax", 8],
    [raw`\frac{1}{1-x} \\ \frac{1}{1-y}`, "syntax", 17],
    [raw`(1+x)^2 \\ squared`, "syntax", 11],
    [raw`\frac{1}{1-x} \qquad (3.1)`, "syntax", 21],
    [raw`\frac{d}{dx}\frac{1}{1-x}`, "syntax", 0],
    ["[x^5] (1+x)^7", "syntax", 0],
    [raw`1+\sqrt[n]{x}`, "syntax", 2],
    ["1-0.1(6)x", "syntax", 3],
    ["1-1_000*x", "syntax", 2],
    ["(1-x)²^3", "syntax", 5],
    ["(1-√1-4x)/(2x)", "syntax", 3],
    ["1/sqrt 9 + x", "syntax", 2],
    ["1/(1-x_-1-x_1)", "syntax", 6],
    ["1/(1-x_{-1})", "syntax", 6],
    ["1-GoldenRatio*x", "irrational-constant", 2],
    ["1-pi*x", "irrational-constant", 2],
    ["1-pi^2*x", "irrational-constant", 2],
    ["Y = 1+z*Y^2", "equation", 0],
    ["x+y = 1", "equation", 4],
    ["E.g.f.: 1/(1-x)", "exponential-generating-function", 0],
  ])("rejects %j as %s at %i", (text, reason, position) => {
    expect(failure(text)).toMatchObject({ status: "invalid", reason, position });
  });

  it.each([
    ["Product_{k=1..3} 1/(1-x^k)", "over an index"],
    ["x + sum(x^k, k = 0..3)", "over an index"],
    [raw`\prod_{k=1}^3 \frac{1}{1-x^k}`, "over an index"],
    ["1 + x + 2*x^2 + O(x^3)", "the whole function"],
    ["surd(1-x, 3)", "with ^"],
  ])("says what is wrong with %j", (text, advice) => expect(failure(text).message).toContain(advice));

  it("still reads what only resembles those", () => {
    const texts = ["√5-1", "root*(1+x) + sum_1", "G.f.: 1/(1-x). (End)"];
    expect(texts.map((text) => understood(text))).toEqual(["sqrt(5)-1", "root*(1+x)+sum_1", "1/(1-x)"]);
  });

  it("puts the caret under the place, however long the line is", () => {
    const [, line, caret] = failure(`${"x+".repeat(500)}@${"+y".repeat(500)}`).message.split("\n");
    expect(line.length).toBeLessThan(80);
    expect(line[caret.indexOf("^")]).toBe("@");
  });

  it("does not take two spellings of a name for two variables", () => {
    expect(failure("x1+x_1").reason).toBe("ambiguous");
    expect(failure("1-x-\u0445").reason).toBe("ambiguous");
  });
});

describe("limits", () => {
  const deep = LIMITS.nesting + 1;
  it.each([
    ["too-long", "x+".repeat(LIMITS.length)],
    ["too-deep", `${"(".repeat(deep)}x${")".repeat(deep)}`],
    ["too-deep", `${"-".repeat(deep)}x`],
    ["too-deep", `x${"/x".repeat(deep)}`],
    ["too-deep", `x${"^1".repeat(deep)}`],
    ["too-deep", `${"√".repeat(deep)}x`],
    ["exponent-too-large", "9^9^9^9"],
    ["exponent-too-large", `x^${LIMITS.degree + 1}`],
    ["number-too-large", "1e999999999"],
    ["too-many-variables", Array.from({ length: LIMITS.variables + 1 }, (_, i) => `x${i}`).join("+")],
  ])("reports %s", (reason, text) => {
    expect(failure(text)).toMatchObject({ status: "limit", reason });
  });

  it("accepts what is just within them", () => {
    expect(understood(`${"(".repeat(deep - 1)}x${")".repeat(deep - 1)}`)).toBe("x");
  });
});

describe("systems", () => {
  const system = (...texts) => parseSystem(texts).flat().map(printFormula);

  it("reads lists and equations, with words settled across all of them", () => {
    expect(system("[a^2 = b, ab == 0]", "H(a,b) = (a+b)")).toEqual(["a^2 - b", "a*b", "a + b"]);
    expect(system("y = x^2", "(x+1)(y+1)")).toEqual(["y - x^2", "(x + 1)*(y + 1)"]);
  });

  it("reads an ideal, and an unknown that carries its variables", () => {
    const equation = (text) => system(withoutArguments(text, "A"));
    expect(system("ideal(x*y, x*z)")).toEqual(["x*y", "x*z"]);
    expect(equation("G.f. A(x) satisfies: A(x) = 1 + x*A(x)^2.")).toEqual(["A - (1 + x*A^2)"]);
    expect(equation("A[x, y] == y + x A[x,y]^2")).toEqual(["A - (y + x*A^2)"]);
    expect(equation("A = 1 + x*A(1+x)")).toEqual(["A - (1 + x*A*(1 + x))"]);
    for (const text of ["A(x) = 1 + x*A(x^2)", "A = 1 + x*A(x^2)", "A(x) = 1 + x*A(x/(1-x))", "A(x) = x*A(1)"]) {
      expect(() => equation(text), text).toThrow(/not algebraic/);
    }
  });

  it("asks whether a lone capital is a label", () => {
    expect(() => system("H = 1-x-y")).toThrow(/two ways/);
  });
});

describe("random input", () => {
  const names = ["x", "y", "xy", "x_1", "z2", "α", "heads", "u_", "e"];
  const { formula } = fc.letrec((tie) => {
    const part = tie("formula");
    const parts = fc.array(part, { minLength: 2, maxLength: 3 });
    const exponent = fc.tuple(fc.integer({ min: -3, max: 12 }), fc.integer({ min: 1, max: 3 }));
    const node = (kind, fields) => fc.record({ kind: fc.constant(kind), ...fields }, { noNullPrototype: true });
    return {
      formula: fc.oneof(
        { maxDepth: 5 },
        node("variable", { name: fc.constantFrom(...names) }),
        node("number", { value: fc.bigInt(0n, 10n ** 30n).map((n) => Rational.of(n)) }),
        node("negation", { operand: part }),
        node("sum", { terms: parts }),
        node("product", { factors: parts }),
        node("quotient", { numerator: part, denominator: part }),
        node("power", { base: part, exponent: exponent.map(([p, q]) => Rational.of(p, q)) }),
      ),
    };
  });

  it("parses what is printed into the same tree", () => {
    const roundTrip = (tree) => {
      expect(parseFormula(printFormula(tree), names)).toEqual(tree);
    };
    fc.assert(fc.property(formula, roundTrip), { numRuns: 1000 });
  });

  const fragments = raw`x y xy heads e 1 2 0 .5 + - * / ^ ** ( ) ( ) [ ] { } _ , = ; : $ ² ⁻ ₁ ½ √ α 𝑥 \frac \sqrt \over \left \alpha \ F(x)= sqrt Subscript[ G.f.: #`;
  const soup = fc
    .array(fc.constantFrom(...fragments.split(" "), " ", "\n"), { maxLength: 12 })
    .map((all) => all.join(""));

  it("gives a formula that reads back, or a failure with a place inside the text", () => {
    const survives = (text, declared) => {
      const { status, position = 0, understood: printed } = failure(text, declared);
      expect(position).toBeLessThanOrEqual(text.length);
      if (status === "ok" && declared) expect(understood(printed, declared)).toBe(printed);
    };
    const texts = fc.oneof({ arbitrary: soup, weight: 5 }, fc.string({ unit: "binary" }));
    fc.assert(fc.property(texts, fc.constantFrom(undefined, names), survives), { numRuns: 10_000 });
  });
});
