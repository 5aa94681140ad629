import type { Notice } from "../core/notice.ts";
import { date, listOf, oneOf, structure, toggle, whole, words } from "../core/option_kinds.ts";
import { type Declarations, idleNotice, option, optionNotices } from "../core/options.ts";
import type { CaseForecaster } from "../forecast/forecaster.ts";
import { LONGEST_HORIZON } from "../forecast/projection/project.ts";
import { POOL_OPTIONS } from "../io/options.ts";
import type { Vintage } from "../io/read_counts.ts";
import type { OriginPeriod } from "./backtest/job.ts";
import { FIT_OPTIONS } from "./fit_options.ts";

/** In days. */
const LONGEST_DELAY = 120;
const LONGEST_SUM = 56;

const vintages = listOf(structure<Vintage>("a version from readVintages"));

/** What a forecast may know. A hub's file takes these too. */
export const ORIGIN_OPTIONS = {
  /** The last day that the forecast may see. By default, the last day of the data. */
  to: option(date),
  asOf: FIT_OPTIONS.asOf,
  /** The last days that are not fully reported. By default, those that look so. */
  incompleteDays: option(whole(0)),
  /** Earlier versions, for the nowcast of the last reports. Needless if the counts hold their own. */
  vintages: option(vintages),
};

export const FORECAST_OPTIONS = {
  /** A name or FIPS code. Needless for one region. */
  region: option(words("R")),
  ...ORIGIN_OPTIONS,
  /** The days to forecast, from 1 to 28. Default 14. */
  horizon: option(whole(1, LONGEST_HORIZON), { default: 14 }),
  /** Also gives the sample paths. */
  paths: option(toggle, { default: false }),
};

export const HUB_OPTIONS = {
  /** A name or FIPS code. By default, all regions. */
  region: option(words("R")),
  ...ORIGIN_OPTIONS,
  /** The hub's tasks.json, whose rules the file follows. Required for a hub. */
  hubConfig: option({ ...structure<unknown>("parsed JSON"), text: words("PATH").text }),
  /** The hub's target, like "wk inc flu hosp". Required for a hub. */
  target: option(words("NAME")),
  /** The hub's round. By default, its first whose forecasts begin after the last day of data. */
  referenceDate: option(date),
  /** The hub's optional output types to write too. By default, quantiles and the required ones. */
  outputTypes: option(listOf(oneOf(["quantile", "sample", "median", "mean"]))),
  /** The days from the hub's reference date to the end of horizon 0. By default, as its lists of dates imply. */
  horizonShift: option(whole(-LONGEST_HORIZON, LONGEST_HORIZON)),
};

export const NOWCAST_OPTIONS = {
  /** A name or FIPS code. Needless for one region. */
  region: option(words("R")),
  asOf: FIT_OPTIONS.asOf,
  /** Estimates each count as it will stand this many days after its period. By default, when 99.5% of revisions are in. */
  maxDelay: option(whole(1, LONGEST_DELAY)),
  /** Gives the sum of this many days up to each period's end. */
  sum: option(whole(1, LONGEST_SUM)),
  /** Also gives the sample paths. */
  paths: option(toggle, { default: false }),
};

export const BACKTEST_OPTIONS = {
  /** A name or FIPS code. By default, all regions. */
  region: option(words("R")),
  /** Several regions to score, in the place of `region`. Their forecasts still learn from all. */
  regions: option(listOf(words("R")), { flag: false }),
  /** The spans to score. By default one: from each region's 57th day to its last. */
  periods: option(listOf(structure<OriginPeriod>("{ from?, to? }"))),
  /** The days between origins. Default 1. */
  every: option(whole(1), { default: 1 }),
  /** The counts as they were known on earlier dates. Each gives one origin, its last day. */
  vintages: option(vintages),
  /** Your own forecasters, to be scored beside the kit's. They run on this thread. */
  forecasters: option(structure<CaseForecaster[]>("a list of { name, forecast(pool, origin) }")),
  /** Leaves out the scores of the trend and the nowcast, which take some seconds. */
  forecastsOnly: option(toggle, { default: false }),
  ...POOL_OPTIONS,
};

/**
 * As `optionNotices`, but a fit's option is no misspelling: people hand a fit's options on. Even
 * `generationTime` is idle, since the forecaster learns from growth rates, and never from R.
 */
export function forecastOptionNotices(table: Declarations, options: object): Notice[] {
  return optionNotices(table, options).map((one) =>
    one.code === "unknown-option" && Object.hasOwn(FIT_OPTIONS, one.option!)
      ? idleNotice(one.option!, "to a fit")
      : one
  );
}
