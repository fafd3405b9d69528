/**
 * All complex roots of a squarefree polynomial. Each guess is given a disc that provably holds a root; as many
 * disjoint discs as the degree account for all roots. Guesses whose discs fail are improved at twice the precision.
 */
import { Ball } from "../arith/ball.ts";
import { sign } from "../arith/integer.ts";
import type { Budget } from "../core/budget.ts";
import { Random } from "../core/random.ts";
import { differClearly, guessRoots, improveRoots, inDoubles } from "./aberth.ts";
import { certifyRoot, locateRoot, rootEnclosure } from "./root-refinement.ts";
import { degree, type Univariate } from "./univariate.ts";

const FIRST_PRECISION = 128;
/** Discs this accurate are disjoint if their centres differ clearly in doubles. */
const SHARP = 36;

/** The indices of the discs that are missing or may meet another. */
function unsettled(discs: readonly (Ball | undefined)[], budget: Budget): number[] {
  budget.spend(discs.length ** 2 / 8);
  const rough = discs.map((disc) => (disc && disc.accuracy() > SHARP ? inDoubles(disc) : [Number.NaN, Number.NaN]));
  const mayMeet = (disc: Ball, i: number, j: number): boolean => {
    const other = discs[j];
    if (i === j || !other || differClearly(rough[i], rough[j])) return false;
    budget.spend(10);
    return !disc.isApartFrom(other);
  };
  return discs.flatMap((disc, i) => (!disc || discs.some((_, j) => mayMeet(disc, i, j)) ? [i] : []));
}

/** The mirror image of a root's disc isolates a root too, so a guess below the axis that matches one takes it. */
function certifyInPairs(p: Univariate, guesses: readonly Ball[], budget: Budget): (Ball | undefined)[] {
  budget.spend(guesses.length ** 2 / 8);
  const rough = guesses.map(inDoubles);
  const certify = (guess: Ball): Ball | undefined => certifyRoot(p, guess, FIRST_PRECISION, budget);
  const upper = guesses.map((guess) => (guess.im >= 0n ? certify(guess) : undefined));
  return guesses.map((guess, i) => {
    if (guess.im >= 0n) return upper[i];
    const mirror = [rough[i][0], -rough[i][1]];
    const partner = upper.find((disc, j) => disc && !disc.real && agreeClosely(mirror, rough[j]));
    return partner?.conjugate() ?? certify(guess);
  });
}

const agreeClosely = (a: readonly number[], b: readonly number[]): boolean =>
  Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) < 2 ** -40 * (Math.abs(a[0]) + Math.abs(a[1]));

function isolateNonZeroRoots(p: Univariate, budget: Budget): Ball[] {
  if (degree(p) < 1) return [];
  const random = new Random();
  const guesses = guessRoots(p, budget);
  const discs = certifyInPairs(p, guesses, budget);
  for (let precision = FIRST_PRECISION; ; precision *= 2) {
    const open = unsettled(discs, budget);
    if (open.length === 0) return discs as Ball[];
    for (const i of open) {
      // The iteration cannot break a symmetry or part two equal guesses by itself.
      const nudge = Ball.near(random.fraction() - 0.5, random.fraction() - 0.5, -precision / 4);
      guesses[i] = guesses[i].add(guesses[i].mul(nudge, precision), precision).centre();
    }
    improveRoots(p, guesses, open, precision, budget);
    for (const i of open) discs[i] = certifyRoot(p, guesses[i], 2 * precision, budget);
  }
}

function compareRoots(a: Ball, b: Ball): number {
  if (a.real !== b.real) return a.real ? -1 : 1;
  const [x, y] = a.realPart().isApartFrom(b.realPart())
    ? [a.realPart(), b.realPart()]
    : [b.imaginaryPart(), a.imaginaryPart()];
  return sign(x.centre().gapTo(y.centre()).re);
}

/**
 * Disjoint balls, one for each root, ready for `refineRoot`. A ball is flagged real if and only if its root is real.
 * The real roots come first, in ascending order; the others follow by real part, the upper of a pair first.
 */
export function isolateRoots(p: Univariate, budget: Budget): Ball[] {
  const roots = p[0] === 0n ? [Ball.ZERO, ...isolateAwayFromZero(p, budget)] : isolateNonZeroRoots(p, budget);
  return roots.sort(compareRoots);
}

/** The discs of p/x isolate roots of p as well once they are small beside their distance from 0. */
function isolateAwayFromZero(p: Univariate, budget: Budget): Ball[] {
  const rest = p.slice(1);
  return isolateNonZeroRoots(rest, budget).map((disc) => locateRoot(p, rootEnclosure(rest, disc), budget));
}
