import { daysBetween, requireDateLike } from "../core/dates.ts";
import { InputError } from "../core/input_error.ts";
import { type Notice, notice, noticesOf, type Warned, warned } from "../core/notice.ts";
import { checked, type OptionsOf } from "../core/options.ts";
import { poolUntil } from "../forecast/forecaster.ts";
import { type CaseForecast, summarisePrediction } from "../forecast/learnt/forecast.ts";
import { learntForecaster, type PathPrediction } from "../forecast/learnt/forecaster.ts";
import { LEAST_FORECAST_DAYS } from "../forecast/projection/project.ts";
import { findRegion, listedRegions, type Region } from "../read/regions.ts";
import { countsUntil, lastDate } from "../reports/counts.ts";
import { handleFaults } from "../reports/faults.ts";
import type { ReportSeries } from "../reports/series.ts";
import { dataAsOf, withVintages } from "./as_of.ts";
import { type AnalysisData, latestRelease } from "./defaults.ts";
import { type Failure, orFailure } from "./failure.ts";
import { FORECAST_OPTIONS, forecastOptionNotices } from "./forecast_options.ts";
import { poolOf, requireDaysOrWeeks, silenceNotices } from "./forecast_pool.ts";
import { withLastDaysFilled } from "./last_reports.ts";
import { byPool, peersOf } from "./peers.ts";
import { nowcastNotices } from "./revisions.ts";

export interface ForecastOptions extends OptionsOf<typeof FORECAST_OPTIONS> {}

/** One region's forecast of new cases, by day and by week. */
export interface RegionForecast extends CaseForecast, Warned {
  fips?: string;
}

function requireDays({ region, cases }: Region, given: Region, to?: string): void {
  requireDateLike(given.start, to);
  if (to !== undefined && daysBetween(to, lastDate(given)) < 0) {
    throw new InputError(
      `${region} ends on ${
        lastDate(given)
      }, before ${to}. Use that day or an earlier one for \`to\`.`,
      { code: "beyond-data" },
    );
  }
  if (cases.length >= LEAST_FORECAST_DAYS) return;
  throw new InputError(
    `${region} has ${cases.length} days, but a forecast needs at least ${LEAST_FORECAST_DAYS}. Give more days.`,
    { code: "too-few-days" },
  );
}

function horizonNotices({ period }: ReportSeries, horizon: number): Notice[] {
  if (period !== "week" || horizon >= 7) return [];
  const message =
    "A week's cases all fall on the day of its report, so days before it have 0. Give `horizon` in days: 7 for one week, 28 for four.";
  return [notice("short-horizon", message)];
}

/** The counts that a forecast may see, with all their versions. */
export function knownData(given: AnalysisData, { vintages, asOf }: ForecastOptions): AnalysisData {
  return dataAsOf(withVintages(latestRelease(given), vintages), asOf);
}

/** Gives the forecast of any region of `member`'s pool. Regions that end on one day share a fit. */
function poolForecaster(
  data: AnalysisData,
  member: Region,
  options: ForecastOptions,
): (region: Region) => RegionForecast {
  const { to, horizon = FORECAST_OPTIONS.horizon.default!, incompleteDays } = options;
  const ofCall = [...forecastOptionNotices(FORECAST_OPTIONS, options), ...noticesOf(data)];
  const whole = poolOf(data, peersOf(data, member));
  const pool = (to === undefined ? whole : poolUntil(whole, to))
    .map((one) => withLastDaysFilled(one, incompleteDays));
  const forecaster = learntForecaster();
  const byOrigin = new Map<string, (region: string) => PathPrediction>();
  return (region) => {
    const known = countsUntil(region, to ?? lastDate(region));
    requireDays(known, region, to);
    requireDaysOrWeeks(known);
    const origin = lastDate(known);
    if (!byOrigin.has(origin)) byOrigin.set(origin, forecaster.forecast(pool, origin));
    const prediction = byOrigin.get(origin)!(region.region);
    const { reports, nowcast: open, notice: ofLastDays } = pool.find((one) =>
      one.region === region.region
    )!;
    const nowcast = open?.filter(({ end }) => end <= origin);
    const { measure = "count" } = reports;
    const isWeekMean = measure === "share" && reports.period !== "week";
    const { days, weeks, paths } = summarisePrediction(prediction, origin, horizon, isWeekMean);
    const { notices } = handleFaults({ ...known, deaths: undefined, recovered: undefined });
    return {
      region: region.region,
      origin,
      period: reports.period === "week" ? "week" : "day",
      ...measure !== "count" && { measure },
      days,
      weeks,
      ...options.paths && { paths },
      fips: region.fips,
      ...nowcast && { nowcast },
      ...warned([
        ...ofCall,
        ...nowcastNotices(nowcast),
        ...notices,
        ...ofLastDays ? [ofLastDays] : [],
        ...silenceNotices(known),
        ...horizonNotices(reports, horizon),
      ]),
    };
  };
}

/**
 * One region's new cases for the next days, with quantiles.
 *
 * @example forecastRegion(await loadStates(), { region: "Texas", horizon: 7 }).weeks[0].newCases
 */
export function forecastRegion(given: AnalysisData, asked: ForecastOptions = {}): RegionForecast {
  const options = checked(FORECAST_OPTIONS, asked);
  const data = knownData(given, options);
  const region = findRegion(data, options.region);
  return poolForecaster(data, region, options)(region);
}

/** A forecast for every region, or the reason why it has none. */
export function forecastAll(
  given: AnalysisData,
  asked: ForecastOptions = {},
): (RegionForecast | Failure)[] {
  const options = checked(FORECAST_OPTIONS, asked);
  const data = knownData(given, options);
  const regions = listedRegions(data);
  const results = new Map<Region, RegionForecast | Failure>();
  for (const group of byPool(regions)) {
    const forecastOf = poolForecaster(data, group[0], options);
    for (const region of group) {
      results.set(
        region,
        orFailure(region.region, () => forecastOf(region)),
      );
    }
  }
  return regions.map((region) => results.get(region)!);
}
