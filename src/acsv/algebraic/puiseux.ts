/**
 * The Puiseux expansion of one branch at a point ρ, in Duval's rational form (1989): 1 − z/ρ = γ·σ^e, and W is a
 * Laurent series in σ over a number field. A value of the branch near ρ guides the choices in Newton's polygon. They
 * are guesses, until Rouché's theorem shows that the expansion converges to that value.
 */

import type { Element } from "../../algebraic/element.ts";
import { lift } from "../../algebraic/embeddings.ts";
import { partNear, rootNear } from "../../algebraic/field-polynomial.ts";
import { rootNearGuess } from "../../algebraic/nth-root.ts";
import type { FieldElement, NumberField } from "../../algebraic/number-field.ts";
import type { Ball } from "../../arith/ball.ts";
import { ballField } from "../../arith/ball-field.ts";
import { principalRoot } from "../../arith/ball-functions.ts";
import { type Field, horner, power } from "../../arith/field.ts";
import { smallGcd } from "../../arith/integer.ts";
import type { Budget } from "../../core/budget.ts";
import { type Bivariate, implicitSeries } from "../../poly/implicit-series.ts";
import { LaurentSeries } from "../../poly/laurent-series.ts";
import type { Polynomial } from "../../poly/polynomial.ts";
import type { Station } from "./continuation.ts";
import { findTube, isWithin, rowsOf, shiftUnknown, shiftVariable } from "./tube.ts";

/** A local parameter σ at ρ, with 1 − z/ρ = γ·σ^e for the ramification e. */
export interface Parameter {
  readonly field: NumberField;
  readonly gamma: Element;
  readonly ramification: number;
  /** Holds σ/(1 − z/ρ)^(1/e), for the principal root. */
  readonly rotation: Ball;
}

/** W = Σ coefficient·σ^exponent + weight·σ^order·U, where U is a root of R(σ, U). */
interface Truncation extends Omit<Parameter, "rotation"> {
  /** By rising exponent. No coefficient is zero. */
  readonly terms: readonly { readonly exponent: number; readonly coefficient: Element }[];
  readonly weight: Element;
  readonly order: number;
  readonly R: Bivariate<Element>;
}

/** Here U is the power series in σ with U(0) = 0, a simple root of R. */
export interface Puiseux extends Truncation, Parameter {}

/** A truncation, with the values of σ and U at the station, and the number of roots U that vanish with σ. */
interface Guided extends Truncation {
  readonly sigma: Ball;
  readonly U: Ball;
  readonly cluster: number;
}

/** An edge of Newton's polygon. Its roots are U ≈ c·σ^(p/q), where c^q is a root of the polynomial. */
interface Edge {
  readonly p: number;
  readonly q: number;
  /** q·i + p·j for its monomials σ^i·U^j. */
  readonly level: number;
  readonly polynomial: readonly Element[];
}

const TAYLOR_ORDER = 2;

/** The lower hull of the rows up to `last`. */
function edgesOf(field: Field<Element>, R: Bivariate<Element>, last: number): Edge[] {
  const heights = R.slice(0, last + 1).map((row) => row.findIndex((c) => !field.isZero(c)));
  const edges: Edge[] = [];
  for (let left = heights.findIndex((height) => height >= 0); left < last; ) {
    const fall = (j: number): number => (heights[left] - heights[j]) / (j - left);
    let right = last;
    for (let j = last - 1; j > left; j--) if (heights[j] >= 0 && fall(j) > fall(right)) right = j;
    const steps = smallGcd(Math.abs(heights[left] - heights[right]), right - left);
    const [p, q] = [(heights[left] - heights[right]) / steps, (right - left) / steps];
    const polynomial = Array.from(
      { length: steps + 1 },
      (_, k) => R[left + k * q][heights[left] - k * p] ?? field.zero,
    );
    edges.push({ p, q, level: q * heights[left] + p * left, polynomial });
    left = right;
  }
  return edges;
}

/** The edge whose roots are nearest in size to U. */
function guessEdge({ field, R, cluster, sigma, U }: Guided, budget: Budget): Edge {
  const size = (c: Element): number => field.ball(c, 16, budget).log2();
  const misfit = ({ p, q, polynomial }: Edge): number => {
    const steps = polynomial.length - 1;
    return Math.abs(U.log2() - (p * sigma.log2() + (size(polynomial[0]) - size(polynomial[steps])) / steps) / q);
  };
  return edgesOf(field.arithmetic(budget), R, cluster).reduce((a, b) => (misfit(b) < misfit(a) ? b : a));
}

/** Puts σ = ξ^v·τ^q and U = τ^p·(ξ^u + V), where u·q − v·p = 1, and renames τ and V. */
function descend(
  state: Guided,
  edge: Edge,
  xi: FieldElement,
  cluster: number,
  precision: number,
  budget: Budget,
): Guided {
  const { p, q, level } = edge;
  let v = 0;
  while ((1 + v * p) % q !== 0) v++;
  const u = (1 + v * p) / q;
  const field = xi.field.arithmetic(budget);
  const [scale, lead] = [power(field, xi.element, v), power(field, xi.element, u)];
  const powers: Element[] = [];
  const rescaled = (element: Element, exponent: number): Element => {
    powers[exponent] ??= power(field, scale, exponent);
    return field.mul(lift({ field: state.field, element }, xi.field, budget), powers[exponent]);
  };
  const stretched = state.R.map((row, j) => {
    const result = new Array<Element>(Math.max(1, q * (row.length - 1) + p * j - level + 1)).fill(field.zero);
    for (const [i, c] of row.entries()) if (!field.isZero(c)) result[q * i + p * j - level] = rescaled(c, i);
    return result;
  });
  const weight = rescaled(state.weight, state.order);
  const order = q * state.order + p;
  const terms = state.terms.map(({ exponent, coefficient }) => ({
    exponent: q * exponent,
    coefficient: rescaled(coefficient, exponent),
  }));
  const balls = ballField(precision, budget);
  const rough = (c: Element): Ball => xi.field.ball(c, precision, budget);
  const guess = balls.div(power(balls, state.sigma, u), power(balls, state.U, v));
  const sigma = rootNearGuess(balls.div(state.sigma, rough(scale)), q, guess, precision, budget);
  return {
    field: xi.field,
    gamma: rescaled(state.gamma, state.ramification),
    ramification: state.ramification * q,
    terms: [...terms, { exponent: order, coefficient: field.mul(weight, lead) }],
    weight,
    order,
    R: shiftUnknown(field, stretched, [lead]),
    sigma,
    U: balls.sub(balls.mul(state.U, power(balls, sigma, -p)), rough(lead)),
    cluster,
  };
}

