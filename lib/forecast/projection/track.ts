// A region's own trend. With c a day's cleaned cases (reports/running.ts) and f its weekday factor:
//
//   week         = the mean of the last seven c
//   level       += levelGain × (c − level × f)
//   infected    += c − infected / INFECTIOUS_DAYS
//   weeklyGrowth = log(week / the week before)
//   sirGrowth    = 7 × (level / infected − 1 / INFECTIOUS_DAYS), which is 7 (β − γ)
//
// The cases that arise h days ahead are base × f × exp(trend × (3 + damping + … + dampingʰ)), with
//
//   base  = recency × level + (1 − recency) × week
//   trend = a weighted sum of weeklyGrowth, sirGrowth and the pool's spatialGrowth, by the day.

import { clamp, sum } from "../../core/arrays.ts";
import { cleanRunning, type RunningDay } from "../../reports/running.ts";
import { INFECTIOUS_DAYS } from "../../sir/options.ts";
import type { Settings } from "./settings.ts";

const WEEK = 7;
/** Cases added to both sides of a ratio, so that a handful of them is no trend. */
const SMALL = 1;
/** Log growth a week: about a doubling. */
export const LARGEST_GROWTH = 0.7;
/** The week's mean stands for its middle day, this many days back. */
const WEEK_LAG_DAYS = 3;

/** What is known at the end of a day. It depends on that day and earlier ones only. */
export interface DayState {
  week: number;
  level: number;
  weeklyGrowth: number;
  sirGrowth: number;
  reporting: RunningDay;
}

const limited = (growth: number): number => clamp(growth, -LARGEST_GROWTH, LARGEST_GROWTH);

/** Runs through daily new cases once, and returns the state after each day. */
export function trackCases(daily: readonly number[], settings: Settings): DayState[] {
  const { levelGain, weekdayGain } = settings;
  const cleaned: number[] = [];
  let level = 0;
  let infected = 0;
  const weekEnding = (end: number): number => sum(cleaned, end - WEEK, end) / clamp(end, 1, WEEK);

  return cleanRunning(daily, weekdayGain).map((reporting) => {
    for (const { cases, factor } of reporting.settled) {
      cleaned.push(cases);
      // The divisor keeps a weekday with a large factor from overshooting.
      level += levelGain * (cases - level * factor) / Math.max(1, factor * levelGain);
      infected += cases - infected / INFECTIOUS_DAYS;
    }
    const week = weekEnding(cleaned.length);
    const before = cleaned.length >= 2 * WEEK ? weekEnding(cleaned.length - WEEK) : week;
    const beta = (level + SMALL) / (infected + SMALL * INFECTIOUS_DAYS);
    return {
      week,
      level,
      weeklyGrowth: limited(Math.log((week + SMALL) / (before + SMALL))),
      sirGrowth: limited(WEEK * (beta - 1 / INFECTIOUS_DAYS)),
      reporting,
    };
  });
}

/** Median reported cases on the `days` days after `today`, whose state this is. */
export function projectCases(
  state: DayState,
  today: number,
  days: number,
  spatialGrowth: number,
  settings: Settings,
): number[] {
  const { week, level, reporting: { factors, reportDays, silentDays } } = state;
  const neverReports = !reportDays.includes(true);
  const trend = (settings.weeklyGrowth * state.weeklyGrowth + settings.sirGrowth * state.sirGrowth +
    settings.spatialGrowth * spatialGrowth) / WEEK;
  const base = settings.recency * level + (1 - settings.recency) * week;
  const reported: number[] = [];
  let growth = WEEK_LAG_DAYS * trend;
  let slope = trend;
  let waiting = 0;
  for (let day = today - silentDays + 1; day <= today + days; day++) {
    slope *= settings.damping;
    growth += slope;
    const arising = base * Math.exp(growth) * factors[day % WEEK];
    const isReportDay = neverReports || reportDays[day % WEEK];
    waiting += day <= today && isReportDay ? settings.lateShare * arising : arising;
    if (day <= today) continue;
    reported.push(isReportDay ? Math.max(waiting, 0) : 0);
    if (isReportDay) waiting = 0;
  }
  return reported;
}
