/**
 * Algebraic numbers. Arithmetic only records what is to be done. A question is put to balls first, and to exact
 * arithmetic only if they cannot answer, so the answer is always proved. Dividing by zero throws a RangeError at the
 * first question that needs the quotient.
 */
import { Ball, type Enclosure } from "../arith/ball.ts";
import { abs, type Sign } from "../arith/integer.ts";
import { Rational } from "../arith/rational.ts";
import type { Budget } from "../core/budget.ts";
import { Lazy } from "../core/lazy.ts";
import { isSameRoot, vanishingFactor } from "../poly/root-refinement.ts";
import { equals, primitive, type Univariate } from "../poly/univariate.ts";
import { squarefreePart } from "../poly/univariate-gcd.ts";
import * as define from "./definitions.ts";
import { Exact } from "./exact-number.ts";
import { type Definition, LazyNumber } from "./lazy-number.ts";
import {
  exactTurns,
  haveSameModulus,
  LARGEST_INFLATED_DEGREE,
  modulusPolynomial,
  polynomialsOfRoots,
} from "./polar-form.ts";
import { squareRootPolynomial } from "./square-roots.ts";

const FIRST_PRECISION = 128;
/** What the first balls leave open is nearly always an equality, so this much exact work comes before finer balls. */
const QUICK_EXACT_WORK = 30_000;
/** Rationals whose parts are below this are combined at once. */
const EAGER_BOUND = 1n << 192n;
const EAGER_EXPONENT = 16;
const HALF_TURN = Rational.of(1, 2);

function decide<T>(onBalls: (precision: number) => T | undefined, exactly: () => T, budget: Budget): T {
  return (
    onBalls(FIRST_PRECISION) ??
    budget.attempt(QUICK_EXACT_WORK, exactly) ??
    onBalls(4 * FIRST_PRECISION) ??
    onBalls(16 * FIRST_PRECISION) ??
    exactly()
  );
}

/** What is known from the way in which a number was made. Each fact can spare a larger number field. */
interface Structure {
  /** The number is zero if and only if one of these is. */
  readonly factors?: readonly Algebraic[];
  readonly summands?: readonly [Algebraic, Algebraic];
  /** Its square, which needs one square root less. */
  readonly square?: Algebraic;
  /** It is `of`·e^(2πi·turns), and `of` is not a rotation. */
  readonly rotation?: { readonly of: Algebraic; readonly turns: Rational };
  /** It is minus this number. */
  readonly opposite?: Algebraic;
  /** A number of the same modulus, which has no such number itself. */
  readonly sameModulus?: Algebraic;
}

export class Algebraic extends LazyNumber {
  private readonly structure: Structure;
  private modulus?: Algebraic;
  /** The points of one torus share their few distinct coordinates. */
  private rotations?: Map<string, Algebraic>;
  private inflations?: Map<number, Lazy<Univariate[] | undefined>>;
  private polynomial?: Lazy<Univariate>;

  private constructor(
    source: Definition | Exact,
    { factors, summands, square, rotation, opposite, sameModulus }: Structure = {},
  ) {
    super(source);
    // With every field present from the start, all numbers have one layout in memory, which is much faster.
    this.structure = { factors, summands, square, rotation, opposite, sameModulus };
    this.modulus = this.rotations = this.inflations = this.polynomial = undefined;
  }

  static rational(value: Rational): Algebraic {
    return new Algebraic(Exact.rational(value));
  }

  /** e^(2πi·turns). */
  static rootOfUnity(turns: Rational): Algebraic {
    return Algebraic.rational(Rational.ONE).rotate(turns);
  }

  /** The distinct roots of p ≠ 0, in the order of `isolateRoots`. */
  static rootsOf(p: Univariate, budget: Budget): Algebraic[] {
    if (p.length <= 2) return p.length < 2 ? [] : [Algebraic.rational(Rational.of(-p[0], p[1]))];
    return define.roots(squarefreePart(p, budget), budget).map((root) => new Algebraic(root));
  }

  /** The same for a p that is known to be irreducible, which then is not factored again. */
  static rootsOfIrreducible(p: Univariate, budget: Budget): Algebraic[] {
    if (p.length <= 2) return Algebraic.rootsOf(p, budget);
    const f = primitive(p);
    return define.roots(f, budget, () => [f]).map((root) => new Algebraic(root));
  }

