// The year beside a week may be the week's own, the calendar's or the season's.
import { groupBy, range } from "../../core/arrays.ts";
import { dateOfDay, examples } from "../../core/dates.ts";
import { InputError } from "../../core/input_error.ts";
import { type Notice, notice } from "../../core/notice.ts";
import { WEEK_SYSTEMS, weekEnd, type WeekSystem } from "../../core/weeks.ts";
import type { Table } from "../table.ts";
import type { Layout } from "./layout.ts";
import { groupsOf } from "./samples.ts";

/** Each row's year and week, as they are written. */
export interface WeekRows {
  table: Table;
  layout: Layout;
  years: Float64Array;
  weeks: Float64Array;
  /** The rows of each region and stratum, from the earliest as far as their order tells. */
  series: number[][];
}

/** Weeks 52, 53 and 1 may lie in two years. The others are inner weeks. */
const isInner = (week: number): boolean => week > 1 && week < 52;
/** In weeks: from week 51 to week 1, if there is a week 53. */
const REACH = 3;
/** Where a season that is named by two years begins, if its rows do not show it. */
const MID_YEAR_WEEK = 27;

/** Pairs of rows that follow each other with different years or weeks. */
function stepsOf({ years, weeks, series }: WeekRows): [number, number][] {
  return series.flatMap((rows) =>
    rows.slice(1).map((row, i): [number, number] => [rows[i], row])
      .filter(([a, b]) => weeks[a] !== weeks[b] || years[a] !== years[b])
  );
}

export function weekRows(given: Omit<WeekRows, "series">): WeekRows {
  const { table, layout, years, weeks } = given;
  const keys = [layout.levels, layout.strata, layout.fips ?? []].flat();
  const groups = groupsOf(table.rows, keys.map((index) => table.column(index)));
  const known = range(table.rows).filter((row) => !Number.isNaN(years[row] + weeks[row]));
  const rows = { ...given, series: [...groupBy(known, (row) => groups[row]).values()] };
  const signs = stepsOf(rows).map(([a, b]) => Math.sign(weeks[b] - weeks[a]));
  const runsBackwards = signs.filter((sign) => sign < 0).length > signs.length / 2;
  if (runsBackwards) rows.series.forEach((one) => one.reverse());
  return rows;
}

/** Whether most rows hold the week after that of the row before. */
function areInOrder(rows: WeekRows): boolean {
  const { years, weeks } = rows;
  const steps = stepsOf(rows);
  const next = steps.filter(([a, b]) => years[a] === years[b] && weeks[b] === weeks[a] + 1);
  return next.length >= steps.length / 2;
}

/** Whether weeks rise to New Year, start again, and end before the first of them. */
function passNewYear(weeks: number[]): boolean {
  const distinct = [...new Set(weeks)];
  const falls = range(distinct.length).filter((i) => distinct[i] < distinct[i - 1]);
  return falls.length === 1 && distinct[falls[0]] + 52 - distinct[falls[0] - 1] <= 2 * REACH &&
    Math.max(distinct.at(-1)!, weeks.at(-1)!) < distinct[0];
}

/** The weeks under each year that goes on past New Year. */
function seasonsOf({ years, weeks, series }: WeekRows): number[][] {
  return series
    .flatMap((rows) => [...groupBy(rows, (row) => years[row]).values()])
    .map((rows) => rows.map((row) => weeks[row]).filter(isInner))
    .filter(passNewYear);
}

/** The week before which a season's rows belong to its second year. */
function seasonStart({ table, weeks }: WeekRows, seasons: number[][]): number {
  const first = seasons.reduce((least, season) => Math.min(least, season[0]), Infinity);
  const last = seasons.reduce((most, season) => Math.max(most, season.at(-1)!), 0);
  if (seasons.length && last < first) return Math.ceil((first + last) / 2);
  const runsThroughSummer = weeks.includes(MID_YEAR_WEEK - 1) && weeks.includes(MID_YEAR_WEEK);
  if (seasons.length === 0 && !runsThroughSummer) return MID_YEAR_WEEK;
  throw new InputError(
    `${table.name}: the years are seasons, but the rows do not show in which week one begins. ` +
      "Sort the rows by time, or give each week its own year.",
    { code: "ambiguous-year" },
  );
}

