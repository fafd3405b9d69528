/**
 * Monomials as small integers: equal monomials have the same number, so a polynomial can be an array indexed by them.
 * A record holds an additive hash, a bit mask that refutes most divisibilities, the degree, and then for each block of
 * the order its degree and its exponents from last to first. Exponents stay below 2^30.
 */
import { LimitError } from "../core/errors.ts";
import { Random } from "../core/random.ts";
import type { Exponents } from "../poly/polynomial.ts";
import type { MonomialOrder } from "./monomial-order.ts";

export type Monomial = number;

const HASH = 0;
const MASK = 1;
const DEGREE = 2;
const HEADER = 3;
const LARGEST_DEGREE = 2 ** 30 - 1;

export class MonomialTable {
  readonly arity: number;
  /** Monomials are numbered from 0 up to this. The record after the last is where a candidate is assembled. */
  size = 0;
  readonly one: Monomial;
  private readonly stride: number;
  /** Where each variable sits in a record. */
  private readonly places: number[] = [];
  /** For each place, the place of its block's degree. */
  private readonly blocks: number[] = [0, 0, 0];
  private readonly hashWeights: number[] = [];
  private records: Int32Array;
  /** Open addressing; an entry is a monomial plus one. */
  private buckets = new Int32Array(128);

  constructor(order: MonomialOrder) {
    const random = new Random();
    for (const size of order) {
      const block = this.blocks.length;
      for (let i = 0; i <= size; i++) this.blocks.push(block);
      for (let i = size; i > 0; i--) this.places.push(block + i);
    }
    this.arity = this.places.length;
    for (let i = 0; i < this.arity; i++) this.hashWeights.push(random.integer(0, 2 ** 30));
    this.stride = this.blocks.length;
    this.records = new Int32Array((this.stride * this.buckets.length) / 2);
    this.one = this.intern(this.places.map(() => 0));
  }

  intern(exponents: Exponents): Monomial {
    const at = this.size * this.stride;
    for (let i = 0; i < this.arity; i++) this.records[at + this.places[i]] = Math.min(exponents[i], 2 ** 30);
    return this.complete();
  }

  exponents(a: Monomial): number[] {
    return this.places.map((place) => this.records[a * this.stride + place]);
  }

  degree(a: Monomial): number {
    return this.records[a * this.stride + DEGREE];
  }

  product(a: Monomial, b: Monomial): Monomial {
    const { records, stride } = this;
    const at = this.size * stride;
    for (let i = 0, x = a * stride, y = b * stride; i < stride; i++) records[at + i] = records[x + i] + records[y + i];
    return this.find();
  }

  /** a/b, where b divides a. */
  quotient(a: Monomial, b: Monomial): Monomial {
    const { records, stride } = this;
    const at = this.size * stride;
    for (let i = 0, x = a * stride, y = b * stride; i < stride; i++) records[at + i] = records[x + i] - records[y + i];
    return this.find();
  }

  lcm(a: Monomial, b: Monomial): Monomial {
    const { records, stride } = this;
    const at = this.size * stride;
    for (const i of this.places) records[at + i] = Math.max(records[a * stride + i], records[b * stride + i]);
    return this.complete();
  }

  /** Whether a divides b. */
  divides(a: Monomial, b: Monomial): boolean {
    const { records, stride } = this;
    const x = a * stride;
    const y = b * stride;
    if ((records[x + MASK] & ~records[y + MASK]) !== 0) return false;
    for (let i = HEADER; i < stride; i++) if (records[x + i] > records[y + i]) return false;
    return true;
  }

  /** Positive if a is the larger in the order. */
  compare(a: Monomial, b: Monomial): number {
    const { records, stride } = this;
    for (let i = HEADER, x = a * stride, y = b * stride; i < stride; i++) {
      const excess = records[x + i] - records[y + i];
      if (excess !== 0) return this.blocks[i] === i ? excess : -excess;
    }
    return 0;
  }

  /** Fills in the hash and the degrees of the candidate from its exponents, and finds it. */
  private complete(): Monomial {
    const { records, places, blocks } = this;
    const at = this.size * this.stride;
    for (let i = HEADER; i < this.stride; i++) if (blocks[i] === i) records[at + i] = 0;
    let hash = 0;
    let degree = 0;
    for (let i = 0; i < places.length; i++) {
      const exponent = records[at + places[i]];
      records[at + blocks[places[i]]] += exponent;
      hash = (hash + Math.imul(exponent, this.hashWeights[i])) | 0;
      degree += exponent;
    }
    records[at + HASH] = hash;
    records[at + DEGREE] = Math.min(degree, 2 ** 30);
    return this.find();
  }

  private find(): Monomial {
    const { records, stride, buckets } = this;
    const at = this.size * stride;
    const hash = records[at + HASH];
    for (let bucket = hash >>> 7; ; bucket++) {
      bucket &= buckets.length - 1;
      const known = buckets[bucket] - 1;
      if (known < 0) return this.insert(bucket);
      const x = known * stride;
      if (records[x + HASH] !== hash) continue;
      let i = HEADER;
      while (i < stride && records[x + i] === records[at + i]) i++;
      if (i === stride) return known;
    }
  }

  private insert(bucket: number): Monomial {
    const { records, places } = this;
    const at = this.size * this.stride;
    if (records[at + DEGREE] > LARGEST_DEGREE) {
      throw new LimitError("degree-too-large", `A Gröbner basis needs monomials of degree above ${LARGEST_DEGREE}.`);
    }
    // Each variable has a few bits, of which as many are set as its exponent. Past 32 variables they share bits.
    const bits = Math.max(1, Math.floor(30 / places.length));
    let mask = 0;
    for (let i = 0; i < places.length; i++) mask |= ((1 << Math.min(records[at + places[i]], bits)) - 1) << (i * bits);
    records[at + MASK] = mask;
    this.buckets[bucket] = ++this.size;
    if (2 * this.size === this.buckets.length) this.grow();
    return this.size - 1;
  }

  private grow(): void {
    const records = new Int32Array(2 * this.records.length);
    const buckets = new Int32Array(2 * this.buckets.length);
    records.set(this.records);
    for (let monomial = 0; monomial < this.size; monomial++) {
      let bucket = records[monomial * this.stride + HASH] >>> 7;
      while (buckets[bucket & (buckets.length - 1)] !== 0) bucket++;
      buckets[bucket & (buckets.length - 1)] = monomial + 1;
    }
    this.records = records;
    this.buckets = buckets;
  }
}
