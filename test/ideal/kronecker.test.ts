import { describe, expect, it } from "vitest";
import { criticalSystems, katsura } from "../../bench/systems.ts";
import { Budget } from "../../src/core/budget.ts";
import { InvalidInputError } from "../../src/core/errors.ts";
import { Random } from "../../src/core/random.ts";
import { kronecker, kroneckerAwayFrom } from "../../src/ideal/kronecker.ts";
import { nativeEngine } from "../../src/ideal/native-engine.ts";
import { describesSolutions } from "../../src/ideal/parametrisation.ts";
import { derivative, fromUnivariate, scale, toUnivariate } from "../../src/poly/univariate.ts";
import { has, runSingular } from "../oracles.ts";
import { NAMES, randomPolynomial, read, singularIdeal, singularRing, unluckyNumbers } from "./random-systems.ts";

const budget = new Budget();
const solve = (arity, texts, form) => kronecker(read(arity, ...texts), arity, nativeEngine, budget, form);
const count = (k) => (k ? k.P.length - 1 : -1);

function otherEngine() {
  const engine = {
    calls: 0,
    groebnerBasis(...question) {
      engine.calls++;
      return nativeEngine.groebnerBasis(...question);
    },
  };
  return engine;
}

function randomSystem(random) {
  const arity = random.integer(1, 3);
  const factor = () => randomPolynomial(random, arity, 2, random.integer(2, 5), 4);
  const shapes = [
    () => randomPolynomial(random, arity, 3, 6),
    () => factor().mul(factor(), budget),
    () => factor().pow(2, budget),
    () => factor().mapExponents(arity, (exponents) => exponents.map((e) => (e > 0 ? 2 : 0))),
  ];
  const equations = Array.from({ length: arity }, () => shapes[random.integer(0, 3)]());
  return { arity, equations, nonZero: random.integer(0, 2) === 0 ? [factor(), ...read(arity, "x")] : [] };
}

/** Prints the number of distinct solutions, and whether the representation lies on the system. */
function singularCheck({ arity, equations, nonZero }, k) {
  const inU = (a) => fromUnivariate(a, 1, 0).format(["u"]);
  const saturations = nonZero.map((g) => `I = sat(I, ideal(${g.format(NAMES)}))[1];`).join(" ");
  const counting = `${singularRing(arity)} ideal I = ${singularIdeal(equations)}; ${saturations} I = std(I);
    if (dim(I) > 0) { -1; } else { if (dim(I) < 0) { 0; } else { vdim(std(zeroRad(I))); } }`;
  if (count(k) <= 0) return `${counting} 1; kill r;`;
  const form = k.linearForm.map((c, i) => `(${c})*${NAMES[i]}`).join("+");
  return `${counting} poly l = ${form}; ring line = 0, u, dp; ideal P = std(${inU(k.P)});
    list B = extgcd(${inU(scale(derivative(k.P), k.denominator))}, P[1]);
    map at = r, reduce(ideal(${k.Q.map(inU)}) * B[2] / B[1], P);
    size(reduce(at(I) + ideal(at(l) - u), P)) == 0 && deg(B[1]) == 0; kill r, line;`;
}

describe.skipIf(!has("Singular"))("Kronecker representations against Singular", () => {
  it("hold every solution once", () => {
    const random = new Random(21);
    const systems = [
      ...Array.from({ length: 70 }, () => randomSystem(random)),
      ...criticalSystems().filter(({ name }) => /sparse-surface|dense-cubic|walk|apery|a275046/.test(name)),
    ];
    const solved = systems.map((s) => kroneckerAwayFrom(s.equations, s.nonZero, s.arity, nativeEngine, budget));
    const script = systems.map((system, i) => singularCheck(system, solved[i]));
    const answers = runSingular(`LIB "primdec.lib"; option(redSB);\n${script.join("\n")}`);
    expect(answers.trim().split(/\s+/).map(Number)).toEqual(solved.flatMap((k) => [count(k), 1]));
  }, 60_000);
});

