/** The peer sage_acsv, as a script run by `sage` imports it. The variable SAGE may name another command than `sage`. */
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { AsymptoticsJson } from "../src/index.ts";
import type { Case } from "./cases.ts";
import type { Failure } from "./report.ts";

type Complex = readonly [re: number, im: number];

interface PeerTerm {
  readonly base: Complex;
  readonly power: number;
  readonly constant: Complex;
}

export type PeerOutcome = { readonly seconds: number; readonly terms: readonly PeerTerm[] } | Failure;

const TOLERANCE = 1e-8;

/** The lines that sage-acsv.py wrote: none if sage_acsv is not installed. */
function run(cases: readonly Case[], limit: number): unknown[] {
  const script = fileURLToPath(new URL("sage-acsv.py", import.meta.url));
  const { stdout } = spawnSync(process.env.SAGE ?? "sage", [script], {
    input: JSON.stringify({ cases, limit }),
    encoding: "utf8",
  });
  return (stdout?.match(/^["{].*$/gm) ?? []).map((line) => JSON.parse(line));
}

export const sageAcsvVersion = (): string | undefined => run([], 0)[0] as string | undefined;

/** `limit` is the seconds that one case may take. */
export function askSageAcsv(cases: readonly Case[], limit: number): PeerOutcome[] {
  const [version, ...outcomes] = run(cases, limit) as [string?, ...PeerOutcome[]];
  return cases.map((_, i) => (version ? (outcomes[i] ?? "failed") : "absent"));
}

const distance = (a: Complex, b: Complex): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** Whether each of our terms is the sum of the peer's terms with its base and power, and the peer has no larger one. */
function agrees({ terms }: AsymptoticsJson, theirs: readonly PeerTerm[]): boolean {
  const ours = terms.map(({ base, power, constant }): PeerTerm => {
    const [numerator, denominator = 1] = power.split("/").map(Number);
    return { base: [+base.re, +base.im], power: numerator / denominator, constant: [+constant.re, +constant.im] };
  });
  const powers = ours.map(({ power }) => power);
  // Where the expansion ends we give all of it, and the peer only the orders that were asked for.
  const reached = Math.min(Math.max(...powers), ...theirs.map(({ power }) => power));
  const lowest = Math.max(Math.min(...powers), reached);
  const scale = Math.max(...ours.map(({ constant }) => Math.hypot(...constant)));
  const total = (list: readonly PeerTerm[], { base, power }: PeerTerm): Complex =>
    list
      .filter((term) => term.power === power && distance(term.base, base) <= TOLERANCE * Math.hypot(...base))
      .reduce<Complex>(([re, im], { constant }) => [re + constant[0], im + constant[1]], [0, 0]);
  const compared = [...ours, ...theirs].filter(({ power }) => power >= lowest);
  return ours.length > 0 && compared.every((t) => distance(total(ours, t), total(theirs, t)) <= TOLERANCE * scale);
}

/** The peer's time counts only if its answer is ours. */
export function peerSeconds(peer: PeerOutcome, ours: { readonly answer: AsymptoticsJson } | Failure): number | Failure {
  if (typeof peer === "string") return peer;
  return typeof ours === "string" || agrees(ours.answer, peer.terms) ? peer.seconds : "disagrees";
}
