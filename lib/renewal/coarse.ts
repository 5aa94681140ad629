// Reports so far apart that several generations pass between two. They show growth, but not R.

import { median, range } from "../core/arrays.ts";
import { lengthOf } from "../reports/artefacts.ts";
import { type DailyR, NO_R } from "./estimate.ts";
import type { Outbreak } from "./incidence.ts";

/** Weekly counts of influenza hold 2.7 generations, and R is still found in simulations. */
const MOST_GENERATIONS = 3;
const SHORTEST_MONTH = 28;

export function isCoarse({ given, meanGeneration }: Outbreak): boolean {
  const days = median(given.map(lengthOf));
  return days >= SHORTEST_MONTH && days > MOST_GENERATIONS * meanGeneration;
}

/** On the days of each report, the daily growth of its cases a day over those of the one before. */
export function growthByDay({ reports, days }: Outbreak): DailyR[] {
  const daily = range(days).map(() => NO_R);
  reports.forEach((report, i) => {
    const before = reports[i - 1];
    if (!(report.count > 0 && before?.count > 0)) return;
    const ratio = report.count / lengthOf(report) / (before.count / lengthOf(before));
    const growthRate = Math.log(ratio) / ((lengthOf(report) + lengthOf(before)) / 2);
    const doublingTime = growthRate ? Math.LN2 / growthRate : null;
    daily.fill({ ...NO_R, growthRate, doublingTime }, report.first, report.last + 1);
  });
  return daily;
}
