// New cases as they were reported. The renewal model and the forecasters start from these;
// running totals by day, in counts.ts, are a view of them for the SIR model.

import { range } from "../core/arrays.ts";

/** How long a report's period is. */
export type Period = "day" | "week" | "irregular";

/**
 * One region's new cases, by the period in which they were reported. It is plain JSON. Its lists
 * have one entry for each period, and its days count from `start`.
 */
export interface ReportSeries {
  /** The last day of the first period. */
  start: string;
  period: Period;
  /** The new cases: null if they are unknown, and the middle of the range if they are censored. */
  counts: (number | null)[];
  /** The last day of each period, unless every day is one. */
  ends?: number[];
  /** The length of the first period. Each other one begins after the one before. */
  firstDays: number;
  /** Half the width of each count's range, if any is censored. */
  slack?: number[];
  /** The part of each count that was infected elsewhere. */
  imported?: number[];
  /** The file gave running totals, so the first count includes all earlier cases. */
  opensWithTotal: boolean;
}

/** The new cases of one period. Its days count from the series' start, and include both ends. */
export interface CaseReport {
  first: number;
  last: number;
  /** NaN if it is unknown, and the middle of the range if it is censored. */
  count: number;
  /** Half the width of that range, or 0. */
  slack: number;
  /** The part of `count` that was infected elsewhere. */
  imported: number;
}

/** The days from `start` to the end of the last period. */
export function daysOf({ counts, ends }: ReportSeries): number {
  return ends ? (ends.at(-1) ?? -1) + 1 : counts.length;
}

/** The series as one record for each period. */
export function caseReportsOf(series: ReportSeries): CaseReport[] {
  const { counts, ends = range(counts.length), firstDays, slack, imported } = series;
  return counts.map((count, i) => ({
    first: i ? ends[i - 1] + 1 : ends[0] + 1 - firstDays,
    last: ends[i],
    count: count ?? NaN,
    slack: slack?.[i] ?? 0,
    imported: imported?.[i] ?? 0,
  }));
}

/** The periods that end within the first `days` days. */
export function reportsWithin(series: ReportSeries, days: number): ReportSeries {
  if (days >= daysOf(series)) return series;
  const { counts, ends, slack, imported } = series;
  const periods = ends ? ends.findLastIndex((day) => day < days) + 1 : Math.max(days, 0);
  return {
    ...series,
    counts: counts.slice(0, periods),
    ends: ends?.slice(0, periods),
    slack: slack?.slice(0, periods),
    imported: imported?.slice(0, periods),
  };
}
