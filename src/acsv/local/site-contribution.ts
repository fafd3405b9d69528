/**
 * The contribution of one site. Every decision (dependence, signs, pivots) is made exactly and once;
 * the arithmetic then runs on balls, and again in the point's number field only if an exact value is asked for.
 */
import type { Algebraic } from "../../algebraic/algebraic.ts";
import { describePoint } from "../../algebraic/describe.ts";
import { Point } from "../../algebraic/point.ts";
import { Rational } from "../../arith/rational.ts";
import type { Budget } from "../../core/budget.ts";
import type { Engine } from "../../ideal/engine.ts";
import { MonomialIndex } from "../../poly/monomial-index.ts";
import type { Polynomial } from "../../poly/polynomial.ts";
import { SeriesRing } from "../../poly/series.ts";
import type { Contribution, Extent, PowerPart } from "../contribution.ts";
import { Refusal } from "../expansion.ts";
import type { Problem } from "../problem.ts";
import { integrateCrossing } from "./crossing.ts";
import {
  amplitudeDegree,
  type CrossingIntegral,
  canOccur,
  germDegree,
  poleSets,
  saddleDimension,
  topPower,
} from "./crossing-data.ts";
import { gaussianIntegral, MOST_POLES } from "./gaussian-integral.ts";
import { incidenceAt } from "./incidence.ts";
import { integrandsAt, type Piece } from "./integrand.ts";
import { integrateLeadingOrder } from "./leading-order.ts";
import { directionVector, realSign, Span, spanOf } from "./normal-cone.ts";
import { type Fraction, sheetsOf, splitPoles } from "./partial-fractions.ts";
import type { Site } from "./site.ts";

interface Plan {
  readonly fractions: readonly Fraction[];
  readonly pieces: readonly Piece[];
  readonly extent?: Extent;
}

/** The constants are those of another contribution, times e^(2πi·turns). */
interface Likeness {
  readonly of: SiteContribution;
  readonly turns: Rational;
}

export class SiteContribution implements Contribution {
  readonly base: Algebraic;
  readonly modulus: Algebraic;
  private readonly problem: Problem;
  readonly site: Site;
  private readonly engine: Engine;
  private readonly likeness?: Likeness;
  private plan?: Plan;
  private readonly expansions = new Map<string, readonly PowerPart[]>();

  constructor(problem: Problem, site: Site, engine: Engine, likeness?: Likeness) {
    this.base = site.base;
    this.modulus = site.modulus;
    this.problem = problem;
    this.site = site;
    this.engine = engine;
    this.likeness = likeness;
  }

  extent(budget: Budget): Extent | undefined {
    return (this.likeness?.of ?? this).planned(budget).extent;
  }

  parts(floor: Rational, budget: Budget): readonly PowerPart[] {
    const parts = this.expansions.get(`${floor}`) ?? this.expand(floor, budget);
    this.expansions.set(`${floor}`, parts);
    return parts;
  }

  /** The Hessian of the phase, where the site is a single transverse crossing. */
  hessian(budget: Budget): readonly (readonly Algebraic[])[] | undefined {
    const { fractions, pieces } = this.planned(budget);
    return fractions.length === 1 && pieces.length === 1 ? this.integrate([0], budget)[0].hessian : undefined;
  }

  /** Whether partial fractions were needed, and whether a pole stays in a saddle-point integral. */
  features(budget: Budget): { split: boolean; poles: boolean } {
    const { fractions, pieces } = this.planned(budget);
    return { split: fractions.length > 1, poles: pieces.some(({ crossing }) => crossing.poles.length > 0) };
  }

