/**
 * The zeros on the torus of an irreducible polynomial in two variables that shares no component with its reflection.
 */
import { Algebraic } from "../../algebraic/algebraic.ts";
import { Point } from "../../algebraic/point.ts";
import type { Budget } from "../../core/budget.ts";
import { toUnivariate } from "../../poly/univariate.ts";
import { cosetOf, monomialsAt } from "./cosets.ts";
import { shadowOfZeros } from "./reflection.ts";
import type { Torus } from "./torus.ts";
import type { TorusZeros } from "./verdict.ts";

/** Undefined if there is none. */
export function planeCurveZeros({ polynomial: H, witness, basis }: Torus, budget: Budget): TorusZeros | undefined {
  const [i, j] = H.variables();
  const isSingular = (point: Point): boolean =>
    [H, H.derivative(i), H.derivative(j)].every((p) => point.evaluate(p).isZero(budget));
  if (isSingular(witness)) return { kind: "unlisted" };
  const onCircle = (kept: number, eliminated: number): Algebraic[] => {
    const shadow = toUnivariate(shadowOfZeros(H, witness, eliminated, budget), kept);
    if (shadow.length === 0) throw new RangeError("the polynomial shares a component with its reflection");
    const radius = witness.coordinates[kept];
    return Algebraic.rootsOf(shadow, budget).filter((root) => root.compareModulus(radius, budget) === 0);
  };
  const ys = onCircle(j, i);
  const pairs = onCircle(i, j).flatMap((x) => ys.map((y) => Point.of(witness.coordinates.with(i, x).with(j, y))));
  const values = pairs.map((pair) => Point.of(monomialsAt(pair, basis)));
  const isFirstOfCoset = (k: number): boolean => !values.slice(0, k).some((value) => value.equals(values[k], budget));
  const zeros = pairs.filter((pair, k) => isFirstOfCoset(k) && pair.evaluate(H).isZero(budget));
  if (zeros.length === 0) return undefined;
  if (zeros.some(isSingular)) return { kind: "unlisted" };
  return { kind: "cosets", cosets: zeros.map((zero) => cosetOf(zero, witness, basis, budget)) };
}
