/**
 * Decides which words are variables (`heads`) and which are products of variables (`xy`).
 * Declared variables settle it. Without them the formula itself must give evidence, and a doubt is an error.
 */
import { findSpelling, greekLetter, USUAL_LETTER } from "./alphabet.ts";
import { rejectFunctions, rejectImpostors, rejectProse, rejectTwoSpellings } from "./misreadings.ts";
import { ambiguityAt, faultAt } from "./source.ts";
import { isVariable, type Scanned, type Token } from "./tokens.ts";

/** A part of a word as it was typed, and the variable that it stands for. */
type Piece = readonly [typed: string, name: string];

/** The tokens with each word replaced by its variables. Only the last piece of a word can be spelt another way. */
function replaceWords(tokens: readonly Token[], split: (token: Token) => readonly Piece[]): Token[] {
  const replaced: Token[] = [];
  const splits = new Map<string, readonly Piece[]>();
  for (const token of tokens) {
    if (!isVariable(token)) {
      replaced.push(token);
      continue;
    }
    const key = token.kind === "word" ? token.text : ` ${token.text}`;
    const pieces = splits.get(key) ?? split(token);
    splits.set(key, pieces);
    for (let i = 0, start = token.start; i < pieces.length; start += pieces[i++][0].length) {
      const end = i === pieces.length - 1 ? token.end : start + pieces[i][0].length;
      replaced.push({ kind: "name", text: pieces[i][1], start, end });
    }
  }
  return replaced;
}

/** Up to two ways to write a word as a run of declared names. */
function segmentations(word: string, declared: readonly string[]): Piece[][] {
  const longest = Math.max(...declared.map((name) => name.length)) + "omicron_".length;
  const from: Piece[][][] = [];
  from[word.length] = [[]];
  for (let i = word.length - 1; i >= 0; i--) {
    from[i] = [];
    for (let j = i + 1; j <= Math.min(word.length, i + longest) && from[i].length < 2; j++) {
      const name = from[j].length > 0 && findSpelling(word.slice(i, j), declared);
      if (name) from[i].push(...from[j].map((rest): Piece[] => [[word.slice(i, j), name], ...rest]));
    }
  }
  return from[0].slice(0, 2);
}

function splitByDeclaration(token: Token, text: string, declared: readonly string[]): Piece[] {
  const whole = findSpelling(token.text, declared);
  if (whole) return [[token.text, whole]];
  const ways = token.kind === "word" ? segmentations(token.text, declared) : [];
  if (ways.length === 1) return ways[0];
  const readings = ways.map((pieces) => pieces.map(([, name]) => name).join("*"));
  if (ways.length > 1) throw ambiguityAt(text, token.start, readings);
  const message = `${token.text.slice(0, 40)} is not among the variables ${declared.join(", ")}.`;
  throw faultAt(text, token.start, message, "undeclared-variable");
}

/** Parts that cannot run together in one name, as in x1x2, x_1y, x_iy_j or αβ. */
function syllables(word: string): string[] {
  if (/^[A-Za-z]+\d*$/.test(word)) return [word];
  if (/^(?:[A-Za-z]_[A-Za-z])+$/.test(word)) return word.match(/.../g) as string[];
  if (/^_|_\D\D/.test(word)) return [word];
  return word.match(/(?:[\u0391-\u03c9]|[^\d_\u0391-\u03c9]+)\d*(?:_(?:\d+|[^\d_])?\d*)*/g) as string[];
}

/** Its letters; the last keeps the subscript. */
function letters(syllable: string): string[] {
  if (/^_|_\D\D/.test(syllable)) return [syllable];
  return syllable.match(/[^\d_](?:[\d_].*)?/gu) as string[];
}

type Verdict = "name" | "product" | "doubtful" | "unknown";

/** What the formulas show about their words. */
interface Evidence {
  /** Variables that occur by themselves, or as parameters of a label. */
  readonly alone: ReadonlySet<string>;
  /** Words with a `*` between them and a variable, which suggests that products are written out. */
  readonly starred: ReadonlyMap<string, "word" | "letter">;
  readonly latex: boolean;
}

