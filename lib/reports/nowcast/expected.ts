// An outlook as quantiles, and as counts that can stand in for the reported ones.

import { quantiles } from "../../core/arrays.ts";
import { addDays, daysBetween } from "../../core/dates.ts";
import { caseReportsOf, type ReportSeries } from "../series.ts";
import type { Outlook } from "./nowcast.ts";

/** What one period's count is expected to come to: its median, and a 90% interval. */
export interface ExpectedCount {
  start: string;
  end: string;
  reported: number;
  expected: number;
  low: number;
  high: number;
}

/** The width of a normal 90% interval, in standard deviations. */
const WIDTH_90 = 3.29;

/** `series` with each open period at its median, and those periods. */
export function expectedSeries(
  series: ReportSeries,
  { periods, finals }: Outlook,
): { reports: ReportSeries; nowcast: ExpectedCount[] } {
  const all = caseReportsOf(series);
  const counts = [...series.counts];
  const nowcast = periods.map((period, i) => {
    const [low, expected, high] = quantiles(finals[i], [0.05, 0.5, 0.95]);
    const { first, last, count } = all[period];
    counts[period] = expected;
    const dates = { start: addDays(series.start, first), end: addDays(series.start, last) };
    return { ...dates, reported: count, expected, low, high };
  });
  return { reports: { ...series, counts, versions: undefined }, nowcast };
}

/** The standard deviation of an expected count, as a share of it. */
export function relativeError({ low, expected, high }: ExpectedCount): number {
  return (high - low) / WIDTH_90 / Math.max(expected, high / 3) || 0;
}

/** For `days` days from `start`, the standard deviation of the log of each day's count. */
export function logErrors(nowcast: ExpectedCount[], start: string, days: number): Float64Array {
  const errors = new Float64Array(days);
  for (const one of nowcast.filter(({ end }) => end >= start)) {
    const first = Math.max(daysBetween(start, one.start), 0);
    errors.fill(relativeError(one), first, daysBetween(start, one.end) + 1);
  }
  return errors;
}
