import type { FitOptions } from "../../analysis/fit_options.ts";
import { requireWhole } from "../../core/input_error.ts";
import { findRegion } from "../../read/regions.ts";
import { AUTHORS_SEED } from "../../sir/detector/authors/replay.ts";
import { CLUSTERINGS, METHODS } from "../../sir/options.ts";
import { chooseParameters, requireChoice, requireList } from "../own_run.ts";
import {
  FIRST_DAY,
  LAST_TRAINING_DAY,
  NINE_COUNTIES,
  type PaperData,
  SIX_STATES,
} from "../settings.ts";

/** What a researcher can choose in the studies of the states and the counties. */
export interface RegionalParameters {
  regions: readonly string[];
  from: string;
  /** The last training day. The 13 test days follow it. */
  to: string;
  seed: number;
  clustering: typeof CLUSTERINGS[number];
  /** How many other seeds the study is repeated with. */
  replicates: number;
  /** The detector. Default paper. */
  method?: typeof METHODS[number];
}

export const PAPER_REPLICATES = 20;

/** The checked parameters, with each region under its full name. */
export function regionalParameters(
  data: PaperData,
  given?: Partial<RegionalParameters>,
): RegionalParameters & { isOwn: boolean } {
  const chosen = chooseParameters<RegionalParameters>({
    regions: data.paper?.level === "county" ? NINE_COUNTIES : SIX_STATES,
    from: FIRST_DAY,
    to: LAST_TRAINING_DAY,
    seed: AUTHORS_SEED,
    clustering: "replay",
    replicates: PAPER_REPLICATES,
    method: "paper",
  }, given);
  requireList("regions", chosen.regions, '["Ohio"]');
  requireChoice("clustering", chosen.clustering, CLUSTERINGS);
  requireChoice("method", chosen.method!, METHODS);
  requireWhole("`replicates`", chosen.replicates, 1, 1000);
  const regions = new Set(chosen.regions.map((name) => findRegion(data, name).region));
  return { ...chosen, regions: [...regions], isOwn: chosen.isOwn || !data.paper };
}

/** The options that the parameters set for every fit. Other data than the paper's get its u(t) too. */
export function sharedOptions(data: PaperData, parameters: RegionalParameters): FitOptions {
  const { from, to, seed, clustering, method = "paper" } = parameters;
  const needsCorrection = !data.paper && method === "paper";
  const correction = needsCorrection && { underReporting: { form: "quadratic" } as const };
  return { from, to, seed, clustering, method, ...correction };
}
