import type { Dataset, Region } from "../read/regions.ts";
import type { Method } from "../sir/model1.ts";

/** What a fit of one region assumes where its options are silent. */
export interface RegionDefaults {
  method?: Method;
  from?: string;
  to?: string;
  removedPerDeath?: number;
  criterion?: number;
  /** With this grid of a, the paper's method corrects for quadratic under-reporting. */
  quadraticGrid?: readonly number[];
  neighborMiles?: number;
  /** A region without a location then has no neighbours by distance, instead of an error. */
  mayLackLocation?: boolean;
  /** Similar regions of a fit that ends on `after` are chosen on this many more days. */
  lookAhead?: { after: string; days: number };
  /** It is never another region's similar region. */
  isDetached?: boolean;
}

/** Counts, and what their publisher or a study knows about fitting them. All of it is plain data. */
export interface AnalysisData extends Dataset {
  /** The most specific entry wins. */
  defaults?: {
    all: RegionDefaults;
    byParent?: Record<string, RegionDefaults>;
    byRegion?: Record<string, RegionDefaults>;
  };
  /** Miles between regions, by name. They replace the distances between their locations. */
  miles?: Record<string, Record<string, number>>;
  /** A later release of the same regions, for forecasts and for windows that end after this one. */
  later?: Region[];
}

export function defaultsOf(
  { defaults }: AnalysisData,
  { region, parent }: Pick<Region, "region" | "parent">,
): RegionDefaults {
  return {
    ...defaults?.all,
    ...defaults?.byParent?.[parent ?? ""],
    ...defaults?.byRegion?.[region],
  };
}

export function latestRelease(data: AnalysisData): AnalysisData {
  return data.later ? { ...data, regions: data.later } : data;
}
