/** Whether the coefficients of F can be the weights of a distribution. */
import type { Budget } from "../../core/budget.ts";
import type { Polynomial } from "../../poly/polynomial.ts";
import { productOfFactors, type RationalFunction } from "../../poly/rational-function.ts";
import { seriesCoefficients } from "../coefficients.ts";
import { type Assumption, Refusal } from "../expansion.ts";
import { isTypedAsNonNegative } from "../minimality/positive-series.ts";
import type { Problem, Settings } from "../problem.ts";

const BOX_SIZE = 4000;

const hasPositiveReciprocal = (H: Polynomial): boolean =>
  H.terms.slice(0, -1).every(({ coefficient }) => coefficient < 0n);

/**
 * F = G/H with 1/H ≥ 0, because its factors or H itself are 1 − P. It is enough that G ≥ 0, or that G − c·H ≥ 0 for
 * the c = F(0) ≥ 0 that removes the constant term.
 */
function isNonNegativeFraction({ scalar, numerator, factors }: RationalFunction, budget: Budget): boolean {
  const G = numerator.scale(scalar.num);
  const isNonNegative = (p: Polynomial): boolean => p.terms.every(({ coefficient }) => coefficient > 0n);
  const factorwise = factors.every(({ polynomial }) => hasPositiveReciprocal(polynomial));
  if (factorwise && isNonNegative(G)) return true;
  const H = productOfFactors(factors, G.arity, budget);
  const rest = G.scale(H.constantTerm()).sub(H.scale(G.constantTerm()));
  return (factorwise || hasPositiveReciprocal(H)) && G.constantTerm() >= 0n && isNonNegative(rest);
}

/** The exponents of a negative coefficient in a box. Small sizes are passed over, since a few exceptions do no harm. */
function findNegativeCoefficient(F: RationalFunction, size: number, budget: Budget): number[] | undefined {
  const d = F.shift.length;
  const side = Math.floor(BOX_SIZE ** (1 / d));
  const exponentsAt = (place: number): number[] =>
    F.shift.map((_, k) => Math.floor(place / side ** (d - 1 - k)) % side);
  const least = Math.max(side / 2, F.numerator.degree(size) + 1);
  const place = seriesCoefficients(F, new Array(d).fill(side - 1), budget).findIndex(
    (c, i) => c.sign() < 0 && exponentsAt(i)[size] >= least,
  );
  return place < 0 ? undefined : exponentsAt(place).map((e, k) => e - F.shift[k]);
}

/** Nothing if the form of F proves that it has no negative coefficient. It refuses where that may not be assumed. */
export function assumptionsOnSigns(problem: Problem, size: number, settings: Settings, budget: Budget): Assumption[] {
  const { formula, fraction, variables } = problem;
  if ((formula && isTypedAsNonNegative(formula, budget)) || isNonNegativeFraction(fraction, budget)) return [];
  if (settings.minimality === "assume") return ["combinatorial"];
  const negative = findNegativeCoefficient(fraction, size, budget);
  if (negative) {
    const monomial = variables.map((name, k) => `${name}^${negative[k]}`).join(" ");
    throw new Refusal(
      "not-a-distribution",
      `The coefficient of ${monomial} is negative, so F does not count anything.`,
    );
  }
  if (settings.minimality === "prove") return ["combinatorial"];
  throw new Refusal(
    "non-negativity-not-proved",
    "The form of F does not show that its coefficients are non-negative, and no assumption is allowed.",
  );
}
