/**
 * The general certificate, for a factor with finitely many cosets of zeros on the torus.
 *
 * The number of roots with |s| < 1 on a ray changes only where a root crosses the circle, at a zero on the torus. If
 * those zeros are all known, and at each the root stays outside on the neighbouring rays, the number is the same on
 * every ray, and one count shows that it is 0. Boxes exclude all zeros but the known ones.
 */
import type { Point } from "../../algebraic/point.ts";
import type { Ball } from "../../arith/ball.ts";
import { Rational } from "../../arith/rational.ts";
import type { Budget } from "../../core/budget.ts";
import { Random } from "../../core/random.ts";
import { ANGLE_ERROR, binaryAngle } from "./binary-angles.ts";
import { cosetOf, rotatedCoset, simpleFraction } from "./cosets.ts";
import { type Alarm, Covering, type Hole, liesInHole } from "./covering.ts";
import { descend } from "./descent.ts";
import { bendsInward, safeRadius } from "./neighbourhood.ts";
import { anglesOf, rotation } from "./polar.ts";
import { approach } from "./refutation.ts";
import { type RootPlaces, rootsOnRay } from "./schur-cohn.ts";
import { PRECISION, type Torus } from "./torus.ts";
import { type Coset, INSIDE, UNKNOWN, type Verdict } from "./verdict.ts";

/** Enough for margins down to about 10^−140. */
const FINE_PRECISION = 512;

export function searchTorus(torus: Torus, knownZeros: readonly Point[], budget: Budget): Verdict {
  const count = countOnSomeRay(torus, budget);
  if (count !== "outside") return count === "inside" ? INSIDE : UNKNOWN;
  return new TorusSearch(torus, budget).run(knownZeros);
}

function countOnSomeRay(torus: Torus, budget: Budget): RootPlaces {
  const random = new Random();
  for (let precision = PRECISION; precision <= FINE_PRECISION + 16 * torus.degree; precision *= 2) {
    const radii = torus.radii(precision, budget);
    const monomials = radii.map((radius) => radius.mul(rotation(6 * random.fraction(), precision), precision));
    const count = rootsOnRay(torus, monomials, precision, budget);
    if (count !== "unknown") return count;
  }
  return "unknown";
}

class TorusSearch {
  private readonly torus: Torus;
  private readonly budget: Budget;
  /** Each zero is alone in its hole. The holes are closed under conjugation. */
  private readonly holes: Hole[] = [];
  private readonly zeros: Point[] = [];
  /** Set when the search is over before the torus is covered. */
  private outcome?: Verdict;

  constructor(torus: Torus, budget: Budget) {
    this.torus = torus;
    this.budget = budget;
  }

  run(knownZeros: readonly Point[]): Verdict {
    const { torus, budget } = this;
    const { witness, basis } = torus;
    if (knownZeros.includes(witness) || this.isZero(witness)) this.addZero(witness);
    for (const zero of knownZeros) if (!this.outcome) this.addZero(zero);
    if (this.outcome) return this.outcome;
    const covering = new Covering(torus.weights, torus.exponents, this.holes);
    if (!covering.covers(this.investigate, budget)) return this.outcome ?? UNKNOWN;
    const boxes = `A search of ${covering.boxes} boxes shows that the factor`;
    const count = "the Schur–Cohn test finds no zero on one complex ray of the polydisc";
    if (this.zeros.length === 0) return { kind: "clear", reason: `${boxes} has no zero on the torus, and ${count}.` };
    const origin = basis.map(() => Rational.ZERO);
    const cosets = this.zeros.map(
      (zero): Coset =>
        zero === witness ? rotatedCoset(witness, basis, origin) : cosetOf(zero, witness, basis, budget),
    );
    const points = cosets.length === 1 ? "one point" : `${cosets.length} points`;
    const reason =
      `${boxes} vanishes on the torus only at ${points}, up to the rotations that fix it. ` +
      `Its zeros curve away from the polydisc there, and ${count}.`;
    return { kind: "touches", reason, zeros: { kind: "cosets", cosets } };
  }

