/** The galleries. */
import type { Fields } from "../address.ts";

export interface Example {
  readonly title: string;
  readonly about: string;
  readonly fields: Fields;
}

export interface Shelf {
  readonly title: string;
  readonly examples: readonly Example[];
}

const example = (title: string, about: string, f: string, more: Fields = {}): Example => ({
  title,
  about,
  fields: { f, ...more },
});

const TWO_COINS = "1/((1-x/3-2y/3)(1-2x/3-y/3))";

export const DIAGONAL_EXAMPLES: readonly Shelf[] = [
  {
    title: "Paths and words",
    examples: [
      example("Central binomials", "Paths from the origin to (n, n) by steps east and north.", "1/(1-x-y)", {
        terms: "3",
      }),
      example("A steeper diagonal", "The same paths, to (2n, n).", "1/(1-x-y)", { r: "x=2", terms: "2" }),
      example("Delannoy numbers", "Paths to (n, n) that may also step north-east.", "1/(1-x-y-xy)", { terms: "2" }),
      example(
        "Catalan numbers",
        "Paths that never cross the diagonal. The numerator cancels the leading term.",
        "(x-y)/(x(1-x-y))",
        { terms: "2" },
      ),
      example(
        "Rook walks",
        "Ways for a rook to reach (n, n), moving only up and to the right.",
        "1/(1-x/(1-x)-y/(1-y))",
      ),
      example(
        "Rook walks in four dimensions",
        "The same on a board with four axes.",
        "1/(1-w/(1-w)-x/(1-x)-y/(1-y)-z/(1-z))",
      ),
      example(
        "Sequence alignments",
        "Alignments of three sequences of length n, with no column of gaps alone.",
        "1/(2-(1+x)(1+y)(1+z))",
      ),
      example(
        "Smirnov words",
        "Words with n each of three letters and no two equal neighbours.",
        "1/(1-x/(1+x)-y/(1+y)-z/(1+z))",
      ),
      example(
        "Apéry numbers",
        "The integers in Apéry’s proof that ζ(3) is irrational.",
        "1/(1-w(1+x)(1+y)(1+z)(xyz+yz+y+z+1))",
      ),
    ],
  },
  {
    title: "Walks in a quadrant",
    examples: [
      example(
        "Simple walks",
        "Walks of n steps north, south, east or west that stay in the quarter plane.",
        "(1+x)(1+y)/(1-t*x*y(x+1/x+y+1/y))",
        { terms: "2" },
      ),
      example(
        "North, south-east, south-west",
        "With these steps the constant depends on the parity of n.",
        "(1+x)(1-2z*y^2(1+x^2))/((1-y)(1-z(x^2*y^2+y^2+x))(1-z*y^2(1+x^2)))",
      ),
      example(
        "Excursions",
        "Simple walks in the quarter plane that end where they began.",
        "(1-x^2)(1-y^2)/(1-t*x*y(x+1/x+y+1/y))",
      ),
    ],
  },
  {
    title: "Several factors",
    examples: [
      example(
        "Two coins",
        "The expected number of moments at which to swap two biased coins and end with n heads and n tails.",
        TWO_COINS,
      ),
      example("Two coins, off balance", "With three times as many tails, one factor alone decides.", TWO_COINS, {
        r: "y=3",
      }),
      example("A non-generic direction", "On the border of the two regimes the constant is halved.", TWO_COINS, {
        r: "x=2",
        terms: "2",
      }),
      example(
        "Making change",
        "Ways to pay n with coins of 1, 2 and 3. The expansion is exact.",
        "1/((1-x)(1-x^2)(1-x^3))",
        { terms: "3" },
      ),
      example(
        "Three lines through a point",
        "Weighted paths in three stages: an arrangement that is not transverse.",
        "1/((3-2x-y)(3-x-2y)(2-x-y))",
        { r: "x=4,y=3" },
      ),
      example(
        "Vector partitions",
        "Ways to write (2n, 3n) as a sum of the positive roots of B₂.",
        "1/((1-x)(1-y)(1-xy)(1-x*y^2))",
        { r: "x=2,y=3", terms: "3" },
      ),
    ],
  },
  {
    title: "Algebraic functions",
    examples: [
      example("Binary trees", "The Catalan numbers again, from their own generating function.", "(1-sqrt(1-4z))/(2z)", {
        terms: "2",
      }),
      example(
        "Motzkin numbers",
        "Paths of n steps up, level or down that never dip below their start, and end level with it.",
        "(1-z-sqrt(1-2z-3z^2))/(2z^2)",
        { terms: "2" },
      ),
      example(
        "Supertrees",
        "Trees with a red or a blue tree grafted on each node. The constant holds Γ(3/4).",
        "(1-sqrt(1-4z+4z*sqrt(1-4z)))/2",
      ),
      example("Ternary trees", "Trees with n nodes of three children each, given by their equation.", "Y = 1 + z*Y^3", {
        root: "Y",
        terms: "2",
      }),
      example("Narayana numbers", "Dyck paths with 2n up steps and n peaks.", "Y = x(y + Y)(1 + Y)", {
        root: "Y",
        r: "x=2",
      }),
      example(
        "A choice of branch",
        "Three power series solve this equation. Pick one by its start.",
        "Y^3 + Y^2 - 3z*Y + 2z^2",
        { root: "Y" },
      ),
    ],
  },
  {
    title: "Signs, thin supports, a node and a refusal",
    examples: [
      example(
        "Complex saddles",
        "Paths with a long step of negative weight. The sum oscillates with no period.",
        "1/(1-x-y+4x^2)",
      ),
      example(
        "Krawtchouk values",
        "Paths whose north-east step has weight −2. Every other sum vanishes.",
        "1/(1-x-y+2xy)",
      ),
      example(
        "A pole that is not minimal",
        "Alternating sums of binomials, decided by a point outside the domain of convergence.",
        "1/((1+5x)(1-x-y))",
      ),
      example(
        "A thin support",
        "Words of length 2n with n of each letter. The exponents lie in a plane.",
        "1/(1-t(x+y))",
        { r: "t=2" },
      ),
      example(
        "The lemniscate",
        "One irreducible factor, whose curve crosses itself at the point that matters.",
        "1/(19-20x-20y+5x^2+14xy+5y^2-2x^2*y-2x*y^2+x^2*y^2)",
      ),
      example(
        "A cone point",
        "The Franel numbers, sums of cubes of binomials. The surface is singular at the point that matters.",
        "1/(1-x-y-z+4xyz)",
      ),
    ],
  },
];

