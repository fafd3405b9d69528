/** What an answer consists of. */
import type { Algebraic } from "../algebraic/algebraic.ts";
import type { Point } from "../algebraic/point.ts";
import type { Rational } from "../arith/rational.ts";
import type { Budget } from "../core/budget.ts";
import { RefusedError } from "../core/errors.ts";
import type { Polynomial } from "../poly/polynomial.ts";

/** coefficient · π^piPower, times arcsin(arcsine) and divided by Γ(gamma) where those are given. */
export interface ConstantPart {
  readonly coefficient: Algebraic;
  readonly piPower: Rational;
  /** Real, and strictly between 0 and 1. */
  readonly arcsine?: Algebraic;
  /** Strictly between 0 and 1, and not 1/2. */
  readonly gamma?: Rational;
}

/** base^n · n^power. */
export interface Order {
  readonly base: Algebraic;
  readonly power: Rational;
}

/** constant · base^n · n^power. The constant is the sum of its parts, none of which is zero; nearly always one. */
export interface Term extends Order {
  readonly constant: readonly ConstantPart[];
  /** True only if the terms of the expansion that have this one's power and |base| add up to zero at the index. */
  readonly cancelsAt?: (n: bigint) => boolean;
}

/** O(base^n · n^power), with a positive base. */
export interface ErrorTerm extends Order {
  /** The bound also holds with some smaller base, which the proof does not name. */
  readonly exponentiallySmaller?: boolean;
}

export interface ContributingPoint {
  readonly point: Point;
  /** The factors of the denominator that vanish there. */
  readonly factors: readonly Polynomial[];
  /** r = Σ λ_j v_j, where v_j is the j-th factor's logarithmic gradient, scaled to sum 1. */
  readonly multipliers: readonly Algebraic[];
}

export type Assumption = "combinatorial" | "contributing-points";

export interface ProofStep {
  readonly title: string;
  /** Plain sentences. */
  readonly lines: readonly string[];
}

/** How the terms from named points compare with exact coefficients. */
export interface Fit {
  /** For each point, the integer by which its local formula is multiplied. */
  readonly weights: readonly number[];
  /** The index of the last coefficient that was compared. */
  readonly last: number;
  /** If false, no weights were found with which the coefficients agree, and each is 1. */
  readonly agrees: boolean;
}

export interface Expansion {
  /** By falling |base|, then falling power. No two have the same base and power. */
  readonly terms: readonly Term[];
  /** Null if the terms equal the sequence for all large n. */
  readonly error: ErrorTerm | null;
  readonly points: readonly ContributingPoint[];
  readonly assumptions: readonly Assumption[];
  /** Present if the points were named. */
  readonly fit?: Fit;
  /** Costs exact arithmetic, so it is written on demand. */
  explain(budget: Budget): readonly ProofStep[];
}

export interface Findings {
  readonly points?: readonly Point[];
  /** A proved upper bound for limsup |f_{nr}|^(1/n). */
  readonly growthBound?: Algebraic;
}

/** A refusal with what was learned on the way. The public API turns the findings into details. */
export class Refusal extends RefusedError {
  readonly findings: Findings;

  constructor(reason: string, message: string, findings: Findings = {}) {
    super(reason, message);
    this.findings = findings;
  }
}
