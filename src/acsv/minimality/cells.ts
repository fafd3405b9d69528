/**
 * The exact test, whatever the contact with the torus: singular, degenerate, or along curves.
 *
 * Single out a variable z. Over the torus of the others, the number of roots z in the disc changes only where the
 * resultant of H with its reflection vanishes, and a root inside would stay inside nearby. So it is enough to count
 * over one point of each open cell of a cylindrical decomposition (Collins 1975; McCallum 1993). That works on a torus
 * as on a real space, since the resultant is self-inversive: its roots join or leave a circle only by colliding.
 *
 * If no count finds a root, the mean of log |H| over that torus is harmonic in z. It is at least log |H(0, z)|, with
 * equality exactly if H(·, z) has no zero in the open polydisc. So what holds for z = 0 holds on the whole disc.
 */
import type { Point } from "../../algebraic/point.ts";
import { Ball } from "../../arith/ball.ts";
import { ballField } from "../../arith/ball-field.ts";
import { modulusOf } from "../../arith/ball-functions.ts";
import type { Field } from "../../arith/field.ts";
import type { Budget } from "../../core/budget.ts";
import { Random } from "../../core/random.ts";
import { factorPolynomial } from "../../poly/factor.ts";
import type { Polynomial } from "../../poly/polynomial.ts";
import { resultant } from "../../poly/resultant.ts";
import { separatingPoints } from "./circle-samples.ts";
import { schurCohn } from "./schur-cohn.ts";
import { PRECISION } from "./torus.ts";

/** The irreducible polynomials whose roots in one variable bound the cells, once the earlier variables are chosen. */
interface Wall {
  readonly variable: number;
  readonly polynomials: readonly Polynomial[];
}

/**
 * The number of cells tried, if there is no root `variable` in the open disc over any; else "inside".
 * The shadow is not zero, and vanishes under every zero of H on the torus.
 */
export function countOverCells(
  H: Polynomial,
  witness: Point,
  variable: number,
  shadow: Polynomial,
  budget: Budget,
): number | "inside" {
  const others = H.variables().filter((k) => k !== variable);
  const walls = project([shadow], others, budget);
  for (let precision = 2 * PRECISION; ; precision *= 2) {
    const field = ballField(precision, budget);
    const radii = witness.balls(precision, budget).map((z) => modulusOf(z, precision));
    const samples = sampleCells(field, walls, radii, precision);
    if (!samples) continue;
    const counts = samples.map((sample) => schurCohn(field, fibre(field, H, sample, variable)));
    if (counts.includes("inside")) return "inside";
    if (!counts.includes("unknown")) return samples.length;
    // With roots on both sides of the circle the test can be singular, but not for every smaller circle too.
    const smaller = field.sub(radii[variable], radii[variable].timesTwoTo(-precision / 4));
    const shrunk = samples.map((sample) => schurCohn(field, fibre(field, H, sample.with(variable, smaller), variable)));
    if (shrunk.includes("inside")) return "inside";
  }
}

/** Eliminates the variables, lowest degree first. The walls come in the opposite order. */
function project(given: readonly Polynomial[], variables: readonly number[], budget: Budget): Wall[] {
  const factors = given.flatMap((p) => factorPolynomial(p, budget).map(({ polynomial }) => polynomial));
  const distinct = factors.filter((p, i) => p.terms.length > 1 && factors.findIndex((q) => q.equals(p)) === i);
  const degreeIn = (k: number): number => distinct.reduce((total, p) => total + p.degree(k), 0);
  const [variable, ...rest] = variables.toSorted((a, b) => degreeIn(a) - degreeIn(b));
  const polynomials = distinct.filter((p) => p.degree(variable) > 0);
  if (rest.length === 0) return [{ variable, polynomials }];
  // The resultant with the derivative is the discriminant times the leading coefficient.
  const collisions = polynomials.flatMap((p, i) =>
    [p.derivative(variable), ...polynomials.slice(0, i)].map((q) => resultant(p, q, variable, budget)),
  );
  const free = distinct.filter((p) => p.degree(variable) === 0);
  return [...project([...free, ...collisions], rest, budget), { variable, polynomials }];
}

/** A point in each open cell, or undefined if the precision is too low. Other coordinates stay at their radii. */
function sampleCells(
  field: Field<Ball>,
  walls: readonly Wall[],
  radii: Ball[],
  precision: number,
): Ball[][] | undefined {
  const random = new Random(precision);
  let samples = [radii];
  for (const { variable, polynomials } of walls) {
    const next: Ball[][] = [];
    for (const sample of samples) {
      const fibres = polynomials.map((p) => fibre(field, p, sample, variable));
      const phases = separatingPoints(field, fibres, precision, random);
      if (!phases) return undefined;
      for (const phase of phases) next.push(sample.with(variable, field.mul(radii[variable], phase)));
    }
    samples = next;
  }
  return samples;
}

/** The coefficients in t of p at the point, with one coordinate multiplied by t. */
function fibre(field: Field<Ball>, p: Polynomial, point: readonly Ball[], variable: number): Ball[] {
  const coefficients = new Array<Ball>(p.degree(variable) + 1).fill(Ball.ZERO);
  for (const [a, value] of p.monomialValues(field, point).entries()) {
    const { exponents, coefficient } = p.terms[a];
    const k = exponents[variable];
    coefficients[k] = field.dot([coefficients[k], value], [Ball.ONE, Ball.integer(coefficient)]);
  }
  return coefficients;
}
