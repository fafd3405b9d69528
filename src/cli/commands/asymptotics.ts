import { bivariateAsymptotics, diagonalAsymptotics, FORMATS } from "../../index.ts";
import { type Command, onlyOperand } from "../command.ts";
import { BACKEND, DIGITS, DIRECTION, EXACT, MINIMALITY, ROOT, VARIABLES } from "../flags.ts";

/** Such as a,b or x=a,y=b. */
const NAMES = /^[[(\s]*(\w+\s*=\s*)?[A-Za-z]\w*\s*,\s*(\w+\s*=\s*)?[A-Za-z]\w*[\])\s]*$/;

export const asymptotics: Command = {
  name: "asymptotics",
  operands: "F",
  summary: "the asymptotics of the coefficients of F along a direction",
  flags: [
    {
      ...DIRECTION,
      help: "the direction, as 2,1 or x=2,y=1 or sqrt(2),1 (default: all ones); a,b for a formula in a and b",
    },
    VARIABLES,
    ...ROOT,
    { name: "terms", key: "terms", value: "K", numeric: true, help: "orders of the expansion (default: 1)" },
    {
      name: "at",
      key: "points",
      value: "POINT",
      repeats: true,
      help: "assume that this point contributes; repeatable",
    },
    { name: "check", key: "check", help: "compare the answer with exact coefficients" },
    { name: "explain", key: "explain", help: "give the proof in steps" },
    { name: "format", key: "format", value: "NAME", choices: FORMATS, help: "the notation of the answer" },
    DIGITS,
    EXACT,
    ...MINIMALITY,
    ...BACKEND,
  ],
  examples: [
    '"1/(1-x-y)"',
    '"1/(1-x-y-xy)" -r 2,1 --terms 3 --check',
    '"1/(1-x-y-z)" --format latex',
    '"1/((1-x/3-2y/3)(1-2x/3-y/3))" -r 1,3 --explain',
    '"1/(1-x-y)" -r "sqrt(2),1" --check',
    '"1/(1-x^2-y)" --at "sqrt(3)/3,2/3" --at "-0.577,0.667"',
    '"1/(1-x-y-xy)" -r a,b',
    '"(1-sqrt(1-4z))/(2z)" --terms 2',
    '--root-of Y "Y = 1 + z*Y^3"',
  ],
  run(operands, options) {
    const entries = [options.direction].flat();
    const isInLetters = entries.every((entry) => typeof entry === "string") && NAMES.test(entries.join());
    const solve = isInLetters ? bivariateAsymptotics : diagonalAsymptotics;
    return solve(onlyOperand(operands), options);
  },
};
