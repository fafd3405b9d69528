/**
 * Faugère's F4 (1999) modulo the primes of a trace, which records it. Pairs are taken by degree, which suits a graded
 * order or homogeneous generators. The result means nothing if the trace has ceased to be lucky.
 */
import type { Budget } from "../../core/budget.ts";
import { CriticalPairs, type Pair } from "../critical-pairs.ts";
import type { Monomial, MonomialTable } from "../monomial-table.ts";
import type { OrderedPolynomial } from "../ordered-polynomial.ts";
import type { Steps } from "../race.ts";
import { MacaulayMatrix, type ModularPolynomial, toModular } from "./macaulay-matrix.ts";
import type { Trace } from "./trace.ts";

/** A monic Gröbner basis modulo the current primes of a trace. */
export interface ModularBasis {
  readonly trace: Trace;
  readonly table: MonomialTable;
  readonly elements: readonly ModularPolynomial[];
}

const byLength = (a: ModularPolynomial, b: ModularPolynomial): number => a.monomials.length - b.monomials.length;

/** A basis of the ideal of non-zero generators. */
export function* f4(
  generators: readonly OrderedPolynomial[],
  table: MonomialTable,
  trace: Trace,
  budget: Budget,
): Steps<ModularBasis> {
  const degreeOf = (p: ModularPolynomial): number => table.degree(p.monomials[0]);
  const pairs = new CriticalPairs(table);
  const elements: ModularPolynomial[] = [];
  const basis = (): ModularPolynomial[] => pairs.minimal.map((index) => elements[index]);
  let waiting = generators.map((f) => toModular(f, trace, budget));
  while (trace.lucky && elements.at(-1)?.monomials[0] !== table.one) {
    const degree = waiting.reduce((lowest, p) => Math.min(lowest, degreeOf(p)), pairs.lowestSugar());
    if (degree === Infinity) break;
    const start = trace.workspace.top;
    const matrix = new MacaulayMatrix(trace, table);
    for (const [lcm, indices] of elementsByLcm(pairs.takeAll(degree))) {
      for (const polynomial of Array.from(indices, (index) => elements[index]).sort(byLength)) {
        matrix.addPivot({ shift: table.quotient(lcm, polynomial.monomials[0]), polynomial }, budget);
      }
    }
    for (const p of waiting) if (degreeOf(p) === degree) matrix.addRow({ shift: table.one, polynomial: p }, budget);
    waiting = waiting.filter((p) => degreeOf(p) !== degree);
    matrix.close(basis().sort(byLength), budget);
    const found = yield* matrix.echelon(budget);
    if (found.length === 0) trace.release(start);
    for (const p of trace.lucky ? found : []) {
      elements.push(p);
      pairs.add(p.monomials[0], degreeOf(p), budget);
    }
  }
  return { trace, table, elements: basis() };
}

function elementsByLcm(pairs: readonly Pair[]): Map<Monomial, Set<number>> {
  const groups = new Map<Monomial, Set<number>>();
  for (const { first, second, lcm } of pairs)
    groups.set(lcm, (groups.get(lcm) ?? new Set<number>()).add(first).add(second));
  return groups;
}

/** The reduced basis, with ascending leading monomials. */
export function reducedBasis({ trace, table, elements }: ModularBasis, budget: Budget): ModularBasis {
  const minimal: ModularPolynomial[] = [];
  const matrix = new MacaulayMatrix(trace, table);
  for (const polynomial of elements.toSorted((a, b) => table.compare(a.monomials[0], b.monomials[0]))) {
    budget.spend(minimal.length / 16);
    if (minimal.some(({ monomials }) => table.divides(monomials[0], polynomial.monomials[0]))) continue;
    minimal.push(polynomial);
    matrix.addRow({ shift: table.one, polynomial }, budget);
  }
  matrix.close(minimal.sort(byLength), budget);
  return { trace, table, elements: matrix.reduceEach("tail", budget) };
}

/** The image of a basis over Z. The trace stays lucky only if its primes divide no leading coefficient. */
export function monicBasis(
  basis: readonly OrderedPolynomial[],
  table: MonomialTable,
  trace: Trace,
  budget: Budget,
): ModularBasis {
  const matrix = new MacaulayMatrix(trace, table);
  for (const p of basis) matrix.addRow({ shift: table.one, polynomial: toModular(p, trace, budget) }, budget);
  matrix.close([], budget);
  return { trace, table, elements: matrix.reduceEach("tail", budget) };
}
