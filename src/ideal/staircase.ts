/** The monomials outside a monomial ideal. For the leading monomials of a Gröbner basis they span the quotient ring. */
import type { Budget } from "../core/budget.ts";
import { LimitError } from "../core/errors.ts";
import { LIMITS } from "../core/limits.ts";
import type { Monomial, MonomialTable } from "./monomial-table.ts";

/** The variables of a table, as monomials. */
export const variablesOf = (table: MonomialTable): Monomial[] =>
  Array.from({ length: table.arity }, (_, i) => table.intern(table.exponents(table.one).with(i, 1)));

/** Whether each variable has a power among the leads, so that the staircase is finite. The lead 1 counts for all. */
export function hasFiniteStaircase(leads: readonly Monomial[], table: MonomialTable): boolean {
  const powers = leads.map((lead) => table.exponents(lead).indexOf(table.degree(lead)));
  return leads.includes(table.one) || new Set(powers.filter((variable) => variable >= 0)).size === table.arity;
}

/** The monomials that none of the leads divides, by degree; undefined if there are infinitely many. */
export function staircaseOf(leads: readonly Monomial[], table: MonomialTable, budget: Budget): Monomial[] | undefined {
  if (leads.includes(table.one)) return [];
  if (!hasFiniteStaircase(leads, table)) return undefined;
  const variables = variablesOf(table);
  const staircase = new Set([table.one]);
  for (const monomial of staircase) {
    budget.spend(variables.length * (2 + leads.length / 16));
    if (staircase.size > LIMITS.solutions) {
      throw new LimitError(
        "too-many-solutions",
        `The system has more than ${LIMITS.solutions} solutions, with multiplicity.`,
      );
    }
    for (const variable of variables) {
      const next = table.product(monomial, variable);
      if (!leads.some((lead) => table.divides(lead, next))) staircase.add(next);
    }
  }
  return [...staircase];
}
