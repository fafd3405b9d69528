import { describe, expect, it } from "vitest";
import { limitTheorem } from "../../src/index.ts";
import { coefficientTable, evaluated, reasonOf } from "./exact-series.ts";

const real = (number) => number.toComplex().re;
const range = (length) => [...Array(length).keys()];
const total = (values) => values.reduce((a, b) => a + b, 0);

/** Each has the variables t and z, and at most `rate` for the parameter per unit of size. */
const ONE_PARAMETER = [
  ["1/(1-t-z*t^2)", 1],
  ["1/(1-t-z*t)", 1],
  ["(1-t)/(1-t-z*t)", 1],
  ["1/(1-t-t^2-z*t^3)", 1],
  ["1/(1-z*t/(1-t)-t^2/(1-t^3))", 1],
  ["(1-(z-1)*t)/(1-(z+1)*t+(z-1)*t^2)", 1],
  ["z*t/((1-t-z*t^2)^3*(1-t))", 1],
  ["(1+z)/(t*(1-t-2*z*t)*(1-z*t^2))", 2],
  ["1/(1-t^2*(1+z^2))", 1],
  ["(1+2*z)/(1-t-z^2*t)", 3],
  ["1/(1-t*z-t^2*z^4-t*z^3)", 3],
  ["(2+t+3*z*t)/(1-t^3*(1+z))", 1],
  ["1/(1-t^6*(1+z)^6)", 1],
  ["1/(1-t^2*(1+z)^2)+3/(1-t^3*(1+z)^3)", 1],
  ["1/((1-t-z*t)^2*(1+t+z*t))", 1],
  ["1/((1-z^2*t-t)*(1-z*t/3))", 2],
  ["1/(1-z/4-t)", 2],
];

describe("the limit law of one parameter", () => {
  it.each(ONE_PARAMETER)("agrees with the coefficients of %s", (F, rate) => {
    const law = limitTheorem(F);
    const last = 156;
    const f = coefficientTable(F, [last, rate * last]);
    const at = (n) => {
      const counts = range(rate * last + 1).map((k) => f([n, k]));
      const moment = (power) => total(counts.map((count, k) => count * k ** power)) / total(counts);
      return { counts, count: total(counts), mean: moment(1), variance: moment(2) - moment(1) ** 2 };
    };
    for (const n of range(law.period).map((back) => last - back)) {
      const size = law.sizes.find(({ residue }) => residue === n % law.period);
      const [now, before] = [at(n), at(n - 12)];
      if (!size) {
        expect(now.count).toBe(0);
        continue;
      }
      expect(now.count / (real(size.constant) * real(law.base) ** n * n ** Number(law.power))).toBeCloseTo(1, 1);
      expect((now.mean - before.mean) / 12).toBeCloseTo(real(law.mean[0]), 3);
      expect((now.variance - before.variance) / 12).toBeCloseTo(real(law.covariance[0][0]), 3);
      const probabilities = now.counts.map((count) => count / now.count);
      const gaps = probabilities.map((p, k) => Math.abs(p - Number(law.density(n, [k]))));
      expect(Math.max(...gaps)).toBeLessThan(0.2 * Math.max(...probabilities));
      const rows = law.distribution(n);
      expect(total(rows.map(({ probability }) => Number(probability)))).toBeCloseTo(1, 9);
      for (const { values, probability } of rows) expect(Number(probability)).toBeCloseTo(probabilities[values[0]], 12);
    }
  });

  it("gives the exact moments of the Fibonacci tilings", () => {
    const law = limitTheorem("1/(1-t-z*t^2)", { size: "t" });
    expect(law.base.equals("(1+sqrt(5))/2")).toBe(true);
    expect(real(law.mean[0])).toBeCloseTo(0.27639320225, 10);
    expect(real(law.covariance[0][0])).toBeCloseTo(0.0894427191, 10);
  });

  it("has a density that tends to the binomial probability at a large size", () => {
    const ratio = Number(limitTheorem("1/(1-t-z*t)").density("1e30", [5n * 10n ** 29n])) * 1e15;
    expect(ratio).toBeCloseTo(Math.sqrt(2 / Math.PI), 12);
  });
});

