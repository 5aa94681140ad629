// What tells apart the rows that share a region and a day.
import { range } from "../../core/arrays.ts";
import { examples } from "../../core/dates.ts";
import { InputError } from "../../core/input_error.ts";
import { type Notice, notice } from "../../core/notice.ts";
import { isMissing, looksLikeCount } from "../numbers.ts";
import { type Column, plainName, type Table } from "../table.ts";
import { isTotalLabel, QUANTITY, STRATUM } from "./headers.ts";
import { type Layout, listHeaders, usedColumns } from "./layout.ts";

/** Each row's stratum, and whether each stratum is a total in none, some or all of its columns. */
export interface Strata {
  ofRow: Uint32Array;
  kinds: ("part" | "margin" | "total")[];
}

/** More repeats than this share of the rows are no accident. */
const ACCIDENTAL = 0.2;
const MOST_ROWS_COMPARED = 200_000;

/** Whether many rows share their day and their values in all of `columns`. */
function manyRepeat(day: Float64Array, columns: Column[]): boolean {
  const seen = new Set<string>();
  let rows = 0;
  // A file sorted by stratum repeats itself only far down, so a long one is thinned by day.
  const stride = Math.ceil(day.length / MOST_ROWS_COMPARED);
  for (let row = 0; row < day.length; row++) {
    if (Math.floor(day[row] / 7) % stride !== 0) continue;
    seen.add(`${day[row]} ${columns.map(({ codes }) => codes[row])}`);
    rows++;
  }
  return rows - seen.size > ACCIDENTAL * rows;
}

function valuesInUse({ values, codes }: Column, day: Float64Array): string[] {
  const used = new Set<number>();
  for (let row = 0; row < day.length; row++) if (!Number.isNaN(day[row])) used.add(codes[row]);
  return [...used].map((code) => values[code]);
}

/** Adds to the layout the columns that explain repeated days: strata, or else the regions. */
export function explainRepeats(
  table: Table,
  given: Layout,
  day: Float64Array,
  notices: Notice[],
): Layout {
  const layout = { ...given };
  const used = usedColumns(layout);
  const free = range(table.headers.length).filter((i) => !used.includes(i));
  const repeats = (...more: number[]): boolean => {
    const keys = [layout.levels, layout.strata, layout.fips ?? [], layout.asOf ?? [], more].flat();
    return manyRepeat(day, keys.map((index) => table.column(index)));
  };
  const named = (pattern: RegExp): number[] =>
    free.filter((i) =>
      pattern.test(plainName(table.headers[i])) && valuesInUse(table.column(i), day).length > 1
    );
  if (free.length === 0 || !repeats()) return layout;

  const [quantity] = named(QUANTITY);
  if (quantity !== undefined) {
    const header = table.headers[quantity];
    const values = valuesInUse(table.column(quantity), day);
    const likeliest = values.find((value) => /case|confirm|inc|detect/i.test(value)) ?? values[0];
    throw new InputError(
      `${table.name}: column "${header}" holds several quantities (${examples(values)}). ` +
        "Choose one with `where`, or add them with `sumOver`.",
      { code: "several-quantities", suggestion: { where: `${header}=${likeliest}` } },
    );
  }
  const strata = named(STRATUM);
  if (strata.length) {
    layout.strata = [...layout.strata, ...strata];
    notices.push(notice(
      "summed-strata",
      `${table.name}: counts are summed over ${
        listHeaders(table, strata)
      }, without any totals. Choose a group with \`where\`.`,
    ));
  }
  if (!repeats()) return layout;

  const labels = free.slice(0, 30).find((i) =>
    !table.column(i).values.every((text) => isMissing(text) || looksLikeCount(text)) && !repeats(i)
  );
  if (labels === undefined) return layout;
  const header = table.headers[labels];
  if (layout.levels.length) {
    throw new InputError(
      `${table.name}: rows of one region and day differ in column "${header}". ` +
        "Add them with `sumOver`, choose one with `where`, or set `columns.region`.",
      { code: "repeated-days", suggestion: { sumOver: header } },
    );
  }
  notices.push(
    notice(
      "assumed-regions",
      `${table.name}: "${header}" is read as the region. To add its values up, set \`sumOver\`.`,
    ),
  );
  return { ...layout, levels: [labels] };
}

export function strataOf(table: Table, { strata }: Layout): Strata | undefined {
  if (strata.length === 0) return undefined;
  const columns = strata.map((index) => table.column(index));
  const ofRow = new Uint32Array(table.rows);
  const kinds: Strata["kinds"] = [];
  const seen = new Map<number, number>();
  for (let row = 0; row < table.rows; row++) {
    let key = 0;
    for (const { values, codes } of columns) key = key * values.length + codes[row];
    if (!seen.has(key)) {
      const totals = columns.filter(({ values, codes }) => isTotalLabel(values[codes[row]])).length;
      seen.set(key, kinds.length);
      kinds.push(totals === 0 ? "part" : totals === columns.length ? "total" : "margin");
    }
    ofRow[row] = seen.get(key)!;
  }
  return { ofRow, kinds };
}
