/**
 * Groups of variables that no factor connects. For each term of the numerator the sequence is a product of one sequence
 * for each group, so its leading points are the products of theirs, by whatever route each group was solved.
 */
import { Algebraic } from "../../algebraic/algebraic.ts";
import { Point } from "../../algebraic/point.ts";
import { Rational } from "../../arith/rational.ts";
import type { Budget } from "../../core/budget.ts";
import { Polynomial } from "../../poly/polynomial.ts";
import type { Site, Walls } from "../local/site.ts";
import type { Problem } from "../problem.ts";
import { isToric } from "./arrangement.ts";
import { withBranches } from "./local-branches.ts";
import { type Location, leadingSites } from "./location.ts";
import { checkPointCount } from "./rotations.ts";
import { sheetOf } from "./sheets.ts";

/** Ascending indices. */
interface Group {
  readonly variables: readonly number[];
  readonly factors: readonly number[];
}

type Member = Group & { readonly site: Site };

const pick = <T>(list: readonly T[], indices: readonly number[]): T[] => indices.map((k) => list[k]);
const product = (numbers: readonly Algebraic[]): Algebraic => numbers.reduce((a, b) => a.mul(b));

/** Undefined if there is only one group, or one of them has no contributing point. */
export function locateInGroups(
  problem: Problem,
  locate: (part: Problem) => Location,
  budget: Budget,
): Location | undefined {
  const groups = groupsOf(problem);
  if (groups.length < 2) return undefined;
  const locations = groups.map((group) => locate(restricted(problem, group)));
  if (locations.some(({ sites }) => sites.length === 0)) return undefined;
  const leaders = locations.map((location) => leadingSites(location, budget));
  checkPointCount(leaders.reduce((count, { length }) => count * length, 1));
  const choices = groups.reduce<Member[][]>(
    (chosen, group, g) => chosen.flatMap((members) => leaders[g].map((site) => [...members, { ...group, site }])),
    [[]],
  );
  const modulus = product(leaders.map(([site]) => site.modulus));
  const verdicts = problem.fraction.factors.map((_, j) => {
    const g = groups.findIndex(({ factors }) => factors.includes(j));
    const location = locations[g];
    return location.kind === "minimal" ? location.verdicts[groups[g].factors.indexOf(j)] : undefined;
  });
  return {
    kind: "product",
    sites: choices.map((members) => productSite(problem, members, modulus, budget)),
    modulus,
    verdicts,
    assumptions: [...new Set(locations.flatMap(({ assumptions }) => assumptions))],
  };
}

/** The toric groups stay together, since they form one arrangement. So only one group has walls. */
function groupsOf({ fraction }: Problem): Group[] {
  const merged = (groups: readonly Group[]): Group => ({
    variables: [...new Set(groups.flatMap((group) => group.variables))].sort((a, b) => a - b),
    factors: groups.flatMap((group) => group.factors).sort((a, b) => a - b),
  });
  const connected = fraction.factors.reduce<Group[]>((groups, { polynomial }, j) => {
    const met = groups.filter(({ variables }) => variables.some((k) => polynomial.degree(k) > 0));
    const joined = merged([...met, { variables: polynomial.variables(), factors: [j] }]);
    return [...groups.filter((group) => !met.includes(group)), joined];
  }, []);
  const toric = connected.filter(({ factors }) => factors.every((j) => isToric(fraction.factors[j].polynomial)));
  return [...connected.filter((group) => !toric.includes(group)), ...(toric.length > 0 ? [merged(toric)] : [])];
}

/** The reciprocal of the group's factors. */
function restricted(problem: Problem, { variables, factors }: Group): Problem {
  const d = variables.length;
  return {
    variables: pick(problem.variables, variables),
    direction: pick(problem.direction, variables),
    formula: problem.formula,
    fraction: {
      scalar: Rational.ONE,
      numerator: Polynomial.constant(d, 1n),
      shift: variables.map(() => 0),
      factors: pick(problem.fraction.factors, factors).map(({ polynomial, multiplicity }) => ({
        polynomial: polynomial.mapExponents(d, (a) => pick(a, variables)),
        multiplicity,
      })),
    },
  };
}

function productSite(problem: Problem, members: readonly Member[], modulus: Algebraic, budget: Budget): Site {
  budget.spend(100 * problem.direction.length);
  const zero = Algebraic.rational(Rational.ZERO);
  const point = Point.of(
    problem.direction.flatMap((_, k) =>
      members.flatMap(({ variables, site }) => site.point.coordinates[variables.indexOf(k)] ?? []),
    ),
  );
  const sheets = members.flatMap(({ variables, factors, site }) =>
    site.sheets.map(({ factor, normal }, j) => {
      const padded = problem.direction.map((_, k) => normal[variables.indexOf(k)] ?? zero);
      return { sheet: sheetOf(problem, factors[factor], point, padded), multiplier: site.multipliers.at(j) };
    }),
  );
  const supportFirst = sheets.toSorted((a, b) => Number(!a.multiplier) - Number(!b.multiplier));
  const site = {
    point,
    sheets: supportFirst.map(({ sheet }) => sheet),
    multipliers: supportFirst.flatMap(({ multiplier }) => multiplier ?? []),
    base: product(members.map((member) => member.site.base)),
    modulus,
    weight: members.reduce((weight, member) => weight * member.site.weight, 1),
    walls: members.map(wallsOf).find(Boolean),
  };
  return withBranches(problem, site, budget);
}

function wallsOf({ variables, factors, site: { walls } }: Member): Walls | undefined {
  const own = (indices: readonly number[]): number[] => indices.map((j) => factors.indexOf(j)).filter((j) => j >= 0);
  return (
    walls && {
      factors,
      positiveSide(basis, zeros, budget) {
        const isPositive = walls.positiveSide(own(basis), own(zeros), budget);
        return (offset) => isPositive(pick(offset, variables));
      },
    }
  );
}