describe("the limit law of several parameters", () => {
  it.each(["1/(1-t-x*t-y*t)", "1/(1-t-x*t^2-x*y*t-y*t)", "1/(1-t*(1+x*y+x^2+y^2))"])("agrees with %s", (F) => {
    const n = 30;
    const law = limitTheorem(F);
    const f = coefficientTable(F, [n, 2 * n, 2 * n]);
    const cells = range(2 * n + 1).flatMap((i) => range(2 * n + 1).map((j) => [i, j]));
    const average = (size, g) =>
      total(cells.map((k) => f([size, ...k]) * g(k))) / total(cells.map((k) => f([size, ...k])));
    const covariance = (size, i, j) =>
      average(size, (k) => k[i] * k[j]) - average(size, (k) => k[i]) * average(size, (k) => k[j]);
    for (const [i, j] of [
      [0, 0],
      [0, 1],
      [1, 1],
    ]) {
      expect(covariance(n, i, j) - covariance(n - 1, i, j)).toBeCloseTo(real(law.covariance[i][j]), 6);
    }
    const count = total(cells.map((k) => f([n, ...k])));
    const [peak] = cells.toSorted((a, b) => f([n, ...b]) - f([n, ...a]));
    expect(Number(law.density(n, peak)) / (f([n, ...peak]) / count)).toBeCloseTo(1, 1);
    const written = evaluated(law.toJSON().density, { n, k1: peak[0], k2: peak[1] });
    expect(written).toBeCloseTo(Number(law.density(n, peak)), 10);
  });

  it("states the relations of a singular covariance", () => {
    const law = limitTheorem("(1+x)/(1-t*x-t^2*y)");
    expect(law.free).toEqual(["x"]);
    expect(law.relations).toEqual([{ coefficients: [-1, 1, 2], values: [0, 1] }]);
    const [[a, b], [, c]] = law.covariance;
    expect(a.mul(c).equals(b.pow(2))).toBe(true);
    expect(limitTheorem("1/((1-t*x-t*y)*(1-t))").relations).toEqual([{ coefficients: [-1, 1, 1], values: null }]);
  });

  it("takes the size at any place among the variables", () => {
    const law = limitTheorem("1/(1-s*(a+2*u+1))", { size: "s" });
    expect([law.parameters, law.mean.map(String)]).toEqual([
      ["a", "u"],
      ["1/4", "1/2"],
    ]);
  });
});

describe("parameters of either sign", () => {
  /** The weights of the end points of the walks of length n, by direct convolution. A step is [length, rise, weight]. */
  function walks(steps, n) {
    const rows = [new Map([[0, 1]])];
    for (let m = 1; m <= n; m++) {
      const row = new Map();
      for (const [length, rise, weight] of steps) {
        for (const [k, count] of rows[m - length] ?? []) row.set(k + rise, (row.get(k + rise) ?? 0) + weight * count);
      }
      rows.push(row);
    }
    return rows[n];
  }

  it.each([
    [
      "1/(1-t*(z+1/z)/2)",
      [
        [1, 1, 0.5],
        [1, -1, 0.5],
      ],
    ],
    [
      "1/(1-t*(z+2/z^2))",
      [
        [1, 1, 1],
        [1, -2, 2],
      ],
    ],
    [
      "1/(1-t^2*(z+1+1/z^3))",
      [
        [2, 1, 1],
        [2, 0, 1],
        [2, -3, 1],
      ],
    ],
    [
      "1/(1-t*z^2-t^2/z)",
      [
        [1, 2, 1],
        [2, -1, 1],
      ],
    ],
  ])("follow the walks of %s", (F, steps) => {
    const n = 200;
    const law = limitTheorem(F);
    const ends = [...walks(steps, n)].sort(([a], [b]) => a - b);
    const count = total(ends.map(([, weight]) => weight));
    const rows = law.distribution(n);
    expect(law.assumptions).toEqual([]);
    expect(rows.map(({ values }) => values[0])).toEqual(ends.map(([k]) => k));
    const peak = Math.max(...ends.map(([, weight]) => weight / count));
    for (const [i, [k, weight]] of ends.entries()) {
      expect(Number(rows[i].probability)).toBeCloseTo(weight / count, 12);
      expect(Math.abs(rows[i].density - weight / count)).toBeLessThan(0.06 * peak);
      expect(evaluated(law.toJSON().density, { n, k })).toBeCloseTo(Number(rows[i].density), 10);
    }
  });

  it("satisfy relations with the size", () => {
    const law = limitTheorem("1/(1-t*(x/y+y^2/x^2))");
    expect(law.relations).toEqual([{ coefficients: [0, 1, 1], values: [0] }]);
    expect(law.mean.map(String)).toEqual(["-1/2", "1/2"]);
  });

  it("are named in a refusal, or have no series at all", () => {
    expect(() => limitTheorem("1/((1-t/z)*(1-t*z))")).toThrow("with t*z in place of t");
    expect(reasonOf(() => limitTheorem("1/(x+y-t)"))).toBe("not-a-power-series");
  });
});

