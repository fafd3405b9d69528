/**
 * Does a polydisc hold a zero of one factor? The polydisc is the one whose torus passes through a point, the witness,
 * which has no zero coordinate. docs/minimality.md describes the certificates.
 */
import type { Point } from "../../algebraic/point.ts";
import type { Budget } from "../../core/budget.ts";
import { factorPolynomial } from "../../poly/factor.ts";
import type { Polynomial } from "../../poly/polynomial.ts";
import { countOverCells } from "./cells.ts";
import { examineRankOne, examineSymmetric } from "./one-variable.ts";
import { planeCurveZeros } from "./plane-curve.ts";
import { examinePositive, refutePositive, roughSigns } from "./positive-factor.ts";
import { shadowOfZeros } from "./reflection.ts";
import { findsZeroInside } from "./refutation.ts";
import { isSegmentFree } from "./segment.ts";
import { isSelfInversive, polarDerivative, verdictFromPolar } from "./self-inversive.ts";
import { classifyPolynomial, type FactorShape, majorantOf } from "./shape.ts";
import { Torus } from "./torus.ts";
import { searchTorus } from "./torus-search.ts";
import { INSIDE, type TorusZeros, UNKNOWN, type Verdict } from "./verdict.ts";

/** What the search may spend on a plane curve, for which the exact test is seldom dearer. */
const PLANE_SEARCH_ALLOWANCE = 4_000_000;
/** The cost of the exact test is doubly exponential in the number of variables. */
const CELLS_ALLOWANCE = 40_000_000;

/** The factor is irreducible. The caller has proved that `knownZeros` are some of its zeros on the same torus. */
export function examineFactor(
  shape: FactorShape,
  witness: Point,
  knownZeros: readonly Point[],
  budget: Budget,
): Verdict {
  if (shape.kind === "positive" || shape.kind === "positive-series") {
    return examinePositive(shape, witness, knownZeros, budget);
  }
  const H = shape.polynomial;
  if (isDominated(H, witness, budget)) {
    return { kind: "clear", reason: "The constant term of the factor outweighs all its other terms together." };
  }
  const torus = new Torus(H, witness, budget);
  if (torus.rank === 1) return examineRankOne(torus, budget);
  if (findsZeroInside(torus, "coarse", budget)) return INSIDE;
  const symmetric = examineSymmetric(torus, budget);
  if (symmetric) return symmetric;
  if (isSelfInversive(torus, budget)) return verdictFromPolar(examineProduct(polarDerivative(H), witness, budget));
  const search = (): Verdict => searchTorus(torus, knownZeros, budget);
  const verdict = torus.rank > 2 ? search() : budget.attempt(PLANE_SEARCH_ALLOWANCE, search);
  if (verdict && verdict.kind !== "unknown") return verdict;
  return budget.attempt(CELLS_ALLOWANCE, () => examineExactly(torus, budget)) ?? UNKNOWN;
}

/** By a decomposition into cells, and by the same question for H with one variable set to 0. */
export function examineExactly(torus: Torus, budget: Budget): Verdict {
  const { polynomial: H, witness } = torus;
  const variables = H.variables();
  const [variable] = variables.toSorted((a, b) => H.degree(a) - H.degree(b));
  const section = H.mapCoefficients((coefficient, exponents) => (exponents[variable] === 0 ? coefficient : 0n));
  const below = examineProduct(section, witness, budget);
  if (below.kind === "inside" || below.kind === "unknown") return below;
  const shadow = shadowOfZeros(H, witness, variable, budget);
  if (shadow.isZero()) return UNKNOWN;
  const cells = countOverCells(H, witness, variable, shadow, budget);
  if (cells === "inside") return INSIDE;
  const reason =
    `The resultant of the factor with its reflection cuts the torus of all variables but one into open cells. At ${cells} ` +
    `sample point${cells === 1 ? "" : "s"} the Schur–Cohn test finds no root in that variable, and there is no zero where it is 0.`;
  // If A + z·B vanishes where A does not, its derivative B does not either.
  const isSmooth = H.degree(variable) === 1 && below.kind === "clear";
  const zeros: TorusZeros | undefined =
    variables.length === 2 ? planeCurveZeros(torus, budget) : { kind: isSmooth ? "smooth" : "unlisted" };
  return zeros ? { kind: "touches", reason, zeros } : { kind: "clear", reason };
}

/**
 * The worst verdict on a factor of p, for any p with a constant term. The zeros that it lists are only that factor's.
 */
function examineProduct(p: Polynomial, witness: Point, budget: Budget): Verdict {
  const verdicts = factorPolynomial(p, budget).map(({ polynomial: factor }) =>
    examineFactor(classifyPolynomial(factor.constantTerm() > 0n ? factor : factor.neg(), budget), witness, [], budget),
  );
  const [worst] = ["inside", "unknown", "touches", "clear"].flatMap((kind) => verdicts.filter((v) => v.kind === kind));
  return worst ?? { kind: "clear", reason: "It is constant." };
}

/** A quick try: true only if the open polydisc holds a zero. False proves nothing. */
export function refuteMinimality(shape: FactorShape, witness: Point, budget: Budget): boolean {
  if (shape.kind === "positive" || shape.kind === "positive-series") return refutePositive(shape, witness, budget);
  const H = shape.polynomial;
  return !isDominated(H, witness, budget) && findsZeroInside(new Torus(H, witness, budget), "fine", budget);
}

/** Whether the factor has no zero at t·moduli for 0 < t < 1. For a non-negative series, that is minimality. */
export const isMinimalIfCombinatorial = (shape: FactorShape, moduli: Point, budget: Budget): boolean =>
  isSegmentFree(shape.polynomial, moduli, budget);

const isDominated = (H: Polynomial, witness: Point, budget: Budget): boolean =>
  roughSigns([majorantOf(H)], witness, budget)[0] === 1;
