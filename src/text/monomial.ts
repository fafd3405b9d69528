/**
 * Products as people write them: one fraction bar, the number first, and one radical over factors that share it, as in
 * 2^n/sqrt(2*pi*n).
 */
import { Rational } from "../arith/rational.ts";
import type { Expression } from "../poly/expression.ts";

interface Power {
  readonly base: Expression;
  readonly exponent: Rational;
}

/** scalar · ∏ base^exponent. Bases with a fractional exponent are positive. */
export interface Monomial {
  readonly scalar: Rational;
  readonly powers: readonly Power[];
}

export const UNIT: Monomial = { scalar: Rational.ONE, powers: [] };
export const PI: Expression = { kind: "constant", name: "pi" };
const HALF = Rational.of(1, 2);

export const numberOf = (value: Rational | bigint | number): Expression => ({
  kind: "number",
  value: value instanceof Rational ? value : Rational.of(value),
});

export const variableOf = (name: string): Expression => ({ kind: "variable", name });

export const negationOf = (operand: Expression): Expression =>
  operand.kind === "negation" ? operand.operand : { kind: "negation", operand };

export function sumOf(summands: readonly Expression[]): Expression {
  const terms = summands.flatMap((term) => (term.kind === "sum" ? term.terms : [term]));
  return terms.length === 0 ? numberOf(0) : terms.length === 1 ? terms[0] : { kind: "sum", terms };
}

const productOf = (factors: readonly Expression[]): Expression =>
  factors.length === 0 ? numberOf(1) : factors.length === 1 ? factors[0] : { kind: "product", factors };

export const powerOf = (base: Expression, exponent: Rational = Rational.ONE): Monomial => ({
  scalar: Rational.ONE,
  powers: exponent.isZero() ? [] : [{ base, exponent }],
});

export const times = (...factors: readonly Monomial[]): Monomial => ({
  scalar: factors.reduce((scalar, factor) => scalar.mul(factor.scalar), Rational.ONE),
  powers: factors.flatMap((factor) => factor.powers),
});

export const inverse = ({ scalar, powers }: Monomial): Monomial => ({
  scalar: scalar.inv(),
  powers: powers.map(({ base, exponent }) => ({ base, exponent: exponent.neg() })),
});

export const raised = ({ scalar, powers }: Monomial, exponent: number): Monomial => ({
  scalar: scalar.pow(exponent),
  powers: powers.map((power) => ({ ...power, exponent: power.exponent.mul(Rational.of(exponent)) })),
});

export function monomialOf(expression: Expression): Monomial {
  switch (expression.kind) {
    case "number":
      return { scalar: expression.value, powers: [] };
    case "negation":
      return times({ scalar: Rational.of(-1), powers: [] }, monomialOf(expression.operand));
    case "product":
      return times(...expression.factors.map(monomialOf));
    case "quotient":
      return times(monomialOf(expression.numerator), inverse(monomialOf(expression.denominator)));
    case "power":
      return powerOf(expression.base, expression.exponent);
    default:
      return powerOf(expression);
  }
}

const isAtom = ({ kind }: Expression): boolean => kind === "number" || kind === "constant" || kind === "variable";

/** √d/d becomes 1/√d where there is a radical below the bar to join. */
function lowerRadicals({ scalar, powers }: Monomial): Monomial {
  if (!powers.some(({ base, exponent }) => isAtom(base) && exponent.equals(HALF.neg()))) return { scalar, powers };
  let rest = scalar;
  const lowered = powers.map((power) => {
    const { base, exponent } = power;
    if (base.kind !== "number" || !exponent.equals(HALF) || !base.value.isInteger()) return power;
    if (rest.den % base.value.num !== 0n) return power;
    rest = rest.mul(base.value);
    return { base, exponent: HALF.neg() };
  });
  return { scalar: rest, powers: lowered };
}

/** The factors on one side of the bar. Every exponent is positive. */
function side(scalar: bigint, powers: readonly Power[]): Expression[] {
  const groups: { bases: Expression[]; exponent: Rational }[] = [];
  for (const { base, exponent } of powers) {
    const last = groups.at(-1);
    const joins = last?.exponent.equals(exponent) && !exponent.isInteger() && [base, ...last.bases].every(isAtom);
    if (last && joins) last.bases.push(base);
    else groups.push({ bases: [base], exponent });
  }
  const factors = groups.map(({ bases, exponent }): Expression => {
    const base = productOf(bases);
    return exponent.equals(Rational.ONE) ? base : { kind: "power", base, exponent };
  });
  return scalar === 1n ? factors : [numberOf(scalar), ...factors];
}

/** The monomial as one fraction, with the `trailing` factors after it. */
export function expressionOf(monomial: Monomial, trailing: readonly Expression[] = []): Expression {
  if (monomial.scalar.isZero()) return numberOf(0);
  const { scalar, powers } = lowerRadicals(monomial);
  const rising = (list: readonly Power[]): Power[] => list.filter(({ exponent }) => exponent.sign() > 0);
  const above = side(scalar.abs().num, rising(powers));
  const below = side(scalar.den, rising(inverse({ scalar, powers }).powers));
  const leading: Expression[] =
    below.length === 0 ? above : [{ kind: "quotient", numerator: productOf(above), denominator: productOf(below) }];
  const magnitude = productOf([...leading, ...trailing]);
  return scalar.sign() < 0 ? negationOf(magnitude) : magnitude;
}
