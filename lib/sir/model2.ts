// Model 2 adds the neighbours: equation (11) with φ = 0.
//
//   Y_t = X_t B⁽ʲ⁾ + α Z_t + e_t

import { type Estimate, estimateOf } from "../stats/least_squares.ts";
import type { Model1 } from "./model1.ts";
import type { Neighbor } from "./neighbors.ts";
import { describeSegments, type Segment } from "./segment_rates.ts";
import { fitWithTerm, spatialTerm } from "./spatial_term.ts";

/** The piecewise SIR model plus α times the neighbours' increments of the day before. */
export interface Model2 {
  neighbors: Neighbor[];
  /** Where the neighbours add nothing, as when there are none, it is 0, with NaN for its uncertainty. */
  alpha: Estimate;
  segments: Segment[];
  /** One per regression row, in shares. The first day has no fit and keeps its increments. */
  residuals: number[];
}

const NO_ALPHA: Estimate = { estimate: 0, standardError: NaN, interval: [NaN, NaN], pValue: NaN };

/** The estimate of α, unless the fit has no neighbours' increments to estimate it from. */
export function estimatedAlpha(
  spatial?: Pick<Model2, "neighbors" | "alpha">,
): Estimate | undefined {
  const isEstimated = spatial?.neighbors.length && !Number.isNaN(spatial.alpha.pValue);
  return isEstimated ? spatial.alpha : undefined;
}

/**
 * Model 2, the α of equation (11): fits Y_t = X_t B⁽ʲ⁾ + α Z_t by least squares, all segments
 * together, at Model 1's change points.
 */
export function fitModel2(model1: Model1, neighbors: Neighbor[]): Model2 {
  const { series, rows, changeRows, underReporting, detection } = model1;
  const outlierDays = detection?.method === "exact" ? detection.outlierDays : [];
  const term = spatialTerm(series, neighbors, underReporting);
  const fit = fitWithTerm(rows, changeRows, term, outlierDays);
  return {
    neighbors,
    alpha: term.some(Boolean) ? estimateOf(fit, 2 * (changeRows.length + 1)) : NO_ALPHA,
    segments: describeSegments(series.start, rows.rows, changeRows, (i) => [fit, 2 * i]),
    residuals: [rows.y[0], rows.y[1], ...fit.residuals],
  };
}
