// A year far from today may be history. It may also be a slip, a placeholder or another calendar's.
import { leastBy, range, sum } from "../../core/arrays.ts";
import { DAY_MS, examples, isNumberedDay } from "../../core/dates.ts";
import { type Notice, notice } from "../../core/notice.ts";
import { MOST_UNDATED } from "./undated_rows.ts";

/** In years from this one. 1970, where computers' clocks start, is to lie outside. */
const NEAR = { before: 50, after: 1 };
/** In days. A wrong digit of the decade moves a date by ten years, so half of that sets it apart. */
const STRAY_GAP = 5 * 365;

const yearOf = (day: number): number => new Date(day * DAY_MS).getUTCFullYear();

function isFar(day: number): boolean {
  const ahead = yearOf(day) - new Date().getUTCFullYear();
  return ahead > NEAR.after || ahead < -NEAR.before;
}

/** Quick for millions of rows, since only the first and the last day are judged. */
function hasFar(days: Float64Array): boolean {
  let first = Infinity;
  let last = -Infinity;
  for (const day of days) {
    if (day < first) first = day;
    if (day > last) last = day;
  }
  return !isNumberedDay(first) && (isFar(first) || isFar(last));
}

function rowsByDay(days: Float64Array): Map<number, number> {
  const rows = new Map<number, number>();
  for (const day of days) {
    if (!Number.isNaN(day)) rows.set(day, (rows.get(day) ?? 0) + 1);
  }
  return rows;
}

const listYears = (days: number[]): string => examples([...new Set(days.map(yearOf))]);

/** Takes the date from a few rows that lie far from today and from all the others. */
export function undateStrays(name: string, days: Float64Array, notices: Notice[]): void {
  if (!hasFar(days)) return;
  const rows = rowsByDay(days);
  const sorted = [...rows.keys()].sort((a, b) => a - b);
  const starts = range(sorted.length).filter((i) => !(sorted[i] - sorted[i - 1] <= STRAY_GAP));
  const spells = starts.map((start, i) => sorted.slice(start, starts[i + 1]));
  const rowsOn = (some: number[]): number => sum(some.map((day) => rows.get(day)!));
  const main = leastBy(spells, (spell) => -rowsOn(spell));
  const strays = new Set(spells.filter((spell) => spell !== main && spell.every(isFar)).flat());
  if (strays.size === 0 || rowsOn([...strays]) > MOST_UNDATED * rowsOn(sorted)) return;
  days.forEach((day, row) => {
    if (strays.has(day)) days[row] = NaN;
  });
  notices.push(notice(
    "far-year",
    `${name}: dates in ${listYears([...strays])} lie far from the others, and count as no date.`,
  ));
}

export function noteFarYears(name: string, days: Float64Array, notices: Notice[]): void {
  if (!hasFar(days)) return;
  const far = [...rowsByDay(days).keys()].filter(isFar).sort((a, b) => a - b);
  notices.push(notice(
    "far-year",
    `${name} has dates in ${listYears(far)}, far from today. ` +
      "If that is not meant, write them as YYYY-MM-DD in the Gregorian calendar.",
  ));
}
