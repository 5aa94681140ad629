import { quantiles, range, sum } from "../core/arrays.ts";
import { addDays } from "../core/dates.ts";
import { InputError } from "../core/input_error.ts";
import { type Notice, notice, noticesOf, type Warned, warned } from "../core/notice.ts";
import { checked, optionNotices, type OptionsOf } from "../core/options.ts";
import { LEVELS } from "../forecast/quantiles.ts";
import { findRegion, listedRegions, type Region } from "../read/regions.ts";
import { reportSeriesOf } from "../reports/case_reports.ts";
import type { Outlook } from "../reports/nowcast/nowcast.ts";
import { NOWCAST_PATHS } from "../reports/nowcast/paths.ts";
import { stepDaysOf } from "../reports/nowcast/triangle.ts";
import { caseReportsOf, type ReportMeasure, type ReportSeries } from "../reports/series.ts";
import { dataAsOf } from "./as_of.ts";
import type { AnalysisData } from "./defaults.ts";
import { type Failure, orFailure } from "./failure.ts";
import { NOWCAST_OPTIONS } from "./forecast_options.ts";
import { gapNotices, hasVersions, outlookOf } from "./revisions.ts";

export interface NowcastOptions extends OptionsOf<typeof NOWCAST_OPTIONS> {}

/** What one period, or one sum of periods, is expected to come to. */
export interface NowcastCount {
  start: string;
  end: string;
  /** So far. */
  reported: number;
  /** The median. */
  expected: number;
  /** Keyed by level, like "0.05". */
  quantiles: Record<string, number>;
}

/** One region's last counts, as reported and as they are expected to end up. */
export interface RegionNowcast extends Warned {
  region: string;
  /** The day of the last release that it saw. */
  asOf: string;
  /** The longest delay that it allows for, in days. */
  maxDelay: number;
  /** Present for a rate or a share. A share's sum is its mean. */
  measure?: ReportMeasure;
  counts: NowcastCount[];
  /** If asked for: equally likely paths, each with a value for every entry of `counts`. */
  paths?: number[][];
}

/** With fewer releases than this, the intervals rest on too few errors. */
const FEW_RELEASES = { daily: 21, longer: 8 };

function requireVersions(data: AnalysisData, region?: Region): void {
  if (region ? hasVersions(region) : data.regions.some(hasVersions)) return;
  const lack = data.versions?.length === 1
    ? `Only one version is known, that of ${data.versions[0]}.`
    : `${region?.region ?? "This file"} has no versions.`;
  throw new InputError(
    `${lack} A nowcast learns from how counts grew after they were first published. It needs a ` +
      "column with each row's date of report or release (`columns.reportDate`), or with its delay " +
      "(`columns.delay`), and reports must follow the dates that they count. Without one, `incompleteDays` leaves a fit's last days out.",
    { code: "no-versions" },
  );
}

function periodsPerSum(series: ReportSeries, days?: number): number {
  const stepDays = stepDaysOf(series);
  if (days === undefined) return 1;
  if (days % stepDays === 0 && ["day", "week"].includes(series.period)) return days / stepDays;
  throw new InputError(
    series.period === "week"
      ? `These counts are weekly, so \`sum\` must be a multiple of 7, not ${days}.`
      : "Only daily and weekly counts can be summed. Leave out `sum`.",
    { code: "out-of-range" },
  );
}

function historyNotices(series: ReportSeries, outlook: Outlook, asked?: number): Notice[] {
  const releases = series.versions!.releases.length;
  const notices: Notice[] = [];
  if (releases < FEW_RELEASES[series.period === "day" ? "daily" : "longer"]) {
    notices.push(notice(
      "few-versions",
      `There are only ${releases} versions to learn from, so the nowcast is rough, and may be too low if delays are longer than that.`,
    ));
  }
  if (outlook.isCutShort && asked === undefined) {
    notices.push(notice(
      "long-delays",
      `Counts still change at the longest delay that was looked at, so the final ones may be higher. This nowcast is of the counts after ${outlook.maxDelay} days; set that with \`maxDelay\`.`,
    ));
  }
  return notices;
}

function nowcastOf(data: AnalysisData, region: Region, options: NowcastOptions): RegionNowcast {
  requireVersions(data, region);
  const series = reportSeriesOf(region);
  const width = periodsPerSum(series, options.sum);
  // When a sum is `maxDelay` old, its earlier periods are older, by half its length on average.
  const older = Math.floor((width - 1) / 2) * stepDaysOf(series);
  const outlook = outlookOf(data, region, options.maxDelay && options.maxDelay + older);
  const reports = caseReportsOf(series);
  const finals = new Map(outlook.periods.map((period, i) => [period, outlook.finals[i]]));
  const divisor = series.measure === "share" ? width : 1;
  const entries = outlook.periods.flatMap((last) => {
    const periods = range(width).map((i) => last - width + 1 + i);
    const reported = sum(periods.map((period) => reports[period]?.count)) / divisor;
    if (Number.isNaN(reported)) return [];
    const totals = new Float64Array(NOWCAST_PATHS);
    for (const period of periods) {
      const open = finals.get(period);
      for (let path = 0; path < NOWCAST_PATHS; path++) {
        totals[path] += (open ? open[path] : reports[period].count) / divisor;
      }
    }
    return [{ first: reports[periods[0]].first, last: reports[last].last, reported, totals }];
  });
  const { measure = "count" } = series;
  return {
    region: region.region,
    asOf: addDays(series.start, series.versions!.releases.at(-1)!),
    maxDelay: options.maxDelay ?? outlook.maxDelay,
    ...measure !== "count" && { measure },
    counts: entries.map(({ first, last, reported, totals }) => {
      const values = quantiles(totals, LEVELS);
      const byLevel = Object.fromEntries(LEVELS.map((level, i) => [level, values[i]]));
      const dates = { start: addDays(series.start, first), end: addDays(series.start, last) };
      return { ...dates, reported, expected: byLevel[0.5], quantiles: byLevel };
    }),
    ...options.paths &&
      { paths: range(NOWCAST_PATHS).map((path) => entries.map(({ totals }) => totals[path])) },
    ...warned([
      ...optionNotices(NOWCAST_OPTIONS, options),
      ...noticesOf(data).filter(({ code }) => code !== "latest-version"),
      ...gapNotices(region),
      ...historyNotices(series, outlook, options.maxDelay),
    ]),
  };
}

/**
 * What one region's last counts will come to, from how its earlier versions were revised.
 *
 * @example
 * const data = simulateTriangle({ days: 90 });
 * const [{ reported, expected }] = nowcastRegion(data).counts.slice(-1);
 * expected > 2 * reported; // true
 */
export function nowcastRegion(given: AnalysisData, asked: NowcastOptions = {}): RegionNowcast {
  const options = checked(NOWCAST_OPTIONS, asked);
  const data = dataAsOf(given, options.asOf);
  requireVersions(data);
  return nowcastOf(data, findRegion(data, options.region), options);
}

/** A nowcast for every region, or the reason why it has none. */
export function nowcastAll(
  given: AnalysisData,
  asked: NowcastOptions = {},
): (RegionNowcast | Failure)[] {
  const options = checked(NOWCAST_OPTIONS, asked);
  const data = dataAsOf(given, options.asOf);
  requireVersions(data);
  return listedRegions(data).map((region) =>
    orFailure(region.region, () => nowcastOf(data, region, options))
  );
}
