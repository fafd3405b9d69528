/** Finite sets of points as results. Decimals and exact forms are found on demand, within what was left of the budget. */
import type { Assumption } from "../acsv/expansion.ts";
import { formatDecimal } from "../algebraic/decimal-form.ts";
import type { Point } from "../algebraic/point.ts";
import type { Budget } from "../core/budget.ts";
import { FORMAT } from "../core/errors.ts";
import { printFormula } from "../poly/formula-printer.ts";
import { verdict } from "../text/report.ts";
import { AlgebraicNumber } from "./algebraic-number.ts";
import { bracketed } from "./ideal-text.ts";
import { type NumberFormat, type NumberJson, numberJson } from "./number-json.ts";
import type { Statement } from "./read-problem.ts";

/** A point at which the denominator vanishes. Its numbers are of type N. */
export interface SingularPoint<N = AlgebraicNumber> {
  /** In the order of the variables. */
  readonly coordinates: readonly N[];
  /** The irreducible factors of the denominator that vanish there. */
  readonly factors: readonly string[];
}

export interface CriticalPoint<N = AlgebraicNumber> extends SingularPoint<N> {
  /** Near the point, its stratum is the zero set of the generators. */
  readonly stratum: { readonly dimension: number; readonly generators: readonly string[] };
}

export interface ContributingPoint<N = AlgebraicNumber> extends SingularPoint<N> {
  /** The direction is the sum of these times the factors' logarithmic gradients, each scaled to sum 1. */
  readonly multipliers: readonly N[];
  /** False if a multiplier is zero. */
  readonly generic: boolean;
}

/** "whitney-condition" says that a stratification of the user's own was too costly to check in full. */
export type PointAssumption = Assumption | "whitney-condition";

export interface PointSetJson {
  readonly format: typeof FORMAT;
  readonly status: "ok";
  readonly formula: string;
  readonly variables: readonly string[];
  readonly direction: readonly number[];
  readonly points: readonly (CriticalPoint<NumberJson> | ContributingPoint<NumberJson>)[];
  readonly assumptions: readonly PointAssumption[];
}

/** Past this many characters a closed form says less than a decimal. */
const LONGEST_FORM = 60;

/**
 * By falling real and then imaginary parts of the coordinates, as far as 60 bits tell. The order is only for show.
 * @internal
 */
export function comparePoints(a: Point, b: Point, budget: Budget): number {
  for (const [k, coordinate] of a.coordinates.entries()) {
    const gap = b.coordinates[k].ball(60, budget).sub(coordinate.ball(60, budget), 60);
    const sign = [gap.realPart().sign(), gap.imaginaryPart().sign()].find((part) => part === 1 || part === -1);
    if (sign) return sign;
  }
  return 0;
}

/** @internal */
export const publicCoordinates = (point: Point, { digits, exact }: NumberFormat): AlgebraicNumber[] =>
  point.coordinates.map((coordinate) => new AlgebraicNumber(coordinate, { digits, exact }));

/**
 * Closed forms where they are short, unless a number of digits was asked for.
 * @internal
 */
export function writeNumbers(numbers: readonly NumberJson[], { digits, exact }: NumberFormat): string {
  const longest = exact ? Infinity : digits === undefined ? LONGEST_FORM : 0;
  return bracketed(numbers.map((n) => (n.exact && n.exact.length <= longest ? n.exact : formatDecimal(n))));
}

/** Points of one kind, for one function and direction. */
export class PointSet<P extends CriticalPoint | ContributingPoint> {
  /** The formula as it was understood. */
  readonly formula: string;
  readonly variables: readonly string[];
  readonly direction: readonly number[];
  readonly points: readonly P[];
  /** What was taken on trust; empty for a proof. */
  readonly assumptions: readonly PointAssumption[];
  readonly #kind: string;
  readonly #format: NumberFormat;
  readonly #budget: () => Budget;

  /** @internal */
  constructor(
    kind: string,
    statement: Statement,
    { points, assumptions }: Pick<PointSet<P>, "points" | "assumptions">,
    { digits, exact }: NumberFormat,
    budget: Budget,
  ) {
    this.formula = printFormula(statement.formula);
    this.variables = statement.variables;
    this.direction = statement.direction;
    this.points = points;
    this.assumptions = assumptions;
    this.#kind = kind;
    this.#format = { digits, exact };
    this.#budget = budget.remainder("writing the points");
  }

  toJSON(): PointSetJson {
    const { formula, variables, direction, assumptions } = this;
    const budget = this.#budget();
    const write = (numbers: readonly AlgebraicNumber[]): NumberJson[] =>
      numbers.map((number) => numberJson(number.value, this.#format, budget));
    const points = this.points.map((point: CriticalPoint | ContributingPoint) =>
      "stratum" in point
        ? { ...point, coordinates: write(point.coordinates) }
        : { ...point, coordinates: write(point.coordinates), multipliers: write(point.multipliers) },
    );
    return { format: FORMAT, status: "ok", formula, variables, direction, points, assumptions };
  }

  /** The points, under headings that say where they lie. */
  toString(): string {
    const { points, variables, direction, assumptions } = this.toJSON();
    const count = `${points.length || "No"} ${this.#kind} point${points.length === 1 ? "" : "s"}`;
    const lines = [`${count} ${bracketed(variables)} in the direction ${bracketed(direction.map(String))}.`];
    let heading = "";
    for (const point of points) {
      const place =
        "stratum" in point
          ? `On the stratum V${bracketed(point.stratum.generators)}, of dimension ${point.stratum.dimension}:`
          : `Where ${point.factors.join(" = ")} = 0:`;
      if (place !== heading) lines.push(place);
      heading = place;
      const note =
        "stratum" in point
          ? ""
          : ` with λ = ${writeNumbers(point.multipliers, this.#format)}${point.generic ? "" : ", not generic"}`;
      lines.push(`  ${writeNumbers(point.coordinates, this.#format)}${note}`);
    }
    return [...lines, ...(assumptions.length > 0 ? [verdict(assumptions, "the function")] : [])].join("\n");
  }
}
