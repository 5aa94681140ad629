import { CholeskyDecomposition, Matrix } from "ml-matrix";
import { range, sum } from "../core/arrays.ts";

const ROUNDS = 8;
/** A residual below this share of the mean |y| counts as squared, which keeps the weights finite. */
const CORE = 0.1;

/**
 * The coefficients of least weighted absolute error, by reweighted least squares. `x` holds the
 * rows one after another. `ridge` is each column's penalty, as a share of its own sum of squares.
 */
export function medianRegression(
  x: Float64Array,
  y: Float64Array,
  weights: Float64Array,
  ridge: number,
): number[] {
  const size = x.length / y.length;
  const core = CORE * sum(y.map(Math.abs)) / y.length || 1;
  let coefficients = new Array<number>(size).fill(0);
  for (let round = 0; round < ROUNDS; round++) {
    const products = new Float64Array(size * size);
    const moments = new Float64Array(size);
    // The forecaster's hot loop. Building a weighted matrix for the library takes ten times as long.
    for (let row = 0; row < y.length; row++) {
      const at = row * size;
      let residual = y[row];
      for (let i = 0; i < size; i++) residual -= coefficients[i] * x[at + i];
      const weight = round ? weights[row] / Math.max(Math.abs(residual), core) : weights[row];
      for (let i = 0; i < size; i++) {
        const weighed = weight * x[at + i];
        moments[i] += weighed * y[row];
        for (let j = 0; j <= i; j++) products[i * size + j] += weighed * x[at + j];
      }
    }
    const normal = range(size).map((i) =>
      range(size).map((j) => {
        const product = products[Math.max(i, j) * size + Math.min(i, j)];
        return i === j ? product * (1 + ridge) + 1e-9 : product;
      })
    );
    coefficients = new CholeskyDecomposition(new Matrix(normal)).solve(
      Matrix.columnVector([...moments]),
    ).to1DArray();
  }
  return coefficients;
}
