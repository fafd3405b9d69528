/**
 * The series of a formula with fractional powers, each principal for small positive z. From the leaves up, every
 * subformula gets its irreducible equation and its expansion on a line, so that zero is recognised exactly.
 */
import { abs } from "../../arith/integer.ts";
import { Rational } from "../../arith/rational.ts";
import type { Budget } from "../../core/budget.ts";
import { InvalidInputError, LimitError, RefusedError } from "../../core/errors.ts";
import { LIMITS } from "../../core/limits.ts";
import { factorPolynomial } from "../../poly/factor.ts";
import { type Formula, subformulas } from "../../poly/formula.ts";
import { printFormula } from "../../poly/formula-printer.ts";
import { toRationalFunction } from "../../poly/from-formula.ts";
import type { LaurentSeries } from "../../poly/laurent-series.ts";
import { type Exponents, Polynomial } from "../../poly/polynomial.ts";
import { powersOfRoots, productsOfRoots, sumsOfRoots } from "../../poly/root-arithmetic.ts";
import { reciprocalRoots } from "../../poly/substitution.ts";
import {
  firstStem,
  lowered,
  nextTerms,
  raisedEquation,
  type Settled,
  type Stem,
  separate,
  settle,
} from "./branches.ts";
import { expandFraction } from "./fractions.ts";
import { type Line, onGenericLine } from "./line.ts";
import { type AlgebraicSeries, checkDegree, degreeOf, freeTerm, unknownOf, withUnknown } from "./series.ts";
import { asMonomial, isRamified, type Monomial, multiplySurds, raiseSurd, type Surd, surdOf } from "./surd.ts";

/** A root of an irreducible equation, and its expansion on the line. */
interface Root {
  readonly equation: Polynomial;
  readonly series: LaurentSeries;
}

/** The product of a root and a surd. */
interface Value extends Root {
  readonly surd: Surd;
}

const MINUS_ONE = Rational.of(-1);

export const hasRadicals = (formula: Formula): boolean =>
  (formula.kind === "power" && !formula.exponent.isInteger()) || subformulas(formula).some(hasRadicals);

const isZero = ({ equation }: Root): boolean => freeTerm(equation).isZero();

/** For coprime polynomials. */
function quotient(numerator: Polynomial, denominator: Polynomial, line: Line): Root {
  const Y = Polynomial.variable(numerator.arity, unknownOf(numerator));
  const equation = denominator.mul(Y, line.budget).sub(numerator);
  line.requireGeneric([equation]);
  return { equation, series: line.restrict(numerator).mul(line.restrict(denominator).pow(MINUS_ONE)) };
}

function monomialRoot({ coefficient, exponents }: Monomial, line: Line): Root {
  const side = (sign: number, scalar: bigint): Polynomial =>
    Polynomial.monomial([...exponents.map((e) => Math.max(0, sign * e)), 0], scalar);
  return quotient(side(1, coefficient.num), side(-1, coefficient.den), line);
}

function rootOf(equation: Polynomial, series: LaurentSeries, isIrreducible: boolean, line: Line): Root {
  const factors = isIrreducible ? [equation] : factorPolynomial(equation, line.budget).map((f) => f.polynomial);
  return { equation: line.solvedBy(factors, series), series };
}

/** Neither root is zero. */
function combine(operation: "add" | "mul", a: Root, b: Root, line: Line): Root {
  const degrees = [degreeOf(a.equation), degreeOf(b.equation)];
  checkDegree(degrees[0] * degrees[1]);
  const equation = (operation === "add" ? sumsOfRoots : productsOfRoots)(a.equation, b.equation, line.budget);
  return rootOf(equation, a.series[operation](b.series), degrees.includes(1), line);
}

