// A forecast starts from the last reports. Where the renewal model doubts them, it gives what it
// expects in their place: for incomplete days, for a dip, and for reports that are low for their trend.

import { range, sum } from "../core/arrays.ts";
import { addDays, daysBetween } from "../core/dates.ts";
import { type Notice, notice } from "../core/notice.ts";
import { daysKnown, type PoolRegion } from "../forecast/forecaster.ts";
import { LEAST_FORECAST_DAYS } from "../forecast/projection/project.ts";
import { renewalOf } from "../renewal/fit.ts";
import { generationTimeOf } from "../renewal/generation_time.ts";
import { outbreakOf } from "../renewal/incidence.ts";
import { incompleteNotice, LOW_REPORTS } from "../renewal/notices.ts";
import { type CleanReports, cleanReports } from "../reports/clean.ts";
import { caseReportsOf } from "../reports/series.ts";

/** Enough days to know the weekday rhythm and the usual scatter. */
const RECENT_DAYS = 120;
/** A dip that ended earlier than this hardly moves a forecast. */
const DIP_DAYS = 14;
/** A last week under this share of its trend, with at least so many cases, gets a closer look. */
const LOW_WEEK = { share: 0.85, cases: 100 };

/** The first of the last days that are incomplete. Empty days alone are a late report. */
function firstIncomplete(
  clean: CleanReports,
  isWeekly: boolean,
  stated?: number,
): number | undefined {
  const { incompleteFrom, given } = clean;
  if (incompleteFrom === undefined || incompleteFrom < LEAST_FORECAST_DAYS) return undefined;
  const isReported = stated !== undefined || isWeekly ||
    given.some(({ last, count }) => last >= incompleteFrom && Math.abs(count) > 0);
  return isReported ? incompleteFrom : undefined;
}

function looksLow({ reports, days, given }: CleanReports): boolean {
  const weekBefore = (back: number): number =>
    sum(
      given.filter(({ last }) => last < days - 7 * back && last >= days - 7 * back - 7).map((
        { count },
      ) => count),
    );
  const [last, before, earlier] = range(3).map(weekBefore);
  const isHeard = reports.at(-1)!.count > 0;
  return isHeard && before >= LOW_WEEK.cases && last < LOW_WEEK.share * before * before / earlier;
}

/** The region with the last reports that the renewal model doubts replaced by what it expects. */
export function withLastDaysFilled(
  region: PoolRegion,
  stated?: number,
): PoolRegion & { notice?: Notice } {
  const { reports } = region;
  const until = daysKnown(region);
  if (until < LEAST_FORECAST_DAYS) return region;
  const from = Math.max(until - RECENT_DAYS - (stated ?? 0), 0);
  const start = addDays(reports.start, from);
  const isWeekly = reports.period === "week";
  const holidays = isWeekly ? [] : region.holidays?.map((date) => daysBetween(reports.start, date));
  const clean = cleanReports(reports, { from, until, holidays, incompleteDays: stated });
  const incomplete = firstIncomplete(clean, isWeekly, stated);
  // A nowcast has dealt with the last reports already, and 0 incomplete days means to trust them.
  const isOpen = !region.nowcast && stated !== 0;
  const dips = clean.dips!.filter(({ last, isMadeUp }) =>
    isOpen && !isMadeUp && last >= clean.days - DIP_DAYS
  );
  if (incomplete === undefined && dips.length === 0 && !(isOpen && looksLow(clean))) return region;

  const { path } = renewalOf(outbreakOf(clean, generationTimeOf()), start, {}).estimate;
  const isLow = isOpen && (path.shortfall?.at(-1) ?? 0) > LOW_REPORTS;
  const raised = (day: number): number => isLow ? Math.exp(path.shortfall![day] ?? 0) : 1;
  const expected = path.model.incidence.cases.map((cases, day) =>
    cases * raised(day) * clean.factors[day] / (clean.unit?.scale ?? 1)
  );
  const counts = caseReportsOf(reports).map(({ first, last, count }, i) => {
    const day = last - from;
    const isInDip = count > 0 && dips.some((dip) => day >= dip.first && day <= dip.last);
    if (reports.counts[i] === null) return null;
    return isInDip || day >= (incomplete ?? Infinity)
      ? sum(expected, first - from, day + 1)
      : count * raised(day);
  });

  let said: Notice | undefined;
  if (incomplete !== undefined && stated === undefined) {
    said = incompleteNotice(start, incomplete, clean.days);
  } else if (isLow || dips.length) {
    said = notice(
      "low-last-reports",
      "The last reports are low for the trend before them, so the forecast takes them to be incomplete. " +
        "If they are complete, use `incompleteDays: 0`.",
    );
  }
  return { ...region, reports: { ...reports, counts }, notice: said };
}
