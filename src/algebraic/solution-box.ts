/**
 * A box that provably holds exactly one solution of a square system F = 0, and that solution to any precision.
 *
 * Let X be a product of discs about x, and Y any matrix. If x − Y·F(x) + (I − Y·F′(X))·(X − x) lies in the interior of
 * X, then it holds a solution, X holds no other, and F′ is invertible on X (Krawczyk 1969; Rump 1983). A box with a
 * real centre then holds a real solution.
 */
import { Ball, type Enclosure } from "../arith/ball.ts";
import { ballField } from "../arith/ball-field.ts";
import { inverse, type Matrix, multiplyMatrices, solve } from "../arith/matrix.ts";
import type { Budget } from "../core/budget.ts";
import type { Polynomial } from "../poly/polynomial.ts";
import { PolynomialSystem } from "../poly/polynomial-system.ts";

const FIRST_PRECISION = 176;
const LAST_PRECISION = 16 * FIRST_PRECISION;
/** A proof is tried once Newton's step is this many bits below the point. */
const CONVERGED_BITS = 44;
/** Near a multiple solution every step is slow; near a simple one only the first few. */
const MOST_SLOW_STEPS = 16;
const MOST_STEPS = 48;
const SLACK_BITS = 16;
const INFLATIONS = 3;
const INFLATION_BITS = 8;

const centres = (balls: readonly Ball[]): Ball[] => balls.map((ball) => ball.centre());

/** About log₂ of the largest modulus in any of the balls. */
const reach = (balls: readonly Ball[]): number => Math.max(...balls.map((x) => Math.max(x.log2(), x.errorLog2())));

export class SolutionBox {
  private readonly system: PolynomialSystem<Ball>;
  /** X, in which the solution is unique. */
  private readonly box: readonly Ball[];
  private readonly preconditioner: Matrix<Ball>;
  /** log₂ of the size that each coordinate's accuracy is measured against. */
  private readonly scales: readonly number[];
  private best: readonly Ball[];

  private constructor(system: PolynomialSystem<Ball>, box: Ball[], image: Ball[], preconditioner: Matrix<Ball>) {
    this.system = system;
    this.box = box;
    this.preconditioner = preconditioner;
    this.best = image;
    const largest = image.some((x) => x.excludesZero()) ? reach(image) : 0;
    this.scales = image.map((x) => (x.excludesZero() ? x.log2() : largest));
  }

  /** Runs Newton's method from the guess, and proves a box about where it ends. */
  static around(polynomials: readonly Polynomial[], guess: readonly Ball[], budget: Budget): SolutionBox | undefined {
    const system = new PolynomialSystem(polynomials, Ball.integer, budget);
    let x = centres(guess);
    let precision = FIRST_PRECISION;
    let lastSize = Infinity;
    for (
      let steps = 0, slow = 0;
      steps < MOST_STEPS && slow < MOST_SLOW_STEPS && precision <= LAST_PRECISION;
      steps++
    ) {
      const field = ballField(precision, budget);
      const inverted = inverse(field, system.jacobian(field, x, budget));
      if (inverted.some((row) => !(reach(row) > Math.max(...row.map((y) => y.errorLog2())) + 32))) {
        precision *= 2;
        continue;
      }
      const Y = inverted.map(centres);
      const values = system.values(field, x);
      const step = Y.map((row) => field.dot(row, values));
      x = x.map((c, i) => (step[i].excludesZero() ? field.sub(c, step[i]).centre() : c));
      const size = reach(step);
      if (size <= Math.max(reach(x), reach(guess)) - CONVERGED_BITS) {
        const proved = SolutionBox.prove(system, x, Y, precision, budget);
        if (proved) return proved;
      }
      if (!step.some((entry) => entry.excludesZero() && entry.accuracy() > 8)) precision *= 2;
      else if (size > lastSize - 2) slow++;
      lastSize = size;
    }
    return undefined;
  }