/** The root times a surd that must be a monomial over Q. */
function absorb(root: Root, surd: Surd, subject: string, line: Line): Root {
  if (isZero(root)) return root;
  const monomial = asMonomial(surd, line.budget);
  if (monomial) {
    const isOne = monomial.coefficient.equals(Rational.ONE) && monomial.exponents.every((e) => e === 0);
    return isOne ? root : combine("mul", root, monomialRoot(monomial, line), line);
  }
  throw isRamified(surd)
    ? new RefusedError("not-a-power-series", `${subject} has fractional powers of a variable at the origin.`)
    : new RefusedError(
        "irrational-coefficients",
        `${subject} has irrational coefficients at the origin, and only rational ones are supported.`,
      );
}

function add(a: Value, b: Value, line: Line): Value {
  if (isZero(a) || isZero(b)) return isZero(a) ? b : a;
  const ratio = multiplySurds(b.surd, raiseSurd(a.surd, MINUS_ONE, line.budget), line.budget);
  return { ...combine("add", a, absorb(b, ratio, "A sum in the formula", line), line), surd: a.surd };
}

function multiply(a: Value, b: Value, line: Line): Value {
  if (isZero(a) || isZero(b)) return isZero(a) ? a : b;
  return { ...combine("mul", a, b, line), surd: multiplySurds(a.surd, b.surd, line.budget) };
}

/** The terms of lowest degree, if they are one monomial. */
function lowestTerm({ equation, series }: Root, line: Line): Monomial | undefined {
  const order = series.valuation();
  const forms = nextTerms({ ...firstStem(equation), order }, line.budget)
    .map(({ polynomial }) => polynomial)
    .filter((form) => line.value(form, series.at(order)).isZero());
  line.require(forms.length === 1);
  const [constant, slope, ...higher] = forms[0].coefficientsIn(unknownOf(equation));
  if (higher.length > 0 || constant.terms.length > 1 || slope.terms.length > 1) return undefined;
  const [top, bottom] = [constant.terms[0], slope.terms[0]];
  return {
    coefficient: Rational.of(-top.coefficient, bottom.coefficient),
    exponents: top.exponents.slice(0, -1).map((e, k) => e - bottom.exponents[k]),
  };
}

function radical(value: Value, index: number, radicand: Formula, line: Line): Value {
  checkDegree(index * degreeOf(value.equation));
  const lowest = lowestTerm(value, line);
  if (!lowest) {
    throw new RefusedError(
      "not-a-power-series",
      `The radicand ${printFormula(radicand)} is not a monomial times a function that is finite and not zero at the ` +
        "origin, so its root has no principal series there.",
    );
  }
  const unit = absorb(value, raiseSurd(surdOf(lowest), MINUS_ONE, line.budget), "A radicand", line);
  const Y = unknownOf(unit.equation);
  const equation = unit.equation.mapExponents(Y + 1, (a) => a.with(Y, a[Y] * index));
  const exponent = Rational.of(1, index);
  const surd = raiseSurd(multiplySurds(value.surd, surdOf(lowest), line.budget), exponent, line.budget);
  return { ...rootOf(equation, unit.series.pow(exponent), false, line), surd };
}

/** For an integer exponent other than 0. */
function raise(value: Value, exponent: Rational, line: Line): Value {
  if (exponent.equals(Rational.ONE)) return value;
  if (isZero(value)) {
    if (exponent.sign() > 0) return value;
    throw new InvalidInputError("division-by-zero", "The formula divides by zero.");
  }
  const size = Number(abs(exponent.num));
  const base = exponent.sign() < 0 ? reciprocalRoots(value.equation, unknownOf(value.equation)) : value.equation;
  const equation = size === 1 ? base : powersOfRoots(base, size, line.budget);
  const root = rootOf(equation, value.series.pow(exponent), size === 1, line);
  return { ...root, surd: raiseSurd(value.surd, exponent, line.budget) };
}

function rationalValue(formula: Formula, variables: readonly string[], line: Line): Value {
  const [numerator, denominator] = expandFraction(toRationalFunction(formula, variables, line.budget), line.budget);
  const surd = surdOf({ coefficient: Rational.ONE, exponents: variables.map(() => 0) });
  return { ...quotient(withUnknown(numerator), withUnknown(denominator), line), surd };
}

