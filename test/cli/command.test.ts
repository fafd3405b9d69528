import { spawnSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { readArguments } from "../../src/cli/arguments.ts";
import { toFailure } from "../../src/cli/failure.ts";
import { USAGES } from "../../src/cli/usages.ts";
import { diagonalCoefficients } from "../../src/index.ts";
import { acsv, COMMAND } from "./product.ts";

describe("arguments", () => {
  it.each(["-1/(x+y-1)", "-r/(1-r)", "-n*x", "-x", "-(1-x)^-1", "--1"])("takes %s for a formula", (formula) => {
    expect(readArguments(["coefficients", formula, "-n", "2"])).toMatchObject({
      operands: [formula],
      options: { n: 2 },
    });
  });

  it.each([["-r", "2,1"], ["-r2,1"], ["-r=2,1"], ["--direction=2,1"]])("reads the direction in %s", (...flag) => {
    expect(readArguments([...flag, "coefficients", "--", "-r"])).toMatchObject({
      operands: ["-r"],
      options: { direction: "2,1" },
    });
  });

  it.each([
    [["coeficients", "x"], "Did you mean coefficients?"],
    [["x", "--directon", "1"], "Did you mean --direction?"],
    [["x", "--te", "1"], "Did you mean --terms?"],
    [["x", "-r"], "needs a value"],
    [["x", "-r", "--json"], "needs a value"],
    [["x", "-r", "1", "-r", "2"], "twice"],
    [["x", "--json=no"], "takes no value"],
    [["coefficients", "x", "-n", "ten"], "needs a number"],
    [["coefficients", "x", "--resume"], "but of batch"],
  ])("rejects %j", (args, message) => {
    expect(() => readArguments(args)).toThrow(message);
  });
});

describe("the command", () => {
  it("prints the library's JSON", () => {
    const { stdout, status } = acsv(["coefficients", "-1/(x+y-1)", "-n", "3", "--json"]);
    expect([status, stdout]).toEqual([0, `${JSON.stringify(diagonalCoefficients("-1/(x+y-1)", { n: 3 }))}\n`]);
    expect(JSON.parse(stdout).coefficients).toEqual(["1", "2", "6", "20"]);
  });

  it("reads a formula of several lines from standard input", () => {
    const input = Buffer.from("\ufeff# Delannoy\r\n1/(1 − x − y\r\n − xy)\r\n", "utf16le");
    expect(acsv(["coefficients", "-", "-n", "2"], { input }).stdout).toMatch(/\n0 1\n1 3\n2 13\n$/);
  });

  it.each([
    [["1/(1-x"], 2, "invalid", "syntax"],
    [["1/(1-x)", "--nonsense"], 2, "invalid", "usage"],
    [["1/(1", "+", "x)"], 2, "invalid", "usage"],
    [["stratify", "x", "-", "y"], 2, "invalid", "usage"],
    [["batch", "no-such-file"], 2, "invalid", "file"],
    [["1/(x+y)"], 3, "refused", "not-a-power-series"],
    [["coefficients", "1/(1-x-y-z)", "-n", "900", "--timeout", "0.05"], 4, "limit", "timeout"],
  ])("reports %j with exit code %i", (args, code, status, reason) => {
    const [json, text] = [acsv([...args, "--json"]), acsv(args)];
    expect([json.status, json.stderr, text.status, text.stdout]).toEqual([code, "", code, ""]);
    expect(JSON.parse(json.stdout)).toMatchObject({ format: 1, status, reason });
    expect(text.stderr).not.toMatch(/\n +at /);
    expect(text.stderr).toMatch(/^(Invalid input|Refused|Limit reached): /);
  });

  it("never answers for the mere beginning of a long input", () => {
    const input = `x^2-1\n${"# a comment\n".repeat(400_000)}x-1\n`;
    expect(JSON.parse(acsv(["kronecker", "-", "--json"], { input }).stdout).reason).toBe("too-long");
    const padded = `1/(1-x)${" ".repeat(4_100_000)}+ 1/(1-2x)\n${" ".repeat(4_100_000)}1/(1-x)\n`;
    const { stdout } = acsv(["batch", "-"], { input: padded });
    expect(stdout.match(/"status":"\w+"/g)).toEqual(['"status":"limit"', '"status":"invalid"']);
  });

  it("gives the default time limit of a batch in its help", () => {
    expect(acsv(["batch", "--help"]).stdout).toMatch(/--timeout SECONDS .*\(default: 600\)/);
  });

  it("tells exhaustion from a bug", () => {
    const overflow = (): number => 1 + overflow();
    const thrown = (task) => {
      try {
        task();
      } catch (error) {
        return toFailure(error).status;
      }
    };
    expect([() => 1n << (1n << 40n), overflow, () => 1n / 0n].map(thrown)).toEqual(["limit", "limit", "error"]);
  });

  it("ends quietly when its reader goes away", () => {
    const script = 'set -o pipefail; "$0" "$1" coefficients "1/(1-2x)" -n 5000 | head -n 2';
    const { status, stdout, stderr } = spawnSync("bash", ["-c", script, process.execPath, COMMAND], {
      encoding: "utf8",
    });
    expect([status, stdout.split("\n")[1], stderr]).toEqual([0, "0 1", ""]);
  });

  it("has a version, and help that names every command and fits a terminal", () => {
    expect(acsv(["--version"]).stdout).toBe(`${manifest.version}\n`);
    const help = acsv(["--help"]).stdout;
    for (const { name } of USAGES) expect(help).toContain(`\n  ${name} `);
    expect(help.split("\n").filter((line) => line.length > 80)).toEqual([]);
  });

  it.each(USAGES.filter(({ name }) => name !== "batch" && name !== "serve").flatMap(({ examples }) => examples))(
    "answers its example %s",
    (example) => {
      const { status, stderr } = spawnSync("sh", ["-c", `"$0" "$1" ${example}`, process.execPath, COMMAND], {
        encoding: "utf8",
      });
      expect([status, stderr]).toEqual([0, ""]);
    },
  );
});
