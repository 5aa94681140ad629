// @ts-types="@types/d3-dsv"
import { dsvFormat } from "d3-dsv";
import { leastBy } from "../../core/arrays.ts";
import { InputError } from "../../core/input_error.ts";
import { headerScore, type ReadOptions } from "./columns.ts";
import { looksLikeDate } from "./date_spellings.ts";

/** How far down a header may lie. */
export const HEADER_SEARCH_ROWS = 50;

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe || bytes[0] && !bytes[1] && bytes[2] && !bytes[3]) {
    return "utf-16le";
  }
  if (bytes[0] === 0xfe && bytes[1] === 0xff || !bytes[0] && bytes[1] && !bytes[2] && bytes[3]) {
    return "utf-16be";
  }
  return "utf-8";
}

/** UTF-8, UTF-16 or, failing those, Windows-1252 (which covers Latin-1), with `\n` line ends. */
export function decodeText(name: string, bytes: Uint8Array): string {
  const encoding = bytes.length < 4 ? "utf-8" : encodingOf(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    text = new TextDecoder("windows-1252").decode(bytes);
  }
  // deno-lint-ignore no-control-regex
  if (/[\x00-\x08\x0e-\x19]/.test(text)) {
    throw new InputError(
      `${name} is binary, not a table. Save it as CSV, TSV, JSON, Parquet or xlsx.`,
      { code: "not-a-table" },
    );
  }
  if (!/\S/.test(text)) {
    throw new InputError(`${name} is empty. It needs a header row and a row for each day.`, {
      code: "empty",
    });
  }
  // deno-lint-ignore no-control-regex
  return text.replace(/^\ufeff+/, "").replace(/\r\n?/g, "\n").replace(/\x1a$/, "");
}

/** The index of the likeliest header among `rows`, and a score to compare dialects by. */
export function findHeader(
  rows: string[][],
  options: ReadOptions,
): { index: number; score: number } {
  const scored = rows.slice(0, HEADER_SEARCH_ROWS).map((cells, index) => {
    const filled = cells.filter((cell) => cell.trim()).length;
    const dates = cells.slice(0, 20).filter((cell) =>
      /\d[-/. ]/.test(cell) && looksLikeDate(cell.trim())
    ).length;
    const known = filled > 1 ? headerScore(cells, options) + (dates > 2 ? 1 : 0) : 0;
    return { index, score: 1000 * known + Math.min(filled, 3) };
  });
  return leastBy(scored, ({ score }) => -score);
}

/** Delimited text from its header on. */
export interface Delimited {
  separator: string;
  headers: string[];
  body: string;
  firstRow: number;
}

/** Finds the separator and the header, and refuses a file whose last row is cut off. */
export function splitDelimited(name: string, text: string, options: ReadOptions): Delimited {
  const lines = text.split("\n", HEADER_SEARCH_ROWS);
  const cellsOf = (line: string, separator: string): string[] =>
    dsvFormat(separator).parseRows(line)[0] ?? [];
  const { separator, index } = leastBy(
    [",", ";", "\t", "|"].map((separator) => (
      { separator, ...findHeader(lines.map((line) => cellsOf(line, separator)), options) }
    )),
    ({ score }) => -score,
  );
  const unpad = (part: string): string =>
    part.includes(' "') || part.includes('" ')
      ? part.replace(
        new RegExp(`(^|[${separator}]) *("(?:[^"]|"")*") *(?=$|[${separator}])`, "gm"),
        "$1$2",
      )
      : part;
  const headers = cellsOf(unpad(lines[index]), separator).map((cell) => cell.trim());
  const body = unpad(text.slice(lines.slice(0, index + 1).join("\n").length + 1));
  if (!body.endsWith("\n")) {
    const last = body.slice(body.lastIndexOf("\n") + 1);
    const cells = cellsOf(last, separator);
    const isNote = cells.length === 1 && !/^"?\d/.test(last) ||
      /^\W*(total|sum|source|note|#)/i.test(last);
    if (last.trim() && !isNote && cells.length < headers.findLastIndex(Boolean) + 1) {
      throw new InputError(
        `${name}, row ${index + 1 + body.split("\n").length}: the file ends before column ` +
          `"${headers[cells.length]}". It seems truncated; save or download it again.`,
        { code: "damaged-file" },
      );
    }
  }
  return { separator, headers, body, firstRow: index + 2 };
}

/** The error for a row with more cells than the header, which would shift its counts. */
export function overflowError(name: string, row: number): InputError {
  return new InputError(
    `${name}, row ${row}: it has more cells than the header. Quote values that contain the separator.`,
    { code: "ragged-row" },
  );
}
