import { range } from "../../core/arrays.ts";
import { examples } from "../../core/dates.ts";
import { InputError } from "../../core/input_error.ts";
import { type Notice, notice } from "../../core/notice.ts";
import { MEASURES } from "../../reports/counts.ts";
import { parseDates, splitRange } from "../date_spellings.ts";
import { areMonths, parseMonth } from "../month_spellings.ts";
import type { Measure, ReadOptions } from "../options.ts";
import type { Table } from "../table.ts";
import { parseRanges } from "./calendar.ts";
import { type CellCounts, cellCounts, decimalMarkOf } from "./cell_counts.ts";
import { noteFarYears } from "./far_years.ts";
import { isTotalLabel } from "./headers.ts";
import { hintsOf } from "./hints.ts";
import type { Layout } from "./layout.ts";
import type { DatedRows, Observations } from "./observations.ts";
import { findPlaces } from "./places.ts";
import { strataOf } from "./strata.ts";
import { checkUndated } from "./undated_rows.ts";
import { speaksOf } from "./vocabulary.ts";

const speaksOfDeaths = speaksOf("deaths");
const speaksOfRecovered = speaksOf("recovered");

/** What a wide file counts: its name says so, or else its place among the files. */
export function measureOfFile(
  name: string,
  position: number,
  files: number,
  notices: Notice[],
): Measure {
  const base = name.replace(/.*[\\/]/, "");
  if (/recover/i.test(name) || files > 1 && speaksOfRecovered(base)) return "recovered";
  if (/death/i.test(name) || files > 1 && speaksOfDeaths(base)) return "deaths";
  if (/confirm|case/i.test(name) || files === 1) return "cases";
  const measure = MEASURES[position];
  if (!measure) {
    throw new InputError(`Put "cases", "deaths" or "recovered" in the name of ${name}.`, {
      code: "mixed-measures",
    });
  }
  notices.push(
    notice(
      "assumed-measure",
      `${name} does not say what it counts. As file ${position + 1}, it is read as ${measure}.`,
    ),
  );
  return measure;
}

/** The wide columns' cells, one column after another. */
function stack(
  table: Table,
  { wide }: Layout,
  isSkipped: (row: number) => boolean,
  options: ReadOptions,
): CellCounts {
  const count = new Float64Array(table.rows * wide.length);
  let slack: Float64Array | undefined;
  wide.forEach((index, i) => {
    const cells = cellCounts(table, [index], isSkipped, options);
    count.set(cells.count, i * table.rows);
    if (cells.slack) (slack ??= new Float64Array(count.length)).set(cells.slack, i * table.rows);
  });
  return { count, slack };
}

function headerPeriods(headers: string[], where: string, options: ReadOptions) {
  if (areMonths(headers)) return { ends: headers.map(parseMonth), isMonthly: true };
  if (headers.every(splitRange)) {
    return { ...parseRanges(headers, where, options), weekDate: "end" as const };
  }
  return { ends: parseDates(headers, where, options.dateOrder, "mdy") };
}

/** A table with a column for each day. */
export function readByDay(
  table: Table,
  layout: Layout,
  measure: Measure,
  dropped: Uint8Array,
  options: ReadOptions,
  notices: Notice[],
): Observations {
  const { rows, name } = table;
  const { places, placeOfRow } = findPlaces(table, layout, dropped, decimalMarkOf(options));
  const headers = layout.wide.map((i) => table.headers[i]);
  const { ends: days, ...period } = headerPeriods(headers, `${name}, header`, options);
  if (days.some(Number.isNaN)) {
    throw new InputError(
      `${name}, column "${
        headers[days.findIndex(Number.isNaN)]
      }": the header is not a date. Correct it or set \`dateOrder\`.`,
      { code: "bad-date" },
    );
  }

  noteFarYears(name, Float64Array.from(days), notices);

  const isTotal = range(rows).map((row) =>
    isTotalLabel(table.cell(0, row)) ||
    (layout.levels.length > 0 && places[placeOfRow[row]].path.every(isTotalLabel))
  );
  const isSkipped = (row: number): boolean => isTotal[row] || dropped[row] === 1;
  const cells = stack(table, layout, isSkipped, options);
  const byCell = (byRow: Uint32Array): Uint32Array =>
    new Uint32Array(cells.count.length).map((_, i) => byRow[i % rows]);
  const day = cells.count.map((_, i) => isSkipped(i % rows) ? NaN : days[Math.floor(i / rows)]);
  const strata = strataOf(table, layout, dropped);

  const totals = range(rows).filter((row) => isTotal[row] && Number.isFinite(cells.count[row]));
  if (totals.length) {
    notices.push(
      notice(
        "skipped-rows",
        `${name}: skipped totals in row ${examples(totals.map((row) => table.firstRow + row))}.`,
      ),
    );
  }
  return {
    source: name,
    measure,
    places,
    place: byCell(placeOfRow),
    strata: strata && { ...strata, ofRow: byCell(strata.ofRow) },
    day,
    ...cells,
    kind: options.counts,
    hints: hintsOf(table, dropped, options),
    weekDate: options.weekDate,
    ...period,
  };
}

/** A table with a column for each region. */
export function readByRegion(dated: DatedRows, measure: Measure): Observations {
  const { table, layout, timeline, options } = dated;
  const { rows } = table;
  const cells = stack(table, layout, (row) => Number.isNaN(timeline.day[row]), options);
  checkUndated(dated, layout.wide.map((_, i) => cells.count.subarray(i * rows)), () => []);
  return {
    source: table.name,
    measure,
    places: layout.wide.map((index) => ({ path: [table.headers[index]], isCountry: false })),
    place: new Uint32Array(cells.count.length).map((_, i) => Math.floor(i / rows)),
    ...timeline,
    day: cells.count.map((_, i) => timeline.day[i % rows]),
    ...cells,
    kind: options.counts,
    hints: hintsOf(table, dated.dropped, options),
  };
}
