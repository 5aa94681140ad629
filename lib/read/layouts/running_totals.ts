// A quick look at whether a column accumulates, for choosing among columns.
import { groupsOf } from "./samples.ts";
import type { Table } from "../table.ts";
import type { Layout } from "./layout.ts";

/** A number for each row, the same for all rows of one region and stratum. */
export function seriesOfRows(table: Table, { levels, fips, strata }: Layout): Uint32Array {
  const keys = [levels, fips ?? [], strata].flat();
  return groupsOf(table.rows, keys.map((index) => table.column(index)));
}

/** Totals rise at many steps and hardly ever fall. New counts may stay level, or fall often. */
export function accumulates(count: Float64Array, day: Float64Array, series: Uint32Array): boolean {
  const { steps, rises, falls } = movesOf(count, day, series);
  return falls < rises / 10 && rises > steps / 8;
}

/** How often the counts of a series rise and fall from one of its rows to the next. */
export function movesOf(count: Float64Array, day: Float64Array, series: Uint32Array) {
  const lastRows = new Map<number, number>();
  const moves = { steps: 0, rises: 0, falls: 0 };
  for (let row = 0; row < count.length; row++) {
    if (Number.isNaN(day[row] + count[row])) continue;
    const last = lastRows.get(series[row]);
    lastRows.set(series[row], row);
    if (last === undefined || day[last] === day[row]) continue;
    const change = (count[row] - count[last]) * (day[row] - day[last]);
    moves.steps++;
    moves.rises += Number(change > 0);
    moves.falls += Number(change < 0);
  }
  return moves;
}