  /** Looks near a box that resists for a zero inside, an exact zero on the torus, or a near miss. */
  private readonly investigate: Alarm = (angles) => {
    const { torus, budget, holes } = this;
    const before = holes.length;
    const place = descend(torus, { height: 0, angles }, () => false, budget);
    if (!place) return "baffled";
    const zero = Math.abs(place.height) < 1e-10 ? this.guessZero(place.angles) : undefined;
    if (zero) this.addZero(zero);
    else {
      const monomials = approach(torus, place, FINE_PRECISION, budget);
      if (monomials === "inside") this.outcome = INSIDE;
      else this.addNearMiss(monomials);
    }
    return this.outcome ? "stop" : holes.length > before ? "helped" : "baffled";
  };

  /** A rotation by roots of unity of the witness, of a known zero or of the moduli, if it is a zero near the angles. */
  private guessZero(angles: readonly number[]): Point | undefined {
    const { torus, budget } = this;
    for (const base of [torus.witness, torus.witness.conjugate(), ...this.zeros, torus.witness.moduli()]) {
      const own = anglesOf(torus.monomials(base, PRECISION, budget));
      const phases = angles.map((angle, j) => simpleFraction((angle - own[j]) / (2 * Math.PI), 1e-9, budget));
      if (!phases.every((phase) => phase !== undefined)) continue;
      const { point } = rotatedCoset(base, torus.basis, phases);
      if (this.isZero(point)) return point;
    }
    return undefined;
  }

  private isZero(point: Point): boolean {
    return point.evaluate(this.torus.polynomial).isZero(this.budget);
  }

  private addZero(zero: Point): void {
    const { torus, budget } = this;
    const { monomials, centre } = this.locate(zero, PRECISION);
    if (this.isCovered(centre)) return;
    const H = torus.polynomial;
    const parts = H.variables().map((k) => H.logDerivative(k));
    const radial = parts.reduce((a, b) => a.add(b));
    if (zero.evaluate(radial).isZero(budget)) {
      // A multiple root on the circle splits into the disc, unless the zero is singular.
      this.outcome = parts.every((part) => zero.evaluate(part).isZero(budget)) ? UNKNOWN : INSIDE;
      return;
    }
    const gradient = zero.deriveAll(parts.length - 1, (field, z) => {
      const scale = field.div(field.one, radial.evaluate(field, z));
      return parts.slice(1).map((part) => field.mul(part.evaluate(field, z), scale));
    });
    if (!gradient.every((entry) => entry.isReal(budget))) {
      this.outcome = INSIDE;
      return;
    }
    const radius = safeRadius(torus, monomials, "zero", PRECISION, budget);
    if (!radius || !this.dig(centre, radius)) {
      this.outcome = bendsInward(torus, monomials, budget) ? INSIDE : UNKNOWN;
      return;
    }
    this.zeros.push(zero);
    const mirror = centre.map((angle) => -angle | 0);
    if (this.isCovered(mirror)) return;
    this.dig(mirror, radius);
    this.zeros.push(zero.conjugate());
  }

  private addNearMiss(monomials: readonly Ball[]): void {
    const centre = binaryAngles(monomials);
    if (!centre || this.isCovered(centre)) return;
    const radius = safeRadius(this.torus, monomials, "miss", FINE_PRECISION, this.budget);
    if (!radius || !this.dig(centre, radius)) return;
    const mirror = centre.map((angle) => -angle | 0);
    this.dig(mirror, radius);
  }

  /** Adds a hole, unless it is too narrow for every other enclosure of its own centre to be recognised. */
  private dig(centre: readonly number[], radius: number): boolean {
    const hole = { centre, radius };
    const blur = centre.map(() => 3 * ANGLE_ERROR);
    return liesInHole(this.torus.exponents.flat(), centre, blur, hole) && this.holes.push(hole) > 0;
  }

  /** True only if the point with these binary angles lies in a hole. True if it is the centre of one. */
  private isCovered(centre: readonly number[]): boolean {
    const blur = centre.map(() => ANGLE_ERROR);
    return this.holes.some((hole) => liesInHole(this.torus.exponents.flat(), centre, blur, hole));
  }

  private locate(point: Point, precision: number): { monomials: Ball[]; centre: number[] } {
    const monomials = this.torus.monomials(point, precision, this.budget);
    const centre = binaryAngles(monomials);
    return centre ? { monomials, centre } : this.locate(point, 2 * precision);
  }
}

function binaryAngles(monomials: readonly Ball[]): number[] | undefined {
  if (!monomials.every((m) => m.accuracy() > 48)) return undefined;
  return monomials.map((m) => binaryAngle(...m.timesTwoTo(-Math.round(m.log2())).toComplex()));
}
