/**
 * Groups local factors by lattice reduction, when there are too many subsets to try (van Hoeij 2002; Belabas, van
 * Hoeij, Klüners and Steel 2009). The map g ↦ f·g′/g turns products into sums, and gives small coefficients for a
 * divisor over Z. So the 0–1 vector of each such divisor extends to a short vector of a lattice.
 */
import { bitLength } from "../../arith/integer.ts";
import { spanOfShortVectors } from "../../arith/short-vectors.ts";
import type { Budget } from "../../core/budget.ts";
import { degree, derivative, mul, type Univariate } from "../univariate.ts";
import { divideModulo, type LocalFactors, reduceCoefficients } from "./hensel.ts";
import { measureBits, productModulo } from "./recombination.ts";

/** A coefficient is used if this many of its bits lie above its bound and the rounding errors. */
const USEFUL_BITS = 12;

/** Coefficient j of f·g′/g is at most n·binomial(n − 1, j)·M(f). These are the bounds in bits, smallest first. */
function coefficientBounds(f: Univariate): { index: number; bits: number }[] {
  const n = degree(f);
  let bits = measureBits(f) + Math.log2(n) + 1;
  const bounds = f.slice(1).map((_, index) => {
    if (index > 0) bits += Math.log2((n - index) / index);
    return { index, bits: Math.ceil(bits) };
  });
  return bounds.sort((a, b) => a.bits - b.bits);
}

/** Factors whose entries agree in every row lie in the same irreducible factor over Z. */
function classesOf(factors: readonly Univariate[], rows: readonly (readonly bigint[])[]): Univariate[][] {
  const classes = new Map<string, Univariate[]>();
  factors.forEach((factor, i) => {
    const signature = rows.map((row) => row[i]).join();
    classes.set(signature, [...(classes.get(signature) ?? []), factor]);
  });
  return [...classes.values()];
}

/** Ever coarser groupings, until the precision is used up. Every divisor over Z is a product of whole groups. */
export function* groupFactors(f: Univariate, local: LocalFactors, budget: Budget): Generator<LocalFactors> {
  const { factors, modulus } = local;
  const derivatives = factors.map((g) => {
    const [cofactor] = divideModulo(f, g, modulus, budget);
    return reduceCoefficients(mul(cofactor, derivative(g), budget), modulus, budget);
  });
  // Rounding leaves each new entry of a divisor's vector at most this large, so the 0–1 part gets the same weight.
  const weight = BigInt(factors.length + 1);
  let rows: readonly (readonly bigint[])[] = factors.map((_, i) => factors.map((_, j) => (i === j ? weight : 0n)));
  let groups = factors.length;
  for (const { index, bits } of coefficientBounds(f)) {
    const period = modulus >> BigInt(bits);
    if (bitLength(period / weight) < USEFUL_BITS) return;
    const column = derivatives.map((d) => (d[index] ?? 0n) >> BigInt(bits));
    const extended = rows.map((row) => [
      ...row,
      column.reduce((sum, c, i) => sum + (row[i] / weight) * c, 0n) % period,
    ]);
    const wrap = [...rows[0].map(() => 0n), period];
    rows = spanOfShortVectors([wrap, ...extended], BigInt(wrap.length) * weight ** 2n, budget);
    const classes = classesOf(factors, rows);
    if (classes.length === groups) continue;
    groups = classes.length;
    yield { factors: classes.map((members) => productModulo(members, 1n, modulus, budget)), modulus };
  }
}
