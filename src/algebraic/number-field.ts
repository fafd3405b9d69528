/**
 * A number field Q(θ) inside C: an irreducible polynomial and one of its roots.
 * An element is a polynomial in θ of lower degree, in lowest terms, so equal elements are written alike.
 */
import { Ball, type Enclosure } from "../arith/ball.ts";
import type { Field } from "../arith/field.ts";
import { bitLength, multiplicationCost } from "../arith/integer.ts";
import { Rational } from "../arith/rational.ts";
import type { Budget } from "../core/budget.ts";
import { Lazy } from "../core/lazy.ts";
import { fromPowerSums, overCommonDenominator, powerSums, type RationalUnivariate } from "../poly/power-sums.ts";
import { locateRoot, rootEnclosure, valueOnBall } from "../poly/root-refinement.ts";
import * as univariate from "../poly/univariate.ts";
import { degree, leadingCoefficient, type Univariate } from "../poly/univariate.ts";
import { squarefreePart } from "../poly/univariate-gcd.ts";
import {
  commonFactor,
  constant,
  type Element,
  elementBits,
  GENERATOR,
  isSameElement,
  lowestTerms,
  MINUS_ONE,
  ONE,
  sumOfProducts,
  ZERO,
} from "./element.ts";

/** What conjugate fields have in common. */
interface Invariants {
  traces?: RationalUnivariate;
  readonly minimalPolynomials: WeakMap<Element, Lazy<Univariate>>;
}

/** A number as an element of a field. */
export interface FieldElement {
  readonly field: NumberField;
  readonly element: Element;
}

/** A polynomial over Z in two elements. */
export type Combination = <T>(field: Field<T>, a: T, b: T) => T;

/** How a field was made, which says what θ is. */
export type Origin =
  | { readonly kind: "root" }
  /** θ = e^(2πi/order), and the order is not twice an odd number. */
  | { readonly kind: "cyclotomic"; readonly order: number }
  /** θ = combine(θ_left, θ_right). */
  | {
      readonly kind: "compositum";
      readonly left: NumberField;
      readonly right: NumberField;
      readonly combine: Combination;
    }
  /** θ² is the radicand, which generates the base. */
  | { readonly kind: "square-root"; readonly base: NumberField; readonly radicand: Element };

/** What has been found out about a field and its relatives. It only grows. */
class Relatives {
  /** The generators of subfields, as elements. No chain of these returns to its start. */
  readonly subfields = new Map<NumberField, Element>();
  /** The same, for fields that were found through such chains. */
  readonly images = new Map<NumberField, Element>();
  /** The first powers of those generators. */
  readonly powers = new WeakMap<Element, Element[]>();
  readonly composita = new Map<NumberField, Lazy<NumberField>>();
  readonly squareRoots: { readonly radicand: Element; readonly root: FieldElement }[] = [];
  conjugateGenerator?: FieldElement;
}

const ROOT: Origin = { kind: "root" };

export class NumberField {
  /** Irreducible and primitive, with a positive leading coefficient. */
  readonly polynomial: Univariate;
  /** θ. Its balls are flagged real if and only if θ is real. */
  readonly generator: Enclosure;
  readonly origin: Origin;
  readonly relatives = new Relatives();
  /** Elimination divides by each pivot several times. */
  private readonly inverses = new WeakMap<Element, Element>();
  private invariants: Invariants = { minimalPolynomials: new WeakMap() };

  constructor(polynomial: Univariate, generator: Enclosure, origin = ROOT) {
    this.polynomial = polynomial;
    this.generator = generator;
    this.origin = origin;
  }

  /** The field of the root, not zero, that `enclose` converges to. It does not call `enclose` afterwards. */
  static at(polynomial: Univariate, enclose: Enclosure, budget: Budget, origin = ROOT): NumberField {
    return new NumberField(polynomial, rootEnclosure(polynomial, locateRoot(polynomial, enclose, budget)), origin);
  }

  /** The field of another root of the same polynomial. The two share the work that does not depend on the root. */
  withGenerator(generator: Enclosure): NumberField {
    const field = new NumberField(this.polynomial, generator);
    field.invariants = this.invariants;
    return field;
  }

  get degree(): number {
    return degree(this.polynomial);
  }

  isReal(budget: Budget): boolean {
    return this.generator(1, budget).real;
  }

  /** The element that any polynomial in θ stands for. */
  reduce({ numerator, denominator }: RationalUnivariate, budget: Budget): Element {
    const steps = numerator.length - this.degree;
    if (steps <= 0) return lowestTerms(numerator, denominator, budget);
    const remainder = univariate.pseudoRemainder(numerator, this.polynomial, budget);
    return lowestTerms(remainder, denominator * leadingCoefficient(this.polynomial) ** BigInt(steps), budget);
  }

