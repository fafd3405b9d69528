/**
 * The numerators of some polynomials f(z, u) at the points z_i = Q_i(u)/W(u), P(u) = 0. Polynomials in u are packed
 * into their values at u = 2^bits, which is far above any coefficient of a numerator.
 */
import { abs, bitLength, multiplicationCost } from "../arith/integer.ts";
import type { Budget } from "../core/budget.ts";
import { type Polynomial, type Term, totalDegree } from "../poly/polynomial.ts";
import { degree, divide, heightBits, pack, trim, type Univariate, unpack } from "../poly/univariate.ts";

/** The degrees of the Q_i and of W are below that of P. */
export interface RationalPoints {
  readonly P: Univariate;
  readonly Q: readonly Univariate[];
  readonly W: Univariate;
}

/** A packed numerator over W^power, and a bound on its degree. */
interface Fraction {
  readonly numerator: bigint;
  readonly power: number;
  readonly degree: number;
}

/** Room for a quotient by P to have larger coefficients than its dividend suggests. */
const SPARE_BITS = 12;

const normBits = (coefficients: readonly bigint[]): number =>
  bitLength(coefficients.reduce((norm, c) => norm + abs(c), 0n));

export class Substitution {
  private readonly P: Univariate;
  /** The Q_i, then W. */
  private readonly bases: readonly Univariate[];
  private readonly bits: number;
  private readonly powers: Map<number, Fraction>[];
  private readonly budget: Budget;

  /** Only these polynomials may be substituted into. */
  constructor({ P, Q, W }: RationalPoints, polynomials: readonly Polynomial[], budget: Budget) {
    const bases = [...Q, W];
    const base = Math.max(...bases.map(normBits));
    const power = ({ terms }: Polynomial): number =>
      terms.reduce((most, { exponents }) => Math.max(most, totalDegree(exponents) - exponents[Q.length]), 0);
    const bound = (f: Polynomial): number => normBits(f.terms.map((t) => t.coefficient)) + base * power(f);
    this.P = P;
    this.bases = bases;
    this.bits = SPARE_BITS + polynomials.reduce((most, f) => Math.max(most, bound(f)), normBits(P));
    this.powers = bases.map(() => new Map());
    this.budget = budget;
  }

  numerator(f: Polynomial): Univariate {
    const R = this.horner(f.terms, 0);
    return this.digits(R.numerator, R.degree);
  }

  /** Whether P divides the numerator R. If R = S·P as integers and S·P has small coefficients, then as polynomials. */
  vanishes(f: Polynomial): boolean {
    const { P } = this;
    const R = this.horner(f.terms, 0);
    if (R.degree < degree(P)) return R.numerator === 0n;
    const divisor = pack(P, this.bits);
    this.budget.spend(4 * multiplicationCost((R.degree - degree(P)) * this.bits, P.length * this.bits));
    const S = R.numerator / divisor;
    if (S * divisor !== R.numerator) return false;
    if (heightBits(this.digits(S, R.degree - degree(P))) + normBits(P) < this.bits) return true;
    return divide(this.digits(R.numerator, R.degree), P, this.budget) !== undefined;
  }

  private digits(value: bigint, highest: number): Univariate {
    this.budget.spend((highest + 1) * (6 + this.bits / 64));
    return trim(unpack(value, this.bits, highest + 1, []));
  }

  /** Horner's rule. The terms agree in the exponents of the variables before this one, which are left out. */
  private horner(terms: readonly Term[], variable: number): Fraction {
    let sum: Fraction = { numerator: 0n, power: 0, degree: 0 };
    if (variable === this.bases.length - 1) return this.inParameter(terms);
    for (let start = 0, end = 0; start < terms.length; start = end) {
      const exponent = terms[start].exponents[variable];
      while (end < terms.length && terms[end].exponents[variable] === exponent) end++;
      const inner = this.horner(terms.slice(start, end), variable + 1);
      const gap = exponent - (terms[end]?.exponents[variable] ?? 0);
      sum = this.times(start === 0 ? inner : this.plus(sum, inner), variable, gap);
    }
    return sum;
  }

  /** For terms that differ only in the exponent of u. */
  private inParameter(terms: readonly Term[]): Fraction {
    const u = this.bases.length - 1;
    const degree = terms[0]?.exponents[u] ?? 0;
    this.budget.spend(terms.length * multiplicationCost(degree * this.bits, 1));
    const numerator = terms.reduce((sum, t) => sum + (t.coefficient << BigInt(t.exponents[u] * this.bits)), 0n);
    return { numerator, power: 0, degree };
  }

  private plus(a: Fraction, b: Fraction): Fraction {
    if (a.power < b.power) return this.plus(b, a);
    const { numerator, degree } = this.times(b, this.bases.length - 1, a.power - b.power);
    return { numerator: a.numerator + numerator, power: a.power, degree: Math.max(a.degree, degree) };
  }

  /** The product with a power of a coordinate, or of W/W. */
  private times(a: Fraction, base: number, exponent: number): Fraction {
    if (exponent === 0) return a;
    const b = this.power(base, exponent);
    this.budget.spend(multiplicationCost(a.degree * this.bits, b.degree * this.bits));
    return { numerator: a.numerator * b.numerator, power: a.power + b.power, degree: a.degree + b.degree };
  }

  private power(base: number, exponent: number): Fraction {
    const known = this.powers[base].get(exponent);
    if (known) return known;
    const { P, bases } = this;
    const half = exponent >> 1;
    const value =
      half === 0
        ? { numerator: pack([...bases[base], 0n], this.bits), power: 1, degree: degree(P) - 1 }
        : this.times(this.power(base, half), base, exponent - half);
    this.powers[base].set(exponent, value);
    return value;
  }
}
