import { mapOnPool, type PoolOptions } from "../io/pool.ts";
import { listedRegions } from "../io/regions.ts";
import { type Failure, FIT_TASK, type FitSummary } from "./fit_region.ts";
import type { FitOptions, PaperData } from "./prepare_region.ts";

/** Fits every region on a worker pool. A region that cannot be fitted gives its reason. */
export function fitAll(
  data: PaperData,
  options: FitOptions = {},
  pool: PoolOptions = {},
): Promise<(FitSummary | Failure)[]> {
  return mapOnPool(
    FIT_TASK,
    listedRegions(data).map(({ region }) => region),
    { data, options },
    pool,
  );
}
