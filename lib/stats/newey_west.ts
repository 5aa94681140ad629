import { Matrix } from "ml-matrix";
import { range, sum } from "../core/arrays.ts";
import { dot, invertGram } from "./least_squares.ts";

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
  const bread = new Matrix(invertGram(X.transpose().mmul(X).to2DArray()));
  const influences = X.mmul(bread).mulColumnVector([...residuals]);
  return range(X.columns).map((column) => {
    // How far each period moves this coefficient.
    const byRow = influences.getColumn(column);
    const moves = range(X.rows / rowsPerPeriod).map((period) =>
      sum(byRow, period * rowsPerPeriod, (period + 1) * rowsPerPeriod)
    );
    let variance = dot(moves, moves);
    for (let lag = 1; lag <= lags; lag++) {
      variance += 2 * (1 - lag / (lags + 1)) * dot(moves.slice(lag), moves);
    }
    return Math.sqrt(Math.max(variance, 0));
  });
}
