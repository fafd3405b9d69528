/**
 * Certified points. A square system and a box that holds exactly one of its solutions define an algebraic point.
 * Its number field is found only on demand: guessed and verified if it is small, else from a Kronecker representation.
 */
import type { Ball, Enclosure } from "../arith/ball.ts";
import { ballField } from "../arith/ball-field.ts";
import { type Field, rationalField } from "../arith/field.ts";
import type { Budget } from "../core/budget.ts";
import { Lazy } from "../core/lazy.ts";
import type { Engine } from "../ideal/engine.ts";
import { type Kronecker, kroneckerAwayFrom } from "../ideal/kronecker.ts";
import { nativeEngine } from "../ideal/native-engine.ts";
import { divideExactly } from "../poly/division.ts";
import { Polynomial } from "../poly/polynomial.ts";
import { PolynomialSystem } from "../poly/polynomial-system.ts";
import { Algebraic } from "./algebraic.ts";
import type { Exact } from "./exact-number.ts";
import { guessCoordinates, type Search } from "./field-guess.ts";
import { solveLinearSystem } from "./linear-system.ts";
import { Point } from "./point.ts";
import { SolutionBox } from "./solution-box.ts";
import { exactSolver } from "./solutions.ts";

/** Where `elimination` is given, our own engine is tried first with that allowance. */
const SEARCHES: readonly (Search & { readonly elimination?: number })[] = [
  { precision: 144, degrees: [2, 4] },
  { precision: 512, degrees: [2, 4, 8] },
  { precision: 1536, degrees: [2, 6, 12], elimination: 100_000 },
  { precision: 4096, degrees: [4, 16], elimination: 1_000_000 },
  { precision: 8192, degrees: [8, 24], elimination: 10_000_000 },
];

/** The Jacobian determinant up to its sign, by fraction-free elimination (Bareiss 1968). */
function jacobianDeterminant(system: readonly Polynomial[], budget: Budget): Polynomial {
  let rows = system.map((p) => system.map((_, j) => p.derivative(j)));
  let previous = Polynomial.constant(system.length, 1n);
  while (rows.length > 0) {
    const index = rows.findIndex(([first]) => !first.isZero());
    const [pivot, ...pivotRow] = rows[index];
    rows = rows.toSpliced(index, 1).map(([first, ...row]) =>
      row.map((entry, j) => {
        const minor = entry.mul(pivot, budget).sub(first.mul(pivotRow[j], budget));
        return divideExactly(minor, previous, budget) as Polynomial;
      }),
    );
    previous = pivot;
  }
  return previous;
}

/** The solution is simple, so it is among the finitely many at which the Jacobian determinant does not vanish. */
function eliminate(system: readonly Polynomial[], box: SolutionBox, engine: Engine, budget: Budget): Exact[] {
  const arity = system.length;
  const nonZero = box.enclose(0, budget).flatMap((x, i) => (x.excludesZero() ? [Polynomial.variable(arity, i)] : []));
  const representation =
    kroneckerAwayFrom(system, nonZero, arity, engine, budget) ??
    (kroneckerAwayFrom(system, [...nonZero, jacobianDeterminant(system, budget)], arity, engine, budget) as Kronecker);
  const u: Enclosure = (precision, account) => {
    const field = ballField(precision, account);
    return field.dot(representation.linearForm.map(field.integer), box.enclose(precision, account));
  };
  return exactSolver(representation)(u, budget);
}

function solves(system: readonly Polynomial[], z: readonly Exact[], budget: Budget): boolean {
  const vanishes = <T>(field: Field<T>, point: readonly T[]): boolean =>
    new PolynomialSystem(system, field.integer, budget).values(field, point).every(field.isZero);
  const rationals = z.flatMap(({ rational }) => rational ?? []);
  if (rationals.length === z.length) return vanishes(rationalField(budget), rationals);
  const { field } = z.find(({ rational }) => !rational) as Exact;
  const elements = z.map(({ element }) => element);
  return vanishes(field.arithmetic(budget), elements);
}

function guessAndVerify(
  system: readonly Polynomial[],
  box: SolutionBox,
  search: Search,
  budget: Budget,
): Exact[] | undefined {
  const z = guessCoordinates(box.enclose(search.precision, budget), search, budget);
  if (!z) return undefined;
  const enclosures = z.map(({ enclose }) => enclose);
  return box.holds(enclosures, budget) && solves(system, z, budget) ? z : undefined;
}

/**
 * The simple solution that Newton's method reaches from the guess, if one can be proved. It is real if the guess is.
 * The system has as many polynomials as variables.
 */
export function certifySolution(
  system: readonly Polynomial[],
  guess: readonly Ball[],
  engine: Engine,
  budget: Budget,
): Point | undefined {
  const linear = solveLinearSystem(system, budget);
  if (linear) return linear;
  const box = SolutionBox.around(system, guess, budget);
  if (!box) return undefined;
  // A search that has run to its end is not repeated when an allowance cuts a later one short.
  const searches = SEARCHES.map((search) => ({ search, outcome: new Lazy<Exact[] | undefined>() }));
  const exactly = (_: Exact[], account: Budget): Exact[] => {
    for (const { search, outcome } of searches) {
      const compute = (): Exact[] | undefined =>
        (search.elimination
          ? account.attempt(search.elimination, () => eliminate(system, box, nativeEngine, account))
          : undefined) ?? guessAndVerify(system, box, search, account);
      const z = outcome.get(compute, account);
      if (z) return z;
    }
    return eliminate(system, box, engine, account);
  };
  const onBalls = (_: Ball[], precision: number, account: Budget): readonly Ball[] => box.enclose(precision, account);
  return Point.of(Algebraic.family(system.length, { operands: [], onBalls, exactly }));
}
