/** Ideals as lists of strings. */
import { type Polynomial, totalDegree } from "../poly/polynomial.ts";

/** The multiple ±p whose first written term is positive. */
function withPositiveStart(p: Polynomial): Polynomial {
  const degree = p.degree();
  const first = p.terms.find((term) => totalDegree(term.exponents) === degree);
  return first && first.coefficient < 0n ? p.neg() : p;
}

/** Generators in the order of an engine, written by rising degree and within a degree in the order of the variables. */
export function writeIdeal(generators: readonly Polynomial[], variables: readonly string[]): string[] {
  if (generators.length === 0) return ["0"];
  const ordered = generators.toReversed().sort((a, b) => a.degree() - b.degree());
  return ordered.map((p) => withPositiveStart(p).format(variables));
}

export const bracketed = (entries: readonly string[]): string => `(${entries.join(", ")})`;
