import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { power, rationalField } from "../../src/arith/field.ts";
import { abs, binomial, bitLength, factorial, gcd, lcm, squareRoot } from "../../src/arith/integer.ts";
import { determinant, identity, inverse, multiplyMatrices } from "../../src/arith/matrix.ts";
import { inverseMod, isPrime, mulMod, powMod, primes, residue } from "../../src/arith/prime-field.ts";
import { Rational } from "../../src/arith/rational.ts";
import { ChineseRemainder } from "../../src/arith/reconstruction.ts";
import { Budget } from "../../src/core/budget.ts";

const budget = new Budget();
const Q = rationalField(budget);

const upTo = (bits) => fc.bigInt(-(2n ** BigInt(bits)), 2n ** BigInt(bits));
const nearPowers = fc.tuple(fc.nat(1200), upTo(1)).map(([k, offset]) => 2n ** BigInt(k) + offset);
const integers = fc.oneof(upTo(4), upTo(60), upTo(1500), nearPowers);
const fractions = (parts) => fc.tuple(parts, parts).map(([a, b]) => Rational.of(a, b || 1n));
const rationals = fractions(integers);
const holds = (...args) => fc.assert(fc.property(...args), { numRuns: 300 });

const euclid = (a, b) => (b === 0n ? abs(a) : euclid(b, a % b));

describe("integers", () => {
  it("have Euclid's gcd", () =>
    holds(integers, integers, integers, (a, b, c) => gcd(a * c, b * c) === euclid(a * c, b * c)));
  it("have gcd·lcm = |a·b|", () => holds(integers, integers, (a, b) => gcd(a, b) * lcm(a, b) === abs(a * b)));
  it("have the length of their binary form", () =>
    holds(integers, (a) => bitLength(a) === (a === 0n ? 0 : abs(a).toString(2).length)));
  it("have square roots rounded down", () =>
    holds(integers.map(abs), (a) => squareRoot(a) ** 2n <= a && a < (squareRoot(a) + 1n) ** 2n));
  it("have binomials that are ratios of factorials", () =>
    holds(fc.nat(60), fc.nat(60), (a, b) => binomial(a + b, a) * factorial(a) * factorial(b) === factorial(a + b)));
});

describe("rationals", () => {
  it("add, multiply and divide by the schoolbook rules, in lowest terms", () =>
    holds(rationals, rationals, (a, b) => {
      const is = (c, num, den) => c.num * den === num * c.den && c.den > 0n && euclid(c.num, c.den) === 1n;
      return (
        is(a.add(b), a.num * b.den + b.num * a.den, a.den * b.den) &&
        is(a.sub(a), 0n, 1n) &&
        is(a.mul(b), a.num * b.num, a.den * b.den) &&
        (b.isZero() || is(a.div(b), a.num * b.den, a.den * b.num))
      );
    }));
  it("are their floor plus a part in [0, 1)", () =>
    holds(rationals, (a) => {
      const part = a.fractionalPart();
      return part.add(Rational.of(a.floor())).equals(a) && part.sign() >= 0 && part.compare(Rational.ONE) < 0;
    }));
  it("have the same dot products and powers as a field", () =>
    holds(rationals, rationals, rationals, (a, b, c) => Q.dot([a, b], [c, b]).equals(a.mul(c).add(power(Q, b, 2)))));
  it("round to doubles at any size", () => {
    expect(Rational.of(10n ** 400n + 1n, 4n * 10n ** 400n).toNumber()).toBeCloseTo(0.25, 14);
    expect(Rational.of(-(10n ** 400n) - 1n, 10n ** 100n).toNumber() / -1e300).toBeCloseTo(1, 14);
    expect(Rational.of(10n ** 100n + 1n, 10n ** 400n).toNumber() / 1e-300).toBeCloseTo(1, 14);
  });
});

describe("matrices", () => {
  const three = (entries) => fc.array(entries, { minLength: 3, maxLength: 3 });
  const matrices = three(three(fractions(upTo(1))));
  it("have a multiplicative determinant", () =>
    holds(matrices, matrices, (A, B) =>
      determinant(Q, multiplyMatrices(Q, A, B)).equals(determinant(Q, A).mul(determinant(Q, B))),
    ));
  it("have an inverse unless it is zero", () =>
    holds(matrices, (A) => {
      if (determinant(Q, A).isZero()) expect(() => inverse(Q, A)).toThrow(RangeError);
      else expect(multiplyMatrices(Q, A, inverse(Q, A))).toEqual(identity(Q, 3));
    }));
});

describe("prime fields", () => {
  const p = primes().next().value;
  it("know the primes", () => {
    const byTrial = (n) => {
      for (let d = 2; d * d <= n; d++) if (n % d === 0) return false;
      return n > 1;
    };
    const range = Array.from({ length: 10_000 }, (_, k) => [k, 2 ** 26 - k]).flat();
    expect(range.filter(isPrime)).toEqual(range.filter(byTrial));
  });
  it("are images of the integers", () =>
    holds(
      integers,
      integers,
      (a, b) => BigInt(mulMod(residue(a, p), residue(b, p), p)) === (((a * b) % BigInt(p)) + BigInt(p)) % BigInt(p),
    ));
  it("invert as Fermat does", () =>
    holds(fc.integer({ min: 1, max: p - 1 }), (a) => inverseMod(a, p) === powMod(a, p - 2, p)));
});

describe("reconstruction", () => {
  function residuesOf(values, bits) {
    const lifted = new ChineseRemainder(values.length);
    for (const p of primes()) {
      if (bitLength(lifted.modulus) > bits) break;
      if (values.some((a) => residue(a.den, p) === 0)) continue;
      lifted.add(
        values.map((a) => mulMod(residue(a.num, p), inverseMod(residue(a.den, p), p), p)),
        p,
        budget,
      );
    }
    return lifted;
  }
  it("recovers integers", () => holds(integers, (a) => residuesOf([Rational.of(a)], bitLength(a) + 1).values[0] === a));
});