const variety = (title: string, about: string, p: string): Example => ({ title, about, fields: { tab: "strata", p } });

export const STRATA_EXAMPLES: readonly Shelf[] = [
  {
    title: "Singular varieties",
    examples: [
      variety(
        "Whitney’s umbrella",
        "The handle is a line of crossings, and the pinch point is a stratum by itself.",
        "x^2 - y^2*z",
      ),
      variety(
        "Whitney’s cusp",
        "The singular line is smooth, yet condition B fails at one of its points.",
        "y^2 + x^3 - x^2*z^2",
      ),
      variety("A cone", "Smooth but for its apex.", "x^2 + y^2 - z^2"),
      variety(
        "Cayley’s cubic",
        "A cubic surface with four nodes, the most there can be.",
        "x^2 + y^2 + z^2 - 2xyz - 1",
      ),
      variety("Three planes", "They meet in three lines, and those in a point.", "x*y*z"),
      variety(
        "Viviani’s curve",
        "A sphere cut by a cylinder that touches it.",
        "x^2 + y^2 + z^2 - 4\n(x-1)^2 + y^2 - 1",
      ),
    ],
  },
];

export const DIRECTION_EXAMPLES: readonly Shelf[] = [
  {
    title: "Other directions, and named points",
    examples: [
      example("An irrational slope", "Binomial coefficients near (√2·n, n).", "1/(1-x-y)", { r: "x=sqrt(2)" }),
      example("Every slope at once", "The coin game as a formula in both indices.", TWO_COINS, { r: "x=a,y=b" }),
      example("Behind a cone", "Two complex points decide, and each counts three times.", "1/(1-(w+x+y+z)+27wxyz)", {
        at: new Array(4).fill("(-1+sqrt(2)*I)/3").join(),
      }),
    ],
  },
];

const marked = (title: string, about: string, g: string, more: Fields = {}): Example => ({
  title,
  about,
  fields: { tab: "limit", g, ...more },
});

export const LIMIT_EXAMPLES: readonly Shelf[] = [
  {
    title: "Parameters of large objects",
    examples: [
      marked("Dominoes", "The dominoes in a tiling of a strip by squares and dominoes.", "1/(1-t-z*t^2)"),
      marked("Parts", "The parts of a composition of n.", "1/(1-z*t/(1-t))"),
      marked("A pattern", "The occurrences of 11 in a binary word.", "(1+t/(1-z*t))/(1-t-t^2/(1-z*t))"),
      marked("A random walk", "The position after n fair steps up or down.", "1/(1-t*(z+1/z)/2)"),
      marked("Three letters", "Their counts sum to n, so the covariance is singular.", "1/(1-t*(x+y+z))", { n: "40" }),
      marked("A periodic support", "Only even sizes and even values occur.", "1/(1-t^2*(1+z^2))"),
      marked("Not Gaussian", "The ones in a word of zeros and then ones are uniform.", "1/((1-t)*(1-z*t))"),
    ],
  },
];
