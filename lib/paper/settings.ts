import type { Region } from "../io/regions.ts";
import { REMOVED_PER_DEATH } from "../sir/compartments.ts";
import { DEFAULT_GRIDS } from "../sir/under_reporting.ts";

export const FIRST_DAY = "2020-03-01";
export const LAST_TRAINING_DAY = "2021-03-31";
export const TEST_DAYS = 13;
export const NEIGHBOR_MILES = { state: 500, county: 100 };
/** Left out of the similarity pool. */
export const DETACHED_STATES = ["Alaska", "Hawaii"];

export const FIVE_STATES = ["New York", "Oregon", "Florida", "California", "Texas"];
export const SIX_STATES = [...FIVE_STATES, "Michigan"];
export const NINE_COUNTIES = [
  "New York City, New York",
  "King, Washington",
  "Miami-Dade, Florida",
  "Charleston, South Carolina",
  "Greenville, South Carolina",
  "Richland, South Carolina",
  "Horry, South Carolina",
  "Riverside, California",
  "Santa Barbara, California",
];

/** The choices for one region that the authors' results depend on. */
export interface RegionSettings {
  /** k in R = floor(k × deaths). It also applies to the region's neighbours. */
  removedPerDeath: number;
  /** g of the high-dimensional BIC. */
  criterion: number;
  /** The grid of a for the quadratic u(t). */
  grid: readonly number[];
  to: string;
}

const USUAL: RegionSettings = {
  removedPerDeath: REMOVED_PER_DEATH,
  criterion: 1,
  grid: DEFAULT_GRIDS.quadratic,
  to: LAST_TRAINING_DAY,
};

const BY_REGION = new Map<string, Partial<RegionSettings>>([
  ["New York", { removedPerDeath: 6.5 }],
  ["New York City, New York", { removedPerDeath: 6.5 }],
  ["Florida", { criterion: 5 }],
  ["California", { criterion: 5 }],
  ["Oregon", { criterion: 5 }],
  ["Miami-Dade, Florida", { criterion: 5 }],
  ["Michigan", { to: "2021-05-15" }],
]);

const COUNTIES_BY_STATE = new Map<string | undefined, Partial<RegionSettings>>([
  ["South Carolina", { criterion: 5, grid: [0.05, 0.1, 0.15, 0.2, 0.25] }],
  ["California", { grid: [0.05, 0.1, 0.15, 0.2] }],
]);

export function settingsFor({ region, parent }: Pick<Region, "region" | "parent">): RegionSettings {
  return { ...USUAL, ...COUNTIES_BY_STATE.get(parent), ...BY_REGION.get(region) };
}

/** "King, Washington" becomes "King". */
export function shortName(region: string): string {
  return region.split(",")[0];
}
