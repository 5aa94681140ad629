import { leastBy, range } from "../../core/arrays.ts";
import { type Regression, rowError } from "../../stats/least_squares.ts";
import { authorsUpdates } from "./authors/update.ts";
import type { Ridge } from "./authors/ridge.ts";
import { blockOfRow, type BlockSums, blockSums, heldOutRows, type JointSolver } from "./blocks.ts";
import { convergedLasso } from "./converged_lasso.ts";

export const LAMBDAS: readonly number[] = [1, 0.5, 0.1, 0.05, 0.01, 0.005, 0.001];

function convergedLassos(all: readonly BlockSums[]): JointSolver {
  const solvers = all.map(convergedLasso);
  return (thetas, lambdas) => solvers.map((solve, i) => solve(thetas[i], lambdas[i]));
}

const SOLVERS = { authors: authorsUpdates, converged: convergedLassos };
export type Solver = keyof typeof SOLVERS;

export interface JumpOptions {
  /** Descending penalties, or `"from-data"` for ten from the largest that moves anything. */
  lambdas?: readonly number[] | "from-data";
  solver?: Solver;
  /** For the authors' solver. Default `"stable"`. */
  ridge?: Ridge;
  heldOutError?: "relative" | "squared";
}

/** Step 1: a coefficient vector for each block. */
export interface Jumps {
  blockRows: number;
  lambda: number;
  /** θ_k, the change of the coefficients at block k. */
  jumps: number[][];
  /** B_k = θ_1 + … + θ_k. */
  coefficients: number[][];
  path: { lambda: number; error: number; iterations: number }[];
}

function lambdasFromData({ moments }: BlockSums): number[] {
  const largest = moments.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return range(10).map((i) => largest * 10 ** (-4 * i / 9));
}

/** Typed arrays are slow to allocate, and `Array.from` is slow to read them. */
function plainCopy(values: ArrayLike<number>): number[] {
  const copy: number[] = [];
  for (let i = 0; i < values.length; i++) copy.push(values[i]);
  return copy;
}

/** Splits a flat vector into one array per block. */
export function perBlock(flat: number[], width: number): number[][] {
  return range(flat.length / width).map((k) => flat.slice(k * width, (k + 1) * width));
}

/** B_k from θ_k, both flat. */
export function runningTotals(theta: ArrayLike<number>, width: number): number[] {
  const totals = plainCopy(theta);
  for (let i = width; i < totals.length; i++) totals[i] += totals[i - width];
  return totals;
}

/** The block fused lasso on regressions of one size, each with λ chosen on its held-out rows. */
export function estimateAllJumps(
  regressions: readonly Regression[],
  blockRows: number,
  options: JumpOptions,
): Jumps[] {
  const { lambdas = LAMBDAS, solver = "authors", heldOutError = "relative" } = options;
  const { rows, predictors, responses } = regressions[0];
  const held = heldOutRows(rows, blockRows);
  const sums = regressions.map((data) => blockSums(data, blockRows, held));
  const { blocks } = sums[0];
  const width = predictors * responses;
  const solve = SOLVERS[solver](sums, options.ridge);
  const thetas = sums.map(() => new Float64Array(blocks * width));
  const grids = sums.map((one) => lambdas === "from-data" ? lambdasFromData(one) : lambdas);

  const errorOf = (data: Regression, totals: number[]): number => {
    let error = 0;
    for (const row of held) {
      const at = blockOfRow(row, blockRows, blocks) * width;
      const squared = rowError(data, row, totals.slice(at, at + width));
      if (heldOutError === "squared") error += squared;
      else if (data.y[row] > 0) error += squared / data.y[row] ** 2;
    }
    return error;
  };
  const rounds = grids[0].map((_, round) => {
    const penalties = grids.map((grid) => grid[round]);
    return solve(thetas, penalties).map((iterations, i) => {
      const theta = plainCopy(thetas[i]);
      const error = errorOf(regressions[i], runningTotals(theta, width));
      return { lambda: penalties[i], error, iterations, theta };
    });
  });
  return regressions.map((_, i) => {
    const trials = rounds.map((round) => round[i]);
    const best = leastBy(trials, (trial) => trial.error);
    return {
      blockRows,
      lambda: best.lambda,
      jumps: perBlock(best.theta, width),
      coefficients: perBlock(runningTotals(best.theta, width), width),
      path: trials.map(({ lambda, error, iterations }) => ({ lambda, error, iterations })),
    };
  });
}

export function estimateJumps(data: Regression, blockRows: number, options: JumpOptions): Jumps {
  return estimateAllJumps([data], blockRows, options)[0];
}
