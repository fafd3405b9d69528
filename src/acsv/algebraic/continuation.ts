/**
 * Certified continuation of the root W of Q(z, W) = 0 from the origin towards a point ρ, inside the disc |z| < |ρ|.
 * W must be meromorphic in that disc, so that the path does not matter. Each step stays in a tube about a Taylor
 * polynomial, in which Rouché's theorem finds W alone.
 */

import type { Algebraic } from "../../algebraic/algebraic.ts";
import { Ball } from "../../arith/ball.ts";
import { ballField } from "../../arith/ball-field.ts";
import { type Field, horner } from "../../arith/field.ts";
import type { Budget } from "../../core/budget.ts";
import { type Bivariate, implicitSeries } from "../../poly/implicit-series.ts";
import { findTube, isWithin, shiftUnknown, shiftVariable, type Tube } from "./tube.ts";

/** A point z of the path. */
export interface Station {
  /** 1 − z/ρ, which has a positive real part. */
  readonly x: Ball;
  readonly value: Ball;
  readonly precision: number;
}

/** For |h| ≤ 2^reach, W(z + h) is the only root within 2^width of the Taylor polynomial at h. */
interface Patch extends Tube {
  readonly z: Ball;
  readonly taylor: readonly Ball[];
  readonly value: Ball;
}

/** The path bends here, as a multiple of ρ, so that it passes wide of the points between 0 and ρ. */
const BEND = Ball.near(0.5, 0.171875);
const NEAR_BEND_BITS = 5;
const STRIDE = 0.98;
const LONGEST_TAYLOR = 40;
/** A step that is this many bits shorter than the one before calls for more precision. */
const COLLAPSE = 12;
/** So does an error of the Taylor polynomial that is not this many bits below the width of the tube. */
const CLEAR_BITS = 40;

/** A ball that holds a root: one lies within degree·|p/p′| of any point. */
function polish(field: Field<Ball>, p: readonly Ball[], guess: Ball, precision: number): Ball {
  const slope = p.slice(1).map((c, j) => field.mul(c, Ball.integer(j + 1)));
  let root = guess.centre();
  for (let tries = 0; ; tries++) {
    const step = field.div(horner(field, p, root), horner(field, slope, root));
    const isSettled = !step.excludesZero() || step.log2() < root.log2() - 0.75 * precision;
    if (isSettled || tries > 2 * Math.log2(precision)) {
      return root.widen(field.mul(step, Ball.integer(slope.length)), false);
    }
    root = field.sub(root, step).centre();
  }
}

/** The patch at z, which lies in the previous one. Undefined if the precision does not suffice. */
function patchAt(
  Q: Bivariate<Ball>,
  z: Ball,
  previous: Patch | undefined,
  [order, most, precision]: readonly [order: number, most: number, precision: number],
  budget: Budget,
): Patch | undefined {
  const field = ballField(precision, budget);
  const local = shiftVariable(field, Q, z);
  let value = Ball.ZERO;
  if (previous) {
    const offset = field.sub(z, previous.z);
    const predicted = horner(field, previous.taylor, offset);
    const fibre = local.map((row) => row[0]);
    value = polish(field, fibre, predicted, precision);
    if (!isWithin(offset, previous.reach) || !isWithin(field.sub(value, predicted), previous.width)) return undefined;
  }
  const centred = shiftUnknown(field, local, [value.centre()]);
  const factor = field.div(Ball.ONE, centred[1][0]).neg();
  const series = implicitSeries(field, centred, factor, order);
  const tail = series.map((c) => c.centre());
  const least = Math.min(most, previous?.reach ?? -Infinity) - (COLLAPSE * precision) / 128;
  const tube = findTube(shiftUnknown(field, centred, tail), most, least, budget);
  if (!tube || !isWithin(field.sub(value, value.centre()), tube.width)) return undefined;
  const noise = Math.max(...series.with(0, value).map((c, k) => c.errorLog2() + k * tube.reach));
  if (noise > tube.width - CLEAR_BITS) return undefined;
  return { ...tube, z, value, taylor: tail.with(0, value.centre()) };
}

/** The stations of the path. It ends if and only if ρ falls into a patch, which proves that W is analytic at ρ. */
export function* approach(Q: Bivariate<Ball>, rho: Algebraic, budget: Budget): Generator<Station, void> {
  let precision = 128;
  let patch: Patch | undefined;
  let z = Ball.ZERO;
  let isBent = false;
  for (let steps = 0, stride = STRIDE; ; steps++) {
    const field = ballField(precision, budget);
    const target = rho.ball(precision, budget);
    const gap = field.sub(target, z);
    // A longer Taylor polynomial costs more for each step, so it is used only when the steps prove to be many.
    const order = Math.min(LONGEST_TAYLOR, 1 + Math.floor(steps / 12));
    const clearance = field.dot([target, z.neg()], [target.conjugate(), z.conjugate()]);
    const isInside = clearance.sign() === 1 && gap.accuracy() > precision / 2;
    const next = isInside ? patchAt(Q, z, patch, [order, Math.ceil(gap.log2() + 0.1), precision], budget) : undefined;
    if (next) {
      if (isWithin(gap, next.reach)) return;
      [patch, stride] = [next, STRIDE];
      yield { x: field.div(gap, target), value: next.value, precision };
    } else [precision, stride] = [precision + 64, stride / 2];
    if (!patch) continue;
    const way = field.sub(isBent ? target : field.mul(target, BEND), patch.z);
    const share = Math.min(stride * 2 ** (patch.reach - way.log2()), isBent ? 0.5 : 1);
    // The bend itself may be a pole, so it is enough to come near it.
    isBent ||= share === 1 || way.log2() < target.log2() - NEAR_BEND_BITS;
    z = field.add(patch.z, field.mul(way, Ball.near(share))).centre();
  }
}
