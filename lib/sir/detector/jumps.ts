import { leastBy, range } from "../../core/arrays.ts";
import { type Regression, rowError } from "../../stats/least_squares.ts";
import { authorsUpdate } from "./authors_update.ts";
import type { Ridge } from "./block_inverses.ts";
import { blockOfRow, type BlockSums, blockSums, heldOutRows } from "./blocks.ts";
import { convergedLasso } from "./converged_lasso.ts";

export const LAMBDAS: readonly number[] = [1, 0.5, 0.1, 0.05, 0.01, 0.005, 0.001];
const SOLVERS = { authors: authorsUpdate, converged: convergedLasso };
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

/** Splits a flat vector into one array per block. */
export function perBlock(flat: Float64Array, width: number): number[][] {
  return range(flat.length / width).map((k) => range(width).map((i) => flat[k * width + i]));
}

/** B_k from θ_k, both flat. */
export function runningTotals(theta: Float64Array, width: number): Float64Array {
  const totals = theta.slice();
  for (let i = width; i < totals.length; i++) totals[i] += totals[i - width];
  return totals;
}

/** The block fused lasso, with λ chosen on held-out rows. */
export function estimateJumps(data: Regression, blockRows: number, options: JumpOptions): Jumps {
  const { lambdas = LAMBDAS, solver = "authors", heldOutError = "relative" } = options;
  const held = heldOutRows(data.rows, blockRows);
  const sums = blockSums(data, blockRows, held);
  const width = data.predictors * data.responses;
  const solve = SOLVERS[solver](sums, options.ridge);
  const theta = new Float64Array(sums.blocks * width);

  const trials = (lambdas === "from-data" ? lambdasFromData(sums) : lambdas).map((lambda) => {
    const iterations = solve(theta, lambda);
    const totals = runningTotals(theta, width);
    let error = 0;
    for (const row of held) {
      const at = blockOfRow(row, blockRows, sums.blocks) * width;
      const squared = rowError(data, row, totals.subarray(at, at + width));
      if (heldOutError === "squared") error += squared;
      else if (data.y[row] > 0) error += squared / data.y[row] ** 2;
    }
    return { lambda, error, iterations, theta: theta.slice(), totals };
  });
  const best = leastBy(trials, (trial) => trial.error);
  return {
    blockRows,
    lambda: best.lambda,
    jumps: perBlock(best.theta, width),
    coefficients: perBlock(best.totals, width),
    path: trials.map(({ lambda, error, iterations }) => ({ lambda, error, iterations })),
  };
}
