import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { bitLength } from "../../src/arith/integer.ts";
import { inverseMod, mulMod, primes, residue } from "../../src/arith/prime-field.ts";
import { Rational } from "../../src/arith/rational.ts";
import { ChineseRemainder } from "../../src/arith/reconstruction.ts";
import { Budget } from "../../src/core/budget.ts";
import { guessFractions } from "../../src/ideal/modular/fractions.ts";

const budget = new Budget();

/** The guess from a modulus of at least that many bits. */
function guess(fractions, bits) {
  const lifted = new ChineseRemainder(fractions.length);
  for (const p of primes()) {
    if (bitLength(lifted.modulus) >= bits) break;
    const residues = fractions.map(({ num, den }) => mulMod(residue(num, p), inverseMod(residue(den, p), p), p));
    lifted.add(residues, p, budget);
  }
  const vector = guessFractions(lifted.values, lifted.modulus, budget);
  return vector?.numerators.map((numerator) => Rational.of(numerator, vector.denominator));
}

const fraction = (numeratorBits, denominatorBits) =>
  fc
    .tuple(fc.bigInt(-(2n ** numeratorBits), 2n ** numeratorBits), fc.bigInt(1n, 2n ** denominatorBits))
    .map(([n, d]) => Rational.of(n, d));

describe("fractions from residues", () => {
  it("need a modulus little longer than numerator and denominator together", () => {
    const lopsided = fc.oneof(fraction(600n, 10n), fraction(10n, 600n), fraction(300n, 300n));
    fc.assert(
      fc.property(lopsided, (a) => {
        expect(guess([a], bitLength(a.num) + bitLength(a.den) + 32)).toEqual([a]);
      }),
    );
  });

  it("come over a common denominator", () => {
    fc.assert(
      fc.property(fc.array(fraction(30n, 30n), { maxLength: 4 }), (list) => {
        expect(guess(list, 190)).toEqual(list);
      }),
    );
  });

  it("are not guessed from too short a modulus", () => {
    expect(guess([Rational.of(3n ** 200n, 5n ** 100n)], 400)).toBeUndefined();
  });
});
