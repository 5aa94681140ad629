import { range } from "../core/arrays.ts";
import type { Counts } from "./counts.ts";

/** The new cases of one period. Its days count from the series' start, and include both ends. */
export interface CaseReport {
  first: number;
  last: number;
  /** NaN if it is unknown, and the middle of the range if it is censored. */
  count: number;
  /** Half the width of that range, or 0. */
  slack: number;
  /** The part of `count` that was infected elsewhere. */
  imported: number;
}

/**
 * A region's cases by the period in which they were reported.
 *
 * @example reportsOf({ region: "X", start: "2020-03-01", cases: [3, 7] })[1].count // 4
 */
export function reportsOf({ cases, imported, reporting }: Counts): CaseReport[] {
  const ends = reporting?.ends?.filter((day) => day < cases.length) ?? range(cases.length);
  const unknown = new Set(reporting?.unknown);
  const censored = new Map(reporting?.censored);
  return ends.map((last, i) => {
    const rise = (totals: number[]): number => totals[last] - (i ? totals[ends[i - 1]] : 0);
    return {
      first: i ? ends[i - 1] + 1 : last + 1 - (reporting?.firstDays ?? 1),
      last,
      count: unknown.has(last) ? NaN : rise(cases),
      slack: censored.get(last) ?? 0,
      imported: imported ? rise(imported) : 0,
    };
  });
}
