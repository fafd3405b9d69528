/** Exact linear algebra on the normals at a point. An entry is tested exactly only if balls cannot decide. */
import { Algebraic } from "../../algebraic/algebraic.ts";
import type { Point } from "../../algebraic/point.ts";
import type { Sign } from "../../arith/integer.ts";
import { Rational } from "../../arith/rational.ts";
import type { Budget } from "../../core/budget.ts";
import { MonomialIndex } from "../../poly/monomial-index.ts";
import { SeriesRing } from "../../poly/series.ts";
import type { Problem } from "../problem.ts";
import { type Germ, scaleOf } from "./germ.ts";

export type Vector = readonly Algebraic[];

const FIRST_LOOK = 128;

export const exactVector = (entries: readonly number[]): Vector =>
  entries.map((entry) => Algebraic.rational(Rational.of(entry)));

export const directionVector = ({ ray, direction }: Problem): Vector => ray ?? exactVector(direction);

/** The logarithmic gradient, scaled to sum 1. It is real and non-negative on the boundary of the domain of convergence. */
export function normalOf(point: Point, germ: Germ, dimension: number): Vector {
  return point.deriveAll(dimension, (field, w, budget) => {
    const ring = new SeriesRing(field, new MonomialIndex(dimension, 1, [], budget), 1, budget);
    const series = germ(ring, w);
    const scale = field.div(field.integer(-1), scaleOf(ring, series));
    return ring.linearPart(series).map((slope) => (field.isZero(slope) ? slope : field.mul(slope, scale)));
  });
}

/** The sign of a number that should be real; "complex" if balls show that it is not. */
export function realSign(a: Algebraic, budget: Budget): Sign | "complex" {
  const known = a.smallRational();
  if (known) return known.sign();
  const ball = a.ball(FIRST_LOOK / 2, budget);
  const sign = ball.sign();
  return sign === "unknown" || ball.imaginaryPart().excludesZero() ? "complex" : sign;
}

interface EchelonRow {
  readonly pivot: number;
  readonly entries: Vector;
  /** This row, in terms of the vectors that were added. */
  readonly combination: Vector;
}

/** Independent vectors, in the order in which they were added. */
export class Span {
  private readonly columns: readonly number[];
  private readonly rows: readonly EchelonRow[];

  /** `columns` lists all the coordinates, from the most welcome as a pivot. */
  constructor(columns: readonly number[], rows: readonly EchelonRow[] = []) {
    this.columns = columns;
    this.rows = rows;
  }

  get pivots(): number[] {
    return this.rows.map((row) => row.pivot);
  }

  /** The span with one more vector, or undefined if it holds that vector already. */
  with(vector: Vector, budget: Budget): Span | undefined {
    const { rest, coordinates } = this.reduce(vector);
    const open = this.columns.filter((k) => !this.pivots.includes(k));
    const pivot =
      open.find((k) => rest[k].enclose(FIRST_LOOK, budget).excludesZero()) ?? open.find((k) => !rest[k].isZero(budget));
    if (pivot === undefined) return undefined;
    const combination = [...coordinates.map((c) => c.neg()), Algebraic.rational(Rational.ONE)];
    return new Span(this.columns, [...this.rows, { pivot, entries: rest, combination }]);
  }

  /** The coefficients of a vector that is known to lie in the span. */
  coordinates(vector: Vector): Vector {
    return this.reduce(vector).coordinates;
  }

  /** The sign of the determinant of the vectors, which are real, at the pivots. */
  orientation(budget: Budget): Sign {
    const negative = this.rows.filter(({ entries, pivot }) => realSign(entries[pivot], budget) === -1);
    return negative.length % 2 === 0 ? 1 : -1;
  }

  private reduce(vector: Vector): { rest: Vector; coordinates: Vector } {
    let rest = vector;
    let coordinates: Vector = [];
    for (const { pivot, entries, combination } of this.rows) {
      const times = rest[pivot].div(entries[pivot]);
      rest = rest.map((entry, k) =>
        k === pivot ? Algebraic.rational(Rational.ZERO) : entry.sub(times.mul(entries[k])),
      );
      coordinates = combination.map((c, j) => (j < coordinates.length ? coordinates[j].add(times.mul(c)) : times));
    }
    return { rest, coordinates };
  }
}

/** The span of the vectors, or undefined if they are dependent. */
export function spanOf(vectors: readonly Vector[], columns: readonly number[], budget: Budget): Span | undefined {
  return vectors.reduce<Span | undefined>((span, vector) => span?.with(vector, budget), new Span(columns));
}

/**
 * The minimal sets of normals whose cone holds the target, as indices: each is independent, with positive multipliers.
 * `compatible` may rule out a normal beside those already chosen.
 */
export function coneSupports(
  normals: readonly Vector[],
  target: Vector,
  budget: Budget,
  compatible: (chosen: readonly number[], next: number) => boolean = () => true,
): number[][] {
  const grow = (chosen: number[], span: Span): number[][] => {
    budget.spend(100);
    if (chosen.length > 0 && !span.with(target, budget)) {
      return span.coordinates(target).every((multiplier) => realSign(multiplier, budget) === 1) ? [chosen] : [];
    }
    return normals.flatMap((normal, j) => {
      const wider = j > (chosen.at(-1) ?? -1) && compatible(chosen, j) && span.with(normal, budget);
      return wider ? grow([...chosen, j], wider) : [];
    });
  };
  return grow([], new Span(target.map((_, k) => k)));
}
