/** Rejects text that the grammar would take for a product of variables, although its writer meant something else. */
import { InvalidInputError } from "../core/errors.ts";
import { spellingKey, USUAL_LETTER } from "./alphabet.ts";
import { faultAt, type Source } from "./source.ts";
import { isVariable, type Scanned, type Token } from "./tokens.ts";

const CONSTANTS = ["pi", "Pi", "π", "I", "Infinity", "infinity", "GoldenRatio", "golden_ratio", "EulerGamma"];
const PROSE = /^(?:where|with|when|for|and|if|is|mod|see|of|in|the|then|over|times|plus|minus|divided)$/;
const FUNCTION =
  /^(?:(?:arc|a)?(?:sin|cos|tan|cot|sec|csc)h?|exp|log(?:2|10)?|ln|abs|floor|ceil(?:ing)?|sum|prod(?:uct)?|add|mul|binomial|factorial|hypergeom|lambertw|rootof|series|diff|rational)(?:_|$)/i;

const FOREIGN: readonly (readonly [RegExp, string])[] = [
  [/\bd\/d[a-z]\b|\\[dt]?frac ?\{d(?:\^\{?\d+\}?)?\} ?\{d ?[a-z]/, "A derivative is not read: carry it out first."],
  [
    /^(?:\\left)?\[ ?[A-Za-z][\w{}]{0,8}\^[\w{}^ ]{1,40}(?:\\right)?\](?= ?[\w(\\])/,
    "Give the function alone. The direction (-r) says which coefficients are taken.",
  ],
  [
    /\\sum|\\prod|[∑∏]|\b(?:Sum|Prod(?:uct)?)_\{[^{}]*[=<>≥]|\b(?:sum|add|prod(?:uct)?|mul)\([^=]*=/,
    "Sums and products over an index are not read: write out every term.",
  ],
  [/\bO\(\w+\^\d+\)$/, "The first terms of a series do not say how it goes on. Give the whole function."],
  [/\b(?:pow|root|surd)\([^()]*,/, "Write powers and roots with ^, as in (1 - x)^(1/3)."],
  [/_\{ ?[-−+]|_[-−]\d/, "A subscript consists of letters and digits, so choose another name."],
  [/\\sqrt ?\[(?!\s*[1-9]\d*\s*\])/, "The index of a root must be a positive integer."],
  [/\.\d*\(\d+\)/, "A repeating decimal is not read: write it as a fraction."],
  [/(?<![\w\u0080-\uffff^{])\d+_\d/, "Write the digits of a number with nothing between them."],
  [/[⁰¹²³⁴-⁹] ?(?:\^|\*\*)/, "Brackets are needed to show what this power applies to."],
];

/** Notations from outside rational functions whose characters happen to spell a formula. */
export function rejectForeignNotation({ text, start, end }: Source): void {
  const formula = text.slice(start, end);
  for (const [pattern, message] of FOREIGN) {
    const position = formula.search(pattern);
    if (position >= 0) throw faultAt(text, start + position, message);
  }
}

export function rejectFunctions({ source, tokens }: Scanned, declared: readonly string[] | undefined): void {
  for (const [i, token] of tokens.entries()) {
    if (token.text.length < 2 || !isVariable(token) || !FUNCTION.test(token.text)) continue;
    const next = tokens[i + 1];
    const called = next.kind === "open" || next.kind === "^" || isVariable(next) || source.text[token.end - 1] === "]";
    if (!called || declared?.includes(token.text)) continue;
    const message = `The function ${token.text} cannot be used: a formula is built from +, -, *, / and powers.`;
    throw faultAt(source.text, token.start, message, "unknown-function");
  }
}

/** Words of a sentence after the formula would otherwise be taken for more factors. */
export function rejectProse({ source, tokens }: Scanned): void {
  for (const [i, { text, start }] of tokens.entries()) {
    if (text.length < 2 || !PROSE.test(text) || i === 0 || tokens[i - 1].end === start) continue;
    if (!/word|name|number|close/.test(tokens[i - 1].kind)) continue;
    throw faultAt(source.text, start, "This looks like a remark. Give the formula alone, with everything written out.");
  }
}

/** Whether the bracket that opens at `open` holds a sum, as a factor in brackets nearly always does. */
function holdsSum(tokens: readonly Token[], open: number): boolean {
  for (let i = open + 1, depth = 0; depth >= 0 && i < tokens.length; i++) {
    const { kind } = tokens[i];
    if (depth === 0 && i > open + 1 && (kind === "+" || kind === "-")) return true;
    depth += kind === "open" ? 1 : kind === "close" ? -1 : 0;
  }
  return false;
}

/** Whether a name is applied to a bracket, as in C(x), c(x^2), T(x^2), y(x) or x(1), but not y(1+x) or y(x^2). */
function isCalled(tokens: readonly Token[], at: number): boolean {
  const [{ text: name, end }, next] = [tokens[at], tokens[at + 1]];
  if (next.kind !== "open" || next.start !== end) return false;
  const isCapital = /^[A-Z]/.test(name);
  const isUsual = name.length === 1 && USUAL_LETTER.test(name);
  if (isUsual && next.text === "{") return false;
  if (isUsual && !isCapital) return tokens[at + 3]?.kind === "close";
  return (isCapital && !isUsual) || !holdsSum(tokens, at + 1);
}

/** Rejects a name that is only ever used as a function is, such as C(x), or as a constant is, such as pi*x. */
export function rejectImpostors(formulas: readonly Scanned[], parameters: readonly string[]): void {
  const cleared = new Set(parameters);
  const suspects = new Map<string, () => Error>();
  for (const { source, tokens } of formulas) {
    for (const [i, { kind, text: name, start }] of tokens.entries()) {
      if (kind !== "name" || cleared.has(name)) continue;
      const next = tokens[i + (tokens[i + 1].kind === "^" ? 3 : 1)] ?? tokens[i + 1];
      const scales =
        CONSTANTS.includes(name) && !(/[-+]|open/.test(tokens[i - 1]?.kind ?? "+") && /[-+]|close|end/.test(next.kind));
      const advice = `If ${name} is a variable, declare the variables (--vars).`;
      if (isCalled(tokens, i)) {
        suspects.set(name, () =>
          faultAt(source.text, start, `${name} looks like a function: write it out. ${advice}`, "unknown-function"),
        );
      } else if (scales) {
        suspects.set(name, () =>
          faultAt(
            source.text,
            start,
            `${name} looks like a constant, but coefficients must be rational. ${advice}`,
            "irrational-constant",
          ),
        );
      } else cleared.add(name);
    }
  }
  for (const [name, fault] of suspects) if (!cleared.has(name)) throw fault();
}

/** x1 and x_1 in one formula are more likely a slip than two variables. */
export function rejectTwoSpellings(names: Iterable<string>): void {
  const spelt = new Map<string, string>();
  for (const name of names) {
    const other = spelt.get(spellingKey(name)) ?? name;
    if (other !== name) {
      const message = `Are ${other} and ${name} one variable or two? Use one spelling, or declare the variables (--vars).`;
      throw new InvalidInputError("ambiguous", message);
    }
    spelt.set(spellingKey(name), name);
  }
}
