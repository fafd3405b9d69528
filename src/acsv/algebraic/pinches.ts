/**
 * Singularity analysis of a diagonal in two variables, without its equation. As t grows, the roots u of the
 * denominator move and push the contour before them. The integral stays analytic until the contour is pinched: a root
 * from inside meets one from outside, where 0 counts as inside and ∞ as outside. That can happen only at the roots ρ of
 * discriminants and resultants. DeVries, van der Hoeven and Pemantle (2011) sort the saddles of a smooth curve likewise.
 *
 * Up to the first ρ about which an inside root turns into an outside one, the sides do not depend on the path. So each
 * root that is in a collision at ρ is walked back to t = 0 to learn its side. If both sides occur, the singular part of
 * the diagonal is that of the residues at the inside ones, and only these need exact arithmetic.
 */
import type { Algebraic } from "../../algebraic/algebraic.ts";
import { Ball } from "../../arith/ball.ts";
import { ballField } from "../../arith/ball-field.ts";
import { exp } from "../../arith/ball-functions.ts";
import { smallGcd } from "../../arith/integer.ts";
import { Rational } from "../../arith/rational.ts";
import type { Budget } from "../../core/budget.ts";
import type { Polynomial } from "../../poly/polynomial.ts";
import { resultant } from "../../poly/resultant.ts";
import type { Expansion } from "../expansion.ts";
import type { Problem } from "../problem.ts";
import { expandAtCandidates, rootsOfAll } from "./candidates.ts";
import { isolateFibre } from "./fibre.ts";
import { residueAt } from "./local-residue.ts";
import { type Integrand, integrandOf, type Pole, U } from "./plane-integrand.ts";
import { puiseuxAt, puiseuxSeries } from "./puiseux.ts";
import { RootWalk, type Side, type Vertex } from "./root-walk.ts";
import { checkDegree } from "./series.ts";
import type { SingularPart } from "./transfer.ts";
import { isWithin, UNIT_DISC } from "./tube.ts";

/** The roots are examined at t = ρ·exp(−2^−bits), first with this many bits. */
const FIRST_BITS = 20;
/** The sides of a square about ρ in log t, in units of the distance from it. */
const LOOP = [Ball.near(1, 1), Ball.near(1, -1), Ball.near(-1, -1), Ball.near(-1, 1)];

const METHOD =
  "The diagonal is the sum of the residues inside a contour, in a monomial u. It can be singular only where a pole " +
  "from inside meets one from outside. The collisions are examined in order of modulus, and the poles in each are " +
  "followed back to t = 0, with Rouché's theorem at every step.";

interface Root {
  readonly pole: Pole;
  readonly walk: RootWalk;
  readonly vertex: Vertex;
}

/** Whether it has roots other than u = 0. */
const isMoving = ({ polynomial }: Pole): boolean => polynomial.terms.length > 1 && polynomial.degree(U) > 0;

/** The first and the last coefficient in u. */
function endsOf(H: Polynomial): Polynomial[] {
  const rows = H.withoutMonomial().coefficientsIn(U);
  return [rows[0], rows[rows.length - 1]];
}

function collisions({ poles }: Integrand, budget: Budget): Polynomial[] {
  const moving = poles.filter(isMoving).map(({ polynomial }) => polynomial);
  const meetings = moving.flatMap((H, i) =>
    [H.derivative(U), ...moving.slice(0, i)].map((other) => resultant(H, other, U, budget)),
  );
  return [...meetings, ...poles.flatMap(({ polynomial }) => endsOf(polynomial))];
}

/** The roots near one candidate ρ. A method gives undefined if they must be examined from closer by. */
class Collision {
  private readonly integrand: Integrand;
  private readonly rho: Algebraic;
  private readonly bits: number;
  private readonly precision: number;
  private readonly budget: Budget;
  private readonly centre: Ball;
  /** t/ρ where the roots are examined. */
  private readonly ratio: Ball;

  constructor(integrand: Integrand, rho: Algebraic, bits: number, budget: Budget) {
    this.integrand = integrand;
    this.rho = rho;
    this.bits = bits;
    this.precision = 64 + 4 * bits;
    this.budget = budget;
    this.centre = rho.ball(this.precision, budget);
    this.ratio = exp(Ball.ONE.timesTwoTo(-bits).neg(), this.precision, budget);
  }

  /** True only if the loop about ρ keeps clear of the other candidate. */
  isApartFrom(other: Algebraic): boolean {
    const { centre, precision } = this;
    const gap = other.ball(precision, this.budget).sub(centre, precision);
    return isWithin(centre.div(gap, precision), this.bits - 4);
  }

  singularParts(): SingularPart[] | undefined {
    const suspects = this.roots()?.filter((root) => !this.isAlone(root));
    const sides = suspects?.map(({ walk, vertex }) => walk.sideOf(vertex, 2 ** (-this.bits - 1)));
    if (!suspects || !sides || sides.includes(undefined)) return undefined;
    const [atZero, atInfinity] = [0, 1].map((end) =>
      this.integrand.poles.some(({ polynomial }) => this.mayVanish(endsOf(polynomial)[end], Ball.ONE)),
    );
    if (!(atZero || sides.includes("inside")) || !(atInfinity || sides.includes("outside"))) return [];
    const inside = suspects.filter((_, i) => sides[i] === "inside");
    const parts = this.residues(inside, [...new Set(suspects.map(({ pole }) => pole))]);
    return parts && (atZero ? [...parts, ...this.residueAtZero()] : parts);
  }

