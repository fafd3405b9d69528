/**
 * Times calls of the built library for ours.ts: a list of jobs on standard input, a list of outcomes on standard
 * output. It is plain JavaScript, so that no TypeScript loader adds to its memory.
 */
import { existsSync, readFileSync } from "node:fs";

const library = await import("../dist/index.js");

/** A short call is repeated for this long. */
const REPEAT_SECONDS = 0.1;
/** The calls that only warm the process last at least this long in all. */
const WARMING_SECONDS = 1;
const STATUS = "/proc/self/status";

/** On Linux, getrusage starts from the peak of the parent. */
function peakMegabytes() {
  const own = existsSync(STATUS) && /^VmHWM:\s*(\d+)/m.exec(readFileSync(STATUS, "utf8"));
  return (own ? Number(own[1]) : process.resourceUsage().maxRSS) / 1024;
}

function once({ call, F, options }) {
  const start = performance.now();
  const json = JSON.stringify(library[call](F, options));
  return { seconds: (performance.now() - start) / 1000, json };
}

function firstCall(job) {
  const { seconds, json } = once(job);
  return { first: seconds, answer: JSON.parse(json) };
}

/** The median of some more calls. */
function warmSeconds(job, seconds) {
  const later = [];
  for (let total = 0; total < seconds || later.length < 3; total += later.at(-1)) later.push(once(job).seconds);
  return later.sort((a, b) => a - b)[later.length >> 1];
}

/** The relative errors of a longer expansion at the last coefficient in reach and halfway, if it has the answer's terms. */
function coefficientErrors({ F, options, checkOrders }, answer) {
  const longer = library.diagonalAsymptotics(F, { ...options, terms: checkOrders });
  const written = ({ constant, power }) => `${Number(constant.re).toPrecision(12)} ${power}`;
  const terms = longer.terms.map(written);
  if (!answer.terms.every((term) => terms.includes(written(term)))) return undefined;
  const rows = longer.check().filter(({ relativeError }) => relativeError !== null);
  const halfway = rows.findLast(({ n }) => n <= 0.6 * rows.at(-1).n);
  return (
    rows.length > 0 && { last: Math.abs(rows.at(-1).relativeError), halfway: Math.abs(halfway?.relativeError ?? 0) }
  );
}

function orFailure(task) {
  try {
    return task();
  } catch (error) {
    if (!(error instanceof library.AcsvError)) throw error;
    return error.reason === "timeout" ? "out of time" : error.status === "refused" ? "refused" : "failed";
  }
}

const jobs = JSON.parse(readFileSync(0, "utf8"));
const outcomes = jobs.map((job) => orFailure(() => firstCall(job)));
// JavaScript is compiled as it runs. The first round gives that time to end, and the second is the one that counts.
for (const seconds of [Math.max(REPEAT_SECONDS, WARMING_SECONDS / jobs.length), REPEAT_SECONDS]) {
  outcomes.forEach((outcome, i) => {
    if (outcome.answer && jobs[i].repeat) outcome.warm = warmSeconds(jobs[i], seconds);
  });
}
for (const outcome of outcomes) if (outcome.answer) outcome.megabytes = peakMegabytes();
// The checks come last, so that they neither warm the timed calls nor count towards their memory.
outcomes.forEach((outcome, i) => {
  if (!outcome.answer || !jobs[i].checkOrders) return;
  const errors = orFailure(() => coefficientErrors(jobs[i], outcome.answer));
  if (typeof errors === "object") outcome.errors = errors;
});
console.log(JSON.stringify(outcomes));
