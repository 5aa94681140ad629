// The days from infection to report.

import { range, sum } from "../core/arrays.ts";
import { type Duration, durationOfWeights, gammaWeights } from "./generation_time.ts";

/** A mean, a mean and a standard deviation, or a weight for each day from 0 on. */
export type Delay = number | { mean: number; sd?: number } | readonly number[];

/** With a smaller standard deviation, in days, a delay only moves the dates. */
const LEAST_BLUR = 0.5;
/** A day of infection gets an R once this share of its cases is in. */
const LEAST_REPORTED = 0.1;

export function delayOf(given?: Delay): Duration | undefined {
  if (given === undefined) return undefined;
  if (typeof given === "number") return { mean: given, sd: 0 };
  return "mean" in given
    ? { mean: given.mean, sd: given.sd ?? 0 }
    : durationOfWeights(given, "delay");
}

/** The days from an infection to its report. */
export const lagOf = ({ delay }: { delay?: Duration }): number => Math.round(delay?.mean ?? 0);

export interface Blur {
  /** The share of infections that is reported after each number of days. */
  weights: Float64Array;
  lag: number;
  /** The days of infection, after the last less `lag`, that the reports already speak of. */
  earlyDays: number;
}

export function blurOf(delay?: Duration): Blur | undefined {
  if (!delay || delay.sd < LEAST_BLUR || delay.mean === 0) return undefined;
  const weights = delay.weights
    ? Float64Array.from(delay.weights)
    : gammaWeights(delay.mean, delay.sd);
  const lag = lagOf({ delay });
  const earlyDays = range(lag).filter((days) => sum(weights, 0, days + 1) >= LEAST_REPORTED).length;
  return { weights, lag, earlyDays };
}
