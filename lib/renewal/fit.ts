// The renewal model. With n the new cases by day and w the generation time's weights,
//
//   n(t) = R(t) × Λ(t) + imported(t),   Λ(t) = Σ w(k) n(t − k).
//
// kalman.ts estimates R day by day, and segments.ts finds where it changes.

import type { ExactOptions } from "../changepoints/search.ts";
import { EXACT_OPTIONS } from "../changepoints/options.ts";
import { range } from "../core/arrays.ts";
import { addDays, daysBetween, laterOf } from "../core/dates.ts";
import { InputError } from "../core/input_error.ts";
import { checked, type OptionsOf } from "../core/options.ts";
import { reportSeriesOf } from "../reports/case_reports.ts";
import { cleanReports } from "../reports/clean.ts";
import type { Counts } from "../reports/counts.ts";
import { type ExpectedCount, logErrors } from "../reports/nowcast/expected.ts";
import { daysOf, type ReportSeries } from "../reports/series.ts";
import { growthByDay, isCoarse } from "./coarse.ts";
import { delayOf, lagOf } from "./delay.ts";
import { type DailyR, estimateRenewal, NO_R, type RenewalEstimate } from "./estimate.ts";
import { type Duration, generationTimeOf } from "./generation_time.ts";
import { type Outbreak, outbreakOf } from "./incidence.ts";
import { RENEWAL_OPTIONS } from "./options.ts";

export interface RenewalOptions extends OptionsOf<typeof RENEWAL_OPTIONS>, ExactOptions {}

/** R from a region's counts. Days of `estimate` are days of report; `daily` allows for the delay. */
export interface Renewal {
  start: string;
  generationTime: Duration;
  delay?: Duration;
  daily: (DailyR & { date: string })[];
  estimate: RenewalEstimate;
  options: RenewalOptions;
  /** The last periods, if a nowcast stands in for their reports. */
  nowcast?: ExpectedCount[];
  /** For the trend: the log growth of the last week over the one before, in the pool's median region. */
  commonGrowth?: number;
}

/** The given change points as days of report. */
function givenDays(start: string, days: number, options: RenewalOptions): number[] | undefined {
  const lag = lagOf({ delay: delayOf(options.delay) });
  const given = options.changePoints?.map((date) => {
    const day = daysBetween(start, date);
    if (day > 0 && day + lag < days - 1) return day + lag;
    throw new InputError(
      `The change point ${date} is outside the series. Choose dates after ${start} and before ` +
        `${addDays(start, days - 1 - lag)}.`,
      { code: "outside-series" },
    );
  });
  return given && [...new Set(given)].sort((a, b) => a - b);
}

/** Estimates R in an outbreak whose first day is `start`. */
export function renewalOf(outbreak: Outbreak, start: string, options: RenewalOptions): Renewal {
  const delay = delayOf(options.delay);
  const lag = lagOf({ delay });
  const estimate = estimateRenewal(
    outbreak,
    options,
    givenDays(start, outbreak.days, options),
    delay,
  );
  const byDay = isCoarse(outbreak) ? growthByDay(outbreak) : estimate.daily;
  const daily = range(outbreak.days).map((day) => ({
    date: addDays(start, day),
    ...byDay[day + lag] ?? NO_R,
  }));
  const generationTime = generationTimeOf(options.generationTime);
  return { start, generationTime, delay, daily, estimate, options };
}

/**
 * Daily R and its changes, from the date `from` to the end of `counts`. If its last counts are a
 * `nowcast`'s, R allows for their errors.
 *
 * @example estimateR(findRegion(await readCounts(EXAMPLE_FILE), "Northfield")).daily.at(-1)
 */
export function estimateR(
  counts: Counts | ReportSeries,
  asked: RenewalOptions & { from?: string } = {},
  nowcast?: ExpectedCount[],
): Renewal {
  const options = checked(EXACT_OPTIONS, checked(RENEWAL_OPTIONS, asked));
  const isRegion = "cases" in counts;
  const reports = isRegion ? reportSeriesOf(counts) : counts;
  // A region may be cut within a week, and then has days after its last report.
  const until = isRegion ? counts.cases.length : daysOf(counts);
  const start = laterOf(counts.start, options.from ?? counts.start);
  const from = daysBetween(counts.start, start);
  if (from >= until) {
    const name = isRegion ? counts.region : "The series";
    throw new InputError(`${name} ends before ${start}. Choose an earlier \`from\`.`, {
      code: "beyond-data",
    });
  }
  const daysOn = (dates?: readonly string[]) =>
    dates?.map((date) => daysBetween(counts.start, date));
  const clean = cleanReports(reports, {
    from,
    until,
    ...isRegion && { holidays: daysOn(counts.holidays), sharedDips: daysOn(counts.sharedDips) },
    incompleteDays: options.incompleteDays,
  });
  const outbreak = outbreakOf(clean, generationTimeOf(options.generationTime));
  if (!nowcast) return renewalOf(outbreak, start, options);
  const nowcastErrors = logErrors(nowcast, start, outbreak.days);
  return { ...renewalOf({ ...outbreak, nowcastErrors }, start, options), nowcast };
}
