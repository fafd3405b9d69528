/**
 * Changes to a problem that change its answer in a known way. They hold at any n, where coefficients reach only so far.
 */
import type { Draw, Specimen } from "./draw.ts";
import { type Expansion, type Term, turned } from "./expansion.ts";

interface Consequence {
  readonly specimen: Specimen;
  readonly expected: Expansion;
}

type Law = (draw: Draw, specimen: Specimen, answer: Expansion, expand: (other: Specimen) => Expansion) => Consequence;

const replaced = ({ F }: Specimen, image: (name: string) => string): string =>
  F.replace(/\b[w-z]\b/g, (name) => `(${image(name)})`);

const larger = (a: Expansion["error"], b: Expansion["error"]): Expansion["error"] =>
  !a || !b ? (a ?? b) : (Math.abs(a.log - b.log) < 1e-10 ? a.power > b.power : a.log > b.log) ? a : b;

export const LAWS: Readonly<Record<string, Law>> = {
  "permuting the variables"(draw, specimen, expected) {
    const shift = draw.integer(1, 3) % specimen.variables.length;
    const cycled = <T>(list: readonly T[]): T[] => [...list.slice(shift), ...list.slice(0, shift)];
    return {
      specimen: { ...specimen, variables: cycled(specimen.variables), direction: cycled(specimen.direction) },
      expected,
    };
  },

  "rescaling a variable"(draw, specimen, { terms, error }) {
    const k = draw.integer(0, specimen.variables.length - 1);
    const [numerator, denominator] = [draw.pick([-1, -1, 2, -3, 7]), draw.pick([1, 1, 5])];
    const log = specimen.direction[k] * Math.log(Math.abs(numerator / denominator));
    const angle = numerator < 0 ? specimen.direction[k] * Math.PI : 0;
    const F = replaced(specimen, (name) =>
      name === specimen.variables[k] ? `${numerator}*${name}/${denominator}` : name,
    );
    const moved = terms.map((term) => ({ ...term, log: term.log + log, angle: term.angle + angle }));
    return {
      specimen: { ...specimen, F },
      expected: { terms: moved, error: error && { ...error, log: error.log + log } },
    };
  },

  "r → kr"(draw, specimen, { terms, error }) {
    const k = draw.integer(2, 3);
    const stretched = terms.map(({ constant, log, angle, power }) => ({
      constant: turned(constant, 0, k ** power),
      log: k * log,
      angle: k * angle,
      power,
    }));
    const direction = specimen.direction.map((r) => k * r);
    return {
      specimen: { ...specimen, direction },
      expected: { terms: stretched, error: error && { ...error, log: k * error.log } },
    };
  },

  "F → F(z^k)"(draw, specimen, expected) {
    const i = draw.integer(0, specimen.variables.length - 1);
    const k = draw.integer(2, 3);
    const F = replaced(specimen, (name) => (name === specimen.variables[i] ? `${name}^${k}` : name));
    return { specimen: { ...specimen, F, direction: specimen.direction.with(i, k * specimen.direction[i]) }, expected };
  },

  "adding a function"(draw, specimen, answer, expand) {
    const F = `1/(1-${specimen.variables.map((name) => `${draw.integer(1, 3)}*${name}`).join("-")})`;
    const other = expand({ ...specimen, F });
    const expected = { terms: [...answer.terms, ...other.terms], error: larger(answer.error, other.error) };
    return { specimen: { ...specimen, F: `${specimen.F}+${F}` }, expected };
  },

  "shifting by z^r"(_, specimen, { terms, error }) {
    const monomial = specimen.variables.map((name, k) => `${name}^${specimen.direction[k]}`).join("*");
    const delayed = (term: Term): Term[] => {
      const parts: Term[] = [];
      for (let j = 0, weight = Math.exp(-term.log); j < 120 && weight !== 0; weight *= (j - term.power) / ++j) {
        parts.push({ ...term, constant: turned(term.constant, -term.angle, weight), power: term.power - j });
        if (error && error.log >= term.log && term.power - j < error.power) break;
      }
      return parts;
    };
    return {
      specimen: { ...specimen, F: `${monomial}*(${specimen.F})` },
      expected: { terms: terms.flatMap(delayed), error },
    };
  },
};
