/** The series of 1/H lives on the lattice of the exponents of H, so the diagonal may miss it on whole residue classes. */
import { inLattice, latticeBasis } from "../../arith/congruences.ts";
import { mod } from "../../arith/integer.ts";
import type { Problem } from "../problem.ts";
import { denominatorSupport } from "./support.ts";

/** True only if f_{mr} = 0 for all m in an arithmetic progression through n. The lattice must have full rank. */
export function isEmptyClass({ fraction, direction }: Problem, n: bigint): boolean {
  const lattice = latticeBasis(denominatorSupport(fraction), direction.length);
  const index = lattice.reduce((product, row, k) => product * BigInt(row[k]), 1n);
  if (index === 1n || index > Number.MAX_SAFE_INTEGER) return false;
  return fraction.numerator.terms.every(({ exponents }) => {
    const offset = direction.map((r, k) =>
      Number(mod(n * BigInt(r) + BigInt(fraction.shift[k] - exponents[k]), index)),
    );
    return !inLattice(lattice, offset);
  });
}
