/** From a Puiseux expansion to the asymptotics of coefficients (Flajolet and Odlyzko 1990), to any order. */
import type { Algebraic } from "../../algebraic/algebraic.ts";
import type { Element } from "../../algebraic/element.ts";
import { Exact } from "../../algebraic/exact-number.ts";
import { fromExact, rootIn } from "../../algebraic/nth-root.ts";
import { Ball } from "../../arith/ball.ts";
import { principalRoot } from "../../arith/ball-functions.ts";
import { power, rationalField } from "../../arith/field.ts";
import { factorial } from "../../arith/integer.ts";
import { Rational } from "../../arith/rational.ts";
import type { Budget } from "../../core/budget.ts";
import { LaurentSeries } from "../../poly/laurent-series.ts";
import type { Contribution, Extent, PowerPart } from "../contribution.ts";
import { gammaArgument, gammaRatio, overGamma } from "./gamma.ts";
import type { Parameter } from "./puiseux.ts";

/** The sequence scalar·[z^(step·n + offset)] W. */
export interface Sampling {
  readonly scalar: Rational;
  readonly step: number;
  readonly offset: number;
}

/** A function near ρ, as a series in a local parameter. */
export interface SingularPart {
  readonly parameter: Parameter;
  readonly series: LaurentSeries<Element>;
  /** Only its negative whole powers of 1 − z/ρ count: it has no fractional ones, or other parts cancel them. */
  readonly isPole: boolean;
  /** No lower power of σ is singular. By default, the start of the series. */
  readonly from?: number;
}

const { ONE, ZERO } = Rational;

/**
 * The c_j with [z^(N + offset)] (1 − z)^α ~ Σ c_j·N^(−α−1−j)/Γ(g), where g is `gammaArgument(−α)`. The coefficient is
 * Γ(N + a)/(Γ(−α)·Γ(N + offset + 1)) with a = offset − α, and Tricomi and Erdélyi (1951) expand that quotient.
 */
function binomialExpansion(alpha: Rational, offset: number, count: number, budget: Budget): Rational[] {
  const field = rationalField(budget);
  const a = Rational.of(offset).sub(alpha);
  const inverseFactorial = (k: number): Rational => Rational.of(1n, factorial(k));
  const bernoulli = LaurentSeries.rational(0, (k) => inverseFactorial(k + 1), budget)
    .pow(alpha)
    .mul(LaurentSeries.rational(0, (k) => a.pow(k).mul(inverseFactorial(k)), budget));
  let factor = gammaRatio(alpha.neg(), budget);
  return Array.from({ length: count }, (_, j) => {
    if (j > 0) factor = field.mul(factor, alpha.add(Rational.of(j)).neg());
    return field.mul(factor, bernoulli.at(j));
  });
}

/** The expansion for α + 1 from that for α: it is multiplied by −(α + 1)/(N + offset − α − 1). */
function nextExpansion(previous: readonly Rational[], alpha: Rational, offset: number, budget: Budget): Rational[] {
  const field = rationalField(budget);
  const raised = alpha.add(ONE);
  const weights = [raised.neg(), raised.sub(Rational.of(offset))];
  let latest = ZERO;
  return previous.slice(0, -1).map((c) => {
    latest = field.dot(weights, [c, latest]);
    return latest;
  });
}

/** The first power of σ that may be singular. Undefined if there is none. */
function firstSingular({ parameter: { ramification: e }, series, isPole, from }: SingularPart): number | undefined {
  const start = from ?? series.start;
  if (!isPole) return start >= 0 && start % e === 0 ? start + 1 : start;
  return start <= -e ? e * Math.ceil(start / e) : undefined;
}

/** What one part of the series at a point ρ adds to the sequence. */
export class SingularContribution implements Contribution {
  readonly base: Algebraic;
  readonly modulus: Algebraic;
  /** No lower power of 1 − z/ρ is singular. */
  readonly exponent: Rational;
  private readonly part: SingularPart;
  private readonly first: number;
  private readonly sampling: Sampling;
  /** ρ^(−offset). */
  private readonly scale: Algebraic;
  private root?: Algebraic;

