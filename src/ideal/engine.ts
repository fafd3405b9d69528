/** The one interface behind which stand our own code and the programs that a user has installed. */
import type { Budget } from "../core/budget.ts";
import type { Polynomial } from "../poly/polynomial.ts";
import type { MonomialOrder } from "./monomial-order.ts";

/** What computes Gröbner bases. Engines come from `acsv-ts/node`, and all give the same answers. */
export interface Engine {
  readonly name: string;
  /**
   * The reduced Gröbner basis over Q: [] for the zero ideal, [1] for the whole ring. Each element is `primitive()`,
   * and the leading monomials ascend in the order.
   * @internal
   */
  groebnerBasis(generators: readonly Polynomial[], order: MonomialOrder, budget: Budget): Polynomial[];
}
