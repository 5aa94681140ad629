// Step 2, hard thresholding. Most of step 1's jumps are noise, so only the large ones are kept.

import { mean, sum } from "../../core/arrays.ts";
import { dot, type Regression, rowError } from "../../stats/least_squares.ts";
import { blockOfRow } from "./blocks.ts";
import type { Clustering } from "./step3_clusters.ts";
import type { Jumps } from "./step1_fused_lasso.ts";

/** Blocks at each end in which no change is sought. */
export const EDGE_BLOCKS = 3;

/** g of the high-dimensional BIC, or the plain BIC. */
export type Criterion = number | "plain";

/** Appendix A, hard thresholding: v_k = ‖θ_k‖². The authors set it to 0 at the edges. */
export function jumpSizes({ jumps }: Jumps): number[] {
  return jumps.map((jump, k) =>
    k < EDGE_BLOCKS || k >= jumps.length - EDGE_BLOCKS ? 0 : dot(jump, jump)
  );
}

/** The blocks in the upper of two groups of sizes; none if all sizes are 0. */
function upperGroup(sizes: number[], clustering: Clustering): number[] {
  return sizes.some((size) => size > 0) ? clustering.upperGroup(sizes) : [];
}

/** For each block, the block whose coefficients the score uses. It depends on `kept`'s order. */
function representatives(kept: number[], blocks: number): number[] {
  const marks = [0, ...kept];
  const last = marks[marks.length - 1];
  const chosen: number[] = [];
  for (let k = 0; k < blocks; k++) {
    const stretch = marks.findLastIndex((mark, q) => mark < k && k < marks[q + 1]);
    if (marks.includes(k)) chosen.push(k);
    else if (k > last) chosen.push((blocks - 1 + last) >> 1);
    else if (stretch >= 0) chosen.push((marks[stretch] + marks[stretch + 1]) >> 1);
    else chosen.push(chosen[k - 1]);
  }
  return chosen;
}

/** BIC = log(RSS / n) + weight × (the non-zero entries of the kept jumps) / n. */
function bicOf(data: Regression, step1: Jumps, kept: number[], criterion: Criterion): number {
  const { jumps, coefficients, blockRows } = step1;
  const blocks = jumps.length;
  const source = representatives(kept, blocks);
  let squares = 0;
  for (let row = 0; row < data.rows; row++) {
    squares += rowError(data, row, coefficients[source[blockOfRow(row, blockRows, blocks)]]);
  }
  let variance = squares / data.rows;
  if (variance <= 1e-8) variance = 3 * variance + 0.002;
  const free = sum([0, ...kept].map((k) => jumps[k].filter((entry) => entry !== 0).length));
  const weight = criterion === "plain" ? Math.log(data.rows) : 2 * criterion * Math.log(2 * blocks);
  return Math.log(variance) + weight * free / data.rows;
}

/**
 * Step 2 of Algorithm 1: splits the v_k by 2-means, and adds the upper group to the kept blocks J,
 * for as long as the BIC falls. The first group is always kept, so a series without a change still
 * gets one.
 */
export function thresholdByBic(
  data: Regression,
  step1: Jumps,
  criterion: Criterion,
  clustering: Clustering,
): number[] {
  const sizes = jumpSizes(step1);
  let kept: number[] = [];
  let lowest = Infinity;
  while (true) {
    const group = upperGroup(sizes, clustering);
    if (group.length === 0) return kept;
    const value = bicOf(data, step1, [...kept, ...group], criterion);
    if (!(value < lowest)) return kept;
    kept = [...kept, ...group];
    lowest = value;
    for (const k of group) sizes[k] = 0;
  }
}

/** Step 2 for the VAR: one split, kept if it explains a fifth of the variance of the sizes. */
export function thresholdOnce(step1: Jumps, clustering: Clustering): number[] {
  const sizes = jumpSizes(step1);
  const group = upperGroup(sizes, clustering);
  const scatter = (values: number[]): number => {
    const centre = mean(values);
    return sum(values.map((value) => (value - centre) ** 2));
  };
  const within = scatter(group.map((k) => sizes[k])) +
    scatter(sizes.filter((_, k) => !group.includes(k)));
  return within <= 0.8 * scatter(sizes) ? group : [];
}
