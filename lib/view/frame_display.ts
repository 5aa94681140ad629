// A polars frame as a notebook's output. Polars' own has no plain text, and cuts rows in silence.

import type { DataFrame } from "nodejs-polars";
import type { Bundle } from "./exhibit.ts";
import { type Cell, columnFormat } from "./number_columns.ts";
import { Table } from "./table.ts";

/** A longer frame shows only its two ends. */
const MOST_ROWS = 30;
const ROWS_AT_EACH_END = 5;
const GAP = "…";

function cellOf(value: unknown): Cell {
  if (value === null || value === undefined) return null;
  if (typeof value === "number") return value;
  if (typeof value === "bigint" && Number.isSafeInteger(Number(value))) return Number(value);
  if (value instanceof Date) return value.toISOString().replace(/T00:00:00\.000Z$|\.000(?=Z)/, "");
  if (typeof value !== "object") return String(value);
  return JSON.stringify(value, (_, member) => typeof member === "bigint" ? cellOf(member) : member);
}

function rowsOf(frame: DataFrame): Cell[][] {
  const { columns } = frame;
  return frame.toRecords().map((record) => columns.map((name) => cellOf(record[name])));
}

const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;

/** The frame as HTML and as plain text, under its shape. */
export function frameBundle(frame: DataFrame): Bundle {
  const { height, width } = frame.shape;
  const isCut = height > MOST_ROWS;
  // An empty cell keeps a column of numbers aligned to the right. It is written as the gap.
  const gap = new Array<Cell>(width).fill(undefined);
  const rows = isCut
    ? [...rowsOf(frame.head(ROWS_AT_EACH_END)), gap, ...rowsOf(frame.tail(ROWS_AT_EACH_END))]
    : rowsOf(frame);
  const shape = `${counted(height, "row")} × ${counted(width, "column")}`;
  const caption = isCut ? `${shape}; the first and last ${ROWS_AT_EACH_END} rows` : shape;
  const table = new Table({ id: "frame", caption }, frame.columns, rows, (column) => {
    const format = columnFormat(column);
    return (cell) => cell === undefined ? GAP : cell === null ? "" : format(cell);
  });
  return { "text/html": table.html, "text/plain": `${caption}\n${table.text}` };
}
