// New cases as they were reported. The renewal model and the forecasters start from these;
// running totals by day, in counts.ts, are a view of them for the SIR model.

import { range } from "../core/arrays.ts";
import { daysBetween } from "../core/dates.ts";

/** How long a report's period is. */
export type Period = "day" | "week" | "month" | "irregular";

export const REPORT_MEASURES = ["count", "rate", "share"] as const;
/**
 * What a series' numbers are. A rate is new cases for so many people, and adds up over time. A share
 * is a part of a whole, such as a percentage of visits, and averages over time.
 */
export type ReportMeasure = typeof REPORT_MEASURES[number];

/**
 * How one period's number changed: a release day and the value from then on, then the next such
 * pair. Before the first it is unknown, as it is while it is null.
 *
 * @example [9, 40, 16, 52] // 40 on day 9, revised to 52 on day 16
 */
export type Changes = (number | null)[];

/** What a series said at each release. Its lists match the series' own, and end in its values. */
export interface Versions {
  /** The days on which the file was released, in ascending order. */
  releases: number[];
  counts: Changes[];
  slack?: Changes[];
  imported?: Changes[];
}

/**
 * One region's new cases, by the period in which they were reported. It is plain JSON. Its lists
 * have one entry for each period, and its days count from `start`.
 */
export interface ReportSeries {
  /** Day 0: where the first period begins, or where it ends if it opens with a total. */
  start: string;
  /** Without it, they are counts. */
  measure?: ReportMeasure;
  /** The most that a share can be: 1, or 100 for a percentage. */
  whole?: number;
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
  /** The last days of periods that are unknown because the publisher marks them as incomplete. */
  flagged?: number[];
  /** Only if the file says when each count was published. */
  versions?: Versions;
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

function firstPeriods(series: ReportSeries, periods: number): ReportSeries {
  const { counts, ends, slack, imported, versions } = series;
  return {
    ...series,
    counts: counts.slice(0, periods),
    ends: ends?.slice(0, periods),
    slack: slack?.slice(0, periods),
    imported: imported?.slice(0, periods),
    ...versions && {
      versions: mapVersions(versions, versions.releases, (list) => list.slice(0, periods)),
    },
  };
}

function mapVersions(
  { counts, slack, imported }: Versions,
  releases: number[],
  change: (list: Changes[]) => Changes[],
): Versions {
  return {
    releases,
    counts: change(counts),
    ...slack && { slack: change(slack) },
    ...imported && { imported: change(imported) },
  };
}

/**
 * The periods that end within the first `days` days. They keep their latest counts and all their
 * versions, also those released later: `reportsAsOf` is what hides these.
 */
export function reportsWithin(series: ReportSeries, days: number): ReportSeries {
  if (days >= daysOf(series)) return series;
  const { ends } = series;
  const periods = ends ? ends.findLastIndex((day) => day < days) + 1 : Math.max(days, 0);
  return firstPeriods(series, periods);
}

function changesUntil(changes: Changes, day: number): Changes {
  let length = changes.length;
  while (length > 0 && changes[length - 2]! > day) length -= 2;
  return changes.slice(0, length);
}

/**
 * The series as it was known on `date`, with the versions until then. It keeps its start and its
 * periods, and ends with the last one that had a count. Without versions, it is only cut there.
 */
export function reportsAsOf(series: ReportSeries, date: string): ReportSeries {
  const day = daysBetween(series.start, date);
  if (!series.versions) return reportsWithin(series, day + 1);
  const versions = mapVersions(
    series.versions,
    series.versions.releases.filter((release) => release <= day),
    (list) => list.map((changes) => changesUntil(changes, day)),
  );
  const counts = versions.counts.map((changes) => changes.at(-1) ?? null);
  const slack = versions.slack?.map((changes) => changes.at(-1) ?? 0);
  const imported = versions.imported?.map((changes) => changes.at(-1) ?? 0);
  return firstPeriods(
    { ...series, counts, slack: slack?.some(Boolean) ? slack : undefined, imported, versions },
    counts.findLastIndex((count) => count !== null) + 1,
  );
}
