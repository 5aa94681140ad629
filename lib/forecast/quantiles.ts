import { quantileSorted } from "simple-statistics";
import { range, sum } from "../core/arrays.ts";
import { normalQuantile } from "../stats/distributions.ts";

/** The 23 levels of the U.S. COVID-19 Forecast Hub. */
export const LEVELS: readonly number[] = [
  0.01,
  0.025,
  ...range(19).map((i) => (i + 1) / 20),
  0.975,
  0.99,
];

/** Past origins whose errors shape an interval. */
const MEMORY_DAYS = 140;
const FIRST_ORIGIN = 14;
/** Past errors understate future ones, more so far ahead, where they overlap. Set on 2020. */
const WIDENING = { base: 1, perDay: 0.003 };
/** Stand-in errors, in standard deviations, that keep a short history's intervals wide. */
const PRIOR = range(8).map((i) => normalQuantile((i + 0.5) / 8));

/** The total over the days `first` to `last` after an origin; 1 is the next day. */
export interface Target {
  first: number;
  last: number;
}

/** Daily point forecasts made on day `origin`, from that day and earlier ones only. */
export type PointForecasts = (origin: number) => readonly number[];

/** The index at which `value` belongs in ascending `values`. */
function placeOf(values: readonly number[], value: number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (values[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * Gives the quantiles around the forecast of `target` made on any day, from the errors that the
 * same forecaster made on recent targets that had ended by then. Errors are on a square-root
 * scale. Days must be asked for in ascending order: the window of errors slides along.
 */
export function errorQuantiles(
  daily: readonly number[],
  forecasts: PointForecasts,
  { first, last }: Target,
): (today: number) => number[] {
  const predictedAt = (origin: number): number =>
    Math.max(sum(forecasts(origin), first - 1, last), 0);
  const unitAt = (origin: number, predicted: number): number => {
    const recent = sum(daily, origin - 13, origin + 1) / 14 * (last - first + 1) / 2;
    return 1 + Math.sqrt(Math.max(predicted, recent));
  };

  // Days without a report err differently from days with one. Both lists stay sorted.
  const silentErrors = [0];
  const usualErrors = PRIOR.map((z) => z * (0.15 + 0.01 * last));
  const window: { origin: number; error: number; list: number[] }[] = [];
  let next = FIRST_ORIGIN;
  const slideTo = (newest: number): void => {
    const oldest = newest - MEMORY_DAYS;
    while (window[0]?.origin < oldest) {
      const { error, list } = window.shift()!;
      list.splice(placeOf(list, error), 1);
    }
    for (next = Math.max(next, oldest); next <= newest; next++) {
      const then = predictedAt(next);
      const observed = Math.max(sum(daily, next + first, next + last + 1), 0);
      const error = (Math.sqrt(observed) - Math.sqrt(then)) / unitAt(next, then);
      const list = then === 0 ? silentErrors : usualErrors;
      list.splice(placeOf(list, error), 0, error);
      window.push({ origin: next, error, list });
    }
  };

  return (today) => {
    slideTo(today - last);
    const predicted = predictedAt(today);
    const errors = predicted === 0 ? silentErrors : usualErrors;
    const centre = quantileSorted(errors, 0.5);
    const unit = unitAt(today, predicted) * (WIDENING.base + WIDENING.perDay * last);
    return LEVELS.map((level) => {
      const error = quantileSorted(errors, level);
      const root = Math.sqrt(predicted) + (error - centre) * unit;
      return error === centre ? predicted : Math.max(root, 0) ** 2;
    });
  };
}
