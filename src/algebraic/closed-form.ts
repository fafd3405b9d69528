/**
 * Short forms in radicals: rationals, quadratics, a rational plus a pure root times a simple root of unity, and
 * quartics with a quadratic subfield. Every radical is principal, and the imaginary unit is the variable I.
 */
import { Ball } from "../arith/ball.ts";
import { ballField } from "../arith/ball-field.ts";
import { power, product, rationalField } from "../arith/field.ts";
import { abs, integerRoot, multiplicationCost, smallGcd } from "../arith/integer.ts";
import { Rational } from "../arith/rational.ts";
import type { Budget } from "../core/budget.ts";
import type { Formula } from "../poly/formula.ts";
import { printFormula } from "../poly/formula-printer.ts";
import { overCommonDenominator } from "../poly/power-sums.ts";
import { degree, evaluate, heightBits, type Univariate } from "../poly/univariate.ts";
import { factorUnivariate } from "../poly/univariate-factor.ts";
import { Algebraic } from "./algebraic.ts";
import { constant, GENERATOR, isSameElement } from "./element.ts";
import { NumberField } from "./number-field.ts";
import { guessTurns } from "./polar-form.ts";
import { formulaValue } from "./radicals.ts";
import {
  nestedRootSurds,
  rationalSurd,
  rootSurd,
  type Surd,
  scaleSurd,
  splitSquareRoot,
  squareRootSurd,
  writeSurds,
} from "./surds.ts";

/** The most characters in the form of a number of degree above 2. */
const LONGEST_FORM = 100;
/** cos²(2πk/24) in quarters, for those k ≤ 6 at which it is rational. */
const SQUARED_COSINES: Readonly<Record<number, number>> = { 0: 4, 2: 3, 3: 2, 4: 1, 6: 0 };
const HALF = Rational.of(1, 2);
const SIGNS = [Rational.ONE, Rational.ONE.neg()];

/** The candidate that is the number. Exactly one of them must be. */
function identify(a: Algebraic, candidates: readonly Surd[][], budget: Budget): Formula {
  const radicals = new Map<Formula, Algebraic>();
  const enclose = (surds: readonly Surd[], precision: number): Ball => {
    const field = ballField(precision, budget);
    const rootOf = (radical: Formula): Ball => {
      const value = radicals.get(radical) ?? formulaValue(radical, budget);
      radicals.set(radical, value);
      return value.enclose(precision, budget);
    };
    return field.dot(
      surds.map(({ coefficient }) => field.rational(coefficient)),
      surds.map((surd) => field.mul(product(field, surd.radicals.map(rootOf)), surd.imaginary ? Ball.I : Ball.ONE)),
    );
  };
  let left = candidates;
  for (let precision = 64; left.length > 1; precision *= 4) {
    const ball = a.ball(precision, budget);
    left = left.filter((surds) => !enclose(surds, precision).isApartFrom(ball));
  }
  if (left.length === 0) throw new RangeError("no radical matches the number");
  return writeSurds(left[0]);
}

const meanOfRoots = (p: Univariate): Rational => Rational.of(-p[degree(p) - 1], BigInt(degree(p)) * p[degree(p)]);

/** The offset from the mean is real or purely imaginary, and its sign tells the two roots apart. */
function quadraticRoot(a: Algebraic, p: Univariate, budget: Budget): Formula {
  const mean = meanOfRoots(p);
  const root = squareRootSurd(mean.mul(mean).sub(Rational.of(p[0], p[2])), budget);
  const { re, im } = (mean.isZero() ? a : a.sub(Algebraic.rational(mean))).ball(4, budget);
  return writeSurds([rationalSurd(mean), scaleSurd(root, SIGNS[(root.imaginary ? im : re) > 0n ? 0 : 1])]);
}

/**
 * Descartes: y⁴ + P·y² + Q·y + R has the roots s/2 ± √(−z − 2P − 2Q/s)/2, where s² = z is a root of the resolvent
 * cubic. These are short if z is rational. If Q = 0 it is a quadratic in y².
 */
function quarticRoots(p: Univariate, budget: Budget): Surd[][] | undefined {
  const field = rationalField(budget);
  const mean = meanOfRoots(p);
  const taylor = (coefficients: Univariate): Rational =>
    mean.isZero() ? Rational.of(coefficients[0], p[4]) : evaluate(coefficients, field, mean).div(Rational.of(p[4]));
  const [R, Q, P] = [p, [p[1], 2n * p[2], 3n * p[3], 4n * p[4]], [p[2], 3n * p[3], 6n * p[4]]].map(taylor);
  const discriminant = field.dot([P, Rational.of(-4)], [P, R]);
  const around = (centre: Surd[], u: Rational, v: Rational, d: bigint): Surd[][] =>
    nestedRootSurds(u, v, d, budget).flatMap((root) =>
      SIGNS.map((sign) => [rationalSurd(mean), ...centre, ...root.map((surd) => scaleSurd(surd, sign))]),
    );
  if (Q.isZero()) {
    const [factor, d] = splitSquareRoot(discriminant, budget);
    const roots = SIGNS.flatMap((sign) => around([], P.mul(HALF).neg(), factor.mul(sign).mul(HALF), d));
    // A radical that denests gives all four roots for either sign.
    return roots.slice(0, 4);
  }
  const resolvent = overCommonDenominator([Q.mul(Q).neg(), discriminant, P.add(P), Rational.ONE]).numerator;
  const zs = factorUnivariate(resolvent, budget).flatMap(({ polynomial: f }) =>
    degree(f) === 1 ? [Rational.of(-f[0], f[1])] : [],
  );
  if (zs.length === 0) return undefined;
  if (zs.length === 3) return eulerRoots(mean, zs, budget);
  const [z] = zs;
  const [factor, d] = splitSquareRoot(z, budget);
  const s = squareRootSurd(z, budget);
  const u = z.add(P).add(P).div(Rational.of(-4));
  const v = Q.mul(factor).mul(HALF).div(z).neg();
  return SIGNS.flatMap((sign) => around([scaleSurd(s, sign.mul(HALF))], u, v.mul(sign), d));
}

