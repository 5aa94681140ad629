import { leastBy, range } from "../../core/arrays.ts";
import { requireWhole } from "../../core/input_error.ts";
import { DEFAULT_SEED } from "../../core/random.ts";
import { CLUSTERINGS } from "../../sir/options.ts";
import { withSummary } from "../../view/summary.ts";
import { markAsAwaiting } from "../claims/awaiting.ts";
import { chooseParameters, requireChoice, requireList } from "../own_run.ts";
import { authorsRun } from "../replay.ts";
import { FIVE_STATES, LAST_TRAINING_DAY, type PaperData } from "../settings.ts";
import { compareForecasters, type CompareOptions, type Comparison } from "./compare.ts";

/** What a researcher can choose in the comparison of forecasters. */
export interface BaselineParameters {
  regions: readonly string[];
  /** The last training day. The 13 test days follow it. */
  to: string;
  /** The baselines' first seed. */
  seed: number;
  /** How many seeds each baseline runs under. */
  replicates: number;
  clustering: typeof CLUSTERINGS[number];
}

const AS_PUBLISHED: BaselineParameters = {
  regions: FIVE_STATES,
  to: LAST_TRAINING_DAY,
  seed: DEFAULT_SEED,
  replicates: 3,
  clustering: "replay",
};

/** The small LSTMs also run under these, to see whether chance explains a published error. */
const RERUN_SEEDS = [4, 5, 6, 7, 8, 9, 10];

async function compare(
  data: PaperData,
  { regions, to, seed, replicates, clustering, isOwn }: BaselineParameters & { isOwn: boolean },
  options: CompareOptions,
): Promise<Comparison[]> {
  requireList("regions", regions, '["Ohio"]');
  requireChoice("clustering", clustering, CLUSTERINGS);
  requireWhole("`replicates`", replicates, 1, 100);
  const comparisons = await compareForecasters(data, [...regions], {
    ...options,
    to,
    seeds: range(replicates).map((i) => seed + i),
    fitOptions: (region) => ({ ...authorsRun(region), clustering }),
  });
  const bestOf = ({ region, methods }: Comparison): string => {
    const best = leastBy(methods, ({ errors }) => errors.infected.mean ?? NaN);
    return `${region}: ${best.name} has the lowest MRPE of I among ${methods.length} forecasters.`;
  };
  const results = comparisons.map((comparison) => ({ ...comparison, isOwn }));
  return withSummary(results, () => results.map(bestOf));
}

/** The paper's comparison, or the same with other `parameters`. */
export async function runStudy(
  data: PaperData,
  parameters?: Partial<BaselineParameters>,
  options: Omit<CompareOptions, "seeds" | "rerunSeeds" | "fitOptions" | "to"> = {},
): Promise<Comparison[]> {
  const chosen = chooseParameters(AS_PUBLISHED, parameters);
  const rerunSeeds = chosen.isOwn ? undefined : RERUN_SEEDS;
  return await compare(data, chosen, { ...options, rerunSeeds });
}

/**
 * `runStudy` with one run of each baseline, as the paper prints it. Its tables give no verdict on the
 * baselines' errors, since those need the other seeds.
 */
export async function runOnce(
  data: PaperData,
  parameters?: Partial<Omit<BaselineParameters, "replicates">>,
  options: Omit<CompareOptions, "seeds" | "rerunSeeds" | "fitOptions" | "to"> = {},
): Promise<Comparison[]> {
  const { replicates: _, ...asPrinted } = AS_PUBLISHED;
  const chosen = chooseParameters(asPrinted, parameters);
  return markAsAwaiting(await compare(data, { ...chosen, replicates: 1 }, options));
}
