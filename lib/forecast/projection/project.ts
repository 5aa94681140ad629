import { addToGroup, median } from "../../core/arrays.ts";
import { dayOfDate } from "../../core/dates.ts";
import { countsByDay } from "../../reports/running.ts";
import type { ReportSeries } from "../../reports/series.ts";
import { type PointForecasts } from "../quantiles.ts";
import { SETTINGS, type Settings } from "./settings.ts";
import { type DayState, projectCases, trackCases } from "./track.ts";

export const LONGEST_HORIZON = 28;
export const LEAST_FORECAST_DAYS = 15;
/** A region with fewer cases a day says too little about the common trend. */
const LEAST_DAILY_CASES = 5;
const LEAST_NEIGHBORS = 3;

/** A region's state after each day. `first` is its first day, counted from 1970. */
export interface Track {
  first: number;
  states: DayState[];
}

export function trackOf(
  reports: ReportSeries,
  days?: number,
  settings: Settings = SETTINGS,
): Track {
  return {
    first: dayOfDate(reports.start),
    states: trackCases(countsByDay(reports, days), settings),
  };
}

/** The spatial term: the median weekly growth over the regions, by day since 1970. */
export function commonGrowth(tracks: readonly Track[]): Map<number, number> {
  const byDay = new Map<number, number[]>();
  for (const { first, states } of tracks) {
    states.forEach(({ week, weeklyGrowth }, day) => {
      if (week >= LEAST_DAILY_CASES) addToGroup(byDay, first + day, weeklyGrowth);
    });
  }
  const shared = [...byDay].filter(([, growths]) => growths.length >= LEAST_NEIGHBORS);
  return new Map(shared.map(([day, growths]) => [day, median(growths)]));
}

/** Remembers each origin's forecasts, since intervals look back at many of them. */
export function remembered(forecasts: PointForecasts): PointForecasts {
  const known: (readonly number[])[] = [];
  return (origin) => known[origin] ??= forecasts(origin);
}

/** A region's own projections from each day's state. Without `growth`, it is its own neighbour. */
export function projectionsOf(
  { first, states }: Track,
  growth?: Map<number, number>,
  settings: Settings = SETTINGS,
): PointForecasts {
  return remembered((origin) => {
    const spatial = growth?.get(first + origin) ?? states[origin].weeklyGrowth / 2;
    return projectCases(states[origin], origin, LONGEST_HORIZON, spatial, settings);
  });
}
