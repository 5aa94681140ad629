import { InputError } from "../../core/input_error.ts";
import { looksLikeDate } from "../date_spellings.ts";
import { type Table, tableOfRows } from "../table.ts";
import { type Records, tableOfRecords } from "./records.ts";

// deno-lint-ignore no-explicit-any
type Json = any;

const isObject = (value: Json): boolean => typeof value === "object" && value !== null;

/** Records in an array, under a key (ECDC), by country (Our World in Data), or as columns. */
function recordsOf(name: string, value: Json): Records {
  if (Array.isArray(value)) {
    return value.map((one) => typeof one === "number" ? { count: one } : one);
  }
  const entries = Object.entries<Json>(value);
  const list = entries.find(([, entry]) => Array.isArray(entry) && isObject(entry[0]));
  if (list) return list[1];
  if (entries.length === 0 || !entries.every(([, entry]) => isObject(entry))) {
    throw new InputError(
      `${name} holds no table. Give an array of objects, each with a date and cases.`,
      { code: "not-a-table" },
    );
  }
  if (entries.every(([, entry]) => Array.isArray(entry.data))) {
    return entries.flatMap(([, { location, country, population, data }]) =>
      data.map((day: object) => ({ location: location ?? country, population, ...day }))
    );
  }
  return Object.keys(entries[0][1]).map((row) => ({
    ...looksLikeDate(row) && row.length > 5 && { index: row },
    ...Object.fromEntries(entries.map(([key, cells]) => [key, cells[row]])),
  }));
}

export function tableOfJson(name: string, text: string): Table {
  const isLineByLine = /^\s*\{.*\}\s*\n\s*\{/.test(text);
  const value = isLineByLine
    ? text.trim().split(/\n\s*/).map((line) => JSON.parse(line))
    : JSON.parse(text);
  if (!(Array.isArray(value.columns) && Array.isArray(value.data?.[0]))) {
    return tableOfRecords(name, recordsOf(name, value));
  }

  // The "split" form of pandas. Its index is a column only if it holds the dates.
  const headers: string[] = value.columns.map(String);
  const first = String(value.index?.[0] ?? "");
  if (
    first.length <= 5 || !looksLikeDate(first) || headers.some((header) => /date/i.test(header))
  ) {
    return tableOfRows(name, headers, value.data, 1);
  }
  return tableOfRows(
    name,
    ["date", ...headers],
    value.data.map((row: Json[], i: number) => [value.index[i], ...row]),
    1,
  );
}
