/** The asymptotics of an algebraic series in several variables, from the first embedding that gives a proof. */
import type { Budget } from "../../core/budget.ts";
import { type Expansion, type ProofStep, Refusal } from "../expansion.ts";
import { classifyPolynomial } from "../minimality/shape.ts";
import type { Settings } from "../problem.ts";
import { isBoundAlone } from "./cancellation.ts";
import { describeEmbedding, type Embedding, embed, projectPoint } from "./embedding.ts";
import { expandRational } from "./plane-diagonal.ts";
import { residuesOf } from "./residues.ts";
import type { AlgebraicProblem } from "./series.ts";

/** The work for one trial of an embedding, which asks for at most so many orders. */
const TRIAL = { allowance: 20_000_000, orders: 3 };
/** How many embeddings of each kind are tried. */
const MOST_TRIALS = { positive: 4, signed: 4 };

/** Those whose factors are all positive need no search for minimality, so they come first. */
export function* embeddingsOf(
  problem: AlgebraicProblem,
  kind: "positive" | "signed",
  budget: Budget,
): Generator<Embedding> {
  let count = 0;
  for (const residue of residuesOf(problem, budget)) {
    const embedding = embed(residue, problem, budget);
    if (!embedding) continue;
    const shapes = embedding.problem.fraction.factors.map(({ polynomial }) => classifyPolynomial(polynomial, budget));
    if (shapes.every((shape) => shape.kind !== "general") !== (kind === "positive")) continue;
    yield embedding;
    if (++count === MOST_TRIALS[kind]) return;
  }
}

/** One way to an answer. */
export type Route = (orders: number) => Expansion | undefined;

export function routeThrough(
  embedding: Embedding,
  problem: AlgebraicProblem,
  settings: Settings,
  budget: Budget,
): Route {
  // Whoever vouches for the series has said nothing about its embedding.
  const minimality = settings.minimality === "strict" ? "strict" : "prove";
  return (orders) => {
    const expansion = expandRational(embedding.problem, orders, { ...settings, minimality }, budget);
    const step = (): ProofStep => ({ title: "Embedding", lines: describeEmbedding(embedding, problem) });
    return {
      ...expansion,
      points: expansion.points.map(({ point }) => ({
        point: projectPoint(point, embedding),
        factors: [],
        multipliers: [],
      })),
      explain: (inner) => [step(), ...expansion.explain(inner)],
    };
  };
}

/** Lower is better: 0 for a proof with terms, then terms that rest on an assumption, then a bound alone. */
const weakness = (expansion: Expansion): number =>
  (isBoundAlone(expansion) ? 2 : 0) + Math.sign(expansion.assumptions.length);

export function bestExpansion(routes: Iterable<Route>, orders: number, budget: Budget): Expansion {
  let best: { route: Route; expansion: Expansion } | undefined;
  const refusals: Refusal[] = [];
  for (const route of routes) {
    try {
      const expansion = budget.attempt(TRIAL.allowance, () => route(Math.min(orders, TRIAL.orders)));
      if (expansion && (!best || weakness(expansion) < weakness(best.expansion))) best = { route, expansion };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      refusals.push(error);
    }
    if (best && weakness(best.expansion) === 0) break;
  }
  if (best) return (orders > TRIAL.orders && best.route(orders)) || best.expansion;
  const reasons = [...new Set(refusals.map(({ reason }) => reason))];
  const bounds = refusals.flatMap(({ findings }) => findings.growthBound ?? []);
  throw new Refusal(
    "no-usable-embedding",
    "The series is a diagonal of a rational function, but the method applies to none of those that were tried " +
      `(${reasons.join(", ") || "none was within reach"}).`,
    { growthBound: bounds.sort((a, b) => a.ball(32, budget).log2() - b.ball(32, budget).log2())[0] },
  );
}
