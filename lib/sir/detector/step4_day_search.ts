// Step 4, the exhaustive search: from a cluster of blocks to one row.

import { leastBy, range } from "../../core/arrays.ts";
import { type Regression, rowError } from "../../stats/least_squares.ts";
import { stopEarly } from "./authors/early_stop.ts";
import type { Jumps } from "./step1_fused_lasso.ts";

/** Step 4 for one cluster: the rows tried, in order, and the winner. */
export interface DaySearch {
  row: number;
  trials: { row: number; score: number }[];
}

export const DAY_SCANS = ["early", "exhaustive"] as const;
export type DayScan = typeof DAY_SCANS[number];

/**
 * Equation (17): B̂_i = θ_1 + … + θ_k, with k the block midway between clusters i − 1 and i. These
 * are the coefficients before cluster i, which counts from 0 here.
 */
export function localCoefficients(
  { blockRows, coefficients }: Jumps,
  clusters: number[][],
  i: number,
): number[] {
  const left = i === 0 ? 0 : clusters[i - 1].at(-1)! / blockRows;
  const right = i === clusters.length ? coefficients.length : clusters[i][0] / blockRows;
  return coefficients[(left + right) >> 1];
}

/**
 * Step 4 of Algorithm 1, and equation (18). Within a block of each cluster, it finds the row s that
 * minimises Σ_{t<s} ‖Y_t − X_t B̂_i‖² + Σ_{t≥s} ‖Y_t − X_t B̂_{i+1}‖².
 */
export function searchDays(
  data: Regression,
  step1: Jumps,
  clusters: number[][],
  scan: DayScan = "early",
): DaySearch[] {
  const { blockRows } = step1;
  return clusters.map((cluster, index) => {
    const before = localCoefficients(step1, clusters, index);
    const after = localCoefficients(step1, clusters, index + 1);
    const first = cluster[0];
    const last = cluster[cluster.length - 1];
    const window = range(last - first + 2 * blockRows).map((i) => first - blockRows + i);
    let score = window.reduce((total, row) => total + rowError(data, row, after), 0);
    const scored = window.map((row) => {
      const trial = { row, score };
      score += rowError(data, row, before) - rowError(data, row, after);
      return trial;
    });
    const inside = scored.filter(({ row }) => row > first && row < last);
    const all = inside.length ? inside : scored.slice(1);
    const trials = scan === "early" ? stopEarly(all) : all;
    return { row: leastBy(trials, (trial) => trial.score).row, trials };
  });
}
