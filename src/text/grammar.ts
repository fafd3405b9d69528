/**
 * Recursive descent over tokens whose words have become names:
 *
 *     group   = sum [ \over sum ]
 *     sum     = term { (+ | -) term }
 *     term    = { + | - } power { (* | /) signed | power }
 *     signed  = { + | - } power
 *     power   = atom [ ^ signed ]
 *     atom    = number | name | ( group ) | \frac atom atom | root atom
 *
 * A product by juxtaposition is rejected wherever people disagree about its reach, as in 1/2(1-x) or 1/xy.
 */
import { Rational } from "../arith/rational.ts";
import type { Formula } from "../poly/formula.ts";
import { exponentValue, numeralValue } from "./constants.ts";
import { ambiguityAt, checkNesting, faultAt, type Source } from "./source.ts";
import type { Scanned, Token, TokenKind } from "./tokens.ts";

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

const startsAtom = ({ kind }: Token): boolean =>
  kind === "name" || kind === "open" || kind === "number" || kind === "frac" || kind === "root";

const productOf = (factors: Formula[]): Formula => (factors.length === 1 ? factors[0] : { kind: "product", factors });

const negated = (operand: Formula): Formula => ({ kind: "negation", operand });

export class Grammar {
  private readonly source: Source;
  private readonly tokens: readonly Token[];
  private at = 0;
  private depth = 0;

  constructor({ source, tokens }: Scanned) {
    this.source = source;
    this.tokens = tokens;
  }

  /** The whole source as one formula. */
  formula(): Formula {
    const formula = this.group();
    this.finish();
    return formula;
  }

  /** The whole source as formulas or equations between commas. An equation gives the difference of its sides. */
  system(): Formula[] {
    const formulas: Formula[] = [];
    do {
      const left = this.group();
      const right = this.accept("=") ? this.group() : undefined;
      const isZero = right?.kind === "number" && right.value.isZero();
      formulas.push(right && !isZero ? { kind: "sum", terms: [left, negated(right)] } : left);
    } while (this.accept(","));
    this.finish();
    return formulas;
  }

  private get next(): Token {
    return this.tokens[this.at];
  }

  private accept(kind: TokenKind): boolean {
    if (this.next.kind !== kind) return false;
    this.at++;
    return true;
  }

  private finish(): void {
    if (this.next.kind === "close") throw this.fault(this.next, "This bracket closes nothing.");
    if (this.next.kind !== "end") throw this.misplaced();
  }

  private descend(): void {
    checkNesting(++this.depth);
  }

  private group(): Formula {
    const numerator = this.sum();
    return this.accept("over") ? { kind: "quotient", numerator, denominator: this.sum() } : numerator;
  }

  private sum(): Formula {
    const terms = [this.withSigns(true)];
    while (this.next.kind === "+" || this.next.kind === "-") terms.push(this.withSigns(true));
    return terms.length === 1 ? terms[0] : { kind: "sum", terms };
  }

  /** Any signs, and the term or the power that they apply to. */
  private withSigns(wholeTerm: boolean): Formula {
    const { depth } = this;
    while (this.next.kind === "+" || this.next.kind === "-") if (this.tokens[this.at++].kind === "-") this.descend();
    const minuses = this.depth - depth;
    let formula = wholeTerm ? this.term() : this.power();
    for (let i = 0; i < minuses; i++) formula = negated(formula);
    this.depth = depth;
    return formula;
  }

  private term(): Formula {
    const first = this.at;
    let factors = [this.power()];
    for (;;) {
      if (this.accept("*")) factors.push(this.withSigns(false));
      else if (this.next.kind === "/") {
        const slash = this.at++;
        this.descend();
        factors = [{ kind: "quotient", numerator: productOf(factors), denominator: this.withSigns(false) }];
        if (this.isJuxtaposed() && !this.isCoefficient(slash)) throw this.doubtfulDivisor(first, slash);
      } else if (this.isJuxtaposed()) {
        this.checkJuxtaposition(first);
        factors.push(this.power());
      } else return productOf(factors);
    }
  }

  private power(): Formula {
    const base = this.atom();
    if (!this.accept("^")) return base;
    const first = this.next;
    this.descend();
    const exponent = exponentValue(this.withSigns(false));
    this.depth--;
    if (!exponent) throw this.fault(first, "An exponent must be a rational number.", "bad-exponent");
    return { kind: "power", base, exponent };
  }

  private atom(): Formula {
    const token = this.next;
    if (!startsAtom(token)) throw this.missingOperand();
    this.at++;
    if (token.kind === "name") return { kind: "variable", name: token.text };
    if (token.kind === "number") return { kind: "number", value: numeralValue(token.text) };
    this.descend();
    let formula: Formula;
    if (token.kind === "open") formula = this.bracketed(token);
    else if (token.kind === "root") formula = this.root(token);
    else formula = { kind: "quotient", numerator: this.atom(), denominator: this.atom() };
    this.depth--;
    return formula;
  }

  private bracketed(open: Token): Formula {
    const formula = this.group();
    const close = this.next;
    if (close.kind === "end") throw this.fault(open, "This bracket is never closed.");
    if (close.kind !== "close") throw this.misplaced();
    if (close.text !== CLOSERS[open.text])
      throw this.fault(close, `"${CLOSERS[open.text]}" is needed to close "${open.text}".`);
    this.at++;
    return formula;
  }

