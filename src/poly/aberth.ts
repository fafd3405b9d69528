/**
 * Guesses for all the roots of a polynomial at once, by the iteration of Ehrlich (1967) and Aberth (1973), from the
 * starting points of Bini (1996). Nothing here is proved. The polynomial is squarefree and does not vanish at 0.
 */

import { Ball } from "../arith/ball.ts";
import { ballField } from "../arith/ball-field.ts";
import { logAbs, multiplicationCost } from "../arith/integer.ts";
import type { Budget } from "../core/budget.ts";
import { lowerHull } from "./factoring/newton-polygon.ts";
import { degree, heightBits, type Univariate } from "./univariate.ts";

/** The widest spread of sizes, in bits, that is trusted to doubles. */
const DOUBLE_RANGE = 450;
const DOUBLE_SWEEPS = 100;

interface Polar {
  readonly log2: number;
  readonly angle: number;
}

/** Points on circles whose radii are the slopes of the Newton polygon. */
function startingPoints(sizes: readonly number[]): Polar[] {
  const hull = lowerHull(sizes.map((size) => -size));
  const slope = (i: number, j: number): number => (sizes[j] - sizes[i]) / (j - i);
  return hull.slice(1).flatMap((high, edge) => {
    const count = high - hull[edge];
    const angle = (k: number): number => 2 * Math.PI * (k / count + high / sizes.length) + 0.7;
    return Array.from({ length: count }, (_, k) => ({ log2: -slope(hull[edge], high), angle: angle(k) }));
  });
}

/** p′(z)/p(z), or undefined if p(z) is lost in rounding. Outside the unit disc it uses 1/z, so nothing overflows. */
function logarithmicDerivative(p: readonly number[], re: number, im: number): [number, number] | undefined {
  const n = p.length - 1;
  const norm = re * re + im * im;
  const outside = norm > 1;
  const [x, y] = outside ? [re / norm, -im / norm] : [re, im];
  const modulus = Math.sqrt(x * x + y * y);
  let [valueRe, valueIm, slopeRe, slopeIm, noise] = [0, 0, 0, 0, 0];
  for (let k = 0; k <= n; k++) {
    const coefficient = p[outside ? k : n - k];
    const nextSlope = slopeRe * x - slopeIm * y + valueRe;
    slopeIm = slopeRe * y + slopeIm * x + valueIm;
    slopeRe = nextSlope;
    const nextValue = valueRe * x - valueIm * y + coefficient;
    valueIm = valueRe * y + valueIm * x;
    valueRe = nextValue;
    noise = noise * modulus + Math.abs(coefficient);
  }
  const size = Math.hypot(valueRe, valueIm);
  if (!(size > 4 * Number.EPSILON * noise)) return undefined;
  const [unitRe, unitIm] = [valueRe / size, valueIm / size];
  const [a, b] = [(slopeRe * unitRe + slopeIm * unitIm) / size, (slopeIm * unitRe - slopeRe * unitIm) / size];
  if (!outside) return [a, b];
  const [c, d] = [n - (a * x - b * y), -(a * y + b * x)];
  return [c * x - d * y, c * y + d * x];
}

function iterateInDoubles(p: readonly number[], re: number[], im: number[], budget: Budget): void {
  let moving = re.map((_, i) => i);
  for (let sweep = 0; sweep < DOUBLE_SWEEPS && moving.length > 0; sweep++) {
    budget.spend(moving.length * (3 + p.length / 4));
    moving = moving.filter((i) => {
      const pull = logarithmicDerivative(p, re[i], im[i]);
      if (!pull) return false;
      let [a, b] = pull;
      for (let j = 0; j < re.length; j++) {
        if (j === i) continue;
        const x = re[i] - re[j];
        const y = im[i] - im[j];
        a -= x / (x * x + y * y);
        b += y / (x * x + y * y);
      }
      const norm = a * a + b * b;
      if (!(norm > 0 && norm < Infinity)) return false;
      re[i] -= a / norm;
      im[i] += b / norm;
      return norm * (re[i] * re[i] + im[i] * im[i]) < 1e31;
    });
  }
}

