import { addDays } from "../core/dates.ts";
import {
  type Estimate,
  estimateOf,
  type LeastSquares,
  leastSquares,
  type Regression,
} from "../stats/least_squares.ts";

/** Days with constant rates. The rates apply to the steps out of `start` to `end`. */
export interface Segment {
  start: string;
  end: string;
  beta: number;
  gamma: number;
  /** β/γ; null where γ is not positive. */
  reproductionNumber: number | null;
  uncertainty: { beta: Estimate; gamma: Estimate };
}

/** The index of the segment that holds `row`. */
export function segmentOfRow(changeRows: readonly number[], row: number): number {
  let segment = 0;
  while (segment < changeRows.length && changeRows[segment] <= row) segment++;
  return segment;
}

/** Appendix A, the rates: B̂⁽ʲ⁾ = argmin Σ ‖Y_t − X_t B‖² over each segment j. */
export function fitSegments(data: Regression, changeRows: readonly number[]): LeastSquares[] {
  return [0, ...changeRows].map((first, segment) => {
    const x: number[][] = [];
    const y: number[] = [];
    for (let row = first; row < (changeRows[segment] ?? data.rows); row++) {
      x.push([data.x[2 * row], data.x[2 * row + 1]]);
      y.push(data.y[row]);
    }
    return leastSquares(x, y);
  });
}

/** Dates and rates of each segment. `source` says which fit and column hold a segment's β. */
export function describeSegments(
  start: string,
  rows: number,
  changeRows: readonly number[],
  source: (segment: number) => [fit: LeastSquares, column: number],
): Segment[] {
  const firstDays = [0, ...changeRows.map((row) => row >> 1), rows / 2 + 1];
  return firstDays.slice(0, -1).map((day, segment) => {
    const [fit, column] = source(segment);
    const beta = estimateOf(fit, column);
    const gamma = estimateOf(fit, column + 1);
    return {
      start: addDays(start, day),
      end: addDays(start, Math.max(day, firstDays[segment + 1] - 1)),
      beta: beta.estimate,
      gamma: gamma.estimate,
      reproductionNumber: gamma.estimate > 0 ? beta.estimate / gamma.estimate : null,
      uncertainty: { beta, gamma },
    };
  });
}
