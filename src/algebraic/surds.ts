/** Sums of rational multiples of radicals, and the way in which a person writes them. */
import { abs, bitLength, gcd, integerRoot, lcm, multiplicationCost } from "../arith/integer.ts";
import { commonDenominator, Rational } from "../arith/rational.ts";
import type { Budget } from "../core/budget.ts";
import type { Formula } from "../poly/formula.ts";

/** coefficient · ∏ radicals, times the imaginary unit if `imaginary`. */
export interface Surd {
  readonly coefficient: Rational;
  readonly radicals: readonly Formula[];
  readonly imaginary: boolean;
}

/** Powers of larger primes stay under the radical, unless together they make up a power. */
const LARGEST_TRIAL_DIVISOR = 4096;

const number = (value: Rational): Formula => ({ kind: "number", value });

export const rationalSurd = (coefficient: Rational): Surd => ({ coefficient, radicals: [], imaginary: false });

export const scaleSurd = (surd: Surd, factor: Rational): Surd => ({
  ...surd,
  coefficient: surd.coefficient.mul(factor),
});

/** The first prime from `first` to `last` that divides a, given that no smaller one does. */
function leastDivisor(a: bigint, first: number, last: number): number | undefined {
  const rough = Number(a);
  for (let p = first; p <= last; p++) {
    if (p > 5 && (p % 2 === 0 || p % 3 === 0 || p % 5 === 0)) continue;
    if (rough < 2 ** 53 ? rough % p === 0 : a % BigInt(p) === 0n) return p;
  }
  return undefined;
}

/** a = outside^index · inside, for a > 0. */
function pullOutPowers(a: bigint, index: number, budget: Budget): [outside: bigint, inside: bigint] {
  const n = BigInt(index);
  const cost = multiplicationCost(bitLength(a), 64);
  let outside = 1n;
  let inside = 1n;
  let rest = a;
  for (let p = 1; rest > 1n; ) {
    budget.spend(8 * multiplicationCost(bitLength(rest), bitLength(rest)));
    const root = integerRoot(rest, index);
    if (root ** n === rest) return [outside * root, inside];
    // What is left is no power, so a power that divides it comes with a further prime.
    const bound = Math.min(LARGEST_TRIAL_DIVISOR, Math.cbrt(Number(rest)) + 1);
    const next = leastDivisor(rest, p + 1, bound);
    budget.spend((cost * Math.max(0, (next ?? bound) - p)) / 3);
    if (!next) break;
    p = next;
    const prime = BigInt(p);
    let count = 0n;
    for (; rest % prime === 0n; count++) {
      budget.spend(2 * cost);
      rest /= prime;
    }
    outside *= prime ** (count / n);
    inside *= prime ** (count % n);
  }
  return [outside, inside * rest];
}

/** √r = factor·√radicand, with an integer radicand of the sign of r. */
export function splitSquareRoot(r: Rational, budget: Budget): [factor: Rational, radicand: bigint] {
  if (r.isZero()) return [r, 1n];
  const [above, numerator] = pullOutPowers(abs(r.num), 2, budget);
  const [below, denominator] = pullOutPowers(r.den, 2, budget);
  return [Rational.of(above, below * denominator), BigInt(r.sign()) * numerator * denominator];
}

const radical = (base: Formula, index: number): Formula => ({ kind: "power", base, exponent: Rational.of(1, index) });

/** The principal square root. */
export function squareRootSurd(r: Rational, budget: Budget): Surd {
  const [coefficient, radicand] = splitSquareRoot(r, budget);
  const radicals = abs(radicand) === 1n ? [] : [radical(number(Rational.of(abs(radicand))), 2)];
  return { coefficient, radicals, imaginary: radicand < 0n };
}

/** The positive root of r > 0, which is not a power of that index. */
export function rootSurd(r: Rational, index: number, budget: Budget): Surd {
  const [above, numerator] = pullOutPowers(r.num, index, budget);
  const [below, denominator] = pullOutPowers(r.den, index, budget);
  const radicals = [radical(number(Rational.of(numerator, denominator)), index)];
  return { coefficient: Rational.of(above, below), radicals, imaginary: false };
}

/**
 * A square root of u + v·√d, where v ≠ 0 and the integer d is not a square.
 * If it denests, one of u − v·√d comes with it, in either order.
 */
export function nestedRootSurds(u: Rational, v: Rational, d: bigint, budget: Budget): Surd[][] {
  const norm = u.mul(u).sub(v.mul(v).mul(Rational.of(d)));
  const [w, rest] = splitSquareRoot(norm, budget);
  if (rest === 1n) {
    const [x, y] = [u.sub(w), u.add(w)].map((twice) => squareRootSurd(twice.div(Rational.of(2)), budget));
    return [1, -1].map((sign) => [x, scaleSurd(y, Rational.of(sign))]);
  }
  const imaginary = d > 0n && (norm.sign() > 0 ? u : v).sign() < 0;
  const content = Rational.of(gcd(u.num, v.num), lcm(u.den, v.den));
  const [coefficient, kept] = splitSquareRoot(content, budget);
  const scale = Rational.of(imaginary ? -kept : kept).div(content);
  const inner = [rationalSurd(u), scaleSurd(squareRootSurd(Rational.of(d), budget), v)];
  const radicals = [radical(writeSurds(inner.map((surd) => scaleSurd(surd, scale))), 2)];
  return [[{ coefficient, radicals, imaginary }]];
}

function writeSurd({ coefficient, radicals, imaginary }: Surd): Formula {
  const factors: Formula[] = imaginary ? [...radicals, { kind: "variable", name: "I" }] : [...radicals];
  let formula = number(coefficient.abs());
  if (factors.length > 0) {
    if (abs(coefficient.num) !== 1n) factors.unshift(number(Rational.of(abs(coefficient.num))));
    formula = factors.length === 1 ? factors[0] : { kind: "product", factors };
    if (!coefficient.isInteger()) formula = over(formula, coefficient.den);
  }
  return coefficient.sign() < 0 ? { kind: "negation", operand: formula } : formula;
}

const over = (numerator: Formula, denominator: bigint): Formula => ({
  kind: "quotient",
  numerator,
  denominator: number(Rational.of(denominator)),
});

/** Real terms come first. A real sum starts with a positive term, and fractions share their denominator. */
export function writeSurds(surds: readonly Surd[]): Formula {
  const terms = surds.filter(({ coefficient }) => !coefficient.isZero());
  if (terms.length <= 1) return writeSurd(terms[0] ?? rationalSurd(Rational.ZERO));
  if (terms.some(({ imaginary }) => imaginary)) {
    return { kind: "sum", terms: terms.toSorted((a, b) => Number(a.imaginary) - Number(b.imaginary)).map(writeSurd) };
  }
  const first = terms.findIndex(({ coefficient }) => coefficient.sign() > 0);
  if (terms.some(({ coefficient }) => coefficient.isInteger())) {
    const ordered = first <= 0 ? terms : [terms[first], ...terms.toSpliced(first, 1)];
    return { kind: "sum", terms: ordered.map(writeSurd) };
  }
  const common = commonDenominator(terms.map((term) => term.coefficient));
  const cleared = terms.map((surd) => scaleSurd(surd, Rational.of(first < 0 ? -common : common)));
  const quotient = over(writeSurds(cleared), common);
  return first < 0 ? { kind: "negation", operand: quotient } : quotient;
}
