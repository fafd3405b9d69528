/**
 * Sparse polynomials over Z in a fixed number of unnamed variables.
 * Terms are non-zero and in descending lexicographic order, so the constant term comes last.
 */
import { type Field, power } from "../arith/field.ts";
import { abs, gcd, logAbs } from "../arith/integer.ts";
import type { Budget } from "../core/budget.ts";
import { multiplyTerms, powerOfTerms } from "./term-products.ts";
import {
  addExponents,
  addTerms,
  compareExponents,
  type Exponents,
  highestExponents,
  type Term,
  totalDegree,
} from "./terms.ts";

export { compareExponents, type Exponents, type Term, totalDegree };

export class Polynomial {
  /** The number of variables. */
  readonly arity: number;
  readonly terms: readonly Term[];

  /** The terms must already be in order, distinct and non-zero; `fromTerms` makes them so. */
  constructor(arity: number, terms: readonly Term[]) {
    this.arity = arity;
    this.terms = terms;
  }

  static fromTerms(arity: number, terms: readonly Term[]): Polynomial {
    const merged: Term[] = [];
    for (const term of terms.toSorted((a, b) => compareExponents(a.exponents, b.exponents))) {
      const last = merged[merged.length - 1];
      if (last && compareExponents(last.exponents, term.exponents) === 0) {
        merged[merged.length - 1] = { exponents: last.exponents, coefficient: last.coefficient + term.coefficient };
      } else merged.push(term);
    }
    return new Polynomial(
      arity,
      merged.filter((term) => term.coefficient !== 0n),
    );
  }

  static monomial(exponents: Exponents, coefficient = 1n): Polynomial {
    return new Polynomial(exponents.length, coefficient === 0n ? [] : [{ exponents, coefficient }]);
  }

  static constant(arity: number, value: bigint): Polynomial {
    return Polynomial.monomial(new Array(arity).fill(0), value);
  }

  static variable(arity: number, index: number): Polynomial {
    const exponents = new Array(arity).fill(0);
    exponents[index] = 1;
    return Polynomial.monomial(exponents);
  }

  isZero(): boolean {
    return this.terms.length === 0;
  }

  isConstant(): boolean {
    return this.terms.length === 0 || totalDegree(this.terms[0].exponents) === 0;
  }

  constantTerm(): bigint {
    const last = this.terms.at(-1);
    return last && totalDegree(last.exponents) === 0 ? last.coefficient : 0n;
  }

  /** The total degree, or the degree in one variable; −1 for zero. */
  degree(variable?: number): number {
    let degree = -1;
    for (const { exponents } of this.terms) {
      degree = Math.max(degree, variable === undefined ? totalDegree(exponents) : exponents[variable]);
    }
    return degree;
  }

  /** The degree in each variable; all 0 for zero. */
  degrees(): number[] {
    return highestExponents(this.arity, this.terms);
  }

  /** The indices of the variables that occur. */
  variables(): number[] {
    const indices: number[] = [];
    for (let i = 0; i < this.arity; i++) if (this.terms.some((term) => term.exponents[i] !== 0)) indices.push(i);
    return indices;
  }

  equals(b: Polynomial): boolean {
    return (
      this.terms.length === b.terms.length &&
      this.terms.every(
        (t, i) => t.coefficient === b.terms[i].coefficient && compareExponents(t.exponents, b.terms[i].exponents) === 0,
      )
    );
  }

  add(b: Polynomial): Polynomial {
    return new Polynomial(this.arity, addTerms(this.terms, b.terms));
  }

  sub(b: Polynomial): Polynomial {
    return this.add(b.neg());
  }

  neg(): Polynomial {
    return this.scale(-1n);
  }

  scale(factor: bigint): Polynomial {
    return factor === 1n ? this : this.mapCoefficients((coefficient) => coefficient * factor);
  }

  mul(b: Polynomial, budget: Budget): Polynomial {
    return new Polynomial(this.arity, multiplyTerms(this.terms, b.terms, budget));
  }

  pow(exponent: number, budget: Budget): Polynomial {
    if (exponent === 0) return Polynomial.constant(this.arity, 1n);
    if (exponent === 1 || this.isZero()) return this;
    if (exponent <= 3) return this.pow(exponent - 1, budget).mul(this, budget);
    return new Polynomial(this.arity, powerOfTerms(this.terms, exponent, budget));
  }

  /** The product with the monomial z^by. Entries may be negative. */
  shift(by: Exponents): Polynomial {
    if (by.every((e) => e === 0)) return this;
    return new Polynomial(
      this.arity,
      this.terms.map(({ exponents, coefficient }) => ({ exponents: addExponents(exponents, by), coefficient })),
    );
  }

  /** The exponents of the largest monomial that divides every term. */
  lowestExponents(): number[] {
    const lowest = [...(this.terms[0]?.exponents ?? new Array(this.arity).fill(0))];
    for (const { exponents } of this.terms) {
      for (let i = 0; i < this.arity; i++) lowest[i] = Math.min(lowest[i], exponents[i]);
    }
    return lowest;
  }

