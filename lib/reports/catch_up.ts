// Cases that were held back for weeks, and came in one recent batch. Taken as they stand, such
// reports show a fall and then a steep rise. dips.ts finds short dips by the days after them; here
// few or none have come, so the sign is a sudden jump that brings about what was missing.

import { linearRegression } from "simple-statistics";
import { mean, sum } from "../core/arrays.ts";
import { lengthOf, OUTLIER, rateOf, scatterOf, type WeighedReport } from "./artefacts.ts";
import type { Dip } from "./dips.ts";

// The limits are round numbers, not fitted ones.
/** In days: the longest dip and batch, and how long ago the batch may have begun. */
const LONGEST = { dip: 42, batch: 7, since: 28 };
/** The course before a dip is the level of the first so many days, or the trend of the second. */
const COURSE_DAYS = { level: 56, trend: 28 };
const LEAST_COURSE_REPORTS = 3;
/** The dip and the batch each lie this far from the course: as a log, and in deviations. */
const CLEAR = { gap: 0.2, deviations: 2 };
/** Together they lie this near it: in deviations, or as a share of the cases that were missing. */
const NEAR = { deviations: 2, share: 0.3 };
/** The variance of a course, over that of one report, as in dips.ts. */
const COURSE_VARIANCE = 0.35;

/** The cases that are due in a report. */
type Course = (report: WeighedReport) => number;

const casesOf = (reports: WeighedReport[]): number => sum(reports.map(({ count }) => count));
const middleOf = ({ first, last }: WeighedReport): number => (first + last) / 2;

function trendThrough(reports: WeighedReport[]): Course {
  const { m: slope, b: intercept } = linearRegression(
    reports.map((report) => [middleOf(report), Math.log(rateOf(report) + 0.1)]),
  );
  return (report) =>
    Math.exp(intercept + slope * middleOf(report)) * lengthOf(report) * report.factor;
}

/** The courses from which the reports from `start` to before `turn` may have dipped. */
function coursesBefore(reports: WeighedReport[], start: number, turn: number): Course[] {
  const within = (days: number): WeighedReport[] =>
    reports.slice(Math.max(start - days, 0), start)
      .filter(({ last }) => last >= reports[start].first - days);
  const recent = within(COURSE_DAYS.trend);
  if (recent.length < LEAST_COURSE_REPORTS) return [];
  const longer = within(COURSE_DAYS.level);
  // A steady decline lies below its own mean too, but it stays on its trend.
  const dip = reports.slice(start, turn);
  if (Math.log(casesOf(dip) / sum(dip.map(trendThrough(longer)))) > -CLEAR.gap) return [];
  const level = mean(longer.map(rateOf));
  return [(report) => level * lengthOf(report) * report.factor, trendThrough(recent)];
}

/** How much better than as they stand the reports fit `course` as a dip and a batch, if they do. */
function gainOf(
  [dip, batch, later]: WeighedReport[][],
  course: Course,
  scatter: number,
): number | undefined {
  const dueOf = (some: WeighedReport[]): number => sum(some.map(course));
  const gapOf = (some: WeighedReport[]): number =>
    Math.log((casesOf(some) + 0.5) / (dueOf(some) + 0.5));
  const deviationsOf = (some: WeighedReport[]): number => {
    const variance = Math.max(scatter ** 2, some.length / (dueOf(some) + 1));
    return gapOf(some) / Math.sqrt(variance * (1 / some.length + COURSE_VARIANCE));
  };
  const isClear = (some: WeighedReport[], sign: number): boolean =>
    sign * gapOf(some) > CLEAR.gap && sign * deviationsOf(some) > CLEAR.deviations;
  if (!isClear(dip, -1) || !isClear(batch, 1)) return undefined;
  // Later reports that stay low, or high, show that the epidemic itself has moved.
  const isBack = gapOf(later) > gapOf(dip) / 2 && gapOf(later) < gapOf(batch) / 2;
  const both = [...dip, ...batch];
  const isMadeUp = Math.abs(deviationsOf(both)) < NEAR.deviations ||
    Math.abs(casesOf(both) - dueOf(both)) < NEAR.share * (dueOf(dip) - casesOf(dip));
  if (!isBack || !isMadeUp) return undefined;
  return dip.length * gapOf(dip) ** 2 + batch.length * gapOf(batch) ** 2 -
    both.length * gapOf(both) ** 2;
}

/** Whether the report at `turn` stands above those of the week before as a dump would. */
function isJump(reports: WeighedReport[], turn: number): boolean {
  const before = reports.slice(Math.max(turn - 7, 0), turn)
    .filter(({ last }) => last >= reports[turn].first - 7);
  return rateOf(reports[turn]) > OUTLIER.ratio * mean(before.map(rateOf));
}

/** The clearest recent dip that one batch made up for. `reports` must all be known. */
function findCatchUp(reports: WeighedReport[]): Dip | undefined {
  const today = reports.at(-1)?.last ?? 0;
  let best: Dip | undefined;
  let bestGain = 0;
  for (let turn = reports.length - 1; today - reports[turn]?.first < LONGEST.since; turn--) {
    if (!isJump(reports, turn)) continue;
    const opening = reports[turn].first;
    for (let start = turn - 1; opening - reports[start]?.first <= LONGEST.dip; start--) {
      const scatter = scatterOf(reports.slice(Math.max(start - COURSE_DAYS.level, 0), start));
      const courses = coursesBefore(reports, start, turn);
      for (let end = turn + 1; reports[end - 1]?.last - opening < LONGEST.batch; end++) {
        const parts = [reports.slice(start, turn), reports.slice(turn, end), reports.slice(end)];
        const gain = Math.max(...courses.map((course) => gainOf(parts, course, scatter) ?? 0));
        if (!(gain > bestGain)) continue;
        best = { start, end, isMadeUp: true };
        bestGain = gain;
      }
    }
  }
  return best;
}

/** `dips` with a recent catch-up that they missed, in the place of those within it. */
export function withCatchUp(reports: WeighedReport[], dips: Dip[]): Dip[] {
  const found = findCatchUp(reports);
  if (!found) return dips;
  const isApart = ({ start, end }: Dip): boolean => end <= found.start || start >= found.end;
  const isWithin = ({ start, end }: Dip): boolean => start >= found.start && end < found.end;
  const isKnown = dips.some((dip) => !isApart(dip) && !isWithin(dip));
  return isKnown ? dips : [...dips.filter(isApart), found].sort((a, b) => a.start - b.start);
}
