/** Complex conjugation in number fields. */
import type { Enclosure } from "../arith/ball.ts";
import { Rational } from "../arith/rational.ts";
import type { Budget } from "../core/budget.ts";
import { isSameRoot } from "../poly/root-refinement.ts";
import { compositum } from "./compositum.ts";
import { generatorPower } from "./cyclotomic.ts";
import { constant, GENERATOR, integral } from "./element.ts";
import { lift } from "./embeddings.ts";
import type { FieldElement, NumberField } from "./number-field.ts";

function conjugateGenerator(K: NumberField, budget: Budget): FieldElement {
  const { origin, polynomial: p } = K;
  const mirrored: Enclosure = (precision, account) => K.generator(precision, account).conjugate();
  if (K.degree === 2) {
    return { field: K, element: K.arithmetic(budget).sub(constant(Rational.of(-p[1], p[2])), GENERATOR) };
  }
  if (origin.kind === "cyclotomic") return { field: K, element: generatorPower(K, origin.order - 1, budget) };
  if (origin.kind === "compositum") {
    const parts = [origin.left, origin.right].map((field) => conjugateIn({ field, element: GENERATOR }, budget));
    const field = compositum(parts[0].field, parts[1].field, budget);
    const [left, right] = parts.map((part) => lift(part, field, budget));
    return { field, element: origin.combine(field.arithmetic(budget), left, right) };
  }
  const opposite: Enclosure = (precision, account) => K.generator(precision, account).neg();
  if (p.every((c, i) => i % 2 === 0 || c === 0n) && isSameRoot(p, mirrored, opposite, budget)) {
    return { field: K, element: integral([0n, -1n]) };
  }
  const field = K.withGenerator(mirrored);
  field.relatives.conjugateGenerator = { field: K, element: GENERATOR };
  return { field, element: GENERATOR };
}

/** The complex conjugate. It stays in x's field where the field's origin shows that it can. */
export function conjugateIn(x: FieldElement, budget: Budget): FieldElement {
  if (x.field.isReal(budget)) return x;
  x.field.relatives.conjugateGenerator ??= conjugateGenerator(x.field, budget);
  const { field, element } = x.field.relatives.conjugateGenerator;
  return { field, element: element === GENERATOR ? x.element : field.substitute(x.element, element, budget) };
}
