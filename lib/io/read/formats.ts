import { unzipSync } from "fflate";
import pl from "nodejs-polars";
import { gunzipSync } from "node:zlib";
import { Buffer } from "node:buffer";
import { readFileSync, statSync } from "node:fs";
import { basename } from "node:path";
import { leastBy } from "../../core/arrays.ts";
import { InputError, messageOf } from "../../core/input_error.ts";
import type { ReadOptions } from "./columns.ts";
import { enforceLimit, LIMITS } from "./limits.ts";
import { cellText, type Column, encodeColumn, type Table, tableOfRows } from "./table.ts";
import {
  decodeText,
  findHeader,
  HEADER_SEARCH_ROWS,
  overflowError,
  splitDelimited,
} from "./text.ts";

export type Records = readonly Record<string, unknown>[];

/** Runs a library's parser, and turns its failure into advice. */
async function parsing<T>(name: string, format: string, parse: () => T | Promise<T>): Promise<T> {
  try {
    return await parse();
  } catch (error) {
    if (error instanceof InputError) throw error;
    const cause = messageOf(error).split("\n")[0].slice(0, 120);
    throw new InputError(
      `${name} is damaged or truncated ${format} (${cause}). Save or download it again.`,
      { code: "damaged-file" },
    );
  }
}

/** From here on, copying every cell's text out of polars is most of the time and memory of a read. */
const MANY_ROWS = 20_000;

/** `encodeColumn`, with polars finding the distinct values. */
function encodeInPolars(header: string, texts: pl.Series, typed: boolean): Column {
  const category = pl.col(texts.name).fillNull(pl.lit("")).cast(pl.Categorical).cast(pl.UInt32);
  const categories = pl.DataFrame([texts]).select(category).getColumn(texts.name).toTypedArray();
  const codes = new Uint32Array(texts.length);
  const seen = new Map<number, number>();
  const firstRows: number[] = [];
  for (let row = 0; row < codes.length; row++) {
    let code = seen.get(categories[row]);
    if (code === undefined) seen.set(categories[row], code = firstRows.push(row) - 1);
    codes[row] = code;
  }
  return { header, values: texts.gather(firstRows).toArray().map(cellText), codes, typed };
}

export function tableOfFrame(
  name: string,
  frame: pl.DataFrame,
  headers: string[] = frame.columns,
): Table {
  enforceLimit(name, "rows", frame.height);
  const series = frame.getColumns();
  const column = (i: number): Column => {
    const texts = series[i].cast(pl.String);
    const typed = series[i].isNumeric();
    return frame.height < MANY_ROWS
      ? encodeColumn(headers[i], texts.toArray(), typed)
      : encodeInPolars(headers[i], texts, typed);
  };
  return { name, headers, rows: frame.height, firstRow: 1, column };
}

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
  const column = (i: number) => encodeColumn(keys[i], records.map((record) => record[keys[i]]));
  return { name, headers: keys, rows: records.length, firstRow: 1, column };
}

