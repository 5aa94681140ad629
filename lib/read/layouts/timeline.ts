import { range } from "../../core/arrays.ts";
import { DAY_ZERO } from "../../core/dates.ts";
import { type Notice, notice } from "../../core/notice.ts";
import { WEEK_SYSTEMS, weekEnd, type WeekSystem } from "../../core/weeks.ts";
import { parseDates, splitRange } from "../date_spellings.ts";
import { areMonths, monthNumber } from "../month_spellings.ts";
import { isMissing } from "../numbers.ts";
import type { ReadOptions } from "../options.ts";
import { type Column, perRow, plainName, type Table } from "../table.ts";
import { looksLikeWeek, yearAndWeek } from "../week_spellings.ts";
import { joinedDays, monthEnds, parseRanges, yearsOf } from "./calendar.ts";
import type { Layout } from "./layout.ts";
import { weekDateByHeader } from "./headers.ts";
import { weekEnds, weekRows, yearsOfSeasons } from "./week_years.ts";

/** When each row happened. */
export interface Timeline {
  /** Days since 1970; NaN for a row without a valid one. */
  day: Float64Array;
  /** Set if the rows are known to be weeks. */
  isWeekly?: boolean;
  /** Set if the rows are known to be months. `day` is then the last of each. */
  isMonthly?: boolean;
  /** For weeks, which of their days `day` is, if anything says so. */
  weekDate?: ReadOptions["weekDate"];
  /** Set if rows were left out for a slip in their dates, so an absent day may have had cases. */
  lacksRows?: boolean;
  /** The column that it was read from. */
  column?: Column;
}

/** Larger numbers are a spreadsheet's dates. */
const DAY_NUMBER = /^(?:day\s*)?(-?\d{1,4})(?:[.,]0+)?$/i;
const SEASON_HEADER = /^(flu|influenza)?.?(season|saison|temporada|stagione)$/i;
const SEASON = /(\d{4})\s*[-–/_]\s*(?:\d\d){1,2}$/;

/** The system that the header or the spelling names, or the only one with the file's week 53. */
function weekSystem(column: Column, lastWeeks: number[]): { system: WeekSystem; isSure: boolean } {
  const header = plainName(column.header);
  if (/mmwr|cdc/.test(header)) return { system: "mmwr", isSure: true };
  if (/iso|kw|woche/.test(header)) return { system: "iso", isSure: true };
  const possible = WEEK_SYSTEMS.filter((system) =>
    lastWeeks.every((year) => weekEnd(year, 53, system))
  );
  if (possible.length === 1) return { system: possible[0], isSure: true };
  if (header.includes("epi")) return { system: "mmwr", isSure: false };
  return { system: "iso", isSure: column.values.some((text) => /^\d{4}-?W\d\d/.test(text)) };
}

function readWeeks(
  table: Table,
  layout: Layout,
  column: Column,
  options: ReadOptions,
  notices: Notice[],
): Timeline {
  const parsed = column.values.map((text) => yearAndWeek(text.normalize("NFKC")));
  const weeks = perRow(column, parsed.map(([, week]) => week));
  let years = perRow(column, parsed.map(([year]) => year));
  let namesSeasons = false;
  const yearIndex = layout.year ?? table.headers.findIndex((header) => SEASON_HEADER.test(header));
  if (yearIndex >= 0 && years.every(Number.isNaN)) {
    const labels = table.column(yearIndex);
    const firstYears = labels.values.map((text) => Number(SEASON.exec(text)?.[1]));
    namesSeasons = firstYears.some(Number.isFinite);
    years = namesSeasons ? perRow(labels, firstYears) : yearsOf(table, yearIndex);
    // A season may be named or numbered instead.
    if (layout.year === undefined && !years.some((year) => year > 1000)) years.fill(NaN);
  }
  const timeline = { isWeekly: true, weekDate: "end", column } as const;
  if (years.every(Number.isNaN)) {
    notices.push(
      notice("day-numbers", `${table.name} has weeks but no years, so days are numbered from 1.`),
    );
    return { ...timeline, day: weeks.map((week) => DAY_ZERO + 7 * week) };
  }

  const rows = weekRows({ table, layout, years, weeks });
  years = yearsOfSeasons(rows, namesSeasons, notices);
  const stated = options.weeks ?? layout.publisher?.weeks;
  const { system, isSure } = weekSystem(column, [
    ...new Set(years.filter((_, row) => weeks[row] === 53)),
  ]);
  if (!stated && !isSure) {
    notices.push(notice(
      "assumed-weeks",
      system === "iso"
        ? `${table.name}: weeks are read as ISO weeks, Monday to Sunday. For Sunday to Saturday, set \`weeks: "mmwr"\`.`
        : `${table.name}: weeks are read as MMWR weeks, Sunday to Saturday. For Monday to Sunday, set \`weeks: "iso"\`.`,
    ));
  }
  return { ...timeline, day: weekEnds({ ...rows, years }, stated ?? system, notices) };
}

/** Reads dates, weeks, months or day numbers, or else numbers the rows. */
export function readTimeline(
  table: Table,
  layout: Layout,
  options: ReadOptions,
  notices: Notice[],
): Timeline {
  const index = layout.date ?? layout.week;
  if (index === undefined) {
    notices.push(
      notice(
        "day-numbers",
        `${table.name} has no dates, so each row is read as a day, numbered from 1.`,
      ),
    );
    return { day: Float64Array.from(range(table.rows), (row) => DAY_ZERO + row + 1) };
  }

  const column = table.column(index);
  const filled = column.values.filter((text) => !isMissing(text)).map((text) =>
    text.normalize("NFKC")
  );
  const mostly = (test: (text: string) => boolean): boolean =>
    filled.filter(test).length > filled.length / 2;
  const isWeekColumn = index === layout.week || /week/i.test(column.header) || options.weeks;
  if (mostly(looksLikeWeek) || isWeekColumn && mostly((text) => yearAndWeek(text)[1] <= 53)) {
    return readWeeks(table, layout, column, options, notices);
  }
  const isMonthColumn = index === layout.month &&
    mostly((text) => monthNumber(text) > 0 || /^(19|20)\d\d[01]\d$/.test(text));
  if (isMonthColumn || areMonths(filled)) {
    return { day: monthEnds(table, layout, column), isMonthly: true, column };
  }
  if (mostly((text) => DAY_NUMBER.test(text))) {
    const numbers = column.values.map((text) =>
      Number(DAY_NUMBER.exec(text.normalize("NFKC"))?.[1])
    );
    if (layout.month !== undefined && !numbers.some((number) => number > 31)) {
      const day = joinedDays(table, layout, perRow(column, numbers));
      return { day, column, weekDate: options.weekDate };
    }
    return {
      day: perRow(column, numbers.map((number) => DAY_ZERO + number)),
      column,
      weekDate: options.weekDate,
    };
  }

  const where = `${table.name}, column "${column.header}"`;
  if (mostly((text) => splitRange(text) !== undefined)) {
    const { ends, ...period } = parseRanges(column.values, where, options);
    return { day: perRow(column, ends), column, weekDate: "end", ...period };
  }
  const days = parseDates(column.values, where, options.dateOrder, layout.publisher?.dateOrder);
  const weekDate = options.weekDate ?? weekDateByHeader(column.header) ??
    layout.publisher?.weekDate;
  return { day: perRow(column, days), column, weekDate };
}
