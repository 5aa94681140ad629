// The paper's Algorithm 1. The SIR model runs it on (β, γ), and Model 3 on the VAR's coefficients.

import type { Regression } from "../../stats/least_squares.ts";
import { blockFusedLasso, type JumpOptions, type Jumps } from "./step1_fused_lasso.ts";
import { EDGE_BLOCKS } from "./step2_threshold.ts";
import { clusterCandidates, type Clustering, type ClusterRule } from "./step3_clusters.ts";
import { type DayScan, type DaySearch, searchDays } from "./step4_day_search.ts";

/** The fewest blocks that leave one between the edges. */
export const LEAST_BLOCKS = 2 * EDGE_BLOCKS + 1;

export interface StepSettings {
  blockRows: number;
  lasso: JumpOptions;
  /** The k-means of steps 2 and 3. */
  clusteringFor(step1: Jumps): Clustering;
  /** Step 2's rule for the blocks to keep. */
  threshold(step1: Jumps, clustering: Clustering): number[];
  joining: Omit<ClusterRule, "clustering">;
  scan?: DayScan;
}

/** What steps 1 to 4 found. Rows and blocks count from 0. */
export interface BlockDetection extends Jumps {
  keptBlocks: number[];
  clusters: number[][];
  searches: DaySearch[];
  changeRows: number[];
}

const ascending = (rows: Iterable<number>): number[] => [...rows].sort((a, b) => a - b);

/** Algorithm 1: the rows at which the coefficients of a regression change. */
export function detectChanges(data: Regression, settings: StepSettings): BlockDetection {
  const { blockRows, lasso, clusteringFor, threshold, joining, scan } = settings;

  // 1. Let the coefficients jump at every block.
  const step1 = blockFusedLasso(data, blockRows, lasso);

  // 2. Keep the large jumps.
  const clustering = clusteringFor(step1);
  const keptBlocks = threshold(step1, clustering);

  // 3. Group those that belong to one change.
  const candidates = ascending(keptBlocks.map((block) => block * blockRows));
  const clusters = clusterCandidates(candidates, { ...joining, clustering });

  // 4. Find the best row in each group. The groups' windows overlap, so two may find the same.
  const searches = searchDays(data, step1, clusters, scan);
  const changeRows = ascending(new Set(searches.map(({ row }) => row)));

  return { ...step1, keptBlocks, clusters, searches, changeRows };
}
