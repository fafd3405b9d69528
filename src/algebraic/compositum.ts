/**
 * Composita of number fields. A field remembers those that it takes part in, so numbers of a common origin meet in
 * one field. Below, α and β are the generators of K and L.
 */
import type { Enclosure } from "../arith/ball.ts";
import { ballField } from "../arith/ball-field.ts";
import { power } from "../arith/field.ts";
import { smallGcd } from "../arith/integer.ts";
import { Rational } from "../arith/rational.ts";
import type { Budget } from "../core/budget.ts";
import { Lazy } from "../core/lazy.ts";
import { binomialConvolution, fromPowerSums, fromWeightedSums, powerSums } from "../poly/power-sums.ts";
import { degree, derivative, inflate, type Univariate } from "../poly/univariate.ts";
import { squarefreePart } from "../poly/univariate-gcd.ts";
import { cyclotomicField } from "./cyclotomic.ts";
import { type Element, GENERATOR, integral } from "./element.ts";
import { embedding, factorAt, isSameField, knownEmbedding, lift, rewrite } from "./embeddings.ts";
import { type Combination, NumberField, RATIONALS } from "./number-field.ts";
import { squareRootIn } from "./square-roots.ts";

/** A field Q(θ), with α and β as its elements. */
interface Joined {
  readonly field: NumberField;
  readonly alpha: Element;
  readonly beta: Element;
}

/** The field of θ = combine(α, β), which is a root of R. */
function fieldOf(R: Univariate, K: NumberField, L: NumberField, combine: Combination, budget: Budget): NumberField {
  const theta: Enclosure = (precision, account) =>
    combine(ballField(precision, account), K.generator(precision, account), L.generator(precision, account));
  return NumberField.at(factorAt(R, theta, budget), theta, budget, { kind: "compositum", left: K, right: L, combine });
}

/** θ = α + cβ, for the first c that makes such sums of conjugates distinct (Trager 1976). */
function joinBySum(K: NumberField, L: NumberField, budget: Budget): Joined {
  const n = K.degree * L.degree;
  budget.demand(n ** 3 / 4);
  const [alphas, betas] = [powerSums(K.polynomial, n, budget), powerSums(L.polynomial, n, budget)];
  for (let c = 1n; ; c = c > 0n ? -c : 1n - c) {
    const weighted = (sums: Rational[]): Rational[] => sums.map((sum, k) => sum.mul(Rational.of(c ** BigInt(k))));
    const R = fromPowerSums(binomialConvolution(alphas, weighted(betas), budget), budget);
    if (degree(squarefreePart(R, budget)) < n || R[0] === 0n) continue;
    const field = fieldOf(R, K, L, (over, a, b) => over.dot([over.one, over.integer(c)], [a, b]), budget);
    const inField = field.arithmetic(budget);
    const Q = fromWeightedSums(R, binomialConvolution(alphas, weighted(betas.slice(1)), budget), budget);
    const beta = inField.div(field.reduce(Q, budget), field.reduce(integral(derivative(R)), budget));
    return { field, alpha: inField.dot([inField.one, inField.integer(-c)], [GENERATOR, beta]), beta };
  }
}

/**
 * For a root of unity β of this order, θ = (α + k)·β, for the first k for which θ^order generates K. Then α is a
 * polynomial in θ^order that is found within K, and its height is far lower than with a sum.
 */
function joinByProduct(K: NumberField, L: NumberField, order: number, budget: Budget): Joined {
  const n = K.degree * L.degree;
  budget.demand(n * n * K.degree);
  const inK = K.arithmetic(budget);
  for (let k = 0n; ; k++) {
    const shifted = integral([k, 1n]);
    const raised = power(inK, shifted, order);
    if (degree(K.minimalPolynomial(raised, budget)) < K.degree) continue;
    const betas = powerSums(L.polynomial, n, budget);
    const products = powerSums(K.minimalPolynomial(shifted, budget), n, budget).map((sum, j) => sum.mul(betas[j]));
    const combine: Combination = (over, a, b) => over.mul(over.add(a, over.integer(k)), b);
    const field = fieldOf(fromPowerSums(products, budget), K, L, combine, budget);
    const inField = (x: Element): Element => {
      const { numerator, denominator } = rewrite(x, raised, K, budget);
      return field.reduce({ numerator: inflate(numerator, order), denominator }, budget);
    };
    const beta = field.arithmetic(budget).mul(GENERATOR, inField(inK.div(inK.one, shifted)));
    return { field, alpha: inField(GENERATOR), beta };
  }
}

/** If one field turns out to hold the other, it is the result, since its generator is the simpler. */
function buildCompositum(K: NumberField, L: NumberField, budget: Budget): NumberField {
  const { origin } = L;
  const joined = origin.kind === "cyclotomic" ? joinByProduct(K, L, origin.order, budget) : joinBySum(K, L, budget);
  const { field: M, alpha, beta } = joined;
  if (M.degree === K.degree) {
    K.relatives.subfields.set(L, rewrite(beta, alpha, M, budget));
    return K;
  }
  if (M.degree === L.degree) {
    L.relatives.subfields.set(K, rewrite(alpha, beta, M, budget));
    return L;
  }
  M.relatives.subfields.set(K, alpha).set(L, beta);
  return M;
}

/** K with the generator of L adjoined, by the steps that made L. */
function adjoin(K: NumberField, L: NumberField, budget: Budget): NumberField {
  const { origin } = L;
  if (origin.kind === "compositum") return compositum(compositum(K, origin.left, budget), origin.right, budget);
  if (origin.kind === "square-root") {
    const field = compositum(K, origin.base, budget);
    const radicand = lift({ field: origin.base, element: origin.radicand }, field, budget);
    const root = squareRootIn({ field, element: radicand }, L.generator, budget);
    if (!embedding(L, root.field, budget)) root.field.relatives.subfields.set(L, root.element);
    return root.field;
  }
  if (origin.kind === "cyclotomic") {
    const [base, roots] = K.origin.kind === "compositum" ? [K.origin.left, K.origin.right] : [RATIONALS, K];
    if (roots.origin.kind === "cyclotomic") {
      const order = (origin.order / smallGcd(origin.order, roots.origin.order)) * roots.origin.order;
      return compositum(base, cyclotomicField(order, budget), budget);
    }
  }
  return buildCompositum(K, L, budget);
}

/** A field that both embed in. */
export function compositum(K: NumberField, L: NumberField, budget: Budget): NumberField {
  if (K === RATIONALS) return L;
  if (L === RATIONALS || embedding(L, K, budget)) return K;
  if (embedding(K, L, budget)) return L;
  // Roots of unity are adjoined last, so that all of them can be merged into one.
  if (K.origin.kind === "cyclotomic" && L.origin.kind !== "cyclotomic") return compositum(L, K, budget);
  const { composita } = K.relatives;
  const partner = [...composita.keys()].find((other) => isSameField(other, L, budget)) ?? L;
  const known = composita.get(partner) ?? L.relatives.composita.get(K) ?? new Lazy<NumberField>();
  composita.set(partner, known);
  const M = known.get(() => adjoin(K, L, budget), budget);
  // With both embeddings on record, whatever lies in K or L can be traced into M.
  for (const part of [K, partner, L]) knownEmbedding(part, M, budget);
  return M;
}
