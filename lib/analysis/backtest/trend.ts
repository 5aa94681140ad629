// The trend, stated on earlier days from what was known then, beside what followed.

import { mean, range, sum } from "../../core/arrays.ts";
import { addDays, daysBetween } from "../../core/dates.ts";
import { mapStored, SMALL_JOBS_PER_ENTRY } from "../../io/checkpoints.ts";
import type { PoolOptions } from "../../io/pool.ts";
import { findRegion, type Region } from "../../read/regions.ts";
import {
  type Trend,
  TREND_CATEGORIES,
  TREND_DAYS,
  type TrendCategory,
} from "../../renewal/trend.ts";
import { spreadEvenly } from "../../reports/artefacts.ts";
import { reportSeriesOf } from "../../reports/case_reports.ts";
import { caseReportsOf } from "../../reports/series.ts";
import { Table } from "../../view/table.ts";
import { percent } from "../../view/text.ts";
import type { OriginPeriod } from "./job.ts";
import { LONGEST_FIT_DAYS } from "./longest_fit.ts";
import type { AnalysisData } from "../defaults.ts";
import { orFailure } from "../failure.ts";
import type { FitOptions } from "../fit_options.ts";
import { fitCounts } from "../fit_region.ts";
import type { Fit } from "../fit_types.ts";
import { thinned } from "../thinning.ts";

/** How well the trend's chances have held. */
export interface TrendScores {
  /** The regions' days that were scored. */
  days: number;
  /** The mean squared gap between the chance and the outcome. A coin has 0.25. */
  brier: number;
  /** For each category: the share of days that got it, its mean chance, and how often cases rose. */
  categories: {
    category: TrendCategory;
    share: number;
    chance: number | null;
    rose: number | null;
  }[];
}

export interface TrendTrial extends OriginPeriod, PoolOptions {
  /** Days whose last week had fewer cases are not scored. */
  leastWeeklyCases?: number;
  /** Days are thinned out evenly to about this many. */
  mostDays?: number;
  generationTime?: FitOptions["generationTime"];
}

/** One region on one day: that of a version, or else the last that is seen. */
export interface TrendDay {
  region: string;
  asOf: string;
}

/** A fit takes some milliseconds, and this many days fix a Brier score to about 0.01. */
const MOST_DAYS = 1000;
const FIRST_DAY = 28;

/** The cases of the `days` days up to `date`, by the latest counts. NaN if any is unknown. */
function casesUntil(region: Region, date: string, days: number): number {
  const daily = spreadEvenly(caseReportsOf(reportSeriesOf(region)), region.cases.length);
  const end = daysBetween(region.start, date) + 1;
  return end < days || end > daily.length ? NaN : sum(daily, end - days, end);
}

/** Whether the 14 days after `date` held more cases than the 14 up to it, if that is known. */
export function didRise(region: Region, date: string): boolean | undefined {
  const change = casesUntil(region, addDays(date, TREND_DAYS), TREND_DAYS) -
    casesUntil(region, date, TREND_DAYS);
  // A week's cases are shared between its days, which leaves rounding errors.
  return Number.isNaN(change) ? undefined : change > 1e-9;
}

/** The days to score, in the order of their dates. */
export function trendDays(data: AnalysisData, regions: Region[], trial: TrendTrial): TrendDay[] {
  const { from = "", to, leastWeeklyCases = 0, mostDays = MOST_DAYS } = trial;
  const versions = (data.versions?.length ?? 0) > 1 ? data.versions : undefined;
  const all = regions.flatMap((region) => {
    const { start, cases } = region;
    // The last counts of a file with versions are not final, so they are no outcome.
    const last = cases.length - 1 - (versions ? 2 : 1) * TREND_DAYS;
    const days = versions?.map((date) => daysBetween(start, date)) ??
      reportSeriesOf(region).ends ?? range(cases.length);
    return days.filter((day) => day >= FIRST_DAY && day <= last)
      .filter((day) => cases[day] - cases[day - 7] >= leastWeeklyCases)
      .map((day) => ({ region: region.region, asOf: addDays(start, day) }))
      .filter(({ asOf }) => asOf >= from && !(to && asOf > to));
  });
  const stride = Math.ceil(all.length / mostDays);
  return thinned(all, stride).sort((a, b) => daysBetween(b.asOf, a.asOf));
}

/** The renewal fit that was possible on one day, unless there was too little to fit. */
export function fitOn(
  data: AnalysisData,
  day: TrendDay,
  options: FitOptions = {},
): Fit | undefined {
  const earliest = addDays(day.asOf, 1 - LONGEST_FIT_DAYS);
  const isLong = daysBetween(findRegion(data, day.region).start, earliest) > 0;
  const asked = { ...isLong && { from: earliest }, ...options, ...day, form: "renewal" } as const;
  const fit = orFailure(day.region, () => fitCounts(data, asked));
  return "error" in fit ? undefined : fit;
}

export function trendJob(
  day: TrendDay,
  { data, options }: { data: AnalysisData; options: FitOptions },
): (Trend & { rose: boolean })[] {
  const trend = fitOn(data, day, options)?.trend;
  const rose = trend && didRise(findRegion(data, day.region), trend.date);
  return rose === undefined ? [] : [{ ...trend!, rose }];
}

/** Scores the trend in `regions`. Undefined if no day has both a trend and an outcome. */
export async function scoreTrend(
  data: AnalysisData,
  regions: Region[],
  trial: TrendTrial = {},
): Promise<TrendScores | undefined> {
  const scored = (await mapStored(
    { module: import.meta.url, run: trendJob },
    trendDays(data, regions, trial),
    { data, options: { generationTime: trial.generationTime } },
    { workers: trial.workers, kind: "earlier days' trends", jobsPerEntry: SMALL_JOBS_PER_ENTRY },
  )).flat();
  if (scored.length === 0) return undefined;
  const meanOrNull = (values: number[]): number | null => values.length ? mean(values) : null;
  return {
    days: scored.length,
    brier: mean(
      scored.map(({ probabilityRising, rose }) => (probabilityRising - Number(rose)) ** 2),
    ),
    categories: TREND_CATEGORIES.map((category) => {
      const said = scored.filter((one) => one.category === category);
      return {
        category,
        share: said.length / scored.length,
        chance: meanOrNull(said.map(({ probabilityRising }) => probabilityRising)),
        rose: meanOrNull(said.map(({ rose }) => Number(rose))),
      };
    }),
  };
}

/** What each category of the trend promised, and what followed. */
export function trendTable({ days, brier, categories }: TrendScores, id = "trend-scores"): Table {
  const caption = `The trend on ${days} earlier days, from what was known on each. ` +
    `Its Brier score is ${brier.toFixed(3)}; lower is better, and a coin has 0.25.`;
  const shown = (share: number | null): string | null => share === null ? null : percent(share);
  return new Table(
    { id, caption },
    ["Said", "Share of days", "Mean chance of a rise", "Cases rose", "Days"],
    categories.map(({ category, share, chance, rose }) => [
      category,
      percent(share),
      shown(chance),
      shown(rose),
      Math.round(share * days),
    ]),
  );
}
