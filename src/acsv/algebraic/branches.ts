/**
 * The power series that solve P(z, Y) = 0, by Newton's polygon in the total degree. That gives their starts. A start
 * is proved to go on as a power series once a change of the unknown makes the implicit function theorem apply.
 */
import { Rational } from "../../arith/rational.ts";
import type { Budget } from "../../core/budget.ts";
import { divideExactly, divideOut, exactQuotient } from "../../poly/division.ts";
import { factorPolynomial } from "../../poly/factor.ts";
import { polynomialGcd, primitivePartIn } from "../../poly/gcd.ts";
import { type Exponents, Polynomial } from "../../poly/polynomial.ts";
import type { Factor } from "../../poly/rational-function.ts";
import { substituteFraction } from "../../poly/substitution.ts";
import { type AlgebraicSeries, degreeOf, freeTerm, lowestForm, slopeOf, unknownOf } from "./series.ts";

/** The start of one or several roots: their terms of degree below `order` are start/denominator. */
export interface Stem {
  /** The equation for the rest of the root. */
  readonly rest: Polynomial;
  readonly start: Polynomial;
  readonly denominator: bigint;
  readonly order: number;
  /** The terms that were added last, up to a scalar. They may be zero. */
  readonly latest: Polynomial;
  /** Only one root starts like this. */
  readonly separated: boolean;
}

export type Settled = AlgebraicSeries | "no-series" | "unknown";

/** How many more terms than the degree of the equation are searched for a change of the unknown. */
const EXTRA_TERMS = 6;
/** In several variables either way to such a change may be long and fruitless, so each is first tried briefly. */
const ALLOWANCES = [1_000_000, 20_000_000];

/** For a squarefree P. */
export function firstStem(P: Polynomial): Stem {
  const zero = new Polynomial(P.arity, []);
  return { rest: P, start: zero, denominator: 1n, order: 0, latest: zero, separated: false };
}

export function coefficientOf({ start, denominator }: Stem, exponents: Exponents): Rational {
  const term = start.terms.find((candidate) => exponents.every((e, k) => candidate.exponents[k] === e));
  return Rational.of(term?.coefficient ?? 0n, denominator);
}

/** The factors of the equation for the terms of the next degree. */
export function nextTerms({ rest, order }: Stem, budget: Budget): Factor[] {
  budget.spend(8 * rest.terms.length);
  const form = lowestForm(rest, order);
  if (degreeOf(form) !== 1) {
    return degreeOf(form) < 1 ? [] : factorPolynomial(form, budget).filter((f) => degreeOf(f.polynomial) > 0);
  }
  const slope = form.coefficientsIn(unknownOf(form))[1].primitive();
  return [{ polynomial: (divideExactly(form, slope, budget) ?? form).primitive(), multiplicity: 1 }];
}

/** The stems of one more degree. There is none if the next terms are not a polynomial over Q. */
function grow(stem: Stem, budget: Budget): Stem[] {
  const Y = unknownOf(stem.rest);
  return nextTerms(stem, budget).flatMap(({ polynomial, multiplicity }) => {
    const [constant, slope, ...higher] = polynomial.coefficientsIn(Y);
    if (higher.length > 0 || !slope.isConstant()) return [];
    const next = { ...stem, order: stem.order + 1, latest: constant, separated: multiplicity === 1 };
    if (constant.isZero()) return [next];
    const scale = slope.constantTerm();
    const moved = polynomial.sub(constant.scale(2n));
    const ratio = Rational.of(stem.denominator, scale);
    return {
      ...next,
      rest: substituteFraction(stem.rest, Y, moved, slope, budget).primitive(),
      start: stem.start.scale(ratio.den).sub(constant.scale(ratio.num)),
      denominator: stem.denominator * ratio.den,
    };
  });
}

/** One stem for each root, of at least this order. A stem that does not fit is not grown further. */
export function separate(stem: Stem, order: number, fits: (stem: Stem) => boolean, budget: Budget): Stem[] {
  const finished: Stem[] = [];
  for (let open = [stem]; open.length > 0; ) {
    const isFinished = (candidate: Stem): boolean => candidate.separated && candidate.order >= order;
    finished.push(...open.filter(isFinished));
    open = open.flatMap((candidate) => (isFinished(candidate) ? [] : grow(candidate, budget).filter(fits)));
  }
  return finished;
}

/**
 * The root as start + multiplier·W, if the equation for W is regular and its root has order enough to be the right one.
 */
function regularForm(stem: Stem, multiplier: Polynomial, order: number, budget: Budget): AlgebraicSeries | undefined {
  const { rest, start } = stem;
  const Y = unknownOf(rest);
  const one = Polynomial.constant(Y + 1, 1n);
  const scaled = multiplier.mul(Polynomial.variable(Y + 1, Y), budget);
  const equation = multiplier.isConstant()
    ? rest
    : primitivePartIn(substituteFraction(rest, Y, scaled, one, budget), Y, budget);
  if (equation.constantTerm() !== 0n || slopeOf(equation) === 0n) return undefined;
  const free = freeTerm(equation);
  if (!free.isZero() && multiplier.degree() + lowestForm(free).degree() < order) return undefined;
  const { denominator } = stem;
  return { equation, offset: start, multiplier: multiplier.scale(denominator), denominator: one.scale(denominator) };
}

