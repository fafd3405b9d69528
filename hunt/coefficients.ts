/**
 * Holds an expansion against exact coefficients. The residual, divided by the stated error term, must not grow from one
 * range of n to the next. A fault in any of the first three of five orders makes it grow at least eightfold.
 */
import type { Specimen } from "./draw.ts";
import { type Complex, type Expansion, size, total, turned } from "./expansion.ts";
import { BUDGET, type Library } from "./library.ts";

/** "slow": the coefficients within reach neither confirm nor contradict it, for a reason that was found. */
export type Finding = { readonly outcome: "right" } | { readonly outcome: "slow" | "wrong"; readonly detail: string };

export const ORDERS = 5;
/**
 * The boxes of coefficients that are tried in turn: their sizes, and the most n. The last is only to clear an answer.
 */
const BOXES = [
  [5_000, 100],
  [30_000, 300],
  [200_000, 1000],
];
const LAST_BOX = [1_500_000, 3000];
/** Before an answer is called wrong while its residual still falls, n is doubled, as far as this box allows. */
const APPEAL_BOX = [8_000_000, 3000];
/** The relative error of doubles, for each unit of the logarithms that were added up. */
const ROUNDING = 1e-15;
const MOST_GROWTH = 3;
/** Halfway from a power of n, which has 1, to an exponential, which has 2. */
const LEAST_STEEPENING = 1.5;
/** A smaller drop may be the beat of an oscillation. */
const LEAST_DROP = Math.log(1.5);

interface Sample {
  readonly n: number;
  /** These are divided by the leading |base|^n. */
  readonly residual: number;
  readonly bound: number;
  /** The sum of the terms' sizes, and that of the last two orders. */
  readonly magnitude: number;
  readonly tail: number;
}

function logOfDigits(digits: string): number {
  return Math.log(Number(digits.slice(0, 17))) + Math.max(0, digits.length - 17) * Math.LN10;
}

function sample({ terms, error }: Expansion, coefficient: string, n: number): Sample {
  const log = terms[0]?.log ?? error?.log ?? 0;
  const [numerator, denominator = "1"] = coefficient.replace("-", "").split("/");
  const exact =
    (coefficient[0] === "-" ? -1 : 1) * Math.exp(logOfDigits(numerator) - logOfDigits(denominator) - n * log);
  const values = terms.map(
    (term): Complex => turned(term.constant, n * term.angle, n ** term.power * Math.exp(n * (term.log - log))),
  );
  const magnitude = values.reduce((sum, value) => sum + size(value), 0);
  const isLast = (_: Complex, t: number): boolean =>
    error !== undefined && error.log >= log && terms[t].power <= error.power + 2;
  const residual = size(total([...values, { re: -exact, im: 0 }]));
  return {
    n,
    residual: residual <= ROUNDING * (100 + coefficient.length + n * (2 + Math.abs(log))) * magnitude ? 0 : residual,
    bound: error ? n ** error.power * Math.exp(n * (error.log - log)) : 0,
    magnitude,
    tail: values.filter(isLast).reduce((sum, value) => sum + size(value), 0),
  };
}

/** With `patient`, a slow answer also gets the last box. */
export function compareWithCoefficients(
  library: Library,
  specimen: Specimen,
  expansion: Expansion,
  patient = false,
): Finding {
  let finding: Finding | undefined;
  let latest: readonly Sample[] = [];
  for (const box of [...BOXES, LAST_BOX]) {
    if (box === LAST_BOX && finding?.outcome === "slow" && !patient) break;
    const n = reach(specimen, box);
    if (n < 12) continue;
    const samples = affordableSamples(library, specimen, expansion, n, 2 * BUDGET);
    if (!samples) break;
    if (confirms(samples, expansion)) return { outcome: "right" };
    latest = samples;
    if (box[0] >= BOXES[BOXES.length - 1][0]) finding = excuse(library, specimen, expansion, samples);
  }
  if (latest.length === 0) return { outcome: "slow", detail: "twelve coefficients are out of reach" };
  finding ??= excuse(library, specimen, expansion, latest);
  if (finding.outcome !== "wrong" || !(drops(latest)[1] > LEAST_DROP / 2)) return finding;
  const further = Math.min(reach(specimen, APPEAL_BOX), 2 * latest.length);
  const longer = affordableSamples(library, specimen, expansion, further, 20 * BUDGET);
  return longer && fadesExponentially(longer)
    ? { outcome: "slow", detail: `${finding.detail}: it fades exponentially up to n = ${longer.length - 1}` }
    : finding;
}

