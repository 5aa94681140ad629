import { InputError } from "./input_error.ts";

export const DAY_MS = 86_400_000;

/** Counts without a calendar lie around this day, long before any date, and read like "day 45". */
export const DAY_ZERO = -10_000_000;

export function isNumberedDay(day: number): boolean {
  return day < DAY_ZERO / 2;
}

/** 0 for Sunday to 6 for Saturday. */
export function weekdayOf(day: number): number {
  return ((day + 4) % 7 + 7) % 7;
}

// Fits convert the same few dates millions of times, and `Date` is slow.
const datesByDay = new Map<number, string>();
const daysByDate = new Map<string, number>();

/** The `YYYY-MM-DD` date that lies `day` days after 1970-01-01. */
export function dateOfDay(day: number): string {
  let date = datesByDay.get(day);
  if (date === undefined) {
    date = isNumberedDay(day)
      ? `day ${day - DAY_ZERO}`
      : new Date(day * DAY_MS).toISOString().slice(0, 10);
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
  if (/^(day )?-?\d{1,5}$/.test(date)) return DAY_ZERO + Number(date.replace("day ", ""));
  const day = /^\d{4}-\d\d-\d\d$/.test(date) ? Date.parse(date) / DAY_MS : NaN;
  if (Number.isNaN(day) || dateOfDay(day) !== date) {
    throw new InputError(`"${date}" is not a date. Write it as YYYY-MM-DD, like 2020-06-05.`, {
      code: "bad-date",
    });
  }
  daysByDate.set(date, day);
  return day;
}

/**
 * The date so many days later.
 *
 * @example addDays("2020-02-28", 2) // "2020-03-01"
 */
export function addDays(date: string, days: number): string {
  return dateOfDay(dayOfDate(date) + days);
}

/**
 * The days from one date to another.
 *
 * @example daysBetween("2020-02-28", "2020-03-01") // 2
 */
export function daysBetween(from: string, to: string): number {
  return dayOfDate(to) - dayOfDate(from);
}

/** @example laterOf("day 9", "day 10") // "day 10" */
export function laterOf(a: string, b: string): string {
  return daysBetween(a, b) > 0 ? b : a;
}

/** @example earlierOf("day 9", "day 10") // "day 9" */
export function earlierOf(a: string, b: string): string {
  return daysBetween(a, b) < 0 ? b : a;
}

const MOST_EXAMPLES = 3;

/** @example examples(["a", "b", "c", "d", "e"]) // "a, b, c and 2 more" */
export function examples(items: readonly (string | number)[]): string {
  const rest = items.length - MOST_EXAMPLES;
  return items.slice(0, MOST_EXAMPLES).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}

/**
 * Ascending day offsets from `start` as dates, with consecutive days joined. Of a long list it
 * gives the count and the first three.
 *
 * @example listDays("2020-03-01", [0, 1, 4]) // "2020-03-01 to 2020-03-02, 2020-03-05"
 */
export function listDays(start: string, days: readonly number[]): string {
  const runs: string[] = [];
  let first = 0;
  while (first < days.length && runs.length < MOST_EXAMPLES) {
    let last = first;
    while (days[last + 1] === days[last] + 1) last++;
    const from = addDays(start, days[first]);
    runs.push(last === first ? from : `${from} to ${addDays(start, days[last])}`);
    first = last + 1;
  }
  return first < days.length ? `${days.length} days, such as ${runs.join(", ")}` : runs.join(", ");
}

/** Throws if `date` is no date, or if only one of the two is a day number. */
export function requireDateLike(start: string, date?: string): void {
  const isNumbered = isNumberedDay(dayOfDate(start));
  if (date === undefined || isNumberedDay(dayOfDate(date)) === isNumbered) return;
  const form = isNumbered
    ? "a day number, like 45, since the counts have no dates"
    : "YYYY-MM-DD, like 2020-06-05";
  throw new InputError(`Write "${date}" as ${form}.`, { code: "bad-date" });
}
