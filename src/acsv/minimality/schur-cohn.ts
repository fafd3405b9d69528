/** The Schur–Cohn test, on balls, for the roots of a polynomial in the unit disc. */
import { Ball } from "../../arith/ball.ts";
import { ballField } from "../../arith/ball-field.ts";
import type { Field } from "../../arith/field.ts";
import type { Budget } from "../../core/budget.ts";
import type { Torus } from "./torus.ts";

/** "outside" if no root is in the closed unit disc, and "inside" if one is in the open disc. */
export type RootPlaces = "outside" | "inside" | "unknown";

/** The roots of s ↦ H on the ray through the point of the torus whose monomials are given. */
export function rootsOnRay(torus: Torus, monomials: readonly Ball[], precision: number, budget: Budget): RootPlaces {
  const field = ballField(precision, budget);
  const p = new Array<Ball>(torus.degree + 1).fill(Ball.ZERO);
  for (const [a, term] of torus.termsAt(monomials, precision, budget).entries()) {
    p[torus.degrees[a]] = field.add(p[torus.degrees[a]], term);
  }
  return schurCohn(field, p);
}

/**
 * If |γ| < 1, then p − γ·p* has a lower degree and, by Rouché's theorem, as many roots in the disc and on the circle.
 */
export function schurCohn(field: Field<Ball>, polynomial: readonly Ball[]): RootPlaces {
  let p = polynomial;
  for (let n = p.length - 1; n > 0; n--) {
    if (p[n].isExactZero()) continue;
    // The triangle inequality often ends the work early. It is tried after 0, 1, 3, 7, … steps.
    const steps = polynomial.length - n;
    if ((steps & (steps - 1)) === 0 && isDominated(field, p)) return "outside";
    const gamma = field.div(p[n], p[0].conjugate());
    const side = field.sub(field.mul(gamma, gamma.conjugate()), Ball.ONE).sign();
    if (side !== -1) return side === 1 ? "inside" : "unknown";
    const weights = [Ball.ONE, gamma.neg()];
    const last = p;
    p = last.slice(0, n).map((c, k) => field.dot(weights, [c, last[n - k].conjugate()]));
  }
  return "outside";
}

const isDominated = (field: Field<Ball>, [first, ...rest]: readonly Ball[]): boolean =>
  rest.reduce((margin, c) => field.sub(margin, c.abs()), first.abs()).sign() === 1;
