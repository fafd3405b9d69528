/**
 * Arithmetic modulo a prime p < 2^26, on numbers in [0, p). A product of two residues, plus a third, is below 2^53
 * and so is exact in floating point.
 */

/** Every prime used here is below this. */
export const PRIME_BOUND = 2 ** 26;
const LARGEST_PRIME = PRIME_BOUND - 5;

/** x modulo p, for an integer |x| < 2^53 − p. Several times faster than `%`, and never negative. */
export const reduceMod = (x: number, p: number): number => x - Math.floor(x / p) * p;

export const mulMod = (a: number, b: number, p: number): number => reduceMod(a * b, p);

export function residue(a: bigint, p: number): number {
  const small = Number(a);
  return reduceMod(Math.abs(small) < 2 ** 52 ? small : Number(a % BigInt(p)), p);
}

export function powMod(a: number, exponent: number, p: number): number {
  let result = 1;
  let square = a;
  for (let rest = exponent; rest > 0; rest = Math.floor(rest / 2)) {
    if (rest % 2 === 1) result = mulMod(result, square, p);
    square = mulMod(square, square, p);
  }
  return result;
}

/** 1/a, for a residue a ≠ 0. */
export function inverseMod(a: number, p: number): number {
  let r = p | 0;
  let nextR = a | 0;
  let t = 0;
  let nextT = 1;
  while (nextR !== 0) {
    const q = (r / nextR) | 0;
    const remainder = r - q * nextR;
    const cofactor = t - q * nextT;
    r = nextR;
    t = nextT;
    nextR = remainder;
    nextT = cofactor;
  }
  if (r !== 1) throw new RangeError("division by zero");
  return t < 0 ? t + p : t;
}

const SMALL_PRIMES = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
const WITNESSES = [2, 7, 61];

/** For n ≤ 2^26. The Miller–Rabin test with these witnesses is a proof below 2^32 (Jaeschke 1993). */
export function isPrime(n: number): boolean {
  for (const p of SMALL_PRIMES) if (n % p === 0) return n === p;
  if (n < 41 * 41) return n > 1;
  const twos = 31 - Math.clz32((n - 1) & (1 - n));
  return WITNESSES.every((witness) => {
    let x = powMod(witness, (n - 1) >> twos, n);
    if (x === 1) return true;
    for (let k = 1; k < twos && x !== n - 1; k++) x = mulMod(x, x, n);
    return x === n - 1;
  });
}

/** The least prime above an n ≥ 2. */
export function nextPrime(n: number): number {
  let p = n + 1 + (n % 2);
  while (!isPrime(p)) p += 2;
  return p;
}

/** The largest prime below n, for 2 < n ≤ 2^26. */
export function previousPrime(n: number): number {
  for (let candidate = n - 1; candidate >= 2; candidate--) if (isPrime(candidate)) return candidate;
  throw new RangeError("no prime is left");
}

/** The primes below the bound, largest first. There are about four million below the default. */
export function* primes(bound = PRIME_BOUND): Generator<number, never> {
  for (let p = bound === PRIME_BOUND ? LARGEST_PRIME : previousPrime(bound); ; p = previousPrime(p)) yield p;
}
