// Days on which most regions reported much less than on that weekday in the weeks around. Whatever
// the cause, a holiday or an outage, it was no fall in transmission.

import { median, range } from "../core/arrays.ts";
import { dateOfDay, dayOfDate } from "../core/dates.ts";
import type { Counts } from "./counts.ts";

/** The weeks on each side that a day is compared with. */
const WEEKS = [-2, -1, 1, 2];
/** A day's verdict rests on the counts up to this many days later. */
export const SHARED_DIP_REACH = 14;
/** A dip is below this share of the usual count in the median region. These are judgements. */
const DIP = { share: 0.8, leastRegions: 5, leastCases: 20 };
/** More regions than this add nothing to a median. */
const MOST_REGIONS = 100;

function sharesOn(day: number, regions: { first: number; cases: number[] }[]): number[] {
  return regions.flatMap(({ first, cases }) => {
    const newOn = (other: number): number => cases[other - first] - cases[other - first - 1];
    const others = WEEKS.map((week) => newOn(day + 7 * week));
    if (!others.every(Number.isFinite)) return [];
    // The geometric mean of the middle two follows growth, and ignores another holiday.
    const [, lower, upper] = others.sort((a, b) => a - b);
    return lower >= DIP.leastCases ? newOn(day) / Math.sqrt(lower * upper) : [];
  });
}

/** The dates of the dips that the daily series among `regions` share. */
export function sharedDips(regions: readonly Counts[]): string[] {
  const daily = regions.filter(({ reporting }) => (reporting?.period ?? "day") === "day");
  if (daily.length < DIP.leastRegions) return [];
  const stride = Math.ceil(daily.length / MOST_REGIONS);
  const sample = daily.filter((_, i) => i % stride === 0).map(({ start, cases }) => ({
    first: dayOfDate(start),
    cases,
  }));
  const from = Math.min(...sample.map(({ first }) => first));
  const to = Math.max(...sample.map(({ first, cases }) => first + cases.length));
  return range(to - from).map((i) => from + i).filter((day) => {
    const shares = sharesOn(day, sample);
    return shares.length >= DIP.leastRegions && median(shares) < DIP.share;
  }).map(dateOfDay);
}
