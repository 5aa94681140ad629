import { addDays, daysBetween } from "../core/dates.ts";
import type { Notice } from "../core/notice.ts";
import {
  daysOf,
  type Period,
  type ReportMeasure,
  type ReportSeries,
  reportsWithin,
} from "./series.ts";

export const MEASURES = ["cases", "deaths", "recovered"] as const;

/** How cases were reported. Days count from the start; `cases` rise on the last day of a period. */
export interface Reporting {
  period: Period;
  /** Without it, they are counts. */
  measure?: ReportMeasure;
  /** The most that a share can be: 1, or 100 for a percentage. */
  whole?: number;
  /** The file gave new cases. Otherwise the first count includes all earlier ones. */
  isNew: boolean;
  /** The length of the first period. */
  firstDays: number;
  /** The last day of each period, unless every day is one. */
  ends?: number[];
  /** The ends of periods whose count is unknown. Only parts that are known add to `cases`. */
  unknown?: number[];
  /** The ends of periods whose count is a range, and half its width. They add its middle. */
  censored?: [day: number, slack: number][];
}

/** Cumulative reported counts of one region, one entry a day. */
export interface Counts {
  region: string;
  /** The date of the first entry. */
  start: string;
  cases: number[];
  deaths?: number[];
  recovered?: number[];
  /** The tests that were made, if the file has a column of them. */
  tests?: number[];
  /** Those of `cases` who were infected elsewhere. */
  imported?: number[];
  /** Without it, every day has a cumulative count. */
  reporting?: Reporting;
  /** The new cases that `cases` add up. They are ignored once the two disagree. */
  reports?: ReportSeries;
  /** The dates of public holidays, on which less may be reported. */
  holidays?: readonly string[];
  /** The dates on which most regions of the data set reported much less than usual. */
  sharedDips?: readonly string[];
  population?: number;
  fips?: string;
  /** Latitude and longitude in degrees. */
  location?: [number, number];
  /** What was repaired while reading. */
  warnings?: string[];
  notices?: Notice[];
}

/** The same facts as in `reports`, by day. */
export function reportingOf(reports: ReportSeries): Reporting {
  const { period, opensWithTotal, firstDays, counts, ends, slack, measure, whole } = reports;
  const reporting: Reporting = { period, isNew: !opensWithTotal, firstDays };
  if (measure && measure !== "count") reporting.measure = measure;
  if (whole) reporting.whole = whole;
  if (ends) reporting.ends = [...ends];
  counts.forEach((count, i) => {
    const day = ends?.[i] ?? i;
    if (count === null) (reporting.unknown ??= []).push(day);
    else if (slack?.[i]) (reporting.censored ??= []).push([day, slack[i]]);
  });
  return reporting;
}

function totalsByDay(counts: (number | null)[], days: number, ends?: number[]): number[] {
  const totals: number[] = [];
  for (let day = 0, period = 0, total = 0; day < days; day++) {
    if (!ends || ends[period] === day) total += counts[period++] ?? 0;
    totals.push(total);
  }
  return totals;
}

/**
 * The view of `reports` as running totals on `days` days. Totals that are `known` are taken as
 * they are, since a sum of their differences may be rounded.
 */
export function totalsOf(
  reports: ReportSeries,
  days: number = daysOf(reports),
  known: Partial<Pick<Counts, "cases" | "imported">> = {},
): Omit<Counts, "region"> {
  const { start, counts, ends, imported } = reports;
  return {
    start,
    cases: known.cases ?? totalsByDay(counts, days, ends),
    ...imported && { imported: known.imported ?? totalsByDay(imported, days, ends) },
    reporting: reportingOf(reports),
    reports,
  };
}

/** The date of the last entry. */
export function lastDate(data: { start: string; infected: number[] } | Counts): string {
  return addDays(data.start, ("cases" in data ? data.cases : data.infected).length - 1);
}

/** The counts up to and including `date`. */
export function countsUntil<T extends Counts>(counts: T, date: string): T {
  const days = Math.max(daysBetween(counts.start, date) + 1, 0);
  const { cases, deaths, recovered, imported, reports } = counts;
  return {
    ...counts,
    cases: cases.slice(0, days),
    deaths: deaths?.slice(0, days),
    ...counts.tests && { tests: counts.tests.slice(0, days) },
    recovered: recovered?.slice(0, days),
    imported: imported?.slice(0, days),
    ...reports && { reports: reportsWithin(reports, days) },
  };
}
