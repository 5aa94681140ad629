// From a region's counts to its reports. Counts that a program made or changed have totals only.

import { range } from "../core/arrays.ts";
import { type Counts, type Reporting, reportingOf } from "./counts.ts";
import { type CaseReport, caseReportsOf, type ReportSeries, reportsWithin } from "./series.ts";

/** A rise in totals differs from its report by rounding alone: at most this share of the total. */
const ROUNDING = 1e-12;

/** Whether the totals rise by each count that is known. */
function riseBy(totals: number[], counts: (number | null)[], ends?: number[]): boolean {
  let before = 0;
  return counts.every((count, i) => {
    const total = totals[ends?.[i] ?? i];
    const error = count === null ? 0 : Math.abs(total - before - count);
    const size = Math.max(Math.abs(total), Math.abs(before));
    before = total;
    return error <= ROUNDING * size;
  });
}

/** What `reporting` says of the first `days` days, in a form that compares with `===`. */
function scheduleOf(days: number, reporting: Partial<Reporting> = {}): string {
  const { period = "day", isNew = false, firstDays = 1, ends, unknown, censored } = reporting;
  return JSON.stringify([
    period,
    reporting.measure ?? "count",
    reporting.whole,
    isNew,
    firstDays,
    ends?.filter((day) => day < days),
    unknown?.filter((day) => day < days) ?? [],
    censored?.filter(([day]) => day < days) ?? [],
  ]);
}

/** Whether `reports` are still those of `counts`, which a program may have edited. */
function describes(reports: ReportSeries, { start, cases, imported, reporting }: Counts): boolean {
  const { counts, ends } = reports;
  const days = cases.length;
  return reports.start === start && (ends !== undefined || counts.length === days) &&
    scheduleOf(days, reportingOf(reports)) === scheduleOf(days, reporting) &&
    riseBy(cases, counts, ends) &&
    !reports.imported === !imported && riseBy(imported ?? [], reports.imported ?? [], ends);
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
    measure: reporting?.measure ?? "count",
    ...reporting?.whole && { whole: reporting.whole },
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