/** Records, one per line or in an array, under a key (ECDC), by country (OWID), or as columns. */
function recordsOfJson(name: string, text: string): Records {
  const lineByLine = /^\s*\{.*\}\s*\n\s*\{/.test(text);
  const value = lineByLine
    ? text.trim().split(/\n\s*/).map((line) => JSON.parse(line))
    : JSON.parse(text);
  if (Array.isArray(value)) return value;
  // deno-lint-ignore no-explicit-any
  const entries = Object.entries<any>(value);
  const list = entries.find(([, entry]) =>
    Array.isArray(entry) && typeof entry[0] === "object" && entry[0]
  );
  if (list) return list[1];
  if (entries.length && entries.every(([, entry]) => entry && typeof entry === "object")) {
    if (entries.every(([, entry]) => Array.isArray(entry.data))) {
      return entries.flatMap(([, { location, population, data }]) =>
        data.map((day: object) => ({ location, population, ...day }))
      );
    }
    return Object.keys(entries[0][1]).map((row) =>
      Object.fromEntries(entries.map(([key, cells]) => [key, cells[row]]))
    );
  }
  throw new InputError(
    `${name} holds no table. Give an array of objects, each with a date and cases.`,
    { code: "not-a-table" },
  );
}

function tableOfDelimited(name: string, text: string, options: ReadOptions): Table {
  const { separator, headers, body, firstRow } = splitDelimited(name, text, options);
  // Numbered headers avoid duplicates, and one extra column catches rows that overflow.
  const numbered = [...headers, ""].map((_, i) => `c${i}`).join(separator);
  const frame = pl.readCSV(Buffer.concat([Buffer.from(`${numbered}\n`), Buffer.from(body)]), {
    sep: separator,
    quoteChar: '"',
    inferSchemaLength: 0,
    truncateRaggedLines: true,
    ignoreErrors: false,
  });
  const extra = frame.getColumn(`c${headers.length}`);
  const overflow = extra.nullCount() < frame.height
    ? extra.toArray().findIndex((cell) => cellText(cell))
    : -1;
  if (overflow >= 0) throw overflowError(name, firstRow + overflow);
  return { ...tableOfFrame(name, frame, headers), firstRow, separator };
}

async function tableOfWorkbook(name: string, bytes: Buffer, options: ReadOptions): Promise<Table> {
  let unpacked = 0;
  unzipSync(bytes, { filter: ({ originalSize }) => (unpacked += originalSize) < 0 });
  enforceLimit(name, "unpackedBytes", unpacked);
  const { default: readWorkbook } = await import("read-excel-file/node");
  const sheets = (await readWorkbook(bytes)).filter(({ data }) => data.length).map(({ data }) => (
    {
      data,
      ...findHeader(data.slice(0, HEADER_SEARCH_ROWS).map((row) => row.map(cellText)), options),
    }
  ));
  if (sheets.length === 0) {
    throw new InputError(`${name} is empty. It needs a header row and a row for each day.`, {
      code: "empty",
    });
  }
  const { data, index } = leastBy(sheets, ({ score }) => -score);
  return tableOfRows(name, data[index].map(cellText), data.slice(index + 1), index + 2);
}

function readBytes(path: string): Buffer {
  try {
    enforceLimit(path, "fileBytes", statSync(path).size);
    return readFileSync(path);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const cause = {
      ENOENT: "there is no such file",
      EISDIR: "it is a folder",
    }[(error as { code: string }).code];
    throw new InputError(`Cannot read ${path}: ${cause ?? messageOf(error)}. Check the path.`, {
      code: "cannot-read",
    });
  }
}

function gunzip(name: string, bytes: Buffer): Buffer {
  try {
    return gunzipSync(bytes, { maxOutputLength: LIMITS.unpackedBytes });
  } catch (error) {
    if (error instanceof RangeError) enforceLimit(name, "unpackedBytes", Infinity);
    throw error;
  }
}

/** Reads CSV, TSV, JSON, Parquet or xlsx, gzipped or not. The content tells the format. */
export async function readTable(path: string, options: ReadOptions = {}): Promise<Table> {
  const name = basename(path);
  const packed = readBytes(path);
  const bytes = packed[0] === 0x1f && packed[1] === 0x8b
    ? await parsing(name, "gzip", () => gunzip(name, packed))
    : packed;
  const magic = bytes.toString("latin1", 0, 4);
  if (magic === "PK\x03\x04") {
    return parsing(name, "xlsx", () => tableOfWorkbook(name, bytes, options));
  }
  if (magic === "PAR1") {
    return parsing(
      name,
      "Parquet",
      () => tableOfFrame(name, pl.readParquet(bytes, { numRows: LIMITS.rows + 1 })),
    );
  }
  const text = decodeText(name, bytes);
  if (/^\s*(\{\s*["}]|\[\s*[{\]])/.test(text)) {
    return parsing(name, "JSON", () => tableOfRecords(name, recordsOfJson(name, text)));
  }
  return parsing(name, "CSV", () => tableOfDelimited(name, text, options));
}
