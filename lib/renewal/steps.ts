import { range, sum } from "../core/arrays.ts";
import { type Noise, smooth, type Smoothed, STEP_VARIANCE } from "./kalman.ts";
import type { Linearised } from "./linearise.ts";

/** A jump in log R, and where else it may lie. */
export interface Step {
  /** The median day. */
  day: number;
  size: number;
  /** The probability that it has happened by each day from `from` on. */
  from: number;
  happened: Float64Array;
  /** The variance of its day. */
  dayVariance: number;
  /** The log of its odds against no step in that window. */
  logOdds: number;
  /** The part of `logOdds` that the likelihood with the step on `day` leaves out. */
  logPrior: number;
}

/** The prior probability of a step on any one day. */
export const STEP_RATE = 1 / 50;
/** A step is looked for this many days either side of where it is thought to be. */
export const REACH = 14;

export function markSteps(days: number, steps: readonly number[]): Uint8Array {
  const isStep = new Uint8Array(days);
  for (const day of steps) isStep[day] = 1;
  return isStep;
}

/** The posterior of one more step on the days `from` to `to`. */
export function weighStep(
  { score, information }: Pick<Smoothed, "score" | "information">,
  from: number,
  to: number,
): Step {
  const shrunk = (day: number): number => STEP_VARIANCE / (1 + STEP_VARIANCE * information[day]);
  const logFactors = score.slice(from, to + 1).map((slope, i) =>
    (slope ** 2 * shrunk(from + i) + Math.log(shrunk(from + i) / STEP_VARIANCE)) / 2
  );
  const highest = Math.max(...logFactors);
  let total = 0;
  const running = logFactors.map((logFactor) => total += Math.exp(logFactor - highest));
  const happened = running.map((mass) => mass / total);
  const middle = happened.findIndex((probability) => probability >= 0.5);
  const day = from + middle;
  const logOdds = highest + Math.log(total * STEP_RATE);
  const size = score[day] * shrunk(day);
  const dayVariance = sum(
    happened.map((by, i) => (by - (happened[i - 1] ?? 0)) * (i - middle) ** 2),
  );
  return {
    day,
    size,
    from,
    happened,
    dayVariance,
    logOdds,
    logPrior: logOdds - logFactors[middle],
  };
}

/**
 * Weighs a step near each candidate day, given the steps that are `current` at the others. Every
 * other candidate is judged in one pass, since those between them keep their effects apart.
 */
export function weighSteps(
  model: Linearised,
  noise: Noise,
  candidates: readonly number[],
  current: readonly (Step | undefined)[] | "all",
): (Step | undefined)[] {
  const days = model.observedLogR.length;
  const places = candidates.map((day, i) => current === "all" ? day : current[i]?.day);
  const steps: (Step | undefined)[] = [];
  for (const parity of range(Math.min(candidates.length, 2))) {
    const others = places.filter((day, i) => i % 2 !== parity && day !== undefined) as number[];
    const smoothed = smooth(model, noise, markSteps(days, others));
    for (let i = parity; i < candidates.length; i += 2) {
      const day = candidates[i];
      const from = Math.max(day - REACH, ((candidates[i - 1] ?? -day) + day >> 1) + 1);
      const to = Math.min(day + REACH, (candidates[i + 1] ?? 2 * days) + day >> 1, days - 1);
      const step = weighStep(smoothed, Math.min(from, to), to);
      steps[i] = step.logOdds > 0 ? step : undefined;
      places[i] = steps[i]?.day;
    }
  }
  return steps;
}
