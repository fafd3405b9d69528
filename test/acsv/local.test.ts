import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { integrateCrossing } from "../../src/acsv/local/crossing.ts";
import { cofactors } from "../../src/acsv/local/germ.ts";
import { integrateLeadingOrder } from "../../src/acsv/local/leading-order.ts";
import { separatingFunctional } from "../../src/arith/farkas.ts";
import { rationalField } from "../../src/arith/field.ts";
import { determinant, submatrix, transpose } from "../../src/arith/matrix.ts";
import { Rational } from "../../src/arith/rational.ts";
import { Budget } from "../../src/core/budget.ts";
import { diagonalAsymptotics } from "../../src/index.ts";
import { MonomialIndex } from "../../src/poly/monomial-index.ts";
import { SeriesRing } from "../../src/poly/series.ts";
import { has, runGp } from "../oracles.ts";

const budget = new Budget();
const ringOf = (caps) => new SeriesRing(rationalField(budget), new MonomialIndex(3, 4, caps, budget), 4, budget);
const series = (ring) =>
  fc
    .array(fc.integer({ min: -3, max: 3 }), { minLength: ring.size, maxLength: ring.size })
    .map((entries) => entries.map((c) => (c === 0 ? undefined : Rational.of(c))));

describe.each([[[]], [[1, 0]]])("series with caps %j", (caps) => {
  const ring = ringOf(caps);
  const same = (a, b) => expect(ring.isZero(ring.sub(a, b))).toBe(true);

  it("index a product by the sum of the exponents", () => {
    const { exponents } = ring.table;
    exponents.forEach((a, i) => {
      const expected = exponents.map((b) => exponents.findIndex((c) => c.every((e, v) => e === a[v] + b[v])));
      expect(ring.table.multiples(i, ring.size)).toEqual(expected);
    });
  });

  it("undo a product by a quotient, and take it to a sum by the logarithm", () => {
    const law = (a, b) => {
      const [u, v] = [ring.from(a, 1), ring.from(b, 1)];
      const unit = ring.sub(v, ring.integer(2));
      same(ring.div(ring.mul(a, unit), unit), a);
      same(ring.logOnePlus(ring.add(ring.add(u, v), ring.mul(u, v))), ring.add(ring.logOnePlus(u), ring.logOnePlus(v)));
    };
    fc.assert(fc.property(series(ring), series(ring), law), { numRuns: 30 });
  });
});

it("writes a member of an ideal of germs with cofactors", () => {
  const ring = ringOf([]);
  const [x, y, z] = [0, 1, 2].map((v) => ring.variable(v));
  const law = (parts) => {
    const u = [ring.add(x, z), ring.sub(ring.add(x, y), z)].map((linear, j) =>
      ring.add(linear, ring.from(parts[j], 2)),
    );
    const f = ring.dot(parts.slice(2), u);
    expect(ring.isZero(ring.sub(ring.dot(cofactors(ring, f, u, [1, 0]), u), f))).toBe(true);
  };
  fc.assert(fc.property(fc.array(series(ring), { minLength: 4, maxLength: 4 }), law), { numRuns: 20 });
});

it.each([
  [[1], [2]],
  [[3], [0]],
  [
    [1, 2],
    [2, 0],
  ],
  [
    [2, 1, 3],
    [1, 2, 0],
  ],
])("gives the same leading order with and without a chart, for poles of orders %j", (residues, pivots) => {
  const ring = ringOf([]);
  const { field } = ring;
  const positive = fc.integer({ min: 1, max: 5 }).map((c) => Rational.of(c));
  const law = (parts, multipliers, orientation) => {
    const factors = residues.map((_, j) => ring.from(parts[j], 1));
    const slopes = factors.map((u) => ring.linearPart(u));
    fc.pre(!determinant(field, submatrix(slopes, [...pivots.keys()], pivots)).isZero());
    const direction = transpose(slopes).map((column) => field.dot(column, multipliers).neg());
    const units = [{ series: ring.add(ring.integer(4), parts[3]), multiplicity: 2 }];
    const integrand = { numerator: ring.add(ring.integer(5), parts[4]), factors, units, shift: [0, 1, 0], direction };
    const crossing = { dimension: 3, residues, poles: [], pivots, orientation };
    const general = integrateCrossing(ring, crossing, integrand, 0);
    fc.pre(!general.minors[0].isZero());
    expect(integrateLeadingOrder(ring, crossing, integrand)).toEqual(general);
  };
  const parts = fc.array(series(ring), { minLength: 5, maxLength: 5 });
  const multipliers = fc.tuple(...residues.map(() => positive));
  fc.assert(fc.property(parts, multipliers, fc.constantFrom(1, -1), law), { numRuns: 40 });
});

it("separates a target from a cone just if the target is outside", () => {
  const vector = fc.array(fc.integer({ min: -3, max: 3 }), { minLength: 3, maxLength: 3 });
  const box = Array.from({ length: 41 ** 3 }, (_, i) =>
    [i % 41, Math.floor(i / 41) % 41, Math.floor(i / 41 ** 2)].map((e) => e - 20),
  );
  const dot = (a, b) => Number(a[0]) * b[0] + Number(a[1]) * b[1] + Number(a[2]) * b[2];
  const law = (vectors, target) => {
    const separates = (functional) => dot(functional, target) < 0 && vectors.every((v) => dot(functional, v) >= 0);
    const functional = separatingFunctional(vectors, target, budget);
    expect(functional ? separates(functional) : !box.some(separates)).toBe(true);
  };
  fc.assert(fc.property(fc.array(vector, { minLength: 1, maxLength: 7 }), vector, law));
});

it.skipIf(!has("gp"))("gives forty orders of Stirling's series for the binomial coefficients", () => {
  const expected = runGp(`
    S(m) = sum(k = 1, 21, bernfrac(2*k)/(2*k*(2*k-1)) * (t/m)^(2*k-1)) + O(t^41);
    E = exp(S(3) - S(2) - S(1)); for (k = 0, 39, print(polcoef(E, k) * sqrt(3.)/2))`);
  const { terms } = diagonalAsymptotics("1/(1-x-y)", { direction: [2, 1], terms: 40 }).toJSON();
  const ratios = expected
    .trim()
    .split("\n")
    .map((line, k) => Number(terms[k].coefficient.re) / Number(line.replace(" E", "e")));
  expect(ratios).toHaveLength(40);
  for (const ratio of ratios) expect(ratio).toBeCloseTo(1, 13);
});
