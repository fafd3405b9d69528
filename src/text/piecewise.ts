/** A function that is given by cases, in each program. Where no case applies, its value is not a number. */
import type { Program } from "./dialects.ts";

/** Each side is a product, so that it can be subtracted as it stands. */
export type Inequality = readonly [larger: string, smaller: string];

interface Branching {
  both(first: Inequality, second: Inequality): string;
  cases(list: readonly (readonly [condition: string, value: string])[]): string;
}

const written = (inequality: Inequality): string => inequality.join(" > ");
const byCall: Branching["both"] = (first, second) => `And(${written(first)}, ${written(second)})`;
const byOperator: Branching["both"] = (first, second) => `${written(first)} && ${written(second)}`;

const BRANCHING: Record<Program, Branching> = {
  sage: {
    // Sage has no symbolic conjunction.
    both: (first, second) => `min_symbolic(${first.join(" - ")}, ${second.join(" - ")}) > 0`,
    cases: (list) => `cases([${list.map(([condition, value]) => `(${condition}, ${value})`).join(", ")}, (True, NaN)])`,
  },
  maple: { both: byCall, cases: (list) => `piecewise(${list.flat().join(", ")}, undefined)` },
  mathematica: {
    both: byOperator,
    cases: (list) =>
      `Piecewise[{${list.map(([condition, value]) => `{${value}, ${condition}}`).join(", ")}}, Indeterminate]`,
  },
  pari: { both: byOperator, cases: (list) => `if(${list.flat().join(", ")}, error("boundary"))` },
  sympy: {
    both: byCall,
    cases: (list) => `Piecewise(${list.map(([condition, value]) => `(${value}, ${condition})`).join(", ")})`,
  },
};

/** Each case has one condition or two. */
export function piecewise(
  list: readonly { conditions: readonly Inequality[]; value: string }[],
  program: Program,
): string {
  const { both, cases } = BRANCHING[program];
  return cases(
    list.map(({ conditions: [first, second], value }) => [second ? both(first, second) : written(first), value]),
  );
}
