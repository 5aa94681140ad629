// Rows without a date: totals, notes, cases of unknown onset, and slips.
import { range, sum } from "../../core/arrays.ts";
import { examples } from "../../core/dates.ts";
import { InputError } from "../../core/input_error.ts";
import { notice } from "../../core/notice.ts";
import { looksLikeDate } from "../date_spellings.ts";
import { isTotalLabel } from "./headers.ts";
import type { DatedRows } from "./observations.ts";

/**
 * The share of the rows that may lack a date. It is a judgement: dates that are written once for
 * several rows, as merged cells leave them, are missing from half of the rows or more.
 */
export const MOST_UNDATED = 1 / 4;
/** The share that may have a date that cannot be read: less than one month's name in twelve. */
const MOST_MISSPELT = 1 / 20;

/** Leaves out totals, notes and a few other rows without a date. More of those are an error. */
export function checkUndated(
  { table, layout, timeline, dropped, options, notices }: DatedRows,
  counts: Float64Array[],
  labelsOf: (row: number) => string[],
): void {
  const { day, column } = timeline;
  if (!column || !day.some(Number.isNaN)) return;
  const cases = layout.shape === "long" ? counts.slice(0, 1) : counts;
  const casesIn = (rows: number[]): number =>
    sum(cases.map((count) => sum(rows.map((row) => count[row] || 0))));
  const textOf = (row: number): string => column.values[column.codes[row]];
  const numberOf = (row: number): number => table.fileRow?.(row) ?? table.firstRow + row;
  const numbersOf = (rows: number[]): number[] => [...new Set(rows.map(numberOf))];
  const isCounted = (row: number): boolean => counts.some((count) => Number.isFinite(count[row]));

  const kept = range(table.rows).filter((row) => !dropped[row]);
  const dated = kept.filter((row) => !Number.isNaN(day[row]));
  const rest = kept.filter((row) => Number.isNaN(day[row]) && (isCounted(row) || textOf(row)));
  const isFooter = (row: number): boolean => textOf(row) === "" && row > dated.at(-1)!;
  const footerIsTotal = casesIn(rest.filter(isFooter)) >= casesIn(dated);
  const isNote = (row: number): boolean =>
    !isCounted(row) || [textOf(row), ...labelsOf(row)].some(isTotalLabel) ||
    footerIsTotal && isFooter(row);
  const notes = rest.filter(isNote);
  const undated = rest.filter((row) => !isNote(row));

  // Rows of zeros, such as a week 53 that pads each year, lose nothing.
  const lost = undated.filter((row) =>
    !isFooter(row) && (dated.length === 0 || counts.some((count) => count[row]))
  );
  const misspelt = lost.filter((row) => /\d/.test(textOf(row)));
  const rows = dated.length + undated.length;
  const defiesOrder = options.dateOrder && misspelt.some((row) => looksLikeDate(textOf(row)));
  const areMany = lost.length > MOST_UNDATED * rows ||
    misspelt.length > Math.max(MOST_MISSPELT * rows, 1);
  if (areMany || defiesOrder) {
    const row = misspelt[0] ?? lost[0];
    throw new InputError(
      `${table.name}, row ${numberOf(row)}, column "${column.header}": ` +
        `"${textOf(row).slice(0, 40)}" is not a date or a week. ` +
        "Write it as YYYY-MM-DD, or set `dateOrder`, `weeks` or `columns.date`.",
      { code: "bad-date", dates: [] },
    );
  }
  timeline.lacksRows = misspelt.length > 0;
  if (notes.length) {
    const message = `${table.name}: skipped totals or notes in row ${examples(numbersOf(notes))}.`;
    notices.push(notice("skipped-rows", message));
  }
  if (undated.length) {
    const numbers = numbersOf(undated);
    const total = casesIn(undated).toLocaleString("en-US");
    notices.push(notice(
      "undated-rows",
      `${table.name}: left out ${numbers.length} ${numbers.length === 1 ? "row" : "rows"} with ` +
        `${total} cases, where "${column.header}" gives no valid date: row ${examples(numbers)}.`,
      [],
    ));
  }
}