  /** The solution, accurate to about `bits` bits. A coordinate that may be zero is measured against the largest. */
  enclose(bits: number, budget: Budget): readonly Ball[] {
    for (let guard = 32; this.accuracy(this.best) < bits - SLACK_BITS; ) {
      const known = this.accuracy(this.best);
      let target = bits;
      while (target > 2 * Math.max(known, FIRST_PRECISION) - SLACK_BITS) target = Math.ceil(target / 2) + SLACK_BITS;
      const next = this.newtonStep(Math.max(target, Math.ceil(known) + 2 * SLACK_BITS) + guard, budget);
      const reached = this.accuracy(next);
      if (reached > known || this.width(next) < this.width(this.best)) this.best = next;
      const slow = !(reached > known && reached >= Math.min(target - SLACK_BITS, 1.25 * known));
      if (slow) guard = Math.min(2 * guard, bits + 4 * LAST_PRECISION);
    }
    return this.best;
  }

  /** True only if the point lies in the box, so that it is the solution if it is one at all. */
  holds(solution: readonly Enclosure[], budget: Budget): boolean {
    const real = this.box.every((disc) => disc.real);
    for (let precision = FIRST_PRECISION; ; precision *= 2) {
      const z = solution.map((enclose) => enclose(precision, budget));
      if (z.every((x, i) => this.box[i].surrounds(x) && (x.real || !real))) return true;
      if (precision > 4 * LAST_PRECISION || z.some((x, i) => x.isApartFrom(this.best[i]))) return false;
    }
  }

  private accuracy(balls: readonly Ball[]): number {
    return Math.min(...balls.map((x, i) => this.scales[i] - x.errorLog2()));
  }

  /** log₂ of the largest radius in units of the box's: the norm in which Newton's method is proved to contract. */
  private width(balls: readonly Ball[]): number {
    return Math.max(...balls.map((x, i) => x.errorLog2() - this.box[i].errorLog2()));
  }

  /** The solution lies in x − F′(Z)⁻¹·F(x) for any Z that holds it and x. Y keeps the elimination stable. */
  private newtonStep(precision: number, budget: Budget): Ball[] {
    const fine = ballField(precision, budget);
    const coarse = ballField(Math.max(precision - Math.floor(this.accuracy(this.best)), 0) + 64, budget);
    const x = centres(this.best);
    const values = this.system.values(fine, x);
    const slopes = multiplyMatrices(coarse, this.preconditioner, this.system.jacobian(coarse, this.best, budget));
    const residuals = this.preconditioner.map((row) => coarse.dot(row, values));
    // In units of the box's radii the diagonal dominates, however large other entries look.
    return solve(coarse, slopes, residuals, "diagonal").map((step, i) => fine.sub(x[i], step));
  }

  /** Krawczyk's test, on boxes that grow from the size of Newton's step. */
  private static prove(
    system: PolynomialSystem<Ball>,
    x: Ball[],
    Y: Matrix<Ball>,
    precision: number,
    budget: Budget,
  ): SolutionBox | undefined {
    const field = ballField(precision, budget);
    const real = x.every((coordinate) => coordinate.real);
    const values = system.values(field, x);
    const step = Y.map((row) => field.dot(row, values).neg());
    const fallback = Math.max(reach(x), -precision);
    const least = x.map((c) => Ball.ONE.timesTwoTo(Math.round(c.isExactZero() ? fallback : c.log2()) - precision));
    let offsets = step;
    for (let round = 0; round < INFLATIONS; round++) {
      const spread = offsets.map((offset, i) =>
        offset.symmetricHull(real).widen(least[i], real).timesTwoTo(INFLATION_BITS),
      );
      if (spread.some(({ rad }) => rad === Infinity)) return undefined;
      const region = x.map((coordinate, i) => coordinate.widen(spread[i], real));
      const product = multiplyMatrices(field, Y, system.jacobian(field, region, budget));
      offsets = product.map((row, i) => {
        const contraction = row.with(i, field.sub(row[i], field.one));
        return field.add(step[i], field.dot(contraction, spread));
      });
      if (offsets.every((offset, i) => spread[i].surrounds(offset.timesTwoTo(2)))) {
        const image = x.map((coordinate, i) => coordinate.add(offsets[i], 2 * precision));
        return new SolutionBox(system, region, image, Y);
      }
    }
    return undefined;
  }
}
