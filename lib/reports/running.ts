// The rules of artefacts.ts for a past that grows by the day, as a forecast must apply them.
//
//   backlog     Empty days wait for the next report while `isLateReport` holds, and share it.
//   correction  A negative report is set aside, and its days get the usual count.
//   dump        A day up to `OUTLIER.ratio` times the usual count is always kept. Beyond that, only
//               later days can tell a dump from the start of a wave, so it counts in part: as
//               `DUMP.ratio` times the usual count, or as the limit if the day before was beyond too.
//               Setting it aside, as clean.ts can, made the projection's errors about 1.5% larger
//               in the 51 states from July to December 2020.
//   rhythm      Each weekday's factor is its share of the week, with recent weeks counting most.

import { sum } from "../core/arrays.ts";
import { isLateReport, LONGEST_SILENCE, OUTLIER } from "./artefacts.ts";
import { daysOf, type ReportSeries } from "./series.ts";

const WEEK = 7;
/**
 * No day is a dump in the first two weeks, nor by a margin of so few cases. The ratio was chosen on
 * the 51 states in 2020.
 */
const DUMP = { afterDays: 14, slackCases: 10, ratio: 1.5 };
/**
 * Each weekday has a running share of its turns that brought a report. With this gain, two silent
 * turns put it below `usual`, and three below `never`. A week of fewer cases says nothing.
 */
const TURNS = { gain: 0.4, usual: 0.5, never: 0.3, leastWeeklyCases: 12 };

/** What is known of the reporting at the end of one day, from that day and earlier ones only. */
export interface RunningDay {
  /** The days that today's report settles, oldest first: their cases and weekday factors. */
  settled: { cases: number; factor: number }[];
  /** By day index modulo 7: the weekday factor, with mean 1, and whether a report is usual. */
  factors: number[];
  reportDays: boolean[];
  /** The days up to this one whose cases are still unreported. */
  silentDays: number;
}

/** Each report's cases on its last day; NaN if unknown. A first one of many days counts as 0. */
export function countsByDay(series: ReportSeries, days: number = daysOf(series)): number[] {
  const { counts, ends, opensWithTotal, firstDays } = series;
  const daily = new Array<number>(days).fill(0);
  counts.forEach((count, i) => daily[ends?.[i] ?? i] = count ?? NaN);
  if (opensWithTotal || firstDays > 1) daily[0] = 0;
  return daily;
}

/** Gives each unknown day the mean of the seven before it. */
export function withUnknownFilled(daily: readonly number[]): number[] {
  const filled = [...daily];
  filled.forEach((count, day) => {
    if (Number.isNaN(count)) filled[day] = sum(filled, day - WEEK, day) / WEEK;
  });
  return filled;
}

/** Cleans daily counts in one pass. `weekdayGain` is the newest week's weight in the factors. */
export function cleanRunning(daily: readonly number[], weekdayGain: number): RunningDay[] {
  const kept: number[] = [];
  const shares = new Array<number>(WEEK).fill(1);
  const turns = new Array<number>(WEEK).fill(1);
  let factors = [...shares];
  /** Cases a day over the last seven settled days. */
  let usual = 0;
  let wasBeyond = false;

  function settle(count: number): RunningDay["settled"][number] {
    const weekday = kept.length % WEEK;
    const factor = factors[weekday];
    const usualTimes = (ratio: number): number =>
      ratio * usual * Math.max(factor, 1) + DUMP.slackCases;
    const isBeyond = kept.length >= DUMP.afterDays && count > usualTimes(OUTLIER.ratio);
    const cases = isBeyond ? usualTimes(wasBeyond ? OUTLIER.ratio : DUMP.ratio) : count;
    wasBeyond = isBeyond;
    kept.push(cases);
    usual = sum(kept, kept.length - WEEK) / Math.min(kept.length, WEEK);
    shares[weekday] += weekdayGain * ((cases + 1) / (usual + 1) - shares[weekday]);
    const total = sum(shares);
    factors = shares.map((share) => WEEK * share / total);
    return { cases, factor };
  }

  return withUnknownFilled(daily).map((count, day) => {
    const weekday = day % WEEK;
    const openDays = day + 1 - kept.length;
    const isHeard = count !== 0 || WEEK * usual < TURNS.leastWeeklyCases;
    turns[weekday] += TURNS.gain * (Number(isHeard) - turns[weekday]);
    const isClosed = turns[weekday] < TURNS.never && openDays <= LONGEST_SILENCE;
    const isWaiting = count === 0 && (isLateReport(openDays, usual) || isClosed);

    const weights: number[] = [];
    for (let open = kept.length; open <= day && !isWaiting; open++) {
      weights.push(factors[open % WEEK]);
    }
    const rate = count < 0 ? usual : count / sum(weights);
    const settled = weights.map((weight) => settle(rate * weight));
    const reportDays = turns.map((share) => share >= TURNS.usual);
    return { settled, factors, reportDays, silentDays: day + 1 - kept.length };
  });
}