/** A guess for each root: as good as doubles allow, or just the starting point where sizes are beyond them. */
export function guessRoots(p: Univariate, budget: Budget): Ball[] {
  const sizes = p.map((c) => logAbs(c) / Math.LN2);
  const starts = startingPoints(sizes);
  const twos = Math.round((sizes[0] - sizes[degree(p)]) / degree(p));
  const scaledSizes = sizes.map((size, k) => size + k * twos - sizes[0]);
  const top = scaledSizes.reduce((a, b) => Math.max(a, b));
  if (top > 2 * DOUBLE_RANGE || starts.some(({ log2 }) => Math.abs(log2 - twos) > DOUBLE_RANGE)) {
    return starts.map(({ log2, angle }) => {
      const radius = 2 ** (log2 - Math.floor(log2));
      return Ball.near(radius * Math.cos(angle), radius * Math.sin(angle), Math.floor(log2));
    });
  }
  const shift = -Math.round(sizes[0] + top / 2);
  const scaled = p.map(
    (c, k) =>
      Ball.integer(c)
        .timesTwoTo(k * twos + shift)
        .toComplex()[0],
  );
  const re = starts.map(({ log2, angle }) => 2 ** (log2 - twos) * Math.cos(angle));
  const im = starts.map(({ log2, angle }) => 2 ** (log2 - twos) * Math.sin(angle));
  iterateInDoubles(scaled, re, im, budget);
  return re.map((x, i) => Ball.near(x, im[i], twos));
}

/** The centre of a ball in doubles, or NaN where they would lose range. */
export const inDoubles = (x: Ball): [re: number, im: number] =>
  Math.abs(x.log2()) < DOUBLE_RANGE ? x.toComplex() : [Number.NaN, Number.NaN];

/** Whether two numbers differ by more than 2^−30 of the first. False for NaN. */
export const differClearly = (a: readonly number[], b: readonly number[]): boolean =>
  Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) > 2 ** -30 * (Math.abs(a[0]) + Math.abs(a[1]));

/** Σ 1/(z_i − z_j) over j ≠ i. It needs few digits, so only close neighbours need balls. */
function repulsion(z: readonly Ball[], rough: readonly (readonly number[])[], i: number, budget: Budget): Ball {
  const field = ballField(64, budget);
  let [re, im] = [0, 0];
  let close = Ball.ZERO;
  budget.spend(z.length / 4);
  for (let j = 0; j < z.length; j++) {
    if (differClearly(rough[i], rough[j])) {
      const x = rough[i][0] - rough[j][0];
      const y = rough[i][1] - rough[j][1];
      re += x / (x * x + y * y);
      im -= y / (x * x + y * y);
    } else if (j !== i) {
      const gap = z[i].gapTo(z[j]);
      if (gap.excludesZero()) close = field.add(close, field.div(Ball.ONE, gap));
    }
  }
  return field.add(close, Ball.near(re, im)).centre();
}

/**
 * p′(x)/p(x), or undefined if p(x) is lost in rounding. Horner's rule runs in fixed point, which is several times
 * faster than balls, and does not suffer from large coefficients that cancel.
 */
function pullAt(p: Univariate, x: Ball, precision: number, budget: Budget): Ball | undefined {
  const size = x.isExactZero() ? 0 : x.log2();
  const growth = Math.ceil(degree(p) * Math.max(0, size));
  const point = BigInt(precision + growth + Math.ceil(Math.max(0, -size)));
  const down = BigInt(-x.exp);
  const { re, im } = x;
  budget.spend(p.length * (8 + 8 * multiplicationCost(Number(point) + heightBits(p), precision)));
  let [valueRe, valueIm, slopeRe, slopeIm] = [0n, 0n, 0n, 0n];
  for (let k = degree(p); k >= 0; k--) {
    const nextSlope = ((slopeRe * re - slopeIm * im) >> down) + valueRe;
    slopeIm = ((slopeRe * im + slopeIm * re) >> down) + valueIm;
    slopeRe = nextSlope;
    const nextValue = ((valueRe * re - valueIm * im) >> down) + (p[k] << point);
    valueIm = (valueRe * im + valueIm * re) >> down;
    valueRe = nextValue;
  }
  const [value, slope] = [Ball.of(valueRe, valueIm, 0, 0, false), Ball.of(slopeRe, slopeIm, 0, 0, false)];
  if (value.log2() < growth + Math.log2(p.length) + 4) return undefined;
  return slope.round(precision).div(value.round(precision), precision).centre();
}

/** Moves the chosen guesses, in place, until they have `precision` bits or the values of p are lost in rounding. */
export function improveRoots(p: Univariate, z: Ball[], chosen: number[], precision: number, budget: Budget): void {
  const field = ballField(precision, budget);
  const rough = z.map(inDoubles);
  let moving = chosen;
  for (let sweep = 0; sweep < precision + degree(p) && moving.length > 0; sweep++) {
    moving = moving.filter((i) => {
      const pull = pullAt(p, z[i], precision, budget);
      if (!pull) return false;
      const step = field.div(Ball.ONE, field.sub(pull, repulsion(z, rough, i, budget)).centre()).centre();
      z[i] = field.sub(z[i], step).centre();
      rough[i] = inDoubles(z[i]);
      return step.log2() > z[i].log2() - precision + 8;
    });
  }
}
