// What a table says about its numbers, besides the numbers themselves.
import { range } from "../../core/arrays.ts";
import { InputError } from "../../core/input_error.ts";
import type { ReadOptions } from "../options.ts";
import { plainName, type Table } from "../table.ts";
import { cellCounts } from "./cell_counts.ts";
import { countsByHeader, isDerived, QUANTITY } from "./headers.ts";
import type { Layout } from "./layout.ts";
import type { DatedRows, Hints } from "./observations.ts";
import { valuesInUse } from "./samples.ts";
import { stemOf } from "./vocabulary.ts";

const MOST_LABELS = 4;
const UNIT = /^(units?|unitofmeasure|uom|valuetype|einheit)$/;
/** Headers that leave it to a title to say what is counted. */
const GENERIC = /^(|values?|observation|obsvalue|data|wert|y|column\d+)$/;

/** The words about column `index`, or without one about a wide table's cells. */
export function hintsOf(
  table: Table,
  dropped: Uint8Array,
  { where = [] }: ReadOptions,
  index?: number,
): Hints {
  const header = index === undefined ? "" : table.headers[index];
  const described = range(table.headers.length)
    .filter((i) => [QUANTITY, UNIT].some((name) => name.test(plainName(table.headers[i]))))
    .map((i) => valuesInUse(table.column(i), (row) => !dropped[row]))
    .filter((values) => values.length <= MOST_LABELS);
  const chosen = [where].flat().map((condition) => condition.replace(/^[^=]*=/, "").trim());
  // The title of a table with several measures may speak of another.
  const isTitled = GENERIC.test(plainName(header)) || table.headers.length <= 3;
  const hasSign = index !== undefined &&
    table.column(index).values.some((text) => text.endsWith("%"));
  const labels = [
    described.flat(),
    chosen,
    isTitled && table.title || [],
    hasSign ? "percent" : [],
  ];
  return { header, labels: [...new Set(labels.flat())].filter(Boolean) };
}

/** The column with the running totals of column `index`, or with its new counts. */
function companionColumn({ headers }: Table, { publisher }: Layout, index: number): number {
  const pair = publisher?.companions?.find((names) => names.includes(headers[index]));
  if (pair) return headers.findIndex((header, i) => i !== index && pair.includes(header));
  const own = headers[index];
  return headers.findIndex((header) =>
    stemOf(header) === stemOf(own) && countsByHeader(header) !== countsByHeader(own) &&
    !isDerived(header)
  );
}

/** The other reading of a column, if the table has it and it can be read. */
export function companionOf(rows: DatedRows, columns: number[]): Float64Array | undefined {
  const { table, layout, options } = rows;
  const index = columns.length === 1 ? companionColumn(table, layout, columns[0]) : -1;
  return index < 0 ? undefined : optionalCounts(table, index, options);
}

/** The counts of a column that nobody asked for, and that therefore must not stop the reading. */
export function optionalCounts(
  table: Table,
  index: number,
  options: ReadOptions,
  isSkipped: (row: number) => boolean = () => true,
) {
  try {
    return cellCounts(table, [index], isSkipped, options).count;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** 1 for each row that the publisher's flag marks. */
export function flaggedRows(table: Table, { flag }: Layout): Uint8Array | undefined {
  if (!flag) return undefined;
  const { values, codes } = table.column(flag.index);
  const isMarked = values.map((text) => Number(flag.marks.test(text)));
  return new Uint8Array(table.rows).map((_, row) => isMarked[codes[row]]);
}
