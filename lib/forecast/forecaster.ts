// What every forecaster of new cases is given, and what it gives back.

import { quantiles, sum } from "../core/arrays.ts";
import { daysBetween } from "../core/dates.ts";
import { InputError } from "../core/input_error.ts";
import type { ExpectedCount } from "../reports/nowcast/expected.ts";
import { daysOf, type ReportSeries, reportsWithin } from "../reports/series.ts";
import { LEVELS, type Target } from "./quantiles.ts";

/** One of the regions that a forecaster may learn from. */
export interface PoolRegion {
  region: string;
  reports: ReportSeries;
  /** The days known, from `reports.start`. By default they end with the last report. */
  days?: number;
  /** The nearest other regions of the pool, nearest first. */
  nearest?: string[];
  /** The dates of its public holidays. */
  holidays?: readonly string[];
  /** The last periods, if their counts in `reports` are a nowcast's. */
  nowcast?: ExpectedCount[];
}

/** Equally likely paths of the new cases on each day after the origin, all of one length. */
export type SamplePaths = number[][];

/** A forecast that gives its quantiles itself, to save drawing paths or because it has none. */
export interface DirectQuantiles {
  /** The total over `target`, at the 23 levels 0.01, 0.025, 0.05, 0.1, …, 0.95, 0.975 and 0.99. */
  quantiles(target: Target): number[];
}

/** One region's forecast from one origin. */
export type Prediction = SamplePaths | DirectQuantiles;

/**
 * A forecaster of new cases, which `backtest` can score.
 *
 * @example
 * const lastReport: CaseForecaster = {
 *   name: "Last report",
 *   forecast: (pool) => (name) => {
 *     const { counts, period } = pool.find(({ region }) => region === name)!.reports;
 *     const perDay = (counts.at(-1) ?? 0) / (period === "week" ? 7 : 1);
 *     return [new Array(28).fill(perDay)];
 *   },
 * };
 */
export interface CaseForecaster<Result extends Prediction = Prediction> {
  name: string;
  /** Learns from the pool up to the date `origin`. The result forecasts a region by its name. */
  forecast(pool: readonly PoolRegion[], origin: string): (region: string) => Result;
  /**
   * A promise to read nothing after the origin. A backtest then hands over the same whole pool at
   * ascending origins, so that work can be kept. Otherwise it cuts the pool at each origin.
   */
  isCausal?: boolean;
}

export const daysKnown = ({ reports, days }: PoolRegion): number => days ?? daysOf(reports);

/** The pool as it stood at the end of `origin`. */
export function poolUntil(pool: readonly PoolRegion[], origin: string): PoolRegion[] {
  return pool.flatMap((one) => {
    const days = Math.min(daysBetween(one.reports.start, origin) + 1, daysKnown(one));
    return days > 0 ? { ...one, reports: reportsWithin(one.reports, days), days } : [];
  });
}

/** Remembers the last result of `work`, for as long as its arguments stay the same objects. */
export function keepingLast<Args extends unknown[], Result>(
  work: (...args: Args) => Result,
): (...args: Args) => Result {
  let last: { args: Args; result: Result } | undefined;
  return (...args) => {
    if (!last?.args.every((arg, i) => arg === args[i])) last = { args, result: work(...args) };
    return last!.result;
  };
}

/** The quantiles of a target's total, or undefined if the paths end before it does. */
export function quantilesOf(prediction: Prediction, target: Target): number[] | undefined {
  if (!Array.isArray(prediction)) return prediction.quantiles(target);
  if (prediction[0].length < target.last) return undefined;
  return quantiles(prediction.map((path) => sum(path, target.first - 1, target.last)), LEVELS);
}

/** Throws unless a user's forecaster gave a `Prediction`. `source` says whose it is. */
export function checkedPrediction(given: Prediction, source: string): Prediction {
  const refusal = (expected: string): InputError =>
    new InputError(`${source} must be ${expected}. Mend that one of the \`forecasters\`.`, {
      code: "bad-forecast",
    });
  const hasNumbers = (values: number[], length: number): boolean =>
    Array.isArray(values) && length > 0 && values.length === length &&
    [...values].every(Number.isFinite);
  if (Array.isArray(given) || typeof given?.quantiles !== "function") {
    const paths = Array.isArray(given) ? given : [];
    if (paths.length > 0 && paths.every((path) => hasNumbers(path, paths[0]?.length))) return paths;
    throw refusal("a list of paths of one length, with a finite number for each day");
  }
  return {
    quantiles(target) {
      const values = given.quantiles(target);
      const isValid = hasNumbers(values, LEVELS.length) &&
        values.every((value, i) => i === 0 || value >= values[i - 1]);
      if (isValid) return values;
      throw refusal(`${LEVELS.length} finite quantiles in ascending order`);
    },
  };
}
