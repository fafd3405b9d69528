/**
 * Factoring multivariate polynomials over Z. Every irreducibility proof has one form: the polynomial has no factor
 * free of some variable, and its Newton polygons and its images on lines along that variable admit no common split.
 */
import { multiplicationCost } from "../arith/integer.ts";
import { nextPrime } from "../arith/prime-field.ts";
import type { Budget } from "../core/budget.ts";
import { LIMITS } from "../core/limits.ts";
import { Random } from "../core/random.ts";
import { divideExactly, divideOut, exactQuotient } from "./division.ts";
import { factorCollinear } from "./factoring/collinear.ts";
import { withinDegreeLimit } from "./factoring/degree-limit.ts";
import { DegreeSet } from "./factoring/degree-set.ts";
import { polygonInVariable } from "./factoring/newton-polygon.ts";
import { contentIn, leadingCoefficientIn, mainVariable, polynomialGcd, primitivePartIn } from "./gcd.ts";
import { splitByDegree } from "./modular/factor.ts";
import { lineImage, randomPoint } from "./modular/images.ts";
import { ModularRing, type Residues } from "./modular/ring.ts";
import { liftDivisor } from "./modular/sparse-lift.ts";
import { Polynomial } from "./polynomial.ts";
import type { Factor } from "./rational-function.ts";
import { compareExponents, totalDegree } from "./terms.ts";
import { equals, primitive, trim, type Univariate } from "./univariate.ts";
import { factorUnivariate } from "./univariate-factor.ts";

/** The search for a modular proof ends after this many images in a row that rule no degree out. */
const IDLE_IMAGES = 6;

/** True only if f is irreducible. It must have no factor that is free of the variable. */
function hasCheapProof(f: Polynomial, variable: number, random: Random, budget: Budget): boolean {
  const degree = f.degree(variable);
  if (degree === 1) return true;
  const degrees = new DegreeSet(degree);
  for (const other of f.variables()) {
    if (other === variable) continue;
    budget.spend(f.terms.length + degree / 4);
    for (const side of [1, -1]) degrees.restrict(polygonInVariable(f, variable, other, side));
    if (degrees.largestLowerHalf() === 0) return true;
  }
  // Small primes are the cheapest, so one is kept for as long as its images are of use.
  for (let p = 5, idle = 0; degrees.largestLowerHalf() > 0; p = idle === 0 ? p : nextPrime(p)) {
    if (++idle > IDLE_IMAGES) return false;
    const ring = new ModularRing(p, budget);
    const image = lineImage(f, randomPoint(f.arity, p, random), variable, ring);
    if (image.length <= degree || !ring.isSquarefree(image)) continue;
    const before = degrees.largestLowerHalf();
    degrees.restrict(splitByDegree(ring.monic(image), before, ring));
    if (degrees.largestLowerHalf() < before) idle = 0;
  }
  return true;
}

function integerImage(f: Polynomial, point: readonly number[], variable: number, budget: Budget): Univariate {
  const image: bigint[] = new Array(f.degree(variable) + 1).fill(0n);
  for (const { exponents, coefficient } of f.terms) {
    const bits = 8 * totalDegree(exponents);
    budget.spend(3 * f.arity + multiplicationCost(bits, bits));
    image[exponents[variable]] += exponents.reduce(
      (value, e, i) => (e === 0 || i === variable ? value : value * BigInt(point[i]) ** BigInt(e)),
      coefficient,
    );
  }
  return trim(image);
}

/**
 * The factors of a squarefree f with no factor free of the main variable. A divisor whose image is irreducible is
 * irreducible; by Hilbert's theorem, the converse holds at most points, and a point where it fails is replaced.
 */
