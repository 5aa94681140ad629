import { InputError } from "./input_error.ts";

const DAY_MS = 86_400_000;

// Fits convert the same few dates millions of times, and `Date` is slow.
const datesByDay = new Map<number, string>();
const daysByDate = new Map<string, number>();

/** The `YYYY-MM-DD` date that lies `day` days after 1970-01-01. */
export function dateOfDay(day: number): string {
  let date = datesByDay.get(day);
  if (date === undefined) {
    date = new Date(day * DAY_MS).toISOString().slice(0, 10);
    datesByDay.set(day, date);
  }
  return date;
}

/**
 * Days from 1970-01-01 to a `YYYY-MM-DD` date.
 *
 * @example dayOfDate("1970-02-01") // 31
 */
export function dayOfDate(date: string): number {
  const known = daysByDate.get(date);
  if (known !== undefined) return known;
  const day = /^\d{4}-\d\d-\d\d$/.test(date) ? Date.parse(date) / DAY_MS : NaN;
  if (Number.isNaN(day) || dateOfDay(day) !== date) {
    throw new InputError(`"${date}" is not a date. Write it as YYYY-MM-DD, like 2020-06-05.`, {
      code: "bad-date",
    });
  }
  daysByDate.set(date, day);
  return day;
}

/** @example addDays("2020-02-28", 2) // "2020-03-01" */
export function addDays(date: string, days: number): string {
  return dateOfDay(dayOfDate(date) + days);
}

/** @example daysBetween("2020-02-28", "2020-03-01") // 2 */
export function daysBetween(from: string, to: string): number {
  return dayOfDate(to) - dayOfDate(from);
}

/**
 * Ascending day offsets from `start` as dates, with consecutive days joined.
 *
 * @example listDays("2020-03-01", [0, 1, 4]) // "2020-03-01 to 2020-03-02, 2020-03-05"
 */
export function listDays(start: string, days: readonly number[]): string {
  const origin = dayOfDate(start);
  const runs: string[] = [];
  for (let first = 0; first < days.length;) {
    let last = first;
    while (days[last + 1] === days[last] + 1) last++;
    const from = dateOfDay(origin + days[first]);
    runs.push(last === first ? from : `${from} to ${dateOfDay(origin + days[last])}`);
    first = last + 1;
  }
  return runs.join(", ");
}
