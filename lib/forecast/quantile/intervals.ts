import { quantiles, range, sum } from "../../core/arrays.ts";
import { normalQuantile } from "../../stats/distributions.ts";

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

/**
 * Quantiles around the forecast of `target` made on day `today`, from the errors that the same
 * forecaster made on recent targets that had ended by then. Errors are on a square-root scale.
 */
export function errorQuantiles(
  daily: readonly number[],
  forecasts: PointForecasts,
  today: number,
  { first, last }: Target,
): number[] {
  const predictedAt = (origin: number): number =>
    Math.max(sum(forecasts(origin), first - 1, last), 0);
  const unitAt = (origin: number, predicted: number): number =>
    1 +
    Math.sqrt(
      Math.max(predicted, sum(daily, origin - 13, origin + 1) / 14 * (last - first + 1) / 2),
    );
  const predicted = predictedAt(today);
  const silent = predicted === 0;
  const errors = silent ? [0] : PRIOR.map((z) => z * (0.15 + 0.01 * last));
  for (let origin = today - last; origin >= Math.max(today - last - MEMORY_DAYS, 14); origin--) {
    const then = predictedAt(origin);
    // Days without a report err differently from days with one.
    if ((then === 0) !== silent) continue;
    const observed = Math.max(sum(daily, origin + first, origin + last + 1), 0);
    errors.push((Math.sqrt(observed) - Math.sqrt(then)) / unitAt(origin, then));
  }
  const spread = quantiles(errors, LEVELS);
  const centre = spread[LEVELS.indexOf(0.5)];
  const unit = unitAt(today, predicted) * (WIDENING.base + WIDENING.perDay * last);
  return spread.map((error) =>
    error === centre ? predicted : Math.max(Math.sqrt(predicted) + (error - centre) * unit, 0) ** 2
  );
}
