/** Formulas whose fractional powers all have one radicand A. Such a formula is a rational function of one root of A. */
import { lcm } from "../../arith/integer.ts";
import { Rational } from "../../arith/rational.ts";
import type { Budget } from "../../core/budget.ts";
import { type Formula, mapSubformulas, subformulas, substitute } from "../../poly/formula.ts";
import { toRationalFunction } from "../../poly/from-formula.ts";
import { Polynomial } from "../../poly/polynomial.ts";
import { resultant } from "../../poly/resultant.ts";
import { formulaOf } from "../section.ts";
import { expandFraction } from "./fractions.ts";
import { hasRadicals } from "./from-radicals.ts";
import { degreeOf, unknownOf, withoutUnknown } from "./series.ts";

/** No variable can be called this. */
const NAME = "#";
export const UNKNOWN: Formula = { kind: "variable", name: NAME };

type Power = Extract<Formula, { kind: "power" }>;
/** A numerator and a denominator, in the variables and the unknown. */
type Quotient = readonly [Polynomial, Polynomial];

interface OneRadical {
  readonly radicand: Formula;
  readonly expanded: Quotient;
  /** Every fractional power is a whole power of the root of this index. */
  readonly index: number;
  /** The formula with `root` in place of that root. */
  inTermsOf(root: Formula): Quotient;
}

const isRadical = (formula: Formula): formula is Power => formula.kind === "power" && !formula.exponent.isInteger();

const radicalsOf = (formula: Formula): Power[] =>
  isRadical(formula) ? [formula] : subformulas(formula).flatMap(radicalsOf);

/** Undefined unless the formula has radicals, all of one rational function. */
export function findOneRadical(formula: Formula, variables: readonly string[], budget: Budget): OneRadical | undefined {
  const radicals = radicalsOf(formula);
  if (radicals.length === 0 || radicals.some(({ base }) => hasRadicals(base))) return undefined;
  const expand = (part: Formula): Quotient =>
    expandFraction(toRationalFunction(part, [...variables, NAME], budget), budget);
  const [expanded, ...others] = radicals.map(({ base }) => expand(base));
  if (!others.every((other) => other.every((part, k) => part.equals(expanded[k])))) return undefined;
  const index = radicals.reduce((common, { exponent }) => lcm(common, exponent.den), 1n);
  const withRoot = (part: Formula, base: Formula): Formula =>
    isRadical(part)
      ? { kind: "power", base, exponent: part.exponent.mul(Rational.of(index)) }
      : mapSubformulas(part, (inner) => withRoot(inner, base));
  const inTermsOf = (root: Formula): Quotient => expand(withRoot(formula, root));
  return { radicand: radicals[0].base, expanded, index: Number(index), inTermsOf };
}

/** The product of D(ω·S) over the roots of unity ω ≠ 1 of this order, up to its sign. S is the unknown. */
function otherConjugates(D: Polynomial, order: number, budget: Budget): Polynomial {
  const S = unknownOf(D);
  const turned = D.mapExponents(S + 2, (a) => [...a, a[S]]);
  const omega = Polynomial.variable(S + 2, S + 1);
  const cyclotomic = Array.from({ length: order }, (_, k) => omega.pow(k, budget)).reduce((a, b) => a.add(b));
  return withoutUnknown(resultant(cyclotomic, turned, S + 1, budget));
}

/**
 * The formula as a sum of rational functions times powers of A, if it divides by a sum that holds the root. The terms
 * may have poles that cancel, since they belong to the other values of the root.
 */
export function rationalise(formula: Formula, variables: readonly string[], budget: Budget): Formula | undefined {
  const radical = findOneRadical(formula, variables, budget);
  if (!radical) return undefined;
  const { radicand, index } = radical;
  const [N, D] = radical.inTermsOf(UNKNOWN);
  if (degreeOf(D.withoutMonomial()) === 0) return undefined;
  const S = variables.length;
  const cofactor = otherConjugates(D, index, budget);
  /** The coefficient of S^k, with A for S^index. */
  const part = (P: Polynomial, k: number): Formula => {
    const terms = P.mapCoefficients((c, a) => (a[S] % index === k ? c : 0n));
    const lowered = terms.mapExponents(S + 1, (a) => a.with(S, (a[S] - k) / index));
    return substitute(formulaOf(lowered, [...variables, NAME]), NAME, radicand);
  };
  // The product over all ω is unchanged by S → ω·S, so it is a polynomial in A.
  const [above, below] = [N, D].map((P) => P.mul(cofactor, budget));
  const denominator = part(below, 0);
  if (toRationalFunction(denominator, variables, budget).numerator.isZero()) return undefined;
  const terms = Array.from({ length: index }, (_, k): Formula => {
    const power: Formula = { kind: "power", base: radicand, exponent: Rational.of(k, index) };
    return { kind: "quotient", numerator: { kind: "product", factors: [part(above, k), power] }, denominator };
  });
  return { kind: "sum", terms };
}
