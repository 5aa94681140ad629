import { clamp, sum } from "../../core/arrays.ts";
import { INFECTIOUS_DAYS } from "../../sir/compartments.ts";
import type { Settings } from "./settings.ts";

const WEEK = 7;
/** A day without cases is a missed report if at least this many were due. */
const LEAST_DUE = 4;
/** After this many missed reports, the zeros are believed. */
const LONGEST_SILENCE = 15;
/** Added to counts in ratios, so that a handful of cases is no trend. */
const SMALL = 1;
const LARGEST_GROWTH = 0.7;

/** What is known at the end of a day. It depends on that day and earlier ones only. */
export interface DayState {
  /** Cases a day without the weekday pattern: the last seven days' mean, and the recent level. */
  week: number;
  level: number;
  /** Log growth per week: of the weekly mean, and as β − γ implies. */
  weeklyGrowth: number;
  sirGrowth: number;
  /** By day index modulo 7: the share of cases that arises, and whether a report is usual. */
  factors: number[];
  reports: boolean[];
  /** The days just past whose cases are still unreported. */
  silentDays: number;
}

const limited = (growth: number): number => clamp(growth, -LARGEST_GROWTH, LARGEST_GROWTH);

/** Runs through daily new cases once, and returns the state after each day. */
export function trackCases(daily: readonly number[], settings: Settings): DayState[] {
  const states: DayState[] = [];
  const settled: number[] = [];
  const shares = new Array<number>(WEEK).fill(1);
  const reporting = new Array<number>(WEEK).fill(1);
  let factors = [...shares];
  let level = 0;
  let infected = 0;
  const weekEnding = (end: number): number =>
    sum(settled, end - WEEK, end) / Math.max(Math.min(end, WEEK), 1);

  /** Takes in one day's cases, as if they had been reported on that day. */
  function settle(count: number): void {
    const weekday = settled.length % WEEK;
    const factor = factors[weekday];
    const usual = Math.max(level, weekEnding(settled.length));
    const kept = settled.length < 2 * WEEK
      ? count
      : Math.min(count, settings.backlogCap * usual * Math.max(factor, 1) + 10 * SMALL);
    settled.push(kept);
    level += settings.levelGain * (kept - level * factor) /
      Math.max(1, factor * settings.levelGain);
    infected += kept - infected / INFECTIOUS_DAYS;
    const week = weekEnding(settled.length);
    shares[weekday] += settings.weekdayGain * ((kept + SMALL) / (week + SMALL) - shares[weekday]);
    const total = sum(shares);
    factors = shares.map((share) => WEEK * share / total);
  }

  daily.forEach((count, day) => {
    const open = day + 1 - settled.length;
    const busy = weekEnding(settled.length) * WEEK >= 3 * LEAST_DUE;
    // Two silent turns in a row make a weekday a day without reports; two reports undo it.
    reporting[day % WEEK] += 0.4 * (Number(count !== 0 || !busy) - reporting[day % WEEK]);
    const missed = count === 0 && open < LONGEST_SILENCE &&
      (level >= LEAST_DUE || reporting[day % WEEK] < 0.3);
    if (!missed) {
      const weights = Array.from({ length: open }, (_, i) => factors[(settled.length + i) % WEEK]);
      const total = sum(weights);
      // A correction says nothing of new cases, so its days get the expected count.
      const cases = count < 0 ? level * total : count;
      for (const weight of weights) settle(cases * weight / total);
    }
    const week = weekEnding(settled.length);
    const before = settled.length >= 2 * WEEK ? weekEnding(settled.length - WEEK) : week;
    states.push({
      week,
      level,
      weeklyGrowth: limited(Math.log((week + SMALL) / (before + SMALL))),
      sirGrowth: limited(
        WEEK * ((level + SMALL) / (infected + SMALL * INFECTIOUS_DAYS) - 1 / INFECTIOUS_DAYS),
      ),
      factors,
      reports: reporting.map((share) => share >= 0.5),
      silentDays: day + 1 - settled.length,
    });
  });
  return states;
}

/** Median reported cases on the `days` days after `today`, whose state this is. */
export function projectCases(
  state: DayState,
  today: number,
  days: number,
  spatialGrowth: number,
  settings: Settings,
): number[] {
  const { week, level, factors, silentDays } = state;
  const reported: number[] = [];
  const reports = state.reports.includes(true) ? state.reports : state.reports.map(() => true);
  const trend = (settings.weeklyGrowth * state.weeklyGrowth + settings.sirGrowth * state.sirGrowth +
    settings.spatialGrowth * spatialGrowth) / WEEK;
  const base = settings.recency * level + (1 - settings.recency) * week;
  // The week's mean stands for its middle day, three days back.
  let growth = 3 * trend;
  let slope = trend;
  let waiting = 0;
  for (let day = today - silentDays + 1; day <= today + days; day++) {
    growth += slope *= settings.damping;
    const arising = base * Math.exp(growth) * factors[day % WEEK];
    waiting += day <= today && reports[day % WEEK] ? settings.catchUp * arising : arising;
    if (day <= today) continue;
    reported.push(reports[day % WEEK] ? Math.max(waiting, 0) : 0);
    if (reports[day % WEEK]) waiting = 0;
  }
  return reported;
}