function judge(word: string, { alone, starred, latex }: Evidence): Verdict {
  const parts = letters(word);
  if (parts.length === 1 || alone.has(word)) return "name";
  const seen = parts.filter((part) => alone.has(part)).length;
  if (greekLetter(word.replace(/[\d_].*/, ""))) return seen === parts.length ? "doubtful" : "name";
  if (new Set(parts).size < parts.length) return seen === parts.length || latex ? "doubtful" : "name";
  if (seen === parts.length) return "product";
  if (starred.get(word) === "word" && 2 * seen < parts.length) return "name";
  const usual = parts.every((part) => alone.has(part) || USUAL_LETTER.test(part));
  if (usual) return starred.has(word) ? "doubtful" : "product";
  const alphabetical = parts.length <= 4 && parts.every((part, i) => i === 0 || parts[i - 1] < part);
  if (parts.length > 2 && !alphabetical && 2 * seen <= parts.length) return latex ? "doubtful" : "name";
  return latex ? "product" : seen > 0 ? "doubtful" : "unknown";
}

function gatherEvidence(formulas: readonly Scanned[], parameters: readonly string[]): Evidence {
  const alone = new Set(parameters);
  const starred = new Map<string, "word" | "letter">();
  const isLong = (word: string): boolean => word.length > 1 && letters(word).length > 1;
  for (const { tokens } of formulas) {
    for (const [i, token] of tokens.entries()) {
      if (token.kind === "name") alone.add(token.text);
      if (token.kind !== "word") continue;
      const parts = syllables(token.text);
      for (const part of parts) if (!isLong(part)) alone.add(part);
      for (const way of [-1, 1]) {
        const other = tokens[i + 2 * way];
        if (tokens[i + way]?.kind !== "*" || other?.kind !== "word" || starred.get(token.text) === "word") continue;
        starred.set(token.text, isLong(other.text) ? "word" : "letter");
      }
    }
  }
  return { alone, starred, latex: formulas.some(({ source }) => source.latex) };
}

/** The verdict on each syllable. Where some words are clearly names, the others are likely to be too. */
function weigh(formulas: readonly Scanned[], parameters: readonly string[]): ReadonlyMap<string, Verdict> {
  const evidence = gatherEvidence(formulas, parameters);
  const words = formulas.flatMap(({ tokens }) => tokens.flatMap((t) => (t.kind === "word" ? syllables(t.text) : [])));
  const verdicts = new Map([...new Set(words)].map((word) => [word, judge(word, evidence)]));
  const isLongName = ([word, verdict]: [string, Verdict]): boolean =>
    verdict === "name" && letters(word).length > 1 && !greekLetter(word.replace(/[\d_].*/, ""));
  if (![...verdicts].some(isLongName)) return verdicts;
  for (const [word, verdict] of verdicts) {
    if (verdict === "unknown") verdicts.set(word, "name");
    if (verdict === "product" && !letters(word).every((part) => evidence.alone.has(part)))
      verdicts.set(word, "doubtful");
  }
  return verdicts;
}

function splitByEvidence(token: Token, text: string, verdicts: ReadonlyMap<string, Verdict>): Piece[] {
  if (token.kind === "name") return [[token.text, token.text]];
  return syllables(token.text).flatMap((word): Piece[] => {
    const verdict = verdicts.get(word);
    if (verdict === "name") return [[word, word]];
    if (verdict === "product") return letters(word).map((letter) => [letter, letter]);
    const advice = `Declare the variables (--vars) to make ${word} one of them.`;
    throw ambiguityAt(text, token.start, [letters(word).join("*"), word], advice);
  });
}

/** The tokens of each formula, with names in place of words. The formulas share their variables. */
export function resolveNames(
  formulas: readonly Scanned[],
  declared: readonly string[] | undefined,
  parameters: readonly string[],
): Scanned[] {
  for (const formula of formulas) rejectFunctions(formula, declared);
  const replaceAll = (split: (token: Token, text: string) => readonly Piece[]): Scanned[] =>
    formulas.map(({ source, tokens }) => ({
      source,
      tokens: replaceWords(tokens, (token) => split(token, source.text)),
    }));
  if (declared) return replaceAll((token, text) => splitByDeclaration(token, text, declared));
  formulas.forEach(rejectProse);
  const plain = formulas.every(({ tokens }) =>
    tokens.every((token) => token.kind !== "word" || token.text.length === 1),
  );
  const verdicts = plain ? undefined : weigh(formulas, parameters);
  const resolved = replaceAll((token, text) =>
    verdicts ? splitByEvidence(token, text, verdicts) : [[token.text, token.text]],
  );
  rejectImpostors(resolved, parameters);
  rejectTwoSpellings(namesIn(resolved));
  return resolved;
}

export function namesIn(formulas: readonly Scanned[]): Set<string> {
  const names = new Set<string>();
  for (const { tokens } of formulas) for (const { kind, text } of tokens) if (kind === "name") names.add(text);
  return names;
}
