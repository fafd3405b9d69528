/** The letters that variables are named with, and the ways in which one name can be spelt. */

const GREEK_NAMES =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega";

/** The letters that are nearly always variables by themselves. */
export const USUAL_LETTER = /^[qstuvwxyz]/i;
/** Cyrillic letters, which a switch of keyboard leaves in a formula, and the Latin ones that they look like. */
const [CYRILLIC, LATIN] = ["\u0430\u0435\u043e\u0440\u0441\u0443\u0445", "aeopcyx"];

const capitalised = (word: string): string => word[0].toUpperCase() + word.slice(1);

/** From "alpha" to α and from "Alpha" to Α. */
const GREEK: ReadonlyMap<string, string> = new Map(
  GREEK_NAMES.split(" ").flatMap((name, i): [string, string][] => [
    [name, String.fromCharCode(0x3b1 + i)],
    [capitalised(name), String.fromCharCode(0x3b1 + i).toUpperCase()],
  ]),
);

/** The Greek letter of that name, LaTeX's variant forms such as "varphi" included. */
export function greekLetter(name: string): string | undefined {
  return GREEK.get(name) ?? (name.startsWith("var") ? GREEK.get(name.slice(3)) : undefined);
}

/** The same for all spellings of a name: x1 and x_1, or alpha and α. */
export function spellingKey(name: string): string {
  if (name.length === 1) return LATIN[CYRILLIC.indexOf(name)] ?? name;
  return name.replace(/^[A-Za-z]+/, (stem) => GREEK.get(stem) ?? stem).replace(/(?<=\p{L})_(?=\d)/u, "");
}

/** The one name among `names` that is `name`, or else is another spelling of it. */
export function findSpelling(name: string, names: readonly string[]): string | undefined {
  if (names.includes(name)) return name;
  const key = spellingKey(name);
  const matches = names.filter((candidate) => spellingKey(candidate) === key);
  return matches.length === 1 ? matches[0] : undefined;
}

/** An order that is the same in every locale. */
export const compareTexts = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** Alphabetical order in which digits count as numbers, so that x2 comes before x10. It is the same in every locale. */
export function compareNames(a: string, b: string): number {
  if (a.length === 1 && b.length === 1) return compareTexts(a.toLowerCase(), b.toLowerCase()) || compareTexts(b, a);
  const key = (name: string): string =>
    name.toLowerCase().replace(/_?0*(\d+)/g, (_, digits) => ` ${String.fromCharCode(digits.length)}${digits}`);
  return compareTexts(key(a), key(b)) || compareTexts(b, a);
}

/** The first of the letters that is not taken; failing that, the first letter with a number. */
export function freeName(letters: string, taken: readonly string[]): string {
  for (const letter of letters) if (!taken.includes(letter)) return letter;
  let subscript = 0;
  while (taken.includes(`${letters[0]}${subscript}`)) subscript++;
  return `${letters[0]}${subscript}`;
}
