import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { mapInOrder } from "../../src/cli/batch/in-order.ts";
import { readLines } from "../../src/cli/lines.ts";
import { has } from "../oracles.ts";
import { acsv, COMMAND, scratchFolder } from "./product.ts";

const cwd = scratchFolder();
const path = (name) => join(cwd, name);
const read = (name) => readFileSync(path(name), "utf8");
const results = (text) => text.split("\n").slice(0, -1).map(JSON.parse);
const batch = (...args) => acsv(["batch", ...args], { cwd });
const coefficients = (formula, options = {}) => JSON.stringify({ command: "coefficients", formula, n: 2, ...options });

/** Line k has the status of kind k mod 5; an answer to kind 0 has f_1 = 2k. */
const KINDS = [
  [(k) => coefficients(`1/(1-${k}x-y)`, { id: k }), "ok"],
  [(k) => `1/(1-x-${k}y)`, "ok"],
  [(k) => `1/(1-x-${k}`, "invalid"],
  [(k) => `1/(x+${k}y)`, "refused"],
  [(k) => `{"formula": "1/(1-x)", "terms": ${k}0000}`, "limit"],
];
const mixed = (count) => Array.from({ length: count }, (_, k) => `${KINDS[k % 5][0](k)}\n`).join("");

function expectMixed(text, count) {
  const all = results(text);
  expect(all.map(({ line, status }) => [line, status])).toEqual(
    Array.from({ length: count }, (_, k) => [k + 1, KINDS[k % 5][1]]),
  );
  for (let k = 0; k < count; k += 5) expect([all[k].id, all[k].coefficients[1]]).toEqual([k, String(2 * k)]);
}

describe("lines", () => {
  const lines = ["1/(1–x·y²)", "", "# é", "x"];
  const windows1252 = (text) => Buffer.from(text.replace("–", "\x96"), "latin1");
  const encodings = [
    (text) => Buffer.from(text),
    (text) => Buffer.from(`\ufeff${text}`),
    (text) => Buffer.from(text, "utf16le"),
    (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
    (text) => Buffer.from(text, "utf16le").swap16(),
    (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
    windows1252,
  ];

  it("are the same in every encoding, with any line ends, however the bytes arrive", async () => {
    const saved = [
      fc.constantFrom(...encodings),
      fc.constantFrom("\n", "\r\n", "\r"),
      fc.boolean(),
      fc.integer({ min: 1, max: 9 }),
    ];
    const same = async (encode, lineEnd, isEnded, size) => {
      const bytes = encode(lines.join(lineEnd) + (isEnded ? lineEnd : ""));
      const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) =>
        bytes.subarray(i * size, (i + 1) * size),
      );
      const found = [];
      for await (const line of readLines(chunks)) found.push(line);
      expect(found).toEqual(lines);
    };
    await fc.assert(fc.asyncProperty(...saved, same), { numRuns: 500 });
  });
});

it("emits in order, and stops reading ahead while the first item is slow", async () => {
  const big = "x".repeat(1_000_000);
  let [taken, takenWhenSlowEnded] = [0, 0];
  async function* items() {
    while (taken < 200) yield taken++;
  }
  const task = async (item) => {
    if (item > 0) return `${item} ${big}`;
    await sleep(1);
    takenWhenSlowEnded = taken;
    return "0";
  };
  const emitted = [];
  await mapInOrder(items(), 3, task, (result) => emitted.push(Number.parseInt(result, 10)));
  expect(emitted).toEqual([...Array(200).keys()]);
  expect(takenWhenSlowEnded).toBeLessThan(60);
});

