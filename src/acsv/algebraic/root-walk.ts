/**
 * Certified continuation of a root u of H(t, u), along a polygon in (log t, log u). A step costs in proportion to the
 * number of terms, whatever the degree.
 *
 * With τ_a the terms at a vertex and (h, k) the chord to the next, put z_a = a·(h, k) and j_a for the exponent of u.
 * Rouché's theorem shows that for each λ in [0, 1], Σ τ_a·exp(λ·z_a + j_a·w) has exactly one zero with |w| < 2^width.
 * The discs of two chords are concentric at their common vertex, so they hold the same root. The exponents are centred
 * first, which changes the sum by a factor that is never zero.
 */
import { Ball } from "../../arith/ball.ts";
import { ballField } from "../../arith/ball-field.ts";
import { exp } from "../../arith/ball-functions.ts";
import type { Field } from "../../arith/field.ts";
import type { Budget } from "../../core/budget.ts";
import { type Pole, rootsInside, T, U } from "./plane-integrand.ts";
import { isWithin, UNIT_DISC } from "./tube.ts";

/** A point near the curve, with the derivatives of H in log t and log u. */
export interface Vertex {
  readonly t: Ball;
  readonly u: Ball;
  readonly terms: readonly Ball[];
  /** The centred exponents of t and u, for each term. */
  readonly exponents: readonly (readonly Ball[])[];
  readonly value: Ball;
  readonly gradient: readonly Ball[];
  /** In (t, t), (t, u) and (u, u). */
  readonly hessian: readonly Ball[];
  /** A guess. It is negative, so the root is within a factor 2 of u. */
  readonly width: number;
}

export type Side = "inside" | "outside";

/** Above (e^z − 1 − z − z²/2)/z³ for |z| ≤ 2. */
const CUBIC_BOUND = Ball.near(0.3125);
/** The way to t = 0 is a spiral, which passes wide of the points between 0 and its start. */
const INWARD = Ball.near(-0.9375, 0.34375);
const GROWTH = 1.4;
/** After so many halvings of a step in a row, the precision is taken to be too low. */
const MOST_HALVINGS = 24;

export class RootWalk {
  private readonly pole: Pole;
  private readonly precision: number;
  private readonly budget: Budget;
  private readonly field: Field<Ball>;

  constructor(pole: Pole, precision: number, budget: Budget) {
    this.pole = pole;
    this.precision = precision;
    this.budget = budget;
    this.field = ballField(precision, budget);
  }

  /** A walk starts from balls that hold a point of the curve. */
  vertexAt(t: Ball, u: Ball): Vertex {
    const { field } = this;
    const H = this.pole.polynomial;
    const terms = H.monomialValues(field, [t, u]).map((m, a) => field.mul(m, Ball.integer(H.terms[a].coefficient)));
    const top = Math.max(...terms.map((term) => term.log2()));
    const sizes = terms.map((term) => 2 ** (term.log2() - top) || 0);
    const weigh = (weight: (a: number) => number): number => sizes.reduce((sum, size, a) => sum + size * weight(a), 0);
    const quarters = [T, U].map((k) => {
      const mean = Math.round((4 * weigh((a) => H.terms[a].exponents[k])) / weigh(() => 1)) || 0;
      return H.terms.map(({ exponents }) => 4 * exponents[k] - mean);
    });
    const [I, J] = quarters.map((column) => column.map((e) => Ball.integer(e).timesTwoTo(-2)));
    const [byI, byJ] = [I, J].map((column) => column.map((e, a) => field.mul(e, terms[a])));
    const gradient = [field.dot(terms, I), field.dot(terms, J)];
    const hessian = [field.dot(byI, I), field.dot(byI, J), field.dot(byJ, J)];
    const slope = gradient[U].log2();
    const cubic = top + Math.log2(weigh((a) => Math.abs(quarters[U][a] / 4) ** 3));
    const widest = Math.min(slope - hessian[2].log2() - 1, (slope - cubic) / 2 - 1, -Math.log2(2 * H.degree(U)));
    const value = terms.reduce((a, b) => field.add(a, b));
    const exponents = I.map((i, a) => [i, J[a]]);
    return { t, u, terms, exponents, value, gradient, hessian, width: Math.floor(widest) };
  }

  /** The vertex at t·e^h, if one chord leads there within this width. Its u is then that close to the root. */
  step(from: Vertex, h: Ball, width = from.width): Vertex | undefined {
    const { field, precision, budget } = this;
    const k = this.guessChord(from, h);
    if (!Number.isFinite(width) || !this.holds(from, h, k, width)) return undefined;
    return this.vertexAt(field.mul(from.t, exp(h, precision, budget)), field.mul(from.u, exp(k, precision, budget)));
  }