  arithmetic(budget: Budget): Field<Element> {
    const dot = (a: readonly Element[], b: readonly Element[]): Element =>
      this.reduce(sumOfProducts(a, b, budget), budget);
    const mul = (a: Element, b: Element): Element => (a === ONE ? b : b === ONE ? a : dot([a], [b]));
    return {
      zero: ZERO,
      one: ONE,
      integer: (value) => (value === 1 || value === 1n ? ONE : constant(Rational.of(value))),
      rational: constant,
      add: (a, b) => dot([ONE, ONE], [a, b]),
      sub: (a, b) => (b === ZERO ? a : dot([ONE, MINUS_ONE], [a, b])),
      neg: (a) => ({ numerator: univariate.neg(a.numerator), denominator: a.denominator }),
      mul,
      div: (a, b) => (b === ONE ? a : mul(a, this.invert(b, budget))),
      dot,
      isZero: (a) => a.numerator.length === 0,
      pivotQuality: (a) => (a.numerator.length === 0 ? -Infinity : -a.numerator.length * elementBits(a)),
    };
  }

  /** a(image): the element a of another field, whose generator is `image` here. */
  substitute(a: Element, image: Element, budget: Budget): Element {
    if (image === GENERATOR || a.numerator.length <= 1) return this.reduce(a, budget);
    const field = this.arithmetic(budget);
    const powers = this.relatives.powers.get(image) ?? [ONE];
    this.relatives.powers.set(image, powers);
    while (powers.length < a.numerator.length) powers.push(field.mul(powers[powers.length - 1], image));
    const coefficients = a.numerator.map((c) => constant(Rational.of(c)));
    const { numerator, denominator } = sumOfProducts(coefficients, powers, budget);
    return lowestTerms(numerator, denominator * a.denominator, budget);
  }

  /** The value of the element, accurate to `bits` bits or exactly zero. */
  ball(a: Element, bits: number, budget: Budget): Ball {
    for (let guard = 16; ; guard *= 4) {
      const precision = bits + guard;
      const value = valueOnBall(a.numerator, this.generator(precision, budget), precision, budget);
      if (value.accuracy() >= bits + 2) return value.div(Ball.integer(a.denominator), precision);
    }
  }

  /** Tr(x·a^k) for k = 0..last. */
  traces(x: Element, a: Element, last: number, budget: Budget): Rational[] {
    const n = this.degree;
    this.invariants.traces ??= overCommonDenominator(powerSums(this.polynomial, n - 1, budget));
    const form = this.invariants.traces;
    const field = this.arithmetic(budget);
    let term = x;
    return Array.from({ length: last + 1 }, (_, k) => {
      const before = budget.work;
      if (k > 0) term = field.mul(term, a);
      // The steps only grow dearer, so an attempt that cannot finish stops here.
      budget.demand((last - k) * (budget.work - before));
      const size = elementBits(term);
      budget.spend(4 * n + size / 4 + (size / 100) ** 2);
      const total = term.numerator.reduce((sum, c, j) => sum + c * (form.numerator[j] ?? 0n), 0n);
      return Rational.of(total, term.denominator * form.denominator);
    });
  }

  /** The characteristic polynomial is a power of the minimal one. */
  minimalPolynomial(a: Element, budget: Budget): Univariate {
    if (a.numerator.length <= 1) return [-(a.numerator[0] ?? 0n), a.denominator];
    if (isSameElement(a, GENERATOR)) return this.polynomial;
    const known = this.invariants.minimalPolynomials.get(a) ?? new Lazy<Univariate>();
    this.invariants.minimalPolynomials.set(a, known);
    return known.get(() => {
      const characteristic = fromPowerSums(this.traces(ONE, a, this.degree, budget), budget);
      return this.degree <= 3 ? characteristic : univariate.primitive(squarefreePart(characteristic, budget));
    }, budget);
  }

  private invert(a: Element, budget: Budget): Element {
    if (a.numerator.length === 0) throw new RangeError("division by zero");
    const known = this.inverses.get(a) ?? this.euclid(a, budget);
    this.inverses.set(a, known);
    return known;
  }

  /** Euclid's algorithm on pairs (r, s) with r = s·a in the field, each kept primitive. */
  private euclid(a: Element, budget: Budget): Element {
    let [r, s]: Univariate[] = [this.polynomial, []];
    let [nextR, nextS]: Univariate[] = [a.numerator, [a.denominator]];
    while (nextR.length > 1) {
      const before = budget.work;
      while (r.length >= nextR.length) {
        const [keep, cancel] = [leadingCoefficient(nextR), leadingCoefficient(r)];
        const raise: bigint[] = new Array(r.length - nextR.length).fill(0n);
        const eliminate = (x: Univariate, y: Univariate): Univariate =>
          univariate.add(univariate.scale(x, keep), univariate.trim(raise.concat(univariate.scale(y, -cancel))));
        budget.spend(20 + 3 * this.polynomial.length * multiplicationCost(bitLength(keep), bitLength(cancel)));
        [r, s] = [eliminate(r, nextR), eliminate(s, nextS)];
      }
      const common = commonFactor(commonFactor(0n, r, budget), s, budget);
      [r, s, nextR, nextS] = [nextR, nextS, r.map((c) => c / common), s.map((c) => c / common)];
      budget.demand(((nextR.length - 1) * (budget.work - before)) / 2);
    }
    return lowestTerms(nextS, nextR[0], budget);
  }
}

/** Q. Nothing is ever recorded in it. */
export const RATIONALS = new NumberField([0n, 1n], () => Ball.ZERO);