describe("a batch", () => {
  it("gives a line that fails, times out or runs out of memory its own result", () => {
    const lines = [
      "# a comment",
      coefficients("1/(1-x-y-z)", { n: 900, timeout: 0.05 }),
      coefficients("1/(1-x^2000-1000000y-x)", { n: 1500, r: [2, 1] }),
      "",
      '{"formula": "1/(1-x)"',
      '{"formula": "1/(1-x)", "backendPath": "sh"}',
      '{"F": "1/(1-x-y)", "command": "coefficients", "r": "2,1", "n": "2"},',
      "]",
    ];
    const { status, stdout } = acsv(["batch", "-", "-n", "2", "--memory", "128", "-j", "1"], {
      input: lines.join("\n"),
    });
    expect(status).toBe(0);
    expect(results(stdout).map(({ line, reason, coefficients }) => [line, reason ?? coefficients.join()])).toEqual([
      [2, "timeout"],
      [3, "out-of-memory"],
      [5, "bad-line"],
      [6, "bad-line"],
      [7, "1,3,15"],
    ]);
  });

  it("hands its flags to each line, even an infinite time limit", () => {
    const input = "Y = 1 + z*Y^2\n";
    const flags = ["--command", "coefficients", "-n", "3", "--root-of", "Y", "--timeout", "1e999"];
    expect(results(acsv(["batch", "-", ...flags], { input }).stdout)[0].coefficients).toEqual(["1", "1", "2", "5"]);
  });

  it("calls a line with a malformed or doubled option invalid", () => {
    const unprintable = { toString: 1, valueOf: 1 };
    const lines = [
      { formula: "1/(1-x)", timeout: unprintable },
      { formula: "1/(1-x)", timeout: -5 },
      { formula: "1/(1-x)", direction: [unprintable] },
      { formula: "1/(1-x-y)", direction: [2, 1], r: [1, 1] },
      { command: "kronecker", polynomials: ["x"], linearForm: [unprintable] },
      { command: "kronecker", polynomials: ["x"], linearForm: [[1]] },
    ];
    const { stdout } = acsv(["batch", "-", "-j", "1"], { input: lines.map((line) => JSON.stringify(line)).join("\n") });
    expect(results(stdout).map(({ status }) => status)).toEqual(lines.map(() => "invalid"));
  });

  it("loses and doubles nothing when it is killed and resumed", async () => {
    writeFileSync(path("mixed.txt"), mixed(1000));
    const args = ["batch", "-", "--output", "killed.jsonl", "--resume"];
    const child = spawn(process.execPath, [COMMAND, ...args], { cwd, stdio: ["pipe", "ignore", "ignore"] });
    // Standard input stays open, so the batch cannot finish before the kill.
    child.stdin.write(mixed(900));
    while (child.exitCode === null && !(statSync(path("killed.jsonl"), { throwIfNoEntry: false })?.size > 50_000))
      await sleep(5);
    child.kill("SIGKILL");
    expect(await once(child, "exit")).toEqual([null, "SIGKILL"]);
    expect(batch("mixed.txt", "--output", "killed.jsonl", "--resume").status).toBe(0);
    expectMixed(read("killed.jsonl"), 1000);
  });

  it.skipIf(!has("pgrep"))("asks again when a worker is killed from outside", async () => {
    const child = spawn(process.execPath, [COMMAND, "batch", "-", "-j", "1"], { stdio: ["pipe", "pipe", "ignore"] });
    child.stdin.write("1/(1-x)\n");
    await once(child.stdout, "data");
    const worker = Number(spawnSync("pgrep", ["-P", String(child.pid)], { encoding: "utf8" }).stdout);
    expect(worker).toBeGreaterThan(1);
    // Stopped, the worker takes the next line and cannot answer it before it dies.
    process.kill(worker, "SIGSTOP");
    child.stdin.end(`${coefficients("1/(1-2x)")}\n`);
    await sleep(200);
    process.kill(worker, "SIGKILL");
    const [reply] = await once(child.stdout, "data");
    expect(JSON.parse(reply).coefficients).toEqual(["1", "2", "4"]);
  });

  it("redoes a torn result, and touches no file that belongs to other input", () => {
    writeFileSync(path("ten.txt"), mixed(10));
    const whole = batch("ten.txt").stdout;
    const resume = (...flags) => batch("ten.txt", "--output", "torn.jsonl", "--json", ...flags);
    for (const length of [whole.indexOf("\n") + 5, whole.length - 1, whole.length]) {
      writeFileSync(path("torn.jsonl"), whole.slice(0, length));
      expect([resume("--resume").status, read("torn.jsonl")]).toEqual([0, whole]);
    }
    appendFileSync(path("torn.jsonl"), "notes");
    const reason = (...flags) => JSON.parse(resume(...flags).stdout).reason;
    expect([reason(), reason("--resume")]).toEqual(["output-exists", "resume-mismatch"]);
    expect(read("torn.jsonl")).toBe(`${whole}notes`);
    writeFileSync(path("torn.jsonl"), whole);
    expect(reason("--resume", "--terms", "2")).toBe("resume-mismatch");
    writeFileSync(path("ten.txt"), mixed(10).replace("6y", "7y"));
    expect([reason("--resume"), read("torn.jsonl")]).toEqual(["resume-mismatch", whole]);
  });

  it.skipIf(!has("parallel"))("spreads over GNU parallel", () => {
    writeFileSync(path("forty.txt"), mixed(40));
    const script = `parallel -q "$0" "$1" batch forty.txt --shard {}/3 --jobs 1 --output part{}.jsonl --resume ::: 1 2 3 &&
      sort -m -t: -k2,2n part?.jsonl`;
    const { stdout } = spawnSync("sh", ["-c", script, process.execPath, COMMAND], { cwd, encoding: "utf8" });
    expectMixed(stdout, 40);
    expect(results(read("part3.jsonl"))).toHaveLength(13);
  });
});