  /** Numbers that are computed together. */
  static family(count: number, definition: define.JointDefinition): Algebraic[] {
    return define.members(count, definition).map((member) => new Algebraic(member));
  }

  add(b: Algebraic): Algebraic {
    const [p, q] = [this.smallRational(), b.smallRational()];
    if (p && q) return Algebraic.rational(p.add(q));
    if (p?.isZero() || q?.isZero()) return p ? b : this;
    return new Algebraic(define.binary("add", this, b), { summands: [this, b] });
  }

  sub(b: Algebraic): Algebraic {
    return this.add(b.neg());
  }

  mul(b: Algebraic): Algebraic {
    const [p, q] = [this.smallRational(), b.smallRational()];
    if (p && q) return Algebraic.rational(p.mul(q));
    if (p?.equals(Rational.ONE) || q?.equals(Rational.ONE)) return p ? b : this;
    const [left, right] = [this.structure.rotation, b.structure.rotation];
    if (left || right) {
      const turns = (left?.turns ?? Rational.ZERO).add(right?.turns ?? Rational.ZERO);
      return (left?.of ?? this).mul(right?.of ?? b).rotate(turns);
    }
    const square = (this.structure.square ?? b.structure.square) && this.pow(2).mul(b.pow(2));
    return new Algebraic(define.binary("mul", this, b), { factors: [this, b], square });
  }

  div(b: Algebraic): Algebraic {
    return this.mul(b.pow(-1));
  }

  neg(): Algebraic {
    const { rotation, square } = this.structure;
    if (this.form?.rational) return Algebraic.rational(this.form.rational.neg());
    if (rotation) return this.rotate(HALF_TURN);
    return new Algebraic(define.involution("neg", this), {
      factors: [this],
      square,
      opposite: this,
      sameModulus: this.modulusClass(),
    });
  }

  /** For any safe integer. */
  pow(exponent: number): Algebraic {
    if (exponent === 0 || exponent === 1) return exponent === 1 ? this : Algebraic.rational(Rational.ONE);
    const { rotation, square } = this.structure;
    const value = this.smallRational();
    if (value && !value.isZero() && Math.abs(exponent) <= EAGER_EXPONENT)
      return Algebraic.rational(value.pow(exponent));
    if (rotation) return rotation.of.pow(exponent).rotate(rotation.turns.mul(Rational.of(exponent)));
    if (square && exponent % 2 === 0) return square.pow(exponent / 2);
    const structure = { factors: exponent > 0 ? [this] : undefined, square: square?.pow(exponent) };
    return new Algebraic(define.integerPower(this, exponent), structure);
  }

  /** this·e^(2πi·by). */
  rotate(by: Rational): Algebraic {
    const { of = this, turns: before = Rational.ZERO } = this.structure.rotation ?? {};
    const turns = before.add(by).fractionalPart();
    if (turns.den <= 2n) return turns.isZero() ? of : of.neg();
    of.rotations ??= new Map();
    const rotated = of.rotations.get(`${turns}`) ?? of.newRotation(turns);
    of.rotations.set(`${turns}`, rotated);
    return rotated;
  }

  /** The number as `of`·e^(2πi·turns), as far as the way in which it was made shows. */
  unrotated(): { of: Algebraic; turns: Rational } {
    const { opposite, rotation = opposite && { of: opposite, turns: HALF_TURN } } = this.structure;
    if (!rotation) return { of: this, turns: Rational.ZERO };
    const { of, turns } = rotation.of.unrotated();
    return { of, turns: turns.add(rotation.turns) };
  }

  conjugate(): Algebraic {
    const { rotation, square } = this.structure;
    if (this.isKnownToBeReal()) return this;
    if (rotation) return rotation.of.conjugate().rotate(rotation.turns.neg());
    const structure = { factors: [this], square: square?.conjugate(), sameModulus: this.modulusClass() };
    return new Algebraic(define.involution("conjugate", this), structure);
  }

  abs(): Algebraic {
    const x = this.modulusClass();
    if (x.form?.rational) return Algebraic.rational(x.form.rational.abs());
    x.modulus ??= new Algebraic(define.modulus(x), { factors: [x], sameModulus: x });
    return x.modulus;
  }