describe("Kronecker representations", () => {
  it("give z_i as Q_i/(denominator·P′)", () => {
    // y² = 2 and x = y/3, so Q_x = (u/3)·2u = 4/3 and Q_y = 4.
    expect(solve(2, ["y^2-2", "3*x-y"])).toEqual({
      linearForm: [0n, 1n],
      P: [-2n, 0n, 1n],
      Q: [[4n], [12n]],
      denominator: 3n,
    });
  });

  it("tell no solution from infinitely many", () => {
    expect(solve(2, ["x*y-1", "x"]).P).toEqual([1n]);
    expect(solve(2, ["x*y", "x*(x-1)"])).toBeUndefined();
    expect(solve(1, ["0"])).toBeUndefined();
    expect(count(solve(0, []))).toBe(1);
  });

  it("count a repeated solution once", () => {
    expect(solve(2, ["x^2", "x*y", "y^2"])).toMatchObject({ P: [0n, 1n], Q: [[], []] });
    expect(solve(2, ["(x-1)^3", "y^2-3"])).toEqual(solve(2, ["x-1", "y^2-3"]));
    expect(count(solve(3, ["(x^2-1)^2", "(y^2-2)^2", "(z^2-3)^3"]))).toBe(8);
  });

  it("use the form that is given, if it separates", () => {
    expect(solve(2, ["x^2-1", "(y^2-1)^2"], [1n, 2n]).P).toEqual([9n, 0n, -10n, 0n, 1n]);
    expect(solve(2, ["x^2", "y-1"], [0n, 0n]).P).toEqual([0n, 1n]);
    for (const form of [
      [1n, 1n],
      [0n, 0n],
    ]) {
      expect(() => solve(2, ["x^2-1", "(y^2-1)^2"], form)).toThrow(InvalidInputError);
      expect(() => solve(2, ["x^2-1", "y^2-1"], form)).toThrow(/does not separate the 4 solutions/);
    }
  });

  it("leave out the zeros of other polynomials, even whole curves", () => {
    const [f, g, x, y] = read(2, "x*(x+y-3)", "x*y*(x-1)", "x", "y");
    expect(kroneckerAwayFrom([f, g], [x, y], 2, nativeEngine, budget)).toEqual(solve(2, ["x-1", "y-2"]));
    expect(count(kroneckerAwayFrom([f, g], [x], 2, nativeEngine, budget))).toBe(2);
    expect(kroneckerAwayFrom([f, g], [y], 2, nativeEngine, budget)).toBeUndefined();
    expect(count(kroneckerAwayFrom([f], [x.sub(x)], 2, nativeEngine, budget))).toBe(0);
  });

  it("do not depend on the engine, which is asked for the basis", () => {
    const random = new Random(22);
    const large = criticalSystems().filter(({ name }) => /sparse/.test(name));
    for (const s of [katsura(4), ...large, ...Array.from({ length: 30 }, () => randomSystem(random))]) {
      const engine = otherEngine();
      const k = kroneckerAwayFrom(s.equations, s.nonZero, s.arity, engine, budget);
      expect(engine.calls).toBeGreaterThan(0);
      expect(k).toEqual(kroneckerAwayFrom(s.equations, s.nonZero, s.arity, nativeEngine, budget));
    }
  }, 60_000);

  it("find the 64 solutions of Katsura 6", () => {
    expect(count(kronecker(katsura(6).equations, 7, nativeEngine, budget))).toBe(64);
  });

  it("handle high degrees and many repeated solutions", () => {
    const [f] = read(1, "x^300-3*x^7-1");
    expect(kronecker([f.pow(2, budget)], 1, nativeEngine, budget).P).toEqual(toUnivariate(f, 0));
    const { equations, arity } = katsura(4);
    const doubled = [equations[0].pow(2, budget), ...equations.slice(1)];
    expect(kronecker(doubled, arity, nativeEngine, budget)).toEqual(kronecker(equations, arity, nativeEngine, budget));
  });

  describe.each(unluckyNumbers())("with the unlucky primes in %s", (n) => {
    it("keep solutions that meet or escape there", () => {
      expect(solve(1, [`x*(${n}*x-1)`]).P).toEqual([0n, -1n, n]);
      expect(solve(1, [`x*(x-${n})`]).P).toEqual([0n, -n, 1n]);
      expect(solve(1, [`x-${n}-1`]).P).toEqual([-n - 1n, 1n]);
      expect(solve(2, ["x*(x-1)", `y-${n}*x`], [0n, 1n]).P).toEqual([0n, -n, 1n]);
      expect(count(solve(2, ["x^2*(x-1)", `(y-${n}*x)^2`]))).toBe(2);
    });

    it("keep them in a system that is too large for a basis over Z", () => {
      const { equations, arity } = katsura(4);
      const [escaping] = read(arity, `${n}*x-1`);
      // The hyperplane x = 1/n holds 16 more solutions, which are at infinity modulo those primes.
      const more = [equations[0].mul(escaping, budget), ...equations.slice(1)];
      expect(count(kronecker(more, arity, nativeEngine, budget))).toBe(32);
      const hyperplane = equations.map((f) => f.mul(escaping, budget));
      expect(kronecker(hyperplane, arity, nativeEngine, budget)).toBeUndefined();
    }, 60_000);
  });

  it("prove infinitely many solutions of a system that is too large for a basis over Z", () => {
    const { equations, arity } = katsura(5);
    expect(kronecker(equations.slice(0, -1), arity, nativeEngine, budget)).toBeUndefined();
    // Modulo the first primes the last equation vanishes, and leaves that same curve.
    for (const n of unluckyNumbers()) {
      expect(count(kronecker(equations.with(-1, equations.at(-1).scale(n)), arity, nativeEngine, budget))).toBe(32);
    }
  }, 60_000);

  it("are checked in full where roots of unity permute the solutions", () => {
    const check = (k, equations, nonZero = []) =>
      describesSolutions(k, { arity: 2, equations: read(2, ...equations), nonZero: read(2, ...nonZero) }, budget);
    const equations = ["x^3+2*y^3-1", "x^2*y-3"];
    for (const form of [undefined, [1n, 2n]]) {
      const k = solve(2, equations, form);
      expect(count(k)).toBe(9);
      expect(check(k, equations, ["x", "x-y", "x^3-1"])).toBe(true);
      expect(check(k, ["(x^2*y-3)*(1+x+y^2)"], ["1+x"])).toBe(true);
      for (const wrong of ["x^2*y-2", "x^3*y-3", "x^3*y^2-3*x", "x", "1"]) expect(check(k, [wrong])).toBe(false);
      expect(check(k, equations, ["x^3*y-3*x"])).toBe(false);
    }
    const throughZero = solve(2, ["y^4-y", "x-y^2"]);
    expect(check(throughZero, ["x^2-y", "x*y^3-x"], ["x^3+1"])).toBe(true);
    expect(check(throughZero, ["x^3-1"])).toBe(false);
    expect(check(throughZero, [], ["x"])).toBe(false);
  });

  it("are rejected by substitution when they are wrong", () => {
    const system = { arity: 2, equations: read(2, "x^2+y^2-3", "x*y-1"), nonZero: [] };
    const k = kronecker(system.equations, 2, nativeEngine, budget);
    expect(describesSolutions(k, system, budget)).toBe(true);
    expect(describesSolutions({ ...k, Q: [scale(k.Q[0], -1n), k.Q[1]] }, system, budget)).toBe(false);
    expect(describesSolutions({ ...k, linearForm: [1n, 0n] }, system, budget)).toBe(false);
    expect(describesSolutions(k, { ...system, nonZero: read(2, "x-y-1") }, budget)).toBe(false);
  });
});
