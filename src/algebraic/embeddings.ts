/** Embeddings of one number field in another, as far as the way in which they were made shows them. */
import type { Enclosure } from "../arith/ball.ts";
import type { Budget } from "../core/budget.ts";
import { fromWeightedSums } from "../poly/power-sums.ts";
import { isSameRoot, vanishingFactor } from "../poly/root-refinement.ts";
import { derivative, equals, type Univariate } from "../poly/univariate.ts";
import { factorUnivariate } from "../poly/univariate-factor.ts";
import { generatorPower } from "./cyclotomic.ts";
import { type Element, GENERATOR, integral } from "./element.ts";
import { type FieldElement, NumberField } from "./number-field.ts";

/** The irreducible factor of p that has the number as a root. */
export function factorAt(p: Univariate, enclose: Enclosure, budget: Budget): Univariate {
  const factors = factorUnivariate(p, budget).map(({ polynomial }) => polynomial);
  return vanishingFactor(factors, enclose, budget);
}

export function isSameField(K: NumberField, L: NumberField, budget: Budget): boolean {
  return K === L || (equals(K.polynomial, L.polynomial) && isSameRoot(K.polynomial, K.generator, L.generator, budget));
}

function findImage(L: NumberField, M: NumberField, budget: Budget): Element | undefined {
  const { origin } = L;
  if (origin.kind === "cyclotomic" && M.origin.kind === "cyclotomic") {
    return M.origin.order % origin.order === 0 ? generatorPower(M, M.origin.order / origin.order, budget) : undefined;
  }
  if (isSameField(L, M, budget)) return GENERATOR;
  for (const [subfield, image] of M.relatives.subfields) {
    const inner = embedding(L, subfield, budget);
    if (inner) return M.substitute(inner, image, budget);
  }
  if (origin.kind !== "compositum") return undefined;
  const left = embedding(origin.left, M, budget);
  const right = left && embedding(origin.right, M, budget);
  return left && right && origin.combine(M.arithmetic(budget), left, right);
}

/** The generator of L ≠ Q as an element of M, if their origins show that L lies in M. */
export function embedding(L: NumberField, M: NumberField, budget: Budget): Element | undefined {
  if (L === M) return GENERATOR;
  if (M.degree % L.degree !== 0) return undefined;
  budget.spend(4);
  const image = M.relatives.subfields.get(L) ?? M.relatives.images.get(L) ?? findImage(L, M, budget);
  if (image) M.relatives.images.set(L, image);
  return image;
}

/** By a chain of the embeddings that have been found so far. */
function imageByChain(L: NumberField, M: NumberField, seen: Set<NumberField>, budget: Budget): Element | undefined {
  seen.add(M);
  const direct = embedding(L, M, budget);
  if (direct) return direct;
  for (const [subfield, image] of [...M.relatives.subfields, ...M.relatives.images]) {
    const inner = !seen.has(subfield) && imageByChain(L, subfield, seen, budget);
    if (inner) return M.substitute(inner, image, budget);
  }
  return undefined;
}

/** The generator of L ≠ Q as an element of M, which was made from L by composita. It searches further than `embedding`. */
export function knownEmbedding(L: NumberField, M: NumberField, budget: Budget): Element {
  const { origin } = L;
  const byParts = (): Element => {
    if (origin.kind !== "compositum") throw new RangeError("a compositum has lost a subfield");
    const [left, right] = [origin.left, origin.right].map((part) => knownEmbedding(part, M, budget));
    return origin.combine(M.arithmetic(budget), left, right);
  };
  const image = imageByChain(L, M, new Set(), budget) ?? byParts();
  M.relatives.images.set(L, image);
  return image;
}

/** x as an element of M, which is x's field or a compositum with it. */
export function lift({ field, element }: FieldElement, M: NumberField, budget: Budget): Element {
  if (field === M || element.numerator.length <= 1) return element;
  return M.substitute(element, knownEmbedding(field, M, budget), budget);
}

/** x as a polynomial in γ, where γ generates M: an element of a field whose generator is γ. */
export function rewrite(x: Element, gamma: Element, M: NumberField, budget: Budget): Element {
  const p = M.minimalPolynomial(gamma, budget);
  const numerator = fromWeightedSums(p, M.traces(x, gamma, M.degree - 1, budget), budget);
  const target = new NumberField(p, (precision, account) => M.ball(gamma, precision, account));
  return target.arithmetic(budget).div(numerator, integral(derivative(p)));
}
