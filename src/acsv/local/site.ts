import type { Algebraic } from "../../algebraic/algebraic.ts";
import type { Point } from "../../algebraic/point.ts";
import type { Rational } from "../../arith/rational.ts";
import type { Budget } from "../../core/budget.ts";
import type { Exponents } from "../../poly/polynomial.ts";
import type { Germ } from "./germ.ts";
import type { Vector } from "./normal-cone.ts";

/** A smooth sheet of the singular variety through a point: a factor, or one local branch of a factor. */
export interface Sheet {
  /** The index of the factor. The germs of its sheets multiply to its own. */
  readonly factor: number;
  readonly germ: Germ;
  readonly normal: Vector;
}

/** Factors whose zero multipliers may be treated as positive for some terms of the numerator, and as negative for the rest. */
export interface Walls {
  readonly factors: readonly number[];
  /** Whether the coefficient at nr + offset is of the former kind, given a basis of factors and those with a zero multiplier. */
  positiveSide(basis: readonly number[], zeros: readonly number[], budget: Budget): (offset: Exponents) => boolean;
}

/** A contributing point: the direction lies in the cone of the normals of the sheets through it. */
export interface Site {
  /** The variables come first. Further coordinates serve the germs of local branches. */
  readonly point: Point;
  /** All sheets through the point. The first `multipliers.length` are independent and give the direction. */
  readonly sheets: readonly Sheet[];
  /** All positive. */
  readonly multipliers: Vector;
  /** w^(−r). */
  readonly base: Algebraic;
  /** |base|. Sites that are known to share it share the object. */
  readonly modulus: Algebraic;
  /** How many points this one stands for, by a symmetry of the integrand; 0 if another stands for it. */
  readonly weight: number;
  readonly walls?: Walls;
  /** Present if the variables are those of another point, each turned by a root of unity. */
  readonly rotation?: { readonly of: Point; readonly turns: readonly Rational[] };
}
