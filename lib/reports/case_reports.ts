// From a region's counts to its reports. Counts that a program made or changed have totals only.

import { range } from "../core/arrays.ts";
import type { Counts } from "./counts.ts";
import { type CaseReport, caseReportsOf, type ReportSeries, reportsWithin } from "./series.ts";

/** Totals and the sum of their reports differ by rounding alone, which is at most this share. */
const ROUNDING = 1e-9;

function addUpTo(counts: (number | null)[], totals: number[], ends?: number[]): boolean {
  let total = 0;
  return counts.every((count, i) => {
    total += count ?? 0;
    return Math.abs(totals[ends?.[i] ?? i] - total) <= ROUNDING * Math.abs(total);
  });
}

/** Whether `reports` are still those of `counts`, which a program may have edited. */
function describes(reports: ReportSeries, { start, cases, imported, reporting }: Counts): boolean {
  const periods = reporting?.ends?.filter((day) => day < cases.length).length ?? cases.length;
  return reports.start === start && reports.counts.length === periods &&
    reports.opensWithTotal === !reporting?.isNew &&
    addUpTo(reports.counts, cases, reports.ends) &&
    !reports.imported === !imported && addUpTo(reports.imported ?? [], imported!, reports.ends);
}

function fromTotals({ start, cases, imported, reporting }: Counts): ReportSeries {
  const ends = reporting?.ends?.filter((day) => day < cases.length);
  const lastDays = ends ?? range(cases.length);
  const rises = (totals: number[]): number[] =>
    lastDays.map((day, i) => totals[day] - (i ? totals[lastDays[i - 1]] : 0));
  const unknown = new Set(reporting?.unknown);
  const censored = new Map(reporting?.censored);
  return {
    start,
    period: reporting?.period ?? "day",
    counts: rises(cases).map((count, i) => unknown.has(lastDays[i]) ? null : count),
    ends,
    firstDays: reporting?.firstDays ?? 1,
    slack: censored.size ? lastDays.map((day) => censored.get(day) ?? 0) : undefined,
    imported: imported && rises(imported),
    opensWithTotal: !reporting?.isNew,
  };
}

/**
 * A region's reports: the reader's own, or else the differences of its totals.
 *
 * @example reportSeriesOf({ region: "X", start: "2020-03-01", cases: [3, 7] }).counts // [3, 4]
 */
export function reportSeriesOf(counts: Counts): ReportSeries {
  const read = counts.reports && reportsWithin(counts.reports, counts.cases.length);
  return read && describes(read, counts) ? read : fromTotals(counts);
}

/** A region's cases by the period in which they were reported. */
export function reportsOf(counts: Counts): CaseReport[] {
  return caseReportsOf(reportSeriesOf(counts));
}
