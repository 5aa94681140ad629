// The nowcast: what the last periods' counts will come to, from how earlier ones were revised.
// triangle.ts lays the versions out, rates.ts learns the revisions, expect.ts applies them,
// errors.ts measures how well that has worked, and paths.ts draws the outcomes.

import { range, sum } from "../../core/arrays.ts";
import { dayOfDate } from "../../core/dates.ts";
import type { ReportSeries } from "../series.ts";
import { inCases } from "../units.ts";
import { fitVariances, pastErrors, usualVariances } from "./errors.ts";
import { expectedAt, type Learnt } from "./expect.ts";
import { drawChanges, scaledErrors, shapeOf } from "./paths.ts";
import { learnRates } from "./rates.ts";
import { SETTINGS } from "./settings.ts";
import {
  addMoves,
  blankMoves,
  type Frame,
  type Moves,
  stepDaysOf,
  triangleOf,
} from "./triangle.ts";

/** What the last periods of one series may come to. */
export interface Outlook {
  /** The longest delay that is allowed for, in days. */
  maxDelay: number;
  /** Counts were still changing at the longest delays that were seen. */
  isCutShort?: boolean;
  /** The indices of the periods that may still move, in ascending order. */
  periods: number[];
  /** For each of them, its final count on each of some equally likely paths. */
  finals: Float64Array[];
}

/** The steps of history that are read, and the longest delay that is looked for, in days. */
const HISTORY = { daily: { steps: 150, delay: 56 }, weekly: { steps: 60, delay: 84 } };
/** The default delay leaves out this share of the revisions. */
const TAIL = 0.005;
/** If this share of the revisions comes after most of the ages that were seen, more probably follow. */
const LONG_TAIL = { share: 0.02, ages: 0.9 };
/**
 * A region is slower than its pool if, after the pool's delay, it moves by over this share of its
 * counts and by so many cases. Round numbers: less hardly shows in a week's total.
 */
const SLOWER = { share: 0.02, cases: 10 };
/** Regions lend their errors to the pool until their triangles have this many ages in all. */
const LENDING_AGES = 200;
const HOLIDAY_DAYS = 3;

const scaleOf = (series: ReportSeries): number => inCases(series).unit?.scale ?? 1;

function pooledMoves(pool: readonly ReportSeries[], frame: Frame): Moves {
  const moves = blankMoves(frame);
  for (const series of pool) addMoves(moves, triangleOf(series, frame, scaleOf(series)), frame);
  return moves;
}

/** For the ages that were seen: the cases that moved at each, and their share of the counts. */
function revisionsOf({ up, down, from }: Moves, frame: Frame) {
  const totalsOf = (cells: Float64Array): Float64Array => {
    const totals = new Float64Array(frame.ages);
    for (let cell = 0; cell < cells.length; cell++) totals[cell % frame.ages] += cells[cell];
    return totals;
  };
  const [rises, falls, counts] = [up, down, from].map(totalsOf);
  const ages = range(frame.ages).filter((age) => counts[age] + rises[age] > 0);
  const cases = ages.map((age) => rises[age] + falls[age]);
  return { ages, cases, shares: ages.map((age, i) => cases[i] / (counts[age] + rises[age])) };
}

/** The last age from which one region still moves by much. A small one is lost in its pool's sums. */
function ownDelay(series: ReportSeries, frame: Frame): number {
  const { ages, cases, shares } = revisionsOf(pooledMoves([series], frame), frame);
  const movesFrom = (i: number): boolean =>
    sum(shares, i) > SLOWER.share && sum(cases, i) > SLOWER.cases;
  return ages.findLast((_, i) => movesFrom(i)) ?? 1;
}

/** The steps within which all but the `TAIL` of a count's revisions come, and whether that may be more. */
function usualDelay(
  pool: readonly ReportSeries[],
  frame: Frame,
): { steps: number; isCutShort: boolean } {
  const { ages, shares } = revisionsOf(pooledMoves(pool, frame), frame);
  const slowest = pool.reduce((age, series) => Math.max(age, ownDelay(series, frame)), 1);
  const lastBefore = (tail: number): number =>
    shares.findLastIndex((_, i) => sum(shares, i) > tail * sum(shares));
  return {
    steps: Math.max(ages[lastBefore(TAIL)] ?? 1, slowest),
    isCutShort: lastBefore(LONG_TAIL.share) >= LONG_TAIL.ages * Math.max(ages.length - 1, 0),
  };
}

