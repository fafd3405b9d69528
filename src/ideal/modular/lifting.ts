/** From images modulo many primes to a guess over Q. Nothing here is proved; the callers verify what they get. */
import { previousPrime } from "../../arith/prime-field.ts";
import { ChineseRemainder } from "../../arith/reconstruction.ts";
import type { Budget } from "../../core/budget.ts";
import { LimitError } from "../../core/errors.ts";
import type { Steps } from "../race.ts";
import { guessFractions, type RationalVector } from "./fractions.ts";
import { LANE_PRIME_BOUND, LANES } from "./kernel.ts";
import type { Batch, Trace } from "./trace.ts";

/** For each lane of the current primes, some vectors of residues; undefined where the prime is of no use. */
export type Images = readonly (readonly (readonly number[])[] | undefined)[];

/** Reconstruction is tried each time that the modulus has become this much longer. */
const GROWTH = 1.1;

/** The primes from here up have a product of ten million bits. */
const SMALLEST_PRIME = 2 ** 20;

/** Hands out every prime once, largest first. */
export class PrimeSupply {
  private last = LANE_PRIME_BOUND;

  next(budget: Budget): Batch {
    budget.spend(40 * LANES);
    if (this.last < SMALLEST_PRIME) {
      throw new LimitError("number-too-large", "The solution of a system needs numbers of more than a million digits.");
    }
    return Array.from({ length: LANES }, () => {
      this.last = previousPrime(this.last);
      return this.last;
    });
  }
}

/**
 * Lifts what `read` finds in the trace, at its current primes and after replays. Undefined if most primes fail, which
 * shows that the first ones were unlucky.
 */
export function* lift(
  trace: Trace,
  read: () => Images,
  supply: PrimeSupply,
  budget: Budget,
): Steps<RationalVector[] | undefined> {
  const lifted: RationalVector[] = [];
  const remainders: ChineseRemainder[] = [];
  let nextTry = 0;
  // The primes that served, less those that did not.
  let credit = LANES;
  for (let images = read(); ; images = trace.replay(supply.next(budget), budget) ? read() : []) {
    for (let lane = 0; lane < LANES; lane++) {
      const vectors = images[lane];
      credit += vectors ? 1 : -1;
      if (!vectors) continue;
      for (let i = lifted.length; i < vectors.length; i++) {
        remainders[i] ??= new ChineseRemainder(vectors[i].length);
        remainders[i].add(vectors[i], trace.primes[lane], budget);
      }
    }
    if (credit < 0) return undefined;
    if (credit > nextTry && images.some((vectors) => vectors)) {
      nextTry = GROWTH * credit;
      for (const { values, modulus } of remainders.slice(lifted.length)) {
        const vector = guessFractions(values, modulus, budget);
        if (!vector) break;
        lifted.push(vector);
      }
      if (lifted.length === remainders.length) return lifted;
    }
    yield;
  }
}