/** The multiplier is guessed as the common divisor of the later terms. In one variable the first guess works. */
function settleByDivision(first: Stem, budget: Budget): Settled {
  const direct = regularForm(first, Polynomial.constant(first.rest.arity, 1n), first.order, budget);
  if (direct) return direct;
  if (degreeOf(first.rest) === 1) return "no-series";
  const guesses: { stem: Stem; multiplier: Polynomial }[] = [];
  const most = first.rest.degree() + EXTRA_TERMS;
  for (let stem = first; guesses.length < most; [stem] = grow(stem, budget)) {
    if (!stem) return "no-series";
    if (stem.latest.isZero()) continue;
    guesses.push({ stem, multiplier: stem.latest.scale(0n) });
    for (const guess of guesses) {
      const multiplier = polynomialGcd(guess.multiplier, stem.latest, budget);
      if (multiplier.equals(guess.multiplier)) continue;
      guess.multiplier = multiplier;
      const series = regularForm(guess.stem, multiplier, first.order, budget);
      if (series) return series;
    }
  }
  return "unknown";
}

/** The largest m without a unit or a monomial among its factors whose k-th power divides the coefficient of Y^(n−k). */
function divisorOfRoots(P: Polynomial, budget: Budget): Polynomial {
  const rows = P.coefficientsIn(unknownOf(P)).slice(0, -1);
  const factors = factorPolynomial(rows[0].withoutMonomial(), budget).map(({ polynomial }) => polynomial);
  const orderIn = (p: Polynomial): number =>
    Math.min(
      ...rows.map((row, j) => (row.isZero() ? Infinity : divideOut(row, p, budget).multiplicity / (rows.length - j))),
    );
  return factors
    .filter((p) => p.constantTerm() === 0n)
    .reduce((m, p) => m.mul(p.pow(Math.floor(orderIn(p)), budget), budget), Polynomial.constant(P.arity, 1n));
}

/**
 * Branches may meet where their common value is rational. With Z = n·a·Y + b for a·Y^n + b·Y^(n−1) + …, it is 0.
 * If they meet along a whole hypersurface m = 0, then V = Z/m parts them.
 */
function settleWithoutTrace({ rest, start, denominator }: Stem, budget: Budget): Settled {
  const Y = unknownOf(rest);
  const [leading, b] = rest.coefficientsIn(Y).reverse();
  if (leading.withoutMonomial().constantTerm() === 0n) return "unknown";
  const a = leading.scale(BigInt(degreeOf(rest)));
  const unknown = Polynomial.variable(Y + 1, Y);
  const forZ = primitivePartIn(substituteFraction(rest, Y, unknown.sub(b), a, budget), Y, budget);
  const m = divisorOfRoots(forZ, budget);
  const forV = substituteFraction(forZ, Y, m.mul(unknown, budget), Polynomial.constant(Y + 1, 1n), budget);
  const startsLikeB = (stem: Stem): boolean => {
    const gap = stem.start.mul(m, budget).sub(b.scale(stem.denominator));
    return gap.isZero() || lowestForm(gap).degree() >= stem.order + lowestForm(m).degree();
  };
  const [stem] = separate(firstStem(primitivePartIn(forV, Y, budget)), 0, startsLikeB, budget);
  const V = stem ? settleByDivision(stem, budget) : "no-series";
  if (typeof V === "string") return V;
  const below = a.mul(V.denominator, budget);
  const above = V.offset.mul(m, budget).sub(b.mul(V.denominator, budget));
  return {
    equation: V.equation,
    offset: start.mul(below, budget).add(above.scale(denominator)),
    multiplier: V.multiplier.mul(m, budget).scale(denominator),
    denominator: below.scale(denominator),
  };
}

/** The root with a separated stem, where the equation is irreducible. */
export function settle(stem: Stem, budget: Budget): Settled {
  if (stem.rest.arity === 2) return settleByDivision(stem, budget);
  for (const allowance of ALLOWANCES) {
    for (const way of [settleByDivision, settleWithoutTrace]) {
      const found = budget.attempt(allowance, () => way(stem, budget)) ?? "unknown";
      if (found !== "unknown") return found;
    }
  }
  return "unknown";
}

/** The equation for z^shift·Y. */
export function raisedEquation(P: Polynomial, shift: Exponents): Polynomial {
  const Y = unknownOf(P);
  const raised = P.mapExponents(P.arity, (a) => a.map((e, k) => e - shift[k] * a[Y]));
  return raised.shift(raised.lowestExponents().map((e, k) => (k === Y ? 0 : -e)));
}

/** F/z^shift. */
export function lowered(series: AlgebraicSeries, shift: Exponents, budget: Budget): AlgebraicSeries {
  const parts = [series.offset, series.multiplier, series.denominator.shift(shift)];
  const lowest = parts.filter((part) => !part.isZero()).map((part) => part.lowestExponents());
  const common = Polynomial.monomial(shift.map((_, k) => Math.min(...lowest.map((a) => a[k]))));
  const [offset, multiplier, denominator] = parts.map((part) => exactQuotient(part, common, budget));
  return { equation: series.equation, offset, multiplier, denominator };
}
