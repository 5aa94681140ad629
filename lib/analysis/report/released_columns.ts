// A renewal fit's tables as programs read them: with the SIR model's columns after their own.

import { segmentsTable } from "../../view/fit_exhibits.ts";
import { Table } from "../../view/table.ts";
import type { FitSummary } from "../fit_summary.ts";

/** `table`, and then the columns that only `other` has. Both have the same rows. */
export function withColumnsOf(table: Table, other: Table): Table {
  const isNew = (_: unknown, column: number): boolean =>
    !table.headers.includes(other.headers[column]);
  return new Table(
    table.about,
    [...table.headers, ...other.headers.filter(isNew)],
    table.rows.map((row, i) => [...row, ...other.rows[i].filter(isNew)]),
  );
}

export function withSegmentRates(table: Table, { region, segments }: FitSummary): Table {
  return withColumnsOf(table, segmentsTable({ segments, series: { region } }));
}
