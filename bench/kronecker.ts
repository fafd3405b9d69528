/**
 * Solving polynomial systems, beside Singular and Macaulay2. Each side starts from parsed polynomials. We compute a
 * proved Kronecker representation. A peer may stop at a lexicographic basis, though that can have repeated solutions
 * and need not give the coordinates in terms of one number. It is told whether to saturate, and its fastest route counts.
 */
import { Budget } from "../src/core/budget.ts";
import { LimitError } from "../src/core/errors.ts";
import { type Kronecker, kroneckerAwayFrom } from "../src/ideal/kronecker.ts";
import { nativeEngine } from "../src/ideal/native-engine.ts";
import { inverseRelation, withNewVariables } from "../src/ideal/ring-maps.ts";
import { Polynomial } from "../src/poly/polynomial.ts";
import { OUR_LIMIT_SECONDS } from "./ours.ts";
import {
  MACAULAY2,
  macaulay2Rounds,
  type Program,
  type Seconds,
  SINGULAR,
  singularRounds,
  timeInRounds,
  timeScript,
} from "./rounds.ts";
import { type BenchSystem, criticalSystems, katsura } from "./systems.ts";

export interface Timing {
  readonly seconds: Seconds;
  /** The fastest one, if any finished. */
  readonly route?: string;
}

export interface KroneckerRow {
  readonly system: string;
  /** Undefined if we ran out of time. */
  readonly solutions: number | "infinite" | undefined;
  readonly ours: Seconds;
  /** The peers are not run on infinite solution sets. */
  readonly singular?: Timing;
  readonly macaulay2?: Timing;
  /** What Singular takes to go as far as we do, where it reaches a lexicographic basis at all. */
  readonly parametrised?: Seconds;
}

interface PeerInput {
  readonly variables: readonly string[];
  readonly generators: readonly string[];
}

interface Peer extends Program {
  /** From the ideal I of the graded ring R to a solved system; L is the lexicographic ring. */
  readonly routes: Readonly<Record<string, string>>;
  script(input: PeerInput, route: string): string;
}

const singular: Peer = {
  ...SINGULAR,
  routes: {
    "std, fglm": "setring R; G = std(I); setring L; S = fglm(R, G);",
    "slimgb, fglm": "setring R; G = slimgb(I); setring L; S = fglm(R, G);",
    "modStd, fglm": "setring R; G = modStd(I, 1); setring L; S = fglm(R, G);",
    "modStd in lex": "setring L; S = modStd(imap(R, I), 1);",
  },
  // modStd works in child processes, which only the real-time clock sees.
  script: ({ variables, generators }, route) => `${route.includes("modStd") ? 'LIB "modstd.lib";' : ""} option(redSB);
    ring L = 0, (${variables}), lp; ideal S; ring R = 0, (${variables}), dp; ideal I = ${generators}; ideal G;
    ${singularRounds(route, route.includes("modStd") ? "rtimer" : "timer")} quit;`,
};

const macaulay2: Peer = {
  ...MACAULAY2,
  routes: {
    "gb, fglm": "fglm(gb ideal I_*, L)",
    "gb in lex": "gb sub(I, L)",
    rationalUnivariateRepresentation: "rationalUnivariateRepresentation ideal I_*",
  },
  script: ({ variables, generators }, route) => `needsPackage "${route.includes("fglm") ? "FGLM" : "RealRoots"}";
    L = QQ[${variables}, MonomialOrder => Lex]; R = QQ[gens L]; I = ideal(${generators}); ${macaulay2Rounds(route)}`,
};

/** The system as given, or with a new first variable that inverts the polynomials which vanish at some solution. */
function peerInput({ arity, equations, nonZero }: BenchSystem): PeerInput {
  const budget = new Budget();
  const met = nonZero.filter((g) => !nativeEngine.groebnerBasis([...equations, g], [arity], budget)[0].isConstant());
  const product = met.reduce((a, b) => a.mul(b, budget), Polynomial.constant(arity, 1n));
  const generators =
    met.length === 0 ? equations : [...equations.map((f) => withNewVariables(f, 1)), inverseRelation(product, budget)];
  const variables = Array.from({ length: generators[0].arity }, (_, i) => `z${i}`);
  return { variables, generators: generators.map((f) => f.format(variables)) };
}

/** Once a route has finished, the others get only the time to beat it. */
function timePeer(peer: Peer, input: PeerInput, limit: number): Timing {
  let best: Timing = { seconds: "failed" };
  for (const [route, code] of Object.entries(peer.routes)) {
    const toBeat: number = typeof best.seconds === "number" ? best.seconds : Infinity;
    const { seconds } = timeScript(peer, peer.script(input, code), Math.min(limit, 2 * toBeat));
    if (typeof seconds !== "number") best = best.seconds === "failed" ? { seconds } : best;
    else if (seconds < toBeat) best = { seconds, route };
  }
  return best;
}

/** Singular is given our linear form u, and must write each coordinate as a polynomial in u, with no solution repeated. */
function timeParametrisation({ variables, generators }: PeerInput, solved: Kronecker, limit: number): Seconds {
  const form = solved.linearForm.map((c, i, { length }) => `(${c})*${variables.at(i - length)}`).join("+");
  const input = { variables: [...variables, "u"], generators: [...generators, `u-(${form})`] };
  const count = solved.P.length - 1;
  const radical = `if (vdim(S) > ${count}) { S = std(S + ideal(S[1] / gcd(S[1], diff(S[1], u)))); }`;
  const check = `if (vdim(S) != ${count} || deg(S[1]) != ${count}) { ERROR("not parametrised"); }`;
  const route = `${singular.routes["slimgb, fglm"]} ${radical} ${check}`;
  const routes = { std: route.replace("slimgb", "std"), slimgb: route };
  return timePeer({ ...singular, routes }, input, limit).seconds;
}

function timeOurs({ equations, nonZero, arity }: BenchSystem, limit: number): { seconds: Seconds; result?: Kronecker } {
  const timeout = Math.max(limit, OUR_LIMIT_SECONDS);
  try {
    return timeInRounds(() => kroneckerAwayFrom(equations, nonZero, arity, nativeEngine, new Budget({ timeout })));
  } catch (error) {
    if (error instanceof LimitError) return { seconds: "out of time" };
    throw error;
  }
}

function measure(system: BenchSystem, limit: number): Omit<KroneckerRow, "system"> {
  const { seconds: ours, result: solved } = timeOurs(system, limit);
  if (!solved && typeof ours === "number") return { solutions: "infinite", ours };
  const input = peerInput(system);
  const peers = { singular: timePeer(singular, input, limit), macaulay2: timePeer(macaulay2, input, limit) };
  const parametrised = solved && peers.singular.route ? timeParametrisation(input, solved, limit) : undefined;
  return { solutions: solved && solved.P.length - 1, ours, ...peers, parametrised };
}

/** One row for each system. `limit` is the seconds that each route of each peer may take. */
export function benchKronecker(
  limit: number,
  systems: readonly BenchSystem[] = [...[6, 7, 8].map(katsura), ...criticalSystems()],
): KroneckerRow[] {
  // The peers come compiled. Our compiler needs several seconds, which would be charged to the first small systems.
  for (const system of systems) timeOurs(system, limit);
  return systems.map((system) => ({ system: system.name, ...measure(system, limit) }));
}
