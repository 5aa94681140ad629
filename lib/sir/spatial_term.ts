import { range } from "../core/arrays.ts";
import { type LeastSquares, leastSquares, type Regression } from "../stats/least_squares.ts";
import { alignedIncrements, type Neighbor } from "./neighbors.ts";
import { segmentOfRow } from "./segment_rates.ts";
import type { Series } from "./series.ts";
import type { UnderReporting } from "./under_reporting.ts";

/**
 * The Z of equation (11), for each row of `target`. It is the neighbours' weighted increment one day
 * earlier: Z_t = Σ_j ω_j (ΔI_fʲ(t − 1), ΔRʲ(t − 1)) / Nʲ. A forecast needs only the last days, so the
 * rows before `firstStep` stay 0.
 */
export function spatialTerm(
  target: Series,
  neighbors: readonly Neighbor[],
  underReporting: UnderReporting,
  firstStep = 0,
): Float64Array {
  const term = new Float64Array(2 * (target.infected.length - 1));
  const first = Math.max(firstStep, 1);
  for (const { series, weight } of neighbors) {
    const increments = alignedIncrements(series, target, underReporting, first - 1);
    for (let row = 2 * first; row < term.length; row++) {
      term[row] += weight * increments[row - 2 * first];
    }
  }
  return term;
}

/** The regression on each segment's β and γ, and last on `terms`. The first day has no term and no row. */
export function designWithTerms(
  rows: Regression,
  changeRows: readonly number[],
  terms: readonly Float64Array[],
  outlierDays: readonly number[] = [],
): { design: number[][]; y: number[] } {
  const setAside = new Set(outlierDays);
  const firstTerm = 2 * (changeRows.length + 1);
  const used = range(rows.rows).slice(2);
  const design = used.map((row) => {
    const entries = new Array<number>(firstTerm + terms.length).fill(0);
    const column = 2 * segmentOfRow(changeRows, row);
    entries[column] = rows.x[2 * row];
    entries[column + 1] = rows.x[2 * row + 1];
    for (let i = 0; i < terms.length; i++) {
      entries[firstTerm + i] = setAside.has(row >> 1) ? 0 : terms[i][row];
    }
    return entries;
  });
  return { design, y: used.map((row) => rows.y[row]) };
}

/** Each segment's β and γ, and last the weight of `term`. */
export function fitWithTerm(
  rows: Regression,
  changeRows: readonly number[],
  term: Float64Array,
  outlierDays: readonly number[],
): LeastSquares {
  const { design, y } = designWithTerms(rows, changeRows, [term], outlierDays);
  return leastSquares(design, y);
}
