import { sum } from "../core/arrays.ts";
import { dayOfDate } from "../core/dates.ts";
import { lengthOf } from "../reports/artefacts.ts";
import { countsByDay } from "../reports/running.ts";
import { caseReportsOf, type ReportSeries } from "../reports/series.ts";

/** A region's reports by the day and by the week. Days count from 1970; NaN is unknown. */
export interface Observed {
  isWeekly: boolean;
  /** What was reported on a day, and in the week that ends on it. */
  reported(day: number): number;
  reportedWeek(day: number): number;
  /** The last day up to this one on which a week's count can be had. */
  weekEnd(day: number): number;
}

/** `days` are those known, if they go on after the last report. */
export function observedOf(series: ReportSeries, days?: number): Observed {
  const first = dayOfDate(series.start);
  if (series.period !== "week") {
    const daily = countsByDay(series, days);
    const hasWeek = (day: number): boolean => day >= 7 && day < daily.length;
    return {
      isWeekly: false,
      reported: (day) => daily[day - first] ?? NaN,
      reportedWeek: (day) =>
        hasWeek(day - first) ? sum(daily, day - first - 6, day - first + 1) : NaN,
      weekEnd: (day) => day,
    };
  }
  const reports = caseReportsOf(series).slice(series.opensWithTotal ? 1 : 0);
  const weeks = new Map(
    reports.filter((one) => lengthOf(one) === 7).map(({ last, count }) => [first + last, count]),
  );
  const anchor = first + (reports[0]?.last ?? 0);
  const weekEnd = (day: number): number => day - ((day - anchor) % 7 + 7) % 7;
  const reportedWeek = (day: number): number => weeks.get(weekEnd(day)) ?? NaN;
  const reported = (day: number): number => day === weekEnd(day) ? reportedWeek(day) : 0;
  return { isWeekly: true, reported, reportedWeek, weekEnd };
}