  private planned(budget: Budget): Plan {
    if (this.plan) return this.plan;
    const incidence = incidenceAt(this.problem, this.site, this.engine, budget);
    const orders = this.site.sheets.map(({ factor }) => this.problem.fraction.factors[factor].multiplicity);
    const fractions = splitPoles(orders, incidence, budget);
    if (fractions === "tangent") {
      this.refuse(
        "tangent-sheets",
        "sheets of the singular variety are tangent, so they do not cross transversely",
        budget,
      );
    }
    const pieces = fractions.flatMap((fraction, position) => this.pieceOf(fraction, position, budget) ?? []);
    this.plan = { fractions, pieces, extent: extentOf(pieces) };
    return this.plan;
  }

  private pieceOf({ orders, shape }: Fraction, fraction: number, budget: Budget): Piece | undefined {
    if (!(shape instanceof Span)) return undefined;
    const { site, problem } = this;
    const all = sheetsOf(orders);
    const known = site.multipliers.every((_, j) => all.includes(j));
    const signs = known
      ? all.map((j) => (j < site.multipliers.length ? 1 : 0))
      : shape.coordinates(directionVector(problem)).map((multiplier) => realSign(multiplier, budget));
    if (signs.some((sign) => sign !== 0 && sign !== 1)) return undefined;
    const zeros = all.filter((_, i) => signs[i] === 0);
    const walls = zeros.filter((j) => site.walls?.factors.includes(site.sheets[j].factor));
    const numerator = this.numeratorBeside(all, walls, budget);
    if (numerator.isZero()) return undefined;
    const poles = zeros.filter((j) => !walls.includes(j));
    const residues = all.filter((j) => !poles.includes(j));
    const sheets = [...residues, ...poles];
    const normals = sheets.map((j) => site.sheets[j].normal);
    const span = poles.length === 0 ? shape : (spanOf(normals, shape.pivots, budget) as Span);
    const crossing = {
      dimension: problem.direction.length,
      residues: residues.map((j) => orders[j]),
      poles: poles.map((j) => orders[j]),
      pivots: span.pivots,
      orientation: span.orientation(budget),
    };
    return { fraction, sheets, crossing, numerator };
  }

  /** The terms of the numerator that lie on the positive side of some walls, among a basis of sheets. */
  private numeratorBeside(basis: readonly number[], walls: readonly number[], budget: Budget): Polynomial {
    const { site } = this;
    const { numerator, shift } = this.problem.fraction;
    if (!site.walls || walls.length === 0) return numerator;
    const factorsOf = (sheets: readonly number[]): number[] => sheets.map((j) => site.sheets[j].factor);
    const isPositive = site.walls.positiveSide(factorsOf(basis), factorsOf(walls), budget);
    return numerator.mapCoefficients((c, a) => (isPositive(a.map((e, k) => shift[k] - e)) ? c : 0n));
  }

  private expand(floor: Rational, budget: Budget): PowerPart[] {
    if (this.likeness) {
      const { of, turns } = this.likeness;
      return of.parts(floor, budget).map((part) => ({ ...part, coefficient: part.coefficient.rotate(turns) }));
    }
    const { pieces } = this.planned(budget);
    if (pieces.some(({ crossing }) => crossing.poles.length > MOST_POLES)) {
      this.refuse("non-generic-direction", `more than ${MOST_POLES} multipliers vanish at once`, budget);
    }
    const steps = pieces.map((piece) => lastStep(piece, floor));
    if (steps.every((last) => last < 0)) return [];
    const reach = steps.map((last) => Math.max(0, last));
    return this.integrate(reach, budget).flatMap((integral, p) => {
      const { crossing } = pieces[p];
      this.checkHessian(integral, budget);
      return poleSets(crossing).flatMap((set) => {
        const constants = gaussianIntegral(integral.hessian, integral.minors[set], set, budget);
        if (!constants) {
          this.refuse(
            "non-generic-direction",
            "several multipliers vanish and the Hessian of the phase is not real",
            budget,
          );
        }
        return integral.coefficients[set].slice(0, steps[p] + 1).flatMap((value, step) => {
          if (!canOccur(crossing, set, step)) return [];
          const power = topPower(crossing).sub(Rational.of(step, 2));
          return constants.map((part) => ({ ...part, coefficient: value.mul(part.coefficient), power }));
        });
      });
    });
  }

