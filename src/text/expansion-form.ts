/** An expansion as an expression in the index, in real form and with common factors pulled out. */
import type { ConstantPart, Order, Term } from "../acsv/expansion.ts";
import { type Level, onResidueClass, periodOf, type RealTerm, realForm, type Wave } from "../acsv/real-form.ts";
import type { Algebraic } from "../algebraic/algebraic.ts";
import { Rational } from "../arith/rational.ts";
import type { Budget } from "../core/budget.ts";
import type { Expression } from "../poly/expression.ts";
import { PLAIN, printExpression } from "../poly/formula-printer.ts";
import {
  expressionOf,
  type Monomial,
  monomialOf,
  negationOf,
  numberOf,
  PI,
  powerOf,
  sumOf,
  times,
  UNIT,
} from "./monomial.ts";
import type { Numerals } from "./numerals.ts";

export interface Style {
  readonly index: Expression;
  readonly numerals: Numerals;
  /** Fractions are set in two dimensions, so a tall factor is better beside the bar than above it. */
  readonly stacked: boolean;
  /** Every constant is one decimal. */
  readonly decimal: boolean;
}

/** constant · n^power · wave. */
interface Piece {
  readonly constant: Monomial;
  readonly piPower: Rational;
  readonly power: Rational;
  readonly wave?: Expression;
}

const LONGEST_PERIOD = 12n;
/** Sums that cancel on a residue class need exact arithmetic, which is not worth more than this. */
const SPLITTING_ALLOWANCE = 3_000_000;
/** What each further case costs the reader. */
const CASE_WORDS = " or ";

const printed = (expression: Expression): string => printExpression(expression, PLAIN);
const isOne = (expression: Expression): boolean =>
  expression.kind === "number" && expression.value.equals(Rational.ONE);
const optional = (factor: Expression | undefined): Expression[] => (factor ? [factor] : []);

/** The wave, and the sign that it leaves to the constant. */
function writeWave(wave: Wave | undefined, { index, numerals, decimal }: Style): { sign: Monomial; wave?: Expression } {
  if (wave === undefined) return { sign: UNIT };
  if (wave === "alternating") {
    return { sign: UNIT, wave: { kind: "exponential", base: negationOf(numberOf(1)), exponent: index } };
  }
  const step = monomialOf(numerals.angle(wave.base, decimal));
  const isArc = step.powers.some(({ base }) => base.kind === "call");
  const angle = expressionOf(isArc ? times(powerOf(index), step) : times(step, powerOf(index)));
  const turns = numerals.turns(wave.phase);
  const side =
    !turns && (decimal || !numerals.isNamed(wave.phase.abs())) ? numerals.apparentSide(wave.phase) : undefined;
  const quarters = side ? Rational.of(1 - side) : turns?.mul(Rational.of(4));
  if (!quarters?.isInteger()) {
    return {
      sign: UNIT,
      wave: { kind: "call", name: "cos", argument: sumOf([angle, numerals.phase(wave.phase, decimal)]) },
    };
  }
  return {
    sign: monomialOf(numberOf(quarters.num === 1n || quarters.num === 2n ? -1 : 1)),
    wave: { kind: "call", name: quarters.num % 2n === 0n ? "cos" : "sin", argument: angle },
  };
}

function specialValues(sine: Expression | undefined, gamma: Rational | undefined): Monomial {
  return times(
    sine ? powerOf({ kind: "call", name: "arcsin", argument: sine }) : UNIT,
    gamma ? powerOf({ kind: "call", name: "gamma", argument: numberOf(gamma) }, Rational.of(-1)) : UNIT,
  );
}

/** The term's pieces, each divided by `divisor` if one is given. */
function piecesOf(term: RealTerm, style: Style, divisor?: Algebraic): Piece[] {
  const { sign, wave } = writeWave(term.wave, style);
  const piece = (constant: Monomial, piPower: Rational): Piece => ({
    constant: times(sign, constant),
    piPower,
    power: term.power,
    wave,
  });
  if (style.decimal) return [piece(monomialOf(style.numerals.decimalConstant(term.constant)), Rational.ZERO)];
  return term.constant.map((part) => {
    const { coefficient } = part;
    const value =
      coefficient === divisor ? numberOf(1) : style.numerals.real(divisor ? coefficient.div(divisor) : coefficient);
    return piece(
      times(monomialOf(value), specialValues(part.arcsine && style.numerals.real(part.arcsine), part.gamma)),
      part.piPower,
    );
  });
}

const isTall = (base: Expression, { stacked }: Style): boolean => stacked && printed(base).includes("/");

/** monomial · base^n · rest, with the exponential where it reads best. */
function withGrowth(monomial: Monomial, base: Expression, rest: readonly Expression[], style: Style): Expression {
  if (isOne(base)) return expressionOf(monomial, rest);
  const growth: Expression = { kind: "exponential", base, exponent: style.index };
  return isTall(base, style)
    ? expressionOf(monomial, [growth, ...rest])
    : expressionOf(times(monomial, powerOf(growth)), rest);
}

