import { daysBetween } from "../core/dates.ts";
import { InputError } from "../core/input_error.ts";
import { noticesOf, type Warned, warned } from "../core/notice.ts";
import { type CaseForecast, commonGrowth, forecastCases } from "../forecast/quantile/forecaster.ts";
import { countsUntil, handleFaults } from "../io/faults.ts";
import { findRegion, listedRegions, type Region } from "../io/regions.ts";
import { lastDate } from "../sir/series.ts";
import { type AnalysisData, latestRelease } from "./defaults.ts";
import { type Failure, orFailure } from "./failure.ts";

export interface ForecastOptions {
  region?: string;
  /** The last day that the forecast may see. By default, the last day of the data. */
  to?: string;
  /** From 1 to 28 days; default 14. */
  horizon?: number;
  /** The last days that are not fully reported. By default, those that look so. */
  incompleteDays?: number;
}

export interface RegionForecast extends CaseForecast, Warned {
  fips?: string;
}

/** Gives each region the common growth of the regions under the same parent, up to `to`. */
export function growthFinder(
  data: AnalysisData,
  to?: string,
): (region: Region) => Map<number, number> {
  const known = new Map<string | undefined, Map<number, number>>();
  return ({ parent }) => {
    if (!known.has(parent)) {
      const peers = data.regions.filter((other) => other.parent === parent && !other.standing);
      known.set(parent, commonGrowth(to ? peers.map((peer) => countsUntil(peer, to)) : peers));
    }
    return known.get(parent)!;
  };
}

function forecastOne(
  data: AnalysisData,
  region: Region,
  { to, horizon = 14 }: ForecastOptions,
  growth: Map<number, number>,
): RegionForecast {
  if (to !== undefined && daysBetween(to, lastDate(region)) < 0) {
    throw new InputError(
      `${region.region} ends on ${
        lastDate(region)
      }, before ${to}. Use that day or an earlier one for \`to\`.`,
      { code: "beyond-data" },
    );
  }
  const counts = handleFaults({
    ...countsUntil(region, to ?? lastDate(region)),
    deaths: undefined,
    recovered: undefined,
  });
  return {
    ...forecastCases(counts, horizon, growth),
    fips: region.fips,
    ...warned([...noticesOf(data), ...counts.notices]),
  };
}

/**
 * One region's new cases for the next days, with quantiles.
 *
 * @example forecastRegion(await loadStates(), { region: "Texas", horizon: 7 }).weeks[0].newCases
 */
export function forecastRegion(given: AnalysisData, options: ForecastOptions = {}): RegionForecast {
  const data = latestRelease(given);
  const region = findRegion(data, options.region);
  return forecastOne(data, region, options, growthFinder(data, options.to)(region));
}

/** A forecast for every region, or the reason why it has none. */
export function forecastAll(
  given: AnalysisData,
  options: ForecastOptions = {},
): (RegionForecast | Failure)[] {
  const data = latestRelease(given);
  const growthOf = growthFinder(data, options.to);
  return listedRegions(data).map((region) =>
    orFailure(region.region, () => forecastOne(data, region, options, growthOf(region)))
  );
}
