/**
 * Guesses, in floating point, the positive point that minimises z^(−r) on the closed domain of some real polynomials.
 * With g_j their radial functions, that is the minimum of max_j g_j(x) − r·x/|r|. The maximum is smoothed by a
 * temperature that falls to almost 0; its weights tend to the multipliers. Nothing here is trusted.
 */
import type { Budget } from "../../core/budget.ts";
import type { Polynomial } from "../../poly/polynomial.ts";
import { addSquare, RadialFunction } from "./radial-function.ts";

export interface Guess {
  /** The logarithms of the coordinates. */
  readonly logs: readonly number[];
  /** For each polynomial: how far, in logarithms, its boundary lies beyond the point. */
  readonly gaps: readonly number[];
  /** For each polynomial: its multiplier, with r scaled to sum 1. */
  readonly weights: readonly number[];
}

const TEMPERATURES = [0.1, 1e-2, 5e-4, 1e-5, 2e-7, 1e-8];
const MOST_STEPS = 80;

interface Position {
  readonly x: Float64Array;
  readonly values: readonly number[];
  readonly weights: readonly number[];
  readonly height: number;
  /** One polynomial has all the weight, so the temperature no longer matters. */
  readonly isAlone: boolean;
}

export function guessMinimiser(
  polynomials: readonly Polynomial[],
  direction: readonly number[],
  budget: Budget,
): Guess | undefined {
  const landscape = new Landscape(polynomials, direction, budget);
  let here = landscape.at(new Float64Array(direction.length));
  let earlier = here;
  for (let stage = 0; stage < TEMPERATURES.length; stage++) {
    const last = here;
    if (stage > 0) here = landscape.cool(TEMPERATURES[stage], here);
    if (stage >= 2) {
      // The minimiser moves almost linearly with the temperature.
      const fall = TEMPERATURES[stage] - TEMPERATURES[stage - 1];
      const ratio = fall / (TEMPERATURES[stage - 1] - TEMPERATURES[stage - 2]);
      const predicted = landscape.at(moved(last.x, ratio, moved(last.x, -1, earlier.x)));
      if (predicted.height < here.height) here = predicted;
    }
    earlier = last;
    here = landscape.settle(here);
    if (!Number.isFinite(here.height)) return undefined;
    if (here.isAlone) break;
  }
  const { x, values, weights } = here;
  const top = Math.max(...values);
  return { logs: direction.map((_, k) => x[k] - top), gaps: values.map((value) => top - value), weights };
}

/** x + t·step. */
function moved(x: Float64Array, t: number, step: Float64Array): Float64Array {
  const next = new Float64Array(x.length);
  for (let k = 0; k < x.length; k++) next[k] = x[k] + t * step[k];
  return next;
}

/** The smoothed height. It does not change along (1, …, 1), so the coordinate with the largest r is held fixed. */
class Landscape {
  private readonly radial: readonly RadialFunction[];
  private readonly r: readonly number[];
  private readonly fixed: number;
  private readonly budget: Budget;
  private temperature = TEMPERATURES[0];

  constructor(polynomials: readonly Polynomial[], direction: readonly number[], budget: Budget) {
    const size = direction.reduce((a, b) => a + b);
    this.radial = polynomials.map((H) => new RadialFunction(H));
    this.r = direction.map((entry) => entry / size);
    this.fixed = direction.indexOf(Math.max(...direction));
    this.budget = budget;
  }

  at(x: Float64Array): Position {
    const values: number[] = [];
    for (let j = 0; j < this.radial.length; j++) values.push(this.radial[j].value(x, this.budget));
    return this.weigh(x, values);
  }

  cool(temperature: number, { x, values }: Position): Position {
    this.temperature = temperature;
    return this.weigh(x, values);
  }

  /** Newton's method, with steps that are cut short until the height falls. */
  settle(start: Position): Position {
    let here = start;
    for (let count = 0, reach = 1; count < MOST_STEPS && Number.isFinite(here.height); count++) {
      const step = this.newtonStep(here);
      let length = 0;
      for (let k = 0; k < step.length; k++) length = Math.max(length, Math.abs(step[k]));
      const next = length === 0 ? undefined : this.descend(here, step, Math.min(1, reach / length));
      if (!next) break;
      here = next;
      if (length > reach) reach *= 2;
      if (length < (here.isAlone ? 3e-5 : this.temperature / 100)) break;
    }
    return here;
  }

  private weigh(x: Float64Array, values: readonly number[]): Position {
    const top = Math.max(...values);
    const weights: number[] = [];
    let total = 0;
    for (let j = 0; j < values.length; j++) {
      weights.push(Math.exp((values[j] - top) / this.temperature));
      total += weights[j];
    }
    for (let j = 0; j < values.length; j++) weights[j] /= total;
    let height = top + this.temperature * Math.log(total);
    for (let k = 0; k < x.length; k++) height -= this.r[k] * x[k];
    return { x, values, weights, height, isAlone: total < 1 + 1e-12 };
  }

  private descend(here: Position, step: Float64Array, first: number): Position | undefined {
    for (let t = first; t > 1e-9 * first; t /= 3) {
      const next = this.at(moved(here.x, t, step));
      if (Number.isFinite(next.height) && next.height <= here.height + 1e-14 * (1 + Math.abs(here.height))) return next;
    }
    return undefined;
  }

  private newtonStep({ x, values, weights }: Position): Float64Array {
    const d = x.length;
    const normal = new Float64Array(d);
    const hessian = new Array<number>(d * d).fill(0);
    const gradients: (Float64Array | undefined)[] = [];
    for (let j = 0; j < values.length; j++) {
      const weight = weights[j];
      const gradient = weight > 1e-300 ? this.radial[j].derive(x, values[j], weight, hessian, this.budget) : undefined;
      gradients.push(gradient);
      if (gradient) for (let k = 0; k < d; k++) normal[k] += weight * gradient[k];
    }
    for (let j = 0; j < values.length; j++) {
      const gradient = gradients[j];
      if (gradient) addSquare(hessian, weights[j] / this.temperature, moved(gradient, -1, normal));
    }
    const descent = normal.map((entry, k) => (k === this.fixed ? 0 : this.r[k] - entry));
    for (let k = 0; k < d; k++) hessian[k * d + this.fixed] = hessian[this.fixed * d + k] = Number(k === this.fixed);
    for (let damping = 1e-12; damping < 1e9; damping *= 100) {
      const damped = hessian.slice();
      for (let k = 0; k < d; k++) damped[k * d + k] += damping * this.r[k];
      const step = solveSymmetric(damped, descent.slice());
      let gain = 0;
      for (let k = 0; k < d; k++) gain += step[k] * descent[k];
      if (gain >= 0) return step;
    }
    return new Float64Array(d);
  }
}

/** A⁻¹·b, in place of b. There is no pivoting, since A is positive definite wherever the search can succeed. */
function solveSymmetric(A: number[], b: Float64Array): Float64Array {
  const d = b.length;
  for (let k = 0; k < d; k++) {
    for (let i = k + 1; i < d; i++) {
      const share = A[i * d + k] / A[k * d + k];
      for (let j = k + 1; j < d; j++) A[i * d + j] -= share * A[k * d + j];
      b[i] -= share * b[k];
    }
  }
  for (let k = d - 1; k >= 0; k--) {
    for (let j = k + 1; j < d; j++) b[k] -= A[k * d + j] * b[j];
    b[k] /= A[k * d + k];
  }
  return b;
}
