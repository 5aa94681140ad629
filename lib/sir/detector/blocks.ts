import type { Regression } from "../../stats/least_squares.ts";

/** The lasso problem of step 1, reduced to sums over the rows of block k and all later blocks. */
export interface BlockSums {
  blocks: number;
  predictors: number;
  responses: number;
  /** D_k = XᵀX, block after block. */
  gram: Float64Array;
  /** c_k = Xᵀy, block after block, one response after another. */
  moments: Float64Array;
}

/** Improves the jumps `theta`, laid out like `moments`, in place. Returns the iterations used. */
export type JumpSolver = (theta: Float64Array, lambda: number) => number;

/** The block of a row. The last block takes the remainder. */
export function blockOfRow(row: number, blockRows: number, blocks: number): number {
  return Math.min(Math.floor(row / blockRows), blocks - 1);
}

/** The rows that judge λ: the last of every fourth block or so. */
export function heldOutRows(rows: number, blockRows: number): number[] {
  const blocks = Math.floor(rows / blockRows);
  const stride = Math.floor(blocks / Math.floor(blocks / 4));
  const held: number[] = [];
  for (let block = 4; block <= blocks; block += stride) {
    held.push((block === blocks ? rows : block * blockRows) - 1);
  }
  return held;
}

export function blockSums(
  data: Regression,
  blockRows: number,
  skipped: readonly number[] = [],
): BlockSums {
  const { rows, predictors: p, responses: q, x, y } = data;
  const blocks = Math.floor(rows / blockRows);
  const skip = new Set(skipped);
  const gram = new Float64Array(blocks * p * p);
  const moments = new Float64Array(blocks * p * q);
  for (let row = 0; row < rows; row++) {
    if (skip.has(row)) continue;
    const block = blockOfRow(row, blockRows, blocks);
    for (let a = 0; a < p; a++) {
      const value = x[row * p + a];
      for (let b = 0; b < p; b++) gram[(block * p + a) * p + b] += value * x[row * p + b];
      for (let r = 0; r < q; r++) moments[(block * q + r) * p + a] += value * y[row * q + r];
    }
  }
  for (let i = gram.length - p * p - 1; i >= 0; i--) gram[i] += gram[i + p * p];
  for (let i = moments.length - p * q - 1; i >= 0; i--) moments[i] += moments[i + p * q];
  return { blocks, predictors: p, responses: q, gram, moments };
}
