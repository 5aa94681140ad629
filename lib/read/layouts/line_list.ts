import { range } from "../../core/arrays.ts";
import { notice } from "../../core/notice.ts";
import type { DatedRows, Observations } from "./observations.ts";
import { findPlaces } from "./places.ts";

const IMPORTED = /^(1|y|yes|true|imported|import|travel|abroad)$/i;

/** A table with a row for each case. No message quotes a cell, since cells describe people. */
export function readLineList(
  { table, layout, timeline, dropped, options, notices }: DatedRows,
): Observations[] {
  const { day, column } = timeline;
  const { places, placeOfRow } = findPlaces(table, layout, dropped);
  for (const { path } of places) {
    if (layout.levels.length && path.length === 0) path.push("Unknown");
  }

  const firstColumn = table.column(0, 0).header === column!.header ? column : undefined;
  const others = range(Math.min(table.headers.length, 3)).filter((i) => !firstColumn || i > 0);
  let dated = 0;
  const undated: number[] = [];
  for (let row = 0; row < table.rows; row++) {
    if (!Number.isNaN(day[row])) dated++;
    else if (!dropped[row]) undated.push(row);
  }
  const lacking =
    undated.filter((row) =>
      column!.values[column!.codes[row]] || others.some((i) => table.cell(i, row))
    ).length;
  const isChosen = options.columns?.date !== undefined;
  notices.push(notice(
    "line-list",
    `${table.name} is read as a line list: ${dated + lacking} cases, counted by "${
      column!.header
    }"` +
      (lacking ? `. ${lacking} lack that date and are left out.` : ".") +
      (isChosen ? "" : " Choose another date with `columns.date`."),
  ));

  const cases: Observations = {
    source: table.name,
    measure: "cases",
    places,
    place: placeOfRow,
    ...timeline,
    count: new Float64Array(table.rows).fill(1),
    kind: "daily",
    hints: { header: "", labels: [] },
    addsUp: true,
  };
  if (layout.imported === undefined) return [cases];
  const { values, codes } = table.column(layout.imported);
  const isImported = values.map((text) => Number(IMPORTED.test(text)));
  return [cases, {
    ...cases,
    measure: "imported",
    count: cases.count.map((_, row) => isImported[codes[row]]),
  }];
}
