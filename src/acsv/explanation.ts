/** The proof of an expansion, in steps that a referee can follow. */
import { describeNumber, describePoint } from "../algebraic/describe.ts";
import type { Budget } from "../core/budget.ts";
import type { Summand } from "./analysis.ts";
import type { ProofStep } from "./expansion.ts";
import type { Vector } from "./local/normal-cone.ts";
import type { SiteContribution } from "./local/site-contribution.ts";
import type { Verdict } from "./minimality/verdict.ts";
import type { Problem } from "./problem.ts";
import type { Location } from "./sites/location.ts";
import type { Sum } from "./summation.ts";

const MOST_POINTS = 8;
const LARGEST_HESSIAN = 6;

const THEOREMS = {
  minimal:
    "The Cauchy integral is moved to the minimal torus, and past it away from the contributing points, which changes it by " +
    "an exponentially smaller amount (Baryshnikov and Pemantle 2011).",
  product:
    "No factor connects some groups of the variables, so the Cauchy integral is a product for each term of the numerator. " +
    "In each group the leading points are those of a minimal torus, or the highest of an arrangement.",
  linear:
    "All factors are linear, so the Cauchy integral is exactly a sum over the critical points of the flats at which no " +
    "multiplier is negative, minimal or not (Baryshnikov, Melczer and Pemantle 2024).",
  toric:
    "Each factor is a polynomial in one monomial, so for large n the coefficient is exactly the sum of the residues at " +
    "the points that the factors fix and where no multiplier is negative (Szenes and Vergne 2003).",
};

export function explainProof(summands: readonly Summand[], sum: Sum, budget: Budget): ProofStep[] {
  const steps = summands.flatMap(({ notes, solved }, i) => {
    const own: ProofStep[] = [
      { title: "Reduction", lines: solved ? notes : [...notes, "The diagonal is 0 for all large n."] },
    ];
    if (solved) {
      const { problem, location, contributions } = solved;
      const leaders = contributions.filter((contribution) => sum.leaders.includes(contribution));
      own.push(
        { title: "Factors", lines: factorLines(problem) },
        { title: "Contributing points", lines: pointLines(problem, location, leaders, budget) },
        { title: "Minimality", lines: "verdicts" in location ? location.verdicts.map(verdictLine) : [] },
        { title: "Multipliers", lines: leaders.slice(0, MOST_POINTS).flatMap((c, k) => multiplierLines(c, k, budget)) },
        { title: "Hessian", lines: leaders.slice(0, MOST_POINTS).flatMap((c, k) => hessianLines(c, k, budget)) },
        { title: "Theorem", lines: [THEOREMS[location.kind], ...localTheorems(leaders, budget)] },
      );
    }
    const label = summands.length > 1 ? `Summand ${i + 1}: ` : "";
    return own.filter(({ lines }) => lines.length > 0).map(({ title, lines }) => ({ title: label + title, lines }));
  });
  const cancelled = sum.leaders.some(
    (leader) => sum.terms.length === 0 || leader.extent(budget)?.top.compare(sum.terms[0].power) === 1,
  );
  if (!cancelled) return steps;
  const which =
    sum.terms.length > 0 ? "above the first that is shown" : sum.error ? "above the error" : "of the points";
  const line = `The terms ${which} sum to zero, by exact arithmetic in a number field.`;
  return [...steps, { title: "Cancellation", lines: [line] }];
}

function factorLines({ fraction, variables }: Problem): string[] {
  return [
    "In lowest terms the denominator has these irreducible factors. None vanishes at the origin, so the power series exists.",
    ...fraction.factors.map(({ polynomial, multiplicity }, j) => {
      const repeated = multiplicity > 1 ? `, with multiplicity ${multiplicity}` : "";
      const written =
        polynomial.terms.length > 60
          ? `a polynomial of ${polynomial.terms.length} terms`
          : polynomial.format(variables, "ascending");
      return `H${j + 1} = ${written}${repeated}`;
    }),
  ];
}

