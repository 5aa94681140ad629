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

function sharesOn(day: number, regions: { first: number; cases: number[] }[]): number[] {
  const shares: number[] = [];
  for (const { first, cases } of regions) {
    const at = day - first;
    if (at <= SHARED_DIP_REACH || at + SHARED_DIP_REACH >= cases.length) continue;
    const newOn = (week: number): number => cases[at + 7 * week] - cases[at + 7 * week - 1];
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
  return range(to - from).map((i) => from + i).filter((day) => {
    const shares = sharesOn(day, sample);
    return shares.length >= DIP.leastRegions && median(shares) < DIP.share;
  }).map(dateOfDay);
}
