export type { Assumption, Fit, ProofStep } from "./acsv/expansion.ts";
export type { AlgebraicDiagonal, AlgebraicDiagonalJson } from "./api/algebraic-diagonal.ts";
export { algebraicDiagonal } from "./api/algebraic-diagonal.ts";
export type { NumberInput } from "./api/algebraic-number.ts";
export { AlgebraicNumber } from "./api/algebraic-number.ts";
export type {
  AsymptoticExpansion,
  CheckOptions,
  FormatOptions,
  ReportOptions,
  ValueOptions,
} from "./api/asymptotic-expansion.ts";
export type { AsymptoticTerm, Contribution, ErrorBound } from "./api/asymptotic-terms.ts";
export type { AsymptoticsOptions, MethodOptions, RayOptions } from "./api/asymptotics.ts";
export { diagonalAsymptotics } from "./api/asymptotics.ts";
export type { AsymptoticsJson, ConstantJson, ContributionJson, ErrorJson, TermJson } from "./api/asymptotics-json.ts";
export type { BivariateAsymptotics, BivariateJson, BivariateOptions, SlopeRange } from "./api/bivariate-asymptotics.ts";
export { bivariateAsymptotics } from "./api/bivariate-asymptotics.ts";
export type { CheckRow } from "./api/check.ts";
export type { Coefficients, CoefficientsJson, CoefficientsOptions } from "./api/coefficients.ts";
export { diagonalCoefficients } from "./api/coefficients.ts";
export type { DenominatorFactor } from "./api/denominator.ts";
export { denominatorFactors } from "./api/denominator.ts";
export type { KroneckerJson, KroneckerOptions, KroneckerRepresentation } from "./api/kronecker.ts";
export { kroneckerRepresentation } from "./api/kronecker.ts";
export type { DistributionRow, LimitJson, LinearRelation, SizeClass } from "./api/limit-json.ts";
export type { LimitOptions, LimitTheorem } from "./api/limit-theorem.ts";
export { limitTheorem } from "./api/limit-theorem.ts";
export type { NumberFormat, NumberJson, PointJson } from "./api/number-json.ts";
export type { FormulaInput, ParsedFormula, ParseOptions, VariableOptions } from "./api/parse.ts";
export { parse } from "./api/parse.ts";
export type {
  ContributingPoint,
  CriticalPoint,
  PointAssumption,
  PointSet,
  PointSetJson,
  SingularPoint,
} from "./api/point-set.ts";
export type { CriticalPointOptions, MinimalPointOptions, StratificationInput } from "./api/points.ts";
export { contributingPoints, criticalPoints, minimalCriticalPoints } from "./api/points.ts";
export type { RayCheckRow, RayExpansion, RayJson, RoundingJson } from "./api/ray-expansion.ts";
export type { Direction } from "./api/read-direction.ts";
export type { LinearForm } from "./api/read-linear-form.ts";
export type { PointsInput } from "./api/read-points.ts";
export type { ProblemOptions } from "./api/read-problem.ts";
export type { RealDirection } from "./api/read-ray.ts";
export type { RootOptions } from "./api/read-series.ts";
export type { Variables } from "./api/read-variables.ts";
export type { ClosedSet, Stratification, StratificationJson, StratificationOptions } from "./api/stratification.ts";
export { whitneyStratification } from "./api/stratification.ts";
export type { BudgetOptions, Progress } from "./core/budget.ts";
export type { FailureJson, FailureStatus } from "./core/errors.ts";
export { AcsvError, InvalidInputError, LimitError, RefusedError } from "./core/errors.ts";
export type { Format } from "./text/dialects.ts";
export { FORMATS } from "./text/dialects.ts";
