/** Single large problems, each the first call of a new process, and the start of the command. */
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { AsymptoticsJson, CoefficientsJson } from "../src/index.ts";
import { APERY, diagonal } from "./cases.ts";
import { fitsCoefficients } from "./diagonals.ts";
import { expansionJob, figure, type Measured, measure, type Outcome } from "./ours.ts";
import { atMost, type Goal, memory, type Report, ratioOf, time, times } from "./report.ts";
import { askSageAcsv, peerSeconds } from "./sage-acsv.ts";
import {
  fitsRenewalTheorem,
  fitsRookFormula,
  rookWalks,
  type Steps,
  sparseSteps,
  unitSteps,
  walks,
} from "./step-sets.ts";

const STARTS = 21;
/** A goal rests on this one ratio, so the peer is given the time to finish. */
const TEN_TERMS_SECONDS = 60;

function within<T>(work: string, seconds: number, ours: Outcome<T>, isRight: (ours: Measured<T>) => boolean): Goal {
  const goal = `≤ ${seconds} s`;
  if (typeof ours === "string") return { work, goal, ours, met: false };
  const right = isRight(ours);
  const figures = `${time(ours.first)}, ${memory(ours.megabytes)}${right ? "" : ", **not confirmed**"}`;
  return { work, goal, ours: figures, met: right && ours.first <= seconds };
}

/**
 * The two are started in turn, so that a change in the machine's load meets both. They get no environment, since a
 * variable such as NODE_EXTRA_CA_CERTS adds the same delay to each and flatters the ratio.
 */
function commandStart(): Goal {
  const commands = [
    [fileURLToPath(new URL("../dist/acsv.cjs", import.meta.url)), "1/(1-x-y)"],
    ["-e", "0"],
  ];
  const rounds = Array.from({ length: STARTS }, () =>
    commands.map((args) => {
      const start = performance.now();
      const { status } = spawnSync(process.execPath, args, { env: {} });
      return status === 0 ? (performance.now() - start) / 1000 : Infinity;
    }),
  );
  const [ours, bare] = commands.map((_, k) => rounds.map((round) => round[k]).sort((a, b) => a - b)[STARTS >> 1]);
  return {
    work: "the whole command on 1/(1−x−y)",
    goal: "≤ 2× a bare `node`",
    ours: time(ours),
    peer: time(bare),
    ratio: `${times(ours / bare)} as long`,
    met: ours <= 2 * bare,
  };
}

function manyTerms(limit: number): Goal[] {
  const binomial = (terms: number) => diagonal("binomial", "1/(1-x-y)", [2, 1], terms);
  const cases = [binomial(10), binomial(100), diagonal("Apéry", APERY, undefined, 10)];
  const [ten, hundred, apery] = cases.map((c, i) =>
    measure({ ...expansionJob(c), repeat: i === 0, checkOrders: c.terms }),
  );
  const [theirs] = askSageAcsv([cases[0]], Math.max(limit, TEN_TERMS_SECONDS));
  // The peer's time counts even if its last terms differ, because exact coefficients confirm ours past the tenth.
  const peer = typeof theirs === "string" ? theirs : theirs.seconds;
  const remark = peerSeconds(theirs, ten) === "disagrees" ? ", with another answer" : "";
  const ratio = ratioOf(peer, figure(ten, "warm"));
  return [
    {
      work: "10 terms of 1/(1−x−y), r = 2,1, warm",
      goal: "≥ 100×",
      ours: time(figure(ten, "warm")),
      peer: time(peer) + remark,
      ratio: times(ratio),
      met: peer === "absent" ? undefined : Number(ratio) >= 100 && fitsCoefficients(ten, 1e-26),
    },
    within("100 terms of it", 1, hundred, (ours) => fitsCoefficients(ours, 1e-60)),
    within("10 terms of Apéry's ζ(3) function", 2, apery, (ours) => fitsCoefficients(ours, 1e-8)),
  ];
}

const walksWithin = (work: string, steps: Steps, r?: readonly number[]): Goal =>
  within(work, 1, measure(expansionJob(walks(steps, r))), ({ answer }) => fitsRenewalTheorem(steps, answer));

/** Apéry's constant c has 2⁹π⁶c⁴ = (1 + √2)⁸, a root of x² − 1154x + 1. Here π comes from Machin's formula. */
function isAperyConstant({ terms }: AsymptoticsJson, digits: number): boolean {
  const places = terms[0].constant.re.split(".")[1];
  const one = 10n ** BigInt(places.length);
  const arctangent = (inverse: bigint): bigint => {
    let sum = 0n;
    for (let k = 1n, power = one / inverse; power !== 0n; k += 2n, power /= -inverse * inverse) sum += power / k;
    return sum;
  };
  const pi = 16n * arctangent(5n) - 4n * arctangent(239n);
  const x = (512n * pi ** 6n * BigInt(places) ** 4n) / one ** 9n;
  const residual = (x * x) / one - 1154n * x + one;
  return places.length >= digits && residual ** 2n < 10n ** 24n;
}

/** 1/(2 − B) = Σ_p (B − 1)^p, and the coefficient of (xyz)^n in B^j is 6^n·C(j, n)³. */
export const EIGHT_TERMS = "1/(2-(1+x)*(1+2*y)*(1+3*z))";

function eightTermsCoefficient(n: number): bigint {
  let differences = Array.from({ length: 3 * n + 1 }, () => 0n);
  for (let j = n, binomial = 1n; j <= 3 * n; j++, binomial = (binomial * BigInt(j)) / BigInt(j - n)) {
    differences[j] = binomial ** 3n;
  }
  let sum = 0n;
  for (; differences.length > 0; differences = differences.slice(1).map((d, j) => d - differences[j])) {
    sum += differences[0];
  }
  return 6n ** BigInt(n) * sum;
}

function manyCoefficients(n: number): Goal {
  const ours = measure<CoefficientsJson>({ call: "diagonalCoefficients", F: EIGHT_TERMS, options: { n } });
  const work = `${n} exact coefficients, three variables, 8 terms`;
  const row = within(work, 10, ours, ({ answer }) => answer.coefficients[n] === `${eightTermsCoefficient(n)}`);
  return { ...row, goal: `${row.goal}, ≤ 500 MB`, met: row.met && atMost(figure(ours, "megabytes"), 500) };
}

export function large(limit: number): Report {
  const digits = 10_000;
  const precise = measure(expansionJob(diagonal("Apéry", APERY), { digits }));
  const rooks = measure(expansionJob(rookWalks(12)));
  const goals = [
    commandStart(),
    ...manyTerms(limit),
    walksWithin("1/(1−x1−…−x20)", unitSteps(20)),
    within("rook walks in 12 variables", 3, rooks, ({ answer }) => fitsRookFormula(answer)),
    within("10,000 digits of Apéry's leading constant", 1, precise, ({ answer }) => isAperyConstant(answer, digits)),
    walksWithin("1/(1−x−y), r = 1000003,999983", unitSteps(2), [1000003, 999983]),
    walksWithin("1/(1−x−y−xy), r = 1000003,999983", [...unitSteps(2), [1, 1]], [1000003, 999983]),
    ...[1, 2, 3, 4].map((d) => walksWithin(`degree 200 with 20 terms, d = ${d}`, sparseSteps(d, 200, 19))),
    manyCoefficients(200),
  ];
  return { goals };
}
