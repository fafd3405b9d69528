/**
 * Spells the numbers of one answer: in closed form if that is short, else as a root of the minimal polynomial, else as
 * a decimal. Prose has no name for a root, so there the decimal stands and the polynomial is kept for a note.
 */
import { encloseConstant } from "../acsv/estimate.ts";
import type { ConstantPart } from "../acsv/expansion.ts";
import { cheapTurns } from "../acsv/real-form.ts";
import { Algebraic } from "../algebraic/algebraic.ts";
import { closedForm } from "../algebraic/closed-form.ts";
import { toDecimal } from "../algebraic/decimal-form.ts";
import type { Enclosure } from "../arith/ball.ts";
import { argument, pi } from "../arith/ball-functions.ts";
import { Rational } from "../arith/rational.ts";
import type { Budget } from "../core/budget.ts";
import type { Expression } from "../poly/expression.ts";
import { type Formula, subformulas } from "../poly/formula.ts";
import { printFormula } from "../poly/formula-printer.ts";
import { fromUnivariate, type Univariate } from "../poly/univariate.ts";
import type { Dialect } from "./dialects.ts";
import { expressionOf, monomialOf, negationOf, numberOf, PI, powerOf, times } from "./monomial.ts";

export interface NumberSettings {
  readonly digits: number;
  /** The work that the exact form of one number may take. */
  readonly allowance: number;
}

/** Past this many characters a closed form that is not rational says less than a decimal. */
const LONGEST_CLOSED_FORM = 90;
/** A rational with more characters is rounded in a decimal form. */
const LONGEST_PLAIN_RATIONAL = 12;

const mentionsUnit = (formula: Formula): boolean =>
  formula.kind === "variable" || subformulas(formula).some(mentionsUnit);

const signed = (digits: string): Expression =>
  digits.startsWith("-")
    ? negationOf(signed(digits.slice(1)))
    : /^\d+$/.test(digits)
      ? numberOf(BigInt(digits))
      : { kind: "decimal", digits };

/** The number of real roots of the minimal polynomial that lie below the real number. */
function rankAmongRoots(value: Algebraic, polynomial: Univariate, budget: Budget): number {
  const real = Algebraic.rootsOf(polynomial, budget).filter((root) => root.isReal(budget));
  for (let bits = 64; ; bits *= 2) {
    const ball = value.ball(bits, budget);
    const signs = real.map((root) => root.ball(bits, budget).gapTo(ball).sign());
    if (signs.filter((sign) => sign === 1 || sign === -1).length === real.length - 1) {
      return signs.filter((sign) => sign === -1).length;
    }
  }
}

export class Numerals {
  private readonly dialect: Dialect;
  private readonly settings: NumberSettings;
  private readonly budget: Budget;
  private readonly closedForms = new Map<Algebraic, Formula | undefined>();
  private readonly notes = new Map<string, Univariate>();

  constructor(dialect: Dialect, settings: NumberSettings, budget: Budget) {
    this.dialect = dialect;
    this.settings = settings;
    this.budget = budget;
  }

  /** The short closed form of a real number, without the imaginary unit. */
  closed(value: Algebraic): Expression | undefined {
    if (!this.closedForms.has(value)) {
      const form = this.affordable(() => closedForm(value, this.budget));
      const isShort =
        form &&
        (this.dialect.root || !/[a-z]/.test(printFormula(form)) || printFormula(form).length <= LONGEST_CLOSED_FORM);
      this.closedForms.set(value, isShort && !mentionsUnit(form) ? form : undefined);
    }
    return this.closedForms.get(value);
  }

