import { movingMean } from "../../core/arrays.ts";
import type { Model1 } from "../../sir/model1.ts";
import { dailyRates } from "../../sir/rows.ts";
import { segmentOfRow } from "../../sir/segment_rates.ts";

/** The two lines of the figure of the rates, on each day that has both. */
export function fittedAndWeekly(
  { rows, segments, changeRows }: Model1,
  rate: "beta" | "gamma",
): { fitted: number; weekly: number }[] {
  return movingMean(dailyRates(rows)[rate], 7).flatMap((weekly, day) => {
    const fitted = segments[segmentOfRow(changeRows, 2 * day + 1)][rate];
    return Number.isFinite(weekly) ? { fitted, weekly } : [];
  });
}
