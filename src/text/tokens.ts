/**
 * Cuts a formula into tokens, so that the grammar sees one notation: Unicode and LaTeX operators become ASCII ones,
 * superscripts become powers, and every kind of subscript becomes an underscore within a word.
 */
import { LimitError } from "../core/errors.ts";
import { LIMITS } from "../core/limits.ts";
import { greekLetter } from "./alphabet.ts";
import { ambiguityAt, checkNesting, faultAt, type Source, type Span } from "./source.ts";

type Operator = "+" | "-" | "*" | "/" | "^" | "=" | "," | "frac" | "over";

/** A "word" may be several variables side by side; a "name" is known to be one. A "root" has its index as text. */
export type TokenKind = Operator | "number" | "word" | "name" | "root" | "open" | "close" | "end";

export interface Token extends Span {
  readonly kind: TokenKind;
  readonly text: string;
}

export interface Scanned {
  readonly source: Source;
  readonly tokens: readonly Token[];
}

export const isVariable = (token: Token): boolean => token.kind === "word" || token.kind === "name";

type Meaning = readonly [kind: TokenKind, text: string] | "space";

const spellings = (list: string, meaning: Meaning): [string, Meaning][] => list.split(" ").map((s) => [s, meaning]);

const SYMBOLS: ReadonlyMap<string, Meaning> = new Map([
  ...spellings("+ ﹢", ["+", "+"]),
  ...spellings("- − – — ‐ ‑ ‒ ﹣", ["-", "-"]),
  ...spellings("* · × ⋅ ∙ ∗ • ⨯ \u2062 \\cdot \\times \\ast \\* \\[Times]", ["*", "*"]),
  ...spellings("/ ÷ ∕ ⁄ \\div \\slash", ["/", "/"]),
  ...spellings("^ ** ˆ", ["^", "^"]),
  ...spellings("= ==", ["=", "="]),
  ...spellings(",", [",", ","]),
  ...spellings("( \\lparen", ["open", "("]),
  ...spellings(") \\rparen", ["close", ")"]),
  ...spellings("[ \\lbrack", ["open", "["]),
  ...spellings("] \\rbrack", ["close", "]"]),
  ...spellings("{ \\{ \\lbrace", ["open", "{"]),
  ...spellings("} \\} \\rbrace", ["close", "}"]),
  ...spellings("\\frac \\dfrac \\tfrac \\cfrac \\nicefrac \\sfrac", ["frac", ""]),
  ...spellings("\\over", ["over", ""]),
  ...spellings("√ \\sqrt \\surd", ["root", "2"]),
  ...spellings("∛", ["root", "3"]),
  ...spellings("∜", ["root", "4"]),
  ...spellings("~ & \\, \\; \\: \\! \\\\ \\quad \\qquad \\thinspace \\displaystyle \\textstyle \\nonumber", "space"),
  ...spellings("\\left \\right \\mleft \\mright \\big \\Big \\bigg \\Bigg \\bigl \\Bigl \\biggl \\Biggl", "space"),
  ...spellings("\\bigr \\Bigr \\biggr \\Biggr \\left. \\right.", "space"),
]);

const ROOTS: ReadonlyMap<string, string> = new Map([
  ["sqrt", "2"],
  ["Sqrt", "2"],
  ["cbrt", "3"],
  ["CubeRoot", "3"],
]);

const ADVICE: readonly (readonly [RegExp, string])[] = [
  [/^(\.\.\.|…|⋯|\\[lc]?dots)/, "Dots cannot be filled in: write out every term."],
  [/^(\\bar|\\overline|\u0304|\u0305)/, "A bar is not read: for the reciprocal of x, write 1/x."],
  [/^;/, "Only one formula can be given, and it ends here."],
];