  realPart(): Algebraic {
    return this.isKnownToBeReal() ? this : new Algebraic(define.realPart(this));
  }

  imaginaryPart(): Algebraic {
    return this.isKnownToBeReal() ? Algebraic.rational(Rational.ZERO) : new Algebraic(define.imaginaryPart(this));
  }

  /** The principal square root. */
  sqrt(): Algebraic {
    const root = this.smallRational()?.exactSquareRoot();
    if (root) return Algebraic.rational(root);
    return new Algebraic(define.squareRoot(this), { factors: [this], square: this });
  }

  /** The square root that the given balls converge to. */
  sqrtNear(enclose: Enclosure): Algebraic {
    return new Algebraic(define.squareRootNear(this, enclose), { factors: [this], square: this });
  }

  /** A ball that is accurate to `bits` bits, or exactly zero. */
  ball(bits: number, budget: Budget): Ball {
    let previousError = Infinity;
    for (let precision = FIRST_PRECISION * Math.ceil((bits + 24) / FIRST_PRECISION); ; ) {
      const ball = this.enclose(precision, budget);
      if (!ball.excludesZero() && this.isZero(budget)) return Ball.ZERO;
      if (ball.excludesZero() && ball.accuracy() >= bits) return ball;
      const stalled = precision > 8 * bits + 4096 && !(ball.errorLog2() < previousError - 8);
      if (stalled) this.exact(budget);
      previousError = ball.errorLog2();
      precision += ball.accuracy() > precision / 2 ? Math.max(FIRST_PRECISION, precision >> 2) : precision;
    }
  }

  isZero(budget: Budget): boolean {
    if (this.form) return this.form.rational?.isZero() ?? false;
    const onBalls = (precision: number): boolean | undefined => {
      const ball = this.enclose(precision, budget);
      return ball.excludesZero() ? false : ball.isExactZero() || undefined;
    };
    const zero = decide(onBalls, () => this.vanishesExactly(budget), budget);
    if (zero) this.settle(Exact.rational(Rational.ZERO), budget);
    return zero;
  }

  /** The sign of a real number. */
  sign(budget: Budget): Sign {
    const sign = this.form?.rational?.sign() ?? this.ball(4, budget).sign();
    if (sign === "unknown") throw new RangeError("a number that is not real has no sign");
    return sign;
  }

  isReal(budget: Budget): boolean {
    if (this.isKnownToBeReal()) return true;
    const onBalls = (precision: number): boolean | undefined => {
      const ball = this.enclose(precision, budget);
      return ball.imaginaryPart().excludesZero() ? false : ball.real || undefined;
    };
    const exactly = (): boolean => {
      const { square } = this.structure;
      if (!square) return this.exact(budget).isReal(budget);
      return square.isReal(budget) && square.sign(budget) >= 0;
    };
    const real = decide(onBalls, exactly, budget);
    if (real) this.markReal();
    return real;
  }

  equals(b: Algebraic, budget: Budget): boolean {
    if (this === b) return true;
    if (this.form?.rational && b.form?.rational) return this.form.rational.equals(b.form.rational);
    const onBalls = (precision: number): boolean | undefined => {
      const gap = this.enclose(precision, budget).gapTo(b.enclose(precision, budget));
      return gap.excludesZero() ? false : gap.isExactZero() || undefined;
    };
    return decide(onBalls, () => this.equalsExactly(b, budget), budget);
  }

  /** The sign of |this| − |b|. */
  compareModulus(b: Algebraic, budget: Budget): Sign {
    const [x, y] = [this.modulusClass(), b.modulusClass()];
    if (x === y) return 0;
    if (x.form?.rational && y.form?.rational) return x.form.rational.abs().compare(y.form.rational.abs());
    const onBalls = (precision: number): Sign | undefined => {
      const sign = x.abs().enclose(precision, budget).gapTo(y.abs().enclose(precision, budget)).sign();
      return sign === "unknown" ? undefined : sign;
    };
    const exactly = (): Sign => {
      if (haveSameModulus(x.exact(budget), y.exact(budget), budget)) return 0;
      for (let precision = 4 * FIRST_PRECISION; ; precision *= 2) {
        const sign = onBalls(precision);
        if (sign !== undefined) return sign;
      }
    };
    return decide(onBalls, exactly, budget);
  }

