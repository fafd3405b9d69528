/**
 * Sparse FGLM (Faugère and Mou 2017) modulo the primes of a trace. For a linear form ℓ and a random functional λ on
 * the quotient ring, the sequences λ(ℓ^k) and λ(z_i·ℓ^k) give the minimal polynomial of ℓ, and each z_i in terms of ℓ
 * (Bostan, Salvy and Schost 2003).
 */
import type { Budget } from "../../core/budget.ts";
import type { Random } from "../../core/random.ts";
import { ModularRing } from "../../poly/modular/ring.ts";
import type { Monomial } from "../monomial-table.ts";
import type { OrderedPolynomial } from "../ordered-polynomial.ts";
import type { ModularBasis } from "./f4.ts";
import { COLUMNS, LANES } from "./kernel.ts";
import type { Images } from "./lifting.ts";
import { MacaulayMatrix, type ModularPolynomial, toModular } from "./macaulay-matrix.ts";
import {
  applyTo,
  numeratorOf,
  type Recurrence,
  type Residues,
  rootPowerSums,
  shortestRecurrence,
} from "./recurrence.ts";
import type { Batch, Trace } from "./trace.ts";

/** The quotient by a zero-dimensional ideal other than the whole ring. */
export interface Quotient extends ModularBasis {
  /** The monomials that the basis does not reduce, from 1 on. */
  readonly staircase: readonly Monomial[];
}

/** The sequences of one lane. */
interface Projections {
  readonly recurrence: Recurrence;
  readonly coordinates: readonly Residues[];
}

/** Multiplication by a linear form. */
export class Multiplication {
  /** The degree of the minimal polynomial at the first prime. It is never above the true one. */
  readonly degree: number;
  readonly isSquarefree: boolean;
  private readonly trace: Trace;
  private readonly dimension: number;
  /** The normal forms of ℓ times each staircase monomial, then those of the coordinates. */
  private readonly rows: number;
  private readonly rowCount: number;
  private readonly entryCount: number;
  /** The values of λ on the staircase, the same at every prime. */
  private readonly functional: readonly number[];
  /** The address of two vectors, which hold the last product and the next by turns. */
  private readonly vectors: number;
  private projections: readonly Projections[] = [];
  private projectedAt: Batch | undefined;

  constructor(
    quotient: Quotient,
    form: OrderedPolynomial,
    coordinates: readonly Monomial[],
    random: Random,
    budget: Budget,
  ) {
    const { trace, staircase } = quotient;
    const normalForms = reducedProducts(quotient, form, coordinates, budget);
    this.trace = trace;
    this.dimension = staircase.length;
    this.rowCount = normalForms.length;
    this.entryCount = normalForms.reduce((count, p) => count + 8 + p.monomials.length, 0);
    this.rows = overStaircase(normalForms, quotient);
    this.functional = staircase.map(() => random.integer(1, 2 ** 19));
    this.vectors = trace.workspace.allocate(2 * LANES * this.rowCount);
    const { polynomial } = this.project(budget)[0].recurrence;
    this.degree = polynomial.length - 1;
    this.isSquarefree = new ModularRing(trace.primes[0], budget).isSquarefree(polynomial);
  }

  /** The monic minimal polynomial, at the current primes. It is reversed, as its simplest coefficients are the top ones. */
  minimalPolynomial(budget: Budget): Images {
    return this.project(budget).map(({ recurrence: { polynomial } }) =>
      polynomial.length === this.degree + 1 ? [polynomial.toReversed()] : undefined,
    );
  }

  /** Where the degree is full: the monic P, reversed, and then the Q_i with z_i = Q_i(ℓ)/P′(ℓ), in one vector. */
  parametrisation(budget: Budget): Images {
    const D = this.dimension;
    return this.project(budget).map(({ recurrence: { polynomial: P, inverse }, coordinates }, lane) => {
      if (P.length !== D + 1) return undefined;
      const p = this.trace.primes[lane];
      // λ(weight·f) is the trace of f.
      const weight = numeratorOf(applyTo(inverse, rootPowerSums(P, p, budget), D, p, budget), P, p, budget);
      const Q = coordinates.map((sequence) => numeratorOf(applyTo(weight, sequence, D, p, budget), P, p, budget));
      return [P.toReversed().concat(...Q)];
    });
  }

  private project(budget: Budget): readonly Projections[] {
    const { primes } = this.trace;
    if (this.projectedAt === primes) return this.projections;
    this.projections = this.sequences(budget).map(([powers, ...coordinates], lane) => ({
      recurrence: shortestRecurrence(powers, primes[lane], budget),
      coordinates,
    }));
    this.projectedAt = primes;
    return this.projections;
  }

  /** For each lane, 2D terms of λ(ℓ^k) and of each λ(z_i·ℓ^k). */
  private sequences(budget: Budget): Residues[][] {
    const { dimension, rowCount } = this;
    const { workspace, primes } = this.trace;
    const sequences = primes.map(() => Array.from({ length: 1 + rowCount - dimension }, (): number[] => []));
    for (let i = 0; i < LANES * dimension; i++) workspace.words[this.vectors + i] = this.functional[i >> 2];
    for (let k = 0; k < 2 * dimension; k++) {
      const vector = this.vectors + (k % 2) * LANES * rowCount;
      const product = this.vectors + (1 - (k % 2)) * LANES * rowCount;
      workspace.charge(this.entryCount, budget);
      workspace.kernel.multiply(this.rows, rowCount, vector, product);
      for (let lane = 0; lane < LANES; lane++) {
        for (let i = 0; i < sequences[lane].length; i++) {
          const value = workspace.words[(i === 0 ? vector : product + LANES * (dimension + i - 1)) + lane];
          sequences[lane][i].push(value < 0 ? value + primes[lane] : value);
        }
      }
    }
    return sequences;
  }
}

function reducedProducts(
  { trace, table, elements, staircase }: Quotient,
  form: OrderedPolynomial,
  coordinates: readonly Monomial[],
  budget: Budget,
): ModularPolynomial[] {
  const matrix = new MacaulayMatrix(trace, table);
  const polynomial = toModular(form, trace, budget);
  const one = toModular({ monomials: [table.one], coefficients: [1n] }, trace, budget);
  for (const shift of staircase) matrix.addRow({ shift, polynomial }, budget);
  for (const shift of coordinates) matrix.addRow({ shift, polynomial: one }, budget);
  matrix.close(elements, budget);
  return matrix.reduceEach("remainder", budget);
}

/** The address of a list of rows whose columns are places in the staircase. */
function overStaircase(normalForms: readonly ModularPolynomial[], { trace, staircase }: Quotient): number {
  const { workspace } = trace;
  const places = new Map(staircase.map((monomial, place) => [monomial, place]));
  const list = workspace.allocate(normalForms.length);
  for (const [i, { monomials, entries }] of normalForms.entries()) {
    const row = workspace.allocateRow(monomials.length, entries);
    for (let j = 0; j < monomials.length; j++) workspace.words[row + COLUMNS + j] = places.get(monomials[j]) as number;
    workspace.words[list + i] = row;
  }
  return list;
}
