import { clamp, sum } from "../../core/arrays.ts";
import { dayOfDate } from "../../core/dates.ts";
import {
  generationTimeOf,
  generationWeights,
  growthRateOf,
  infectiousness,
} from "../../renewal/generation_time.ts";
import { lengthOf } from "../../reports/artefacts.ts";
import { reportsOf } from "../../reports/case_reports.ts";
import type { Counts } from "../../reports/counts.ts";
import { dailyCases, projectionsOf } from "../projection/project.ts";
import { SETTINGS } from "../projection/settings.ts";
import { trackCases } from "../projection/track.ts";

export const WEEKS_AHEAD = 4;
/** Weekly counts keep this share of their last log growth, damped by the week. A few cases are no trend. */
const TREND = { share: 0.35, damping: 0.7, largest: 0.7, cases: 20 };

/** One region's counts as the forecaster reads them. Days count from 1970; nothing looks ahead. */
export interface CaseHistory {
  region: string;
  first: number;
  last: number;
  isWeekly: boolean;
  /** The nearest other regions, by name. */
  nearest: string[];
  /** What was reported on a day, and in the week that ends on it; NaN if that is unknown. */
  reported(day: number): number;
  reportedWeek(day: number): number;
  /** That week's cases without reporting artefacts. */
  level(day: number): number;
  /** The weekly growth that the renewal equation implies on a day. */
  growth(day: number): number;
  /** The reports of the next 28 days, from the region's own trend and rhythm. */
  projection(day: number): readonly number[];
  /** The last day up to this one on which a week's count can be had. */
  weekEnd(day: number): number;
}

function weeklyHistory(counts: Counts): Omit<CaseHistory, "region" | "first" | "last" | "nearest"> {
  const first = dayOfDate(counts.start);
  const reports = reportsOf(counts).slice(counts.reporting!.isNew ? 0 : 1);
  const totals = new Map(
    reports.filter((one) => lengthOf(one) === 7).map(({ last, count }) => [first + last, count]),
  );
  const anchor = first + (reports[0]?.last ?? 0);
  const weekEnd = (day: number): number => day - ((day - anchor) % 7 + 7) % 7;
  const reportedWeek = (day: number): number => totals.get(weekEnd(day)) ?? NaN;
  const level = (day: number): number => reportedWeek(day) >= 0 ? reportedWeek(day) : NaN;
  const lastKnown = (day: number): number =>
    day < first ? 0 : level(day) >= 0 ? level(day) : lastKnown(day - 7);
  return {
    isWeekly: true,
    reported: (day) => day === weekEnd(day) ? reportedWeek(day) : 0,
    reportedWeek,
    level,
    growth: () => 0,
    projection(day) {
      const ahead = new Array<number>(7 * WEEKS_AHEAD).fill(0);
      let count = lastKnown(day);
      const before = level(day - 7) >= 0 ? level(day - 7) : count;
      const growth = Math.log((count + TREND.cases) / (before + TREND.cases));
      let slope = TREND.share * clamp(growth, -TREND.largest, TREND.largest);
      for (let i = weekEnd(day) + 6 - day; i < ahead.length; i += 7) {
        ahead[i] = count *= Math.exp(slope);
        slope *= TREND.damping;
      }
      return ahead;
    },
    weekEnd,
  };
}

function dailyHistory(
  counts: Counts,
  common?: Map<number, number>,
): ReturnType<typeof weeklyHistory> {
  const first = dayOfDate(counts.start);
  const given = dailyCases(counts);
  const filled = [...given];
  for (const day of counts.reporting?.unknown ?? []) {
    if (day >= given.length) break;
    given[day] = NaN;
    filled[day] = sum(filled, day - 7, day) / 7;
  }
  const states = trackCases(filled, SETTINGS);
  const forecasts = projectionsOf(states, first, common);
  const weights = generationWeights(generationTimeOf());
  const levels = states.map(({ level }) => Math.max(level, 0) + 1);
  const growths = levels.map((level, day) =>
    day < weights.length
      ? 0
      : 7 * growthRateOf(level / infectiousness(levels, day, weights), weights)
  );
  const hasWeek = (day: number): boolean => day - first >= 7 && day - first < given.length;
  return {
    isWeekly: false,
    reported: (day) => given[day - first] ?? NaN,
    reportedWeek: (day) => hasWeek(day) ? sum(given, day - first - 6, day - first + 1) : NaN,
    level: (day) => hasWeek(day) ? 7 * Math.max(states[day - first].week, 0) : NaN,
    growth: (day) => clamp(growths[day - first] ?? 0, -1, 1),
    projection: (day) => forecasts(day - first),
    weekEnd: (day) => day,
  };
}

/** `common` is the weekly growth of all regions, as `commonGrowth` gives it. */
export function historyOf(
  counts: Counts,
  nearest: string[] = [],
  common?: Map<number, number>,
): CaseHistory {
  const first = dayOfDate(counts.start);
  return {
    region: counts.region,
    first,
    last: first + counts.cases.length - 1,
    nearest,
    ...counts.reporting?.period === "week" ? weeklyHistory(counts) : dailyHistory(counts, common),
  };
}
