import { unzipSync } from "fflate";
import { sum } from "../../core/arrays.ts";
import { examples } from "../../core/dates.ts";
import { InputError, messageOf } from "../../core/input_error.ts";
import { enforceLimit } from "../limits.ts";
import type { ReadOptions } from "../options.ts";
import type { Table } from "../table.ts";
import { tableOfDelimited } from "./delimited.ts";
import { decodeText } from "./encodings.ts";
import { tableOfJson } from "./json.ts";

const MAGIC = { zip: "PK\x03\x04", xls: "\xd0\xcf\x11\xe0", parquet: "PAR1" };
const JSON_START = /^\s*(\{\s*["}]|\[\s*[{\]\d])/;

const magicOf = (bytes: Uint8Array): string => String.fromCharCode(...bytes.subarray(0, 4));

/** The text of CSV and its dialects; nothing for the other formats. */
export function delimitedText(name: string, bytes: Uint8Array): string | undefined {
  if (Object.values(MAGIC).includes(magicOf(bytes))) return undefined;
  const { text } = decodeText(name, bytes);
  return JSON_START.test(text) ? undefined : text;
}

/** Runs a parser, and turns its failure into advice. */
export async function parsing<T>(
  name: string,
  format: string,
  parse: () => T | Promise<T>,
): Promise<T> {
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

async function readWorkbook(name: string, bytes: Uint8Array, options: ReadOptions): Promise<Table> {
  const { tableOfWorkbook } = await import("./workbook.ts");
  return parsing(name, "xlsx", () => tableOfWorkbook(name, bytes, options));
}

/** A workbook, or an archive around one table. */
async function tableOfZip(
  name: string,
  bytes: Uint8Array,
  options: ReadOptions,
  depth: number,
): Promise<Table> {
  const entries: { name: string; originalSize: number }[] = [];
  await parsing(
    name,
    "xlsx or zip",
    () => unzipSync(bytes, { filter: (entry) => entries.push(entry) < 0 }),
  );
  enforceLimit(name, "unpackedBytes", sum(entries.map(({ originalSize }) => originalSize)));
  const names = entries.map((entry) => entry.name);
  if (names.includes("[Content_Types].xml") || names.includes("content.xml")) {
    return readWorkbook(name, bytes, options);
  }

  const tables = names.filter((entry) =>
    /\.(csv|tsv|txt|json|parquet|xlsx)$/i.test(entry) &&
    !/(^|\/)(\.|__MACOSX|readme|licen[cs]e)|metadata/i.test(entry)
  );
  if (tables.length !== 1 || depth > 0) {
    throw new InputError(
      `${name} holds ${
        examples(names) || "nothing"
      }, not one table. Unpack it and name the file to read.`,
      { code: "not-a-table" },
    );
  }
  const unpacked = await parsing(
    name,
    "zip",
    () => unzipSync(bytes, { filter: (entry) => entry.name === tables[0] }),
  );
  return tableOfBytes(name, unpacked[tables[0]], options, depth + 1);
}

/** Reads CSV, TSV, JSON, Parquet, a workbook or a zip of one. The content tells the format. */
export async function tableOfBytes(
  name: string,
  bytes: Uint8Array,
  options: ReadOptions,
  depth = 0,
): Promise<Table> {
  const magic = magicOf(bytes);
  if (magic === MAGIC.zip) return tableOfZip(name, bytes, options, depth);
  if (magic === MAGIC.xls) return readWorkbook(name, bytes, options);
  if (magic === MAGIC.parquet) {
    const { tableOfParquet } = await import("./parquet.ts");
    return parsing(name, "Parquet", () => tableOfParquet(name, bytes));
  }
  const { text, notices } = decodeText(name, bytes, options.encoding);
  const table = JSON_START.test(text)
    ? await parsing(name, "JSON", () => tableOfJson(name, text))
    : await parsing(name, "CSV", () => tableOfDelimited(name, text, options));
  return { ...table, notices };
}

export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;