/** Euler: the roots are among the (±√z₁ ± √z₂ ± √z₃)/2. */
function eulerRoots(mean: Rational, zs: readonly Rational[], budget: Budget): Surd[][] {
  const radicand = (z: Rational): bigint => abs(splitSquareRoot(z, budget)[1]);
  const ascending = zs.toSorted((a, b) => Number(radicand(a) - radicand(b)));
  const halves = ascending.map((z) => squareRootSurd(z.div(Rational.of(4)), budget));
  return halves.reduce(
    (sums, half) => sums.flatMap((surds) => SIGNS.map((sign) => [...surds, scaleSurd(half, sign)])),
    [[rationalSurd(mean)]],
  );
}

/** r^(1/index) with the least index. */
function reduceIndex(r: Rational, index: number): [Rational, number] {
  for (let k = 2; k <= index; k++) {
    if (index % k !== 0) continue;
    const root = Rational.of(integerRoot(r.num, k), integerRoot(r.den, k));
    if (root.pow(k).equals(r)) return reduceIndex(root, index / k);
  }
  return [r, index];
}

/** cos(2πk/24), if its square is rational. */
function cosine(k: number, budget: Budget): Surd | undefined {
  const folded = Math.abs(((k + 36) % 24) - 12);
  const quarters = SQUARED_COSINES[Math.min(folded, 12 - folded)];
  if (quarters === undefined) return undefined;
  return scaleSurd(squareRootSurd(Rational.of(quarters, 4), budget), SIGNS[folded > 6 ? 1 : 0]);
}

/** The number as centre + r^(1/n)·ζ with n > 2. If it is so, all its conjugates are as far from the centre. */
function pureRoot(a: Algebraic, p: Univariate, centre: Rational, budget: Budget): Formula | undefined {
  const n = degree(p);
  const balls = ballField(128, budget);
  const norm = evaluate(p, rationalField(budget), centre).div(Rational.of(p[n])).abs();
  const offset = a.sub(Algebraic.rational(centre)).ball(64, budget);
  if (power(balls, offset.abs(), n).isApartFrom(balls.rational(norm))) return undefined;
  const turns = guessTurns(offset, 12n, 64, budget);
  if (!turns || 24n % turns.den !== 0n) return undefined;
  const k = Number((24n * turns.num) / turns.den);
  const [re, im] = [cosine(k, budget), cosine(k - 6, budget)];
  const [radicand, index] = reduceIndex(norm, n);
  if (!re || !im || index <= 2) return undefined;
  // The roots of the binomial differ in argument by far more than the ball's width, so `turns` is the true argument.
  const exponent = (index * Number(turns.den)) / smallGcd(index, Number(turns.den));
  const field = new NumberField(p, (bits, account) => a.ball(bits, account)).arithmetic(budget);
  const raised = power(field, field.sub(GENERATOR, constant(centre)), exponent);
  if (!isSameElement(raised, constant(radicand.pow(exponent / index)))) return undefined;
  const modulus = rootSurd(radicand, index, budget);
  const parts = [re, { ...im, imaginary: true }].map((part) => ({
    ...scaleSurd(part, modulus.coefficient),
    radicals: [...part.radicals, ...modulus.radicals],
  }));
  return writeSurds([rationalSurd(centre), ...parts]);
}

/** A formula that equals the number, if it has a short one. */
export function closedForm(a: Algebraic, budget: Budget): Formula | undefined {
  const known = a.smallRational();
  if (known) return writeSurds([rationalSurd(known)]);
  const p = a.minimalPolynomial(budget);
  const bits = heightBits(p);
  budget.spend(8 * multiplicationCost(bits, bits));
  if (degree(p) === 1) return writeSurds([rationalSurd(a.asRational(budget) as Rational)]);
  budget.spend(200 + bits + (bits / 32) ** 2);
  if (degree(p) === 2) return quadraticRoot(a, p, budget);
  if (bits > 4 * LONGEST_FORM * degree(p)) return undefined;
  const mean = meanOfRoots(p);
  const pure = pureRoot(a, p, mean, budget) ?? (mean.isZero() ? undefined : pureRoot(a, p, Rational.ZERO, budget));
  const roots = pure || degree(p) !== 4 ? undefined : quarticRoots(p, budget);
  const formula = roots ? identify(a, roots, budget) : pure;
  return formula && printFormula(formula).length <= LONGEST_FORM ? formula : undefined;
}