/** The last n that a box holds. */
function reach({ direction, radicands }: Specimen, [box, longest]: readonly number[]): number {
  // The coefficients of a root in several variables come from a rational function in one more.
  const sides = direction.length > 1 && radicands ? [...direction, 1] : direction;
  return Math.min(longest, Math.floor((box / sides.reduce((a, b) => a * b)) ** (1 / sides.length)));
}

function affordableSamples(
  library: Library,
  { F, variables, direction }: Specimen,
  expansion: Expansion,
  n: number,
  budget: number,
): readonly Sample[] | undefined {
  try {
    const { coefficients } = library.diagonalCoefficients(F, { variables, direction, n, budget });
    return coefficients.map((coefficient, k) => sample(expansion, coefficient, k));
  } catch (failure) {
    if (failure instanceof library.LimitError) return undefined;
    throw failure;
  }
}

function confirms(samples: readonly Sample[], { terms }: Expansion): boolean {
  const last = samples.length - 1;
  const between = (from: number, to: number): Sample[] => samples.filter(({ n }) => n > from * last && n <= to * last);
  const worst = (range: Sample[]): number =>
    Math.max(...range.map((s) => (s.residual === 0 ? 0 : s.residual / s.bound)));
  // A residual as large as the terms confirms nothing, however it moves.
  const isSmall = terms.length === 0 || between(0.75, 1).every((s) => s.residual <= 0.2 * s.magnitude);
  const late = worst(between(0.5, 1));
  return isSmall && late < Infinity && late <= MOST_GROWTH * worst(between(0.25, 0.5));
}

/** Looks for a reason why the stated order has not set in yet. */
function excuse(library: Library, specimen: Specimen, expansion: Expansion, samples: readonly Sample[]): Finding {
  const end = samples.slice(Math.floor(0.75 * samples.length));
  const { n, residual, magnitude, tail } = end.reduce((a, b) => (b.residual > a.residual ? b : a));
  const detail = `at n = ${n} the residual is ${residual.toPrecision(2)}, the terms ${magnitude.toPrecision(2)}`;
  if (!Number.isFinite(residual)) return { outcome: "wrong", detail };
  if (residual <= 10 * tail) return { outcome: "slow", detail: `${detail}: no more than the last orders` };
  // A wall is felt within 1/√n of it, as by any Gaussian. The rival beyond it may lie at infinity.
  if (n * (expansion.multiplier ?? Infinity) ** 2 < 1)
    return { outcome: "slow", detail: `${detail}: a multiplier is below 1/√n` };
  const rival = nearestRival(library, specimen, expansion);
  if (residual > Math.max(magnitude, 1e-3) * n ** 3 * Math.exp(n * rival)) return { outcome: "wrong", detail };
  return {
    outcome: "slow",
    detail: `${detail}: another critical point has ${Math.exp(rival).toPrecision(3)} times the base`,
  };
}

/** How far the log of the relative residual drops over each of the last two doublings of n. */
function drops(samples: readonly Sample[]): readonly [number, number] {
  const last = samples.length - 1;
  const [early, middle, late] = [last / 4, last / 2, last].map((end) => {
    const range = samples.filter(({ n }) => n >= 0.75 * end && n <= end);
    return Math.log(Math.max(...range.map((s) => s.residual)) / Math.max(...range.map((s) => s.magnitude)));
  });
  return [early - middle, middle - late];
}

/**
 * A wrong term leaves a power of n, which drops by the same amount each time that n doubles. A smaller base drops by
 * twice the last amount. This sees rivals that lie at infinity or on a curve of critical points.
 */
function fadesExponentially(samples: readonly Sample[]): boolean {
  const [first, second] = drops(samples);
  return second >= Math.max(LEAST_STEEPENING * first, LEAST_DROP);
}

/** The log of the ratio to the leading base of the next smaller one among the critical points. */
function nearestRival(library: Library, specimen: Specimen, { terms, error }: Expansion): number {
  const { variables, direction, radicands } = specimen;
  const F = radicands ? `1/(${radicands.join("*")})` : specimen.F;
  try {
    const { points } = library.criticalPoints(F, { variables, direction, budget: 2e8 }).toJSON();
    const logs = points.map(({ coordinates }) =>
      coordinates.reduce((sum, z, k) => sum - direction[k] * Math.log(Math.hypot(Number(z.re), Number(z.im))), 0),
    );
    const leading = terms[0]?.log ?? error?.log ?? 0;
    return Math.max(...logs.map((log) => log - leading).filter((gap) => gap < -1e-9));
  } catch (failure) {
    if (failure instanceof library.AcsvError) return -Infinity;
    throw failure;
  }
}