  /** A real number, with its sign in front. */
  real(value: Algebraic): Expression {
    if (value.sign(this.budget) < 0) return negationOf(this.real(value.neg()));
    const closed = this.closed(value);
    if (closed) return closed;
    const polynomial = this.affordable(() => value.minimalPolynomial(this.budget));
    if (polynomial && this.dialect.root) {
      const rank = rankAmongRoots(value, polynomial, this.budget);
      return { kind: "verbatim", text: this.dialect.root(fromUnivariate(polynomial, 1, 0), rank) };
    }
    const digits = this.decimal((bits, budget) => value.ball(bits, budget));
    if (polynomial) this.notes.set(digits, polynomial);
    return { kind: "decimal", digits };
  }

  rationalOrDecimal(value: Algebraic): Expression {
    const rational = this.affordable(() => value.asRational(this.budget));
    if (rational && `${rational}`.length <= LONGEST_PLAIN_RATIONAL) return numberOf(rational);
    return signed(this.decimal((bits, budget) => value.ball(bits, budget)));
  }

  decimalConstant(parts: readonly ConstantPart[]): Expression {
    const [{ coefficient, piPower, arcsine, gamma }] = parts;
    const isAlgebraic = parts.length === 1 && piPower.isZero() && !arcsine && !gamma;
    const rational = isAlgebraic ? this.affordable(() => coefficient.asRational(this.budget)) : undefined;
    const enclose: Enclosure = (precision, budget) => encloseConstant(parts, precision, budget);
    return signed(this.decimal(enclose, rational));
  }

  turns(z: Algebraic): Rational | undefined {
    return cheapTurns(z, this.budget);
  }

  /** The argument of a constant, which may be real without a proof of it. That of a base may not be rounded to 0. */
  phase(z: Algebraic, decimal: boolean): Expression {
    const side = this.turns(z) ? undefined : this.apparentSide(z);
    return side ? { kind: "decimal", digits: side > 0 ? "0.0" : this.decimal(pi) } : this.angle(z, decimal);
  }

  /** The principal argument of a z that is not real, or whose argument is known to be a rational number of turns. */
  angle(z: Algebraic, decimal: boolean): Expression {
    const turns = this.turns(z);
    if (turns) {
      const multiple = Rational.of(2n * turns.num - (2n * turns.num > turns.den ? 2n * turns.den : 0n), turns.den);
      return expressionOf(times(monomialOf(numberOf(multiple)), powerOf(PI)));
    }
    const cosine = z.realPart().div(z.abs());
    if (decimal || !this.isNamed(cosine))
      return signed(this.decimal((bits, budget) => argument(z.ball(bits, budget), bits, budget)));
    const arc: Expression = { kind: "call", name: "arccos", argument: this.real(cosine) };
    return z.imaginaryPart().sign(this.budget) > 0 ? arc : negationOf(arc);
  }

  /** The decimals that were written for want of a name, with their minimal polynomials in `unknown`. */
  roots(unknown: string): { decimal: string; polynomial: string }[] {
    return [...this.notes].map(([decimal, p]) => ({ decimal, polynomial: fromUnivariate(p, 1, 0).format([unknown]) }));
  }

  /** Whether the real number is written exactly, and not as a decimal. */
  isNamed(value: Algebraic): boolean {
    return Boolean(
      this.closed(value) ?? (this.dialect.root && this.affordable(() => value.minimalPolynomial(this.budget))),
    );
  }

  /** The sign of a number that is real to far more digits than are shown. In decimals, its argument is 0 or π. */
  apparentSide(z: Algebraic): 1 | -1 | undefined {
    const ball = z.ball(4 * this.settings.digits + 128, this.budget);
    return ball.imaginaryPart().excludesZero() ? undefined : ball.sign() === 1 ? 1 : -1;
  }

  private affordable<T>(task: () => T): T | undefined {
    return this.budget.attempt(this.settings.allowance, task);
  }

  private decimal(enclose: Enclosure, exactly?: Rational): string {
    const real: Enclosure = (precision, budget) => enclose(precision, budget).realPart();
    return toDecimal(
      real,
      this.settings.digits,
      this.budget,
      exactly && ((part, q) => (part === "re" ? exactly.equals(q) : undefined)),
    ).re;
  }
}
