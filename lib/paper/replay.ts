// The options that repeat the authors' run, and those that follow the paper's text instead.

import type { FitOptions } from "../analysis/fit_options.ts";
import { NEW_YORK_CITY } from "../io/us_places.ts";
import { REMOVED_PER_DEATH } from "../sir/options.ts";
import { DEFAULT_GRIDS } from "../sir/under_reporting.ts";
import { shortName } from "./settings.ts";

/** A setting that the authors' program does not show, found by looking for published values. */
export interface Departure {
  options: FitOptions;
  inWords: string;
}

export const SEARCH_SPACE =
  "28 settings (24 in California's counties): one or two passes of the gap statistic; k of 6.5 or " +
  "11; and a searched for, with or without a second detection, or given from its grid";

const ONE_PASS = "one pass of the gap statistic";

const EVERY_COUNTY: Departure = {
  options: { gapPasses: 1, detectAgain: false },
  inWords: `${ONE_PASS}, and no second detection`,
};

const DEPARTURES: Record<string, Departure> = {
  "California": {
    options: { underReporting: { form: "quadratic", a: 0.2 } },
    inWords: "a = 0.2 is given",
  },
  "Texas": { options: { gapPasses: 1 }, inWords: ONE_PASS },
  "Michigan": {
    options: { gapPasses: 1, removedPerDeath: 6.5 },
    inWords: `${ONE_PASS}, and k = 6.5`,
  },
  // Its date is found either way. Its four published α need this a.
  "King, Washington": {
    options: { ...EVERY_COUNTY.options, underReporting: { form: "quadratic", a: 0.15 } },
    inWords: `a = 0.15 is given, with ${ONE_PASS}`,
  },
};

export function departureOf(region: string): Departure | undefined {
  const isCounty = shortName(region) !== region;
  return DEPARTURES[region] ?? (isCounty ? EVERY_COUNTY : undefined);
}

/** The authors' program as it stands. No published value went into it. */
export function plainReplay(region: string): FitOptions {
  return {
    region,
    clustering: "replay",
    varRidge: "authors",
    halveBreakDays: true,
    ...region === NEW_YORK_CITY && { longestPieceLag: 2 },
    // The default for Michigan is itself inferred.
    ...region === "Michigan" && { removedPerDeath: REMOVED_PER_DEATH },
  };
}

/** The replay with the region's departure, if it has one. The verdicts come from this. */
export function authorsRun(region: string): FitOptions {
  return { ...plainReplay(region), ...departureOf(region)?.options };
}

/** The detector of the paper's text: the lasso's minimiser, the plain BIC, and every day tried. */
export const DETECTOR_AS_DESCRIBED: FitOptions = {
  solver: "converged",
  criterion: "plain",
  daySearch: "exhaustive",
  clustering: "exact",
  underReporting: { form: "quadratic", grid: DEFAULT_GRIDS.quadratic },
};

/** The later stages of the text, which has no look-ahead, no exploding block and no halved days. */
export const LATER_STAGES_AS_DESCRIBED: FitOptions = {
  lookAhead: false,
  varRidge: "stable",
  halveBreakDays: false,
  longestPieceLag: undefined,
};