function frameOf(
  pool: readonly ReportSeries[],
  maxDelay?: number,
): Frame & { isCutShort?: boolean } {
  const stepDays = stepDaysOf(pool[0]);
  const lastRelease = ({ start, versions }: ReportSeries): number =>
    dayOfDate(start) + versions!.releases.at(-1)!;
  const today = pool.reduce((day, series) => Math.max(day, lastRelease(series)), -Infinity);
  const { steps, delay } = HISTORY[stepDays > 1 ? "weekly" : "daily"];
  const widest = { today, stepDays, steps, ages: Math.ceil((maxDelay ?? delay) / stepDays) + 1 };
  if (maxDelay !== undefined) return widest;
  const usual = usualDelay(pool, widest);
  return { ...widest, ages: usual.steps + 1, isCutShort: usual.isCutShort };
}

function learnBoth(moves: Moves, frame: Frame, weights: number[], pool?: Learnt): Learnt {
  return {
    up: learnRates(moves, "up", frame, weights, pool?.up),
    down: learnRates(moves, "down", frame, weights, pool?.down),
  };
}

/** Whether one of `holidays` lies within the `days` days up to `day`. */
const followsHoliday = (holidays: number[], day: number, days: number): boolean =>
  holidays.some((holiday) => holiday <= day && day < holiday + days);

/**
 * Learns from a pool of series that have versions and one length of period. The result nowcasts
 * any of them. Without `maxDelay`, in days, that is the delay by which nearly all revisions are in.
 */
export function nowcaster(
  pool: readonly ReportSeries[],
  maxDelay?: number,
  holidayDates: readonly string[] = [],
): (series: ReportSeries) => Outlook {
  const { isCutShort, ...frame } = frameOf(pool, maxDelay);
  const { today, stepDays, ages, steps } = frame;
  const holidays = holidayDates.map(dayOfDate);
  const weights = range(steps).map((back) =>
    stepDays === 1 && followsHoliday(holidays, today - back, HOLIDAY_DAYS)
      ? SETTINGS.holidayWeight
      : 1
  );
  const allMoves = pooledMoves(pool, frame);
  const canFall = allMoves.down.some(Boolean);
  const shared = pool.length > 1 ? learnBoth(allMoves, frame, weights) : undefined;

  const study = (series: ReportSeries) => {
    const scale = scaleOf(series);
    const triangle = triangleOf(series, frame, scale);
    const learnt = learnBoth(addMoves(blankMoves(frame), triangle, frame), frame, weights, shared);
    return { scale, triangle, learnt, errors: pastErrors(triangle, learnt, frame) };
  };
  const stride = Math.ceil(pool.length * ages / LENDING_AGES);
  const lenders = new Map(pool.filter((_, i) => i % stride === 0).map((one) => [one, study(one)]));
  const lent = [...lenders.values()].map(({ errors }) => errors);
  const usual = fitVariances(lent.flat(), usualVariances(frame));
  const usualShape = shapeOf(
    lent.flatMap((errors) => scaledErrors(errors, fitVariances(errors, usual))),
  );

  return (series) => {
    const { scale, triangle, learnt, errors } = lenders.get(series) ?? study(series);
    const variances = fitVariances(errors, usual);
    const shape = shared ? shapeOf(scaledErrors(errors, variances), usualShape) : usualShape;
    const expected = expectedAt(triangle, learnt, frame, 0);
    const changes = drawChanges(
      triangle,
      expected,
      variances,
      shape,
      frame,
      followsHoliday(holidays, today, 7),
    );
    const open = range(ages).filter((age) => triangle.counts[age] >= 0).reverse();
    const isCount = (series.measure ?? "count") === "count" &&
      open.every((age) => Number.isInteger(triangle.counts[age]));
    const finals = open.map((age) => {
      const reported = series.counts[triangle.periods[age]!]!;
      return changes[age].map((change) => {
        const final = reported + (isCount ? Math.round(change) : change / scale);
        return Math.min(Math.max(final, canFall ? 0 : reported), series.whole ?? Infinity);
      });
    });
    return {
      maxDelay: (ages - 1) * stepDays,
      isCutShort,
      periods: open.map((age) => triangle.periods[age]!),
      finals,
    };
  };
}