/** common · base^n · Σ pieces, with the first piece's powers of π and n, and a wave that all share, pulled out. */
function assemble(common: Monomial, base: Expression, pieces: readonly Piece[], style: Style): Expression {
  const [first] = pieces;
  const shares = (same: (piece: Piece) => boolean): boolean => pieces.every(same);
  const wave = shares((piece) => `${optional(piece.wave).map(printed)}` === `${optional(first.wave).map(printed)}`)
    ? first.wave
    : undefined;
  const piPower = shares((piece) => piece.piPower.equals(first.piPower)) ? first.piPower : Rational.ZERO;
  const scale = (pi: Rational, power: Rational): Monomial => times(powerOf(PI, pi), powerOf(style.index, power));
  const inner = pieces.map((piece) =>
    times(
      piece.constant,
      scale(piece.piPower.sub(piPower), piece.power.sub(first.power)),
      piece.wave && !wave ? powerOf(piece.wave) : UNIT,
    ),
  );
  const outer = times(common, pieces.length === 1 ? inner[0] : UNIT, scale(piPower, first.power));
  const bracket = pieces.length === 1 ? [] : [sumOf(inner.map((monomial) => expressionOf(monomial)))];
  if (wave?.kind === "exponential") return withGrowth(outer, negationOf(base), bracket, style);
  return withGrowth(outer, base, [...optional(wave), ...bracket], style);
}

/** A polynomial in n reads best as it stands. */
function assemblePolynomial(base: Expression, pieces: readonly Piece[], style: Style): Expression {
  const bracket = sumOf(
    pieces.map(({ constant, piPower, power, wave }) =>
      expressionOf(times(constant, powerOf(PI, piPower), powerOf(style.index, power), wave ? powerOf(wave) : UNIT)),
    ),
  );
  return withGrowth(UNIT, base, [bracket], style);
}

const writeBase = (modulus: Algebraic, { numerals, decimal }: Style): Expression =>
  decimal ? numerals.rationalOrDecimal(modulus) : numerals.real(modulus);

function writeLevel({ modulus, terms }: Level, style: Style): Expression {
  const { numerals } = style;
  const base = writeBase(modulus, style);
  const pieces = terms.flatMap((term) => piecesOf(term, style));
  if (pieces.length > 1 && pieces.every(({ power }) => power.isInteger() && power.sign() >= 0)) {
    return assemblePolynomial(base, pieces, style);
  }
  const plain = assemble(UNIT, base, pieces, style);
  const lead = terms[0].constant[0].coefficient;
  const coefficients = terms.flatMap((term) => term.constant.map((part) => part.coefficient));
  if (pieces.length === 1 || style.decimal || !coefficients.every((c) => numerals.closed(c))) return plain;
  const ratios = terms.flatMap((term) => piecesOf(term, style, lead));
  const pulled = assemble(monomialOf(numerals.real(lead)), base, ratios, style);
  return printed(pulled).length <= printed(plain).length ? pulled : plain;
}

export const writeTerms = (terms: readonly Term[], style: Style, budget: Budget): Expression =>
  sumOf(realForm(terms, budget).map((level) => writeLevel(level, style)));

/** One expression for each residue of n modulo `period`. By default, for the terms' own period if that is shorter. */
export function byResidueClass(terms: readonly Term[], style: Style, budget: Budget, period?: number): Expression[] {
  const split = (count: number): Expression[] =>
    Array.from({ length: count }, (_, residue) =>
      writeTerms(count === 1 ? terms : onResidueClass(terms, BigInt(residue), budget), style, budget),
    );
  if (period !== undefined) return split(period);
  const own = periodOf(terms, budget) ?? 1n;
  const whole = split(1);
  if (own === 1n || own > LONGEST_PERIOD) return whole;
  const classes = budget.attempt(SPLITTING_ALLOWANCE, () => split(Number(own))) ?? whole;
  const length = (list: readonly Expression[]): number => [...new Set(list.map(printed))].join(CASE_WORDS).length;
  return length(classes) < length(whole) ? classes : whole;
}

export function writeError(error: Order, style: Style): Expression {
  const { power } = error;
  const base = writeBase(error.base, style);
  const argument =
    isTall(base, style) && power.sign() < 0
      ? withGrowth(UNIT, base, [{ kind: "power", base: style.index, exponent: power }], style)
      : withGrowth(powerOf(style.index, power), base, [], style);
  return { kind: "call", name: "O", argument };
}

/** A constant alone as plain text, if `closed` has a form for each of its numbers. */
export function writeConstant(
  parts: readonly ConstantPart[],
  closed: (a: Algebraic) => Expression | undefined,
): string | undefined {
  const written = parts.map((part) => {
    const [coefficient, sine] = [closed(part.coefficient), part.arcsine && closed(part.arcsine)];
    if (!coefficient || (part.arcsine && !sine)) return undefined;
    return expressionOf(times(monomialOf(coefficient), specialValues(sine, part.gamma), powerOf(PI, part.piPower)));
  });
  return written.every((part) => part !== undefined) ? printed(sumOf(written)) : undefined;
}
