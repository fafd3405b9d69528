/**
 * The test of Hackl, Luo, Melczer and Schost (2025): if the series has no negative coefficient, a positive point w is
 * minimal exactly if H(t·w) ≠ 0 for 0 < t < 1. Balls decide it unless H(t·w) has a multiple root or nearly so.
 */
import { Algebraic } from "../../algebraic/algebraic.ts";
import type { Point } from "../../algebraic/point.ts";
import { Ball } from "../../arith/ball.ts";
import { ballField } from "../../arith/ball-field.ts";
import type { Field } from "../../arith/field.ts";
import { binomial, type Sign, smallGcd } from "../../arith/integer.ts";
import { Rational } from "../../arith/rational.ts";
import type { Budget } from "../../core/budget.ts";
import { Polynomial, type Term, totalDegree } from "../../poly/polynomial.ts";

const PRECISION = 128;
const DEEPEST = 48;

export function isSegmentFree(H: Polynomial, w: Point, budget: Budget): boolean {
  const step = H.terms.reduce((common, { exponents }) => smallGcd(common, totalDegree(exponents)), 0);
  const byDegree = Array.from({ length: H.degree() / step + 1 }, (): Term[] => []);
  for (const term of H.terms) byDegree[totalDegree(term.exponents) / step].push(term);
  let parts = byDegree.map((terms) => new Polynomial(H.arity, terms));
  // The partial sums of the coefficients are those of the quotient by 1 − t.
  for (;;) {
    budget.spend(parts.length * H.terms.length);
    const sums: Polynomial[] = [];
    for (const part of parts) sums.push(sums.at(-1)?.add(part) ?? part);
    if (!w.evaluate(sums[sums.length - 1]).isZero(budget)) break;
    parts = sums.slice(0, -1);
  }
  const field = ballField(PRECISION + parts.length, budget);
  const z = w.balls(PRECISION + parts.length, budget);
  const balls = parts.map((part) => part.evaluate(field, z));
  const positive = staysPositive(field, bernsteinCoefficients(field, balls), DEEPEST);
  if (positive !== "unknown") return positive;
  const exact = w.deriveAll(parts.length, (over, point) => parts.map((part) => part.evaluate(over, point)));
  return countRoots(exact, budget) === 0;
}

/** For the interval [0, 1]. */
function bernsteinCoefficients(field: Field<Ball>, p: readonly Ball[]): Ball[] {
  const n = p.length - 1;
  const b = p.map((c, k) => field.div(c, Ball.integer(binomial(n, k))));
  for (let pass = 0; pass < n; pass++) for (let k = n; k > pass; k--) b[k] = field.add(b[k], b[k - 1]);
  return b;
}

/** Bisects by de Casteljau's algorithm. False only if the polynomial is negative somewhere. */
function staysPositive(field: Field<Ball>, b: readonly Ball[], depth: number): boolean | "unknown" {
  const signs = b.map((c) => c.sign());
  const ends = [signs[0], signs[signs.length - 1]];
  if (signs.every((sign) => sign === 1)) return true;
  if (ends.includes(-1)) return false;
  if (depth === 0 || ends.some((sign) => sign !== 1)) return "unknown";
  const left = [b[0]];
  const right = [...b];
  for (let n = b.length - 1; n > 0; n--) {
    for (let k = 0; k < n; k++) right[k] = field.add(right[k], right[k + 1]).timesTwoTo(-1);
    left.push(right[0]);
  }
  const first = staysPositive(field, left, depth - 1);
  return first === true ? staysPositive(field, right, depth - 1) : first;
}

/** The distinct roots in (0, 1) of a polynomial that vanishes at neither end, by Sturm's theorem. */
function countRoots(p: readonly Algebraic[], budget: Budget): number {
  const trimmed = (q: readonly Algebraic[]): Algebraic[] => q.slice(0, q.findLastIndex((c) => !c.isZero(budget)) + 1);
  const chain = [trimmed(p)];
  let next = chain[0].slice(1).map((c, k) => c.mul(Algebraic.rational(Rational.of(k + 1))));
  while (next.length > 0) {
    const rest = [...chain[chain.length - 1]];
    chain.push(next);
    for (let shift = rest.length - next.length; shift >= 0; shift--) {
      budget.spend(10 * next.length);
      const ratio = rest[shift + next.length - 1].div(next[next.length - 1]);
      for (const [k, c] of next.entries()) rest[shift + k] = rest[shift + k].sub(ratio.mul(c));
    }
    next = trimmed(rest.slice(0, next.length - 1)).map((c) => c.neg());
  }
  const changes = (signs: readonly Sign[]): number =>
    signs.filter((sign) => sign !== 0).filter((sign, i, all) => i > 0 && sign !== all[i - 1]).length;
  const atZero = chain.map((q) => q[0].sign(budget));
  const atOne = chain.map((q) => q.reduce((a, b) => a.add(b)).sign(budget));
  return changes(atZero) - changes(atOne);
}
