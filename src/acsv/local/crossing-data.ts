/** What the local formula at a transverse crossing takes and gives, and the degrees that follow from its shape. */
import type { Sign } from "../../arith/integer.ts";
import { Rational } from "../../arith/rational.ts";
import type { Series } from "../../poly/series.ts";
import { type PoleSet, poleCount } from "./gaussian-moments.ts";

/** The exact facts about a crossing that the computation rests on. */
export interface Crossing {
  readonly dimension: number;
  /** The multiplicities of the factors that give residues. */
  readonly residues: readonly number[];
  /** The multiplicities of the factors with a zero multiplier, which come after the others. */
  readonly poles: readonly number[];
  /** One variable for each factor. The normals restricted to them have a determinant of sign `orientation`. */
  readonly pivots: readonly number[];
  readonly orientation: Sign;
}

/** numerator · (1 + y)^(−n·r − shift) / (∏ units^multiplicity · ∏ factors^multiplicity) · dy/(1 + y). */
export interface Integrand<T> {
  readonly numerator: Series<T>;
  /** Each is −v·y + …, with a real normal v. */
  readonly factors: readonly Series<T>[];
  readonly units: readonly { readonly series: Series<T>; readonly multiplicity: number }[];
  readonly shift: readonly number[];
  readonly direction: readonly T[];
}

/** The integral is Σ_S J_S Σ_step coefficients[S][step] · n^(top − step/2); see gaussian-moments.ts for J_S. */
export interface CrossingIntegral<T> {
  readonly hessian: T[][];
  /** For each S, the determinant of the Hessian without the rows and columns in S. */
  readonly minors: T[];
  /** Zero where a minor is. */
  readonly coefficients: T[][];
}

export const total = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

const residueDegree = ({ residues }: Crossing): number => total(residues) - residues.length;

export const saddleDimension = ({ dimension, residues }: Crossing): number => dimension - residues.length;

export const poleSets = ({ poles }: Crossing): PoleSet[] =>
  poles.length === 0 ? [0] : Array.from({ length: 2 ** poles.length }, (_, set) => set);

/** The highest power of n that can occur. */
export const topPower = (crossing: Crossing): Rational =>
  Rational.of(2 * residueDegree(crossing) - saddleDimension(crossing) + total(crossing.poles), 2);

/** Half the coefficients vanish by parity. */
export const canOccur = ({ poles }: Crossing, set: PoleSet, step: number): boolean =>
  (step + total(poles) + poleCount(set)) % 2 === 0;

/** The degree of the amplitude that reaches the coefficients up to `steps`. A degree in u costs two steps. */
export const amplitudeDegree = (crossing: Crossing, steps: number): number =>
  saddleDimension(crossing) === 0 ? steps >> 1 : steps;

/** The degree to which the factors must be known, for the coefficients up to `steps`. */
export const germDegree = (crossing: Crossing, steps: number): number =>
  amplitudeDegree(crossing, steps) + (saddleDimension(crossing) === 0 ? 1 : 2);

/** The Jacobian of u = −V·y is (−1)^s det V, and the measure needs |det V|. */
export const flipsSign = ({ orientation, pivots }: Crossing): boolean => orientation < 0 !== (pivots.length % 2 === 1);
