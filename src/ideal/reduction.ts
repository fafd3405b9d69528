/**
 * Fraction-free division by a list of integer polynomials. The dividend is an array indexed by monomials, with a heap
 * of the monomials that are still to be looked at. The multiple that cancels a monomial is kept for its next turn.
 */
import { bitLength, gcd, multiplicationCost } from "../arith/integer.ts";
import type { Budget } from "../core/budget.ts";
import type { Polynomial } from "../poly/polynomial.ts";
import { MonomialHeap } from "./monomial-heap.ts";
import type { Monomial, MonomialTable } from "./monomial-table.ts";
import { type OrderedPolynomial, toOrdered } from "./ordered-polynomial.ts";
import type { Steps } from "./race.ts";

export interface Divisor extends OrderedPolynomial {
  /** The size of a coefficient. */
  readonly bits: number;
}

/** `scale` times the dividend is congruent to the remainder. The scale is positive. */
export interface Remainder extends OrderedPolynomial {
  readonly scale: bigint;
}

/** A divisor times a monomial. */
interface Multiple {
  readonly divisor: Divisor;
  readonly monomials: readonly Monomial[];
  /** The last list in which the divisor was the first to fit. */
  among: readonly Divisor[];
}

const WORK_BETWEEN_PAUSES = 10_000;
const MOST_KEPT_MONOMIALS = 4_000_000;

/** With a positive leading coefficient. */
export function toDivisor({ monomials, coefficients }: OrderedPolynomial): Divisor {
  const bits = Math.max(bitLength(coefficients[0]), bitLength(coefficients[coefficients.length - 1]));
  return { monomials, coefficients: coefficients[0] > 0n ? coefficients : coefficients.map((c) => -c), bits };
}

/** Cheap divisors first: a monomial is reduced by the first that fits. */
export const byCost = (a: Divisor, b: Divisor): number =>
  a.monomials.length * (64 + a.bits) - b.monomials.length * (64 + b.bits);

export const divisorsOf = (basis: readonly Polynomial[], table: MonomialTable): Divisor[] =>
  basis.map((p) => toDivisor(toOrdered(p, table))).sort(byCost);

/** One division at a time. */
export class Reduction {
  private readonly table: MonomialTable;
  private readonly values: (bigint | undefined)[] = [];
  private readonly heap: MonomialHeap;
  /** By leading monomial. */
  private readonly multiples: (Multiple | undefined)[] = [];
  private keptMonomials = 0;

  constructor(table: MonomialTable) {
    this.table = table;
    this.heap = new MonomialHeap(table);
  }

  /** The remainder of p. Its first `kept` terms are left alone. */
  remainder(p: OrderedPolynomial, divisors: readonly Divisor[], kept: number, budget: Budget): Steps<Remainder> {
    this.clear();
    this.addTerms(p.monomials, p.coefficients, 0, 1n);
    return this.divide(divisors, kept, budget);
  }

  /** The remainder of the S-polynomial of f and g. */
  pairRemainder(f: Divisor, g: Divisor, divisors: readonly Divisor[], budget: Budget): Steps<Remainder> {
    budget.spend(2 * (f.monomials.length + g.monomials.length) * multiplicationCost(f.bits, g.bits));
    const lcm = this.table.lcm(f.monomials[0], g.monomials[0]);
    const common = gcd(f.coefficients[0], g.coefficients[0]);
    this.clear();
    this.addTerms(this.shifted(f, lcm), f.coefficients, 1, g.coefficients[0] / common);
    this.addTerms(this.shifted(g, lcm), g.coefficients, 1, -f.coefficients[0] / common);
    return this.divide(divisors, 0, budget);
  }

