/** Finds the formula within what was pasted with it: prompts, labels, math delimiters, terminators and signatures. */
import { LimitError } from "../core/errors.ts";
import { LIMITS } from "../core/limits.ts";
import { faultAt, type Source } from "./source.ts";

/** What stood before the formula, as in `F(x, y) =`. */
export interface Label {
  readonly name: string;
  readonly position: number;
}

export interface Unwrapped extends Source {
  readonly labels: readonly Label[];
  /** The text of the labels' parameters, which are known to be variables. */
  readonly parameters: readonly string[];
}

const OPENING = [
  /[\s$"'`“‘]+|\\\(|\\\[(?![A-Z][a-z]+\])|\\begin\{[a-z]+\*?\}|\\label\{[^{}]*\}/y,
  /sage:|>>>|gp ?>|[>?]|(?:In|Out) ?\[\d+\](?:\/\/\w+)?:?=?:?|%\d+ =|%F A\d{6}/y,
  /(?:(?:[Bb]ivariate |[Oo]rdinary |Empirical |Conjectured )?(?:(?:[Oo]\. ?)?[Gg]\. ?[Ff]\.?|O?GF(?= ?:)|[Gg]enerating function)|Expansion of|Diagonal of(?: the)?(?: rational function)?:?)(?![A-Za-z])\s*(?::=|[:=]|is\b)?/y,
  /(?:\w+ *(?:\([\w, ]*\) *)?)?satisfies\b:?|[Ii]deal ?(?=[([])/y,
  /(?:\\sum|∑|Sum_)(?:[^={}!]|\{(?:[^{}!]|\{[^{}!]*\})*\}){0,200}=/y,
];
const EXPONENTIAL = /[Ee]\. ?[Gg]\. ?[Ff]\.?|EGF ?:/y;
const NAME = String.raw`(?:\\[a-z]+\{\w+\}|\\?[A-Za-z\u0391-\u03c9]\w*)(?:\{[\w,]+\}|[₀-₉]+)?`;
const PARAMETERS = String.raw`(?:\\left)?[([]([^()[\]=+*/^-]*?)(?:\\right)?[)\]]`;
const LABEL = new RegExp(String.raw`(${NAME}) *(?:${PARAMETERS})?\s*&?\s*(:=|\\coloneqq|≔|=(?!=)|:)`, "y");
const ARROW = /(?:\(([\w, ]+)\)|(\w+)) *(?:->|↦|\\mapsto)|lambda ([\w, ]+):/y;

/** Each is tried on the last few hundred characters only, which keeps the search linear. */
const CLOSING = [
  /(?:[\s$;:,]|\\[,;! ]|(?<!\.|\\right)\.)$/,
  /(?:\\[\])\\]|\\end\{[a-z]+\*?\}|\\(?:label|tag)\{[^{}]*\}|\\nonumber)$/,
  /(?:[-–] _[A-Z][^_]+_|(?<=\. )[-–] [A-Z][^\d+*/^()]+), [A-Z][a-z]{2} \d\d? \d{4}$/,
  /\[_?[A-Z][^\d+*/^()[\]]+, [A-Z][a-z]{2} \d\d? \d{4}\]$/,
  / (?:\((?:conjectured?|empirical|End)\)|in powers of [a-z])$/,
  /(?:#[^\n]*|\(\*[^*]*\*\))$/,
];
/** Only if a quotation was opened: a final prime may mean a derivative. */
const CLOSING_QUOTE = /["'`”’]$/;
const CLOSING_REACH = 200;

/** What is left of \frac, \times, \right and the like once a string literal or `echo` has taken the backslash. */
const LOST_BACKSLASH = /\frac|\t(?:imes|heta|au|ext|frac)|\r(?:ight|ho)|\var[a-z]|(?<!\\)cdot/;

const BARE = /^[\w()+*/^-]+(?: +[\w()+*/^-]+)*$/;

function matchAt(pattern: RegExp, text: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(text);
}

function findEnd(text: string, start: number): number {
  const patterns = /["'`“‘]/.test(text.slice(0, start)) ? [...CLOSING, CLOSING_QUOTE] : CLOSING;
  let end = text.trimEnd().length;
  for (let peeled = 0; peeled < LIMITS.nesting; peeled++) {
    const tail = text.slice(Math.max(start, end - CLOSING_REACH), end);
    const closing = patterns.map((pattern) => pattern.exec(tail)?.[0].length ?? 0);
    if (!closing.some(Boolean)) break;
    end -= Math.max(...closing);
  }
  return Math.max(start, end);
}

/** Where `equations` are allowed, `y = x^2` is one, and only `:=` or a list of parameters makes a label. */
export function unwrap(text: string, equations: boolean): Unwrapped {
  if (text.length > LIMITS.length) {
    throw new LimitError("too-long", `The formula has ${text.length} characters; the limit is ${LIMITS.length}.`);
  }
  const lost = text.search(LOST_BACKSLASH);
  if (lost >= 0)
    throw faultAt(text, lost, "A backslash of LaTeX was lost here. In a string or in JSON, double each one.");
  const labels: Label[] = [];
  const parameters: string[] = [];
  if (text.length < CLOSING_REACH && BARE.test(text) && !/[a-z] (of|function) |->|\(\*/.test(text)) {
    return { text, start: 0, end: text.length, latex: false, labels, parameters };
  }
  let start = 0;
  for (let peeled = 0; peeled < LIMITS.nesting; peeled++) {
    if (matchAt(EXPONENTIAL, text, start)) {
      const message = "This is an exponential generating function. Remove the label to study its plain coefficients.";
      throw faultAt(text, start, message, "exponential-generating-function");
    }
    const head = text.slice(start, start + CLOSING_REACH);
    const opening = OPENING.map((pattern) => matchAt(pattern, head, 0)).find(Boolean);
    const arrow = matchAt(ARROW, head, 0);
    const label = matchAt(LABEL, head, 0);
    const isLabel = label && !(equations && label[3] === "=" && label[2] === undefined);
    if (opening) start += opening[0].length;
    else if (arrow) {
      parameters.push(...arrow.slice(1).join("").split(","));
      start += arrow[0].length;
    } else if (isLabel) {
      labels.push({ name: label[1], position: start });
      parameters.push(...(label[2]?.split(/[,;]/) ?? []));
      start += label[0].length;
    } else break;
  }
  const latex = /\$|\\[a-z]|\\[(,]|\^\{/.test(text);
  return { text, start, end: findEnd(text, start), latex, labels, parameters };
}

/**
 * An equation with `A` for each `A(x)`, and every other character in its place. The arguments must be the same
 * variables throughout: with A(x^2) the equation is functional, not algebraic.
 */
export function withoutArguments(text: string, unknown: string): string {
  const start = /^\p{Lu}/u.test(unknown) ? "(?<![A-Z_\\\\])" : "(?<![A-Za-z_\\\\])";
  const applied = new RegExp(
    String.raw`${start}${unknown}((?:\\left)?[([]([^()[\]]{0,100}?)(?:\\right)?[)\]]|\()`,
    "g",
  );
  const uses = [...text.matchAll(applied)];
  const plain = uses.find(([, , inside = ""]) => /^ ?\p{L}\w*(?:, ?\p{L}\w*)* ?$/u.test(inside))?.[2];
  const squeezed = (inside = ""): string => inside.replaceAll(" ", "");
  const other = uses.find(([, , inside]) =>
    plain ? squeezed(inside) !== squeezed(plain) : /^\w+\^\d+$/.test(inside ?? ""),
  );
  if (other) {
    const message = `${unknown} has other arguments here, so the equation is not algebraic. For a product, write *.`;
    throw faultAt(text, other.index, message, "unknown-function");
  }
  return plain ? text.replace(applied, (whole) => unknown.padEnd(whole.length)) : text;
}
