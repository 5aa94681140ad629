// Finds cases, deaths and recoveries by the words of their headers, in any language.
import { range } from "../../core/arrays.ts";
import { looksLikeCount } from "../numbers.ts";
import type { Measure } from "../options.ts";
import type { Table } from "../table.ts";
import { isDerived, kindByHeader, withoutRemark } from "./headers.ts";
import { optionalCounts } from "./hints.ts";
import { type Layout, usedColumns } from "./layout.ts";
import type { DatedRows } from "./observations.ts";
import { holds, sampleOf } from "./samples.ts";
import { namesOnly, stemOf } from "./vocabulary.ts";

/** Whether a header names just this. */
export const NAMES = {
  cases: namesOnly("cases"),
  infected: namesOnly("infected", "cases"),
  active: namesOnly("active", "cases", "infected"),
  deaths: namesOnly("deaths", "cases"),
  recovered: namesOnly("recovered", "cases"),
  removed: namesOnly("removed", "cases"),
  susceptible: namesOnly("susceptible"),
};

/** "Total" comes last, as it may be a sum over groups or of those who are ill now. */
const PREFERRED_KINDS = [undefined, "cumulative", "daily", "total"];

/** The columns of numbers that have no role. */
export function freeNumbers(table: Table, layout: Layout): number[] {
  const used = usedColumns(layout);
  return range(table.headers.length).filter((i) =>
    !used.includes(i) && holds(sampleOf(table, i), looksLikeCount)
  );
}

/** The columns among `indices` that name just this, the preferred one first. */
export function columnsNaming(
  { headers }: Table,
  indices: number[],
  name: keyof typeof NAMES,
): number[] {
  const place = (i: number): number => PREFERRED_KINDS.indexOf(kindByHeader(headers[i]));
  return indices.filter((i) => NAMES[name](withoutRemark(headers[i])) && !isDerived(headers[i]))
    .sort((a, b) => place(a) - place(b));
}

/** The column that names the cases, unless another names different ones. */
export function namedCases(table: Table, indices: number[]): number | undefined {
  const found = (["cases", "infected", "active"] as const)
    .map((name) => columnsNaming(table, indices, name))
    .find((columns) => columns.length > 0) ?? [];
  const stems = new Set(found.map((i) => stemOf(table.headers[i])));
  return stems.size === 1 ? found[0] : undefined;
}

export function withMeasure(layout: Layout, measure: Measure, ...indices: number[]): Layout {
  return { ...layout, [measure]: indices[0], measures: { ...layout.measures, [measure]: indices } };
}

/** Adds the deaths and recoveries that have no usual header. A column with text in it is passed over. */
export function withOutcomes({ table, layout: given, timeline, options }: DatedRows): Layout {
  // Where rows are groups of cases, an outcome bears the date of its case and not its own.
  if (given.shape !== "long" || given.publisher?.addsRows) return given;
  const free = freeNumbers(table, given);
  const isUndated = (row: number): boolean => Number.isNaN(timeline.day[row]);
  const find = (name: keyof typeof NAMES): number | undefined =>
    columnsNaming(table, free, name).find((i) => optionalCounts(table, i, options, isUndated));
  let layout = given;
  for (const measure of ["deaths", "recovered"] as const) {
    const index = layout[measure] === undefined ? find(measure) : undefined;
    if (index !== undefined) layout = withMeasure(layout, measure, index);
  }
  const removed = layout.recovered === undefined ? find("removed") : undefined;
  if (removed === undefined) return layout;
  return { ...withMeasure(layout, "recovered", removed), notRecovered: layout.measures.deaths };
}
