/** The reports on Kronecker representations and Whitney stratifications. */
import { benchKronecker, type Timing } from "./kronecker.ts";
import { type Goal, geometricMean, numbers, type Report, ratioOf, table, time, times } from "./report.ts";
import { benchWhitney } from "./whitney.ts";

const withRoute = (timing: Timing | undefined): string =>
  time(timing?.seconds ?? "") + (timing?.route ? ` (${timing.route})` : "");

interface Means {
  readonly count: number;
  readonly ratio: number;
  readonly least: number;
  readonly cells: Pick<Goal, "ours" | "peer" | "ratio">;
}

/** Over the rows that both sides finished. */
function means(rows: readonly { ours: number | string; peer: number | string }[]): Means {
  const both = rows.filter(({ ours, peer }) => ratioOf(peer, ours));
  const mean = (key: "ours" | "peer"): number => geometricMean(numbers(both.map((row) => row[key])));
  const least = Math.min(...numbers(both.map(({ ours, peer }) => ratioOf(peer, ours))));
  const ratio = mean("peer") / mean("ours");
  const cells = { ours: time(mean("ours")), peer: time(mean("peer")), ratio: `${times(ratio)}, least ${times(least)}` };
  return { count: both.length, ratio, least, cells: both.length > 0 ? cells : { ours: "" } };
}

export function kronecker(limit: number): Report {
  const rows = benchKronecker(limit).map((row) => {
    const peers = numbers([row.singular?.seconds, row.macaulay2?.seconds]);
    return { ...row, peer: peers.length > 0 ? Math.min(...peers) : "" };
  });
  const { count, least, cells } = means(rows);
  const goal = {
    work: `Kronecker representations: the ${count} of ${rows.length} systems that Singular or Macaulay2 also solves`,
    goal: "each faster than the best route",
    ...cells,
    met: count > 0 ? least > 1 && rows.every(({ ours }) => typeof ours === "number") : undefined,
  };
  const details = table(
    ["system", "solutions", "ours", "Singular", "Macaulay2", "ratio", "Singular, parametrised"],
    rows.map(({ system, solutions, ours, singular, macaulay2, peer, parametrised }) => {
      const peers = [withRoute(singular), withRoute(macaulay2), times(ratioOf(peer, ours)), time(parametrised ?? "")];
      return [system, solutions, time(ours), ...peers];
    }),
  );
  return { goals: [goal], details };
}

export function whitney(limit: number): Report {
  const rows = benchWhitney(limit).map((row) => ({ ...row, peer: row.macaulay2 }));
  const { count, ratio, least, cells } = means(rows);
  const answered = rows.every(({ ours, answer }) => typeof ours === "number" && answer !== "finer");
  const goal = {
    work: `Whitney stratifications: the ${count} of ${rows.length} varieties that Macaulay2 also finishes`,
    goal: "≥ 10×, none slower",
    ...cells,
    met: count > 0 ? ratio >= 10 && least >= 1 && answered : undefined,
  };
  const details = table(
    ["variety", "ours", "Macaulay2", "ratio", "our strata are"],
    rows.map(({ variety, ours, peer, answer }) => [
      variety,
      time(ours),
      time(peer),
      times(ratioOf(peer, ours)),
      answer,
    ]),
  );
  return { goals: [goal], details };
}
