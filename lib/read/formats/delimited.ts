// @ts-types="@types/d3-dsv"
import { dsvFormat } from "d3-dsv";
import { leastBy, sum } from "../../core/arrays.ts";
import { InputError } from "../../core/input_error.ts";
import { enforceLimit } from "../limits.ts";
import type { ReadOptions } from "../options.ts";
import { type Table, tableOfCells } from "../table.ts";
import { findHeader, HEADER_SEARCH_ROWS, titleOf } from "./header_row.ts";

const NEWLINE = 10;
const SPACE = 32;
const QUOTE = 34;

/** The position after the quoted text that a cell opens with, or `from` if it opens with none. */
function afterQuotes(text: string, from: number): number {
  let at = from;
  while (text.charCodeAt(at) === SPACE) at++;
  if (text.charCodeAt(at) !== QUOTE) return from;
  while (text.charCodeAt(at) === QUOTE) {
    at = text.indexOf('"', at + 1) + 1;
    if (at === 0) throw new Error("a quotation mark is never closed");
  }
  return at;
}

function unquote(cell: string): string {
  const trimmed = cell.trim();
  const isQuoted = trimmed.charCodeAt(0) === QUOTE && trimmed.endsWith('"');
  return isQuoted ? trimmed.slice(1, -1).replaceAll('""', '"') : trimmed;
}

/**
 * Where each cell starts, with one more entry for the end of each row. Parsers that make a string
 * of every cell need several times the memory, and most columns of a published file go unused.
 */
function indexCells(
  text: string,
  from: number,
  separator: number,
  { name, headers, firstRow }: Pick<Table, "name" | "headers" | "firstRow">,
): { starts: Uint32Array; rows: number } {
  let lines = 1;
  for (let at = text.indexOf("\n", from); at >= 0; at = text.indexOf("\n", at + 1)) lines++;
  enforceLimit(name, "rows", lines - 1);
  const width = headers.length;
  enforceLimit(name, "cells", lines * width);
  const starts = new Uint32Array(lines * (width + 1));
  let rows = 0;
  for (let at = from; at < text.length; rows++) {
    const base = rows * (width + 1);
    let cells = 0;
    let code = separator;
    for (; code === separator; cells++) {
      const start = at;
      at = afterQuotes(text, at);
      do code = at < text.length ? text.charCodeAt(at) : NEWLINE; while (
        ++at && code !== separator && code !== NEWLINE
      );
      if (cells <= width) starts[base + cells] = start;
      if (cells >= width && unquote(text.slice(start, at - 1))) {
        throw new InputError(
          `${name}, row ${
            firstRow + rows
          }: it has more cells than the header. Quote values that contain the separator.`,
          { code: "ragged-row" },
        );
      }
    }
    for (; cells <= width; cells++) starts[base + cells] = at;
  }
  return { starts, rows };
}

function cellsOf(line: string, separator: string): string[] {
  const padded = new RegExp(`(^|[${separator}]) *("(?:[^"]|"")*") *(?=$|[${separator}])`, "g");
  return dsvFormat(separator).parseRows(line.replace(padded, "$1$2"))[0] ?? [];
}

/** Refuses a file whose last row is cut off. */
function requireWholeLastRow(
  text: string,
  { name, headers, firstRow, rows, separator }: Table,
): void {
  const last = text.slice(text.lastIndexOf("\n") + 1);
  const cells = cellsOf(last, separator!);
  const isNote = cells.length === 1 && !/^"?\d/.test(last) ||
    /^\W*(total|sum|source|note|#)/i.test(last);
  if (!last.trim() || isNote || cells.length > headers.findLastIndex(Boolean)) return;
  throw new InputError(
    `${name}, row ${firstRow + rows - 1}: the file ends before column "${
      headers[cells.length]
    }". ` +
      "It seems truncated; save or download it again.",
    { code: "damaged-file" },
  );
}

/** CSV and its dialects. The separator is the one that gives the best header. */
export function tableOfDelimited(name: string, text: string, options: ReadOptions): Table {
  const lines = text.split("\n", HEADER_SEARCH_ROWS);
  const dialects = [",", ";", "\t", "|"].map((separator) => ({
    separator,
    ...findHeader(lines.map((line) => cellsOf(line, separator)), options),
  }));
  const { separator, headers, bodyFrom } = leastBy(dialects, ({ score }) => -score);
  const from = sum(lines.slice(0, bodyFrom).map((line) => line.length + 1));
  const firstRow = bodyFrom + 1;
  const { starts, rows } = indexCells(text, from, separator.charCodeAt(0), {
    name,
    headers,
    firstRow,
  });

  const cells = tableOfCells(name, headers, rows, (index) => (row) => {
    const at = row * (headers.length + 1) + index;
    return unquote(text.slice(starts[at], starts[at + 1] - 1));
  });
  const title = titleOf(lines.slice(0, bodyFrom).map((line) => cellsOf(line, separator)), bodyFrom);
  const table = { ...cells, firstRow, separator, title };
  requireWholeLastRow(text, table);
  return table;
}
