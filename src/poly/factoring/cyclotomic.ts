/**
 * Splits off cyclotomic factors. They are common in counting, and have many factors modulo every prime. A root of
 * unity modulo a prime suggests each one and a division proves it; any that is missed is left to the general method.
 */
import { isPrime, mulMod, PRIME_BOUND, powMod, reduceMod, residue } from "../../arith/prime-field.ts";
import type { Budget } from "../../core/budget.ts";
import { ModularRing } from "../modular/ring.ts";
import { degree, divide, type Univariate } from "../univariate.ts";

/** m/φ(m) is below this for every m < 2·10^8. */
const ORDER_PER_DEGREE = 6;
const TEST_PRIME = 8_388_593;

function primeDivisors(m: number): number[] {
  const divisors: number[] = [];
  let rest = m;
  for (let q = 2; q * q <= rest; q++) {
    if (rest % q === 0) divisors.push(q);
    while (rest % q === 0) rest /= q;
  }
  return rest > 1 ? [...divisors, rest] : divisors;
}

const totientOf = (m: number, primes: readonly number[]): number =>
  primes.reduce((count, q) => (count / q) * (q - 1), m);

/** For m > 1 it is the power series ∏ (1 − x^(m/d))^μ(d), over the divisors d of m. */
export function cyclotomicPolynomial(m: number, budget: Budget): Univariate {
  if (m === 1) return [-1n, 1n];
  const primes = primeDivisors(m);
  const totient = totientOf(m, primes);
  budget.spend(totient);
  const series: bigint[] = new Array(totient + 1).fill(0n);
  series[0] = 1n;
  // Each step is m/d, with the sign of μ(d).
  for (const step of primes.reduce((steps, q) => steps.flatMap((s) => [s, -s / q]), [m])) {
    budget.spend(totient);
    if (step > 0) for (let i = totient; i >= step; i--) series[i] -= series[i - step];
    else for (let i = -step; i <= totient; i++) series[i] += series[i + step];
  }
  return series;
}

/** Whether f, whose terms have the given falling exponents, vanishes at an element of order m modulo some prime. */
function vanishesAtOrder(f: Univariate, support: readonly number[], m: number, primes: readonly number[]): boolean {
  let p = m * Math.ceil(500 / m) + 1;
  while (p < PRIME_BOUND && !isPrime(p)) p += m;
  if (p >= PRIME_BOUND) return false;
  let root = 1;
  for (let base = 2; primes.some((q) => powMod(root, m / q, p) === 1); base++) root = powMod(base, (p - 1) / m, p);
  let value = 0;
  for (let i = 0; i < support.length; i++) {
    const gap = i === 0 ? 0 : support[i - 1] - support[i];
    value = reduceMod(mulMod(value, powMod(root, gap, p), p) + residue(f[support[i]], p), p);
  }
  return value === 0;
}

/** For a squarefree f with f(0) ≠ 0. */
export function splitCyclotomic(f: Univariate, budget: Budget): { factors: Univariate[]; rest: Univariate } {
  // Cyclotomic factors also divide the reverse of f, which bounds their total degree.
  const ring = new ModularRing(TEST_PRIME, budget);
  let room = ring.gcd(ring.from(f), ring.from(f.toReversed())).length - 1;
  const factors: Univariate[] = [];
  let rest = f;
  const support = room > 0 ? f.flatMap((c, i) => (c === 0n ? [] : [i])).reverse() : [];
  for (let m = 1; m <= ORDER_PER_DEGREE * room; m++) {
    budget.spend(4 + Math.sqrt(m) / 8);
    const primes = primeDivisors(m);
    const totient = totientOf(m, primes);
    if (totient > Math.min(room, degree(rest))) continue;
    budget.spend(40 + 2 * support.length);
    if (!vanishesAtOrder(f, support, m, primes)) continue;
    const factor = cyclotomicPolynomial(m, budget);
    const quotient = divide(rest, factor, budget);
    if (!quotient) continue;
    factors.push(factor);
    rest = quotient;
    room -= totient;
  }
  return { factors, rest };
}
