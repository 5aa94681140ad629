import { mapStored, SMALL_JOBS_PER_ENTRY } from "../io/checkpoints.ts";
import type { PoolOptions } from "../io/pool.ts";
import { listedRegions } from "../read/regions.ts";
import type { AnalysisData } from "./defaults.ts";
import { type Failure, orFailure } from "./failure.ts";
import type { FitOptions } from "./fit_options.ts";
import { fitCounts } from "./fit_region.ts";
import { type FitSummary, summariseFit } from "./fit_summary.ts";

export function fitJob(
  region: string,
  { data, options }: { data: AnalysisData; options: FitOptions },
): FitSummary | Failure {
  return orFailure(region, () => summariseFit(fitCounts(data, { ...options, region })));
}

const FIT_TASK = { module: import.meta.url, run: fitJob };

/** Fits every region on a worker pool. A region that cannot be fitted gives its reason. */
export function fitAll(
  data: AnalysisData,
  options: FitOptions = {},
  pool: PoolOptions = {},
): Promise<(FitSummary | Failure)[]> {
  return mapStored(
    FIT_TASK,
    listedRegions(data).map(({ region }) => region),
    { data, options },
    { ...pool, kind: "fits of regions", jobsPerEntry: SMALL_JOBS_PER_ENTRY },
  );
}
