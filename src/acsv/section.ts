/** The coefficient of z^0 in a rational function, for some of its variables z. It is what a zero in r asks for. */
import { Rational } from "../arith/rational.ts";
import type { Budget } from "../core/budget.ts";
import type { Formula } from "../poly/formula.ts";
import { toRationalFunction } from "../poly/from-formula.ts";
import { Polynomial } from "../poly/polynomial.ts";
import { type Factor, productOfFactors, type RationalFunction } from "../poly/rational-function.ts";

/** The coefficient of z_k^power. */
function slice(p: Polynomial, k: number, power: number): Polynomial {
  const terms = p.terms.filter(({ exponents }) => exponents[k] === power);
  return new Polynomial(p.arity, terms).mapExponents(p.arity, (exponents) => exponents.with(k, 0));
}

/**
 * The coefficient of z_k^s in G/H is N_s/H_0^(s+1), where N_j = G_j·H_0^j − Σ_{i≥1} H_i·H_0^(i−1)·N_{j−i} and the
 * subscripts of G and H pick powers of z_k. This gives N_s.
 */
function sectionNumerator(G: Polynomial, factors: readonly Factor[], k: number, s: number, budget: Budget): Polynomial {
  if (s === 0) return slice(G, k, 0);
  const H = productOfFactors(factors, G.arity, budget);
  const H0 = slice(H, k, 0);
  const weights = Array.from({ length: Math.min(s, H.degree(k)) }, (_, i) =>
    slice(H, k, i + 1).mul(H0.pow(i, budget), budget),
  );
  let latest: Polynomial[] = [];
  for (let j = 0; j <= s; j++) {
    budget.spend(G.terms.length);
    const Gj = slice(G, k, j);
    const head = Gj.isZero() ? Gj : Gj.mul(H0.pow(j, budget), budget);
    const next = latest
      .slice(0, weights.length)
      .reduce((N, earlier, i) => N.sub(weights[i].mul(earlier, budget)), head);
    latest = [next, ...latest.slice(0, weights.length)];
  }
  return latest[0];
}

const raised = (base: Formula, exponent: number): Formula => ({ kind: "power", base, exponent: Rational.of(exponent) });

function constant(value: Rational): Formula {
  const size: Formula = { kind: "number", value: value.abs() };
  return value.sign() < 0 ? { kind: "negation", operand: size } : size;
}

export function formulaOf(p: Polynomial, names: readonly string[]): Formula {
  const terms = p.terms.map(({ exponents, coefficient }): Formula => {
    const powers = names.flatMap((name, k) =>
      exponents[k] === 0 ? [] : [raised({ kind: "variable", name }, exponents[k])],
    );
    const scalar = constant(Rational.of(coefficient));
    return powers.length === 0 ? scalar : { kind: "product", factors: [scalar, ...powers] };
  });
  return terms.length > 1 ? { kind: "sum", terms } : (terms[0] ?? constant(Rational.ZERO));
}

/** A function of the `kept` variables, in lowest terms again: factors may have split, merged or cancelled. */
export function zeroSection(
  fraction: RationalFunction,
  variables: readonly string[],
  kept: readonly string[],
  budget: Budget,
): RationalFunction {
  let { numerator, factors } = fraction;
  const shift = [...fraction.shift];
  for (const [k, name] of variables.entries()) {
    if (kept.includes(name)) continue;
    const involved = factors.filter(({ polynomial }) => polynomial.degree(k) > 0);
    numerator = sectionNumerator(numerator, involved, k, shift[k], budget);
    factors = factors.map((factor) =>
      involved.includes(factor)
        ? { polynomial: slice(factor.polynomial, k, 0), multiplicity: factor.multiplicity * (shift[k] + 1) }
        : factor,
    );
    shift[k] = 0;
  }
  const below = [...factors, { polynomial: Polynomial.monomial(shift), multiplicity: 1 }];
  const parts = below.map(({ polynomial, multiplicity }) => raised(formulaOf(polynomial, variables), -multiplicity));
  const formula: Formula = {
    kind: "product",
    factors: [constant(fraction.scalar), formulaOf(numerator, variables), ...parts],
  };
  return toRationalFunction(formula, kept, budget);
}
