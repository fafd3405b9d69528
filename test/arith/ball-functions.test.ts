import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Ball } from "../../src/arith/ball.ts";
import { arcsine, argument, exp, gamma, log, pi, rootOfUnity } from "../../src/arith/ball-functions.ts";
import { guessRational } from "../../src/arith/continued-fraction.ts";
import { guessRelation } from "../../src/arith/lll.ts";
import { Rational } from "../../src/arith/rational.ts";
import { Budget } from "../../src/core/budget.ts";
import { has } from "../oracles.ts";
import { gpBalls } from "./gp-balls.ts";

const budget = new Budget();
const q = Rational.of;
const complex = (re, im, p) => Ball.rational(re, p).add(Ball.rational(im, p).mul(Ball.I, p), p);

describe.skipIf(!has("gp"))("transcendental functions", () => {
  const cases = [
    ["Pi", (p) => pi(p)],
    ["exp(1)", (p) => exp(Ball.ONE, p, budget)],
    ["exp(-1000)", (p) => exp(Ball.integer(-1000), p, budget)],
    ["exp(1/3+50*I)", (p) => exp(complex(q(1, 3), q(50), p + 8), p, budget)],
    ["exp(2^-300)", (p) => exp(Ball.ONE.timesTwoTo(-300), p, budget)],
    ["log(10^400)", (p) => log(Ball.integer(10n ** 400n), p, budget)],
    ["log(-2/7)", (p) => log(Ball.rational(q(-2, 7), p), p, budget)],
    ["log(-1-I/1000)", (p) => log(complex(q(-1), q(-1, 1000), p + 20), p, budget)],
    ["arg(-3+4*I)", (p) => argument(complex(q(-3), q(4), p), p, budget)],
    ["asin(2/3)", (p) => arcsine(Ball.rational(q(2, 3), p), p, budget)],
    ["asin(-1)", (p) => arcsine(Ball.integer(-1), p, budget)],
    ["exp(2*Pi*I*5/7)", (p) => rootOfUnity(q(-2, 7), p, budget)],
    ["-I", (p) => rootOfUnity(q(3, 4), p, budget)],
    ...["1/3", "1/1000", "99/100", "22/7", "-5/2", "6/1"].map((s) => [
      `gamma(${s})`,
      (p) => gamma(q(...s.split("/").map(Number)), p, budget),
    ]),
  ];

  it("hold the values of PARI/GP, to nearly the precision that is asked for", () => {
    const truth = gpBalls(`[${cases.map(([text]) => text)}]`, 3200);
    cases.forEach(([text, f], i) => {
      for (const precision of [10, 53, 128, 239, 3000]) {
        const ball = f(precision);
        expect(ball.isApartFrom(truth[i]), text).toBe(false);
        expect(ball.accuracy(), text).toBeGreaterThan(precision - 8);
      }
    });
  });

  it("give π to 35,000 bits", () => {
    const ball = pi(35_000);
    expect(ball.isApartFrom(gpBalls("[Pi]", 35_100)[0])).toBe(false);
    expect(ball.accuracy()).toBeGreaterThan(35_000);
  });
});

it.each([
  (small) => exp(Ball.ONE, 300_000, small),
  (small) => log(Ball.integer(3), 300_000, small),
  (small) => gamma(q(1, 3), 300_000, small),
  (small) => gamma(q(10 ** 9), 64, small),
])("stops long series when the budget runs out", (compute) => {
  expect(() => compute(new Budget({ budget: 1e5 }))).toThrow(/budget/);
});

describe("wide balls", () => {
  it("give results that hold those of their points", () => {
    const part = fc.bigInt({ min: -3000n, max: 3000n });
    fc.assert(
      fc.property(part, part, fc.integer({ min: 1, max: 300 }), fc.constantFrom(-1n, 1n), (re, im, rad, side) => {
        const wide = Ball.of(re, im, -10, rad, false);
        const edge = Ball.of(re, im + side * BigInt(rad), -10, 0, false);
        for (const f of [exp, log]) expect(f(wide, 64, budget).isApartFrom(f(edge, 64, budget))).toBe(false);
      }),
    );
  });
});

describe("guesses", () => {
  it("recover fractions", () => {
    const size = 1n << 60n;
    fc.assert(
      fc.property(fc.bigInt({ min: -size, max: size }), fc.bigInt({ min: 1n, max: size }), (num, den) => {
        expect(guessRational(Ball.rational(q(num, den), 200), budget)).toEqual(q(num, den));
      }),
    );
    expect(guessRational(pi(200), budget)).toBeUndefined();
  });

  it("recover planted relations, and find none among the powers of π", () => {
    const powers = (x, count) => Array.from({ length: count }, (_, k) => exp(x.mul(Ball.integer(k), 900), 800, budget));
    const coefficients = fc.array(fc.bigInt({ min: -(1n << 40n), max: 1n << 40n }), { minLength: 2, maxLength: 9 });
    fc.assert(
      fc.property(coefficients, fc.constantFrom(Ball.ONE, Ball.I), (c, unit) => {
        const values = powers(unit, c.length);
        const combination = Ball.dot(c.map(Ball.integer), values, 800);
        const found = guessRelation([...values, combination], budget);
        expect(found.map((entry) => -entry * found.at(-1))).toEqual([...c, -1n]);
      }),
      { numRuns: 30 },
    );
    expect(guessRelation(powers(log(pi(900), 900, budget), 6), budget)).toBeUndefined();
  });
});
