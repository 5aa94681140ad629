import { differences } from "../../../core/arrays.ts";
import { daysBetween } from "../../../core/dates.ts";
import { InputError } from "../../../core/input_error.ts";
import { type Notice, notice } from "../../../core/notice.ts";
import type { Forecaster } from "../../one_step/evaluate.ts";
import type { Compartment, Series } from "../../series.ts";

export interface NetworkOptions {
  /** The networks see only the increments from this date on. */
  since: string;
  seed?: number;
  /** Train afresh each day, as the paper does, instead of training yesterday's network further. */
  refit?: boolean;
}

/** A forecaster that records the loss of its first training. */
export interface TrainedForecaster extends Forecaster {
  warnings: string[];
  curves: Record<string, number[]>;
}

const LEAST_INCREMENTS = 14;

/** Daily increments since `since`, with a negative I raised to one person. */
export function recentIncrements(past: Series, key: Compartment, since: string): number[] {
  const recent = past[key].slice(Math.max(daysBetween(past.start, since), 0));
  if (recent.length <= LEAST_INCREMENTS) {
    throw new InputError(
      `A network needs at least ${LEAST_INCREMENTS + 1} days since ${since}. Start earlier.`,
      { code: "too-few-days" },
    );
  }
  return differences(recent.map((count) => count < 0 ? 1 : count));
}

export interface Scaler {
  scale(value: number): number;
  unscale(value: number): number;
}

/** Maps the range of `values` onto ±`reach`. Constant values map to 0, and everything back to them. */
export function scalerOf(values: number[], reach: number): Scaler {
  const low = Math.min(...values);
  const high = Math.max(...values);
  const centre = (low + high) / 2;
  const unit = (high - low) / (2 * reach);
  return {
    scale: (value) => (value - centre) / (unit || 1),
    unscale: (value) => value * unit + centre,
  };
}

/** A warning if a training run's loss is not finite, or ended far above where it began. */
export function divergenceWarning(name: string, losses: number[]): Notice[] {
  if (losses[losses.length - 1] <= 2 * losses[0]) return [];
  return [notice("diverged", `${name}: the training loss diverged. Do not trust this forecast.`)];
}