  /** Irreducible and primitive, with a positive leading coefficient. */
  minimalPolynomial(budget: Budget): Univariate {
    if (this.form?.rational) return [-this.form.rational.num, this.form.rational.den];
    const { square, rotation, sameModulus } = this.structure;
    const compute = (): Univariate => {
      const conjugates = rotation?.of.rotatedPolynomials(Number(rotation.turns.den), budget);
      if (conjugates) return vanishingFactor(conjugates, this.accurately(), budget);
      if (square) return squareRootPolynomial(square.minimalPolynomial(budget), this.accurately(), budget);
      const isModulus = sameModulus?.modulus === this && !this.form;
      const shortcut = isModulus ? modulusPolynomial(sameModulus.exact(budget), budget) : undefined;
      return shortcut ?? this.exact(budget).minimalPolynomial(budget);
    };
    this.polynomial ??= new Lazy();
    return this.polynomial.get(compute, budget);
  }

  /** The value, if it is already known to be a small fraction. */
  smallRational(): Rational | undefined {
    const value = this.form?.rational;
    return value && value.den < EAGER_BOUND && abs(value.num) < EAGER_BOUND ? value : undefined;
  }

  asRational(budget: Budget): Rational | undefined {
    if (this.form?.rational || !this.structure.square) return this.exact(budget).rational;
    if (!this.structure.square.asRational(budget)) return undefined;
    const p = this.minimalPolynomial(budget);
    return p.length === 2 ? Rational.of(-p[0], p[1]) : undefined;
  }

  /** The t in [0, 1) for which this is a positive number times e^(2πit), if t is rational. */
  asTurns(budget: Budget): Rational | undefined {
    const { rotation } = this.structure;
    if (rotation) return rotation.of.asTurns(budget)?.add(rotation.turns).fractionalPart();
    if (this.isZero(budget)) return undefined;
    if (this.isReal(budget)) return this.sign(budget) > 0 ? Rational.ZERO : HALF_TURN;
    return exactTurns(this.exact(budget), budget);
  }

  /** The minimal polynomials of this times the roots of unity of an order, and perhaps more; undefined if too large. */
  private rotatedPolynomials(order: number, budget: Budget): Univariate[] | undefined {
    if (order > LARGEST_INFLATED_DEGREE) return undefined;
    this.inflations ??= new Map();
    const known = this.inflations.get(order) ?? new Lazy();
    this.inflations.set(order, known);
    return known.get(() => polynomialsOfRoots(this.pow(order).minimalPolynomial(budget), order, budget), budget);
  }

  private newRotation(turns: Rational): Algebraic {
    const square = this.structure.square?.rotate(turns.add(turns));
    const structure = { factors: [this], square, rotation: { of: this, turns }, sameModulus: this.modulusClass() };
    return new Algebraic(define.rotation(this, turns), structure);
  }

  private accurately(): Enclosure {
    return (bits, budget) => this.ball(bits, budget);
  }

  private modulusClass(): Algebraic {
    return this.structure.sameModulus ?? this;
  }

  private vanishesExactly(budget: Budget): boolean {
    const suspects = new Set<Algebraic>([this]);
    for (const number of suspects) {
      if (number.enclose(FIRST_PRECISION, budget).excludesZero()) continue;
      const { factors, summands }: Structure = number.form ? {} : number.structure;
      if (factors) for (const factor of factors) suspects.add(factor);
      else if (summands?.[0].equalsExactly(summands[1].neg(), budget) ?? number.exact(budget).rational?.isZero()) {
        return true;
      }
    }
    return false;
  }

  private equalsExactly(b: Algebraic, budget: Budget): boolean {
    const [left, right] = [this.structure.rotation, b.structure.rotation];
    if (left && right?.turns.equals(left.turns)) return left.of.equals(right.of, budget);
    if (!this.structure.square && !b.structure.square) return this.exact(budget).equals(b.exact(budget), budget);
    const p = this.minimalPolynomial(budget);
    return equals(p, b.minimalPolynomial(budget)) && isSameRoot(p, this.accurately(), b.accurately(), budget);
  }
}
