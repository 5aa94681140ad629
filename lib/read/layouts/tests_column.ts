// A column of tests is read beside the cases. Nobody asked for it, so it never stops the reading.
import type { CountKind } from "../options.ts";
import { candidateOf } from "./candidates.ts";
import { countsByHeader } from "./headers.ts";
import { optionalCounts } from "./hints.ts";
import { cellCounts } from "./cell_counts.ts";
import type { DatedRows, Observations } from "./observations.ts";

/** Totals rise at most steps and hardly ever fall. New tests may stay level, or fall often. */
function kindByValues({ day, place, strata }: Observations, count: Float64Array): CountKind {
  const lastRows = new Map<number, number>();
  let steps = 0;
  let rises = 0;
  let falls = 0;
  for (let row = 0; row < count.length; row++) {
    if (Number.isNaN(day[row] + count[row])) continue;
    const series = place[row] * (strata?.kinds.length ?? 1) + (strata?.ofRow[row] ?? 0);
    const last = lastRows.get(series);
    lastRows.set(series, row);
    if (last === undefined || day[last] === day[row]) continue;
    const change = (count[row] - count[last]) * (day[row] - day[last]);
    steps++;
    rises += Number(change > 0);
    falls += Number(change < 0);
  }
  return falls < rises / 10 && rises > steps / 8 ? "cumulative" : "daily";
}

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
  return [{
    ...cases,
    source: `${table.name}, column "${header}"`,
    measure: "tests",
    count,
    slack: undefined,
    companion: undefined,
    // "Total tests" is as often the sum over laboratories as over time.
    kind: countsByHeader(header) === "daily" ? "daily" : kindByValues(cases, count),
    hints: { header, labels: [] },
  }];
}
