// A renewal estimate's changes and segments, by date of infection.

import { clamp } from "../core/arrays.ts";
import { addDays } from "../core/dates.ts";
import { isCoarse } from "./coarse.ts";
import type { RChange } from "./estimate.ts";
import { lagOf, type Renewal } from "./fit.ts";

/** A day on which R changed. */
export interface RChangePoint {
  /** The first day with the new R. */
  date: string;
  /** A 90% interval for the date. */
  interval: [string, string];
  /** Whether the counts support a step, or only a gradual turn. */
  shape: RChange["shape"];
  /** R after the change over R before it; null after an R of 0. */
  ratio: number | null;
}

/** Days that one value of R sums up. */
export interface RSegment {
  start: string;
  end: string;
  r: number;
  /** The ends of its 95% interval. */
  low: number;
  high: number;
}

export function changePointsOf(renewal: Renewal): RChangePoint[] {
  const { start, delay, estimate: { outbreak, changes, levels } } = renewal;
  if (isCoarse(outbreak)) return [];
  const blur = Math.round(delay?.sd ?? 0);
  const dateOf = (day: number): string =>
    addDays(start, clamp(day - lagOf(renewal), 0, outbreak.days - 1));
  return changes.map(({ day, interval: [from, to], shape }, i) => ({
    date: dateOf(day),
    interval: [dateOf(from - blur), dateOf(to + blur)],
    shape,
    ratio: levels[i].estimate ? levels[i + 1].estimate / levels[i].estimate : null,
  }));
}

export function segmentsOf(renewal: Renewal): RSegment[] {
  const { start, estimate: { changes, levels, outbreak } } = renewal;
  if (isCoarse(outbreak)) return [];
  const firstDays = [
    0,
    ...changes.map(({ day }) => day - lagOf(renewal)),
    outbreak.silentFrom ?? outbreak.days,
  ];
  return levels.map(({ estimate, interval: [low, high] }, i) => ({
    start: addDays(start, firstDays[i]),
    end: addDays(start, firstDays[i + 1] - 1),
    r: estimate,
    low,
    high,
  }));
}
