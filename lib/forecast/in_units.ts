// The forecasters know cases. Rates and shares are turned into cases for them, and back.

import type { ReportSeries } from "../reports/series.ts";
import { inCases } from "../reports/units.ts";
import { type PoolRegion, poolUntil } from "./forecaster.ts";

export interface CountedPool {
  pool: readonly PoolRegion[];
  /** Turns a region's cases over so many days back into its unit, and keeps a share in bounds. */
  inUnit(region: string): (cases: number, days: number) => number;
}

function largestTotal({ measure, whole = Infinity, period }: ReportSeries, days: number): number {
  if (measure !== "share") return Infinity;
  return whole * (period === "week" ? Math.ceil(days / 7) : days);
}

/** The pool as cases. A unit is learnt from the days up to `origin` only. */
export function countedPool(given: readonly PoolRegion[], origin: string): CountedPool {
  if (given.every(({ reports: { measure = "count" } }) => measure === "count")) {
    return { pool: given, inUnit: () => (cases) => cases };
  }
  const members = poolUntil(given, origin).map((one) => ({ one, ...inCases(one.reports) }));
  return {
    pool: members.map(({ one, cases }) => ({ ...one, reports: cases })),
    inUnit(region) {
      const { one, unit } = members.find(({ one }) => one.region === region)!;
      return (cases, days) => Math.min(cases / (unit?.scale ?? 1), largestTotal(one.reports, days));
    },
  };
}
