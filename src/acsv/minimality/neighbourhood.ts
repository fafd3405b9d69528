/**
 * A neighbourhood of a zero, or of a near miss, in which H has no other zero on the torus.
 *
 * About the point, h(θ) = Σ τ_a·e^(i a·θ), scaled so that Σ degree(a)·τ_a = −1. Let g = Σ τ_a·a, A = Σ τ_a·a·aᵀ,
 * Q = Σ |τ_a|·a·aᵀ and W = Σ |τ_a| over a ≠ 0. Suppose that h(θ) = 0 and |a·θ| ≤ r for all a. By Taylor's theorem,
 *   (Re g·θ)² ≤ 2(Im h₀)² + W·r²·Q(θ)/2   and   0 ≥ Re h₀ − Im g·θ − Re A(θ)/2 − r·Q(θ)/6.
 * With μ = 2/(3Wr) and M = −Re A + μ·Re g·Re gᵀ − (2r/3)·Q, these give 0 ≥ Re h₀ − μ(Im h₀)² − Im g·θ + M(θ)/2.
 * At a zero with g real, M ≻ 0 therefore forces θ = 0. It also makes −Re A positive where g·θ = 0, so that the root
 * s = 1 leaves the disc as the ray moves. At a near miss there is no such θ if M is positive definite when bordered.
 */
import { Ball } from "../../arith/ball.ts";
import { ballField } from "../../arith/ball-field.ts";
import { type Field, sum } from "../../arith/field.ts";
import type { Matrix } from "../../arith/matrix.ts";
import type { Budget } from "../../core/budget.ts";
import { PRECISION, type Torus } from "./torus.ts";

const NARROWEST = 2 ** -18;

/**
 * An r as above, for the point of the torus with these monomials, or undefined if none was found.
 * For a "zero" the caller has proved that H vanishes there and that g is real.
 */
export function safeRadius(
  torus: Torus,
  monomials: readonly Ball[],
  centre: "zero" | "miss",
  precision: number,
  budget: Budget,
): number | undefined {
  const field = ballField(precision, budget);
  const shares = sharesAt(torus, monomials, precision, budget);
  const realParts = shares.map((share) => share.realPart());
  const sizes = shares.map((share, a) => (torus.degrees[a] === 0 ? Ball.ZERO : share.abs()));
  const moment = (values: readonly Ball[], j: number, k?: number): Ball =>
    field.dot(
      values,
      torus.exponents.map((e) => field.integer(k === undefined ? e[j] : e[j] * e[k])),
    );
  const g = torus.grading.map((_, j) => moment(shares, j));
  const A = lowerTriangle(torus.rank, (j, k) => moment(realParts, j, k));
  const Q = lowerTriangle(torus.rank, (j, k) => moment(sizes, j, k));
  const G = lowerTriangle(torus.rank, (j, k) => field.mul(g[j].realPart(), g[k].realPart()));
  const value = sum(field, shares);
  const twoThirds = field.div(field.integer(2), field.integer(3));
  const perRadius = field.div(twoThirds, sum(field, sizes));

  for (let r = 1; r >= NARROWEST; r /= 2) {
    const mu = field.div(perRadius, Ball.near(r));
    const weights = [field.integer(-1), mu, field.mul(twoThirds, Ball.near(-r))];
    const M = lowerTriangle(torus.rank, (j, k) => field.dot(weights, [A[j][k], G[j][k], Q[j][k]]));
    if (centre === "miss") {
      const im = value.imaginaryPart();
      const corner = field.sub(value.realPart(), field.mul(mu, field.mul(im, im))).timesTwoTo(1);
      M.push([...g.map((entry) => entry.imaginaryPart()), corner]);
    }
    if (lowestCurvature(field, M) === 1) return r;
  }
  return undefined;
}

/** At a zero with g real: true only if −Re A is negative somewhere on g·θ = 0, so that the root enters the disc. */
export function bendsInward(torus: Torus, monomials: readonly Ball[], budget: Budget): boolean {
  const { exponents, degrees, grading } = torus;
  const field = ballField(PRECISION, budget);
  const shares = sharesAt(torus, monomials, PRECISION, budget);
  // Projecting θ along the grading onto g·θ = 0 adds degree(a)·g to each exponent a.
  const projected = grading.map((_, j) => {
    const column = exponents.map((e) => field.integer(e[j]));
    const slope = field.dot(shares, column).realPart();
    return column.map((entry, a) => field.add(entry, field.mul(slope, field.integer(degrees[a]))));
  });
  const weighted = projected.map((column) => column.map((entry, a) => field.mul(entry, shares[a].realPart())));
  const M = lowerTriangle(torus.rank, (j, k) =>
    field.sub(field.integer(grading[j] * grading[k]), field.dot(weighted[j], projected[k])),
  );
  return lowestCurvature(field, M) === -1;
}

/** The τ_a. */
function sharesAt(torus: Torus, monomials: readonly Ball[], precision: number, budget: Budget): Ball[] {
  const field = ballField(precision, budget);
  const terms = torus.termsAt(monomials, precision, budget);
  const scale = field.div(field.integer(-1), field.dot(terms, torus.degrees.map(field.integer)));
  return terms.map((term) => field.mul(term, scale));
}

const lowerTriangle = (size: number, entry: (j: number, k: number) => Ball): Ball[][] =>
  Array.from({ length: size }, (_, j) => Array.from({ length: j + 1 }, (_, k) => entry(j, k)));

/** The sign of the least eigenvalue of the real symmetric matrix with this lower triangle, unless it may be 0. */
function lowestCurvature(field: Field<Ball>, triangle: Matrix<Ball>): 1 | -1 | "unknown" {
  const M = triangle.map((row) => [...row]);
  for (let k = 0; k < M.length; k++) {
    const sign = M[k][k].sign();
    if (sign !== 1) return sign === -1 ? sign : "unknown";
    for (let i = k + 1; i < M.length; i++) {
      const weights = [Ball.ONE, field.div(M[i][k], M[k][k]).neg()];
      for (let j = k + 1; j <= i; j++) M[i][j] = field.dot(weights, [M[i][j], M[j][k]]);
    }
  }
  return 1;
}
