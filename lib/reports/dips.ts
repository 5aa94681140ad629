// A few low reports that recover are a matter of reporting, not of transmission: an epidemic does
// not fall at once and then return to its old course. The missing cases are lost, or come late.
// In log cases, a dip lies below the trend before it, the trend after it and the line between the
// two. Its catch-up lies above all three.

import { median, range, sum } from "../core/arrays.ts";
import { lengthOf, OUTLIER, rateOf, scatterOf, type WeighedReport } from "./artefacts.ts";

/** A dip and its catch-up, by the indices of the reports. `end` is the one after the last. */
export interface Dip {
  start: number;
  end: number;
  /** Its cases came later, so its total is right. */
  isMadeUp: boolean;
}

// Spans are in days, but never shorter than so many reports.
const SIDE = { days: 10, reports: 3 };
const LONGEST_DIP = { days: 8, reports: 1 };
/** From Christmas Eve to the days after New Year. */
const LONGEST_HOLIDAY_DIP = { days: 13, reports: 2 };
const LONGEST_CATCH_UP = { days: 7, reports: 1 };
/** The least shortfall, in log cases and in deviations. Chosen on simulations and the 51 states. */
const CLEAR = { shortfall: 0.2, deviations: 3.5 };
const CLEAR_ON_HOLIDAY = { shortfall: 0.1, deviations: 2 };
/** A catch-up must be this many deviations above the trend. */
const CLEAR_CATCH_UP = 2;
/** The variance of a trend at its end, over that of one report: about 4/n for n reports. */
const TREND_VARIANCE = 0.35;

interface Point {
  day: number;
  log: number;
}

/** A straight line through some points, and the sum of their squared distances from it. */
interface Trend {
  middle: Point;
  slope: number;
  squares: number;
}

function trendOf(points: Point[], from: number, to: number, hasSlope = false): Trend {
  const middle = { day: 0, log: 0 };
  for (let i = from; i < to; i++) {
    middle.day += points[i].day / (to - from);
    middle.log += points[i].log / (to - from);
  }
  let spread = 0;
  let product = 0;
  let squares = 0;
  for (let i = from; i < to; i++) {
    spread += (points[i].day - middle.day) ** 2;
    product += (points[i].day - middle.day) * (points[i].log - middle.log);
    squares += (points[i].log - middle.log) ** 2;
  }
  const slope = hasSlope ? product / spread : 0;
  return { middle, slope, squares: squares - slope * product };
}

const logOn = ({ middle, slope }: Trend, day: number): number =>
  middle.log + slope * (day - middle.day);

/** A report that is low enough to open a dip, and what is known there. */
interface Opening {
  reports: WeighedReport[];
  points: Point[];
  start: number;
  before: Trend;
  clear: typeof CLEAR;
  onHoliday: boolean;
  /** The series ends within the holidays, so a dip may still be going on. */
  mayGoOn: boolean;
  /** The least variance of a report's log. */
  variance: number;
  /** In reports. */
  side: number;
  /** The indices at which the dip may end, since it lies clearly below the trend before it. */
  turns: number[];
  longestCatchUp: number;
}

/** The line from the trend before a dip to the trend after it. */
function bridgeOf({ points, start, before }: Opening, end: number, after: Trend): Trend {
  const day = points[start - 1].day;
  const middle = { day, log: logOn(before, day) };
  const slope = (logOn(after, points[end].day) - middle.log) / (points[end].day - day);
  return { middle, slope, squares: 0 };
}

/** The log of the cases that `course` expects up to `end`, over those that were reported. */
function missingOf({ reports, points, start }: Opening, end: number, course: Trend): number {
  const within = reports.slice(start, end);
  const expected = within.map((report, i) =>
    Math.exp(logOn(course, points[start + i].day)) * report.factor * lengthOf(report)
  );
  return Math.log(sum(expected) / (sum(within.map(({ count }) => count)) + 0.5));
}

