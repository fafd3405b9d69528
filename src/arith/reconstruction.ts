/** From residues back to integers: Chinese remaindering. */
import type { Budget } from "../core/budget.ts";
import { bitLength, mod } from "./integer.ts";
import { inverseMod, reduceMod, residue } from "./prime-field.ts";

/** The representative of a modulo m in (−m/2, m/2]. */
export function symmetricMod(a: bigint, m: bigint): bigint {
  const r = mod(a, m);
  return 2n * r > m ? r - m : r;
}

/** A vector of integers known modulo a growing product of distinct word-size primes (Garner 1959). */
export class ChineseRemainder {
  modulus = 1n;
  /** In (−modulus/2, modulus/2] for odd primes, so they are the true values once the modulus is large enough. */
  values: readonly bigint[];

  constructor(length: number) {
    this.values = new Array(length).fill(0n);
  }

  /** Takes in the residues modulo a new prime. True if the values already had those residues. */
  add(residues: ArrayLike<number>, p: number, budget: Budget): boolean {
    const { modulus } = this;
    budget.spend(this.values.length * (4 + bitLength(modulus) / 256));
    const inverse = inverseMod(residue(modulus, p), p);
    let stable = true;
    this.values = this.values.map((value, i) => {
      const digit = reduceMod((residues[i] - residue(value, p)) * inverse, p);
      if (digit === 0) return value;
      stable = false;
      return value + modulus * BigInt(2 * digit > p ? digit - p : digit);
    });
    this.modulus = modulus * BigInt(p);
    return stable;
  }
}
