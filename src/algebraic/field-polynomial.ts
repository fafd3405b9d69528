/** Polynomials in one variable over a number field: lowest degree first, with no trailing zero. */

import type { Ball } from "../arith/ball.ts";
import { ballField } from "../arith/ball-field.ts";
import type { Field } from "../arith/field.ts";
import { horner } from "../arith/field.ts";
import { lcm } from "../arith/integer.ts";
import type { Budget } from "../core/budget.ts";
import { Polynomial } from "../poly/polynomial.ts";
import { resultant } from "../poly/resultant.ts";
import { fromUnivariate, toUnivariate } from "../poly/univariate.ts";
import { Algebraic } from "./algebraic.ts";
import { compositum } from "./compositum.ts";
import type { Element } from "./element.ts";
import { lift } from "./embeddings.ts";
import type { FieldElement, NumberField } from "./number-field.ts";

type Coefficients = readonly Element[];

const derivative = <T>(field: Field<T>, p: readonly T[]): T[] =>
  p.slice(1).map((c, k) => field.mul(c, field.integer(k + 1)));

/** The quotient and the remainder. */
function divide(field: Field<Element>, a: Coefficients, b: Coefficients): [Coefficients, Coefficients] {
  const inverse = field.div(field.one, b[b.length - 1]);
  const [rest, quotient]: Element[][] = [[...a], []];
  while (rest.length >= b.length) {
    const q = field.mul(rest.pop() as Element, inverse);
    const offset = rest.length + 1 - b.length;
    for (let j = 0; j + 1 < b.length; j++) rest[offset + j] = field.sub(rest[offset + j], field.mul(q, b[j]));
    quotient.unshift(q);
  }
  return [quotient, rest.slice(0, rest.findLastIndex((c) => !field.isZero(c)) + 1)];
}

function gcd(field: Field<Element>, a: Coefficients, b: Coefficients): Coefficients {
  if (b.length <= 1) return b.length === 0 ? a : [field.one];
  const inverse = field.div(field.one, b[b.length - 1]);
  const monic = b.map((c) => field.mul(c, inverse));
  return gcd(field, monic, divide(field, a, monic)[1]);
}

/** Entry m − 1 is the product of the factors of multiplicity m (Musser 1971). */
function squarefreeParts(field: Field<Element>, p: Coefficients): Coefficients[] {
  const parts: Coefficients[] = [];
  let repeated = gcd(field, p, derivative(field, p));
  for (let [left] = divide(field, p, repeated); left.length > 1; ) {
    const next = gcd(field, left, repeated);
    parts.push(divide(field, left, next)[0]);
    [left, [repeated]] = [next, divide(field, repeated, next)];
  }
  return parts;
}

function least<T>(items: readonly T[], size: (item: T) => number): T {
  const sizes = items.map(size);
  return items[Math.max(0, sizes.indexOf(Math.min(...sizes)))];
}

/** The squarefree part of p that seems to have a root nearest to the guess. */
export function partNear(
  K: NumberField,
  p: Coefficients,
  guess: Ball,
  precision: number,
  budget: Budget,
): { part: Coefficients; multiplicity: number } {
  const balls = ballField(precision, budget);
  const parts = squarefreeParts(K.arithmetic(budget), p).flatMap((part, m) =>
    part.length > 1 ? [{ part, multiplicity: m + 1 }] : [],
  );
  return least(parts, ({ part }) => {
    const rough = part.map((c) => K.ball(c, precision, budget));
    return horner(balls, rough, guess).log2() - horner(balls, derivative(balls, rough), guess).log2();
  });
}

/**
 * A root of p in a field that holds K. It is the root of the norm of p that is nearest to the guess; undefined if that
 * belongs to a conjugate of p instead.
 */
export function rootNear(K: NumberField, p: Coefficients, guess: Ball, budget: Budget): FieldElement | undefined {
  const arithmetic = K.arithmetic(budget);
  if (p.length === 2) return { field: K, element: arithmetic.neg(arithmetic.div(p[0], p[1])) };
  const common = p.reduce((multiple, c) => lcm(multiple, c.denominator), 1n);
  const lifted = p.reduce(
    (sum, c, j) =>
      sum.add(
        fromUnivariate(c.numerator, 2, 0)
          .scale(common / c.denominator)
          .shift([0, j]),
      ),
    new Polynomial(2, []),
  );
  const norm = toUnivariate(resultant(fromUnivariate(K.polynomial, 2, 0), lifted, 0, budget), 1);
  const root = least(Algebraic.rootsOf(norm, budget), (x) => x.ball(64, budget).gapTo(guess).log2()).exact(budget);
  const field = compositum(K, root.field, budget);
  const element = lift(root, field, budget);
  const image = p.map((c) => lift({ field: K, element: c }, field, budget));
  return horner(field.arithmetic(budget), image, element).numerator.length === 0 ? { field, element } : undefined;
}
