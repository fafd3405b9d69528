/**
 * The contribution of a transverse point to G·∏ H_j^(−m_j) with rational m_j (for one factor, Greenwood 2018).
 *
 * Divide the term of order k by ∏ κ_j^(m_j) and multiply it by Γ(m_j) for each factor that vanishes; here κ_j is
 * λ_j/(−Σ z·∂H_j) for such a factor, and 1/H_j for the others. What is left is a polynomial of degree at most 2k in
 * the m_j. So the expansions for small whole m_j, which are those of rational functions, determine it.
 */
import { Algebraic } from "../../algebraic/algebraic.ts";
import { rootIn } from "../../algebraic/nth-root.ts";
import type { Point } from "../../algebraic/point.ts";
import { Ball } from "../../arith/ball.ts";
import { ballField } from "../../arith/ball-field.ts";
import { exp, log } from "../../arith/ball-functions.ts";
import { horner } from "../../arith/field.ts";
import { binomial, factorial } from "../../arith/integer.ts";
import { Rational } from "../../arith/rational.ts";
import type { Budget } from "../../core/budget.ts";
import type { Engine } from "../../ideal/engine.ts";
import { MonomialIndex } from "../../poly/monomial-index.ts";
import { type Exponents, type Polynomial, totalDegree } from "../../poly/polynomial.ts";
import type { Contribution, Extent, PowerPart } from "../contribution.ts";
import type { Site } from "../local/site.ts";
import { SiteContribution } from "../local/site-contribution.ts";
import type { Problem } from "../problem.ts";
import { euler } from "../sites/sheets.ts";
import { gammaArgument, gammaRatio, overGamma } from "./gamma.ts";

/**
 * The problem's fraction, with (H/H(0))^(−exponent) in place of each of its first factors. These have multiplicity 1.
 */
export interface PowerProblem extends Problem {
  /** None is an integer. */
  readonly exponents: readonly Rational[];
}

interface Radical {
  readonly exponent: Rational;
  readonly vanishes: boolean;
  readonly kappa: Algebraic;
  /** (κ·H(0))^exponent. */
  readonly scale: Algebraic;
}

const { ONE, ZERO } = Rational;

/** The logarithm of H(t·w)/H(0) at t = 1, continued from t = 0, after a simple zero at t = 1 is divided out. */
function logAlongRay(H: Polynomial, w: Point, vanishes: boolean, budget: Budget, precision = 128): Ball {
  const field = ballField(precision, budget);
  const p = new Array<Ball>(H.degree() + 1).fill(Ball.ZERO);
  H.monomialValues(field, w.balls(precision, budget)).forEach((value, k) => {
    const { exponents, coefficient } = H.terms[k];
    p[totalDegree(exponents)] = field.dot([p[totalDegree(exponents)], value], [Ball.ONE, Ball.integer(coefficient)]);
  });
  if (vanishes) {
    p.pop();
    for (let k = 1; k < p.length; k++) p[k] = field.add(p[k], p[k - 1]);
  }
  const at = (t: Ball): Ball => horner(field, p, t);
  const across = (k: bigint, depth: number): Ball => {
    const [start, end] = [k, k + 1n].map((place) => at(Ball.of(place, 0n, -depth, 0, true)));
    const whole = at(Ball.of((2n * k + 1n) << 30n, 0n, -depth - 31, 2 ** 30, true));
    if (field.div(whole, start).sign() === 1) return log(field.div(end, start), precision, budget);
    if (!(Math.min(start.accuracy(), end.accuracy()) > 64)) return Ball.UNBOUNDED;
    return field.add(across(2n * k, depth + 1), across(2n * k + 1n, depth + 1));
  };
  const total = across(0n, 0);
  return total.errorLog2() < -48 ? total : logAlongRay(H, w, vanishes, budget, 2 * precision);
}

function radicalAt(H: Polynomial, exponent: Rational, site: Site, sheet: number, budget: Budget): Radical {
  const vanishes = sheet >= 0;
  const multiplier = vanishes ? site.multipliers[sheet] : Algebraic.rational(ONE);
  const kappa = multiplier.div(site.point.evaluate(vanishes ? euler(H).neg() : H));
  const logarithm = log(multiplier.ball(96, budget).realPart(), 128, budget).sub(
    logAlongRay(H, site.point, vanishes, budget),
    128,
  );
  const index = Number(exponent.den);
  const normalised = kappa.mul(Algebraic.rational(Rational.of(H.constantTerm())));
  const root = rootIn(normalised, index, exp(logarithm.div(Ball.integer(index), 128), 128, budget), budget);
  return { exponent, vanishes, kappa, scale: root.pow(Number(exponent.num)) };
}