/** If U = 0 is a root, as for a factor whose expansion ends, an edge steeper than all others sets it apart. */
function ended(state: Guided, precision: number, budget: Budget): Guided {
  const { zero, isZero } = state.field.arithmetic(budget);
  if (!state.R[0].every(isZero)) return state;
  const height = state.R[1].findIndex((c) => !isZero(c));
  const edge = { p: height + 1, q: 1, level: 2 * height + 1, polynomial: [] };
  return { ...descend(state, edge, { field: state.field, element: zero }, 1, precision, budget), terms: state.terms };
}

/** Q(ρ·(1 − σ), U). */
function atPoint(Q: Bivariate<bigint>, { field: K, element: rho }: FieldElement, budget: Budget): Bivariate<Element> {
  const field = K.arithmetic(budget);
  const powers: Element[] = [];
  const scaled = Q.map((row) =>
    row.map((c, i) => {
      powers[i] ??= i === 0 ? field.one : field.mul(powers[i - 1], field.neg(rho));
      return field.mul(field.integer(c), powers[i]);
    }),
  );
  return shiftVariable(field, scaled, field.integer(-1));
}

/** True only if the root U that vanishes with σ is analytic as far as the station, and has the given value there. */
function converges({ field, R, sigma, U }: Guided, precision: number, budget: Budget): boolean {
  const balls = ballField(precision, budget);
  const rough = R.map((row) => row.map((c) => field.ball(c, precision, budget)));
  const taylor = implicitSeries(balls, rough, rough[1][0].inv(precision).neg(), TAYLOR_ORDER).map((c) => c.centre());
  const reach = Math.ceil(sigma.log2() + 0.01);
  const tube = findTube(shiftUnknown(balls, rough, taylor), reach, reach, budget);
  return !!tube && isWithin(sigma, reach) && isWithin(balls.sub(U, horner(balls, taylor, sigma)), tube.width);
}

/**
 * The root of a squarefree equation in (z, W) that has the value at the station, and is not zero. Undefined if the
 * station is too far from ρ. If only a "singular" one is wanted, a root that seems simple at ρ may give undefined too,
 * which spares an extension of the field.
 */
export function puiseuxAt(
  equation: Polynomial,
  rho: FieldElement,
  { x, value, precision }: Station,
  wanted: "singular" | "any",
  budget: Budget,
): Puiseux | undefined {
  // Newton's polygon needs two roots to part, so a linear equation gets W = 0 as a second.
  const Q = rowsOf(equation.degree(1) > 1 ? equation : equation.shift([0, 1]));
  const balls = ballField(precision, budget);
  const { one } = rho.field.arithmetic(budget);
  const start = { field: rho.field, gamma: one, ramification: 1, terms: [], weight: one, order: 0 };
  let state: Guided = { ...start, R: atPoint(Q, rho, budget), sigma: x, U: value, cluster: Q.length - 1 };
  while (state.cluster > 1) {
    if (!state.sigma.excludesZero()) return undefined;
    if (!state.U.excludesZero()) {
      state = ended(state, precision, budget);
      if (state.cluster > 1) return undefined;
      break;
    }
    const edge = guessEdge(state, budget);
    const guess = balls.div(power(balls, state.U, edge.q), power(balls, state.sigma, edge.p));
    const { part, multiplicity } = partNear(state.field, edge.polynomial, guess, precision, budget);
    const isSimple = state.terms.length === 0 && edge.p === 0 && multiplicity === 1;
    if (wanted === "singular" && isSimple && part.length > 2) return undefined;
    const xi = rootNear(state.field, part, guess, budget);
    if (!xi) return undefined;
    state = descend(state, edge, xi, multiplicity, precision, budget);
  }
  const rotation = balls.div(state.sigma, principalRoot(x, state.ramification, precision, budget));
  return rotation.accuracy() > 32 && converges(state, precision, budget) ? { ...state, rotation } : undefined;
}

/** W as a series in σ. */
export function puiseuxSeries({ field: K, terms, weight, order, R }: Puiseux, budget: Budget): LaurentSeries<Element> {
  const field = K.arithmetic(budget);
  let U: Element[] = [];
  const next = (k: number): Element => {
    const n = k - order;
    if (n <= 0) return terms.find(({ exponent }) => exponent === k)?.coefficient ?? field.zero;
    if (n >= U.length) U = implicitSeries(field, R, field.div(field.integer(-1), R[1][0]), Math.ceil(1.5 * n));
    return field.mul(weight, U[n]);
  };
  return new LaurentSeries(field, terms[0].exponent, next, budget);
}
