/** The operations that make algebraic numbers, each on balls and exactly. */

import { Ball, type Enclosure } from "../arith/ball.ts";
import { ballField } from "../arith/ball-field.ts";
import { modulusOf, principalRoot, rootOfUnity } from "../arith/ball-functions.ts";
import { power } from "../arith/field.ts";
import { Rational } from "../arith/rational.ts";
import type { Budget } from "../core/budget.ts";
import { Lazy } from "../core/lazy.ts";
import { isolateRoots } from "../poly/root-isolation.ts";
import { rootEnclosure, vanishingFactor } from "../poly/root-refinement.ts";
import type { Univariate } from "../poly/univariate.ts";
import { factorUnivariate } from "../poly/univariate-factor.ts";
import { exactRootOfUnity } from "./cyclotomic.ts";
import { Exact } from "./exact-number.ts";
import type { Definition, LazyNumber } from "./lazy-number.ts";
import { exactModulus } from "./polar-form.ts";

const HALF = Exact.rational(Rational.of(1, 2));

function unary(
  a: LazyNumber,
  onBall: (x: Ball, precision: number, budget: Budget) => Ball,
  exactly: (x: Exact, budget: Budget) => Exact,
): Definition {
  return {
    operands: [a],
    onBalls: ([x], precision, budget) => onBall(x, precision, budget),
    exactly: ([x], budget) => exactly(x, budget),
  };
}

export const binary = (operation: "add" | "mul", a: LazyNumber, b: LazyNumber): Definition => ({
  operands: [a, b],
  onBalls: ([x, y], precision, budget) => ballField(precision, budget)[operation](x, y),
  exactly: ([x, y], budget) => x.combine(operation, y, budget),
});

export const involution = (operation: "neg" | "conjugate", a: LazyNumber): Definition =>
  unary(
    a,
    (x) => x[operation](),
    (x, budget) => x[operation](budget),
  );

export const integerPower = (a: LazyNumber, exponent: number): Definition =>
  unary(
    a,
    (x, precision, budget) => power(ballField(precision, budget), x, exponent),
    (x, budget) => x.pow(exponent, budget),
  );

export const rotation = (a: LazyNumber, turns: Rational): Definition =>
  unary(
    a,
    (x, precision, budget) => x.mul(rootOfUnity(turns, precision, budget), precision),
    (x, budget) => rotateExactly(x, turns, budget),
  );

const rotateExactly = (x: Exact, turns: Rational, budget: Budget): Exact =>
  x.rational?.isZero() ? x : x.combine("mul", Exact.of(exactRootOfUnity(turns, budget)), budget);

export const modulus = (a: LazyNumber): Definition => unary(a, modulusOf, exactModulus);

const exactRealPart = (x: Exact, budget: Budget): Exact =>
  x.isReal(budget) ? x : x.combine("add", x.conjugate(budget), budget).combine("mul", HALF, budget);

export const realPart = (a: LazyNumber): Definition => unary(a, (x) => x.realPart(), exactRealPart);

export function imaginaryPart(a: LazyNumber): Definition {
  const exactly = (x: Exact, budget: Budget): Exact => {
    if (x.isReal(budget)) return Exact.rational(Rational.ZERO);
    const twice = x.combine("add", x.conjugate(budget).neg(budget), budget);
    return rotateExactly(twice, Rational.of(3, 4), budget).combine("mul", HALF, budget);
  };
  return unary(a, (x) => x.imaginaryPart(), exactly);
}

const squareRootBall = (x: Ball, precision: number, budget: Budget): Ball => principalRoot(x, 2, precision, budget);

/** The principal one. On the cut its balls converge only once they are known to be real. */
export function squareRoot(a: LazyNumber): Definition {
  return unary(a, squareRootBall, (x, budget) => {
    const onCut = x.enclose(8, budget).re < 0n && x.isReal(budget);
    return x.sqrt((bits, account) => {
      const ball = x.enclose(bits, account);
      return squareRootBall(onCut ? ball.realPart() : ball, bits, account);
    }, budget);
  });
}

/** The one that the given balls converge to. They are used only until they tell the two roots apart. */
export function squareRootNear(a: LazyNumber, enclose: Enclosure): Definition {
  let hint = Ball.UNBOUNDED;
  const onBall = (x: Ball, precision: number, budget: Budget): Ball => {
    if (!(hint.accuracy() > 4)) hint = enclose(precision, budget);
    const turned = x.re < 0n;
    const root = squareRootBall(turned ? x.neg() : x, precision, budget).mul(turned ? Ball.I : Ball.ONE, precision);
    if (hint.isApartFrom(root.neg())) return root;
    return hint.isApartFrom(root) ? root.neg() : enclose(precision, budget);
  };
  return unary(a, onBall, (x, budget) =>
    x.sqrt((bits, account) => onBall(x.enclose(bits, account), bits, account), budget),
  );
}

/** The roots of a squarefree polynomial. It is factored once, when the first of them is needed exactly. */
export function roots(
  p: Univariate,
  budget: Budget,
  factor = (account: Budget): Univariate[] => factorUnivariate(p, account).map(({ polynomial }) => polynomial),
): Definition[] {
  const factors = new Lazy<Univariate[]>();
  return isolateRoots(p, budget).map((ball) => {
    const enclose = rootEnclosure(p, ball);
    return {
      operands: [],
      onBalls: (_, precision, account) => enclose(precision, account),
      exactly(_, account) {
        const all = factors.get(() => factor(account), account);
        return Exact.root(vanishingFactor(all, enclose, account), enclose, account);
      },
    };
  });
}

/** An operation with several results. */
export type JointDefinition = Definition<readonly Ball[], readonly Exact[]>;

/** The results one by one. The operation runs once for each precision, and once exactly. */
export function members(count: number, { operands, onBalls, exactly }: JointDefinition): Definition[] {
  let best: { precision: number; balls: readonly Ball[] } = { precision: 0, balls: [] };
  const forms = new Lazy<readonly Exact[]>();
  return Array.from({ length: count }, (_, index) => ({
    operands,
    onBalls(balls, precision, budget) {
      if (best.precision < precision) best = { precision, balls: onBalls(balls, precision, budget) };
      return best.balls[index];
    },
    exactly: (values, budget) => forms.get(() => exactly(values, budget), budget)[index],
  }));
}
