/** Runs one task for each message. */
import { AcsvError, type NumberJson, type PointJson, type Progress } from "../../src/index.ts";
import { nameLatex, numberLatex } from "./numbers.ts";
import type { Failure, Reply, Request } from "./protocol.ts";
import { TASKS } from "./tasks.ts";

const send = (reply: Reply): void => postMessage(reply);

interface Details {
  readonly growthBound?: NumberJson;
  readonly variables?: readonly string[];
  readonly points?: readonly PointJson[];
  readonly branches?: readonly string[];
}

function toFailure(error: unknown): Failure {
  if (!(error instanceof AcsvError)) return { status: "error", reason: "internal-error", message: String(error) };
  const { growthBound, variables, points, branches } = error.details as Details;
  return {
    status: error.status,
    reason: error.reason,
    message: error.message,
    growthBound: growthBound && numberLatex(growthBound),
    variables: variables?.map(nameLatex),
    points: points?.map(({ coordinates }) => coordinates.map(numberLatex)),
    branches,
  };
}

let reported = "";

function onProgress({ stage }: Progress): void {
  if (stage !== reported) send({ stage });
  reported = stage;
}

addEventListener("message", ({ data: { task, input } }: MessageEvent<Request>) => {
  reported = "";
  try {
    send({ outcome: { value: TASKS[task](input as never, onProgress) } });
  } catch (error) {
    send({ outcome: { failure: toFailure(error) } });
  }
});
