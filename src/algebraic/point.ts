/** Points with algebraic coordinates. Numbers that are derived from one point share its number field. */
import type { Ball } from "../arith/ball.ts";
import { ballField } from "../arith/ball-field.ts";
import { type Field, rationalField } from "../arith/field.ts";
import type { Rational } from "../arith/rational.ts";
import { Budget } from "../core/budget.ts";
import type { Polynomial } from "../poly/polynomial.ts";
import { Algebraic } from "./algebraic.ts";
import { Exact } from "./exact-number.ts";

/** A computation that is written once for balls and for exact fields. */
export type Derivation = <T>(field: Field<T>, z: readonly T[], budget: Budget) => readonly T[];

function deriveExactly(f: Derivation, z: readonly Exact[], budget: Budget): Exact[] {
  const rationals = z.flatMap(({ rational }) => rational ?? []);
  if (rationals.length === z.length) return f(rationalField(budget), rationals, budget).map(Exact.rational);
  return Exact.apply(z, (field, elements) => f(field, elements, budget), budget);
}

/** About what a run on balls would cost in overheads alone. */
const EAGER_WORK = 12_000;

/** At a rational point a short computation is done at once. A division by zero waits until its result is needed. */
function deriveEagerly(f: Derivation, coordinates: readonly Algebraic[]): Algebraic[] | undefined {
  const z = coordinates.map((coordinate) => coordinate.smallRational());
  if (!z.every((value) => value !== undefined)) return undefined;
  const budget = new Budget();
  try {
    return budget.attempt(EAGER_WORK, () => f(rationalField(budget), z, budget).map(Algebraic.rational));
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

export class Point {
  readonly coordinates: readonly Algebraic[];

  private constructor(coordinates: readonly Algebraic[]) {
    this.coordinates = coordinates;
  }

  static of(coordinates: readonly Algebraic[]): Point {
    return new Point(coordinates);
  }

  /** One try at this working precision. */
  balls(precision: number, budget: Budget): Ball[] {
    return this.coordinates.map((coordinate) => coordinate.enclose(precision, budget));
  }

  derive(f: <T>(field: Field<T>, z: readonly T[], budget: Budget) => T): Algebraic {
    return this.deriveAll(1, (field, z, budget) => [f(field, z, budget)])[0];
  }

  /** The `count` results of f. It runs once for each precision that is needed, and at most once to its end exactly. */
  deriveAll(count: number, f: Derivation): Algebraic[] {
    return (
      deriveEagerly(f, this.coordinates) ??
      Algebraic.family(count, {
        operands: this.coordinates,
        onBalls: (z, precision, budget) => f(ballField(precision, budget), z, budget),
        exactly: (z, budget) => deriveExactly(f, z, budget),
      })
    );
  }

  /** Coordinates that do not occur in p play no part, so they do not enlarge the field. */
  evaluate(p: Polynomial): Algebraic {
    const used = p.variables();
    return this.select(used).derive((field, z) => {
      const all = this.coordinates.map(() => field.zero);
      for (const [position, index] of used.entries()) all[index] = z[position];
      return p.evaluate(field, all);
    });
  }

  select(indices: readonly number[]): Point {
    return new Point(indices.map((index) => this.coordinates[index]));
  }

  /** The point with coordinates z_k·e^(2πi·turns_k). */
  rotate(turns: readonly Rational[]): Point {
    return new Point(this.coordinates.map((coordinate, k) => coordinate.rotate(turns[k])));
  }

  conjugate(): Point {
    return new Point(this.coordinates.map((coordinate) => coordinate.conjugate()));
  }

  moduli(): Point {
    return new Point(this.coordinates.map((coordinate) => coordinate.abs()));
  }

  equals(b: Point, budget: Budget): boolean {
    const [x, y] = [this.balls(128, budget), b.balls(128, budget)];
    if (x.length !== y.length || x.some((ball, k) => ball.isApartFrom(y[k]))) return false;
    return this.coordinates.every((coordinate, k) => coordinate.equals(b.coordinates[k], budget));
  }
}
