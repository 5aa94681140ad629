import type pl from "nodejs-polars";
import { InputError } from "../../core/input_error.ts";
import { type Table, tableOfCells } from "../table.ts";
import { loadPolars } from "./frames.ts";

export type Records = readonly Record<string, unknown>[];

export function tableOfRecords(name: string, records: Records): Table {
  const headers = new Set<string>();
  records.forEach((record, i) => {
    if (typeof record !== "object" || record === null) {
      throw new InputError(`${name}, row ${i + 1}: expected an object with a date and cases.`, {
        code: "not-a-table",
      });
    }
    for (const key in record) headers.add(key);
  });
  const keys = [...headers];
  return tableOfCells(name, keys, records.length, (index) => (row) => records[row][keys[index]]);
}

/** Whoever has a frame has polars, so it is loaded only here. */
export async function tableOfFrame(name: string, frame: pl.DataFrame): Promise<Table> {
  const polars = await loadPolars();
  const columns: unknown[][] = [];
  return tableOfCells(name, frame.columns, frame.height, (index) => {
    const series = frame.getColumn(frame.columns[index]);
    const cells = columns[index] ??= series.cast(
      series.isNumeric() ? polars.Float64 : polars.String,
    ).toArray();
    return (row) => cells[row];
  });
}
