import { differences } from "../core/arrays.ts";
import { noticeOfDays } from "../core/day_notices.ts";
import type { Notice } from "../core/notice.ts";
import type { Model1 } from "./model1.ts";
import { segmentOfRow } from "./segment_rates.ts";
import { casesOf, type Series } from "./series.ts";

/** A trend is clear if a week's cases change by this factor twice running, and beyond chance. */
const CLEAR = { factor: 1.1, deviations: 4 };

/** A week in the middle of a clear rise (1) or fall (−1). */
export interface ClearWeek {
  /** Its middle day. */
  day: number;
  direction: 1 | -1;
}

/** The clearly rising and falling weeks of cumulative `cases`, among those with at least `least`. */
export function clearWeeks(cases: readonly number[], least = 1): ClearWeek[] {
  const totals = differences(cases.filter((_, day) => day % 7 === 0));
  return totals.slice(2).flatMap((after, i) => {
    const before = totals[i];
    const week = totals[i + 1];
    const rises = week > CLEAR.factor * before && after > CLEAR.factor * week;
    const falls = before > CLEAR.factor * week && week > CLEAR.factor * after;
    const isBeyondChance = Math.abs(after - before) > CLEAR.deviations * Math.sqrt(after + before);
    if (Math.min(before, after) < least || !(rises || falls) || !isBeyondChance) return [];
    return [{ day: 7 * i + 11, direction: rises ? 1 : -1 }];
  });
}

/** The clear weeks in which `r` is on the wrong side of 1. */
export function contradictedWeeks(
  weeks: ClearWeek[],
  r: (day: number) => number | null,
): ClearWeek[] {
  return weeks.filter(({ day, direction }) => ((r(day) ?? 1) - 1) * direction < 0);
}

/**
 * New cases are βSI/N, so they grow at the rate β(S − I)/N − γ. This is the share (S − I)/N, by
 * which they can fall while β/γ is above 1.
 */
function fuelShare({ infected, removed, population }: Series, day: number): number {
  return population ? 1 - (2 * infected[day] + removed[day]) / population : 1;
}

/** Warns where an SIR fit's β/γ says the opposite of the cases, even as S is used up. */
export function contradictionNotices({ series, segments, changeRows }: Model1): Notice[] {
  const ratio = (day: number): number | null => {
    const { reproductionNumber } = segments[segmentOfRow(changeRows, 2 * day)];
    return reproductionNumber === null ? null : reproductionNumber * fuelShare(series, day);
  };
  const weeks = contradictedWeeks(clearWeeks(casesOf(series)), ratio);
  if (weeks.length === 0) return [];
  const words = (dates: string): string =>
    `β/γ contradicts the trend in cases around ${dates}, so it is not a reproduction number. ` +
    'For Rₜ, use `form: "renewal"`.';
  return [
    noticeOfDays("not-a-reproduction-number", series.start, weeks.map(({ day }) => day), words),
  ];
}
