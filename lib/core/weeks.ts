import { dayOfDate, weekdayOf } from "./dates.ts";

/** ISO weeks run from Monday to Sunday; the CDC's MMWR weeks from Sunday to Saturday. */
export const WEEK_SYSTEMS = ["iso", "mmwr"] as const;
/** ISO weeks start on Monday, and MMWR weeks on Sunday. */
export type WeekSystem = typeof WEEK_SYSTEMS[number];

/** In both systems, week 1 is the one that holds 4 January. */
function firstWeekStart(year: number, system: WeekSystem): number {
  const fourth = dayOfDate(`${year}-01-04`);
  return fourth - weekdayOf(system === "iso" ? fourth - 1 : fourth);
}

/**
 * The last day of a week, in days since 1970; NaN if the year has no such week.
 *
 * @example dateOfDay(weekEnd(2023, 1, "iso")) // "2023-01-08"
 */
export function weekEnd(year: number, week: number, system: WeekSystem): number {
  if (!(year >= 1000 && year < 9999 && week >= 1 && Number.isInteger(year + week))) return NaN;
  const end = firstWeekStart(year, system) + 7 * week - 1;
  return end < firstWeekStart(year + 1, system) ? end : NaN;
}
