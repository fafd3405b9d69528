import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Algebraic } from "../../src/algebraic/algebraic.ts";
import { certifySolution } from "../../src/algebraic/krawczyk.ts";
import { Point } from "../../src/algebraic/point.ts";
import { rationalSolution } from "../../src/algebraic/rational-solution.ts";
import { solutionsOf } from "../../src/algebraic/solutions.ts";
import { pointJson } from "../../src/api/number-json.ts";
import { Ball } from "../../src/arith/ball.ts";
import { Rational } from "../../src/arith/rational.ts";
import { Budget } from "../../src/core/budget.ts";
import { kronecker } from "../../src/ideal/kronecker.ts";
import { nativeEngine } from "../../src/ideal/native-engine.ts";
import { toPolynomial } from "../../src/poly/from-formula.ts";
import { parseFormula } from "../../src/text/parse.ts";

const budget = new Budget();
const q = Rational.of;
const read = (texts, names) => texts.map((text) => toPolynomial(parseFormula(text, names), names, budget));
const rough = (value) => Ball.near(...[value].flat().map((part) => Number(part.toPrecision(8))));
const certify = (texts, guess, names = ["x", "y", "z"].slice(0, texts.length)) =>
  certifySolution(read(texts, names), guess.map(rough), nativeEngine, budget);
const polynomials = (point) => point.coordinates.map((z) => z.minimalPolynomial(budget).map(Number));
const rationals = (point) => point.coordinates.map((z) => `${z.asRational(budget)}`);

it("takes fractions for a solution only if they are one, and a simple one", () => {
  const solve = (texts, guess) => rationalSolution(read(texts, ["x", "y"]), guess.map(rough), budget);
  expect(rationals(solve(["9*x^2*y+1", "x-y-4/3"], [1 / 3, -1]))).toEqual(["1/3", "-1"]);
  expect(solve(["9*x^2*y+1+1/10^30", "x-y-4/3"], [1 / 3, -1])).toBeUndefined();
  expect(solve(["x*y-1/4", "x+y-1"], [1 / 2, 1 / 2])).toBeUndefined();
});

