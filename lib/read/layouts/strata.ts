// Which of a table's strata add up to the whole.
import { isMissing, isWithheld } from "../numbers.ts";
import { type Column, plainName, type Table } from "../table.ts";
import { type Band, OLDEST, parseBands, widestCover } from "./age_bands.ts";
import { AGE_HEADER, isTotalLabel, withoutMarkup } from "./headers.ts";
import type { Layout } from "./layout.ts";
import { groupsOf } from "./samples.ts";

/**
 * Each row's stratum. The parts add up to the whole, and a total is the whole. A margin would be
 * counted twice: it is a total in only some columns, or an age band that overlaps the parts.
 */
export interface Strata {
  ofRow: Uint32Array;
  kinds: ("part" | "margin" | "total")[];
}

/** Whether labels are age bands, whatever their header. Bare numbers could be anything. */
export function areAgeBands(labels: string[]): boolean {
  const spelt = /^\D{0,6}\d{1,3} ?(-|–|_|to|bis) ?\D?\d{1,3}\D*$|^\D{0,6}\d\d ?\+|^[<>≥]=? ?\d/;
  const parts = labels.filter((label) => label && !isTotalLabel(label));
  return parts.filter((label) => spelt.test(label)).length > parts.length / 2;
}

function bandsOf({ header, values }: Column): (Band | undefined)[] {
  return AGE_HEADER.test(plainName(header)) || areAgeBands(values) ? parseBands(values) : [];
}

/** The column with one code for all spellings of a label. Code 0 stands for the total. */
function tidied(column: Column): Column {
  const bands = bandsOf(column);
  const known = new Map([["total", 0]]);
  const recoded = column.values.map((value, code) => {
    const isTotal = isTotalLabel(value) || bands[code]?.low === 0 && bands[code].high === OLDEST;
    const label = isTotal ? "total" : withoutMarkup(value).toLowerCase();
    if (!known.has(label)) known.set(label, known.size);
    return known.get(label)!;
  });
  return { ...column, values: [...known.keys()], codes: column.codes.map((code) => recoded[code]) };
}

/** Marks the rows whose band overlaps the others of their region and period. Bands may change. */
function markOverlaps(
  table: Table,
  layout: Layout,
  column: Column,
  dropped: Uint8Array,
  overlaps: Uint8Array,
): void {
  const bands = bandsOf(column);
  const all = bands.filter((band) => band !== undefined);
  if (widestCover(all).length === all.length) return;

  // A band that is blank throughout is no longer in use, and must not displace one that is.
  const counts = layout.cases === undefined ? undefined : table.column(layout.cases);
  const isFilled = counts?.values.map((text) => !isMissing(text) && !isWithheld(text));
  const inUse = new Set(column.codes.filter((_, row) => isFilled?.[counts!.codes[row]] ?? true));
  const keys = [layout.levels, layout.date ?? [], layout.week ?? [], layout.year ?? []].flat();
  const groups = groupsOf(table.rows, keys.map((index) => table.column(index)));
  const present: Set<number>[] = [];
  column.codes.forEach((code, row) => {
    if (bands[code] && inUse.has(code) && !dropped[row]) {
      (present[groups[row]] ??= new Set()).add(code);
    }
  });
  const known = new Map<string, Band[]>();
  const covers = present.map((codes) => {
    const sorted = [...codes].sort((a, b) => a - b);
    const key = sorted.join();
    if (!known.has(key)) known.set(key, widestCover(sorted.map((code) => bands[code]!)));
    return known.get(key)!;
  });
  column.codes.forEach((code, row) => {
    const band = bands[code];
    if (band && !covers[groups[row]]?.includes(band)) overlaps[row] = 1;
  });
}

export function strataOf(table: Table, layout: Layout, dropped: Uint8Array): Strata | undefined {
  if (layout.strata.length === 0) return undefined;
  const columns = layout.strata.map((index) => tidied(table.column(index)));
  const overlaps = new Uint8Array(table.rows);
  for (const column of columns) markOverlaps(table, layout, column, dropped, overlaps);
  const ofRow = groupsOf(table.rows, [...columns, {
    codes: Uint32Array.from(overlaps),
    values: ["apart", "overlaps"],
  }]);

  const strata: { totals: string; overlaps: boolean; isKept: boolean }[] = [];
  ofRow.forEach((stratum, row) => {
    strata[stratum] ??= {
      totals: columns.map(({ codes }) => codes[row] === 0 ? "T" : "-").join(""),
      overlaps: overlaps[row] === 1,
      isKept: false,
    };
    strata[stratum].isKept ||= !dropped[row];
  });
  // A table by age and by sex, but not by both, has its parts in one of the two.
  const totalsIn = (pattern: string): number => pattern.replaceAll("-", "").length;
  const [finest] = strata.filter(({ isKept }) => isKept).map(({ totals }) => totals)
    .sort((a, b) => totalsIn(a) - totalsIn(b));
  const kinds = strata.map(({ totals, overlaps }) => {
    if (!totals.includes("-")) return "total";
    return totals === finest && !overlaps ? "part" : "margin";
  });
  return { ofRow, kinds };
}
