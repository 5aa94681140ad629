// What the first cells of a column show about it.
import { looksLikeDate } from "../date_spellings.ts";
import { looksLikeMonth } from "../month_spellings.ts";
import { isMissing, isWithheld, looksLikeCount } from "../numbers.ts";
import type { Column, Table } from "../table.ts";
import { looksLikeWeek } from "../week_spellings.ts";

const SAMPLE_ROWS = 2000;
/** A column is of one kind if this share of its filled cells are. The rest may be notes or totals. */
const MOSTLY = 0.8;

export interface Sample {
  filled: string[];
  distinct: number;
}

export function sampleOf(table: Table, index: number, rows = SAMPLE_ROWS): Sample {
  const { values, codes } = table.column(index, Math.min(table.rows, rows));
  const isFilled = values.map((text) => !isMissing(text) && !isWithheld(text));
  const filled = Array.from(codes.filter((code) => isFilled[code]), (code) => values[code]);
  return { filled, distinct: new Set(filled).size };
}

export function holds(
  { filled }: Pick<Sample, "filled">,
  test: (text: string) => boolean,
): boolean {
  return filled.length > 0 && filled.filter(test).length >= MOSTLY * filled.length;
}

/** A bare number could be a spreadsheet's date, but is more likely a count. */
export function isSpeltDate(text: string): boolean {
  return looksLikeDate(text) && (!looksLikeCount(text) || /^(19|20)\d{6}$/.test(text));
}

/** A date, a week or a month. */
export function isSpeltTime(text: string): boolean {
  return isSpeltDate(text) || looksLikeWeek(text) || looksLikeMonth(text) && !looksLikeCount(text);
}

/** The values of the rows that have a day, the most frequent first. */
export function valuesInUse({ values, codes }: Column, isUsed: (row: number) => boolean): string[] {
  const rows = new Uint32Array(values.length);
  for (let row = 0; row < codes.length; row++) if (isUsed(row)) rows[codes[row]]++;
  const used = [...rows.keys()].filter((code) => rows[code]).sort((a, b) => rows[b] - rows[a]);
  return [...new Set(used.map((code) => values[code]))];
}

/** A number for each row, which is the same where all of `columns` are. */
export function groupsOf(rows: number, columns: Pick<Column, "codes" | "values">[]): Uint32Array {
  const groups = new Uint32Array(rows);
  for (const { codes, values } of columns) {
    const seen = new Map<number, number>();
    for (let row = 0; row < rows; row++) {
      const key = groups[row] * values.length + codes[row];
      if (!seen.has(key)) seen.set(key, seen.size);
      groups[row] = seen.get(key)!;
    }
  }
  return groups;
}

/** Whether two rows of one group differ in `column`. */
export function variesWithin(
  groups: Uint32Array,
  { codes, values }: Column,
  isUsed: (row: number) => boolean = () => true,
): boolean {
  const first = new Int32Array(groups.length).fill(-1);
  return groups.some((group, row) => {
    if (!isUsed(row) || values[codes[row]] === "") return false;
    if (first[group] < 0) first[group] = codes[row];
    return values[first[group]] !== values[codes[row]];
  });
}
