/** One generator for each kind of function that the product claims. */
import { smallGcd } from "../src/arith/integer.ts";
import { Draw, type Specimen, type Terms } from "./draw.ts";

const SEVERAL = [2, 2, 2, 3, 3, 4];
const FEW = [2, 2, 2, 3];

const valueAtOne = (terms: Terms): number => terms.reduce((total, term) => total + term.coefficient, 0);

const normalAtOne = (terms: Terms, k: number): number =>
  terms.reduce((total, { coefficient, exponents }) => total + coefficient * exponents[k], 0);

/** Factors through (1, …, 1), and a direction inside the cone of their normals or on a wall of it. */
function crossing(draw: Draw, higher: number, count: number): Specimen {
  for (;;) {
    const parts = draw.list(count, () =>
      draw
        .positive(draw.integer(0, higher), 0.7)
        .map((term) => ({ ...term, coefficient: Math.min(2, term.coefficient) })),
    );
    const weights = parts.map(() => draw.pick([0, 1, 1, 2]));
    const r = draw.vector((k) => parts.reduce((total, terms, j) => total + weights[j] * normalAtOne(terms, k), 0));
    const direction = r.map((entry) => entry / r.reduce(smallGcd));
    if (!direction.every((entry) => entry >= 1 && entry <= [5, 5, 3, 2][r.length - 1])) continue;
    return draw.specimen(
      parts.map((terms) => draw.repeated(draw.factor(terms, valueAtOne(terms)))),
      direction,
    );
  }
}

const using =
  (dimensions: readonly number[] | undefined, make: (draw: Draw) => Specimen) =>
  (seed: number): Specimen =>
    make(new Draw(seed, dimensions));

export const FAMILIES: Readonly<Record<string, (seed: number) => Specimen>> = {
  positive: using(undefined, (draw) => draw.specimen([draw.repeated(draw.factor(draw.positive(draw.integer(0, 3))))])),

  signed: using([1, ...FEW], (draw) => draw.specimen([draw.repeated(draw.factor(draw.signed(draw.integer(1, 2))))])),

  product: using(undefined, (draw) =>
    draw.specimen(
      draw.list(draw.integer(2, 3), () => draw.repeated(draw.factor(draw.positive(draw.integer(0, 1), 0.7)))),
    ),
  ),

  "signed product": using([1, 2, 2, 2], (draw) =>
    draw.specimen([draw.factor(draw.positive(draw.integer(0, 1))), draw.repeated(draw.factor(draw.signed(1)))]),
  ),

  "typed series": using(SEVERAL, (draw) => {
    const steps = draw.variables.map(
      (name) => `${draw.integer(1, 2)}*${name}/(1${draw.pick(["-", "-", "+"])}${name})^${draw.pick([0, 1, 1])}`,
    );
    const extra = draw.chance(0.4) ? `-${draw.text([{ coefficient: 1, exponents: draw.exponents(2) }])}` : "";
    return draw.specimen([`(1-${steps.join("-")}${extra})`]);
  }),

  periodic: using([1, ...FEW], (draw) => {
    const [weights, modulus] = [draw.vector(() => draw.integer(0, 2)), draw.integer(2, 3)];
    const fits = (a: readonly number[]): boolean =>
      a.reduce((total, e, k) => total + e * weights[k], 0) % modulus === 0;
    const thinned = (terms: Terms): Terms =>
      terms.map((term) =>
        fits(term.exponents) ? term : { ...term, exponents: term.exponents.map((e) => modulus * e) },
      );
    const first = draw.factor(thinned(draw.chance(0.7) ? draw.positive(1) : draw.signed(1)));
    return draw.specimen(draw.chance(0.5) ? [first] : [first, draw.factor(draw.positive(0, 0.5), draw.integer(2, 5))]);
  }),

  "vanishing numerator": using(FEW, (draw) => {
    const [P, r] = [draw.chance(0.8) ? draw.positive(draw.integer(0, 2)) : draw.signed(1), draw.direction()];
    const balance = P.map(({ coefficient, exponents: a }) => ({
      coefficient: coefficient * (r[1] * a[0] - r[0] * a[1]),
      exponents: a,
    }));
    const numerator = `${draw.text(balance)}^${draw.integer(1, 3)}*${draw.numerator()}`;
    return draw.specimen([draw.repeated(draw.factor(P))], r, numerator);
  }),

  sum: using([1, ...FEW], (draw) => {
    const fraction = (): string =>
      `${draw.numerator()}/${draw.factor(draw.chance(0.7) ? draw.positive(draw.integer(0, 1)) : draw.signed(0))}`;
    return { F: `${fraction()}-${fraction()}`, variables: draw.variables, direction: draw.direction() };
  }),

  crossing: using(SEVERAL, (draw) => crossing(draw, 1, draw.integer(2, 3))),

  "concurrent hyperplanes": using(SEVERAL, (draw) => crossing(draw, 0, draw.integer(2, 4))),

  arrangement: using(SEVERAL, (draw) =>
    draw.specimen(draw.list(draw.integer(2, 4), () => draw.repeated(draw.factor(draw.signed(0))))),
  ),

  "vector partitions": using([1, ...FEW], (draw) => {
    const part = (): string =>
      draw.factor([{ coefficient: draw.pick([1, 1, 1, 1, -1, 2]), exponents: draw.exponents(draw.integer(1, 3)) }], 1);
    return draw.specimen(draw.list(draw.variables.length + draw.integer(0, 2), part));
  }),

  "thin support": using(SEVERAL, (draw) =>
    draw.specimen(draw.list(draw.integer(1, 2), () => draw.factor(draw.positive(draw.integer(1, 3), 0.3)))),
  ),

  algebraic: using([1, 1, 1, 2, 2], (draw) => {
    const radicands: string[] = [];
    const root = (): string => {
      const terms =
        draw.variables.length === 1 ? draw.signed(draw.integer(0, 2)) : draw.positive(draw.integer(0, 1), 1);
      radicands.push(draw.factor(terms, 1));
      return `${radicands.at(-1)}^(${draw.pick(["1/2", "1/2", "-1/2", "3/2", "1/3"])})`;
    };
    const term = (): string => `${draw.numerator()}*${root()}`;
    const quotient = (): string => `1/(${draw.integer(1, 3)}+${draw.pick(["1", "x"])}*${root()})`;
    const F = draw.pick([term, term, quotient, quotient, () => `${term()}+${term()}`])();
    return { F, variables: draw.variables, direction: draw.vector(() => draw.pick([1, 1, 2])), radicands };
  }),
  "conjugate sheets": using(FEW, (draw) => {
    const [P, Q] = [draw.positive(draw.integer(0, 1), 1), draw.signed(0)];
    const c = valueAtOne(P);
    const meets = draw.chance(0.6) ? `(x-y${draw.pick(["", "", "^2"])})` : draw.text(Q);
    const cubic = draw.chance(0.3) ? `+${meets}^3` : "";
    const r = draw.vector((k) => normalAtOne(P, k));
    const direction = r.map((entry) => entry / r.reduce(smallGcd));
    const H = `(${draw.integer(4, 9)}*${draw.factor(P, c)}^2-${draw.pick([2, 3])}*${meets}^2${cubic})`;
    return draw.specimen([H], Math.max(...direction) <= 7 - r.length ** 2 / 2 ? direction : draw.direction());
  }),
};
