// Holidays and dips as events in a series of reports.

import { joined, type WeighedReport } from "./artefacts.ts";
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

export function isNearHoliday({ first, last }: Days, holidays: readonly number[]): boolean {
  return holidays.some((day) => last >= day - HOLIDAY.before && first <= day + HOLIDAY.after);
}

/** The dips that recovered, and the days of a holiday that is too recent to have. */
export function dipsOf(
  reports: WeighedReport[],
  holidays: readonly number[],
  days: number,
): ReportingDip[] {
  const known = reports.filter(({ count }) => count >= 0);
  const dips = findDips(known, (report) => isNearHoliday(report, holidays)).map(
    ({ start, end, isMadeUp }) => {
      const span = { first: known[start].first, last: known[end - 1].last };
      const isWhole = reports.filter((report) => isWithin(report, span)).length === end - start;
      return { ...span, isMadeUp: isMadeUp && isWhole };
    },
  );
  const recent = Math.min(
    ...holidays.filter((day) => day < days && day + HOLIDAY.after >= days - 1),
  );
  const open = known.filter(({ first, last }) =>
    last >= recent && first > (dips.at(-1)?.last ?? 0) && last - first < HOLIDAY.after
  );
  return open.length
    ? [...dips, { first: open[0].first, last: open.at(-1)!.last, isMadeUp: false }]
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
