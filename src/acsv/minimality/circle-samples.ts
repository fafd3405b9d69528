/** Points of the unit circle that separate the roots on it of some polynomials, whose roots are simple and distinct. */
import { Ball } from "../../arith/ball.ts";
import { type Field, taylorShift } from "../../arith/field.ts";
import type { Random } from "../../core/random.ts";
import { rotation } from "./polar.ts";

/** Lowest degree first. */
type Coefficients = readonly Ball[];

/**
 * At least one point in each arc between roots, and none at a root; undefined if the precision or the luck fails.
 * The circle is bisected until each piece holds at most one root, and a piece that may hold one gives its start.
 */
export function separatingPoints(
  field: Field<Ball>,
  polynomials: readonly Coefficients[],
  precision: number,
  random: Random,
): Ball[] | undefined {
  const points: Ball[] = [];
  const separate = (suspects: readonly Coefficients[], start: Ball, end: Ball, depth: number): boolean => {
    const chord = field.add(start, end);
    const middle = field.div(chord, field.mul(chord, chord.conjugate()).realPart().sqrt(precision));
    const reach = field.sub(middle, start).abs();
    const counts = suspects.map((p) => rootsInDisc(field, p, middle, reach));
    const left = suspects.filter((_, i) => counts[i] !== "none");
    if (left.length === 0) return true;
    if (left.length === 1 && counts.includes("at most one")) {
      points.push(start);
      return taylorShift(field, left[0], start)[0].excludesZero();
    }
    return depth < precision / 3 && separate(left, start, middle, depth + 1) && separate(left, middle, end, depth + 1);
  };
  const corners = [rotation(random.fraction(), precision)];
  for (let k = 0; k < 4; k++) corners.push(field.mul(corners[k], Ball.I));
  if (![0, 1, 2, 3].every((k) => separate(polynomials, corners[k], corners[k + 1], 0))) return undefined;
  return points.length > 0 ? points : corners.slice(0, 1);
}

/** If the derivative stays in a half-plane on a disc, the polynomial takes no value twice there. */
function rootsInDisc(field: Field<Ball>, p: Coefficients, centre: Ball, radius: Ball): "none" | "at most one" | "any" {
  const sizes = taylorShift(field, p, centre).map((c) => c.abs());
  const dominates = ([first, ...rest]: readonly Ball[]): boolean => {
    const tail = rest.reduceRight((total, size) => field.mul(field.add(total, size), radius), Ball.ZERO);
    return field.sub(first, tail).sign() === 1;
  };
  if (dominates(sizes)) return "none";
  return dominates(sizes.slice(1).map((size, k) => field.mul(size, field.integer(k + 1)))) ? "at most one" : "any";
}
