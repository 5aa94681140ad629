// A column of tests is read beside the cases. Nobody asked for it, so it never stops the reading.
import { candidateOf } from "./candidates.ts";
import { countsByHeader } from "./headers.ts";
import { optionalCounts } from "./hints.ts";
import { cellCounts } from "./cell_counts.ts";
import type { DatedRows, Observations } from "./observations.ts";
import { accumulates, seriesOfRows } from "./running_totals.ts";

/** The tests in the same rows as `cases`, if the table has plain counts of them. */
export function readTests(rows: DatedRows, cases: Observations): Observations[] {
  const { table, layout, options } = rows;
  const columns = layout.measures.tests;
  if (!columns) return [];
  const count = options.columns?.tests
    ? cellCounts(table, columns, (row) => Number.isNaN(cases.day[row]), options).count
    : candidateOf(table, columns[0]).isPlain && optionalCounts(table, columns[0], options);
  if (!count || !count.some((tests) => tests > 0)) return [];
  const header = table.headers[columns[0]];
  const areTotals = countsByHeader(header) !== "daily" &&
    accumulates(count, cases.day, seriesOfRows(table, layout));
  return [{
    ...cases,
    source: `${table.name}, column "${header}"`,
    measure: "tests",
    count,
    slack: undefined,
    companion: undefined,
    // "Total tests" is as often the sum over laboratories as over time.
    kind: areTotals ? "cumulative" : "daily",
    hints: { header, labels: [] },
  }];
}
