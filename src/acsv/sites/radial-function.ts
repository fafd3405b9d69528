/**
 * The boundary of a factor's domain in floating point, for guesses only.
 * With t the first positive root of H(t·e^x), the function g(x) = −log t is convex if 1/H has no negative coefficient.
 * Coefficients are held as logarithms, so their size does not matter.
 */
import { logAbs } from "../../arith/integer.ts";
import type { Budget } from "../../core/budget.ts";
import { type Exponents, type Polynomial, totalDegree } from "../../poly/polynomial.ts";

interface LogTerm {
  readonly exponents: Exponents;
  readonly degree: number;
  readonly log: number;
  /** H = 1 − Σ sign·e^log·z^exponents. */
  readonly sign: number;
}

/** A factor that has grown this much without a root is taken to have none. */
const HOPELESS = 50;

/** Adds weight·v·vᵀ to a square matrix that is stored row by row. */
export function addSquare(matrix: number[], weight: number, v: Float64Array): void {
  for (let i = 0; i < v.length; i++) {
    for (let j = 0; j < v.length; j++) matrix[i * v.length + j] += weight * v[i] * v[j];
  }
}

export class RadialFunction {
  private readonly terms: readonly LogTerm[];
  private readonly signed: boolean;

  constructor(H: Polynomial) {
    const constant = logAbs(H.constantTerm());
    this.terms = H.terms.slice(0, -1).map(({ exponents, coefficient }) => ({
      exponents,
      degree: totalDegree(exponents),
      log: logAbs(coefficient) - constant,
      sign: coefficient < 0n ? 1 : -1,
    }));
    this.signed = this.terms.some((term) => term.sign < 0);
  }

  /** g(x); −Infinity if no root is found. */
  value(x: Float64Array, budget: Budget): number {
    return -this.firstRoot(this.logsAt(x, budget));
  }

  /** The gradient at x, given the value there. The Hessian, times the weight, is added to the matrix. */
  derive(x: Float64Array, value: number, weight: number, matrix: number[], budget: Budget): Float64Array {
    const { terms } = this;
    const shares = this.logsAt(x, budget);
    const gradient = new Float64Array(x.length);
    budget.spend((terms.length * x.length * x.length) / 20);
    let slope = 0;
    for (let t = 0; t < terms.length; t++) {
      shares[t] = terms[t].sign * Math.exp(shares[t] - terms[t].degree * value);
      slope += terms[t].degree * shares[t];
    }
    for (let t = 0; t < terms.length; t++) {
      for (let k = 0; k < x.length; k++) gradient[k] += (terms[t].exponents[k] * shares[t]) / slope;
    }
    const offset = new Float64Array(x.length);
    for (let t = 0; t < terms.length; t++) {
      for (let k = 0; k < x.length; k++) offset[k] = terms[t].exponents[k] - terms[t].degree * gradient[k];
      addSquare(matrix, (weight * shares[t]) / slope, offset);
    }
    return gradient;
  }

  private logsAt(x: Float64Array, budget: Budget): number[] {
    budget.spend(10 + 5 * this.terms.length);
    const logs: number[] = [];
    for (let t = 0; t < this.terms.length; t++) {
      let total = this.terms[t].log;
      for (let k = 0; k < x.length; k++) total += this.terms[t].exponents[k] * x[k];
      logs.push(total);
    }
    return logs;
  }

  /** 1 − H and its derivative at log t = s, with or without the signs. */
  private along(logs: readonly number[], s: number, signed: boolean): { value: number; slope: number } {
    let value = 0;
    let slope = 0;
    for (let t = 0; t < logs.length; t++) {
      const { degree, sign } = this.terms[t];
      const term = (signed ? sign : 1) * Math.exp(logs[t] + degree * s);
      value += term;
      slope += degree * term;
    }
    return { value, slope };
  }

  /** The majorant's root, by Newton's method on a convex function from the right; then a march to a change of sign. */
  private firstRoot(logs: readonly number[]): number {
    let s = Infinity;
    for (let t = 0; t < logs.length; t++) s = Math.min(s, -logs[t] / this.terms[t].degree);
    for (let step = 1, count = 0; Math.abs(step) > 1e-9 && count < 60; count++) {
      const { value, slope } = this.along(logs, s, false);
      step = (Math.log(value) * value) / slope;
      s -= step;
    }
    if (!this.signed) return s;
    let low = s - 1e-6;
    let high = Infinity;
    for (let count = 0; count < 200; count++) {
      const { value, slope } = this.along(logs, s, true);
      if (!Number.isFinite(slope) || value < -HOPELESS) break;
      if (value < 1) low = s;
      else high = s;
      const step = (1 - value) / slope;
      if (slope > 0 && Math.abs(step) < 1e-10) return s + step;
      if (high < Infinity) s = s + step > low && s + step < high ? s + step : (low + high) / 2;
      else {
        const { value: size, slope: growth } = this.along(logs, s, false);
        s += Math.min(slope > 0 ? step : Infinity, (0.5 * size) / growth);
      }
    }
    return high;
  }
}
