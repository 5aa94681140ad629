import { gunzipSync } from "node:zlib";
import { statSync } from "node:fs";
import { basename } from "node:path";
import { range } from "../core/arrays.ts";
import { InputError, messageOf } from "../core/input_error.ts";
import { type DatedLine, datedLines, datedRows } from "../read/dated_lines.ts";
import { delimitedText, isGzip, parsing, tableOfBytes } from "../read/formats/formats.ts";
import { enforceLimit, LIMITS } from "../read/limits.ts";
import type { ReadOptions } from "../read/options.ts";
import type { Table } from "../read/table.ts";
import { readInput } from "./files.ts";
import { keepAsTyped, keepCellsAsTyped } from "./users_text.ts";

function readBytes(path: string): Uint8Array {
  try {
    enforceLimit(path, "fileBytes", statSync(path).size);
    return readInput(path);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const causes: Record<string, string> = {
      ENOENT: "there is no such file",
      EISDIR: "it is a folder",
    };
    const cause = causes[(error as { code: string }).code] ?? messageOf(error);
    throw new InputError(`Cannot read ${path}: ${cause}. Check the path.`, { code: "cannot-read" });
  }
}

function gunzip(name: string, bytes: Uint8Array): Uint8Array {
  try {
    return gunzipSync(bytes, { maxOutputLength: LIMITS.unpackedBytes });
  } catch (error) {
    if (error instanceof RangeError) enforceLimit(name, "unpackedBytes", Infinity);
    throw error;
  }
}

async function unpackedBytes(path: string): Promise<Uint8Array> {
  const name = basename(path);
  const packed = readBytes(path);
  return isGzip(packed) ? await parsing(name, "gzip", () => gunzip(name, packed)) : packed;
}

async function cellsOf(name: string, bytes: Uint8Array): Promise<string[][]> {
  const { headers, rows, cell } = await tableOfBytes(name, bytes, {});
  return [headers, ...range(rows).map((row) => headers.map((_, index) => cell(index, row)))];
}

/** The dates and labels in a file of any format that counts may have. */
export async function readDatedFile(
  path: string,
  { dateOrder }: Pick<ReadOptions, "dateOrder">,
  isRegion?: (cell: string) => boolean,
): Promise<DatedLine[]> {
  const name = basename(path);
  const bytes = await unpackedBytes(path);
  const text = delimitedText(name, bytes);
  const lines = text === undefined
    ? datedRows(name, await cellsOf(name, bytes), dateOrder, isRegion)
    : datedLines(name, text, dateOrder, isRegion);
  keepAsTyped(lines.map(({ label }) => label));
  return lines;
}

/** The table in a file, gzipped or not. */
export async function readTable(path: string, options: ReadOptions = {}): Promise<Table> {
  const name = basename(path);
  const bytes = await unpackedBytes(path);
  const table = await tableOfBytes(name, bytes, options);
  keepCellsAsTyped(table, bytes);
  return table;
}
