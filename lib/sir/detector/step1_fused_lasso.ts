// Step 1, the block fused lasso. The rows are cut into blocks, and the coefficients may jump by θ_k
// at the start of block k, so that block k has B_k = θ_1 + … + θ_k.

import { leastBy, range } from "../../core/arrays.ts";
import { type Regression, rowError } from "../../stats/least_squares.ts";
import { blockOfRow, heldOutRows } from "./blocks.ts";
import { solveQuickly } from "./fast/solver.ts";
import type { LassoOptions, PathSolver } from "./lasso_path.ts";

export interface JumpOptions extends LassoOptions {
  /** How a held-out row judges λ. Default `"relative"`. */
  heldOutError?: "relative" | "squared";
  /** By default the fast one. */
  solvePath?: PathSolver;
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

/** Splits a flat vector into one array per block. */
function perBlock(flat: number[], width: number): number[][] {
  return range(flat.length / width).map((k) => flat.slice(k * width, (k + 1) * width));
}

/**
 * B_k = θ_1 + … + θ_k, both flat, with `width` entries to a block.
 *
 * @example runningTotals([1, 2, 0, 1], 2) // [1, 2, 1, 3]
 */
export function runningTotals(theta: Iterable<number>, width: number): number[] {
  const totals = [...theta];
  for (let i = width; i < totals.length; i++) totals[i] += totals[i - width];
  return totals;
}

/**
 * Step 1 of Algorithm 1, and equation (16): Θ̂ = argmin ‖𝒴 − 𝒳Θ‖² / 2n + λ‖Θ‖₁.
 * Of several λ, the one that predicts the held-out rows best is kept.
 */
export function blockFusedLasso(data: Regression, blockRows: number, options: JumpOptions): Jumps {
  const { heldOutError = "relative", solvePath = solveQuickly } = options;
  const width = data.predictors * data.responses;
  const held = heldOutRows(data.rows, blockRows);

  const errorOf = (theta: number[]): number => {
    const totals = runningTotals(theta, width);
    let error = 0;
    for (const row of held) {
      const at = blockOfRow(row, blockRows, theta.length / width) * width;
      const squared = rowError(data, row, totals.slice(at, at + width));
      if (heldOutError === "squared") error += squared;
      else if (data.y[row] > 0) error += squared / data.y[row] ** 2;
    }
    return error;
  };

  const solutions = solvePath(data, blockRows, options);
  const trials = solutions.map((solution) => ({ ...solution, error: errorOf(solution.theta) }));
  const best = leastBy(trials, (trial) => trial.error);
  return {
    blockRows,
    lambda: best.lambda,
    jumps: perBlock(best.theta, width),
    coefficients: perBlock(runningTotals(best.theta, width), width),
    path: trials.map(({ lambda, error, iterations }) => ({ lambda, error, iterations })),
  };
}