function factorByLifting(f: Polynomial, main: number, random: Random, budget: Budget): Polynomial[] {
  const found: Polynomial[] = [];
  let rest = f;
  for (let range = 4 * f.arity; ; range = Math.min(4 * range, 2 ** 21)) {
    const point = randomPoint(f.arity, range, random).map((value) => value + 1);
    const line = integerImage(rest, point, main, budget);
    if (line.length <= rest.degree(main)) continue;
    const images = factorUnivariate(line, budget);
    if (images.some((image) => image.multiplicity > 1)) continue;
    while (images.length > 1) {
      const { polynomial: part } = images[0];
      const image = (ring: ModularRing): Residues | undefined => {
        const residues = ring.from(part);
        return residues.length === part.length ? residues : undefined;
      };
      const prove = (guess: Polynomial): Polynomial[] | undefined => {
        const divisor = primitivePartIn(guess, main, budget);
        const cofactor = divisor.degree(main) === part.length - 1 ? divideExactly(rest, divisor, budget) : undefined;
        const isOnLine = cofactor && equals(primitive(integerImage(divisor, point, main, budget)), part);
        return isOnLine ? [divisor, cofactor] : undefined;
      };
      const leading = leadingCoefficientIn(rest, main);
      const split = liftDivisor({ f: rest, main, leading, point, image }, prove, random, budget);
      if (!split) break;
      found.push(split[0]);
      rest = split[1];
      images.shift();
    }
    if (images.length === 1) return [...found, rest];
  }
}

const simple = (polynomial: Polynomial): Factor => ({ polynomial, multiplicity: 1 });

/** For a primitive f, with a positive leading coefficient, that no variable divides. */
function factorPrimitive(f: Polynomial, random: Random, budget: Budget): Factor[] {
  if (f.degree() <= 1) return f.isConstant() ? [] : [simple(f)];
  const collinear = factorCollinear(f, budget);
  if (collinear) return collinear;
  const degrees = f.degrees();
  const lowest = f.variables().reduce((best, i) => (degrees[i] < degrees[best] ? i : best));
  return withinDegreeLimit(degrees[lowest], () => factorInSeveral(f, lowest, random, budget), budget);
}

/** The same, where the exponents do not lie on a line. `lowest` is a variable of the lowest degree. */
function factorInSeveral(f: Polynomial, lowest: number, random: Random, budget: Budget): Factor[] {
  const split = (variable: number): Factor[] | undefined => {
    const content = contentIn(f, variable, budget);
    if (content.isConstant()) return undefined;
    return [content, exactQuotient(f, content, budget)].flatMap((part) => factorPrimitive(part, random, budget));
  };
  const byLowest = split(lowest);
  if (byLowest) return byLowest;
  if (hasCheapProof(f, lowest, random, budget)) return [simple(f)];

  const main = mainVariable(
    f,
    f.variables().filter((i) => i === lowest || f.degree(i) <= LIMITS.factoredDegree),
  );
  const byMain = main === lowest ? undefined : split(main);
  if (byMain) return byMain;
  const repeated = polynomialGcd(f, f.derivative(main), budget);
  if (repeated.isConstant()) return factorByLifting(f, main, random, budget).map(simple);
  return factorPrimitive(exactQuotient(f, repeated, budget), random, budget).map(({ polynomial }) => ({
    polynomial,
    multiplicity: 1 + divideOut(repeated, polynomial, budget).multiplicity,
  }));
}

/** By degree, then by terms, so that the order does not depend on how the factors were found. */
function compare({ polynomial: a }: Factor, { polynomial: b }: Factor): number {
  const order = a.degree() - b.degree() || a.terms.length - b.terms.length;
  if (order !== 0) return order;
  for (const [i, { exponents, coefficient }] of a.terms.entries()) {
    const difference =
      compareExponents(exponents, b.terms[i].exponents) || Number(coefficient - b.terms[i].coefficient);
    if (difference !== 0) return difference;
  }
  return 0;
}

/** The non-constant irreducible factors, variables included: primitive, with positive leading coefficients. */
export function factorPolynomial(p: Polynomial, budget: Budget): Factor[] {
  budget.spend(p.terms.length * (4 + p.arity / 2));
  const factors = factorPrimitive(p.withoutMonomial().primitive(), new Random(), budget);
  p.lowestExponents().forEach((multiplicity, i) => {
    if (multiplicity > 0) factors.push({ polynomial: Polynomial.variable(p.arity, i), multiplicity });
  });
  return factors.sort(compare);
}