/** Each week's own year, where the rows' years are seasons. `namesBoth` is for 2021/22. */
export function yearsOfSeasons(
  rows: WeekRows,
  namesBoth: boolean,
  notices: Notice[],
): Float64Array {
  const { table, years, weeks } = rows;
  const seasons = areInOrder(rows) ? seasonsOf(rows) : [];
  const turnsWithCalendar = stepsOf(rows).some(([a, b]) =>
    years[b] === years[a] + 1 && weeks[a] >= 52 && weeks[b] === 1
  );
  if (!namesBoth && (seasons.length === 0 || turnsWithCalendar)) return years;
  const start = seasonStart(rows, seasons);
  const long = [...new Set(years.filter((_, row) => weeks[row] === 53))];
  const haveWeek53 = (shift: number): boolean =>
    WEEK_SYSTEMS.some((system) => long.every((year) => weekEnd(year + shift, 53, system)));
  const shift = !namesBoth && !haveWeek53(0) && haveWeek53(-1) ? -1 : 0;
  if (!namesBoth) {
    const year = years.find(Number.isFinite)!;
    notices.push(notice(
      "assumed-seasons",
      `${table.name}: the weeks start again within a year, so ${year} is read as the season ` +
        `${year + shift}/${year + shift + 1}. If it is another, write both of its years.`,
    ));
  }
  return years.map((year, row) => year + shift + Number(weeks[row] < start));
}

/** For each row of a series, the nearest rows before and after it that hold an inner week. */
function innerNeighbours(rows: number[], weeks: Float64Array): number[][] {
  const nearest = (ordered: number[]): number[] => {
    let last = -1;
    return ordered.map((row) => last = isInner(weeks[row]) ? row : last);
  };
  const after = nearest(rows.toReversed()).reverse();
  return nearest(rows).map((before, i) => [before, after[i]].filter((row) => row >= 0));
}

/** The rows at New Year that only fit the others in the next or the last year, with those ends. */
function misplacedRows(
  rows: WeekRows,
  ends: Float64Array,
  system: WeekSystem,
): Map<number, number> {
  const { years, weeks, series } = rows;
  const inner = new Set(ends.filter((end, row) => isInner(weeks[row]) && !Number.isNaN(end)));
  const isDense = [...inner].filter((end) => inner.has(end + 7)).length > inner.size / 2;
  const isAmongOthers = (end: number): boolean =>
    range(2 * REACH + 1).some((i) => inner.has(end + 7 * (i - REACH)));
  const isOrdered = areInOrder(rows);
  const moved = new Map<number, number>();
  for (const one of series) {
    const neighbours = innerNeighbours(one, weeks);
    one.forEach((row, i) => {
      if (isInner(weeks[row])) return;
      const other = weekEnd(years[row] + (weeks[row] === 1 ? 1 : -1), weeks[row], system);
      if (Number.isNaN(other)) return;
      const isInPlace = (end: number): boolean =>
        neighbours[i].some((near) => Math.abs(ends[near] - end) <= 7 * REACH);
      const touchesYear = [other - 6, other].some((day) => parseInt(dateOfDay(day)) === years[row]);
      const isStranded = isDense && !Number.isNaN(ends[row]) && !isAmongOthers(ends[row]);
      const byOrder = isOrdered && isInPlace(other) && !isInPlace(ends[row]);
      if (byOrder || isStranded && touchesYear && isAmongOthers(other)) moved.set(row, other);
    });
  }
  return moved;
}

/** Two rows for one week cannot be joined before it is known whether their counts add up. */
function refuseSplitWeeks(rows: WeekRows, ends: Float64Array, moved: Map<number, number>): void {
  const { table, years, weeks, series } = rows;
  for (const one of series) {
    const stayed = new Map(one.filter((row) => !moved.has(row)).map((row) => [ends[row], row]));
    const row = one.find((row) => moved.has(row) && stayed.has(ends[row]));
    if (row === undefined) continue;
    const [part, rest] = [row, stayed.get(ends[row])!].map((at) =>
      `row ${table.fileRow?.(at) ?? table.firstRow + at} (${years[at]}, week ${weeks[at]})`
    );
    throw new InputError(
      `${table.name}: ${part} seems to be a part of the week to ${dateOfDay(ends[row])}, under ` +
        `the calendar's year. The rest is in ${rest}. Join the two there, or give dates.`,
      { code: "ambiguous-year" },
    );
  }
}

/** The last day of each row's week, where a week at New Year may bear the calendar's year. */
export function weekEnds(rows: WeekRows, system: WeekSystem, notices: Notice[]): Float64Array {
  const { table, layout, years, weeks } = rows;
  const ends = weeks.map((week, row) => weekEnd(years[row], week, system));
  const moved = misplacedRows(rows, ends, system);
  if (moved.size === 0) return ends;
  for (const [row, end] of moved) ends[row] = end;
  if (layout.shape !== "line list") refuseSplitWeeks(rows, ends, moved);
  const readings = [...moved].map(([row, end]) =>
    `week ${weeks[row]} of ${years[row]} as the week to ${dateOfDay(end)}`
  );
  notices.push(notice(
    "assumed-year",
    `${table.name}: to fit the other rows, read ${examples([...new Set(readings)])}. ` +
      "Check that all of its days are counted.",
  ));
  return ends;
}
