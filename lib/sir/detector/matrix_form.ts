// Step 1 as the paper's Appendix A writes it, with whole matrices:
//
//       ⎡ X₁  0   …  0  ⎤ ⎡ θ₁ ⎤
//   𝒴 = ⎢ X₂  X₂  …  0  ⎥ ⎢ θ₂ ⎥ + E
//       ⎣ Xₖ  Xₖ  …  Xₖ ⎦ ⎣ θₖ ⎦
//
// It is slow, and it is the reference: the tests hold every fast solver to it. It adds no ridge, so
// each block needs at least as many rows as there are predictors.

import { inverse, Matrix } from "ml-matrix";
import { range } from "../../core/arrays.ts";
import type { Regression } from "../../stats/least_squares.ts";
import { sweepUntilSettled } from "./authors/update.ts";
import { blockOfRow, heldOutRows } from "./blocks.ts";
import { type LassoOptions, penaltiesFor, softThreshold, type Solution } from "./lasso_path.ts";

/** Coordinate descent has converged when no entry moves by more. */
const LEAST_MOVE = 1e-12;
const MOST_PASSES = 100_000;

/** 𝒳 and 𝒴 of Appendix A, without the `skipped` rows. */
export function blockDesign(
  { rows, predictors, responses, x, y }: Regression,
  blockRows: number,
  skipped: readonly number[] = [],
): { X: Matrix; Y: Matrix } {
  const blocks = Math.floor(rows / blockRows);
  const used = range(rows).filter((row) => !skipped.includes(row));
  const zeros = new Array<number>(predictors).fill(0);
  const design = used.map((row) => {
    const entries = [...x.subarray(row * predictors, (row + 1) * predictors)];
    return range(blocks).flatMap((k) => k <= blockOfRow(row, blockRows, blocks) ? entries : zeros);
  });
  const response = used.map((row) => [...y.subarray(row * responses, (row + 1) * responses)]);
  return { X: new Matrix(design), Y: new Matrix(response) };
}

function soft(matrix: Matrix, lambda: number): Matrix {
  return new Matrix(matrix.to2DArray().map((row) => row.map((one) => softThreshold(one, lambda))));
}

/**
 * One pass over groups of `width` columns: θ_k = (𝒳_k′𝒳_k)⁻¹ soft(𝒳_k′(𝒴 − Σ_{j≠k} 𝒳_j θ_j), λ).
 * It changes `Theta`, and returns the largest move.
 *
 * With single columns this is coordinate descent on equation (16). With whole blocks it is the
 * authors' update, which shrinks before it multiplies by the inverse, and so minimises nothing.
 */
export function sweep(X: Matrix, Y: Matrix, Theta: Matrix, lambda: number, width: number): number {
  let largestMove = 0;
  for (let first = 0; first < X.columns; first += width) {
    const columns = range(width).map((i) => first + i);
    const Xk = X.subMatrixColumn(columns);
    const before = Theta.subMatrixRow(columns);
    const unexplained = Matrix.sub(Y, X.mmul(Theta)).add(Xk.mmul(before));
    const shrunk = soft(Xk.transpose().mmul(unexplained), lambda);
    const after = inverse(Xk.transpose().mmul(Xk)).mmul(shrunk);
    Theta.setSubMatrix(after, first, 0);
    largestMove = Math.max(largestMove, Matrix.sub(after, before).abs().max());
  }
  return largestMove;
}

/** Equation (16), times 2n: minimises ½‖𝒴 − 𝒳Θ‖² + λ‖Θ‖₁. Returns the passes that it took. */
function minimise(X: Matrix, Y: Matrix, Theta: Matrix, lambda: number): number {
  for (let pass = 1; pass <= MOST_PASSES; pass++) {
    if (sweep(X, Y, Theta, lambda, 1) < LEAST_MOVE) return pass;
  }
  throw new Error(`Coordinate descent did not converge at λ = ${lambda}.`);
}

/** Θ in the order of a `Solution`. */
function flattened(Theta: Matrix, predictors: number): number[] {
  return range(Theta.rows / predictors).flatMap((k) => {
    const block = Theta.subMatrixRow(range(predictors).map((i) => k * predictors + i));
    return block.transpose().to1DArray();
  });
}

/** Step 1, equation (16), for each λ and with whole matrices. `blockFusedLasso` takes it as `solvePath`. */
export function solveInMatrixForm(
  data: Regression,
  blockRows: number,
  options: LassoOptions,
): Solution[] {
  const { X, Y } = blockDesign(data, blockRows, heldOutRows(data.rows, blockRows));
  const Theta = Matrix.zeros(X.columns, Y.columns);
  const byAuthors = (lambda: number): number => {
    const sweeper = { sweep: () => [sweep(X, Y, Theta, lambda, data.predictors)], collect() {} };
    return sweepUntilSettled(sweeper, 1)[0];
  };
  return penaltiesFor(options, X.transpose().mmul(Y).to1DArray()).map((lambda) => {
    const isConverged = options.solver === "converged";
    const iterations = isConverged ? minimise(X, Y, Theta, lambda) : byAuthors(lambda);
    return { lambda, theta: flattened(Theta, data.predictors), iterations };
  });
}
