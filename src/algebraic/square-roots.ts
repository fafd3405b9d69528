/** Square roots of elements of number fields. A field remembers them, so each extension is built once. */
import type { Enclosure } from "../arith/ball.ts";
import { abs, squareRoot } from "../arith/integer.ts";
import type { Budget } from "../core/budget.ts";
import { vanishingFactor } from "../poly/root-refinement.ts";
import { degree, inflate, leadingCoefficient, trim, type Univariate } from "../poly/univariate.ts";
import { GENERATOR, integral, isSameElement } from "./element.ts";
import { factorAt, rewrite } from "./embeddings.ts";
import { type FieldElement, NumberField, RATIONALS } from "./number-field.ts";

const isSquare = (a: bigint): boolean => a >= 0n && squareRoot(a) ** 2n === a;

/** The minimal polynomial of a square root, from that of its square. It can split only if the norm is a square. */
export function squareRootPolynomial(p: Univariate, root: Enclosure, budget: Budget): Univariate {
  const splits = isSquare(leadingCoefficient(p)) && isSquare(degree(p) % 2 === 0 ? p[0] : -p[0]);
  if (splits && degree(p) === 1) {
    const [num, den] = [squareRoot(abs(p[0])), squareRoot(p[1])];
    const candidates = num === 0n ? [p] : [-num, num].map((c) => [c, den]);
    return vanishingFactor(candidates, root, budget);
  }
  return splits ? factorAt(inflate(p, 2), root, budget) : inflate(p, 2);
}

/** Works with b = a·t² for a t that makes b generate the field, so that √b generates the extension. */
function buildSquareRoot({ field: K, element: a }: FieldElement, enclose: Enclosure, budget: Budget): FieldElement {
  const arithmetic = K.arithmetic(budget);
  let [t, b] = [arithmetic.one, a];
  for (let k = 0n; degree(K.minimalPolynomial(b, budget)) < K.degree; k++) {
    t = integral([k, 1n]);
    b = arithmetic.mul(a, arithmetic.mul(t, t));
  }
  const root: Enclosure = (precision, account) =>
    enclose(precision, account).mul(K.ball(t, precision, account), precision);
  const p = squareRootPolynomial(K.minimalPolynomial(b, budget), root, budget);
  if (degree(p) === K.degree) {
    // 0 = p(√b) = even(b) + √b·odd(b).
    const [even, odd] = [0, 1].map((parity) =>
      K.substitute(integral(trim(p.filter((_, i) => i % 2 === parity))), b, budget),
    );
    return { field: K, element: arithmetic.div(arithmetic.neg(even), arithmetic.mul(odd, t)) };
  }
  if (K === RATIONALS) return { field: NumberField.at(p, root, budget), element: GENERATOR };
  const field = NumberField.at(p, root, budget, { kind: "square-root", base: K, radicand: b });
  const { numerator, denominator } = rewrite(GENERATOR, b, K, budget);
  const theta = { numerator: inflate(numerator, 2), denominator };
  field.relatives.subfields.set(K, theta);
  const scale = field.substitute(arithmetic.div(arithmetic.one, t), theta, budget);
  return { field, element: field.arithmetic(budget).mul(GENERATOR, scale) };
}

/** The square root of x ≠ 0 that `enclose` converges to, in x's field or a quadratic extension of it. */
export function squareRootIn(x: FieldElement, enclose: Enclosure, budget: Budget): FieldElement {
  if (x.field === RATIONALS) return buildSquareRoot(x, enclose, budget);
  const { squareRoots } = x.field.relatives;
  const known = squareRoots.find(({ radicand }) => isSameElement(radicand, x.element))?.root;
  if (!known) {
    const root = buildSquareRoot(x, enclose, budget);
    squareRoots.push({ radicand: x.element, root });
    return root;
  }
  const { field, element } = known;
  for (let precision = 128; ; precision *= 2) {
    const [wanted, found] = [enclose(precision, budget), field.ball(element, precision, budget)];
    if (wanted.isApartFrom(found.neg())) return known;
    if (wanted.isApartFrom(found)) return { field, element: field.arithmetic(budget).neg(element) };
  }
}