  private roots(): Root[] | undefined {
    const { precision, budget } = this;
    const field = ballField(precision, budget);
    const t = field.mul(this.centre, this.ratio);
    const roots: Root[] = [];
    for (const pole of this.integrand.poles.filter(isMoving)) {
      const coefficients = pole.polynomial.coefficientsIn(U).map((row) => row.evaluate(field, [t, Ball.ONE]));
      const fibre = isolateFibre(field, coefficients, precision, budget);
      if (!fibre) return undefined;
      const walk = new RootWalk(pole, precision, budget);
      roots.push(...fibre.map((u) => ({ pole, walk, vertex: walk.vertexAt(t, u) })));
    }
    return roots;
  }

  private mayVanish(polynomial: Polynomial, u: Ball): boolean {
    return !polynomial.evaluate(ballField(this.precision, this.budget), [this.centre, u]).excludesZero();
  }

  /** True only if the root reaches ρ as a simple root of the whole denominator. Its residue is then analytic there. */
  private isAlone({ pole, walk, vertex }: Root): boolean {
    const width = Math.min(vertex.width, -this.bits);
    const end = walk.step(vertex, Ball.ONE.timesTwoTo(-this.bits), width);
    if (!end) return false;
    const u = end.u.mul(Ball.ONE.widen(UNIT_DISC.timesTwoTo(width + 1), false), this.precision);
    return this.integrand.poles.every((other) => other === pole || !this.mayVanish(other.polynomial, u));
  }

  /**
   * The equation holds every pole in a collision, so that a gcd finds where they meet. If a loop about ρ takes the inside
   * roots to inside ones, their fractional powers cancel.
   */
  private residues(inside: readonly Root[], colliding: readonly Pole[]): SingularPart[] | undefined {
    const { integrand, precision, budget } = this;
    if (inside.length === 0) return [];
    const rho = this.rho.exact(budget);
    const equation = colliding.map(({ polynomial }) => polynomial).reduce((a, b) => a.mul(b, budget));
    const x = Ball.ONE.sub(this.ratio, precision);
    const parts: Omit<SingularPart, "isPole">[] = [];
    let isPole = true;
    for (const root of inside) {
      const expansion = puiseuxAt(equation, rho, { x, value: root.vertex.u, precision }, "any", budget);
      if (!expansion) return undefined;
      if (isPole && expansion.ramification > 1) {
        const side = this.sideAfterLoop(root);
        if (!side) return undefined;
        isPole = side === "inside";
      }
      const series = residueAt(integrand, root.pole, rho, expansion, puiseuxSeries(expansion, budget), budget);
      parts.push({ parameter: expansion, series });
    }
    return parts.map((part) => ({ ...part, isPole: isPole || part.parameter.ramification === 1 }));
  }

  private sideAfterLoop({ walk, vertex }: Root): Side | undefined {
    const end = LOOP.reduce<Vertex | undefined>((at, way) => at && walk.travel(at, way.timesTwoTo(-this.bits)), vertex);
    return end && walk.sideOf(end, 2 ** (-this.bits - 1));
  }

  private residueAtZero(): SingularPart[] {
    const { integrand, budget } = this;
    const pole = integrand.poles.find((other) => !isMoving(other) && other.polynomial.degree(U) > 0);
    if (!pole) return [];
    const rho = this.rho.exact(budget);
    const parameter = {
      field: rho.field,
      gamma: rho.field.arithmetic(budget).one,
      ramification: 1,
      rotation: Ball.ONE,
    };
    return [{ parameter, series: residueAt(integrand, pole, rho, parameter, undefined, budget), isPole: true }];
  }
}

/** For a problem in two variables whose numerator is not zero. */
export function expandAtPinches({ fraction, direction }: Problem, orders: number, budget: Budget): Expansion {
  const step = direction.reduce(smallGcd);
  const primitive = direction.map((r) => r / step);
  checkDegree(Math.max(...primitive));
  const integrand = integrandOf(fraction, primitive);
  for (const pole of integrand.poles.filter(isMoving)) checkDegree(pole.polynomial.degree(U));
  budget.enter("following the poles to their collisions");
  const candidates = rootsOfAll(collisions(integrand, budget), budget);
  const examine = (rho: Algebraic, bits = FIRST_BITS): SingularPart[] => {
    const collision = new Collision(integrand, rho, bits, budget);
    const isApart = candidates.every((other) => other === rho || collision.isApartFrom(other));
    return (isApart && collision.singularParts()) || examine(rho, 2 * bits);
  };
  const sampling = { scalar: Rational.ONE, step, offset: 0 };
  return expandAtCandidates({ candidates, examine, sampling, variable: "t", method: METHOD }, orders, budget);
}
