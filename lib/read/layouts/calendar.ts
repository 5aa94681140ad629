// Timelines from months, from a date in three columns, and from ranges of dates.
import { InputError } from "../../core/input_error.ts";
import { dayOf, parseDates, splitRange } from "../date_spellings.ts";
import { monthEnd, monthNumber, parseMonth } from "../month_spellings.ts";
import type { ReadOptions } from "../options.ts";
import { type Column, perRow, type Table } from "../table.ts";
import type { Layout } from "./layout.ts";

export function yearsOf(table: Table, index: number): Float64Array {
  const column = table.column(index);
  const yearOf = (text: string): number =>
    Number(text.normalize("NFKC").replace(/[.,]0+$|\D/g, "")) || NaN;
  return perRow(column, column.values.map(yearOf));
}

function requireYears(table: Table, { year }: Layout): Float64Array {
  if (year !== undefined) return yearsOf(table, year);
  throw new InputError(`${table.name} has months but no years. Add a column named "year".`, {
    code: "no-column",
  });
}

/** The last day of each row's month, whose year is in the same cell or in a column of its own. */
export function monthEnds(table: Table, layout: Layout, column: Column): Float64Array {
  const texts = column.values.map((text) => text.normalize("NFKC"));
  const ends = texts.map((text) => parseMonth(text.replace(/^(\d{4})(\d\d)$/, "$1-$2")));
  if (ends.some(Number.isFinite)) return perRow(column, ends);
  const months = perRow(column, texts.map(monthNumber));
  return requireYears(table, layout).map((year, row) => monthEnd(year, months[row]));
}

/** The days of a table with the year, the month and the day of the month apart. */
export function joinedDays(table: Table, layout: Layout, days: Float64Array): Float64Array {
  return monthEnds(table, layout, table.column(layout.month!)).map((end, row) => {
    const month = new Date(end * 864e5);
    return dayOf(month.getUTCFullYear(), month.getUTCMonth() + 1, days[row]);
  });
}

/** The last day of each range, and whether the ranges are weeks or months. */
export function parseRanges(
  texts: string[],
  where: string,
  { dateOrder }: ReadOptions,
): { ends: number[]; isWeekly?: boolean; isMonthly?: boolean } {
  const days = parseDates(
    texts.flatMap((text) => splitRange(text) ?? [text, text]),
    where,
    dateOrder,
  );
  const ranges = texts.map((_, i) => ({ first: days[2 * i], last: days[2 * i + 1] }));
  const whole = ranges.filter(({ first, last }) => last >= first);
  const firsts = new Set(whole.map(({ first }) => first));
  // Ranges that end on the day on which the next begins leave that day out.
  const touching = whole.filter(({ first, last }) => last > first && firsts.has(last));
  const excess = Number(touching.length > 0 && touching.length >= whole.length - 1);
  const all = (test: (first: number, last: number) => boolean): true | undefined =>
    whole.length > 0 && whole.every(({ first, last }) => test(first, last - excess)) || undefined;
  const opensMonth = (day: number): boolean => new Date(day * 864e5).getUTCDate() === 1;
  return {
    ends: ranges.map(({ last }) => last - excess),
    isWeekly: all((first, last) => last - first === 6),
    isMonthly: all((first, last) => opensMonth(first) && opensMonth(last + 1) && last - first < 31),
  };
}
