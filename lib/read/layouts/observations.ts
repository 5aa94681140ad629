// What every layout hands on: counts, each with its place and day.
import type { Notice } from "../../core/notice.ts";
import type { CountKind, Measure, ReadOptions } from "../options.ts";
import type { Table } from "../table.ts";
import type { CellCounts } from "./cell_counts.ts";
import type { Layout } from "./layout.ts";
import type { Place } from "./places.ts";
import type { Strata } from "./strata.ts";
import type { Timeline } from "./timeline.ts";

/** A table whose rows each have a day, and what is known about it so far. */
export interface DatedRows {
  table: Table;
  layout: Layout;
  timeline: Timeline;
  dropped: Uint8Array;
  options: ReadOptions;
  notices: Notice[];
}

/** What words say about a column's numbers. */
export interface Hints {
  header: string;
  /** Other words about it, such as the target or indicator that its rows were chosen by. */
  labels: string[];
}

/** One measure of one table: for each cell a place, a day and a count. A day of NaN skips it. */
export interface Observations extends CellCounts, Timeline {
  source: string;
  measure: Measure;
  places: Place[];
  place: Uint32Array;
  strata?: Strata;
  /** What an option or the publisher says. Undefined where the values must tell. */
  kind?: CountKind;
  /** What the column's header suggests. It is evidence, to be weighed with the values. */
  hints?: Hints;
  /** Running totals of the same cells, if the table has them beside new counts, or the reverse. */
  companion?: Float64Array;
  /** The days of cells that the publisher marks as incomplete or unobserved, as 1 by cell. */
  isIncomplete?: Uint8Array;
  /** Cells are cases or groups of them: all of a day's add up, and a day without any had none. */
  addsUp?: boolean;
  /**
   * The day on which each cell was published, or NaN if it always was. A cell replaces the earlier
   * ones of its place, stratum and day.
   */
  release?: Float64Array;
  /** A cell adds to the earlier ones instead, as a late report of a case does. Needs `addsUp`. */
  releasesAdd?: boolean;
  /** Every day of release, in ascending order, with those on which nothing changed. */
  releaseDays?: number[];
}

/** How a table was understood. */
export interface Reading {
  file: string;
  layout: string;
  /** Headers by role. */
  columns: Record<string, string>;
  /** What the rows that were read are of, by the header of each column that names a hub's target. */
  targets?: Record<string, string[]>;
  /** The dates of its releases. */
  versions?: string[];
}