  private *divide(divisors: readonly Divisor[], kept: number, budget: Budget): Steps<Remainder> {
    const remainder = { monomials: [] as Monomial[], coefficients: [] as bigint[], scale: 1n };
    let pause = budget.work + WORK_BETWEEN_PAUSES;
    while (this.heap.entries.length > 0) {
      const monomial = this.heap.pop();
      const value = this.values[monomial] as bigint;
      this.values[monomial] = undefined;
      if (value === 0n) continue;
      const multiple = remainder.monomials.length < kept ? undefined : this.multipleAt(monomial, divisors, budget);
      if (multiple) this.cancel(value, multiple, remainder, budget);
      else {
        remainder.monomials.push(monomial);
        remainder.coefficients.push(value);
      }
      if (budget.work < pause) continue;
      yield;
      pause = budget.work + WORK_BETWEEN_PAUSES;
    }
    return remainder;
  }

  /** Cancels the term with that coefficient, after scaling all others if the divisor's does not divide it. */
  private cancel(
    value: bigint,
    { divisor, monomials }: Multiple,
    remainder: { coefficients: bigint[]; scale: bigint },
    budget: Budget,
  ): void {
    const { values } = this;
    const pending = this.heap.entries;
    const lead = divisor.coefficients[0];
    const bits = bitLength(value);
    budget.spend(1.5 * (monomials.length + 4) * multiplicationCost(bits, divisor.bits));
    const rest = lead === 1n ? 0n : value % lead;
    const common = rest === 0n ? lead : gcd(lead, rest);
    if (rest !== 0n) {
      const factor = lead / common;
      const { coefficients } = remainder;
      budget.spend(
        divisor.bits / 2 + (pending.length + coefficients.length) * multiplicationCost(bits, bitLength(factor)),
      );
      for (const other of pending) values[other] = (values[other] as bigint) * factor;
      for (let i = 0; i < coefficients.length; i++) coefficients[i] *= factor;
      remainder.scale *= factor;
    }
    this.addTerms(monomials, divisor.coefficients, 1, -value / common);
  }

  private multipleAt(lead: Monomial, divisors: readonly Divisor[], budget: Budget): Multiple | undefined {
    const known = this.multiples[lead];
    if (known?.among === divisors) return known;
    budget.spend(3 + divisors.length / 16);
    let k = 0;
    while (k < divisors.length && !this.table.divides(divisors[k].monomials[0], lead)) k++;
    if (k === divisors.length) return undefined;
    const divisor = divisors[k];
    if (known?.divisor === divisor) {
      known.among = divisors;
      return known;
    }
    budget.spend(divisor.monomials.length);
    const multiple = { divisor, monomials: this.shifted(divisor, lead), among: divisors };
    this.keptMonomials += divisor.monomials.length - (known?.monomials.length ?? 0);
    if (this.keptMonomials < MOST_KEPT_MONOMIALS) this.multiples[lead] = multiple;
    return multiple;
  }

  /** The monomials of the multiple of p that has this leading monomial. */
  private shifted({ monomials }: Divisor, lead: Monomial): readonly Monomial[] {
    if (lead === monomials[0]) return monomials;
    const shift = this.table.quotient(lead, monomials[0]);
    return monomials.map((monomial) => this.table.product(monomial, shift));
  }

  /** Adds factor times the terms from the one at `from` on. */
  private addTerms(
    monomials: readonly Monomial[],
    coefficients: readonly bigint[],
    from: number,
    factor: bigint,
  ): void {
    const { values } = this;
    while (values.length < this.table.size) {
      values.push(undefined);
      this.multiples.push(undefined);
    }
    for (let i = from; i < monomials.length; i++) {
      const monomial = monomials[i];
      const value = values[monomial];
      if (value === undefined) this.heap.push(monomial);
      values[monomial] = value === undefined ? factor * coefficients[i] : value + factor * coefficients[i];
    }
  }

  /** Drops what an interrupted division left behind. */
  private clear(): void {
    for (const monomial of this.heap.entries) this.values[monomial] = undefined;
    this.heap.entries.length = 0;
  }
}
