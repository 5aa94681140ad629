import { requireWhole } from "../core/input_error.ts";
import {
  findOutliers,
  joinBacklogs,
  joinTrickles,
  rateOf,
  weekdayFactors,
  type WeighedReport,
  weighReports,
} from "./artefacts.ts";
import { dipsOf, HOLIDAY, isWithin, joinDips, type ReportingDip, withSeasons } from "./holidays.ts";
import { firstIncompleteDay, firstSilentDay } from "./last_days.ts";
import {
  type CaseReport,
  caseReportsOf,
  daysOf,
  type ReportSeries,
  reportsWithin,
} from "./series.ts";
import { inCases, type Unit } from "./units.ts";

/** Reports whose artefacts are set apart. Days count from the first of the window. */
export interface CleanReports {
  days: number;
  /** A report that is set aside has a count of NaN. */
  reports: WeighedReport[];
  /** The same with the counts that were set aside. */
  given: CaseReport[];
  /** Each day's weekday factor. */
  factors: Float64Array;
  /** The file shows that there were no cases before these. */
  startsFromZero: boolean;
  /** The empty days that a later report made up for. */
  backlogDays: number[];
  /** The last days of the reports that were set aside as dumps or corrections. */
  outlierDays: number[];
  /** The reports from this day on are set aside. */
  incompleteFrom?: number;
  /** The dips in reporting, each with its catch-up. */
  dips?: ReportingDip[];
  /** The days on which less may have been reported: holidays, and dips that all regions share. */
  holidays?: readonly number[];
  /** Those of them that the calendar names. */
  publicHolidays?: readonly number[];
  /** Reporting stopped before this day, long before the end. */
  silentFrom?: number;
  /** Present if the series is no count. The reports then hold the cases that it stands for. */
  unit?: Unit;
}

function setAside(
  reports: CaseReport[],
  isWrong: (report: CaseReport, i: number) => boolean,
): CaseReport[] {
  return reports.map((report, i) => isWrong(report, i) ? { ...report, count: NaN } : report);
}

/** The reports from day `from` on. A first running total may hold any number of days. */
function reportsFrom(series: ReportSeries, from: number): CaseReport[] {
  const all = caseReportsOf(series);
  const isStock = series.opensWithTotal &&
    !all.slice(1, 8).some(({ count }) => count >= all[0].count);
  return setAside(all, (report, i) => report.first < from || i === 0 && isStock)
    .filter(({ last }) => last >= from)
    .map((report) => ({
      ...report,
      first: Math.max(report.first - from, 0),
      last: report.last - from,
    }));
}

/** The days of a series that are cleaned. */
export interface CleaningWindow {
  /** The first day. Default 0. */
  from?: number;
  /** The day after the last, which may lie within a period. By default the series' end. */
  until?: number;
  /** Sets aside this many last days. By default, those that look incomplete. */
  incompleteDays?: number;
  /** Days, counted from the series' start, on which less may have been reported. */
  holidays?: readonly number[];
  /** Days that are no holidays, but on which most regions reported less. */
  sharedDips?: readonly number[];
}

/** Sets a series' artefacts apart from its cases. */
export function cleanReports(series: ReportSeries, window: CleaningWindow = {}): CleanReports {
  const { from = 0, until = daysOf(series), incompleteDays } = window;
  const days = until - from;
  if (incompleteDays !== undefined) {
    requireWhole("The number of incomplete days (`incompleteDays`)", incompleteDays, 0, days - 1);
  }
  const { cases, unit } = inCases(reportsWithin(series, until));
  const given = reportsFrom(cases, from);
  const lowDays = [...window.holidays ?? [], ...window.sharedDips ?? []];
  const holidays = withSeasons(lowDays).map((day) => day - from).filter((day) =>
    day > -HOLIDAY.after && day < days + HOLIDAY.before
  );
  const weighed = (reports: CaseReport[]): WeighedReport[] =>
    weighReports(reports, weekdayFactors(reports, days));
  const withoutGaps = joinTrickles(joinBacklogs(given));
  const isCorrection = ({ count }: CaseReport): boolean => count < 0;
  const dips = dipsOf(weighed(setAside(withoutGaps, isCorrection)), holidays, days);
  const joined = joinDips(withoutGaps, dips);
  const isLost = (report: CaseReport): boolean =>
    dips.some((dip) => !dip.isMadeUp && isWithin(report, dip));

  const positive = setAside(joined, (report) => isCorrection(report) || isLost(report));
  const roughly = weighed(positive);
  const isPending = series.flagged?.includes(from + (given.at(-1)?.last ?? NaN));
  const withDips = roughly.map((report, i) =>
    isLost(report) ? { ...report, count: joined[i].count } : report
  );
  const silentFrom = isPending ? undefined : firstSilentDay(withDips);
  const heard = roughly.filter(({ first }) => first < (silentFrom ?? days));
  const stated = incompleteDays ? days - incompleteDays : undefined;
  const incompleteFrom = incompleteDays === undefined ? firstIncompleteDay(heard) : stated;
  const isIncomplete = ({ last }: CaseReport): boolean =>
    last >= Math.min(incompleteFrom ?? days, silentFrom ?? days);
  const outliers = new Set(findOutliers(roughly.filter((report) => !isIncomplete(report))));
  const kept = setAside(positive, (report, i) => outliers.has(i) || isIncomplete(report));

  // An outlier distorts its weekday's factor, so the factors are measured again without it.
  const factors = weekdayFactors(kept, days);
  const ends = new Set(withoutGaps.map(({ last }) => last));
  return {
    days,
    reports: weighReports(kept, factors),
    given: joined,
    factors,
    startsFromZero: from > 0 && reportsWithin(series, from).counts.every((count) => !count),
    backlogDays: given.map(({ last }) => last).filter((day) => !ends.has(day)),
    outlierDays: joined.filter(({ count }, i) => count < 0 || outliers.has(i)).map(({ last }) =>
      last
    ),
    incompleteFrom,
    dips,
    holidays,
    publicHolidays: holidays.filter((day) => window.holidays?.includes(day + from)),
    silentFrom,
    unit,
  };
}

/** Cases a day without the weekday rhythm. Unknown days are bridged on a log scale. */
export function levelCases({ reports, days }: CleanReports): Float64Array {
  const daily = new Float64Array(days);
  let last: number | undefined;
  for (const report of reports.filter(({ count }) => count >= 0)) {
    const rate = rateOf(report);
    daily.fill(rate, last === undefined ? 0 : report.first, days);
    for (let day = (last ?? days) + 1; day < report.first; day++) {
      const share = (day - last!) / (report.first - last!);
      daily[day] = (daily[last!] + 1) ** (1 - share) * (rate + 1) ** share - 1;
    }
    last = report.last;
  }
  return daily;
}
