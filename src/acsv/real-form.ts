/**
 * The terms of a real sequence, regrouped so that only real numbers appear. The expansion of a real sequence is
 * unique, so with each term it holds the conjugate one.
 */
import { Algebraic } from "../algebraic/algebraic.ts";
import { sumOfRotations } from "../algebraic/rotation-sums.ts";
import { lcm, type Sign } from "../arith/integer.ts";
import { Rational } from "../arith/rational.ts";
import type { Budget } from "../core/budget.ts";
import { groupBy } from "../core/group-by.ts";
import type { ConstantPart, Term } from "./expansion.ts";

/** (−1)^n, or cos(n·arg(base) + arg(phase)) with the base above the real axis. */
export type Wave = "alternating" | { readonly base: Algebraic; readonly phase: Algebraic };

/** constant · wave · n^power, with real coefficients. */
export interface RealTerm {
  readonly constant: readonly ConstantPart[];
  readonly power: Rational;
  readonly wave?: Wave;
}

/** modulus^n · Σ terms. */
export interface Level {
  readonly modulus: Algebraic;
  readonly terms: readonly RealTerm[];
}

/** The work allowed for an equality that would only shorten the form. */
const SIMPLIFYING = 1_000_000;
const TWO = Rational.of(2);

/** The argument in turns, if it is rational and that can be shown cheaply. */
export const cheapTurns = (z: Algebraic, budget: Budget): Rational | undefined =>
  budget.attempt(SIMPLIFYING, () => z.asTurns(budget));

/** Runs of terms whose bases are known to have one modulus. */
function byModulus(terms: readonly Term[], budget: Budget): Term[][] {
  const runs: Term[][] = [];
  for (const term of terms) {
    const run = runs.at(-1);
    const joins = (bases: readonly Algebraic[]): boolean =>
      bases.includes(term.base) || budget.attempt(SIMPLIFYING, () => bases[0].compareModulus(term.base, budget)) === 0;
    if (run && joins(run.map(({ base }) => base))) run.push(term);
    else runs.push([term]);
  }
  return runs;
}

/** The sign of the base's imaginary part. A base whose mirror image is apart from every other base is its own. */
function halfPlane(term: Term, terms: readonly Term[], budget: Budget): Sign {
  const others = terms.filter((other) => other !== term && other.power.equals(term.power));
  for (let bits = 32; ; bits *= 2) {
    budget.spend(others.length * bits);
    const ball = term.base.ball(bits, budget);
    const sign = ball.imaginaryPart().sign();
    if (sign !== "unknown") return sign;
    if (others.every(({ base }) => base.ball(bits, budget).isApartFrom(ball.conjugate()))) return 0;
  }
}

const knownReal = (z: Algebraic, budget: Budget): Algebraic => (z.ball(32, budget).real ? z : z.realPart());

function realTerms(term: Term, terms: readonly Term[], budget: Budget): RealTerm[] {
  const { base, power } = term;
  const side = halfPlane(term, terms, budget);
  if (side < 0) return [];
  if (side === 0) {
    const constant = term.constant.map((part) => ({ ...part, coefficient: knownReal(part.coefficient, budget) }));
    return [{ constant, power, wave: base.ball(32, budget).sign() === -1 ? "alternating" : undefined }];
  }
  return term.constant.map((part) => ({
    constant: [{ ...part, coefficient: part.coefficient.abs().mul(Algebraic.rational(TWO)) }],
    power,
    wave: { base, phase: part.coefficient },
  }));
}

function modulusOf(run: readonly Term[], budget: Budget): Algebraic {
  const real = run.filter(({ base }) => base.ball(32, budget).real).map(({ base }) => base);
  return real.find((base) => base.ball(32, budget).sign() === 1) ?? real[0]?.neg() ?? run[0].base.abs();
}

export function realForm(terms: readonly Term[], budget: Budget): Level[] {
  return byModulus(terms, budget)
    .map((run) => ({ modulus: modulusOf(run, budget), terms: run.flatMap((term) => realTerms(term, terms, budget)) }))
    .filter((level) => level.terms.length > 0);
}

/** The least P with every base^P positive, if there is one that can be found cheaply. */
export function periodOf(terms: readonly Term[], budget: Budget): bigint | undefined {
  let period = 1n;
  for (const base of new Set(terms.map((term) => term.base))) {
    const turns = cheapTurns(base, budget);
    if (!turns) return undefined;
    period = lcm(period, turns.den);
  }
  return period;
}

/** Whether two parts differ only in their coefficients. */
const areAlike = (a: ConstantPart, b: ConstantPart, budget: Budget): boolean =>
  a.piPower.equals(b.piPower) &&
  (a.gamma && b.gamma ? a.gamma.equals(b.gamma) : a.gamma === b.gamma) &&
  (a.arcsine && b.arcsine ? a.arcsine.equals(b.arcsine, budget) : a.arcsine === b.arcsine);

/** The parts with those that are alike added up, and those that are then zero left out. */
export function collectParts(parts: readonly ConstantPart[], budget: Budget): ConstantPart[] {
  const groups = groupBy(parts, (a, b) => areAlike(a, b, budget));
  const sums = groups.map((group) =>
    group.length === 1 ? group[0] : { ...group[0], coefficient: sumOfRotations(group.map((part) => part.coefficient)) },
  );
  return sums.filter(({ coefficient }) => !coefficient.isZero(budget));
}

/** For whole orders of one expansion. False proves nothing. */
export const areKnownToCancel = (terms: readonly Term[], n: bigint): boolean =>
  [...new Set(terms.map((term) => term.cancelsAt))].every((cancelsAt) => cancelsAt?.(n));

/**
 * Terms with the same sum at every index that is congruent to n modulo the period. Bases whose arguments are rational
 * become positive, so terms that cancel on the class disappear.
 */
export function onResidueClass(terms: readonly Term[], n: bigint, budget: Budget): Term[] {
  if (areKnownToCancel(terms, n)) return [];
  return byModulus(terms, budget).flatMap((run) => {
    const base = modulusOf(run, budget);
    const aperiodic: Term[] = [];
    const periodic = new Map<string, Term>();
    for (const term of run) {
      const turns = cheapTurns(term.base, budget);
      if (!turns) {
        aperiodic.push(term);
        continue;
      }
      const phase = turns.mul(Rational.of(n));
      const turned = term.constant.map((part) => ({ ...part, coefficient: part.coefficient.rotate(phase) }));
      const earlier = periodic.get(`${term.power}`)?.constant ?? [];
      periodic.set(`${term.power}`, { base, power: term.power, constant: [...earlier, ...turned] });
    }
    const collected = [...periodic.values()].map((term) => ({
      ...term,
      constant: collectParts(term.constant, budget),
    }));
    return [...collected.filter(({ constant }) => constant.length > 0), ...aperiodic];
  });
}