  private root(sign: Token): Formula {
    const first = this.at;
    const base = this.atom();
    if (this.tokens[first].kind !== "open" && this.source.text[sign.start] !== "\\" && startsAtom(this.next)) {
      const [radical, near] = [this.typed(first - 1, first), this.typed(first, this.at)];
      const far = this.juxtaposed();
      throw ambiguityAt(this.source.text, sign.start, [`${radical}(${near})*${far}`, `${radical}(${near}*${far})`]);
    }
    if (this.hasLostItsBar(first)) {
      throw this.fault(sign, "How far does this root reach? Put brackets around what is under it.");
    }
    const index = exponentValue({ kind: "number", value: numeralValue(sign.text) }) as Rational;
    return { kind: "power", base, exponent: Rational.ONE.div(index) };
  }

  /** Text that is copied from a page has √1 − 4x for √(1 − 4x). Nobody means the root of a square such as 1. */
  private hasLostItsBar(radicand: number): boolean {
    const { kind, text } = this.tokens[radicand];
    const isSquare = kind === "number" && Number.isInteger(Math.sqrt(Number(text)));
    return isSquare && (this.next.kind === "+" || this.next.kind === "-");
  }

  /** 1/3x is x/3, as is 1/3 (x); the fraction is one number over another, and a variable or a space follows. */
  private isCoefficient(slash: number): boolean {
    const [above, below, after] = [this.tokens[slash - 1], this.tokens[slash + 1], this.tokens[slash + 2]];
    let before = slash - 2;
    while (this.tokens[before]?.kind === "-" || this.tokens[before]?.kind === "+") before--;
    if (this.tokens[before]?.kind === "^" || this.tokens[before]?.kind === "/") return false;
    const isFraction = above.kind === "number" && below.kind === "number" && after === this.next;
    return isFraction && after.kind !== "number" && (after.kind === "name" || after.start > below.end);
  }

  /** Whether a factor follows with no operator. On a new line it is more likely to begin a second formula. */
  private isJuxtaposed(): boolean {
    if (!startsAtom(this.next)) return false;
    const gap = this.source.text.slice(this.tokens[this.at - 1].end, this.next.start);
    if (!(this.source.latex ? gap.includes("\\\\") : /(?<!\\\r?)\n|\\\\/.test(gap))) return true;
    throw this.fault(this.next, "A new line starts here with no operator before it. Give one formula, or write *.");
  }

  /** Side by side means times, but not for (1-x)2, which may have lost its superscript, or 1½. */
  private checkJuxtaposition(first: number): void {
    const [previous, { kind, start }] = [this.tokens[this.at - 1], this.next];
    if (kind === "number" && previous.kind === "number") throw this.fault(this.next, "An operator is missing here.");
    if (this.isEquationNumber())
      throw this.fault(this.next, "This looks like the number of an equation: leave it out.");
    const isMixed = kind === "frac" && previous.kind === "number" && first === this.at - 1 && this.isNumericFraction();
    if (kind !== "number" && !isMixed) return;
    const left = this.typed(first, this.at);
    const right = this.juxtaposed();
    throw ambiguityAt(this.source.text, start, [
      `${left}*${right}`,
      isMixed ? `(${left} + ${right})` : `${left}^${right}`,
    ]);
  }

  /** Whether only a number in round brackets is left, set apart from the formula. */
  private isEquationNumber(): boolean {
    const { tokens, at, next } = this;
    return (
      at === tokens.length - 4 &&
      next.text === "(" &&
      tokens[at + 1].kind === "number" &&
      next.start > tokens[at - 1].end
    );
  }

  private isNumericFraction(): boolean {
    const parts = this.tokens.slice(this.at + 1, this.at + 7).filter(({ kind }) => kind !== "open" && kind !== "close");
    return parts[0]?.kind === "number" && parts[1]?.kind === "number";
  }

  private doubtfulDivisor(first: number, slash: number): Error {
    const [above, below, { start }] = [this.typed(first, slash), this.typed(slash + 1, this.at), this.next];
    const rest = this.juxtaposed();
    return ambiguityAt(this.source.text, start, [`${above}/(${below}*${rest})`, `(${above}/${below})*${rest}`]);
  }

  /** Passes over a run of factors side by side, and gives their text. */
  private juxtaposed(): string {
    const first = this.at;
    while (startsAtom(this.next)) this.power();
    return this.typed(first, this.at);
  }

  /** The text of the tokens from `from` up to `to`, with the \left that belongs to the first. */
  private typed(from: number, to: number): string {
    const start = from > 0 ? this.tokens[from - 1].end : this.source.start;
    return this.source.text.slice(start, this.tokens[to - 1].end).trim();
  }

  private missingOperand(): Error {
    if (this.tokens.length === 1) return this.fault(this.next, "The formula is empty.", "empty-formula");
    const what = "a number, a variable or a bracket";
    if (this.next.kind === "end") return this.fault(this.next, `The formula ends where ${what} should follow.`);
    return this.fault(this.next, `Expected ${what} here.`);
  }

  private misplaced(): Error {
    if (this.next.kind === "=") return this.fault(this.next, "Give a formula, not an equation.", "equation");
    if (this.next.kind === ",") return this.fault(this.next, "A comma has no meaning here. Decimals take a point.");
    return this.fault(this.next, "Brackets are needed to show what this applies to.");
  }

  private fault(token: Token, message: string, reason?: string): Error {
    return faultAt(this.source.text, token.start, message, reason);
  }
}
