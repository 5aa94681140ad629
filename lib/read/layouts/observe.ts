import { dateOfDay } from "../../core/dates.ts";
import { InputError } from "../../core/input_error.ts";
import type { Notice } from "../../core/notice.ts";
import type { Measure, ReadOptions } from "../options.ts";
import { plainName, type Table } from "../table.ts";
import { withMonthRows } from "./month_columns.ts";
import { findLayout } from "./columns.ts";
import { withCompartments } from "./compartments.ts";
import { withDelayRows } from "./delay_columns.ts";
import { noteFarYears, undateStrays } from "./far_years.ts";
import { flaggedRows } from "./hints.ts";
import type { Layout } from "./layout.ts";
import { readLineList } from "./line_list.ts";
import { readLong } from "./long_rows.ts";
import { withOutcomes } from "./named_measures.ts";
import type { DatedRows, Observations, Reading } from "./observations.ts";
import { droppedRows } from "./row_filter.ts";
import { valuesInUse } from "./samples.ts";
import { explainRepeats } from "./repeats.ts";
import { readTimeline } from "./timeline.ts";
import { unusedNotices } from "./unused_columns.ts";
import { dropLaterVersions, releaseDays, versionFacts } from "./versions.ts";
import { measureOfFile, readByDay, readByRegion } from "./wide_tables.ts";

const TARGET_KEY = /^(target|targetvariable|targetoutcome|outcome|outcomemeasure)$/;

function targetsOf(table: Table, dropped: Uint8Array): Pick<Reading, "targets"> {
  const entries = table.headers.flatMap((header, index) => {
    if (!TARGET_KEY.test(plainName(header))) return [];
    return [[header, valuesInUse(table.column(index), (row) => !dropped[row]).filter(Boolean)]];
  });
  return entries.length ? { targets: Object.fromEntries(entries) } : {};
}

function readingOf(table: Table, layout: Layout, dropped: Uint8Array): Reading {
  const { name, headers } = table;
  const { shape, publisher, date, week, year, measures, levels, strata, population } = layout;
  const roles = {
    date: [date ?? [year ?? [], week ?? []]].flat(2),
    reportDate: [layout.reportDate ?? []].flat(),
    delay: [layout.delay ?? []].flat(),
    incomplete: [layout.flag?.index ?? []].flat(),
    ...measures,
    region: levels,
    strata,
    population: [population ?? []].flat(),
    susceptible: [layout.susceptible ?? []].flat(),
    notRecovered: layout.notRecovered ?? [],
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
    // A line list's outcome is a person's, and is never read.
    ...shape !== "line list" && targetsOf(table, dropped),
  };
}

/** A wide table has several cells to a row. */
function byCell<Values extends Float64Array | Uint8Array>(byRow: Values, cells: number): Values {
  if (byRow.length === cells) return byRow;
  const all = byRow instanceof Uint8Array ? new Uint8Array(cells) : new Float64Array(cells);
  for (let at = 0; at < cells; at += byRow.length) all.set(byRow, at);
  return all as Values;
}

/** Any table whose rows have days. */
function readDated(given: DatedRows, measure: () => Measure, readings: Reading[]): Observations[] {
  const { table, timeline, dropped, notices } = given;
  const flagged = flaggedRows(table, given.layout);
  // A release that is not yet observed has no row. A period that is not has an incomplete one.
  const hasVersions = (given.layout.reportDate ?? given.layout.delay) !== undefined;
  const dropsFlagged = hasVersions && given.layout.flag?.isUnobserved;
  for (let row = 0; row < table.rows; row++) {
    if (dropsFlagged && flagged![row]) dropped[row] = 1;
    if (dropped[row]) timeline.day[row] = NaN;
  }
  undateStrays(table.name, timeline.day, notices);
  noteFarYears(table.name, timeline.day, notices);
  const release = releaseDays(given)?.map((day, row) => dropsFlagged && flagged![row] ? NaN : day);
  const everyDay = release && timeline.day.slice();
  if (release) dropLaterVersions(given, release);

  const mayRepeat = given.layout.shape === "long" && !given.layout.publisher?.addsRows;
  const keyed = mayRepeat
    ? explainRepeats(table, given.layout, timeline.day, notices)
    : given.layout;
  const withMeasures = withOutcomes({ ...given, layout: keyed });
  const layout = withCompartments({ ...given, layout: withMeasures });
  notices.push(...unusedNotices(table, layout));
  const rows = { ...given, layout };
  const facts = release && versionFacts(rows, everyDay!, release);
  readings.push({
    ...readingOf(table, layout, dropped),
    versions: facts?.releaseDays.map(dateOfDay),
  });
  const read = { "line list": readLineList, "long": readLong };
  const observations = layout.shape in read
    ? read[layout.shape as keyof typeof read](rows)
    : [readByRegion(rows, measure())];
  return observations.map((one) => ({
    ...one,
    ...facts,
    lacksRows: timeline.lacksRows,
    ...release && { release: byCell(release, one.day.length) },
    ...flagged && !dropsFlagged && { isIncomplete: byCell(flagged, one.day.length) },
  }));
}

/** The counts in `tables`, whatever their shape. */
export function observe(
  tables: Table[],
  options: ReadOptions,
  notices: Notice[],
): { observations: Observations[]; readings: Reading[] } {
  const readings: Reading[] = [];
  const observations = tables.flatMap((file, position) => {
    const table = file.rows ? withDelayRows(withMonthRows(file), options) : file;
    if (table.rows === 0) {
      throw new InputError(`${table.name} has a header but no rows. Add a row for each day.`, {
        code: "empty",
      });
    }
    notices.push(...table.notices ?? []);
    const layout = findLayout(table, options, notices);
    const dropped = droppedRows(table, layout, options);
    const measure = (): Measure => measureOfFile(table.name, position, tables.length, notices);
    if (layout.shape === "by day") {
      readings.push(readingOf(table, layout, dropped));
      return readByDay(table, layout, measure(), dropped, options, notices);
    }

    const timeline = readTimeline(table, layout, options, notices);
    return readDated({ table, layout, timeline, dropped, options, notices }, measure, readings);
  });
  return { observations, readings };
}
