/**
 * Guesses, in floating point, where the zeros of H come closest to the origin. Nothing here is a proof.
 * On the ray with angles θ a zero is at s = e^σ(θ), and Newton's method minimises the real part of σ.
 */
import type { Budget } from "../../core/budget.ts";
import { Random } from "../../core/random.ts";
import { dot, type Torus } from "./torus.ts";

export type Complex = readonly [re: number, im: number];

/** The point m_j = radius_j·e^(height·grading_j + i·angles_j). It is inside the polydisc if the height is negative. */
export interface Place {
  readonly height: number;
  readonly angles: readonly number[];
}

/** A height that floating point can tell from 0. */
export const NOTICEABLE = 1e-7;

const RAYS_FOR_EACH_ANGLE = 4;
const STEPS = 24;

const plus = (a: Complex, b: Complex): Complex => [a[0] + b[0], a[1] + b[1]];

const times = (a: Complex, b: Complex): Complex => [a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]];

function over(a: Complex, b: Complex): Complex {
  const norm = b[0] * b[0] + b[1] * b[1];
  return [(a[0] * b[0] + a[1] * b[1]) / norm, (a[1] * b[0] - a[0] * b[1]) / norm];
}

function weightedSum(terms: readonly Complex[], weight: (a: number) => number): Complex {
  let re = 0;
  let im = 0;
  for (let a = 0; a < terms.length; a++) {
    const w = weight(a);
    re += w * terms[a][0];
    im += w * terms[a][1];
  }
  return [re, im];
}

function termsAt({ weights, degrees, exponents }: Torus, { height, angles }: Place, budget: Budget): Complex[] {
  budget.spend(weights.length * (3 + angles.length / 2));
  return weights.map((weight, a) => {
    const size = weight * Math.exp(height * degrees[a]);
    const angle = dot(exponents[a], angles);
    return [size * Math.cos(angle), size * Math.sin(angle)];
  });
}

/** Zeros near the rays of a fixed sample, and near the given one first. It stops at one that is clearly inside. */
export function sampleZeros(torus: Torus, first: readonly number[], budget: Budget): Place[] {
  const random = new Random();
  const places: Place[] = [];
  for (let ray = 0; ray <= RAYS_FOR_EACH_ANGLE * (torus.rank - 1) + 1; ray++) {
    const angles = first.map((angle) => (ray === 0 ? angle + 0.1 * random.fraction() : 6.283 * random.fraction()));
    const place = smallRoot(torus, angles, budget);
    if (place && place.height < -NOTICEABLE) return [place];
    if (place) places.push(place);
  }
  return places.sort((a, b) => a.height - b.height);
}

/** Laguerre's iteration from s = 0, which usually ends at the smallest root on the ray. */
function smallRoot(torus: Torus, angles: readonly number[], budget: Budget): Place | undefined {
  const n = torus.degree;
  const p = Array.from({ length: n + 1 }, (): Complex => [0, 0]);
  for (const [a, [re, im]] of termsAt(torus, { height: 0, angles }, budget).entries()) {
    const d = torus.degrees[a];
    p[d] = [p[d][0] + re, p[d][1] + im];
  }
  let s: Complex = Math.abs(p[1][0]) + Math.abs(p[1][1]) > 1e-3 * Math.abs(p[0][0]) ? [0, 0] : [0.6, 0.5];
  for (let step = 0; step < STEPS; step++) {
    budget.spend(n + 8);
    const [dx, dy] = laguerreStep(p, s);
    if (!Number.isFinite(dx + dy)) break;
    s = [s[0] - dx, s[1] - dy];
    if (dx * dx + dy * dy < 1e-8 * (s[0] * s[0] + s[1] * s[1])) break;
  }
  const turn = Math.atan2(s[1], s[0]);
  const height = Math.log(s[0] * s[0] + s[1] * s[1]) / 2;
  return project(torus, { height, angles: angles.map((angle, j) => angle + turn * torus.grading[j]) }, budget);
}

function laguerreStep(p: readonly Complex[], s: Complex): Complex {
  const n = p.length - 1;
  let value: Complex = [0, 0];
  let slope = value;
  let halfBend = value;
  for (let k = n; k >= 0; k--) {
    halfBend = plus(times(halfBend, s), slope);
    slope = plus(times(slope, s), value);
    value = plus(times(value, s), p[k]);
  }
  const square = times(slope, slope);
  const cross = times(value, halfBend);
  const [re, im] = [0, 1].map((part) => (n - 1) * ((n - 1) * square[part] - 2 * n * cross[part]));
  const size = Math.sqrt(re * re + im * im);
  const u = Math.sqrt(Math.max(0, size + re) / 2);
  const v = Math.sqrt(Math.max(0, size - re) / 2) * (im < 0 ? -1 : 1);
  const side = u * slope[0] + v * slope[1] < 0 ? -1 : 1;
  return over(times([n, 0], value), plus(slope, [side * u, side * v]));
}

