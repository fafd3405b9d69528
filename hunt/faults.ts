/** Faults that the hunt must catch. Each replaces one piece of text in a copy of the source. */
export interface Fault {
  readonly name: string;
  readonly file: string;
  readonly right: string;
  readonly wrong: string;
}

export const PLANTED: readonly Fault[] = [
  {
    name: "a sign: the orientation of a crossing is ignored",
    file: "src/acsv/local/crossing-data.ts",
    right: "orientation < 0 !==",
    wrong: "false !==",
  },
  {
    name: "a dropped torus point: the last rotation of each cycle",
    file: "src/acsv/sites/rotations.ts",
    right: "Array.from({ length: order }",
    wrong: "Array.from({ length: order - 1 }",
  },
  {
    name: "a determinant: the Jacobian is taken as constant",
    file: "src/acsv/local/crossing.ts",
    right: "chart.jacobian(ring.degree)",
    wrong: "chart.jacobian(0)",
  },
  {
    name: "a branch of a root: the cut lies on the positive axis",
    file: "src/acsv/local/gaussian-integral.ts",
    right: "? square.sqrt()",
    wrong: "? square.neg().sqrt().rotate(Rational.of(3, 4))",
  },
  {
    name: "a skipped minimality proof: a zero inside is overlooked",
    file: "src/acsv/sites/examiner.ts",
    right: '=== "inside") return undefined;',
    wrong: '=== "inside") verdicts[j] = { kind: "clear", reason: "" };',
  },
];
