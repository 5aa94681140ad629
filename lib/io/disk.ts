import { gunzipSync } from "node:zlib";
import { statSync } from "node:fs";
import { basename } from "node:path";
import { InputError, messageOf } from "../core/input_error.ts";
import type { DateOrder } from "../read/date_spellings.ts";
import { type DatedLine, datedLines } from "../read/dated_lines.ts";
import { decodeText } from "../read/formats/encodings.ts";
import { isGzip, parsing, tableOfBytes } from "../read/formats/formats.ts";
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

/** The dates in a small delimited file, each with its label. */
export function readDatedLines(
  path: string,
  order?: DateOrder,
  isRegion?: (cell: string) => boolean,
): DatedLine[] {
  const name = basename(path);
  const lines = datedLines(name, decodeText(name, readBytes(path)).text, order, isRegion);
  keepAsTyped(lines.map(({ label }) => label));
  return lines;
}

/** The table in a file, gzipped or not. */
export async function readTable(path: string, options: ReadOptions = {}): Promise<Table> {
  const name = basename(path);
  const packed = readBytes(path);
  const bytes = isGzip(packed) ? await parsing(name, "gzip", () => gunzip(name, packed)) : packed;
  const table = await tableOfBytes(name, bytes, options);
  keepCellsAsTyped(table, bytes);
  return table;
}
