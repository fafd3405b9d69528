/** Adds contributions: the largest |base| first, equal terms merged, and terms that are exactly zero passed over. */
import type { Algebraic } from "../algebraic/algebraic.ts";
import { Rational } from "../arith/rational.ts";
import type { Budget } from "../core/budget.ts";
import { RefusedError } from "../core/errors.ts";
import { groupBy } from "../core/group-by.ts";
import type { Contribution, Decomposition, Extent } from "./contribution.ts";
import { encloseConstant } from "./estimate.ts";
import type { ConstantPart, ErrorTerm, Term } from "./expansion.ts";
import { collectParts } from "./real-form.ts";

export interface Sum {
  readonly terms: readonly Term[];
  readonly error: ErrorTerm | null;
  /** The contributions at the |base| of the answer. */
  readonly leaders: readonly Contribution[];
}

/** An expansion that ends is given whole if it has at most so many terms, from at most so many points. */
const WHOLE = { terms: 100, points: 12 };
/** The work after which the search for a first non-zero term stops at the orders that it has seen. */
const SEARCH_ALLOWANCE = 30_000_000;
const BANDS = [3, 10];
const LAST_PRECISION = 4096;

interface Level extends Extent {
  readonly modulus: Algebraic;
  readonly members: readonly Contribution[];
  readonly lower: readonly Contribution[];
}

/** `orders` as in the contract's `--terms`. After `patience` vanishing orders, the answer is the bound alone. */
export function sumContributions(whole: Decomposition, orders: number, patience: number, budget: Budget): Sum {
  const horizon = whole.horizons.reduce<Algebraic | undefined>(
    (a, b) => (a && compare(a, b, budget) >= 0 ? a : b),
    undefined,
  );
  const visible = (contributions: readonly Contribution[]): Level | undefined => {
    const level = topLevel(contributions, budget);
    return level && (!horizon || compare(level.modulus, horizon, budget) >= 0) ? level : undefined;
  };
  const remainder = horizon ? { base: horizon, power: Rational.ZERO } : null;
  for (let level = visible(whole.contributions); level; level = visible(level.lower)) {
    const { modulus: base, members: leaders, top } = level;
    const size = leaders.reduce((total, member) => total + (member.extent(budget)?.top.toNumber() ?? 0) + 1, 0);
    const isShort = level.polynomial && size <= WHOLE.terms && leaders.length <= WHOLE.points;
    const reach = isShort ? Math.max(orders, top.toNumber() + 1) : orders;
    const { terms, floor } = leadingTerms(level, reach, patience, budget);
    if (!level.polynomial || floor.sign() >= 0) return { terms, error: { base, power: floor }, leaders };
    if (terms.length === 0) continue;
    const next = visible(level.lower);
    if (next) return { terms, error: { base: next.modulus, power: next.top }, leaders };
    if (horizon && compare(horizon, base, budget) === 0) {
      return { terms, error: { base, power: floor, exponentiallySmaller: true }, leaders };
    }
    return { terms, error: remainder, leaders };
  }
  return { terms: [], error: remainder, leaders: [] };
}

const compare = (a: Algebraic, b: Algebraic, budget: Budget): number => (a === b ? 0 : a.compareModulus(b, budget));

/** The contributions of the largest modulus that are not plainly zero. */
function topLevel(contributions: readonly Contribution[], budget: Budget): Level | undefined {
  if (contributions.length === 0) return undefined;
  const against = (a: Contribution, b: Contribution): number =>
    a.modulus === b.modulus ? 0 : compare(a.base, b.base, budget);
  // Starting from the apparent largest keeps the exact comparisons to the ties that matter.
  const height = (a: Contribution): number => a.modulus.enclose(128, budget).log2();
  const guess = contributions.reduce((a, b) => (height(b) > height(a) ? b : a));
  const largest = contributions.reduce((a, b) => (against(b, a) > 0 ? b : a), guess);
  const lower = contributions.filter((other) => against(other, largest) < 0);
  const members = contributions.filter((other) => !lower.includes(other) && other.extent(budget));
  if (members.length === 0) return topLevel(lower, budget);
  const extents = members.map((member) => member.extent(budget) as Extent);
  return {
    modulus: largest.modulus,
    members,
    lower,
    top: extents.map(({ top }) => top).reduce((a, b) => (a.compare(b) >= 0 ? a : b)),
    polynomial: extents.every(({ polynomial }) => polynomial),
  };
}

/**
 * The terms above a floor that lies `orders` below the first of them. They are found in bands of growing depth,
 * because an exact test or an exact form of one term costs an exact computation of its whole band.
 */
function leadingTerms(
  level: Level,
  orders: number,
  patience: number,
  budget: Budget,
): { terms: Term[]; floor: Rational } {
  const classes = groupBy(level.members, (a, b) => a.base === b.base || a.base.equals(b.base, budget));
  const below = (power: Rational, depth: number): Rational => power.sub(Rational.of(depth));
  let depth = 1;
  let floor = below(level.top, depth);
  let terms = termsBetween(classes, level.top, floor, budget);
  while (terms.length === 0) {
    if (level.polynomial ? floor.sign() < 0 : depth >= patience) return { terms, floor };
    depth = Math.min(depth + Math.ceil(depth / 2), level.polynomial ? Infinity : patience);
    const deeper = budget.attempt(SEARCH_ALLOWANCE, () =>
      termsBetween(classes, floor, below(level.top, depth), budget),
    );
    if (!deeper) return { terms, floor };
    [terms, floor] = [deeper, below(level.top, depth)];
  }
  const first = terms[0].power;
  for (const next of [...BANDS.filter((band) => 2 * band <= orders), orders].map((band) => below(first, band))) {
    if (next.compare(floor) < 0) [terms, floor] = [[...terms, ...termsBetween(classes, floor, next, budget)], next];
  }
  const last = below(first, orders);
  return { terms: terms.filter((term) => term.power.compare(last) > 0), floor: last };
}

/** The terms with a power above the floor, and not above the ceiling. */
function termsBetween(
  classes: readonly (readonly Contribution[])[],
  ceiling: Rational,
  floor: Rational,
  budget: Budget,
): Term[] {
  const terms = classes.flatMap((members) => {
    const parts = members
      .flatMap((member) => member.parts(floor, budget))
      .filter((part) => part.power.compare(ceiling) <= 0);
    return groupBy(parts, (a, b) => a.power.equals(b.power)).flatMap((alike) => {
      const constant = sumParts(alike, budget);
      return constant.length === 0 ? [] : [{ constant, base: members[0].base, power: alike[0].power }];
    });
  });
  const angle = ({ base }: Term): number => {
    const ball = base.enclose(128, budget);
    const [re, im] = ball.timesTwoTo(-Math.round(ball.log2())).toComplex();
    return Math.abs(Math.atan2(im, re) - 1e-9);
  };
  return terms.sort((a, b) => b.power.compare(a.power) || angle(a) - angle(b));
}

/** Powers of π are independent over the algebraic numbers (Lindemann), so such a sum is zero only part by part. */
function sumParts(parts: readonly ConstantPart[], budget: Budget): ConstantPart[] {
  const constant = collectParts(parts, budget);
  if (constant.length < 2 || constant.every((part) => !part.arcsine && !part.gamma)) return constant;
  for (let precision = 128; precision <= LAST_PRECISION; precision *= 2) {
    if (encloseConstant(constant, precision, budget).excludesZero()) return constant;
  }
  throw new RefusedError(
    "undecided-constant",
    "A constant of the expansion is a sum of transcendental numbers that seems to be zero, and that cannot be proved.",
  );
}
