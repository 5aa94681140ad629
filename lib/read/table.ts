import type { Notice } from "../core/notice.ts";
import { enforceLimit } from "./limits.ts";

/** A column as its distinct trimmed values and a code per row, so that each is parsed once. */
export interface Column {
  header: string;
  values: string[];
  codes: Uint32Array;
  /** The cells were numbers in the file, so a point in them is a decimal point. */
  typed: boolean;
}

/** Any file's cells. Columns are built on demand, since most of a wide source goes unused. */
export interface Table {
  name: string;
  headers: string[];
  rows: number;
  /** The file's row number, from 1, of the first row under the header. */
  firstRow: number;
  separator?: string;
  /** The lines above the header. */
  title?: string;
  /** The file's number for a row, where the rows are not the file's own. */
  fileRow?(row: number): number;
  /** The column, or only its first `rows` cells. */
  column(index: number, rows?: number): Column;
  cell(index: number, row: number): string;
  /** What was assumed in opening the file. */
  notices?: Notice[];
}

/** A `Map` holds at most 2²⁴ entries. Beyond this many, a value may get a second code. */
const MOST_REMEMBERED = 4e6;

/** `new Date(2024, 2, 1)` is a local midnight, and means that day. Other instants are UTC's. */
function dateText(date: Date): string {
  if (Number.isNaN(date.getTime())) return "Invalid Date";
  const day = [date.getFullYear(), date.getMonth(), date.getDate()] as const;
  const isLocalMidnight = new Date(...day).getTime() === date.getTime();
  return (isLocalMidnight ? new Date(Date.UTC(...day)) : date).toISOString();
}

export function cellText(cell: unknown): string {
  if (cell instanceof Date) return dateText(cell);
  return cell === null || cell === undefined ? "" : String(cell).trim();
}

function encodeColumn(header: string, rows: number, cellAt: (row: number) => unknown): Column {
  const seen = new Map<unknown, number>();
  const values: string[] = [];
  const codes = new Uint32Array(rows);
  let typed = false;
  let previous: unknown;
  for (let row = 0; row < rows; row++) {
    const cell = cellAt(row);
    let code = row > 0 && cell === previous ? codes[row - 1] : seen.get(cell);
    if (code === undefined) {
      code = values.length;
      values.push(cellText(cell));
      if (seen.size < MOST_REMEMBERED) seen.set(cell, code);
      typed ||= typeof cell === "number";
    }
    codes[row] = code;
    previous = cell;
  }
  return { header, values, codes, typed };
}

/** A table over any store of cells. */
export function tableOfCells(
  name: string,
  headers: string[],
  rows: number,
  cellsOf: (index: number) => (row: number) => unknown,
): Table {
  enforceLimit(name, "rows", rows);
  const whole: Column[] = [];
  return {
    name,
    headers,
    rows,
    firstRow: 1,
    cell: (index, row) => cellText(cellsOf(index)(row)),
    column(index, wanted = rows) {
      if (wanted < rows) return encodeColumn(headers[index], wanted, cellsOf(index));
      return whole[index] ??= encodeColumn(headers[index], rows, cellsOf(index));
    },
  };
}

/** The value of each row, from that of each code. */
export function perRow({ codes }: Column, byCode: ArrayLike<number>): Float64Array {
  const values = new Float64Array(codes.length);
  for (let row = 0; row < values.length; row++) values[row] = byCode[codes[row]];
  return values;
}

/** The error's opening words for the first row that holds the value with this code. */
export function whereIs(table: Table, column: Column, code: number): string {
  return `${table.name}, row ${
    table.firstRow + column.codes.indexOf(code)
  }, column "${column.header}"`;
}

/**
 * Lower-case letters and digits only, so that spellings of one name compare equal.
 *
 * @example plainName(" Doña_Ana ") // "donaana"
 */
export function plainName(text: string): string {
  return text.normalize("NFKD").toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

export function tableOfRows(
  name: string,
  headers: string[],
  rows: readonly unknown[][],
  firstRow: number,
): Table {
  return {
    ...tableOfCells(name, headers, rows.length, (index) => (row) => rows[row][index]),
    firstRow,
  };
}
