// Small lists by date, such as holidays and events. They need no header.

// @ts-types="@types/d3-dsv"
import { dsvFormat } from "d3-dsv";
import { leastBy } from "../core/arrays.ts";
import { dateOfDay } from "../core/dates.ts";
import { InputError } from "../core/input_error.ts";
import { type DateOrder, looksLikeDate, parseDates } from "./date_spellings.ts";

const SEPARATORS = ["\t", ";", "|", ","];
const DAY_NUMBER = /^(?:day )?(-?\d{1,4})$/;

const REGION_HEADER = /^(region|state|county|country|province|location|area|place)s?$/i;

export interface DatedLine {
  date: string;
  label: string;
  region?: string;
}

/**
 * Each row's date, and the first other cell that holds text. A header is passed over. With `isRegion`,
 * a column that is headed as regions, or that names one, gives each row's region.
 */
export function datedLines(
  name: string,
  text: string,
  order?: DateOrder,
  isRegion?: (cell: string) => boolean,
): DatedLine[] {
  const readings = SEPARATORS.map((separator) =>
    dsvFormat(separator).parseRows(text)
      .map((cells) => cells.map((cell) => cell.trim()))
      .filter((cells) => cells.some(Boolean) && !cells[0].startsWith("#"))
  );
  // A date with its label still attached may pass for a date, so rows that split count for more.
  const isDay = (cell = ""): boolean => DAY_NUMBER.test(cell) || looksLikeDate(cell);
  const rows = leastBy(
    readings,
    (all) => -all.filter((cells) => cells.some(isDay)).flatMap((cells) => cells.slice(0, 2)).length,
  );
  const dated = rows.map((cells) => cells.findIndex(looksLikeDate)).find((index) => index >= 0);
  const column = dated ?? 0;
  const hasHeader = rows.length > 0 && !isDay(rows[0][column]) && !/^\d/.test(rows[0][column]);
  const body = rows.slice(Number(hasHeader));
  if (body.length === 0) {
    throw new InputError(`${name} has no dates. Start each line with one, like 2020-06-05.`, {
      code: "empty",
    });
  }
  const texts = body.map((cells) => cells[column] ?? "");
  const days = parseDates(texts, name, order);
  const holdsRegions = (header: string, index: number): boolean =>
    index !== column && isRegion !== undefined &&
    (hasHeader && REGION_HEADER.test(header) ||
      body.some((cells) => cells[index] && isRegion(cells[index])));
  const regionColumn = rows[0].findIndex(holdsRegions);
  return body.map((cells, i) => {
    const others = cells.map((cell, index) =>
      index === column || index === regionColumn ? "" : cell
    );
    const label = others.find((cell) => /\p{L}/u.test(cell)) ?? others[column + 1] ?? "";
    const place = cells[regionColumn] && { region: cells[regionColumn] };
    const number = dated === undefined && DAY_NUMBER.exec(texts[i])?.[1];
    if (number) return { date: `day ${Number(number)}`, label, ...place };
    if (Number.isFinite(days[i])) return { date: dateOfDay(days[i]), label, ...place };
    throw new InputError(`${name}: "${texts[i]}" is not a date. Write it like 2020-06-05.`, {
      code: "bad-date",
    });
  });
}
