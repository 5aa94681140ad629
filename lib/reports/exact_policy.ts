// The exact policy: how the SIR model's exact detector cleans its flows, and fills gaps in I and R.
//
// It differs from clean.ts on purpose. It cleans removals as well as cases, it must give every day
// a number, since each flow feeds the stock I, and its results are released: with other rules,
// users' change points would move. So its weekday factors hold for the whole series, and its
// outliers start at 1.5 times the level, not 1.8. cleaning_test.ts pins its limits.

import type { Flow } from "../changepoints/cost.ts";
import { LEAST_BUSY, LONGEST_SILENCE } from "./artefacts.ts";

const WEEK = 7;
/** An outlier lies this many local standard deviations beyond the level on both of its sides. */
const OUTLIER_DEVIATIONS = 5;

/** Shares each report evenly with the run of empty days before it. Totals are kept. */
function spreadOverGaps(events: Float64Array): Float64Array {
  const spread = events.slice();
  for (let t = 0, gap = 0; t < spread.length; t++) {
    const covers = gap <= LONGEST_SILENCE || (gap < t && events[t] >= 2 * (gap + 1));
    if (events[t] > 0 && gap > 0 && covers) spread.fill(events[t] / (gap + 1), t - gap, t + 1);
    gap = events[t] === 0 ? gap + 1 : 0;
  }
  return spread;
}

/** How much each weekday reports, relative to its week; by day index modulo 7, with mean 1. */
function weekdayFactors(events: Float64Array): Float64Array {
  // One average week as a prior keeps every factor above zero.
  const totals = new Float64Array(WEEK).fill(1);
  const weeks = new Float64Array(WEEK).fill(1);
  for (let t = 3; t + 3 < events.length; t++) {
    let week = 0;
    for (let s = t - 3; s <= t + 3; s++) if (events[s] > 0) week += events[s];
    if (week === 0 || events[t] < 0) continue;
    totals[t % WEEK] += WEEK * events[t] / week;
    weeks[t % WEEK]++;
  }
  let average = 0;
  for (let day = 0; day < WEEK; day++) average += (totals[day] /= weeks[day]) / WEEK;
  return totals.map((factor) => factor / average);
}

/** For each day, its excess over the surrounding weeks if it is an outlier, else 0. */
function findExcess(events: Float64Array, factors: Float64Array): Float64Array {
  const n = events.length;
  const excess = new Float64Array(n);
  const level = new Float64Array(n);
  const sums = new Float64Array(n + 1);
  const squares = new Float64Array(n + 1);
  const busy = new Int32Array(n + 1);
  for (let t = 0; t < n; t++) {
    level[t] = events[t] / factors[t % WEEK];
    const counted = level[t] > 0 ? level[t] : 0;
    sums[t + 1] = sums[t] + counted;
    squares[t + 1] = squares[t] + counted * counted;
    busy[t + 1] = busy[t] + (counted > 0 ? 1 : 0);
  }
  for (let t = 0; t < n; t++) {
    const from = Math.max(t - WEEK, 0);
    const to = Math.min(t + WEEK + 1, n);
    const before = t - from;
    const after = to - t - 1;
    const leftSum = sums[t] - sums[from];
    const rightSum = sums[to] - sums[t + 1];
    const left = before ? leftSum / before : rightSum / after;
    const right = after ? rightSum / after : left;
    const scatter = squares[to] - squares[t + 1] + squares[t] - squares[from] -
      left * leftSum - right * rightSum;
    const usual = (leftSum + rightSum) / (before + after);
    const margin = Math.max(
      OUTLIER_DEVIATIONS * Math.sqrt(Math.max(scatter, 0) / (before + after - 2)),
      usual / 2,
    );
    // Among mostly empty days, any report would look like an outlier.
    const extreme = busy[to] - busy[from] >= WEEK &&
      (level[t] > Math.max(left, right) + margin || level[t] < Math.min(left, right) - margin);
    if (extreme || events[t] < 0) excess[t] = events[t] - usual * factors[t % WEEK];
  }
  return excess;
}

/** A flow whose reporting artefacts are set apart from its rate. */
export interface CleanFlow extends Flow {
  /** The weekday factor of each day index modulo 7. */
  factors: Float64Array;
  /** What a backlog added or a correction took on each day. It is not in `events`. */
  excess: Float64Array;
  /** The counts as given. */
  reported: Float64Array;
  /** Days up to the last report. A few empty days after it may be reported yet. */
  known: number;
}

/** Removes reporting gaps, backlogs and corrections, and measures the weekday pattern. */
export function cleanFlow({ events: raw, exposure }: Flow): CleanFlow {
  const spread = spreadOverGaps(raw);
  const without = (excess: Float64Array): Float64Array => {
    const rest = spread.slice();
    for (let t = 0; t < rest.length; t++) rest[t] -= excess[t];
    return rest;
  };
  // An outlier distorts its weekday's factor, so the factors are measured again without it.
  const factors = weekdayFactors(without(findExcess(spread, weekdayFactors(spread))));
  const excess = findExcess(spread, factors);
  const lastReport = raw.findLastIndex((count) => count !== 0);
  const known = raw.length - 1 - lastReport <= LONGEST_SILENCE ? lastReport + 1 : raw.length;
  excess.fill(0, known);
  return { events: without(excess), exposure, factors, excess, reported: raw, known };
}

/** I and R by day. */
interface Stocks {
  infected: number[];
  removed: number[];
}

/** Each pair of report days with silent days between them and a backlog on the second. */
export function reportingGaps({ infected, removed }: Stocks): [from: number, to: number][] {
  const gaps: [number, number][] = [];
  for (let day = 1, last = 0; day < infected.length; day++) {
    const cases = infected[day] + removed[day] - infected[last] - removed[last];
    if (Math.abs(cases) < 1e-9 * Math.abs(removed[day]) || cases === 0) continue;
    if (day - last > 1 && cases >= LEAST_BUSY * (day - last)) gaps.push([last, day]);
    last = day;
  }
  return gaps;
}

/** Draws I and R as straight lines through each reporting gap. Report days keep their counts. */
export function fillReportingGaps<Series extends Stocks>(series: Series): Series {
  const gaps = reportingGaps(series);
  const filled = (stock: number[]): number[] => {
    const values = [...stock];
    for (const [from, to] of gaps) {
      const step = (values[to] - values[from]) / (to - from);
      for (let day = from + 1; day < to; day++) values[day] = values[from] + step * (day - from);
    }
    return values;
  };
  return { ...series, infected: filled(series.infected), removed: filled(series.removed) };
}
