/** The points of a Kronecker representation. */
import type { Enclosure } from "../arith/ball.ts";
import { ballField } from "../arith/ball-field.ts";
import type { Budget } from "../core/budget.ts";
import { Lazy } from "../core/lazy.ts";
import type { Kronecker } from "../ideal/kronecker.ts";
import { isolateRoots } from "../poly/root-isolation.ts";
import { rootEnclosure, valueOnBall, vanishingFactor } from "../poly/root-refinement.ts";
import { degree, derivative, scale, type Univariate } from "../poly/univariate.ts";
import { factorUnivariate } from "../poly/univariate-factor.ts";
import { Algebraic } from "./algebraic.ts";
import { type Element, integral } from "./element.ts";
import { Exact } from "./exact-number.ts";
import { NumberField } from "./number-field.ts";
import { Point } from "./point.ts";

/** The coordinates over one irreducible factor of P, which all its roots share. */
interface Orbit {
  readonly field: NumberField;
  readonly coordinates: readonly Element[];
}

/** Finds the exact coordinates of the solution at which the linear form has a given value. */
export function exactSolver({ P, Q, denominator }: Kronecker): (u: Enclosure, budget: Budget) => Exact[] {
  const factors = new Lazy<Map<Univariate, Lazy<Orbit>>>();
  const orbitOf = (factor: Univariate, u: Enclosure, budget: Budget): Orbit => {
    const field = degree(factor) === 1 ? new NumberField(factor, u) : NumberField.at(factor, u, budget);
    const inField = field.arithmetic(budget);
    const reduced = (p: Univariate): Element => field.reduce(integral(p), budget);
    const inverse = inField.div(inField.one, reduced(scale(derivative(P), denominator)));
    return { field, coordinates: Q.map((numerator) => inField.mul(reduced(numerator), inverse)) };
  };
  return (u, budget) => {
    const orbits = factors.get(
      () => new Map(factorUnivariate(P, budget).map((f) => [f.polynomial, new Lazy()])),
      budget,
    );
    const factor = vanishingFactor([...orbits.keys()], u, budget);
    const orbit = (orbits.get(factor) as Lazy<Orbit>).get(() => orbitOf(factor, u, budget), budget);
    const field =
      degree(factor) === 1 ? orbit.field : orbit.field.withGenerator(NumberField.at(factor, u, budget).generator);
    return orbit.coordinates.map((element) => Exact.of({ field, element }));
  };
}

/** One point for each root of P, in the order of `isolateRoots`. */
export function solutionsOf(representation: Kronecker, budget: Budget): Point[] {
  const { P, Q, denominator } = representation;
  const solve = exactSolver(representation);
  const slope = scale(derivative(P), denominator);
  return isolateRoots(P, budget).map((ball) => {
    const u = rootEnclosure(P, ball);
    const coordinates = Algebraic.family(Q.length, {
      operands: [],
      onBalls(_, precision, account) {
        // The numerators cancel more as the degree grows.
        const working = precision + 2 * degree(P);
        const field = ballField(working, account);
        const root = u(working, account);
        const inverse = field.div(field.one, valueOnBall(slope, root, working, account));
        return Q.map((numerator) => field.mul(valueOnBall(numerator, root, working, account), inverse));
      },
      exactly: (_, account) => solve(u, account),
    });
    return Point.of(coordinates);
  });
}
