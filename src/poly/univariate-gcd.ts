/** Greatest common divisors in one variable, modulo many primes (Brown 1971), and squarefree decomposition. */
import { gcd } from "../arith/integer.ts";
import { primes, residue } from "../arith/prime-field.ts";
import { ChineseRemainder } from "../arith/reconstruction.ts";
import type { Budget } from "../core/budget.ts";
import { ModularRing } from "./modular/ring.ts";
import { derivative, divide, heightBits, leadingCoefficient, primitive, sub, type Univariate } from "./univariate.ts";

export interface UnivariateFactor {
  readonly polynomial: Univariate;
  readonly multiplicity: number;
}

/**
 * The gcd over Q: primitive, with a positive leading coefficient. An image modulo a prime bounds its degree, so a
 * common divisor of that degree is the gcd.
 */
export function univariateGcd(a: Univariate, b: Univariate, budget: Budget): Univariate {
  if (a.length < b.length) return univariateGcd(b, a, budget);
  if (b.length <= 1) return b.length === 0 ? primitive(a) : [1n];
  const reductionCost = (a.length * heightBits(a) + b.length * heightBits(b)) / 256;
  let leading: bigint | undefined;
  let lifted: ChineseRemainder | undefined;
  for (const sequence = primes(); ; ) {
    budget.spend(40 + reductionCost);
    const ring = new ModularRing(sequence.next().value, budget);
    const [imageA, imageB] = [ring.from(a), ring.from(b)];
    if (imageA.length < a.length || imageB.length < b.length) continue;
    const image = ring.gcd(imageA, imageB);
    if (image.length === 1) return [1n];
    if (!lifted && image.length === b.length && divide(a, primitive(b), budget)) return primitive(b);
    if (!lifted || image.length < lifted.values.length) lifted = new ChineseRemainder(image.length);
    if (image.length > lifted.values.length) continue;
    leading ??= gcd(leadingCoefficient(a), leadingCoefficient(b));
    if (!lifted.add(ring.scale(image, residue(leading, ring.p)), ring.p, budget)) continue;
    const candidate = primitive(lifted.values);
    if (divide(b, candidate, budget) && divide(a, candidate, budget)) return candidate;
  }
}

const quotient = (a: Univariate, divisor: Univariate, budget: Budget): Univariate =>
  divisor.length === 1 ? a : (divide(a, divisor, budget) as Univariate);

/** The product of the distinct irreducible factors: primitive, with a positive leading coefficient. */
export function squarefreePart(a: Univariate, budget: Budget): Univariate {
  const f = primitive(a);
  return f.length <= 2 ? f : quotient(f, univariateGcd(f, derivative(f), budget), budget);
}

/** Coprime, squarefree, primitive and non-constant parts, by rising multiplicity (Yun 1976). */
export function squarefreeDecomposition(a: Univariate, budget: Budget): UnivariateFactor[] {
  const parts: UnivariateFactor[] = [];
  let rest = primitive(a);
  if (rest.length === 2 || (rest.length === 3 && rest[1] * rest[1] !== 4n * rest[0] * rest[2])) {
    return [{ polynomial: rest, multiplicity: 1 }];
  }
  let slope = derivative(rest);
  for (let multiplicity = 0; rest.length > 1; multiplicity++) {
    const polynomial = univariateGcd(rest, slope, budget);
    if (multiplicity === 0 && polynomial.length === 1) return [{ polynomial: rest, multiplicity: 1 }];
    if (multiplicity > 0 && polynomial.length > 1) parts.push({ polynomial, multiplicity });
    rest = quotient(rest, polynomial, budget);
    slope = sub(quotient(slope, polynomial, budget), derivative(rest));
  }
  return parts;
}