function pointLines(
  { variables }: Problem,
  location: Location,
  leaders: readonly SiteContribution[],
  budget: Budget,
): string[] {
  if (leaders.length === 0) return ["Nothing here reaches the growth rate of the answer."];
  const lines = leaders.slice(0, MOST_POINTS).map(({ site }, k) => {
    const point = describePoint(site.point.select([...variables.keys()]), budget);
    const vanishing = [...new Set(site.sheets.map(({ factor }) => factor + 1))]
      .sort((a, b) => a - b)
      .map((j) => `H${j}`)
      .join(" = ");
    const copies = site.weight > 1 ? `; it stands for ${site.weight} rotations of itself that contribute alike` : "";
    return `w${k + 1}: (${variables.join(", ")}) = ${point}, where ${vanishing} = 0 and w^(-r) = ${describeNumber(site.base, budget)}${copies}`;
  });
  const rest = leaders.length > MOST_POINTS ? [`There are ${leaders.length - MOST_POINTS} more.`] : [];
  const complete =
    location.kind === "minimal"
      ? "No other point of their torus contributes."
      : "Every other point gives a smaller growth rate, or nothing.";
  return [...lines, ...rest, `Each is a certified solution of the critical equations. ${complete}`];
}

function verdictLine(verdict: Verdict | undefined, j: number): string {
  if (!verdict) return `H${j + 1} belongs to an arrangement, whose points need not be minimal.`;
  if ("reason" in verdict) {
    return `H${j + 1} has no zero in the ${verdict.kind === "clear" ? "closed" : "open"} polydisc. ${verdict.reason}`;
  }
  return `H${j + 1} has no zero on the segment from the origin to the moduli. If F is combinatorial, as is assumed, it has none in the open polydisc.`;
}

const written = (vector: Vector, budget: Budget): string =>
  `(${vector.map((entry) => describeNumber(entry, budget)).join(", ")})`;

function multiplierLines({ site }: SiteContribution, k: number, budget: Budget): string[] {
  const parts = site.sheets.map(({ factor, normal }, j) => {
    const multiplier = j < site.multipliers.length ? describeNumber(site.multipliers[j], budget) : "0";
    const branch = site.sheets.filter((sheet) => sheet.factor === factor).length > 1 ? "a branch of " : "";
    return `${branch}H${factor + 1} has normal ${written(normal, budget)} and multiplier ${multiplier}`;
  });
  const meaning = "A normal is a logarithmic gradient, scaled to sum 1. The normals times their multipliers sum to r.";
  return [...(k === 0 ? [meaning] : []), `At w${k + 1}, ${parts.join("; ")}.`];
}

function hessianLines(contribution: SiteContribution, k: number, budget: Budget): string[] {
  if (contribution.extent(budget)?.polynomial)
    return [`At w${k + 1} the factors fix every variable, so no saddle-point integral is left.`];
  const hessian = contribution.hessian(budget);
  if (!hessian || hessian.length > LARGEST_HESSIAN)
    return [`At w${k + 1} each Hessian of the phase has a determinant that is not zero.`];
  const rows = hessian.map((row) => `[${row.map((entry) => describeNumber(entry, budget)).join(", ")}]`);
  const matrix = `[${rows.join(", ")}]`;
  return [
    `At w${k + 1} the phase r·log z has, up to sign, the Hessian ${matrix} on the stratum. Its determinant is not zero.`,
  ];
}

function localTheorems(leaders: readonly SiteContribution[], budget: Budget): string[] {
  if (leaders.length === 0) return [];
  const kinds = leaders.map((leader) => leader.features(budget));
  return [
    ...(kinds.some((kind) => kind.split)
      ? ["Where the normals are dependent, local partial fractions leave transverse crossings (Leinartas 1978)."]
      : []),
    "At each point the factors with a positive multiplier give residues, and what remains is a saddle-point integral " +
      "(Pemantle, Wilson and Melczer 2024, chapters 9 and 10).",
    ...(kinds.some((kind) => kind.poles)
      ? [
          "A factor with a zero multiplier stays in that integral as a pole, which gives a Gaussian integral over an orthant.",
        ]
      : []),
  ];
}
