import type { Strata } from "../layouts/strata.ts";

/** One region's cells of one measure as the file gives them, day by day from `first`. */
export interface Cells {
  first: number;
  /** NaN where there is no count. */
  values: Float64Array;
  /** By day: half the range of a censored count, or Infinity for a row whose count is blank. */
  slack: Map<number, number>;
  /** The days that have several rows. */
  repeats: Set<number>;
  stratum: Strata["kinds"][number];
}

type Span = Pick<Cells, "first" | "values">;

export function lastDay(track: Span): number {
  return track.first + track.values.length - 1;
}

/** The counts on days `from` to `to`: 0 before the track, and the latest known one otherwise. */
export function carryForward(track: Span, from: number, to: number): number[] {
  const counts: number[] = [];
  for (let day = Math.min(from, track.first), latest = 0; day <= to; day++) {
    const value = track.values[day - track.first];
    if (value !== undefined && !Number.isNaN(value)) latest = value;
    if (day >= from) counts.push(latest);
  }
  return counts;
}
