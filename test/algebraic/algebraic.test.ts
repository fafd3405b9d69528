import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Algebraic } from "../../src/algebraic/algebraic.ts";
import { sumOfRotations } from "../../src/algebraic/rotation-sums.ts";
import { Ball } from "../../src/arith/ball.ts";
import { Rational } from "../../src/arith/rational.ts";
import { Budget } from "../../src/core/budget.ts";
import { gpBalls } from "../arith/gp-balls.ts";
import { has, runGp } from "../oracles.ts";

const budget = new Budget();
const q = Rational.of;
const number = (num, den = 1) => Algebraic.rational(q(num, den));
const roots = (...coefficients) => Algebraic.rootsOf(coefficients.map(BigInt), budget);

/** Exact forms are forced, so that balls alone cannot pass a test. */
function expectEqual(a, b) {
  expect(a.equals(b, budget)).toBe(true);
  expect(a.sub(b).exact(budget).rational).toEqual(Rational.ZERO);
}

/** Makers of numbers, since a number that has been asked a question is no longer lazy. */
const small = fc.integer({ min: -4, max: 4 });
const turns = fc.tuple(fc.integer({ min: 0, max: 11 }), fc.constantFrom(2, 3, 4, 6, 8)).map(([k, m]) => q(k, m));
const root = (maxLength) =>
  fc
    .tuple(fc.array(small, { minLength: 1, maxLength }), fc.integer({ min: 1, max: 3 }), fc.nat())
    .map(([low, leading, pick]) => () => {
      const all = roots(...low, leading);
      return all[pick % all.length];
    });
const quadratic = fc.oneof(
  root(2),
  small.map((k) => () => number(k).sqrt()),
  fc.constantFrom(3, 4, 6).map((m) => () => Algebraic.rootOfUnity(q(1, m))),
);
const any = fc.oneof(
  root(4),
  quadratic,
  fc.tuple(quadratic, turns).map(
    ([make, t]) =>
      () =>
        make().rotate(t),
  ),
  fc.tuple(quadratic, small).map(
    ([make, k]) =>
      () =>
        make().add(number(k)).sqrt(),
  ),
);
const law = (...args) => fc.assert(fc.property(...args), { numRuns: 40 });

describe("algebraic numbers obey", () => {
  it("the laws of a field", () => {
    law(any, quadratic, quadratic, (...makers) => {
      const [a, b, c] = makers.map((make) => make());
      expectEqual(a.mul(b.add(c)), a.mul(b).add(c.mul(a)));
      expectEqual(a.add(b).add(c), a.add(c.add(b)));
      if (!a.isZero(budget)) expectEqual(b.div(a).mul(a), b);
      expect(a.add(b).equals(b.add(a).add(number(1, 10n ** 700n)), budget)).toBe(false);
    });
  });

  it("the laws of conjugates, parts and moduli", () => {
    law(any, (make) => {
      const a = make();
      expectEqual(a.abs().pow(2), a.mul(a.conjugate()));
      expectEqual(a.realPart().add(a.imaginaryPart().rotate(q(1, 4))), make());
      expect(a.add(make().conjugate()).isReal(budget)).toBe(true);
      expect(a.abs().sign(budget)).toBe(a.isZero(budget) ? 0 : 1);
    });
  });

  it("the laws of square roots", () => {
    law(any, fc.constantFrom(1, -1), (make, sign) => {
      const a = make();
      const root = a.sqrt();
      expect(root.exact(budget).pow(2, budget).equals(a.exact(budget), budget)).toBe(true);
      expect(root.realPart().sign(budget) || root.imaginaryPart().sign(budget)).toBe(a.isZero(budget) ? 0 : 1);
      const b = a.mul(number(sign));
      const near = make()
        .pow(2)
        .sqrtNear((precision, inner) => b.enclose(precision, inner));
      expectEqual(near, b);
    });
  });

  it("the laws of rotations", () => {
    law(any, turns, (make, t) => {
      const [a, turned] = [make(), make().rotate(t)];
      expect(turned.compareModulus(a, budget)).toBe(0);
      expect(turned.conjugate().compareModulus(a, budget)).toBe(0);
      fc.pre(!a.isZero(budget));
      expect(turned.compareModulus(a.mul(number(10n ** 700n + 1n, 10n ** 700n)), budget)).toBe(-1);
      const hidden = turned.add(number(1)).sub(number(1));
      expect(hidden.div(a).asTurns(budget)).toEqual(t.fractionalPart());
      expect(make().rotate(t).minimalPolynomial(budget)).toEqual(hidden.minimalPolynomial(budget));
      const sum = sumOfRotations([a.rotate(t), number(2), a.neg(), a.neg().rotate(t)]);
      expect(sum.equals(number(2).sub(a), budget)).toBe(true);
    });
  });

  it("the same laws on balls before and after the exact form is known", () => {
    law(any, quadratic, (makeA, makeB) => {
      const x = makeA().mul(makeB()).add(makeB()).conjugate();
      const before = x.enclose(128, budget);
      expect(x.exact(budget).enclose(300, budget).isApartFrom(before)).toBe(false);
    });
  });
});

