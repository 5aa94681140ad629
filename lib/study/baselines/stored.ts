import { mapStored } from "../../io/checkpoints.ts";
import type { PoolOptions } from "../../io/pool.ts";
import { BASELINE_TASK, type BaselineJob, type BaselineRun } from "./run.ts";

export const BASELINE_FITS = "baseline fits";

/** Runs the jobs that have no stored result. */
export function runStored(
  jobs: readonly BaselineJob[],
  options: PoolOptions & { resumes?: boolean },
): Promise<BaselineRun[]> {
  return mapStored(BASELINE_TASK, jobs, undefined, { ...options, kind: BASELINE_FITS });
}
