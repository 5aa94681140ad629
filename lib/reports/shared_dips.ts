// Days on which most regions reported much less than on that weekday in the weeks around. Whatever
// the cause, a holiday or an outage, it was no fall in transmission.

import { median, range } from "../core/arrays.ts";
import { dateOfDay, dayOfDate } from "../core/dates.ts";
import type { Counts } from "./counts.ts";

/** A day is compared with the two weeks on each side, so its verdict rests on this many later days. */
export const SHARED_DIP_REACH = 14;
/** A dip is below this share of the usual count in the median region. These are judgements. */
const DIP = { share: 0.8, leastRegions: 5, leastCases: 20 };
/** More regions than this add nothing to a median. */
const MOST_REGIONS = 100;

function middleTwo(a: number, b: number, c: number, d: number): [lower: number, upper: number] {
  const one = Math.max(Math.min(a, b), Math.min(c, d));
  const other = Math.min(Math.max(a, b), Math.max(c, d));
  return [Math.min(one, other), Math.max(one, other)];
}

interface Totals {
  first: number;
  cases: number[];
}

/** The days on which most regions that usually have cases stood still: there was no bulletin. */
function daysWithoutBulletin(days: number[], regions: Totals[]): Set<number> {
  return new Set(days.filter((day) => {
    const rises = regions.flatMap(({ first, cases }) => {
      const at = day - first;
      const isBusy = cases[at] - cases[Math.max(at - 7, 0)] >= DIP.leastCases;
      return at > 0 && isBusy ? [cases[at] - cases[at - 1]] : [];
    });
    return rises.length > 0 && median(rises) === 0;
  }));
}

function sharesOn(day: number, regions: Totals[], skipped: Set<number>): number[] {
  // The next bulletin holds the cases of the days that were skipped.
  const daysIn = (last: number): number => skipped.has(last - 1) ? 1 + daysIn(last - 1) : 1;
  const shares: number[] = [];
  for (const { first, cases } of regions) {
    const at = day - first;
    if (at <= SHARED_DIP_REACH || at + SHARED_DIP_REACH >= cases.length) continue;
    const newOn = (week: number): number =>
      (cases[at + 7 * week] - cases[at + 7 * week - 1]) / daysIn(day + 7 * week);
    const [lower, upper] = middleTwo(newOn(-2), newOn(-1), newOn(1), newOn(2));
    // Their geometric mean follows growth, and ignores another holiday.
    if (lower >= DIP.leastCases) shares.push(newOn(0) / Math.sqrt(lower * upper));
  }
  return shares;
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
  const days = range(to - from).map((i) => from + i);
  const skipped = daysWithoutBulletin(days, sample);
  return days.filter((day) => {
    const shares = skipped.has(day) ? [] : sharesOn(day, sample, skipped);
    return shares.length >= DIP.leastRegions && median(shares) < DIP.share;
  }).map(dateOfDay);
}