/** Each clear way to read the reports up to `end` as a dip and then a catch-up. */
function readingsOf(opening: Opening, end: number): (Dip & { score: number })[] {
  const { points, start, before, clear, side, longestCatchUp } = opening;
  const turns = opening.turns.filter((turn) => turn <= end && turn >= end - longestCatchUp);
  if (turns.length === 0) return [];
  const later = Math.min(side, points.length - end);
  const after = later ? trendOf(points, end, end + later, later === side) : before;
  // A last report or two far above the old course may be a dump, and show no return to it.
  const overshoot = after.middle.log - logOn(before, after.middle.day);
  if (later < side && overshoot > Math.log(OUTLIER.ratio)) return [];
  const bridge = later ? bridgeOf(opening, end, after) : before;
  const squares = before.squares + (later ? after.squares : 0) + 2 * opening.variance;
  const variance = Math.max(squares / (side + Math.max(later - 2, 0)), opening.variance);
  const deviations = (gap: number, reports: number): number =>
    gap / Math.sqrt(variance * (1 / reports + TREND_VARIANCE));
  const gapsOf = (from: number, to: number): number[] => {
    const { day, log } = trendOf(points, from, to).middle;
    return [log - logOn(before, day), log - logOn(bridge, day), log - logOn(after, day)];
  };

  const readings: (Dip & { score: number })[] = [];
  for (const turn of turns) {
    const gaps = gapsOf(start, turn);
    const shortfall = -Math.max(gaps[0], gaps[1], gaps[2]);
    const low = deviations(shortfall, turn - start);
    if (shortfall < clear.shortfall || low < clear.deviations / 2) continue;
    const high = turn < end ? deviations(Math.min(...gapsOf(turn, end)), end - turn) : 0;
    if (turn < end && high < CLEAR_CATCH_UP) continue;
    const ofCatchUp = Math.max(high ** 2 - CLEAR_CATCH_UP ** 2, 0);
    if (low ** 2 + ofCatchUp < clear.deviations ** 2) continue;
    const isMadeUp = turn < end &&
      Math.abs(deviations(missingOf(opening, end, bridge), end - start)) < 1;
    // At the very end, it takes a catch-up of the right size, or a holiday, to rule out a turn.
    const isExplained = isMadeUp || opening.onHoliday && (turn < end || opening.mayGoOn);
    if (later === 0 && !isExplained) continue;
    // The trend before is the same for every end, so it judges fairly between them.
    readings.push({
      start,
      end,
      isMadeUp,
      score: deviations(gaps[0], turn - start) ** 2 + ofCatchUp,
    });
  }
  return readings;
}

/** `reports` must all be known. A dip that starts where `isHoliday` needs less evidence. */
export function findDips(
  reports: WeighedReport[],
  isHoliday: (report: WeighedReport) => boolean,
): Dip[] {
  const points = reports.map((report) => ({
    day: (report.first + report.last) / 2,
    log: Math.log(rateOf(report) + 0.5 / lengthOf(report)),
  }));
  const lengths = reports.map(lengthOf);
  const usualVariance = scatterOf(reports) ** 2;

  const readings = points.flatMap(({ day, log }, start) => {
    const recent = lengths.slice(Math.max(start - 4, 0), start + 1);
    const spacing = sum(recent) === recent.length ? 1 : median(recent);
    const howMany = (span: typeof SIDE): number =>
      Math.max(Math.round(span.days / spacing), span.reports);
    const side = howMany(SIDE);
    if (start < side) return [];
    const before = trendOf(points, start - side, start, true);
    const due = logOn(before, day);
    const variance = Math.max(usualVariance, 1 / (Math.exp(due) * spacing + 1));
    if (due - log < Math.sqrt(variance)) return [];
    const onHoliday = isHoliday(reports[start]);
    const clear = onHoliday ? CLEAR_ON_HOLIDAY : CLEAR;
    if (due - log < clear.shortfall) return [];
    const longestDip = howMany(onHoliday ? LONGEST_HOLIDAY_DIP : LONGEST_DIP);
    const longestCatchUp = howMany(LONGEST_CATCH_UP);
    const turns = range(Math.min(longestDip, points.length - start)).map((i) => start + i + 1)
      .filter((turn) => {
        const { middle } = trendOf(points, start, turn);
        return logOn(before, middle.day) - middle.log >= clear.shortfall;
      });
    const opening = {
      reports,
      points,
      start,
      before,
      clear,
      onHoliday,
      mayGoOn: onHoliday && reports.slice(start).every(isHoliday),
      variance,
      side,
      turns,
      longestCatchUp,
    };
    return range(Math.min(longestDip + longestCatchUp, points.length - start))
      .flatMap((length) => readingsOf(opening, start + length + 1));
  });

  const dips: Dip[] = [];
  for (const { start, end, isMadeUp } of readings.sort((a, b) => b.score - a.score)) {
    if (dips.every((other) => end <= other.start || start >= other.end)) {
      dips.push({ start, end, isMadeUp });
    }
  }
  return dips.sort((a, b) => a.start - b.start);
}
