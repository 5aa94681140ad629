// A renewal estimate's changes and segments, by date of infection.

import { clamp } from "../core/arrays.ts";
import { addDays } from "../core/dates.ts";
import { isCoarse } from "./coarse.ts";
import type { RChange } from "./estimate.ts";
import type { Renewal } from "./fit.ts";
import { lagOf } from "./delay.ts";

/** A day on which R changed. */
export interface RChangePoint {
  /** The first day with the new R. */
  date: string;
  /** A 90% interval for the date. */
  interval: [string, string];
  /** Whether the counts support a step, or only a gradual turn. */
  shape: RChange["shape"];
  /** A new outbreak begins, after weeks that say nothing of R. */
  isAfterGap?: boolean;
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
  // The interval of a step allows for the delay already.
  const blurOf = (shape: RChange["shape"]): number =>
    shape === "step" ? 0 : Math.round(delay?.sd ?? 0);
  const dateOf = (day: number): string =>
    addDays(start, clamp(day - lagOf(renewal), 0, outbreak.days - 1));
  return changes.map(({ day, interval: [from, to], shape, isAfterGap }, i) => ({
    date: dateOf(day),
    interval: [dateOf(from - blurOf(shape)), dateOf(to + blurOf(shape))],
    shape,
    ...isAfterGap && { isAfterGap },
    ratio: levels[i].estimate ? levels[i + 1].estimate / levels[i].estimate : null,
  }));
}

export function segmentsOf(renewal: Renewal): RSegment[] {
  const { start, estimate: { spans, levels, outbreak } } = renewal;
  if (isCoarse(outbreak)) return [];
  return levels.map(({ estimate, interval: [low, high] }, i) => ({
    start: addDays(start, spans![i][0] - lagOf(renewal)),
    end: addDays(start, spans![i][1] - 1 - lagOf(renewal)),
    r: estimate,
    low,
    high,
  }));
}