function evaluate(formula: Formula, variables: readonly string[], line: Line): Value {
  if (!hasRadicals(formula)) return rationalValue(formula, variables, line);
  const parts = subformulas(formula).map((part) => evaluate(part, variables, line));
  const one = (): Value => rationalValue({ kind: "number", value: Rational.ONE }, variables, line);
  switch (formula.kind) {
    case "sum":
      return parts.reduce((a, b) => add(a, b, line));
    case "product":
      return parts.reduce((a, b) => multiply(a, b, line));
    case "quotient":
      return multiply(parts[0], raise(parts[1], MINUS_ONE, line), line);
    case "power": {
      const { num, den } = formula.exponent;
      if (abs(num) > LIMITS.degree) {
        throw new LimitError("exponent-too-large", `An exponent is past the limit of ${LIMITS.degree}.`);
      }
      if (num === 0n) return one();
      const root = den === 1n || isZero(parts[0]) ? parts[0] : radical(parts[0], Number(den), formula.base, line);
      return raise(root, Rational.of(num), line);
    }
    default: {
      const [{ surd }] = parts;
      return { ...parts[0], surd: { ...surd, turns: surd.turns.add(Rational.of(1, 2)) } };
    }
  }
}

/**
 * The root as a power series, if it is one. Two roots on the line that agree beyond the order of ∂P/∂Y are equal
 * (Hensel's lemma), so that many terms identify it.
 */
function asPowerSeries({ equation, series }: Root, line: Line): Settled {
  const { budget } = line;
  if (!freeTerm(equation).isZero() && series.valuation() < 0) return "no-series";
  const order = line.substitute(equation.derivative(unknownOf(equation)), series).valuation() + 1;
  const fits = (stem: Stem): boolean =>
    line
      .restrict(stem.start)
      .at(stem.order - 1)
      .equals(series.at(stem.order - 1).mul(Rational.of(stem.denominator)));
  const stems = separate(firstStem(equation), 0, fits, budget).filter(
    (stem) => separate(stem, order, fits, budget).length > 0,
  );
  line.require(stems.length <= 1);
  return stems.length === 0 ? "no-series" : settle(stems[0], budget);
}

/** For each variable, Newton's polygon bounds the order of the pole that a root has where it is 0. */
function poleOrders(equation: Polynomial): Exponents {
  const [leading, ...rows] = equation.coefficientsIn(unknownOf(equation)).reverse();
  const lowest = rows.map((row) => (row.isZero() ? undefined : row.lowestExponents()));
  return leading
    .lowestExponents()
    .map((e, k) => Math.max(0, ...lowest.map((a, j) => (a ? Math.floor((e - a[k]) / (j + 1)) : 0))));
}

function asSeriesOverMonomial({ equation, series }: Root, line: Line): Settled {
  const shift = poleOrders(equation);
  const raised = series.mul(line.restrict(Polynomial.monomial(shift)));
  const found = asPowerSeries({ equation: raisedEquation(equation, shift), series: raised }, line);
  return typeof found === "string" ? found : lowered(found, shift, line.budget);
}

/** Undefined if the formula starts like a power series, but its equation does not prove that it is one. */
export function seriesOfRadicals(
  formula: Formula,
  variables: readonly string[],
  budget: Budget,
): AlgebraicSeries | undefined {
  const identify = (line: Line): AlgebraicSeries | undefined => {
    const value = evaluate(formula, variables, line);
    const root = absorb(value, value.surd, "The function", line);
    const plain = asPowerSeries(root, line);
    const series = plain === "no-series" ? asSeriesOverMonomial(root, line) : plain;
    if (series !== "no-series") return series === "unknown" ? undefined : series;
    throw new RefusedError("not-a-power-series", "The function is not a power series divided by a monomial.");
  };
  return onGenericLine(variables.length, identify, budget);
}
