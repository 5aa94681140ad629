import { Matrix } from "ml-matrix";
import { range } from "../core/arrays.ts";
import { invertGram } from "./least_squares.ts";

/**
 * Newey and West's (1987) standard errors of least squares, which allow for errors of changing size and
 * for their memory up to `lags` periods. A period has `rowsPerPeriod` rows, whose scores are summed.
 */
export function neweyWestErrors(
  design: readonly number[][],
  residuals: readonly number[],
  lags: number,
  rowsPerPeriod = 1,
): number[] {
  const X = new Matrix(design as number[][]);
  const byRow = X.clone().mulColumnVector([...residuals]);
  const scores = new Matrix(
    range(X.rows / rowsPerPeriod).map((period) => {
      const rows = range(rowsPerPeriod).map((i) => period * rowsPerPeriod + i);
      return byRow.subMatrixRow(rows).sum("column");
    }),
  );

  const meat = scores.transpose().mmul(scores);
  for (let lag = 1; lag <= lags; lag++) {
    const earlier = range(scores.rows - lag);
    const later = earlier.map((period) => period + lag);
    const products = scores.subMatrixRow(later).transpose().mmul(scores.subMatrixRow(earlier));
    meat.add(Matrix.add(products, products.transpose()).mul(1 - lag / (lags + 1)));
  }
  const bread = new Matrix(invertGram(X.transpose().mmul(X).to2DArray()));
  return bread.mmul(meat).mmul(bread).diagonal().map((variance) =>
    Math.sqrt(Math.max(variance, 0))
  );
}