describe("a certified point", () => {
  it("agrees with the Kronecker representation at every simple solution", () => {
    const coefficients = fc.array(fc.integer({ min: -5, max: 5 }), { minLength: 4, maxLength: 4 });
    fc.assert(
      fc.property(coefficients, coefficients, ([a, b, c, d], [e, f, g, h]) => {
        const texts = [
          `x^2 + (${a})*x*y + (${b})*y + (${c})*x + (${d})`,
          `y^3 + (${e})*x*y + (${f})*x + (${g})*y + (${h})`,
        ];
        const system = read(texts, ["x", "y"]);
        const [[A, B], [C, D]] = system.map((p) => [p.derivative(0), p.derivative(1)]);
        const jacobian = A.mul(D, budget).sub(B.mul(C, budget));
        for (const solution of solutionsOf(kronecker(system, 2, nativeEngine, budget), budget)) {
          expect(system.map((p) => solution.evaluate(p).isZero(budget))).toEqual([true, true]);
          const guess = solution.coordinates.map((z) => z.ball(60, budget).toComplex());
          const point = certify(texts, guess);
          if (!solution.evaluate(jacobian).isZero(budget)) expect(point.equals(solution, budget)).toBe(true);
          else expect(point?.equals(solution, budget)).not.toBe(true);
        }
      }),
      { numRuns: 10 },
    );
  });

  it("is refused where no simple solution is near", () => {
    expect(certify(["(x - 1)^2"], [1.00001])).toBeUndefined();
    expect(certify(["x^2 + 1"], [0.3])).toBeUndefined();
    expect(certify(["x - y", "(x - y)*(x + 2)"], [1, 1])).toBeUndefined();
  });

  it("may have coordinates that are zero, or of very different sizes", () => {
    expect(rationals(certify(["3*x - 1 + y", "y*(x + 1) + 9*x^2 - 1"], [1 / 3, 1e-9]))).toEqual(["1/3", "0"]);
    const point = certify(
      ["x^2 - 2*10^120", "x*y*10^40 - 1", "z - x*y*10^40"],
      [Math.SQRT2 * 1e60, 1e-100 / Math.SQRT2, 1],
    );
    expect(polynomials(point)).toEqual([
      [-2e120, 0, 1],
      [-1, 0, 2e200],
      [-1, 1],
    ]);
  });

  it("is not mistaken for a simpler solution nearby", () => {
    const point = certify(["3*10^100*x - 10^100 - 1"], [1 / 3]);
    expect(point.coordinates[0].asRational(budget)).toEqual(q(10n ** 100n + 1n, 3n * 10n ** 100n));
    const system = read(["(3*x - 1)*(3*10^40*x - 10^40 - 1)"], ["x"]);
    const farther = q(10n ** 40n + 1n, 3n * 10n ** 40n);
    const twin = certifySolution(system, [Ball.rational(farther, 200)], nativeEngine, budget);
    expect(twin.coordinates[0].asRational(budget)).toEqual(farther);
  });

  it("has 25 unknowns", () => {
    const names = Array.from({ length: 25 }, (_, k) => `x${k}`);
    const texts = names.map((name, k) => (k === 0 ? `${names.join(" + ")} + x0^2 - 1` : `${name} - ${k}*x0`));
    const first = (Math.sqrt(301 ** 2 + 4) - 301) / 2;
    const guess = names.map((_, k) => Math.max(k, 1) * first);
    expect(polynomials(certify(texts, guess, names).select([0, 24]))).toEqual([
      [-1, 301, 1],
      [-576, 301 * 24, 1],
    ]);
  });

  it("has a field that no coordinate generates, and any number of digits", () => {
    const point = certify(["x^2 - 2", "y^2 + 3", "z^2 - 5"], [Math.SQRT2, [0, Math.sqrt(3)], -Math.sqrt(5)]);
    const ball = point.coordinates[0].ball(35_000, budget);
    expect(ball.isApartFrom(Ball.integer(2).sqrt(35_100))).toBe(false);
    const product = point.derive((field, [x, y, z]) => field.mul(x, field.mul(y, z)));
    expect(product.minimalPolynomial(budget)).toEqual([30n, 0n, 1n]);
    expect(point.coordinates.map((z) => z.isReal(budget))).toEqual([true, false, true]);
  });

  it("is found by elimination if its degree is high, even beside a curve of solutions", () => {
    const point = certify(["(x^31 + x - 1)*(x - y - 5)", "(y - x^2)*(x - y - 5)"], [0.9211, 0.8484]);
    expect(polynomials(point)[0]).toEqual([-1, 1, ...new Array(29).fill(0), 1]);
  });

  it("pays once for a field that is out of reach, and finds it when asked", () => {
    const point = certify(["x^37 + x - 1", "y - x^2"], [0.9305, 0.8658]);
    const many = Point.of(
      point.deriveAll(20, (field, [x]) => Array.from({ length: 20 }, (_, k) => field.add(x, field.integer(k)))),
    );
    const watched = new Budget();
    expect(pointJson(many, {}, watched).coordinates.filter(({ minpoly }) => minpoly)).toEqual([]);
    expect(watched.work).toBeLessThan(700_000);
    expect(pointJson(many.select([0]), { exact: true }, budget).coordinates[0].minpoly).toBe("x^37 + x - 1");
  });
});

describe("points", () => {
  const [, fourthRoot, upper] = Algebraic.rootsOf([-5n, 0n, 0n, 0n, 1n], budget);
  const half = Algebraic.rational(q(1, 2));

  it("rotate, reflect and keep their moduli", () => {
    const point = Point.of([fourthRoot, half]);
    const turned = point.rotate([q(1, 4), q(1, 2)]);
    expect(turned.equals(Point.of([upper, half.neg()]), budget)).toBe(true);
    expect(turned.conjugate().equals(turned, budget)).toBe(false);
    expect(Point.of([upper, half.neg()]).moduli().equals(point, budget)).toBe(true);
  });

  it("derive numbers in the compositum of their coordinates' fields", () => {
    const ratio = Point.of([upper, fourthRoot]).derive((field, [a, b]) => field.div(a, b));
    expect(ratio.minimalPolynomial(budget)).toEqual([1n, 0n, 1n]);
  });

  it("run a derivation once for all its results", () => {
    let runs = 0;
    const numbers = Point.of([fourthRoot]).deriveAll(2, (field, [x]) => {
      runs++;
      return [field.mul(x, x), field.neg(x)];
    });
    for (const number of numbers) number.enclose(128, budget);
    for (const number of numbers) number.exact(budget);
    expect(runs).toBe(2);
  });
});
