// Algorithm 1 on the SIR regression, with the paper's settings.

import { InputError } from "../../core/input_error.ts";
import { checked, type OptionsOf } from "../../core/options.ts";
import { DEFAULT_SEED, randomStream } from "../../core/random.ts";
import type { Regression } from "../../stats/least_squares.ts";
import type { Detector, Found } from "../found.ts";
import { BLOCK_DAYS, PAPER_OPTIONS } from "../options.ts";
import { scaleRows, sirRows } from "../rows.ts";
import type { Series } from "../series.ts";
import type { UnderReporting } from "../under_reporting.ts";
import { type BlockDetection, detectChanges, LEAST_BLOCKS } from "./algorithm.ts";
import { Replay, type ReplayOptions, type ReplayState, startOfReplay } from "./authors/replay.ts";
import { solverForAll } from "./fast/solver.ts";
import type { PathSolver } from "./lasso_path.ts";
import type { Jumps } from "./step1_fused_lasso.ts";
import { thresholdByBic } from "./step2_threshold.ts";
import { type Clustering, type ClusterRule, kmeansClustering } from "./step3_clusters.ts";

/** The authors join up to this many candidates by their distance. */
const FEW_CANDIDATES = 5;

export interface PaperOptions extends OptionsOf<typeof PAPER_OPTIONS>, ReplayOptions {}

/** What each of the four steps of the paper's detector found. */
export interface PaperDetection extends BlockDetection {
  method: "paper";
  /** Multiplies block coefficients back into (β, γ). */
  toRates: [number, number];
  /** Where a replay's stream stands after this detection. */
  replay?: ReplayState;
}

function requireBlocks(days: number, { blockDays = BLOCK_DAYS }: PaperOptions): void {
  const needed = LEAST_BLOCKS * blockDays + 1;
  if (days >= needed) return;
  throw new InputError(
    `The series has ${days} days, but the paper's detector needs at least ${needed} with ` +
      `blocks of ${blockDays} days. Give more days or a smaller \`blockDays\`.`,
    { code: "too-few-days" },
  );
}

function kmeansFor(step1: Jumps, { clustering, seed = DEFAULT_SEED }: PaperOptions): Clustering {
  if (clustering !== "random") return kmeansClustering(seed);
  return kmeansClustering(seed, randomStream(seed, "k-means", step1.jumps[0][0]));
}

function startReplay(options: PaperOptions): Replay | undefined {
  return options.clustering === "replay" ? new Replay(startOfReplay(options)) : undefined;
}

/** The k-means of steps 2 and 3 that `clustering` and `seed` ask for. Make a new one for each detection. */
export function clusteringOf(step1: Jumps, options: PaperOptions = {}): Clustering {
  return startReplay(options) ?? kmeansFor(step1, options);
}

/** Step 3 on the SIR regression, where a few candidates join if they lie within two blocks. */
export function joiningRule(data: Regression, blockRows: number): Omit<ClusterRule, "clustering"> {
  const blocks = Math.floor(data.rows / blockRows);
  return { few: FEW_CANDIDATES, reach: 2 * data.rows / blocks };
}

function detectOnScaled(
  { scaled, toRates }: ReturnType<typeof scaleRows>,
  options: PaperOptions,
  replay?: Replay,
  solvePath?: PathSolver,
): PaperDetection {
  const { blockDays = BLOCK_DAYS, lambdas, solver, criterion = 1 } = options;
  const blockRows = 2 * blockDays;
  const found = detectChanges(scaled, {
    blockRows,
    lasso: { lambdas, solver, solvePath },
    clusteringFor: (step1) => replay ?? kmeansFor(step1, options),
    threshold: (step1, clustering) => thresholdByBic(scaled, step1, criterion, clustering),
    joining: joiningRule(scaled, blockRows),
    scan: options.daySearch,
  });
  return { method: "paper", toRates, ...found, ...replay && { replay: replay.state } };
}

/** The paper's detector on one regression. */
export function detectByPaper(
  data: Regression,
  given: PaperOptions = {},
  solvePath?: PathSolver,
): PaperDetection {
  const options = checked(PAPER_OPTIONS, given);
  requireBlocks(data.rows / 2 + 1, options);
  return detectOnScaled(scaleRows(data), options, startReplay(options), solvePath);
}

/** The paper's detector for a search over `candidates`. */
export function paperDetector(
  series: Series,
  candidates: readonly UnderReporting[],
  given: PaperOptions,
): Detector<PaperDetection> {
  const options = checked(PAPER_OPTIONS, given);
  requireBlocks(series.infected.length, options);
  const regressions = candidates.map((underReporting) => sirRows(series, underReporting));
  const standardised = regressions.map(scaleRows);
  const solvePath = solverForAll(standardised.map(({ scaled }) => scaled));

  const detectWith = (underReporting: UnderReporting, replay?: Replay): Found<PaperDetection> => {
    const i = candidates.indexOf(underReporting);
    const detection = detectOnScaled(standardised[i], options, replay, solvePath);
    return { rows: regressions[i], changeRows: detection.changeRows, detection };
  };

  // The authors' random stream runs on through the search. Then they seed it again, and detect once
  // more at the best a, which may give other dates unless that a came first.
  const stream = startReplay(options);
  const repeats = stream && options.detectAgain !== false;
  return {
    detect: (underReporting) => detectWith(underReporting, stream),
    detectAgain: (best) =>
      repeats && best !== candidates[0] ? detectWith(best, startReplay(options)) : undefined,
  };
}