  /** The quotient by the largest monomial that divides every term. */
  withoutMonomial(): Polynomial {
    return this.shift(this.lowestExponents().map((e) => -e));
  }

  /** The coefficients of the powers of one variable, lowest first. They keep the arity, and some may be zero. */
  coefficientsIn(variable: number): Polynomial[] {
    const groups: Term[][] = [];
    for (let k = this.degree(variable); k >= 0; k--) groups.push([]);
    for (const { exponents, coefficient } of this.terms) {
      groups[exponents[variable]].push({ exponents: exponents.with(variable, 0), coefficient });
    }
    return groups.map((terms) => new Polynomial(this.arity, terms));
  }

  mapCoefficients(map: (coefficient: bigint, exponents: Exponents) => bigint): Polynomial {
    const terms: Term[] = [];
    for (const { exponents, coefficient } of this.terms) {
      const image = map(coefficient, exponents);
      if (image !== 0n) terms.push({ exponents, coefficient: image });
    }
    return new Polynomial(this.arity, terms);
  }

  /** A monomial change of variables, into a ring of `arity` variables. */
  mapExponents(arity: number, map: (exponents: Exponents) => Exponents): Polynomial {
    return Polynomial.fromTerms(
      arity,
      this.terms.map(({ exponents, coefficient }) => ({ exponents: map(exponents), coefficient })),
    );
  }

  /** z_i·∂/∂z_i. */
  logDerivative(variable: number): Polynomial {
    return this.mapCoefficients((coefficient, exponents) => coefficient * BigInt(exponents[variable]));
  }

  derivative(variable: number): Polynomial {
    const down = new Array(this.arity).fill(0);
    down[variable] = -1;
    return this.logDerivative(variable).shift(down);
  }

  /** The non-negative gcd of the coefficients. */
  content(): bigint {
    let content = 0n;
    for (const { coefficient } of this.terms) if (content !== 1n) content = gcd(content, coefficient);
    return content;
  }

  /** log₂ of the sum of the absolute values of the coefficients, in floating point. */
  normBits(): number {
    return logAbs(this.terms.reduce((sum, term) => sum + abs(term.coefficient), 0n)) / Math.LN2;
  }

  /** The multiple with content 1 and a positive leading coefficient. */
  primitive(): Polynomial {
    if (this.isZero()) return this;
    const divisor = this.terms[0].coefficient < 0n ? -this.content() : this.content();
    return divisor === 1n ? this : this.mapCoefficients((coefficient) => coefficient / divisor);
  }

  /** The value of each term's monomial at the point. Neighbouring terms share the product of their common prefix. */
  monomialValues<T>(field: Field<T>, point: readonly T[]): T[] {
    const { terms, arity } = this;
    const powers = new Map<number, T>();
    const prefix: T[] = [field.one];
    const values: T[] = [];
    for (let t = 0; t < terms.length; t++) {
      const { exponents } = terms[t];
      let i = 0;
      while (t > 0 && i < arity && exponents[i] === terms[t - 1].exponents[i]) i++;
      for (; i < arity; i++) {
        const e = exponents[i];
        const factor =
          e === 0 ? field.one : e === 1 ? point[i] : (powers.get(e * arity + i) ?? power(field, point[i], e));
        if (e !== 0 && e !== 1) powers.set(e * arity + i, factor);
        prefix[i + 1] = e === 0 ? prefix[i] : prefix[i] === field.one ? factor : field.mul(prefix[i], factor);
      }
      values.push(prefix[arity]);
    }
    return values;
  }

  evaluate<T>(field: Field<T>, point: readonly T[]): T {
    const coefficients = this.terms.map((term) => field.integer(term.coefficient));
    return field.dot(coefficients, this.monomialValues(field, point));
  }

  /** Written with `*`, `^` and integers. "ascending" starts from the constant term, as denominators are written. */
  format(names: readonly string[], order: "descending" | "ascending" = "descending"): string {
    const way = order === "ascending" ? 1 : -1;
    const byDegree = (a: Term, b: Term): number => way * (totalDegree(a.exponents) - totalDegree(b.exponents));
    const terms = this.arity === 1 && way < 0 ? this.terms : this.terms.toSorted(byDegree);
    let text = "";
    for (const { exponents, coefficient } of terms) {
      let monomial = "";
      for (let i = 0; i < exponents.length; i++) {
        if (exponents[i] !== 0) monomial += exponents[i] === 1 ? `*${names[i]}` : `*${names[i]}^${exponents[i]}`;
      }
      const size = `${abs(coefficient)}`;
      text += text === "" ? (coefficient < 0n ? "-" : "") : coefficient < 0n ? " - " : " + ";
      text += size === "1" && monomial ? monomial.slice(1) : size + monomial;
    }
    return text || "0";
  }
}
