/** Functions of the slope a/b as products of forms in a and b. Every factor is written so that it is positive on a range. */
import { commonDivisor, FunctionField, type SlopeFunction } from "../acsv/ranges/function-field.ts";
import { splitSquareRoot } from "../algebraic/surds.ts";
import { Rational } from "../arith/rational.ts";
import type { Budget } from "../core/budget.ts";
import type { Expression } from "../poly/expression.ts";
import { PLAIN, printExpression } from "../poly/formula-printer.ts";
import { content, degree, divide, leadingCoefficient, neg, type Univariate } from "../poly/univariate.ts";
import { factorUnivariate } from "../poly/univariate-factor.ts";
import {
  expressionOf,
  inverse,
  type Monomial,
  monomialOf,
  numberOf,
  powerOf,
  raised,
  sumOf,
  times,
  UNIT,
} from "./monomial.ts";

const HALF = Rational.of(1, 2);

/** A sum that does not start with a minus sign if it need not. */
export function leadingPositive(terms: readonly Monomial[]): Expression {
  const present = terms.filter(({ scalar }) => !scalar.isZero());
  const first = Math.max(
    0,
    present.findIndex(({ scalar }) => scalar.sign() > 0),
  );
  return sumOf([...present.slice(first, first + 1), ...present.toSpliced(first, 1)].map((term) => expressionOf(term)));
}

/** Of a monomial whose scalar and bases are positive. */
export function squareRootOf({ scalar, powers }: Monomial, budget: Budget): Monomial {
  const [outside, inside] = splitSquareRoot(scalar, budget);
  const halved = powers.map((power) => ({ ...power, exponent: power.exponent.mul(HALF) }));
  return times(inside === 1n ? UNIT : powerOf(numberOf(inside), HALF), { scalar: outside, powers: halved });
}

/** Equal bases are joined. Numbers come first, then π, then single letters, then the rest. */
export function merged({ scalar, powers }: Monomial): Monomial {
  const byBase = new Map<string, Monomial["powers"][number]>();
  for (const { base, exponent } of powers) {
    const key = printExpression(base, PLAIN);
    byBase.set(key, { base, exponent: exponent.add(byBase.get(key)?.exponent ?? Rational.ZERO) });
  }
  const rank = ({ kind }: Expression): number => ["variable", "constant", "number"].indexOf(kind);
  const ordered = [...byBase].sort(([x, a], [y, b]) => rank(b.base) - rank(a.base) || (x < y ? -1 : 1));
  const factors = ordered.map(([, { base, exponent }]) =>
    base.kind === "number" && exponent.isInteger()
      ? raised(monomialOf(base), exponent.toNumber())
      : powerOf(base, exponent),
  );
  return times({ scalar, powers: [] }, ...factors);
}

export class SlopeWriter {
  private readonly field: FunctionField;
  private readonly sample: Rational;
  private readonly letters: readonly Expression[];
  private readonly budget: Budget;

  constructor(radicand: Univariate, sample: Rational, letters: readonly Expression[], budget: Budget) {
    this.field = new FunctionField(radicand, budget);
    this.sample = sample;
    this.letters = letters;
    this.budget = budget;
  }

  /** The function has no zero and no pole on the range of the sample. */
  write({ p, q, den }: SlopeFunction): Monomial {
    const common = commonDivisor([p, q], this.budget);
    const [rational, irrational] = [p, q].map((u) =>
      u.length > 0 ? (divide(u, common, this.budget) as Univariate) : u,
    );
    return merged(times(this.factored(common), this.surd(rational, irrational), inverse(this.factored(den))));
  }

  private isNegative(p: Univariate, q: Univariate = []): boolean {
    return this.field.valueAt({ p, q, den: [1n] }, this.sample)?.sign(this.budget) === -1;
  }

  /** The terms of b^total·u(a/b). */
  private terms(u: Univariate, total: number): Monomial[] {
    const [a, b] = this.letters;
    const term = (c: bigint, i: number): Monomial =>
      times(monomialOf(numberOf(c)), powerOf(a, Rational.of(i)), powerOf(b, Rational.of(total - i)));
    return u.map(term).reverse();
  }

  /** The sum of the terms, over b^total. */
  private form(terms: readonly Monomial[], total: number, isNegative: boolean): Monomial {
    const sign = monomialOf(numberOf(isNegative ? -1 : 1));
    const sum = leadingPositive(terms.map((term) => times(sign, term)));
    return times(sign, monomialOf(sum), powerOf(this.letters[1], Rational.of(-total)));
  }

  private factored(u: Univariate): Monomial {
    const scalar = leadingCoefficient(u) < 0n ? -content(u) : content(u);
    const factors = factorUnivariate(u, this.budget).map(({ polynomial: f, multiplicity }) =>
      raised(this.form(this.terms(f, degree(f)), degree(f), this.isNegative(f)), multiplicity),
    );
    return times(monomialOf(numberOf(scalar)), ...factors);
  }

  /** p + q·√D, for coprime p and q. */
  private surd(p: Univariate, q: Univariate): Monomial {
    const D = this.field.radicand;
    if (q.length === 0) return this.factored(p);
    if (p.length === 0) return times(this.factored(q), squareRootOf(merged(this.factored(D)), this.budget));
    const half = Math.ceil(degree(D) / 2);
    const total = Math.max(degree(p), degree(q) + half);
    const root = powerOf(leadingPositive(this.terms(D, 2 * half)), HALF);
    const isFlipped = q.every((c) => c <= 0n);
    const multiple = monomialOf(leadingPositive(this.terms(isFlipped ? neg(q) : q, total - half)));
    const irrational = times(monomialOf(numberOf(isFlipped ? -1 : 1)), multiple, root);
    return this.form([...this.terms(p, total), irrational], total, this.isNegative(p, q));
  }
}