  /** The vertex at t·e^way, along the straight path. Undefined if the precision does not suffice. */
  travel(start: Vertex, way: Ball): Vertex | undefined {
    let [vertex, done] = [start, 0];
    // The shares are dyadic, so they add up exactly.
    for (let share = 1; done < 1; ) {
      const next = this.advance(vertex, this.field.mul(way, Ball.near(share)));
      if (next) [vertex, done, share] = [next, done + share, Math.min(2 * share, 1 - done - share)];
      else share = 2 ** Math.floor(Math.log2(share) - 1);
      if (!next && share < 2 ** -MOST_HALVINGS) return undefined;
    }
    return vertex;
  }

  /**
   * The side of the contour on which the root lies near t = 0, by a path on which |t| only falls. `length` is a guess
   * for the first step. Undefined if the precision does not suffice.
   */
  sideOf(start: Vertex, length: number): Side | undefined {
    const inside = rootsInside(this.pole);
    if (inside === 0 || inside === this.pole.polynomial.degree(U)) return inside === 0 ? "outside" : "inside";
    let [vertex, stride] = [start, length];
    for (let halvings = 0; halvings < MOST_HALVINGS; ) {
      const next = this.advance(vertex, this.field.mul(INWARD, Ball.near(stride)));
      const side = next && this.sideAt(next);
      if (side) return side;
      [vertex, stride, halvings] = next ? [next, GROWTH * stride, 0] : [vertex, stride / 2, halvings + 1];
    }
    return undefined;
  }

  /** A step that ends close enough to the curve for the next one to start. */
  private advance(from: Vertex, h: Ball): Vertex | undefined {
    const next = this.step(from, h);
    return next && next.value.log2() - next.gradient[U].log2() < next.width - 3 ? next : undefined;
  }

  /** Two steps of Newton's method on the quadratic part. */
  private guessChord({ value, gradient, hessian }: Vertex, h: Ball): Ball {
    const { field } = this;
    const constant = field.dot([value, gradient[T], hessian[0]], [Ball.ONE, h, field.mul(h, h).timesTwoTo(-1)]);
    const linear = field.dot([gradient[U], hessian[1]], [Ball.ONE, h]);
    const first = field.div(constant, linear).neg();
    const bend = field.mul(hessian[2], first);
    return field.sub(first, field.div(field.mul(bend, first).timesTwoTo(-1), field.add(linear, bend))).centre();
  }

  /** The proof: on the rim, the term in w alone outweighs all the others. */
  private holds({ terms, exponents, value, gradient, hessian }: Vertex, h: Ball, k: Ball, width: number): boolean {
    const { field } = this;
    const w = UNIT_DISC.timesTwoTo(width);
    const cubes: Ball[] = [];
    for (const [i, j] of exponents) {
      const z = field.dot([field.dot([i, j], [h, k]), j], [UNIT_DISC, w]);
      if (!isWithin(z, 1)) return false;
      cubes.push(field.mul(z, field.mul(z, z)));
    }
    const [inT, inU] = [0, 1].map((row) => field.dot(hessian.slice(row, row + 2), [h, k]));
    const curve = field.dot([inT, inU], [h, k]).timesTwoTo(-1);
    const end = field.dot([value, ...gradient, curve], [Ball.ONE, h, k, Ball.ONE]);
    // At w = 0 the quadratic part is (1 − λ)·value + λ·end − λ(1 − λ)·curve.
    const others = field.dot(
      [value, end, curve.timesTwoTo(-2), inU, hessian[2].timesTwoTo(-1), CUBIC_BOUND],
      [UNIT_DISC, UNIT_DISC, UNIT_DISC, w, field.mul(w, w), field.dot(terms, cubes)],
    );
    return isWithin(field.div(others, gradient[U]), width);
  }

  /**
   * Known once the dominant term outweighs the others on some circle of radius 2^shift·|u|, which is then a contour.
   */
  private sideAt({ terms }: Vertex): Side | undefined {
    const { polynomial, dominant } = this.pole;
    const own = polynomial.terms.findIndex(({ exponents }) => exponents.every((e, k) => e === dominant[k]));
    const rises = polynomial.terms.map(({ exponents }) => exponents[U] - dominant[U]);
    const ties = terms.map((term, a) => (terms[own].log2() - term.log2()) / rises[a]);
    const [low, high] = [
      Math.max(...ties.filter((_, a) => rises[a] < 0)),
      Math.min(...ties.filter((_, a) => rises[a] > 0)),
    ];
    const shift = Math.round((low + high) / 2);
    if (!(low < shift && shift < high) || shift === 0) return undefined;
    const discs = rises.map((rise, a) => (a === own ? Ball.ZERO : UNIT_DISC.timesTwoTo(shift * rise)));
    if (!isWithin(this.field.div(this.field.dot(terms, discs), terms[own]), 0)) return undefined;
    return shift > 0 ? "inside" : "outside";
  }
}
