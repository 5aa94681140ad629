import { addToGroup, differences, median, range } from "../../core/arrays.ts";
import { addDays, dayOfDate } from "../../core/dates.ts";
import { InputError, requireWhole } from "../../core/input_error.ts";
import type { Counts } from "../../sir/series.ts";
import { errorQuantiles, LEVELS, type PointForecasts, type Target } from "./intervals.ts";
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

/** This kit's point forecasts for one region. Without `growth`, the region is its own neighbour. */
export function pointForecasts(
  counts: Counts,
  growth?: Map<number, number>,
  settings: Settings = SETTINGS,
): PointForecasts {
  const states: DayState[] = trackCases(dailyCases(counts), settings);
  const start = dayOfDate(counts.start);
  return remembered((origin) => {
    const spatial = growth?.get(start + origin) ?? states[origin].weeklyGrowth / 2;
    return projectCases(states[origin], origin, LONGEST_HORIZON, spatial, settings);
  });
}

export interface QuantileForecast {
  /** The median. */
  newCases: number;
  /** Keyed by level, like "0.05". */
  quantiles: Record<string, number>;
}

export interface CaseForecast {
  region: string;
  /** The last day of data that the forecast saw. */
  origin: string;
  days: (QuantileForecast & { date: string })[];
  /** Whole weeks, counted from the day after `origin`. */
  weeks: (QuantileForecast & { end: string })[];
}

/** Reported new cases on the `horizon` days after the end of `counts`. */
export function forecastCases(
  counts: Counts,
  horizon: number,
  growth?: Map<number, number>,
): CaseForecast {
  requireWhole("The horizon in days (`horizon`)", horizon, 1, LONGEST_HORIZON);
  const today = counts.cases.length - 1;
  const origin = addDays(counts.start, today);
  if (today + 1 < LEAST_FORECAST_DAYS) {
    throw new InputError(
      `${counts.region} has ${
        today + 1
      } days, but a forecast needs at least ${LEAST_FORECAST_DAYS}. Give more days.`,
      { code: "too-few-days" },
    );
  }
  const daily = dailyCases(counts);
  const forecasts = pointForecasts(counts, growth);
  const forecastOf = (target: Target): QuantileForecast => {
    const values = errorQuantiles(daily, forecasts, target)(today);
    const quantiles = Object.fromEntries(LEVELS.map((level, i) => [level, values[i]]));
    return { newCases: quantiles[0.5], quantiles };
  };
  return {
    region: counts.region,
    origin,
    days: range(horizon).map((i) => ({
      date: addDays(origin, i + 1),
      ...forecastOf({ first: i + 1, last: i + 1 }),
    })),
    weeks: range(Math.floor(horizon / 7)).map((i) => (
      { end: addDays(origin, 7 * i + 7), ...forecastOf({ first: 7 * i + 1, last: 7 * i + 7 }) }
    )),
  };
}
