/**
 * The degrees that a divisor over Z may have. It is a product of factors in every modular image, so each image rules
 * some degrees out (Musser 1978); about five images prove a typical polynomial irreducible.
 */
import { bitLength } from "../../arith/integer.ts";

/** So many pieces of one degree, none of which can be shared between two divisors. */
export interface Pieces {
  readonly degree: number;
  readonly count: number;
}

export class DegreeSet {
  private readonly degree: number;
  /** Bit d is set if d is possible. */
  private possible: bigint;

  constructor(degree: number) {
    this.degree = degree;
    this.possible = (2n << BigInt(degree)) - 1n;
  }

  restrict(pieces: readonly Pieces[]): void {
    let sums = 1n;
    for (const { degree, count } of pieces) {
      // Batches of 1, 2, 4, … pieces make up every count.
      for (let left = count, batch = 1; left > 0; left -= batch, batch *= 2) {
        sums |= sums << BigInt(degree * Math.min(batch, left));
      }
    }
    this.possible &= sums;
  }

  has(degree: number): boolean {
    return ((this.possible >> BigInt(degree)) & 1n) === 1n;
  }

  /** The largest possible degree up to half of the whole; 0 proves irreducibility. */
  largestLowerHalf(): number {
    return bitLength(BigInt.asUintN((this.degree >> 1) + 1, this.possible)) - 1;
  }
}
