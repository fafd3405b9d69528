/** Checks a stratification that a user supplies for the zeros of a denominator on the torus. */
import type { Budget } from "../core/budget.ts";
import { InvalidInputError } from "../core/errors.ts";
import type { Engine } from "../ideal/engine.ts";
import { Ideal } from "../ideal/ideal.ts";
import { minimalPrimes } from "../ideal/minimal-primes.ts";
import type { Polynomial } from "../poly/polynomial.ts";
import { type Stratum, stratumOf } from "./stratum.ts";
import { coordinateHyperplanes } from "./torus.ts";
import { evidentFailures } from "./whitney.ts";
import { whitneyFailures } from "./whitney-condition.ts";

export interface GivenStrata {
  /** By falling dimension. */
  readonly strata: readonly Stratum[];
  /** Whether Whitney's condition was proved. Smoothness and the condition of the frontier always are. */
  readonly isProved: boolean;
}

/** The work that the proof of Whitney's condition may take, unless a proof is demanded. */
const WHITNEY_ALLOWANCE = 20_000_000;

const invalid = (message: string): InvalidInputError => new InvalidInputError("bad-stratification", message);

/** The strata are the irreducible components of the closed sets, and the factors' own zeros. */
export function checkStrata(
  closedSets: readonly (readonly Polynomial[])[],
  factors: readonly Polynomial[],
  variables: readonly string[],
  needsProof: boolean,
  engine: Engine,
  budget: Budget,
): GivenStrata {
  const arity = variables.length;
  const hyperplanes = coordinateHyperplanes(arity);
  const name = ({ basis }: Ideal): string => `V(${basis.map((p) => p.format(variables)).join(", ") || "0"})`;
  const primes = [...factors.map((H) => [H]), ...closedSets].flatMap((generators) =>
    minimalPrimes([Ideal.of(arity, generators, engine, budget)], hyperplanes, engine, budget),
  );
  const stray = primes.find((prime) => !factors.some((H) => prime.contains(H, budget)));
  if (stray) throw invalid(`The denominator does not vanish on ${name(stray)}, which is part of the stratification.`);
  const strata = primes
    .filter((prime, i) => primes.findIndex((other) => other.equals(prime)) === i)
    .map((prime) => stratumOf(prime, engine, budget))
    .sort((a, b) => b.dimension - a.dimension);

  const requireNone = (failures: (Y: Stratum, settled: (readonly Polynomial[])[]) => Ideal[], fault: string): void => {
    for (const Y of strata.filter((stratum) => stratum.dimension > 0)) {
      const lower = strata.filter((stratum) => stratum.dimension < Y.dimension);
      const [site] = failures(Y, [...hyperplanes, ...lower.map((stratum) => stratum.equations)]);
      if (site) throw invalid(`The stratum ${name(Y.prime)} ${fault} on ${name(site)}, which is in no lower stratum.`);
    }
  };
  requireNone((Y, settled) => {
    const evident = evidentFailures(Y, strata.slice(0, strata.indexOf(Y)), engine, budget);
    return minimalPrimes(evident, settled, engine, budget);
  }, "is singular, or meets another or its singular points,");
  const proof = (): boolean => {
    requireNone((Y, settled) => whitneyFailures(Y, strata, settled, engine, budget), "fails Whitney's condition");
    return true;
  };
  return { strata, isProved: needsProof ? proof() : (budget.attempt(WHITNEY_ALLOWANCE, proof) ?? false) };
}
