// Small lists by date, such as holidays and events. They need no header.

// @ts-types="@types/d3-dsv"
import { dsvFormat } from "d3-dsv";
import { leastBy, range } from "../core/arrays.ts";
import { dateOfDay } from "../core/dates.ts";
import { InputError } from "../core/input_error.ts";
import { type DateOrder, looksLikeDate, parseDates } from "./date_spellings.ts";

const SEPARATORS = ["\t", ";", "|", ","];
const DAY_NUMBER = /^(?:day )?(-?\d{1,4})$/;

const DATE_HEADER = /^(date|day|datum|fecha|data)$/i;
const NOTE = /^\W*(source|note)/i;
const REGION_HEADER = /^(region|state|county|country|province|location|area|place)s?$/i;

export interface DatedLine {
  date: string;
  label: string;
  region?: string;
}

const isDay = (cell = ""): boolean => DAY_NUMBER.test(cell) || looksLikeDate(cell);
const filledIn = (cells: string[]): number => cells.filter(Boolean).length;

function tidy(rows: string[][]): string[][] {
  return rows.map((cells) => cells.map((cell) => cell.trim()))
    .filter((cells) => cells.some(Boolean) && !cells[0].startsWith("#"));
}

/** The column with the most dates, if any has one. */
function dateColumn(rows: string[][]): number | undefined {
  const firsts = rows.map((cells) => cells.findIndex(looksLikeDate)).filter((index) => index >= 0);
  if (firsts.length === 0) return undefined;
  return leastBy([...new Set(firsts)], (index) => -firsts.filter((one) => one === index).length);
}

/** The rows between the titles and the header above, and the notes below. */
function bodyOf(rows: string[][], column: number): { header?: string[]; body: string[][] } {
  // A mistyped date belongs to the body, where it is refused.
  const isEntry = (cells: string[]): boolean =>
    isDay(cells[column]) || /^\d+[-/.]\d+[-/.]/.test(cells[column] ?? "");
  const named = rows.findLastIndex((cells) => DATE_HEADER.test(cells[column] ?? ""));
  const first = rows.findIndex((cells, i) => i > named && isEntry(cells));
  if (first < 0) return { body: [] };
  const isNote = (cells: string[]): boolean =>
    !isEntry(cells) && (filledIn(cells) === 1 || NOTE.test(cells[0]));
  const from = named >= 0 ? named + 1 : first;
  const body = rows.slice(from, rows.findLastIndex((cells) => !isNote(cells)) + 1);
  return { header: rows[from - 1], body };
}

/** The dated lines of delimited text. */
export function datedLines(
  name: string,
  text: string,
  order?: DateOrder,
  isRegion?: (cell: string) => boolean,
): DatedLine[] {
  const readings = SEPARATORS.map((separator) => tidy(dsvFormat(separator).parseRows(text)));
  // A date with its label still attached may pass for a date, so rows that split count for more.
  const rows = leastBy(
    readings,
    (all) => -all.filter((cells) => cells.some(isDay)).flatMap((cells) => cells.slice(0, 2)).length,
  );
  return datedRows(name, rows, order, isRegion);
}

/**
 * Each row's date, and the first other cell that holds text. Titles, a header and notes are passed
 * over. With `isRegion`, a column that is headed as regions, or that names one, gives each row's
 * region.
 */
export function datedRows(
  name: string,
  given: string[][],
  order?: DateOrder,
  isRegion?: (cell: string) => boolean,
): DatedLine[] {
  const rows = tidy(given);
  const dated = dateColumn(rows);
  const column = dated ?? 0;
  const { header, body } = bodyOf(rows, column);
  if (body.length === 0) {
    throw new InputError(`${name} has no dates. Start each line with one, like 2020-06-05.`, {
      code: "empty",
    });
  }
  const texts = body.map((cells) => cells[column] ?? "");
  const days = parseDates(texts, name, order);
  const holdsRegions = (index: number): boolean =>
    index !== column && isRegion !== undefined &&
    (REGION_HEADER.test(header?.[index] ?? "") ||
      body.some((cells) => cells[index] && isRegion(cells[index])));
  const regionColumn = range(Math.max(header?.length ?? 0, body[0].length)).findIndex(holdsRegions);
  return body.map((cells, i) => {
    const others = cells.map((cell, index) =>
      index === column || index === regionColumn ? "" : cell
    );
    const isText = (cell: string): boolean => /\p{L}/u.test(cell);
    const first = others.findIndex(isText);
    // A cell under no header is the rest of a label that holds the separator.
    const rest = others.slice(Math.max(first + 1, header?.length ?? 0)).filter(isText);
    const label = first < 0 ? others[column + 1] ?? "" : [others[first], ...rest].join(", ");
    const place = cells[regionColumn] && { region: cells[regionColumn] };
    const number = dated === undefined && DAY_NUMBER.exec(texts[i])?.[1];
    if (number) return { date: `day ${Number(number)}`, label, ...place };
    if (Number.isFinite(days[i])) return { date: dateOfDay(days[i]), label, ...place };
    throw new InputError(`${name}: "${texts[i]}" is not a date. Write it like 2020-06-05.`, {
      code: "bad-date",
    });
  });
}