  /** One run serves all the numbers, so they travel as one flat list. */
  private integrate(steps: readonly number[], budget: Budget): CrossingIntegral<Algebraic>[] {
    const { problem, site } = this;
    const { fractions, pieces } = this.planned(budget);
    const degree = Math.max(...pieces.map(({ crossing }, p) => germDegree(crossing, steps[p])));
    const reach = Math.max(...pieces.map(({ crossing }, p) => amplitudeDegree(crossing, steps[p])));
    const table = new MonomialIndex(problem.direction.length, degree, [], budget);
    const sizes = pieces.map(
      ({ crossing }, p) => saddleDimension(crossing) ** 2 + poleSets(crossing).length * (steps[p] + 2),
    );
    const count = sizes.reduce((a, b) => a + b);
    const point = problem.ray ? Point.of([...site.point.coordinates, ...problem.ray]) : site.point;
    const numbers = point.deriveAll(count, (field, w, inner) => {
      const ring = new SeriesRing(field, table, degree, inner);
      const all: (typeof w)[number][] = [];
      integrandsAt(ring, reach, w, problem, site, fractions, pieces).forEach((integrand, p) => {
        const { crossing } = pieces[p];
        const { hessian, minors, coefficients } =
          steps[p] === 0 && crossing.poles.length === 0
            ? integrateLeadingOrder(ring, crossing, integrand)
            : integrateCrossing(ring, crossing, integrand, steps[p]);
        for (const row of [...hessian, minors, ...coefficients]) all.push(...row);
      });
      return all;
    });
    // The recurrences lose about three bits a step. Starting high enough spares the runs that would fail.
    if (!numbers[0].smallRational()) numbers[0].enclose(64 * Math.ceil((96 + 3 * Math.max(...steps)) / 64), budget);
    let taken = 0;
    const take = (length: number): Algebraic[] => {
      taken += length;
      return numbers.slice(taken - length, taken);
    };
    return pieces.map(({ crossing }, p) => ({
      hessian: Array.from({ length: saddleDimension(crossing) }, () => take(saddleDimension(crossing))),
      minors: take(poleSets(crossing).length),
      coefficients: poleSets(crossing).map(() => take(steps[p] + 1)),
    }));
  }

  private checkHessian({ minors }: CrossingIntegral<Algebraic>, budget: Budget): void {
    if (minors.some((minor) => minor.isZero(budget))) {
      this.refuse(
        "degenerate-hessian",
        "the Hessian of the phase is singular, so the saddle point is degenerate",
        budget,
      );
    }
  }

  private refuse(reason: string, finding: string, budget: Budget): never {
    const point = this.site.point.select(this.problem.direction.map((_, k) => k));
    const message = `At the contributing point ${describePoint(point, budget)}, ${finding}.`;
    throw new Refusal(reason, message, { points: [point], growthBound: this.modulus });
  }
}

function extentOf(pieces: readonly Piece[]): Extent | undefined {
  if (pieces.length === 0) return undefined;
  return {
    top: pieces.map(({ crossing }) => topPower(crossing)).reduce((a, b) => (a.compare(b) >= 0 ? a : b)),
    polynomial: pieces.every(({ crossing }) => saddleDimension(crossing) === 0),
  };
}

/** The last half-order of a piece that lies above the floor and can occur; negative if there is none. */
function lastStep({ crossing }: Piece, floor: Rational): number {
  const top = topPower(crossing);
  const last = -Number(floor.sub(top).mul(Rational.of(2)).floor()) - 1;
  if (crossing.poles.length > 0 || last < 0) return last;
  return Math.min(last - (last % 2), saddleDimension(crossing) === 0 ? 2 * top.toNumber() : Infinity);
}
