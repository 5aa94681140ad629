import { range, sum } from "../core/arrays.ts";
import { dot, gramOf, invertGram } from "./least_squares.ts";

/**
 * Newey and West's (1987) standard error of one coefficient of least squares. It allows for errors of
 * changing size, and for their memory up to `lags` periods. A period has `rowsPerPeriod` rows, whose
 * scores are summed.
 */
export function neweyWestError(
  design: readonly number[][],
  residuals: readonly number[],
  column: number,
  lags: number,
  rowsPerPeriod = 1,
): number {
  const bread = invertGram(gramOf(design))[column];
  // How far each row, and then each period, moves this coefficient.
  const byRow = design.map((row, i) => dot(row, bread) * residuals[i]);
  const moves = range(design.length / rowsPerPeriod).map((period) =>
    sum(byRow, period * rowsPerPeriod, (period + 1) * rowsPerPeriod)
  );
  let variance = dot(moves, moves);
  for (let lag = 1; lag <= lags; lag++) {
    variance += 2 * (1 - lag / (lags + 1)) * dot(moves.slice(lag), moves);
  }
  return Math.sqrt(Math.max(variance, 0));
}
