import { expect, it } from "vitest";
import { Algebraic } from "../../src/algebraic/algebraic.ts";
import { Point } from "../../src/algebraic/point.ts";
import { Rational } from "../../src/arith/rational.ts";
import { Budget } from "../../src/core/budget.ts";

it("a field that was found inside another is still found after that one has grown", () => {
  const budget = new Budget();
  const cubeRoots = (a) => Algebraic.rootsOf([-a, 0n, 0n, 1n], budget);
  const real = cubeRoots(2n).find((root) => root.isReal(budget));
  const complex = cubeRoots(4n).find((root) => !root.isReal(budget));
  const [third, quarter] = [3, 4].map((order) => Algebraic.rootOfUnity(Rational.of(1, order)));
  const product = Point.of([real, third, complex, quarter]).derive((field, z) => z.reduce((a, b) => field.mul(a, b)));
  // Its cube is 2·1·4·(−i).
  expect(product.pow(3).minimalPolynomial(budget)).toEqual([64n, 0n, 1n]);
});