describe("the exact distribution", () => {
  it("follows a long tail", () => {
    const rows = limitTheorem("1/((1-t-z*t)*(1-0.95*z))").distribution(2);
    expect(total(rows.map(({ probability }) => Number(probability)))).toBeCloseTo(1, 11);
  });

  it("is refused at a size with a negative coefficient", () => {
    const law = limitTheorem("z^5/(1-t-t*z)-3*t");
    expect([1, 2].map((n) => reasonOf(() => law.distribution(n)))).toEqual(["not-a-distribution", undefined]);
  });
});

describe("the report of a limit theorem", () => {
  it("claims nothing for sizes of lower order", () => {
    const law = limitTheorem("1/(1-t^2*(1+z))+t/(1-t^2*z)", { n: 5 });
    expect(`${law}`).toContain("for the n that are listed");
    expect(`${law}`).toContain("At size 5, of which the law says nothing");
    expect(law.format("latex")).toContain("on the leading residue classes");
  });

  it("gives the relations where no parameter is free", () => {
    expect(limitTheorem("(1+z)/(1-t*z^2)").format("latex")).toBe("k - 2 n \\in \\{0, 1\\}");
  });
});

describe("the hypotheses of a limit theorem", () => {
  it.each([
    ["1/((1-t)*(1-z*t))", "competing-poles"],
    ["1/((1-t-z*t)*(1-t-z^2*t))", "competing-poles"],
    ["1/((1+z)*(1-t-z*t))", "competing-poles"],
    ["1/(1-z-t)", "not-a-distribution"],
    ["1/(1-t+z*t/2)", "not-a-distribution"],
    ["(1-2*z^3)/(1-t-z*t)", "not-a-distribution"],
    ["(1+z*t)^4", "not-a-distribution"],
    ["1/(1-t)", "bad-size"],
    ["1/(1-x-x*y)", "bad-size"],
  ])("fail for %s", (F, reason) => expect(reasonOf(() => limitTheorem(F))).toBe(reason));

  it("take no equation", () => {
    expect(reasonOf(() => limitTheorem("Y = 1/(1-t*Y-t*z)", { rootOf: "Y" }))).toBe("bad-option");
  });

  it("refuse a periodic pole with other moments", () => {
    const F = "1/(1-t-z*t)+1/(1+t+z^2*t)";
    expect(reasonOf(() => limitTheorem(F, { assumeCombinatorial: true }))).toBe("competing-poles");
  });

  it("refuse a numerator that vanishes at the pole", () => {
    // Σ (2k − n)²·C(n, k)·z^k·t^n has two peaks.
    const F = "t*(1+z)/(1-t-z*t)^2+2*t^2*(1-z)^2/(1-t-z*t)^3";
    expect(reasonOf(() => limitTheorem(F))).toBe("vanishing-amplitude");
  });

  it("name non-negativity where the form does not prove it", () => {
    const F = "(1-(z-1)*t)/(1-(z+1)*t+(z-1)*t^2)";
    expect(limitTheorem(F).assumptions).toEqual(["combinatorial"]);
    expect(reasonOf(() => limitTheorem(F, { strict: true }))).toBe("non-negativity-not-proved");
    expect(limitTheorem("(1-t)/(1-t-z*t)", { strict: true }).assumptions).toEqual([]);
  });
});
