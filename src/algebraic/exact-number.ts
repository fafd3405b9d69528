/** Exact arithmetic on elements of number fields. Here a rational number always belongs to Q itself. */
import type { Enclosure } from "../arith/ball.ts";
import { ballField } from "../arith/ball-field.ts";
import { type Field, power, rationalField } from "../arith/field.ts";
import { bitLength, multiplicationCost } from "../arith/integer.ts";
import { Rational } from "../arith/rational.ts";
import type { Budget } from "../core/budget.ts";
import { isSameRoot } from "../poly/root-refinement.ts";
import { degree, equals, inflate, type Univariate } from "../poly/univariate.ts";
import { compositum } from "./compositum.ts";
import { conjugateIn } from "./conjugation.ts";
import { constant, type Element, GENERATOR, isSameElement } from "./element.ts";
import { embedding, factorAt, lift } from "./embeddings.ts";
import { type FieldElement, NumberField, RATIONALS } from "./number-field.ts";
import { squareRootIn } from "./square-roots.ts";

/** Below this degree a compositum is built without looking for smaller fields first. */
const SMALL_COMPOSITUM = 16;

export class Exact implements FieldElement {
  readonly field: NumberField;
  readonly element: Element;
  /** Present if and only if the number is rational. */
  readonly rational?: Rational;

  private constructor(field: NumberField, element: Element, rational?: Rational) {
    this.field = field;
    this.element = element;
    this.rational = rational;
  }

  static rational(value: Rational): Exact {
    return new Exact(RATIONALS, constant(value), value);
  }

  static of({ field, element }: FieldElement): Exact {
    if (element.numerator.length > 1) return new Exact(field, element);
    return Exact.rational(Rational.of(element.numerator[0] ?? 0n, element.denominator));
  }

  /** The root of an irreducible polynomial that `enclose` converges to. */
  static root(p: Univariate, enclose: Enclosure, budget: Budget): Exact {
    if (degree(p) === 1) return Exact.rational(Rational.of(-p[0], p[1]));
    return new Exact(NumberField.at(p, enclose, budget), GENERATOR);
  }

  /** The root of this index that `enclose` converges to, of a number whose minimal polynomial is p. */
  static radical(p: Univariate, index: number, enclose: Enclosure, budget: Budget): Exact {
    budget.spend(index * degree(p));
    return Exact.root(factorAt(inflate(p, index), enclose, budget), enclose, budget);
  }

  /** The results of `f` in a field that holds all the arguments. */
  static apply(
    args: readonly Exact[],
    f: (field: Field<Element>, z: Element[]) => readonly Element[],
    budget: Budget,
  ): Exact[] {
    const field = args.reduce((common, x) => compositum(common, x.field, budget), RATIONALS);
    const lifted = args.map((x) => lift(x, field, budget));
    return f(field.arithmetic(budget), lifted).map((element) => Exact.of({ field, element }));
  }

  /** Balls that are accurate to as many bits as are asked for, or exactly zero. */
  get enclose(): Enclosure {
    const { rational, field, element } = this;
    return (bits, budget) =>
      rational ? ballField(bits + 16, budget).rational(rational) : field.ball(element, bits, budget);
  }

  combine(operation: "add" | "mul", b: Exact, budget: Budget): Exact {
    if (this.rational && b.rational) return Exact.rational(rationalField(budget)[operation](this.rational, b.rational));
    const operands = this.isFarFrom(b, budget) ? [this.inOwnField(budget), b.inOwnField(budget)] : [this, b];
    return Exact.apply(operands, (field, [x, y]) => [field[operation](x, y)], budget)[0];
  }

  neg(budget: Budget): Exact {
    if (this.rational) return Exact.rational(this.rational.neg());
    return new Exact(this.field, this.field.arithmetic(budget).neg(this.element));
  }

  pow(exponent: number, budget: Budget): Exact {
    if (!this.rational) return Exact.apply([this], (field, [x]) => [power(field, x, exponent)], budget)[0];
    const bits = Math.abs(exponent) * Math.max(0, bitLength(this.rational.num) + bitLength(this.rational.den) - 2);
    budget.spend(multiplicationCost(bits, bits));
    return Exact.rational(this.rational.pow(exponent));
  }

  conjugate(budget: Budget): Exact {
    return this.rational ? this : Exact.of(conjugateIn(this, budget));
  }

  /** The square root that `enclose` converges to. */
  sqrt(enclose: Enclosure, budget: Budget): Exact {
    return this.rational?.isZero() ? this : Exact.of(squareRootIn(this, enclose, budget));
  }

  isReal(budget: Budget): boolean {
    if (this.field.isReal(budget)) return true;
    if (this.enclose(64, budget).imaginaryPart().excludesZero()) return false;
    return this.equals(this.conjugate(budget), budget);
  }

  minimalPolynomial(budget: Budget): Univariate {
    return this.field.minimalPolynomial(this.element, budget);
  }

  /** Whether the two can be compared without building a new field. */
  private sharesFieldWith(b: Exact, budget: Budget): boolean {
    if (this.rational || b.rational) return true;
    return (embedding(this.field, b.field, budget) ?? embedding(b.field, this.field, budget)) !== undefined;
  }

  equals(b: Exact, budget: Budget): boolean {
    if (this.rational || b.rational) return isSameElement(this.element, b.element);
    if (this.sharesFieldWith(b, budget)) {
      const field = compositum(this.field, b.field, budget);
      return isSameElement(lift(this, field, budget), lift(b, field, budget));
    }
    const p = this.minimalPolynomial(budget);
    return equals(p, b.minimalPolynomial(budget)) && isSameRoot(p, this.enclose, b.enclose, budget);
  }

  private isFarFrom(b: Exact, budget: Budget): boolean {
    if (this.field.degree * b.field.degree <= SMALL_COMPOSITUM) return false;
    return ![this, b].some((x) => x.field.origin.kind === "cyclotomic") && !this.sharesFieldWith(b, budget);
  }

  /** The same number in the field that it generates, if that is smaller and no known relation is lost. */
  private inOwnField(budget: Budget): Exact {
    if (this.field.origin.kind !== "root") return this;
    const p = this.minimalPolynomial(budget);
    return degree(p) < this.field.degree ? Exact.root(p, this.enclose, budget) : this;
  }
}
