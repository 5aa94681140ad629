import { InputError } from "../../core/input_error.ts";
import type { Notice } from "../../core/notice.ts";
import type { Measure, ReadOptions } from "../options.ts";
import type { Table } from "../table.ts";
import { findLayout } from "./columns.ts";
import type { Layout } from "./layout.ts";
import { readLineList } from "./line_list.ts";
import { readLong } from "./long_rows.ts";
import type { Observations, Reading } from "./observations.ts";
import { dropLaterVersions, droppedRows } from "./row_filter.ts";
import { explainRepeats } from "./strata.ts";
import { readTimeline } from "./timeline.ts";
import { measureOfFile, readByDay, readByRegion } from "./wide_tables.ts";

function readingOf({ name, headers }: Table, layout: Layout): Reading {
  const { shape, publisher, date, week, year, measures, levels, strata, population } = layout;
  const roles = {
    date: [date ?? [year ?? [], week ?? []]].flat(2),
    ...measures,
    region: levels,
    strata,
    population: [population ?? []].flat(),
  };
  const shapes = {
    "long": "a row for each period",
    "by day": "a column for each day",
    "by region": "a column for each region",
    "line list": "a row for each case",
  };
  const columns = Object.entries(roles).filter(([, indices]) => indices.length)
    .map(([role, indices]) => [role, indices.map((i) => headers[i]).join(" + ")]);
  return {
    file: name,
    layout: publisher?.name ?? shapes[shape],
    columns: Object.fromEntries(columns),
  };
}

/** The counts in `tables`, whatever their shape. */
export function observe(
  tables: Table[],
  options: ReadOptions,
  notices: Notice[],
): { observations: Observations[]; readings: Reading[] } {
  const readings: Reading[] = [];
  const observations = tables.flatMap((table, position) => {
    if (table.rows === 0) {
      throw new InputError(`${table.name} has a header but no rows. Add a row for each day.`, {
        code: "empty",
      });
    }
    notices.push(...table.notices ?? []);
    let layout = findLayout(table, options, notices);
    const dropped = droppedRows(table, layout, options);
    const measure = (): Measure => measureOfFile(table.name, position, tables.length, notices);
    if (layout.shape === "by day") {
      readings.push(readingOf(table, layout));
      return readByDay(table, layout, measure(), dropped, options, notices);
    }

    const versions = dropLaterVersions(table, layout, dropped, options);
    const timeline = readTimeline(table, layout, options, notices);
    for (let row = 0; row < table.rows; row++) if (dropped[row]) timeline.day[row] = NaN;
    if (layout.shape === "long" && !layout.publisher?.addsRows) {
      layout = explainRepeats(table, layout, timeline.day, notices);
    }
    readings.push({ ...readingOf(table, layout), versions });
    const rows = { table, layout, timeline, dropped, options, notices };
    if (layout.shape === "line list") return readLineList(rows);
    return layout.shape === "long" ? readLong(rows) : readByRegion(rows, measure());
  });
  return { observations, readings };
}
