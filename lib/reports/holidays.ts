// Holidays and dips as events in a series of reports.

import { range } from "../core/arrays.ts";
import { joined, type WeighedReport } from "./artefacts.ts";
import { withCatchUp } from "./catch_up.ts";
import { findDips } from "./dips.ts";
import type { CaseReport } from "./series.ts";

/** Days on which fewer cases were reported than arose, and any on which they were made up for. */
export interface ReportingDip {
  first: number;
  last: number;
  /** If so, its reports count as one. Otherwise they are set aside. */
  isMadeUp: boolean;
}

/** A holiday's dip starts within these days of it, since reports trail tests. */
export const HOLIDAY = { before: 1, after: 3 };

type Days = Pick<CaseReport, "first" | "last">;

export const isWithin = (report: Days, span: Days): boolean =>
  report.first >= span.first && report.last <= span.last;

/** Tells whether some days lie near one of `holidays`. */
export function nearHoliday(holidays: readonly number[]): (days: Days) => boolean {
  const reach = range(HOLIDAY.before + HOLIDAY.after + 1);
  const near = new Set(holidays.flatMap((day) => reach.map((i) => day - HOLIDAY.before + i)));
  return ({ first, last }) => {
    for (let day = first; day <= last; day++) if (near.has(day)) return true;
    return false;
  };
}

/** Holidays this many days apart make one season, as Christmas and New Year do. */
const SEASON_GAP = 7;

/** `holidays` in order, with the days between those of one season, and one more before it. */
export function withSeasons(holidays: readonly number[]): number[] {
  const sorted = [...new Set(holidays)].sort((a, b) => a - b);
  const between = sorted.flatMap((day, i) => {
    const gap = sorted[i + 1] - day;
    return gap > 1 && gap <= SEASON_GAP ? range(gap + 1).map((j) => day - 1 + j) : [];
  });
  return [...new Set([...sorted, ...between])].sort((a, b) => a - b);
}

/** The dips that recovered, and the days of a holiday season that is too recent to have. */
export function dipsOf(
  reports: WeighedReport[],
  holidays: readonly number[],
  days: number,
): ReportingDip[] {
  const known = reports.filter(({ count }) => count >= 0);
  const dips = withCatchUp(known, findDips(known, nearHoliday(holidays))).map(
    ({ start, end, isMadeUp }) => {
      const span = { first: known[start].first, last: known[end - 1].last };
      const isWhole = reports.filter((report) => isWithin(report, span)).length === end - start;
      return { ...span, isMadeUp: isMadeUp && isWhole };
    },
  );
  let recent = Math.min(
    ...holidays.filter((day) => day < days && day + HOLIDAY.after >= days - 1),
  );
  while (holidays.includes(recent - 1)) recent--;
  // Within the season, a dip would be judged against days that are low themselves.
  const earlier = dips.filter(({ first }) => first <= recent + 1);
  const open = known.filter(({ first, last }) =>
    last >= recent && first > (earlier.at(-1)?.last ?? 0) && last - first < HOLIDAY.after
  );
  return open.length
    ? [...earlier, { first: open[0].first, last: open.at(-1)!.last, isMadeUp: false }]
    : dips;
}

/** `reports` with those of each dip that was made up for as one. */
export function joinDips(reports: CaseReport[], dips: ReportingDip[]): CaseReport[] {
  return reports.flatMap((report) => {
    const dip = dips.find((one) => one.isMadeUp && isWithin(report, one));
    if (!dip) return report;
    return report.last === dip.last ? joined(reports.filter((other) => isWithin(other, dip))) : [];
  });
}
