/** Factoring in one variable over Z: factor modulo a prime, lift, and recombine. */
import { multiplicationCost, squareRoot } from "../arith/integer.ts";
import { nextPrime } from "../arith/prime-field.ts";
import type { Budget } from "../core/budget.ts";
import { Random } from "../core/random.ts";
import { splitCyclotomic } from "./factoring/cyclotomic.ts";
import { withinDegreeLimit } from "./factoring/degree-limit.ts";
import { DegreeSet } from "./factoring/degree-set.ts";
import { liftFactors } from "./factoring/hensel.ts";
import { groupFactors } from "./factoring/knapsack.ts";
import { polygonAtPrime } from "./factoring/newton-polygon.ts";
import { recombine, searchBits } from "./factoring/recombination.ts";
import { type EqualDegreePart, splitByDegree, splitEqualDegree } from "./modular/factor.ts";
import { ModularRing } from "./modular/ring.ts";
import { degree, heightBits, primitive, type Univariate } from "./univariate.ts";
import { squarefreeDecomposition, type UnivariateFactor } from "./univariate-gcd.ts";

const POLYGON_PRIMES = [2n, 3n, 5n, 7n];
const PRIMES_TRIED = 6;
/** Past this many subsets, lattice reduction is the faster way to recombine. */
const SUBSETS_TRIED = 2 ** 13;

interface Image {
  readonly ring: ModularRing;
  readonly parts: readonly EqualDegreePart[];
}

const factorCount = ({ parts }: Image): number => parts.reduce((count, part) => count + part.count, 0);

/** Of a few squarefree images, the one with the fewest factors. Undefined if they prove f irreducible. */
function bestImage(f: Univariate, degrees: DegreeSet, budget: Budget): Image | undefined {
  const images: Image[] = [];
  for (let p = 3; images.length < PRIMES_TRIED; p = nextPrime(p)) {
    const ring = new ModularRing(p, budget);
    const image = ring.from(f);
    if (image.length < f.length || !ring.isSquarefree(image)) continue;
    // Local factors that are too large for the smaller side of any split all belong to one factor over Z.
    const parts = splitByDegree(ring.monic(image), degrees.largestLowerHalf(), ring);
    degrees.restrict(parts);
    if (degrees.largestLowerHalf() === 0) return undefined;
    images.push({ ring, parts });
  }
  return images.reduce((best, image) => (factorCount(image) <= factorCount(best) ? image : best));
}

/** For a primitive squarefree f with f(0) ≠ 0. */
function factorByLifting(f: Univariate, budget: Budget): Univariate[] {
  if (degree(f) <= 1) return degree(f) === 1 ? [f] : [];
  const degrees = new DegreeSet(degree(f));
  for (const p of POLYGON_PRIMES) {
    const polygon = polygonAtPrime(f, p);
    if (polygon) degrees.restrict(polygon);
  }
  const image = degrees.largestLowerHalf() > 0 ? bestImage(f, degrees, budget) : undefined;
  if (!image) return [f];
  const random = new Random();
  const factors = image.parts.flatMap((part) => splitEqualDegree(part, random, image.ring));
  const allowance = SUBSETS_TRIED + factors.length ** 2;
  for (let extraBits = 0; ; extraBits = 2 * extraBits + factors.length) {
    const local = liftFactors(f, factors, searchBits(f) + extraBits, image.ring);
    const direct = recombine(f, local, degrees, allowance, budget);
    if (direct) return direct;
    for (const grouped of groupFactors(f, local, budget)) {
      const found = recombine(f, grouped, degrees, allowance, budget);
      if (found) return found;
    }
  }
}

function factorQuadratic(f: Univariate, budget: Budget): Univariate[] {
  const bits = heightBits(f);
  budget.spend(20 * multiplicationCost(bits, bits));
  const discriminant = f[1] * f[1] - 4n * f[0] * f[2];
  const root = discriminant > 0n ? squareRoot(discriminant) : 0n;
  return root * root === discriminant ? [root, -root].map((r) => primitive([f[1] + r, 2n * f[2]])) : [f];
}

function factorSquarefree(f: Univariate, budget: Budget): Univariate[] {
  if (degree(f) === 1) return [f];
  if (degree(f) === 2) return factorQuadratic(f, budget);
  if (f[0] === 0n) return [[0n, 1n], ...factorSquarefree(f.slice(1), budget)];
  const { factors, rest } = splitCyclotomic(f, budget);
  return [...factors, ...factorByLifting(rest, budget)];
}

function compare(a: Univariate, b: Univariate): number {
  if (a.length !== b.length) return a.length - b.length;
  const i = a.findLastIndex((c, k) => c !== b[k]);
  return i < 0 ? 0 : a[i] < b[i] ? -1 : 1;
}

/** The non-constant irreducible factors, by rising degree: primitive, with positive leading coefficients. */
export function factorUnivariate(a: Univariate, budget: Budget): UnivariateFactor[] {
  const factor = (): UnivariateFactor[] =>
    squarefreeDecomposition(a, budget).flatMap(({ polynomial: part, multiplicity }) =>
      factorSquarefree(part, budget).map((polynomial) => ({ polynomial, multiplicity })),
    );
  return withinDegreeLimit(degree(a), factor, budget).sort((f, g) => compare(f.polynomial, g.polynomial));
}
