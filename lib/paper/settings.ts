import type { AnalysisData, RegionDefaults } from "../analysis/defaults.ts";
import { noticesOf, warned } from "../core/notice.ts";
import type { Region } from "../read/regions.ts";
import { NEIGHBOR_MILES } from "../sir/neighbors.ts";
import { REMOVED_PER_DEATH } from "../sir/options.ts";
import { DEFAULT_GRIDS } from "../sir/under_reporting.ts";
import { PAPER_TEST_DAYS } from "../study/wording.ts";

export const FIRST_DAY = "2020-03-01";
export const LAST_TRAINING_DAY = "2021-03-31";
export const TEST_DAYS: number = PAPER_TEST_DAYS;

/** The states that the paper studies in full. */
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

/** Counts by region. With `paper` set, a fit takes the paper's window and settings by default. */
export interface PaperData extends AnalysisData {
  paper?: {
    level: "state" | "county";
    /** Miles between states. */
    miles?: Record<string, Record<string, number>>;
    /** A later release of the same regions, used for windows that end after this one. */
    later?: Region[];
    /** The counts are several releases joined, so a few may differ from the authors' one file. */
    joinsReleases?: boolean;
    /** Changes to the joined counts that may have been in the authors' file. They are not made. */
    revisions?: CountyRevision[];
  };
}

/** What is added to a county's running total on each day from `from` on. */
export interface CountyRevision {
  region: string;
  counts: "cases" | "deaths";
  from: string;
  added: number[];
}

// The choices that the authors' results depend on. A region's k also applies to its neighbours.
const USUAL = {
  method: "paper",
  from: FIRST_DAY,
  to: LAST_TRAINING_DAY,
  removedPerDeath: REMOVED_PER_DEATH,
  criterion: 1,
  quadraticGrid: DEFAULT_GRIDS.quadratic,
  mayLackLocation: true,
  lookAhead: { after: LAST_TRAINING_DAY, days: TEST_DAYS },
} satisfies RegionDefaults;

const BY_REGION: Record<string, RegionDefaults> = {
  "Alaska": { isDetached: true },
  "Hawaii": { isDetached: true },
  "New York": { removedPerDeath: 6.5 },
  "New York City, New York": { removedPerDeath: 6.5 },
  "Florida": { criterion: 5 },
  "California": { criterion: 5 },
  "Oregon": { criterion: 5 },
  "Miami-Dade, Florida": { criterion: 5 },
  // This k is inferred: it was found by searching for the published dates.
  "Michigan": { to: "2021-05-15", removedPerDeath: 6.5 },
};

const COUNTIES_BY_STATE: Record<string, RegionDefaults> = {
  "South Carolina": { criterion: 5, quadraticGrid: [0.05, 0.1, 0.15, 0.2, 0.25] },
  "California": { quadraticGrid: [0.05, 0.1, 0.15, 0.2] },
};

export function settingsFor(
  { region, parent = "" }: Pick<Region, "region" | "parent">,
): RegionDefaults & Required<Pick<RegionDefaults, keyof typeof USUAL>> {
  return { ...USUAL, ...COUNTIES_BY_STATE[parent], ...BY_REGION[region] };
}

/** Hands the paper's settings to the general code as defaults. Other data pass unchanged. */
export function withPaperDefaults(data: PaperData): AnalysisData {
  if (!data.paper) return data;
  const { level, miles, later } = data.paper;
  const all = { ...USUAL, neighborMiles: NEIGHBOR_MILES[level] };
  const defaults = { all, byParent: COUNTIES_BY_STATE, byRegion: BY_REGION };
  return { regions: data.regions, ...warned(noticesOf(data)), defaults, miles, later };
}

/** The paper calls its own counties by their short names. Any other could share that name. */
export function nameInTables(region: string): string {
  return NINE_COUNTIES.includes(region) ? shortName(region) : region;
}

/** "King, Washington" becomes "King". */
export function shortName(region: string): string {
  return region.split(",")[0];
}
