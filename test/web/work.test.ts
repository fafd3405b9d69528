import katex from "katex";
import { describe, expect, it } from "vitest";
import { RefusedError } from "../../src/index.ts";
import { questionOf, typedQuestionOf } from "../../web/views/controls.ts";
import { DIAGONAL_EXAMPLES, DIRECTION_EXAMPLES, LIMIT_EXAMPLES, STRATA_EXAMPLES } from "../../web/views/examples.ts";
import { domainPicture, realCurve } from "../../web/work/curves.ts";
import { TASKS } from "../../web/work/tasks.ts";

const examplesOf = (shelves) => shelves.flatMap(({ examples }) => examples);
const question = (fields) => questionOf(fields, TASKS.read({ formula: fields.f, variables: "", rootOf: fields.root }));
const render = (latex) => katex.renderToString(latex, { strict: "error" });

/** What each sentence says is counted, from the literature. */
const COUNTS = {
  "Delannoy numbers": [1, 3, 13, 63],
  "Catalan numbers": [1, 1, 2, 5, 14],
  "Rook walks": [1, 2, 14, 106],
  "Sequence alignments": [1, 13, 409],
  "Smirnov words": [1, 6, 30, 174],
  "Apéry numbers": [1, 5, 73, 1445],
  "Simple walks": [1, 2, 6, 18, 60],
  "North, south-east, south-west": [1, 1, 2, 3, 8],
  Excursions: [1, 0, 2, 0, 10],
  "Making change": [1, 1, 2, 3, 4, 5, 7],
  "A thin support": [1, 2, 6, 20],
  "Motzkin numbers": [1, 1, 2, 4, 9, 21],
  "Binary trees": [1, 1, 2, 5, 14],
  Supertrees: [0, 0, 2, 2, 8, 18, 64],
  "Ternary trees": [1, 1, 3, 12, 55],
  "Narayana numbers": [0, 1, 6, 50, 490],
  "A cone point": [1, 2, 10, 56],
};

describe("the gallery", () => {
  it.each(examplesOf(DIAGONAL_EXAMPLES))(
    "has a proof, or the refusal that it announces, for $title",
    ({ title, fields }) => {
      if (title === "A cone point") return expect(() => TASKS.answer(question(fields))).toThrow(RefusedError);
      if (title === "A choice of branch") return expect(() => TASKS.answer(question(fields))).toThrow("3 power series");
      const { exact, decimal, assumptions } = TASKS.answer(question(fields));
      expect(assumptions).toEqual([]);
      for (const latex of [exact, decimal]) render(latex);
    },
  );

  it.each(Object.entries(COUNTS))("counts what it says for %s", (name, counts) => {
    const { fields } = examplesOf(DIAGONAL_EXAMPLES).find(({ title }) => title === name);
    expect(TASKS.coefficients(question(fields)).slice(0, counts.length).map(Number)).toEqual(counts);
  });

  it.each(examplesOf(DIRECTION_EXAMPLES))("has an answer for $title", ({ fields }) => {
    const { answer } = TASKS.typedAnswer(typedQuestionOf(fields, TASKS.read({ formula: fields.f, variables: "" })));
    expect(answer.assumptions).toEqual(fields.at ? ["contributing-points"] : []);
    render(answer.exact);
  });

  it.each(examplesOf(LIMIT_EXAMPLES))("has a proved law, or the refusal that it announces, for $title", (example) => {
    const solve = () => TASKS.law({ formula: example.fields.g });
    if (example.title === "Not Gaussian") return expect(solve).toThrow(RefusedError);
    const { facts, density, assumptions } = solve();
    expect(assumptions).toEqual([]);
    for (const latex of [density, ...facts.map(([, formula]) => formula)]) render(latex);
  });

  it.each([
    ["1/(1-t*(z+1/z)/2)", "1"],
    ["3/(1-t-z*t)^2", "3 \\cdot 2^{n} \\cdot n"],
  ])("writes the number of objects of %s with no idle factor", (formula, count) => {
    expect(TASKS.law({ formula }).facts[0]).toEqual(["Objects", `\\sim ${count}`]);
  });

  it.each(examplesOf(STRATA_EXAMPLES))("has a singular point in $title", ({ fields }) => {
    expect(TASKS.stratify({ polynomials: fields.p }).closedSets[0].length).toBeGreaterThan(0);
  });
});

describe("the pictures", () => {
  const polynomial = (...terms) => terms.map(([c, i, j]) => ({ c, i, j }));

  it("trace a circle", () => {
    const ends = realCurve(polynomial([1, 0, 0], [-1, 2, 0], [-1, 0, 2]), [2, 2]).flat();
    expect(ends.length).toBeGreaterThan(100);
    for (const [x, y] of ends) expect(Math.hypot(x, y)).toBeCloseTo(1, 3);
  });

  it("bound the domain of convergence whatever the signs, and by every factor", () => {
    const { boundary } = domainPicture([
      polynomial([1, 0, 0], [1, 1, 0], [1, 0, 3]),
      polynomial([2, 0, 0], [-3, 1, 0]),
    ]);
    for (const [u, v] of boundary.slice(0, -1)) expect(Math.exp(u) + Math.exp(3 * v)).toBeCloseTo(1, 3);
    expect(Math.exp(boundary.at(-1)[0])).toBeCloseTo(2 / 3, 3);
  });

  it("give the entropy as the growth of binomial coefficients", () => {
    const { rate } = TASKS.growth(question({ f: "1/(1-x-y)", r: "x=3" }));
    expect(rate).toBeCloseTo(0.75 ** -0.75 * 0.25 ** -0.25, 6);
  });
});
