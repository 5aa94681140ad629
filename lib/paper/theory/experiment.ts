import { mean, range } from "../../core/arrays.ts";
import { DEFAULT_SEED, randomStream } from "../../core/random.ts";
import { blockSums } from "../../sir/detector/blocks.ts";
import { convergedLasso } from "../../sir/detector/fast/converged_lasso.ts";
import { authorsUpdate } from "../../sir/detector/fast/solver.ts";
import type { Solver } from "../../sir/detector/lasso_path.ts";
import { runningTotals } from "../../sir/detector/step1_fused_lasso.ts";
import { rowError } from "../../stats/least_squares.ts";

/** (β, γ) in each quarter of the series: two changes, both on block boundaries. */
const QUARTERS = [[0.1, 0.04], [0.05, 0.06], [0.05, 0.06], [0.1, 0.04]];
const CHANGES = 2;
const LARGEST_RATE = 0.1;
const NOISE = 0.01;
/** C₁. With regressors of at most 1, twice the noise's sd makes assumption A1 all but certain. */
const DEVIATION_CONSTANT = 2 * NOISE;
const DAILY_GROWTH = 0.0025;
const BLOCK_DAYS = [8, 12, 16, 24, 32, 48, 64];
export const MOST_REPLICATES = 10_000;
export const THEORY_REPLICATES = 20;

export type Regressors = "bounded" | "growing";

export interface TheoryOptions {
  /** Default `"converged"`, the estimator of the theorem. */
  solver?: Solver;
  seed?: number;
}

export interface TheoryPoint {
  regressors: Regressors;
  days: number;
  bound: number;
  /** ‖X(Θ̂ − Θ)‖² / 2n in each replicate. */
  errors: number[];
  /** ‖XᵀE / 2n‖∞ over what the proof allows, λ / 2, in each replicate. */
  deviations: number[];
}

/**
 * Equations (19) to (21): both sides of Theorem 1's bound, and of the assumption from which its proof
 * starts. It runs step 1 at the theorem's λ, on n = `blockDays`² days. The noise's variance follows I.
 */
export function theoryPoint(
  regressors: Regressors,
  blockDays: number,
  replicates: number,
  { solver = "converged", seed = DEFAULT_SEED }: TheoryOptions = {},
): TheoryPoint {
  const solverFor = solver === "authors" ? authorsUpdate : convergedLasso;
  const days = blockDays ** 2;
  const rows = 2 * days;
  const blockRows = 2 * blockDays;
  const lambda = 2 * DEVIATION_CONSTANT * Math.sqrt(Math.log(rows) / rows);
  const trials = range(replicates).map((replicate) => {
    const random = randomStream(seed, "theorem", regressors, days, replicate);
    const x = new Float64Array(2 * rows);
    const signal = new Float64Array(rows);
    const noise = new Float64Array(rows);
    for (let t = 0; t < days; t++) {
      const infected = (regressors === "growing" ? Math.exp(DAILY_GROWTH * t) : 1) *
        (0.5 + random.uniform() / 2);
      const [beta, gamma] = QUARTERS[Math.floor(4 * t / days)];
      x.set([0, infected, infected, -infected], 4 * t);
      signal.set([gamma * infected, (beta - gamma) * infected], 2 * t);
      noise.set([0, 1].map(() => NOISE * Math.sqrt(infected) * random.normal()), 2 * t);
    }
    const design = { rows, predictors: 2, responses: 1, x };
    const theta = new Float64Array(2 * blockDays);
    solverFor(
      blockSums({ ...design, y: signal.map((value, row) => value + noise[row]) }, blockRows),
    )(theta, lambda * days);
    const rates = runningTotals(theta, 2);
    const truth = { ...design, y: signal };
    let error = 0;
    for (let row = 0; row < rows; row++) {
      error += rowError(truth, row, rates.slice(2 * Math.floor(row / blockRows))) / rows;
    }
    const deviation =
      Math.max(...blockSums({ ...design, y: noise }, blockRows).moments.map(Math.abs)) / rows;
    return { error, deviation: deviation / (lambda / 2) };
  });
  const bound = 8 * LARGEST_RATE * lambda * CHANGES;
  return {
    regressors,
    days,
    bound,
    errors: trials.map((one) => one.error),
    deviations: trials.map((one) => one.deviation),
  };
}

/** One point for each n, in ascending order. */
export function theoryCurve(
  regressors: Regressors,
  replicates: number,
  options: TheoryOptions = {},
): TheoryPoint[] {
  return BLOCK_DAYS.map((blockDays) => theoryPoint(regressors, blockDays, replicates, options));
}

export function isWithinBound({ errors, bound }: TheoryPoint): boolean {
  return Math.max(...errors) <= bound;
}

/** Whether the mean error at `point` is below that at the n before it on `curve`. */
export function hasFallen(curve: readonly TheoryPoint[], point: TheoryPoint): boolean {
  return mean(point.errors) < mean(curve[curve.indexOf(point) - 1].errors);
}
