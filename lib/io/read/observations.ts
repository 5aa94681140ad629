import { InputError } from "../../core/input_error.ts";
import {
  countsByHeader,
  findLayout,
  type Layout,
  type Measure,
  MEASURES,
  type ReadOptions,
} from "./columns.ts";
import { parseDates } from "./date_spellings.ts";
import { parseNumbers } from "./numbers.ts";
import { findPlaces, type Place } from "./places.ts";
import { type Column, plainName, type Table } from "./table.ts";

/** One measure of one table: for each cell a place, a day since 1970, and a count or NaN. */
export interface Observations {
  source: string;
  measure: Measure;
  places: Place[];
  place: Uint32Array;
  /** NaN for a row that is skipped. */
  day: Float64Array;
  count: Float64Array;
  /** Undefined where only the values can tell. */
  kind: ReadOptions["counts"];
}

const TOTALS = /^(grand|overall)?(totals?|totale|sum|summe|gesamt|all|average|mean)$/;
const MARKS = { point: ".", comma: "," } as const;

/** A count per row. A cell that is no number is an error unless its row is skipped. */
function countsOf(
  table: Table,
  column: Column,
  skipped: (row: number) => boolean,
  options: ReadOptions,
): Float64Array {
  const numbers = parseNumbers(table, column, options.decimal && MARKS[options.decimal]);
  const counts = new Float64Array(table.rows);
  for (let row = 0; row < table.rows; row++) {
    const count = numbers[column.codes[row]];
    if (count === undefined && !skipped(row)) {
      throw new InputError(
        `${table.name}, row ${table.firstRow + row}, column "${column.header}": ` +
          `"${
            column.values[column.codes[row]].slice(0, 40)
          }" is not a count. Correct it or leave it blank.`,
        { code: "bad-count" },
      );
    }
    counts[row] = count ?? NaN;
  }
  return counts;
}

function readLong(
  table: Table,
  layout: Layout,
  options: ReadOptions,
  warnings: string[],
): Observations[] {
  const dates = table.column(layout.date!);
  const isEcdc = plainName(dates.header) === "daterep";
  const days = parseDates(
    dates.values,
    `${table.name}, column "${dates.header}"`,
    options.dateOrder,
    isEcdc ? "dmy" : undefined,
  );
  const day = new Float64Array(table.rows);
  const undated: number[] = [];
  for (let row = 0; row < table.rows; row++) {
    if (Number.isNaN(day[row] = days[dates.codes[row]])) undated.push(row);
  }
  const { places, placeOfRow } = findPlaces(
    table,
    layout,
    options.decimal && MARKS[options.decimal],
  );
  const observations = MEASURES.filter((measure) => layout[measure] !== undefined).map(
    (measure): Observations => {
      const column = table.column(layout[measure]!);
      const count = countsOf(table, column, (row) => Number.isNaN(day[row]), options);
      const kind = options.counts ?? countsByHeader(column.header) ??
        (isEcdc ? "daily" : undefined);
      return {
        source: `${table.name}, column "${column.header}"`,
        measure,
        places,
        place: placeOfRow,
        day,
        count,
        kind,
      };
    },
  );

  const lastDated = day.findLastIndex(Number.isFinite);
  const skipped: number[] = [];
  for (const row of undated) {
    const text = dates.values[dates.codes[row]];
    const counted = observations.some(({ count }) => Number.isFinite(count[row]));
    const isTotal = [text, ...places[placeOfRow[row]].path].some((cell) =>
      TOTALS.test(plainName(cell))
    ) ||
      (text === "" && row > lastDated && lastDated >= 0);
    if (counted && !isTotal) {
      throw new InputError(
        `${table.name}, row ${table.firstRow + row}, column "${dates.header}": "${
          text.slice(0, 40)
        }" ` +
          `is not a date. Write it as YYYY-MM-DD, or set \`dateOrder\` or \`columns.date\`.`,
        { code: "bad-date" },
      );
    }
    if (counted || text) skipped.push(table.firstRow + row);
  }
  if (skipped.length) {
    warnings.push(`${table.name}: skipped totals or notes in row ${skipped.join(", ")}.`);
  }
  return observations;
}

/** What a wide file counts: its name says so, or else its place among the files. */
function measureOfFile(name: string, position: number, files: number, warnings: string[]): Measure {
  if (/recover/i.test(name)) return "recovered";
  if (/death/i.test(name)) return "deaths";
  if (/confirm|case/i.test(name) || files === 1) return "cases";
  const measure = MEASURES[position];
  if (!measure) {
    throw new InputError(`Put "cases", "deaths" or "recovered" in the name of ${name}.`, {
      code: "mixed-measures",
    });
  }
  warnings.push(
    `${name} does not say what it counts. As file ${position + 1}, it is read as ${measure}.`,
  );
  return measure;
}

function readWide(
  table: Table,
  layout: Layout,
  measure: Measure,
  options: ReadOptions,
  warnings: string[],
): Observations {
  const { rows, name } = table;
  const { places, placeOfRow } = findPlaces(
    table,
    layout,
    options.decimal && MARKS[options.decimal],
  );
  const days = parseDates(
    layout.dayColumns.map((i) => table.headers[i]),
    `${name}, header`,
    options.dateOrder,
    "mdy",
  );
  if (days.some(Number.isNaN)) {
    const header = table.headers[layout.dayColumns[days.findIndex(Number.isNaN)]];
    throw new InputError(
      `${name}, column "${header}": the header is not a date. Correct it or set \`dateOrder\`.`,
      { code: "bad-date" },
    );
  }
  const labels = table.column(0);
  const skipped = Array.from(
    placeOfRow,
    (index, row) =>
      TOTALS.test(plainName(labels.values[labels.codes[row]])) ||
      (layout.levels.length > 0 &&
        places[index].path.every((part) => TOTALS.test(plainName(part)))),
  );
  const size = rows * days.length;
  const place = new Uint32Array(size);
  const day = new Float64Array(size);
  const count = new Float64Array(size);
  layout.dayColumns.forEach((index, i) => {
    place.set(placeOfRow, i * rows);
    count.set(countsOf(table, table.column(index), (row) => skipped[row], options), i * rows);
    for (let row = 0; row < rows; row++) day[i * rows + row] = skipped[row] ? NaN : days[i];
  });
  const totals = skipped.flatMap((skip, row) =>
    skip && Number.isFinite(count[row]) ? [table.firstRow + row] : []
  );
  if (totals.length) warnings.push(`${name}: skipped totals in row ${totals.join(", ")}.`);
  return { source: name, measure, places, place, day, count, kind: options.counts };
}

/** The counts in `tables`, whether they have a row or a column for each day. */
export function observe(tables: Table[], options: ReadOptions, warnings: string[]): Observations[] {
  return tables.flatMap((table, position) => {
    const layout = findLayout(table, options);
    if (table.rows === 0) {
      throw new InputError(`${table.name} has a header but no rows. Add a row for each day.`, {
        code: "empty",
      });
    }
    if (layout.date !== undefined) return readLong(table, layout, options, warnings);
    return readWide(
      table,
      layout,
      measureOfFile(table.name, position, tables.length, warnings),
      options,
      warnings,
    );
  });
}
