import { checked, type OptionsOf } from "../core/options.ts";
import type { Counts } from "../reports/counts.ts";
import { INFECTIOUS_DAYS, REMOVAL_OPTIONS, REMOVED_PER_DEATH } from "./options.ts";
import type { Series } from "./series.ts";

/** How to obtain R, which is rarely reported. Either option overrides a recovered column. */
export interface RemovalOptions extends OptionsOf<typeof REMOVAL_OPTIONS> {}

/** Which rule `toSeries` applies to these counts. */
export function removalRule(
  counts: Counts,
  options: RemovalOptions = {},
): "recovered" | "deaths" | "period" {
  if (options.infectiousDays !== undefined) return "period";
  if (counts.recovered && options.removedPerDeath === undefined) return "recovered";
  return counts.deaths ? "deaths" : "period";
}

/**
 * Splits cumulative cases into I and R. R is recovered plus deaths where both are known, else
 * floor(k × deaths) as in the paper's Section IV-A, else what an infectious period implies.
 *
 * @example toSeries({ region: "X", start: "2020-03-01", cases: [30], deaths: [2] }).infected // [8]
 */
export function toSeries(counts: Counts, options: RemovalOptions = {}): Series {
  const { region, start, population, cases, deaths, recovered } = counts;
  const { removedPerDeath = REMOVED_PER_DEATH, infectiousDays = INFECTIOUS_DAYS } = checked(
    REMOVAL_OPTIONS,
    options,
  );
  const rule = removalRule(counts, options);
  let removed = [0];
  if (rule === "recovered") removed = recovered!.map((count, day) => count + (deaths?.[day] ?? 0));
  else if (rule === "deaths") removed = deaths!.map((count) => Math.floor(removedPerDeath * count));
  else {
    for (let day = 1; day < cases.length; day++) {
      const infected = cases[day - 1] - removed[day - 1];
      removed.push(removed[day - 1] + infected / Math.max(infectiousDays, 1));
    }
  }
  const infected = cases.map((count, day) => count - removed[day]);
  return { region, start, population, infected, removed };
}