/** The zero that Newton's method reaches along the complex ray through a place. */
function project(torus: Torus, start: Place, budget: Budget): Place | undefined {
  let place = start;
  for (let step = 0; step < STEPS; step++) {
    const terms = termsAt(torus, place, budget);
    const value = weightedSum(terms, () => 1);
    const slope = weightedSum(terms, (a) => torus.degrees[a]);
    const [re, im] = over(value, slope);
    if (!Number.isFinite(re + im)) return undefined;
    place = { height: place.height - re, angles: place.angles.map((angle, j) => angle - im * torus.grading[j]) };
    if (Math.abs(re) + Math.abs(im) < 1e-8) return place;
  }
  return undefined;
}

/**
 * A zero near a place at which the height is locally least, or the first one met that is clearly inside or is `known`.
 */
export function descend(
  torus: Torus,
  start: Place,
  known: (place: Place) => boolean,
  budget: Budget,
): Place | undefined {
  let place = project(torus, start, budget);
  for (let step = 0; place && place.height > -NOTICEABLE && !known(place) && step < STEPS; step++) {
    const { height, angles } = place;
    const move = newtonMove(torus, termsAt(torus, place, budget), undefined, budget);
    const reach = torus.exponents.reduce((top, e) => Math.max(top, Math.abs(dot(e, move.angles))), 0);
    let next: Place | undefined;
    for (let length = Math.min(1, 1 / reach); !next && length * reach > 1e-10; length /= 4) {
      const moved = angles.map((angle, j) => angle + length * move.angles[j]);
      const candidate = project(torus, { height: height + length * move.height, angles: moved }, budget);
      if (candidate && candidate.height < height + 1e-14) next = candidate;
    }
    if (!next) break;
    place = next;
    if (reach < 1e-5) break;
  }
  return place;
}

/**
 * One step of Newton's method for the least height, along the zeros, from the values of the terms.
 * The gradient of the height may be given, where it is known better than floating point can compute it.
 */
export function newtonMove(
  { exponents, degrees, grading }: Torus,
  terms: readonly Complex[],
  gradient: readonly number[] | undefined,
  budget: Budget,
): Place {
  budget.spend(terms.length * grading.length * (2 + grading.length / 4));
  const radial = weightedSum(terms, (a) => -degrees[a]);
  const shares = terms.map((term) => over(term, radial));
  const slopes = grading.map((_, j) =>
    times(
      [0, 1],
      weightedSum(shares, (a) => exponents[a][j]),
    ),
  );
  const hessian = grading.map((d) => grading.map((e) => d * e));
  for (let a = 0; a < shares.length; a++) {
    const share = shares[a];
    const d = degrees[a];
    for (let j = 0; j < slopes.length; j++) {
      const x = d * slopes[j][0];
      const y = d * slopes[j][1] + exponents[a][j];
      const re = share[0] * x - share[1] * y;
      const im = share[0] * y + share[1] * x;
      for (let k = 0; k <= j; k++) hessian[j][k] += re * d * slopes[k][0] - im * (d * slopes[k][1] + exponents[a][k]);
    }
  }
  const angles = solveDownhill(hessian, gradient ?? slopes.map(([re]) => re));
  const [height, turn] = weightedSum(slopes, (j) => angles[j]);
  return { height, angles: angles.map((angle, j) => angle + turn * grading[j]) };
}

/** −A⁻¹g from the lower triangle of A, by LDLᵀ with every pivot made positive, so that the step goes downhill. */
function solveDownhill(A: number[][], g: readonly number[]): number[] {
  const x = g.map((entry) => -entry);
  for (let k = 0; k < x.length; k++) {
    A[k][k] = Math.max(Math.abs(A[k][k]), 1e-12);
    for (let i = k + 1; i < x.length; i++) {
      const ratio = A[i][k] / A[k][k];
      for (let j = k + 1; j <= i; j++) A[i][j] -= ratio * A[j][k];
      x[i] -= ratio * x[k];
    }
  }
  for (let k = x.length - 1; k >= 0; k--) {
    for (let i = k + 1; i < x.length; i++) x[k] -= A[i][k] * x[i];
    x[k] /= A[k][k];
  }
  return x;
}
