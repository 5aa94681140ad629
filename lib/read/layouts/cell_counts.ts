import { InputError } from "../../core/input_error.ts";
import { censoredRange, type DecimalMark, parseNumbers } from "../numbers.ts";
import type { ReadOptions } from "../options.ts";
import type { Table } from "../table.ts";

/** A count per row, NaN where it is unknown. A censored one is the middle of its range. */
export interface CellCounts {
  count: Float64Array;
  /** Half the width of each range, if there are any. */
  slack?: Float64Array;
}

const MARKS = { point: ".", comma: "," } as const;

export function decimalMarkOf({ decimal }: ReadOptions): DecimalMark | undefined {
  return decimal && MARKS[decimal];
}

/** The sum of some columns. A cell that is no count is an error, unless its row is skipped. */
export function cellCounts(
  table: Table,
  indices: number[],
  isSkipped: (row: number) => boolean,
  options: ReadOptions,
): CellCounts {
  const count = new Float64Array(table.rows);
  let slack: Float64Array | undefined;
  for (const column of indices.map((index) => table.column(index))) {
    const numbers = parseNumbers(table, column, decimalMarkOf(options));
    for (let row = 0; row < table.rows; row++) {
      const number = numbers[column.codes[row]];
      if (number !== undefined) {
        count[row] += number;
        continue;
      }
      const text = column.values[column.codes[row]];
      const [low, high] = censoredRange(text) ?? [NaN, NaN];
      if (Number.isNaN(low) && !isSkipped(row)) {
        throw new InputError(
          `${table.name}, row ${table.firstRow + row}, column "${column.header}": ` +
            `"${text.slice(0, 40)}" is not a count. Correct it or leave it blank.`,
          { code: "bad-count" },
        );
      }
      count[row] += (low + high) / 2;
      slack ??= new Float64Array(table.rows);
      slack[row] += (high - low) / 2;
    }
  }
  return { count, slack };
}