const NUMBER = /\d+(?:\.(?!\.)\d*)?|\.\d+/y;
const DECIMAL_EXPONENT = /(?:[eE]|\*\^)[+-]?\d+/y;
const PLAIN_WORD = /[A-Za-z][A-Za-z\d]*(?![\w[^\u0080-\uffff])/y;
const COMMAND = /\\(?:left\.|right\.|[A-Za-z]+|\[[A-Za-z]+\]|[^A-Za-z])/y;
const UPRIGHT_NAME = /\\(?:math(?:rm|it|sf|tt)|text(?:rm|it|tt)?|operatorname)\s*\{\s*([A-Za-z](?:\w|\\_)*)\s*\}/y;
const MATHEMATICA_SUBSCRIPT = /Subscript\[\s*([A-Za-z]+)\s*,\s*(\d+)\s*\]/y;
const SUBSCRIPT =
  /_\{\s*(?:\\[a-z]+\s*\{(\w+)\}|([A-Za-z\d][A-Za-z\d,\s]*))\s*\}|\[\[(\d+)\]\]|\[(\d+(?:,\s*\d+)*)\]|([₀-₉ₐ-ₜᵢ-ᵥⱼ]+)/y;
const LATEX_SUBSCRIPT = /\s*_\s*(\d+|[A-Za-z])/y;
const SUPERSCRIPT = /([⁺⁻]?)([⁰¹²³⁴-⁹]+)/y;
const SPACE = /[\s\u200b-\u200d\u2060\u2061\u00ad]+|\\\\\[-?[\d.]+ ?(?:pt|ex|em|mm|cm)\]|\\\s/y;

// Built on first use: classes of Unicode letters take a millisecond to compile.
const WORD = "[\\p{Ll}\\p{Lu}\\p{Lo}_][\\p{Ll}\\p{Lu}\\p{Lo}\\d]*(?:_(?!\\{)[\\p{Ll}\\p{Lu}\\p{Lo}\\d]*)*";
const LATEX_WORD = "[\\p{Ll}\\p{Lu}\\p{Lo}][\\p{Ll}\\p{Lu}\\p{Lo}\\d]*";

class Scanner {
  readonly tokens: Token[] = [];
  private readonly source: Source;
  private readonly text: string;
  private readonly declared: readonly string[] | undefined;
  private at: number;
  /** Whether e or E occurs as a variable. */
  private namesE: boolean | undefined;
  private wordPattern: RegExp | undefined;
  /** For each open bracket, how many arguments \frac or \sqrt still awaits there. Such an argument is one character. */
  private readonly awaited = [0];

  constructor(source: Source, declared: readonly string[] | undefined) {
    this.source = source;
    this.text = source.text.slice(0, source.end);
    this.declared = declared;
    this.at = source.start;
  }

  scan(): Token[] {
    while (this.at < this.text.length) this.step();
    this.tokens.push({ kind: "end", text: "", start: this.at, end: this.at });
    return this.tokens;
  }

  private step(): void {
    const start = this.at;
    const character = this.text[start];
    if (character === " ") this.at++;
    else if ((character >= "0" && character <= "9") || character === ".") this.number(start);
    else if (character === "\\") this.command(start);
    else if (!this.symbol(start) && !this.word(start)) this.rarity(start);
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  private emit(kind: TokenKind, text: string, start: number): void {
    if (text.length > LIMITS.word && kind !== "number") {
      throw new LimitError("too-long", `A word has ${text.length} characters; the limit is ${LIMITS.word}.`);
    }
    this.tokens.push({ kind, text, start, end: this.at });
    const depth = this.awaited.length - 1;
    if (this.awaited[depth] > 0) this.awaited[depth]--;
    if (kind === "open") checkNesting(this.awaited.push(0) - 1);
    else if (kind === "close" && depth > 0) this.awaited.pop();
    else if (kind === "frac") this.awaited[depth] += 2;
    else if (kind === "root" && this.text[start] === "\\") this.awaited[depth]++;
  }

  private isArgument(): boolean {
    return this.awaited[this.awaited.length - 1] > 0;
  }

  private symbol(start: number): boolean {
    const character = this.text[start];
    const meaning = SYMBOLS.get(character);
    if (!meaning) return false;
    const doubled = (character === "*" || character === "=") && this.text[start + 1] === character;
    this.at += doubled ? 2 : 1;
    this.emitMeaning(doubled ? (SYMBOLS.get(character + character) as Meaning) : meaning, start);
    return true;
  }

  private emitMeaning(meaning: Meaning, start: number): void {
    if (meaning === "space") return;
    const index = meaning[0] === "root" && this.text[start] === "\\" && this.match(/\s*\[\s*([1-9]\d*)\s*\]/y);
    this.emit(meaning[0], index ? index[1] : meaning[1], start);
  }

  private number(start: number): void {
    const mantissa = this.match(this.isArgument() ? /\d/y : NUMBER)?.[0];
    if (mantissa === undefined) throw this.unexpected(start);
    const afterMantissa = this.at;
    const exponent = this.isArgument() ? undefined : this.match(DECIMAL_EXPONENT)?.[0];
    if (exponent && this.isScientific(mantissa, exponent, start)) {
      this.emit("number", `${mantissa}e${exponent.replace(/^(e|E|\*\^)/, "")}`, start);
    } else {
      this.at = afterMantissa;
      this.emit("number", mantissa, start);
    }
  }

  /** Whether 2e-3 is a small number, and not twice the variable e less three. */
  private isScientific(mantissa: string, exponent: string, start: number): boolean {
    const letter = exponent[0];
    if (letter === "*") return true;
    if (this.declared) return !this.declared.some((name) => /^.\d*$/.test(name) && name[0] === letter);
    this.namesE ??= /(?<![A-Za-z\d.\\])[eE](?![A-Za-z])/.test(this.text.slice(this.source.start));
    const typical =
      /^1$|\./.test(mantissa) || /^.[+-]?(0|1$)/.test(exponent) || !/^[A-Za-z]/.test(this.text[this.at] ?? "");
    if (typical && !this.namesE) return true;
    const readings = [`${mantissa}*10^(${exponent.slice(1)})`, `${mantissa}*${exponent}`];
    throw ambiguityAt(this.source.text, start, readings);
  }

  private word(start: number): boolean {
    if (this.isArgument() && this.match(/[A-Za-z]/y)) {
      this.emit("name", this.text[start], start);
      return true;
    }
    const subscripted = this.text[start] === "S" && this.match(MATHEMATICA_SUBSCRIPT);
    if (subscripted) {
      this.emit("name", `${subscripted[1]}_${subscripted[2]}`, start);
      return true;
    }
    if (this.text[start] === "_" && this.lateSubscript()) return true;
    const letters = (this.match(PLAIN_WORD) ?? this.anyWord())?.[0];
    if (letters === undefined) return false;
    const mayBeRoot = letters.length >= "sqrt".length && letters.length <= LIMITS.word;
    if (!(mayBeRoot && this.root(letters, start))) this.emit("word", letters + this.subscripts(), start);
    return true;
  }

  private anyWord(): string[] | null {
    const ascii = this.match(
      this.source.latex ? /[A-Za-z][A-Za-z\d]*(?=[_[^])/y : /[A-Za-z]\w*(?<!_)(?=[-+*/^() ]|$)/y,
    );
    if (ascii) return ascii;
    this.wordPattern ??= new RegExp(this.source.latex ? LATEX_WORD : WORD, "uy");
    // Word processors and PDF files write variables in mathematical italics.
    return this.match(this.wordPattern)?.map((letters) => letters.normalize("NFKC")) ?? null;
  }

  /** Reads `sqrt(` and `sqrt x`, and `xsqrt(` as x times it. */
  private root(letters: string, start: number): boolean {
    const name = /(?:[sS]qrt|cbrt|CubeRoot)$/.exec(letters);
    if (!name || !/^\s*(?:\\left)?[([{]|^ +\w/.test(this.text.slice(this.at, this.at + 20))) return false;
    const split = start + name.index;
    if (name.index > 0) this.tokens.push({ kind: "word", text: letters.slice(0, name.index), start, end: split });
    this.emit("root", ROOTS.get(name[0]) as string, split);
    return true;
  }

  private subscripts(): string {
    let suffix = "";
    for (;;) {
      const found = this.match(SUBSCRIPT) ?? (this.source.latex ? this.match(LATEX_SUBSCRIPT) : null);
      if (!found) return suffix;
      const index = found.slice(1).join("").normalize("NFKC");
      suffix += `_${index.replace(/\s/g, "").replaceAll(",", "_")}`;
    }
  }

  /** LaTeX's x^2_1 is x_1^2. */
  private lateSubscript(): boolean {
    const power = this.tokens.slice(-6).findLastIndex((token) => token.kind === "^");
    const place = Math.max(0, this.tokens.length - 6) + power - 1;
    const base = this.tokens[place];
    if (power < 1 || (base.kind !== "word" && base.kind !== "name")) return false;
    if (!/^\^(\d+|\{-?\d+\})$/.test(this.text.slice(base.end, this.at))) return false;
    const suffix = this.subscripts() || this.match(/_\d+/y)?.[0];
    if (suffix) this.tokens[place] = { ...base, text: base.text + suffix };
    return Boolean(suffix);
  }

  private command(start: number): void {
    if (this.match(SPACE)) return;
    const upright = this.match(UPRIGHT_NAME)?.[1].replaceAll("\\", "");
    const command = upright ? "" : (this.match(COMMAND)?.[0] ?? "");
    const meaning = SYMBOLS.get(command);
    // Mathematica's \[Alpha] is the small letter.
    const letter = greekLetter(command[1] === "[" ? command.slice(2, -1).toLowerCase() : command.slice(1));
    // \varphi and \phi may be two variables, as may \ell and l.
    const isVariant = command === "\\ell" || (letter && command.startsWith("\\var"));
    const name = upright ?? (isVariant ? command.slice(1) : letter);
    if (meaning) this.emitMeaning(meaning, start);
    else if (name) this.emit("name", this.isArgument() ? name : name + this.subscripts(), start);
    else throw this.unexpected(start, command);
  }

  /** Wide spaces, superscripts, fractions such as ½, and the full-width forms of East Asian keyboards. */
  private rarity(start: number): void {
    if (this.match(SPACE)) return;
    const superscript = this.match(SUPERSCRIPT);
    if (superscript) {
      this.emit("^", "^", start);
      if (superscript[1] === "⁻") this.emit("-", "-", start);
      this.emit("number", superscript[2].normalize("NFKC"), start);
      return;
    }
    const character = this.text[this.at++];
    const plain = character.normalize("NFKC");
    const fraction = /^(\d+)⁄(\d+)$/.exec(plain);
    const meaning = character >= "！" && SYMBOLS.get(plain);
    if (fraction) {
      this.emit("frac", "", start);
      this.emit("number", fraction[1], start);
      this.emit("number", fraction[2], start);
    } else if (meaning) this.emitMeaning(meaning, start);
    else throw this.unexpected(start);
  }

  private unexpected(position: number, command = ""): Error {
    const rest = this.text.slice(position, position + 20);
    const code = rest.codePointAt(0) as number;
    const shown = /^[\p{C}\p{M}]/u.test(rest)
      ? `The character U+${code.toString(16).toUpperCase().padStart(4, "0")}`
      : `"${command || String.fromCodePoint(code)}"`;
    const advice = ADVICE.find(([pattern]) => pattern.test(rest))?.[1];
    return faultAt(this.source.text, position, advice ?? `${shown} has no meaning in a rational function.`);
  }
}

/** The tokens of a source; the last is "end". The declared variables tell 2e-3 from 2*e - 3. */
export function tokenize(source: Source, declared?: readonly string[]): Token[] {
  return new Scanner(source, declared).scan();
}
