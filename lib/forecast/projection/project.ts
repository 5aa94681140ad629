import { addToGroup, differences, median } from "../../core/arrays.ts";
import { dayOfDate } from "../../core/dates.ts";
import type { Counts } from "../../reports/counts.ts";
import { type PointForecasts } from "../quantiles.ts";
import { SETTINGS, type Settings } from "./settings.ts";
import { type DayState, projectCases, trackCases } from "./track.ts";

export const LONGEST_HORIZON = 28;
export const LEAST_FORECAST_DAYS = 15;
/** A region with fewer cases a day says too little about the common trend. */
const LEAST_DAILY_CASES = 5;
const LEAST_NEIGHBORS = 3;

/** New cases by day. The first day's count has no known date, so it is taken as 0. */
export function dailyCases(counts: Counts): number[] {
  return [0, ...differences(counts.cases)];
}

/** The spatial term: the median weekly growth over `regions`, by day since 1970. */
export function commonGrowth(
  regions: readonly Counts[],
  settings: Settings = SETTINGS,
): Map<number, number> {
  const byDay = new Map<number, number[]>();
  for (const counts of regions) {
    const start = dayOfDate(counts.start);
    trackCases(dailyCases(counts), settings).forEach(({ week, weeklyGrowth }, day) => {
      if (week >= LEAST_DAILY_CASES) {
        addToGroup(byDay, start + day, weeklyGrowth);
      }
    });
  }
  return new Map(
    [...byDay].filter(([, all]) => all.length >= LEAST_NEIGHBORS).map((
      [day, all],
    ) => [day, median(all)]),
  );
}

/** Remembers each origin's forecasts, since intervals look back at many of them. */
export function remembered(forecasts: PointForecasts): PointForecasts {
  const known: (readonly number[])[] = [];
  return (origin) => known[origin] ??= forecasts(origin);
}

/** A region's own projections from each day's state. Without `growth`, it is its own neighbour. */
export function projectionsOf(
  states: DayState[],
  start: number,
  growth?: Map<number, number>,
  settings: Settings = SETTINGS,
): PointForecasts {
  return remembered((origin) => {
    const spatial = growth?.get(start + origin) ?? states[origin].weeklyGrowth / 2;
    return projectCases(states[origin], origin, LONGEST_HORIZON, spatial, settings);
  });
}
