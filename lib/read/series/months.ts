// Calendar months, in days since 1970.
import { differences, median } from "../../core/arrays.ts";
import { DAY_MS, isNumberedDay } from "../../core/dates.ts";

export const dayOfMonth = (day: number): number => new Date(day * DAY_MS).getUTCDate();

export function monthEnd(day: number): number {
  const date = new Date(day * DAY_MS);
  return date.setUTCMonth(date.getUTCMonth() + 1, 0) / DAY_MS;
}

/** The last days of the months from that of `first` to that of `last`. */
export function monthEnds(first: number, last: number): number[] {
  const ends: number[] = [];
  for (let end = monthEnd(first); end <= monthEnd(last); end = monthEnd(end + 1)) ends.push(end);
  return ends;
}

export const areMonthEnds = (days: number[]): boolean => days.every((day) => day === monthEnd(day));

/** Whether ascending days are one and the same day, or the last, of months that mostly follow on. */
export function areMonthsApart(days: number[]): boolean {
  if (days.length < 3 || isNumberedDay(days[0])) return false;
  const gaps = differences(days);
  if (gaps.some((gap) => gap < 28) || median(gaps) > 31) return false;
  const usual = Math.max(...days.map(dayOfMonth));
  return days.every((day) => dayOfMonth(day) === Math.min(usual, dayOfMonth(monthEnd(day))));
}