/** The weight of the value at 1 + node in Newton's interpolation formula of this total degree. */
function nodeWeight(node: Exponents, exponents: readonly Rational[], degree: number): Rational {
  if (node.length === 0) return ONE;
  const [b, rest] = [node[0], node.slice(1)];
  let [total, choose] = [ZERO, ONE];
  for (let a = 0; a <= degree - totalDegree(rest); a++) {
    if (a > 0) choose = choose.mul(exponents[0].sub(Rational.of(a))).div(Rational.of(a));
    if (a < b) continue;
    const sign = Rational.of((-1n) ** BigInt(a - b) * binomial(a, b));
    total = total.add(sign.mul(choose).mul(nodeWeight(rest, exponents.slice(1), degree - a)));
  }
  return total;
}

export class PowerContribution implements Contribution {
  readonly base: Algebraic;
  readonly modulus: Algebraic;
  readonly site: Site;
  private readonly problem: PowerProblem;
  private readonly engine: Engine;
  private readonly radicals: readonly Radical[];

  /** The sheets of the site belong to distinct factors and have positive multipliers. */
  constructor(problem: PowerProblem, site: Site, engine: Engine, budget: Budget) {
    this.base = site.base;
    this.modulus = site.modulus;
    this.site = site;
    this.problem = problem;
    this.engine = engine;
    this.radicals = problem.exponents.map((exponent, j) => {
      const sheet = site.sheets.findIndex(({ factor }) => factor === j);
      return radicalAt(problem.fraction.factors[j].polynomial, exponent, site, sheet, budget);
    });
  }

  extent(): Extent {
    const { fraction, exponents, direction } = this.problem;
    const { sheets } = this.site;
    const orders = sheets.map(({ factor }) => exponents[factor] ?? Rational.of(fraction.factors[factor].multiplicity));
    return {
      top: orders.reduce((a, b) => a.add(b)).sub(Rational.of(direction.length + sheets.length, 2)),
      polynomial: sheets.length === direction.length && orders.every((order) => order.isInteger()),
    };
  }

  parts(floor: Rational, budget: Budget): PowerPart[] {
    const { top } = this.extent();
    const count = -Number(floor.sub(top).floor());
    if (count <= 0) return [];
    const nodes = new MonomialIndex(this.radicals.length, 2 * (count - 1), [], budget).exponents;
    const samples = nodes.map((node) => this.sample(node, count, budget));
    const vanishing = this.radicals.filter(({ vanishes }) => vanishes).map(({ exponent }) => exponent);
    const ratio = vanishing.reduce((product, m) => product.mul(gammaRatio(m, budget)), ONE);
    const scale = this.radicals.reduce((product, radical) => product.mul(radical.scale), Algebraic.rational(ratio));
    const gammas = vanishing.map((m) => overGamma(gammaArgument(m)));
    const saddle = Rational.of(this.site.sheets.length - this.problem.direction.length, 2);
    const piPower = gammas.reduce((sum, part) => sum.add(part.piPower), saddle);
    const gamma = gammas.find((part) => part.gamma)?.gamma;
    return Array.from({ length: count }, (_, k) => {
      const terms = nodes.flatMap((node, i) => {
        if (totalDegree(node) > 2 * k || !samples[i][k]) return [];
        budget.spend(40 * (2 * k + 1) ** node.length);
        return samples[i][k].mul(Algebraic.rational(nodeWeight(node, this.problem.exponents, 2 * k)));
      });
      const sum = terms.reduce((a, b) => a.add(b), Algebraic.rational(ZERO));
      return { coefficient: sum.mul(scale), piPower, gamma, power: top.sub(Rational.of(k)) };
    });
  }

  /** The values of the polynomials of the first orders at 1 + node. A missing one is zero. */
  private sample(node: Exponents, count: number, budget: Budget): (Algebraic | undefined)[] {
    const { fraction } = this.problem;
    const factors = fraction.factors.map((factor, j) =>
      j in node ? { ...factor, multiplicity: 1 + node[j] } : factor,
    );
    const whole = new SiteContribution({ ...this.problem, fraction: { ...fraction, factors } }, this.site, this.engine);
    const { top } = whole.extent(budget) as Extent;
    const normaliser = this.radicals.reduce(
      (product, { kappa, vanishes }, j) =>
        product.mul(kappa.pow(-1 - node[j])).mul(Algebraic.rational(Rational.of(vanishes ? factorial(node[j]) : 1))),
      Algebraic.rational(ONE),
    );
    const parts = whole.parts(top.sub(Rational.of(count)), budget);
    return Array.from({ length: count }, (_, k) =>
      parts.find(({ power }) => power.equals(top.sub(Rational.of(k))))?.coefficient.mul(normaliser),
    );
  }
}
