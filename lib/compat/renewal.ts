// The renewal estimate as it was first released, when its Kalman terms had other names.

import * as current from "../renewal/fit.ts";
import type { Linearised } from "../renewal/linearise.ts";

const RELEASED_NAMES = {
  observedLogR: "seen",
  memoryError: "echo",
  ratioBias: "bias",
  pastWeight: "keep",
  todayWeight: "gain",
  reportShare: "share",
  continuesReport: "carry",
} as const;

type Renamed = keyof typeof RELEASED_NAMES;
/** The linearised renewal model, under the names of earlier releases. */
export type ReleasedModel =
  & Omit<Linearised, Renamed>
  & Record<typeof RELEASED_NAMES[Renamed], Float64Array>;
type Estimate = current.Renewal["estimate"];

/** Rₜ from a region's counts. Days of `estimate` are days of report; `daily` allows for the delay. */
export interface Renewal extends Omit<current.Renewal, "estimate"> {
  estimate: Omit<Estimate, "path"> & {
    path: Omit<Estimate["path"], "model"> & { model: ReleasedModel };
  };
}

/** A renewal estimate under both sets of names. It copies no numbers. */
export function withBothNames(renewal: Renewal | current.Renewal): Renewal & current.Renewal {
  const { estimate } = renewal;
  const model: Record<string, unknown> = { ...estimate.path.model };
  for (const [name, released] of Object.entries(RELEASED_NAMES)) {
    model[name] ??= model[released];
    model[released] ??= model[name];
  }
  const path = { ...estimate.path, model: model as unknown as Linearised & ReleasedModel };
  return { ...renewal, estimate: { ...estimate, path } };
}

/**
 * Daily Rₜ and its changes, from a region's counts or from a series of reports.
 *
 * @example estimateR(findRegion(await readCounts(EXAMPLE_FILE), "Northfield")).daily.at(-1)
 */
export function estimateR(...given: Parameters<typeof current.estimateR>): Renewal {
  return withBothNames(current.estimateR(...given));
}
