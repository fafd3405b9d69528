/** The asymptotics of a series in one variable from its equation. The branch is continued to each candidate in turn. */
import type { Algebraic } from "../../algebraic/algebraic.ts";
import { Ball } from "../../arith/ball.ts";
import { smallGcd } from "../../arith/integer.ts";
import { Rational } from "../../arith/rational.ts";
import type { Budget } from "../../core/budget.ts";
import type { Polynomial } from "../../poly/polynomial.ts";
import { resultant } from "../../poly/resultant.ts";
import type { Expansion } from "../expansion.ts";
import { expandAtCandidates, rootsOfAll } from "./candidates.ts";
import { approach } from "./continuation.ts";
import { puiseuxAt, puiseuxSeries } from "./puiseux.ts";
import type { AlgebraicSeries } from "./series.ts";
import type { Sampling, SingularPart } from "./transfer.ts";
import { rowsOf } from "./tube.ts";

const METHOD =
  "A singularity is a root of the discriminant or of the leading coefficient. The branch is continued to these in " +
  "order of modulus, with Rouché's theorem at every step.";

/**
 * The expansion at a point is first tried this many bits away from it. Most candidates are soon passed without it, so
 * until the path is close it may cost only about as much as the path did.
 */
const DISTANCE = { first: 1.5, close: 6 };

/** In one variable the multiplier is a monomial. */
export function samplingOf({ multiplier, denominator }: AlgebraicSeries, step: number): Sampling {
  const [[top], [bottom]] = [multiplier.terms, denominator.terms];
  const scalar = Rational.of(top.coefficient, bottom.coefficient);
  return { scalar, step, offset: bottom.exponents[0] - top.exponents[0] };
}

/** If W(ωz) is a multiple of W(z) for the roots of unity ω of some order, only one class of exponents occurs. */
function missesSupport(Q: Polynomial, { step, offset }: Sampling): boolean {
  const first = Q.coefficientsIn(1)[0].lowestExponents()[0];
  const period = Q.terms.reduce((g, { exponents: [i, j] }) => smallGcd(g, Math.abs(i + (j - 1) * first)), step);
  return (offset - first) % period !== 0;
}

/** None if the branch is analytic at ρ. */
function singularParts(equation: Polynomial, rho: Algebraic, budget: Budget): SingularPart[] {
  const Q = rowsOf(equation).map((row) => row.map(Ball.integer));
  const start = budget.work;
  let due = DISTANCE.first;
  for (const station of approach(Q, rho, budget)) {
    const bits = -station.x.log2();
    if (bits < due) continue;
    due = Math.max(bits + 1, 1.25 * bits);
    const allowance = bits < DISTANCE.close ? 2 * (budget.work - start) : Infinity;
    const found = budget.attempt(allowance, () => puiseuxAt(equation, rho.exact(budget), station, "singular", budget));
    if (!found) continue;
    const { terms, ramification } = found;
    const first = terms.find(({ exponent }) => exponent < 0 || exponent % ramification !== 0);
    if (!first) break;
    return [
      { parameter: found, series: puiseuxSeries(found, budget), isPole: ramification === 1, from: first.exponent },
    ];
  }
  return [];
}

/** For an irrational series in one variable. */
export function expandAtSingularities(
  series: AlgebraicSeries,
  variable: string,
  step: number,
  orders: number,
  budget: Budget,
): Expansion {
  const sampling = samplingOf(series, step);
  if (missesSupport(series.equation, sampling)) {
    const line =
      "By a symmetry of the equation, all large exponents lie in one residue class, which the direction misses.";
    return {
      terms: [],
      error: null,
      points: [],
      assumptions: [],
      explain: () => [{ title: "Support", lines: [line] }],
    };
  }
  budget.enter("continuing the branch to its singularities");
  const { equation } = series;
  const candidates = rootsOfAll([resultant(equation, equation.derivative(1), 1, budget)], budget);
  const examine = (rho: Algebraic): SingularPart[] => singularParts(equation, rho, budget);
  return expandAtCandidates({ candidates, examine, sampling, variable, method: METHOD }, orders, budget);
}
