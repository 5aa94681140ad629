// Rows and tables as polars frames.

import type { DataFrame } from "nodejs-polars";
import { InputError } from "../core/input_error.ts";
import { numberIn } from "../core/option_kinds.ts";
import { loadPolars, onNewFrame } from "../read/formats/frames.ts";
import { DISPLAY, display, VERDICT_MARK } from "./exhibit.ts";
import { frameBundle } from "./frame_display.ts";
import { type Cell, Table } from "./table.ts";

// As the last value of a notebook cell, any frame shows itself.
onNewFrame((made) => Reflect.set(made, DISPLAY, () => display(frameBundle(made))));

type Columns = Map<string, unknown[]>;

/** A table's columns of names. Model "2.1" and county "12086" are no numbers. */
const NAME_HEADER = /^(Model|Method|Region|State|County|Scenario|Detector|Event)$/;

const isMissing = (value: unknown): boolean =>
  value === null || value === undefined || Number.isNaN(value);

/** A member that is itself a record, or a list of numbers, gives a column for each of its own. */
function flatEntries(value: unknown, path: string): [string, unknown][] {
  if (value instanceof Date) return [[path, value.toISOString()]];
  if (typeof value !== "object" || value === null) return [[path, value]];
  if (Array.isArray(value) && value.every((item) => typeof item === "string")) {
    return [[path, value.join(", ")]];
  }
  return Object.entries(value).flatMap(([key, member]) => flatEntries(member, `${path}.${key}`));
}

function columnsOfRows(rows: readonly object[]): Columns {
  const columns: Columns = new Map();
  rows.forEach((row, i) => {
    const entries = Object.entries(row).flatMap(([key, value]) => flatEntries(value, key));
    for (const [name, value] of entries) {
      if (!columns.has(name)) columns.set(name, new Array(rows.length).fill(null));
      columns.get(name)![i] = value;
    }
  });
  return columns;
}

/** @example printedValue("1,250") // 1250 */
function printedValue(text: string): number | undefined {
  const digits = text.replace(/(?<=\d),(?=\d{3}\b)/g, "");
  if (!digits.endsWith("%")) return numberIn(digits);
  return numberIn(`${digits.slice(0, -1)}e-2`);
}

/** A table holds some numbers as they are printed: with a verdict's mark, commas or a per cent sign. */
function valuesOfCells(header: string, cells: Cell[]): Cell[] {
  const bare = cells.map((cell) =>
    typeof cell === "string" ? cell.replace(VERDICT_MARK, "") : cell
  );
  const numbers = bare.map((cell) =>
    typeof cell === "string" && cell ? printedValue(cell) : cell === "" ? null : cell ?? null
  );
  return NAME_HEADER.test(header) || numbers.includes(undefined) ? bare : numbers;
}

function columnsOfTable({ headers, rows }: Table): Columns {
  return new Map(headers.map((header, i) => {
    const name = headers.indexOf(header) === i ? header : `${header} (${i + 1})`;
    return [name, valuesOfCells(header, rows.map((row) => row[i]))];
  }));
}

/**
 * A list of rows, or a `Table`, as a polars frame. Numbers are `Float64`, dates are text, and what is
 * missing is null. A row's nested members get columns like `uncertainty.beta.estimate`.
 *
 * @example
 * const rates = await frame([{ model: "1", beta: 0.1 }, { model: "2.3", beta: 0.2 }]);
 * rates.getColumn("beta").max(); // 0.2
 */
export async function frame(rows: readonly object[] | Table): Promise<DataFrame> {
  const isList = Array.isArray(rows) &&
    rows.every((row) => typeof row === "object" && row !== null);
  if (!isList && !(rows instanceof Table)) {
    throw new InputError("A frame needs a list of rows, like a study's errors, or a Table.");
  }
  const pl = await loadPolars();
  const columns = rows instanceof Table ? columnsOfTable(rows) : columnsOfRows(rows);
  const series = [...columns].map(([name, given]) => {
    const values = given.map((value) => isMissing(value) ? null : value);
    const areAll = (type: "number" | "boolean"): boolean =>
      values.every((value) => value === null || [typeof value].includes(type));
    if (areAll("number")) return pl.Series(name, values, pl.Float64);
    if (areAll("boolean")) return pl.Series(name, values, pl.Bool);
    return pl.Series(name, values.map((value) => value === null ? null : String(value)), pl.Utf8);
  });
  return series.length ? pl.DataFrame(series) : pl.DataFrame({});
}
