import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { compareWithCoefficients, ORDERS } from "../../hunt/coefficients.ts";
import { PLANTED } from "../../hunt/faults.ts";
import { expand } from "../../hunt/library.ts";
import { FAULTS, runTrial } from "../../hunt/trial.ts";
import * as library from "../../src/index.ts";

it("finds no fault in a slice of the hunt", () => {
  const trials = Array.from({ length: 90 }, (_, number) => runTrial(library, Number(process.env.SEED ?? 1), number));
  expect(trials.filter(({ outcome }) => FAULTS.includes(outcome))).toEqual([]);
  expect(trials.filter(({ outcome }) => outcome === "right").length).toBeGreaterThan(75);
}, 300_000);

it.each([0, 1, 2])("notices an error of one percent in order %i", (order) => {
  const specimen = { F: "1/(1-x-y-x*y)", variables: ["x", "y"], direction: [1, 2] };
  const { terms, error } = expand(library, specimen, ORDERS);
  const spoiled = terms.with(order, { ...terms[order], constant: { re: 1.01 * terms[order].constant.re, im: 0 } });
  expect(compareWithCoefficients(library, specimen, { terms: spoiled, error }).outcome).not.toBe("right");
});

it.each([
  ["on a curve of critical points", "1/((1-z-x*y^2)*(3-x^2-y*z))", ["x", "y", "z"]],
  ["at infinity", "(2+x+3*z+2*w)/((3-x-x*y*z)*(2-5*x-y-2*w-x*y-5*x*z*w))", ["x", "y", "z", "w"]],
])(
  "tells a rival %s from a wrong term",
  (_, F, variables) => {
    const specimen = { F, variables, direction: variables.map(() => 1) };
    const { terms, error } = expand(library, specimen, ORDERS);
    const spoiled = terms.with(0, { ...terms[0], constant: { re: 2 * terms[0].constant.re, im: 0 } });
    expect(compareWithCoefficients(library, specimen, { terms, error }).outcome).toBe("slow");
    expect(compareWithCoefficients(library, specimen, { terms: spoiled, error }).outcome).toBe("wrong");
  },
  120_000,
);

it.each(PLANTED)("still has a place to plant $name", ({ file, right }) => {
  expect(readFileSync(file, "utf8").split(right)).toHaveLength(2);
});
