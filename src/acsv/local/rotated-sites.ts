/**
 * Sites that differ by a symmetry of F. If a rotation θ fixes every factor and multiplies the numerator by a root of
 * unity, then the constants at θ·w are those at w times that root. They are computed once, and since they are known to
 * be multiples of one another, their cancellation on a residue class needs no large number field.
 */
import { latticeBasis, phase } from "../../arith/congruences.ts";
import type { Engine } from "../../ideal/engine.ts";
import { addExponents } from "../../poly/terms.ts";
import type { Problem } from "../problem.ts";
import { denominatorSupport } from "../reduction/support.ts";
import type { Site } from "./site.ts";
import { SiteContribution } from "./site-contribution.ts";

/** One for each site that has a weight. */
export function contributionsOf(problem: Problem, all: readonly Site[], engine: Engine): SiteContribution[] {
  const sites = all.filter((site) => site.weight > 0);
  const { numerator, shift } = problem.fraction;
  if (sites.length === 1 || numerator.isZero()) return sites.map((site) => new SiteContribution(problem, site, engine));
  const [first, ...others] = numerator.terms.map((term) => term.exponents);
  const steps = [...denominatorSupport(problem.fraction), ...others.map((a) => addExponents(a, first, -1))];
  const lattice = latticeBasis(steps, shift.length);
  const offset = addExponents(first, shift, -1);
  const originals = new Map<string, SiteContribution[]>();
  return sites.map((site) => {
    const { rotation } = site;
    if (!rotation) return new SiteContribution(problem, site, engine);
    const key = `${site.weight} ${lattice.map((a) => phase(a, rotation.turns))}`;
    const alike = originals.get(key) ?? [];
    const of = alike.find((other) => other.site.rotation?.of === rotation.of);
    if (of?.site.rotation) {
      const turns = phase(offset, rotation.turns).sub(phase(offset, of.site.rotation.turns));
      return new SiteContribution(problem, site, engine, { of, turns });
    }
    const original = new SiteContribution(problem, site, engine);
    originals.set(key, [...alike, original]);
    return original;
  });
}
