import { InputError } from "../../core/input_error.ts";
import { checked, type OptionsOf } from "../../core/options.ts";
import { DEFAULT_SEED, randomStream } from "../../core/random.ts";
import type { Regression } from "../../stats/least_squares.ts";
import { BLOCK_DAYS, PAPER_OPTIONS } from "../options.ts";
import { scaleRows } from "../rows.ts";
import { clusterCandidates, type ClusterRule, kmeansClustering } from "./step3_clusters.ts";
import { type DayScan, type DaySearch, searchDays } from "./step4_day_search.ts";
import { estimateAllJumps, type Jumps } from "./step1_fused_lasso.ts";
import { Replay, type ReplayOptions, type ReplayState, startOfReplay } from "./authors/replay.ts";
import { EDGE_BLOCKS, thresholdByBic } from "./step2_threshold.ts";

/** The fewest blocks that leave one between the edges. */
export const LEAST_BLOCKS = 2 * EDGE_BLOCKS + 1;

export interface PaperOptions extends OptionsOf<typeof PAPER_OPTIONS>, ReplayOptions {}

/** What steps 1 to 4 found. Rows and blocks count from 0. */
export interface BlockDetection extends Jumps {
  keptBlocks: number[];
  clusters: number[][];
  searches: DaySearch[];
  changeRows: number[];
}

/** What each of the four steps of the paper's detector found. */
export interface PaperDetection extends BlockDetection {
  method: "paper";
  /** Multiplies block coefficients back into (β, γ). */
  toRates: [number, number];
  /** Where a replay's stream stands after this detection. */
  replay?: ReplayState;
}

/** Steps 3 and 4, which the SIR model and the VAR share. */
export function locateChanges(
  data: Regression,
  step1: Jumps,
  keptBlocks: number[],
  rule: ClusterRule,
  scan?: DayScan,
): BlockDetection {
  const candidates = keptBlocks.map((k) => k * step1.blockRows).sort((a, b) => a - b);
  const clusters = clusterCandidates(candidates, rule);
  const searches = searchDays(data, step1, clusters, scan);
  // The windows of neighbouring clusters overlap, so their winners can coincide or cross.
  const changeRows = [...new Set(searches.map((search) => search.row))].sort((a, b) => a - b);
  return { ...step1, keptBlocks, clusters, searches, changeRows };
}

/** Steps 2 to 4 on one regression. A replay goes on from `resumed`, if that is given. */
export type LaterSteps = (resumed?: ReplayState) => PaperDetection;

function laterSteps(
  { scaled, toRates }: ReturnType<typeof scaleRows>,
  step1: Jumps,
  options: PaperOptions,
): LaterSteps {
  const { criterion = 1, seed = DEFAULT_SEED } = options;
  return (resumed) => {
    const random = options.clustering === "random"
      ? randomStream(seed, "k-means", step1.jumps[0][0])
      : undefined;
    const replay = options.clustering === "replay"
      ? new Replay(resumed ?? startOfReplay(options))
      : undefined;
    const clustering = replay ?? kmeansClustering(seed, random);
    const kept = thresholdByBic(scaled, step1, criterion, clustering);
    const rule = { few: 5, reach: 2 * scaled.rows / step1.jumps.length, clustering };
    const found = locateChanges(scaled, step1, kept, rule, options.daySearch);
    return { method: "paper", toRates, ...found, ...replay && { replay: replay.state } };
  };
}

/** Step 1 on regressions of one size, which is quicker side by side. It draws nothing at random. */
export function beginDetections(
  regressions: readonly Regression[],
  given: PaperOptions = {},
): LaterSteps[] {
  const options = checked(PAPER_OPTIONS, given);
  const { blockDays = BLOCK_DAYS } = options;
  const days = regressions[0].rows / 2 + 1;
  const needed = LEAST_BLOCKS * blockDays + 1;
  if (days < needed) {
    throw new InputError(
      `The series has ${days} days, but the paper's detector needs at least ${needed} with ` +
        `blocks of ${blockDays} days. Give more days or a smaller \`blockDays\`.`,
      { code: "too-few-days" },
    );
  }
  const all = regressions.map(scaleRows);
  return estimateAllJumps(all.map(({ scaled }) => scaled), 2 * blockDays, options)
    .map((step1, i) => laterSteps(all[i], step1, options));
}

/** The paper's detector: block fused lasso, threshold, clusters and day search. */
export function detectByPaper(data: Regression, given: PaperOptions = {}): PaperDetection {
  return beginDetections([data], given)[0]();
}