describe("algebraic numbers", () => {
  it("have equal moduli that no root of unity explains", () => {
    const [z] = roots(25, -6, 1);
    expect(z.compareModulus(number(5), budget)).toBe(0);
    expect(z.asTurns(budget)).toBeUndefined();
    const salem = roots(1, -1, -1, -1, 1);
    expect(salem.map((root) => root.compareModulus(number(1), budget))).toEqual([-1, 1, 0, 0]);
  });

  it("compare the moduli of the roots of x^60 − 2 within a small budget", () => {
    const all = roots(-2, ...new Array(59).fill(0), 1);
    const limited = new Budget({ budget: 5_000_000 });
    for (const root of all.slice(0, 8)) expect(root.compareModulus(all[1], limited)).toBe(0);
    expect(all[5].abs().equals(all[1], limited)).toBe(true);
  });

  it("raise the precision for a denominator that is nearly zero", () => {
    const tiny = number(10n ** 800n + 1n)
      .sqrt()
      .sub(number(10n ** 400n));
    const value = number(1).div(tiny).ball(100, budget);
    expect(value.isApartFrom(Ball.integer(2n * 10n ** 400n).widen(Ball.ONE, true))).toBe(false);
    expect(() => number(1).div(tiny.sub(tiny)).ball(10, budget)).toThrow(RangeError);
  });

  it("take the principal root of a negative number that balls cannot show to be real", () => {
    const minusOne = Algebraic.rootOfUnity(q(1, 3)).add(Algebraic.rootOfUnity(q(2, 3)));
    expect(number(100).add(minusOne.sqrt()).ball(60, budget).toComplex()).toEqual([100, 1]);
  });

  it("may be long sums and share their operands", () => {
    const [, golden] = roots(-1, -1, 1);
    let [sum, previous, current] = [number(0), number(1), golden];
    for (let k = 0; k < 20_000; k++) sum = sum.add(golden);
    expect(sum.equals(golden.mul(number(20_000)), budget)).toBe(true);
    for (let k = 1; k < 300; k++) [previous, current] = [current, current.add(previous)];
    expect(current.equals(golden.pow(300), budget)).toBe(true);
    const orbit = Array.from({ length: 64 }, (_, k) => golden.rotate(q(k, 64)));
    expect(orbit.reduce((a, b) => a.add(b)).isZero(budget)).toBe(true);
  });

  it("charge for a huge power before computing it", () => {
    const huge = number(2, 3).pow(1_000_003);
    expect(budget.attempt(300_000, () => huge.asRational(budget))).toBeUndefined();
    expect(huge.ball(60, budget).log2()).toBeCloseTo(1_000_003 * Math.log2(2 / 3), 5);
  });

  it("are not spoiled by attempts that run out", () => {
    const make = () => roots(-2, 0, 0, 1)[1].add(number(3).sqrt()).rotate(q(1, 3)).add(number(1));
    const interrupted = make();
    let allowance = 10;
    while (!budget.attempt(allowance, () => interrupted.minimalPolynomial(budget))) allowance *= 1.2;
    expect(allowance).toBeGreaterThan(100);
    expect(interrupted.minimalPolynomial(budget)).toEqual(make().minimalPolynomial(budget));
  });
});

describe.skipIf(!has("gp"))("minimal polynomials", () => {
  it("are irreducible and vanish at the value that PARI/GP computes", () => {
    const leaf = fc.tuple(fc.integer({ min: -7, max: 7 }), fc.integer({ min: 1, max: 3 })).filter(([k]) => k !== 0);
    const operand = fc.oneof(
      leaf.map(([k, d]) => [`sqrt(${k}/${d})`, number(k, d).sqrt()]),
      leaf.map(([k, d]) => [`sqrt(${k} + sqrt(${d}/5))`, number(k).add(number(d, 5).sqrt()).sqrt()]),
      leaf.map(([k, d]) => [`polrootsreal(${d}*x^3 + x + ${k})[1]`, roots(k, 1, 0, d)[0]]),
      fc.constantFrom(3, 5, 8, 12).map((m) => [`exp(2*Pi*I/${m})`, Algebraic.rootOfUnity(q(1, m))]),
    );
    const operation = fc.constantFrom(["+", "add"], ["-", "sub"], ["*", "mul"], ["/", "div"]);
    const cases = fc
      .sample(fc.tuple(operand, operation, operand), 60)
      .map(([[left, a], [symbol, method], [right, b]]) => ({
        text: `${left} ${symbol} ${right}`,
        value: a[method](b),
      }));
    const checks = cases.map(({ text, value }) => {
      const p = `Polrev([${value.minimalPolynomial(budget)}])`;
      return `p = ${p}; print(polisirreducible(p) && content(p) == 1 && abs(subst(p, x, ${text})) < 1e-200)`;
    });
    expect(runGp(`\\p 400\n${checks.join("\n")}`).match(/^[01]$/gm)).toEqual(cases.map(() => "1"));
    const nonZero = cases.filter(({ value }) => !value.isZero(budget));
    const truth = gpBalls(`[${nonZero.map(({ text }) => text)}]`, 300);
    expect(nonZero.filter(({ value }, i) => value.ball(200, budget).isApartFrom(truth[i]))).toEqual([]);
  });
});
