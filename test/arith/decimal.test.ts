import fc from "fast-check";
import { expect, it } from "vitest";
import { writeFraction } from "../../src/arith/decimal.ts";
import { Rational } from "../../src/arith/rational.ts";

const TEN = Rational.of(10);

/** The value of a decimal, and the place of its first figure. */
function read(text) {
  const [, whole, fraction = "", exponent = "0"] = /^(-?\d+)(?:\.(\d+))?(?:e([-+]\d+))?$/.exec(text);
  const figures = BigInt(whole + fraction);
  const last = Number(exponent) - fraction.length;
  const count = `${figures}`.replace("-", "").length;
  return { value: Rational.of(figures).mul(TEN.pow(last)), first: last + count - 1, count };
}

it("writes a fraction to the nearest decimal, which is shorter only if it is exact", () => {
  const nearPower = fc.tuple(fc.nat(40), fc.bigInt(-1n, 1n)).map(([k, offset]) => 10n ** BigInt(k + 1) + offset);
  const part = fc.oneof(fc.bigInt(1n, 50n), fc.bigInt(1n, 10n ** 50n), nearPower);
  const law = (num, den, sign, digits) => {
    const q = Rational.of(sign * num, den);
    const { value, first, count } = read(writeFraction(q, digits));
    const halfUnit = TEN.pow(first - digits + 1).div(Rational.of(2));
    expect(value.sub(q).abs().compare(halfUnit)).toBeLessThanOrEqual(0);
    expect(value.equals(q) ? count <= digits : count === digits).toBe(true);
  };
  fc.assert(fc.property(part, part, fc.constantFrom(1n, -1n), fc.integer({ min: 1, max: 30 }), law), { numRuns: 1000 });
});
