/** Random polynomials, as lists of terms and as text. */
import { Random } from "../src/core/random.ts";

export interface Monomial {
  readonly coefficient: number;
  readonly exponents: readonly number[];
}

export type Terms = readonly Monomial[];

/** A function and a direction, with the variables in order. */
export interface Specimen {
  readonly F: string;
  readonly variables: readonly string[];
  readonly direction: readonly number[];
  /** If F has roots: their radicands. */
  readonly radicands?: readonly string[];
}

export class Draw extends Random {
  readonly variables: readonly string[];

  /** Two variables are the most likely, since there the coefficients reach farthest. */
  constructor(seed: number, dimensions: readonly number[] = [1, 2, 2, 2, 2, 3, 3, 4]) {
    super(seed);
    this.variables = ["x", "y", "z", "w"].slice(0, this.pick(dimensions));
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.integer(0, choices.length - 1)];
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  list<T>(length: number, item: (index: number) => T): T[] {
    return Array.from({ length }, (_, index) => item(index));
  }

  vector(entry: (k: number) => number): number[] {
    return this.list(this.variables.length, entry);
  }

  sign(): number {
    return this.pick([1, -1]);
  }

  direction(): number[] {
    const highest = [3, 3, 2, 1][this.variables.length - 1];
    return this.chance(0.4) ? this.vector(() => 1) : this.vector(() => this.integer(1, highest));
  }

  exponents(degree: number): number[] {
    const chosen = this.list(degree, () => this.integer(0, this.variables.length - 1));
    return this.vector((k) => chosen.filter((v) => v === k).length);
  }

  /** Most of the linear terms and some higher ones, with positive coefficients. Never empty. */
  positive(higher: number, linear = 0.85): Monomial[] {
    const supports = [
      ...this.variables.flatMap((_, k) => (this.chance(linear) ? [this.vector((i) => Number(i === k))] : [])),
      ...this.list(higher, () => this.exponents(this.integer(2, 3))),
    ];
    if (supports.length === 0) supports.push(this.exponents(1));
    return supports.map((exponents) => ({ coefficient: this.pick([1, 1, 1, 2, 2, 3, 5]), exponents }));
  }

  signed(higher: number): Monomial[] {
    return this.positive(higher).map((term) => ({ ...term, coefficient: this.sign() * term.coefficient }));
  }

  text(terms: Terms): string {
    const written = terms.map(({ coefficient, exponents }) =>
      [`(${coefficient})`, ...exponents.flatMap((e, k) => (e === 0 ? [] : [`${this.variables[k]}^${e}`]))].join("*"),
    );
    return `(${written.join("+") || 0})`;
  }

  /** constant − terms. */
  factor(terms: Terms, constant = this.pick([1, 1, 2, 3])): string {
    return `(${constant}-${this.text(terms)})`;
  }

  repeated(factor: string): string {
    return `${factor}^${this.pick([1, 1, 1, 1, 2, 2, 3])}`;
  }

  /** Often 1; sometimes with a monomial below it. */
  numerator(): string {
    const top = this.chance(0.5) ? "1" : this.factor(this.signed(this.integer(0, 2)), this.integer(0, 3));
    return this.chance(0.15)
      ? `${top}/${this.text([{ coefficient: 1, exponents: this.exponents(this.integer(1, 2)) }])}`
      : top;
  }

  specimen(factors: readonly string[], direction = this.direction(), numerator = this.numerator()): Specimen {
    return { F: `${numerator}/(${factors.join("*")})`, variables: this.variables, direction };
  }
}
