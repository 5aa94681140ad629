import { range } from "../../core/arrays.ts";
import { looksLikeDate } from "../date_spellings.ts";
import { headerScore } from "../layouts/header_score.ts";
import { looksLikeWeek } from "../week_spellings.ts";
import { looksLikeMonth } from "../month_spellings.ts";
import { looksLikeCount } from "../numbers.ts";
import type { ReadOptions } from "../options.ts";

/** How far down a header may lie. */
export const HEADER_SEARCH_ROWS = 50;

export interface HeaderRow {
  headers: string[];
  /** The index of the first row under the header. */
  bodyFrom: number;
  /** To compare dialects and sheets by. */
  score: number;
}

const isDate = (cell: string): boolean => /\d[-/. ]/.test(cell) && looksLikeDate(cell);
const isValue = (cell: string): boolean =>
  looksLikeCount(cell) || isDate(cell) || looksLikeWeek(cell) || looksLikeMonth(cell);
const filledIn = (cells: string[]): number => cells.filter(Boolean).length;

/** The known headers in a row. Dates are headers too, unless the rows around it have them as well. */
function evidence(rows: string[][], index: number, options: ReadOptions): number {
  const cells = rows[index];
  if (filledIn(cells) < 2) return 0;
  const known = headerScore(cells, options);
  const dates = range(Math.min(cells.length, 20)).filter((i) => isDate(cells[i]));
  const datesRecur = rows.some((other, at) =>
    at !== index && dates.some((i) => isDate(other[i] ?? ""))
  );
  if (dates.length > 2 && !datesRecur) return known + 1;
  const hasDelays = cells.join().includes(",0,1,2");
  return known < 2 && cells.some(isValue) && !hasDelays ? 0 : known;
}

/** The words above a header. */
export function titleOf(rows: unknown[][], bodyFrom: number): string | undefined {
  return rows.slice(0, Math.max(bodyFrom - 1, 0)).flat().filter(Boolean).join(" ").trim() ||
    undefined;
}

/** The row with the most known headers; else the one above the first values; else none. */
export function findHeader(given: string[][], options: ReadOptions): HeaderRow {
  const rows = given.slice(0, HEADER_SEARCH_ROWS).map((cells) => cells.map((cell) => cell.trim()));
  const scores = rows.map((cells, i) =>
    1000 * evidence(rows, i, options) + Math.min(filledIn(cells), 3)
  );
  const best = scores.indexOf(Math.max(...scores));
  const first = rows.findIndex((cells) =>
    cells.some(isValue) && 2 * filledIn(cells) > Math.min(filledIn(rows[best]), 3)
  );
  if (scores[best] >= 1000 || first < 0) {
    return { headers: rows[best], bodyFrom: best + 1, score: scores[best] };
  }

  const above = rows.findLastIndex((cells, i) => i < first && filledIn(cells) > 0);
  const width = rows[first].findLastIndex(Boolean) + 1;
  const values = Math.min(rows[first].filter(isValue).length, 3);
  if (above >= 0 && rows[above].findLastIndex(Boolean) + 1 >= width) {
    return {
      headers: rows[above],
      bodyFrom: above + 1,
      score: 10 * values + 100 * Math.min(width, 3),
    };
  }
  return {
    headers: range(width).map((i) => `column ${i + 1}`),
    bodyFrom: first,
    score: 10 * values,
  };
}
