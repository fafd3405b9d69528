/**
 * Guesses at fractions from their residues. A fraction n/d shows as a quotient of about m/(n·d) in Euclid's algorithm on
 * the modulus m and the residue (Monagan 2004). So m need only be longer than n and d together, however they differ.
 */
import { abs, bitLength, LEADING_BITS, leadingSteps, multiplicationCost } from "../../arith/integer.ts";
import { symmetricMod } from "../../arith/reconstruction.ts";
import type { Budget } from "../../core/budget.ts";

export interface RationalVector {
  readonly numerators: readonly bigint[];
  /** Positive. */
  readonly denominator: bigint;
}

/** A quotient of this many bits seldom comes by chance, and never among the steps that leading bits determine. */
const SPARE_BITS = 28n;

/** The numerator and the positive denominator at the first large quotient, for |a| ≤ m/2. */
function guessFraction(a: bigint, m: bigint, budget: Budget): [bigint, bigint] | undefined {
  let [x, y, s, t] = [m, abs(a), 0n, a < 0n ? -1n : 1n];
  while (y << SPARE_BITS > x) {
    const bits = bitLength(x);
    budget.spend(20 + 12 * multiplicationCost(bits, 1));
    const shift = BigInt(Math.max(0, bits - LEADING_BITS));
    const [A, B, C, D] = leadingSteps(Number(x >> shift), Number(y >> shift)) ?? [0n, 1n, 1n, -(x / y)];
    [x, y, s, t] = [A * x + B * y, C * x + D * y, A * s + B * t, C * s + D * t];
    if (y === 0n) return undefined;
  }
  return t < 0n ? [-y, -t] : [y, t];
}

/**
 * Fractions over one denominator. Each residue is first multiplied by the denominator found so far, so the modulus that
 * is needed is shortest if the simplest fractions come first.
 */
export function guessFractions(residues: readonly bigint[], m: bigint, budget: Budget): RationalVector | undefined {
  const bits = bitLength(m);
  const fractions: [bigint, bigint][] = [];
  let denominator = 1n;
  for (const residue of residues) {
    budget.spend(4 + 3 * multiplicationCost(bits, bits));
    const fraction = guessFraction(symmetricMod(residue * denominator, m), m, budget);
    if (!fraction) return undefined;
    fractions.push(fraction);
    denominator *= fraction[1];
  }
  const numerators: bigint[] = [];
  let later = 1n;
  for (const [numerator, factor] of fractions.reverse()) {
    numerators.push(numerator * later);
    later *= factor;
  }
  return { numerators: numerators.reverse(), denominator };
}
