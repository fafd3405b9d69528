/**
 * Linearly recurrent sequences modulo a prime below 2^23. Polynomials are residues, lowest degree first. A monic P of
 * degree D that annihilates s gives Σ s_k/u^(k+1) = N(u)/P(u), where N is the "numerator", of degree below D.
 */
import { inverseMod, reduceMod } from "../../arith/prime-field.ts";
import type { Budget } from "../../core/budget.ts";

/** Unlike the polynomials of `ModularRing`, these may end in zeros. */
export type Residues = readonly number[];

export interface Recurrence {
  /** The monic polynomial of least degree that annihilates the sequence. */
  readonly polynomial: Residues;
  /** The inverse of the sequence's numerator, modulo that polynomial. */
  readonly inverse: Residues;
}

/** So many products of residues stay below 2^53. */
const PRODUCTS_PER_SUM = 120;
const PRODUCTS_PER_UNIT = 32;

/** Σ a[i + k]·b[j + k] for k < count. */
function dot(a: Residues, i: number, b: Residues, j: number, count: number, p: number): number {
  let sum = 0;
  for (let k = 0; k < count; ) {
    for (const end = Math.min(count, k + PRODUCTS_PER_SUM); k < end; k++) sum += a[i + k] * b[j + k];
    sum = reduceMod(sum, p);
  }
  return sum | 0;
}

/** The algorithm of Berlekamp and Massey (Massey 1969). It needs twice as many terms as the degree. */
export function shortestRecurrence(sequence: Residues, p: number, budget: Budget): Recurrence {
  let current = [1];
  let previous: number[] = [];
  let previousInverse = 0;
  for (let n = 0; n < sequence.length; n++) {
    budget.spend(2 + (4 * current.length) / PRODUCTS_PER_UNIT);
    const degree = current.length - 1;
    const discrepancy = dot(current, 0, sequence, n - degree, current.length, p);
    if (discrepancy === 0) continue;
    const factor = reduceMod(discrepancy * previousInverse, p);
    const growth = n + 1 - 2 * degree;
    const next = growth > 0 ? new Array<number>(growth).fill(0).concat(current) : current;
    const shift = Math.max(0, -growth);
    for (let i = 0; i < previous.length; i++)
      next[shift + i] = reduceMod(next[shift + i] - factor * previous[i], p) | 0;
    if (growth <= 0) continue;
    previous = current;
    previousInverse = inverseMod(discrepancy, p);
    current = next;
  }
  return { polynomial: current, inverse: previous.map((c) => reduceMod(c * previousInverse, p) | 0) };
}

/** The first `count` terms of Σ_j a_j·s_(k+j). Its numerator is that of s times a, modulo P. */
export function applyTo(a: Residues, sequence: Residues, count: number, p: number, budget: Budget): Residues {
  budget.spend(count * (1 + a.length / PRODUCTS_PER_UNIT));
  const terms: number[] = [];
  for (let k = 0; k < count; k++) terms.push(dot(a, 0, sequence, k, a.length, p));
  return terms;
}

/** It needs as many terms as the degree of P. */
export function numeratorOf(sequence: Residues, P: Residues, p: number, budget: Budget): Residues {
  budget.spend(P.length * (1 + P.length / PRODUCTS_PER_UNIT / 2));
  const numerator: number[] = [];
  for (let j = 1; j < P.length; j++) numerator.push(dot(P, j, sequence, 0, P.length - j, p));
  return numerator;
}

/** The first 2D sums of powers of the roots of P: the sequence whose numerator is P′. */
export function rootPowerSums(P: Residues, p: number, budget: Budget): Residues {
  const D = P.length - 1;
  budget.spend(2 * D * (1 + D / PRODUCTS_PER_UNIT));
  const sums: number[] = [];
  for (let k = 0; k < 2 * D; k++) {
    const count = Math.min(k, D);
    const source = k < D ? (D - k) * P[D - k] : 0;
    sums.push(reduceMod(source - dot(P, D - count, sums, k - count, count, p), p) | 0);
  }
  return sums;
}