  private constructor(
    [base, modulus, scale]: readonly Algebraic[],
    part: SingularPart,
    first: number,
    sampling: Sampling,
  ) {
    this.base = base;
    this.modulus = modulus;
    this.scale = scale;
    this.exponent = Rational.of(first, part.parameter.ramification);
    this.part = part;
    this.first = first;
    this.sampling = sampling;
  }

  /** One for each part that is not plainly analytic. They share their base, which spares a test of equality. */
  static allAt(
    rho: Algebraic,
    modulus: Algebraic,
    parts: readonly SingularPart[],
    sampling: Sampling,
  ): SingularContribution[] {
    const shared = [rho.pow(-sampling.step), modulus, rho.pow(-sampling.offset)];
    return parts.flatMap((part) => {
      const first = firstSingular(part);
      return first === undefined ? [] : new SingularContribution(shared, part, first, sampling);
    });
  }

  extent(): Extent {
    return { top: this.exponent.add(ONE).neg(), polynomial: this.part.isPole };
  }

  parts(floor: Rational, budget: Budget): PowerPart[] {
    const { first } = this;
    const { parameter, series, isPole } = this.part;
    const e = parameter.ramification;
    const last = -Number(floor.add(ONE).mul(Rational.of(e)).floor()) - 1;
    return Array.from({ length: isPole ? 1 : e }, (_, k) => first + k).flatMap((start) => {
      const end = start % e === 0 ? Math.min(last, -1) : last;
      const length = Math.max(0, Math.floor((end - start) / e) + 1);
      const alike = Array.from({ length }, (_, j) => series.at(start + j * e));
      return alike.every((c) => c.numerator.length === 0) ? [] : this.classParts(start, alike, budget);
    });
  }

  /** The parts that come from the exponents first, first + e, … of σ. With N = step·n, σ^e is 1/(γ·step) per 1/n. */
  private classParts(first: number, coefficients: readonly Element[], budget: Budget): PowerPart[] {
    const { field: K, gamma, ramification: e } = this.part.parameter;
    const { scalar, step, offset } = this.sampling;
    const field = K.arithmetic(budget);
    const alpha = Rational.of(first, e);
    const whole = Number(alpha.floor());
    const inverse = field.div(field.one, gamma);
    const weights: Element[] = [];
    const rows = [binomialExpansion(alpha, offset, coefficients.length, budget)];
    for (let k = 0, scale = power(field, inverse, whole); k < coefficients.length; k++) {
      weights.push(field.mul(coefficients[k], scale));
      rows.push(nextExpansion(rows[k], alpha.add(Rational.of(k)), offset, budget));
      scale = field.mul(scale, inverse);
    }
    const residue = first - whole * e;
    const factor = residue === 0 ? this.scale : this.scale.mul(this.rootOfScale(budget).pow(residue));
    const transcendental = overGamma(gammaArgument(alpha.neg()));
    return coefficients.map((_, j) => {
      const common = scalar.mul(Rational.of(step).pow(-whole - 1 - j));
      const column = rows.slice(0, j + 1).map((row, k) => field.rational(row[j - k].mul(common)));
      const sum = fromExact(Exact.of({ field: K, element: field.dot(column, weights) }));
      return { ...transcendental, coefficient: sum.mul(factor), power: alpha.add(Rational.of(j + 1)).neg() };
    });
  }

  /** The e-th root of 1/(γ·step) that belongs to the branch. */
  private rootOfScale(budget: Budget): Algebraic {
    const { field: K, gamma, ramification: e, rotation } = this.part.parameter;
    const { step } = this.sampling;
    const field = K.arithmetic(budget);
    this.root ??= rootIn(
      fromExact(Exact.of({ field: K, element: field.div(field.rational(Rational.of(1, step)), gamma) })),
      e,
      rotation.div(principalRoot(Ball.integer(step), e, 128, budget), 128),
      budget,
    );
    return this.root;
  }
}

/** The contributions at the conjugate of their common point, for a real sequence. */
export function mirrored(contributions: readonly Contribution[]): Contribution[] {
  const base = contributions[0]?.base.conjugate();
  return contributions.map((contribution) => ({
    base,
    modulus: contribution.modulus,
    extent: (budget) => contribution.extent(budget),
    parts: (floor, budget) =>
      contribution.parts(floor, budget).map((part) => ({ ...part, coefficient: part.coefficient.conjugate() })),
  }));
}
