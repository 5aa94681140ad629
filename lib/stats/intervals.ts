// Estimates with 95% intervals.

import { clamp, groupBy, mean, standardDeviation } from "../core/arrays.ts";
import { criticalT, normalQuantile } from "./distributions.ts";

export interface Interval {
  estimate: number;
  low: number;
  high: number;
}

/**
 * Wilson's interval for `met` successes in `of` independent trials.
 *
 * @example shareInterval(10, 10).low // 0.722
 */
export function shareInterval(met: number, of: number): Interval {
  const z = normalQuantile(0.975);
  const centre = (met + z * z / 2) / (of + z * z);
  const margin = z * Math.sqrt(met * (of - met) / of + z * z / 4) / (of + z * z);
  const estimate = met / of;
  return {
    estimate,
    low: clamp(centre - margin, 0, estimate),
    high: clamp(centre + margin, estimate, 1),
  };
}

/** Student's interval for a mean. One value has none, and stands for both ends. */
export function meanInterval(values: readonly number[]): Interval {
  const estimate = mean(values);
  const count = values.length;
  const margin = count > 1
    ? criticalT(count - 1) * standardDeviation(values) / Math.sqrt(count)
    : 0;
  return { estimate, low: estimate - margin, high: estimate + margin };
}

/** A value of one group, such as a state. The values of a group are not independent. */
export interface Grouped {
  group: string;
  value: number;
}

function byGroup(values: readonly Grouped[]): number[][] {
  return [...groupBy(values, ({ group }) => group).values()].map((own) =>
    own.map(({ value }) => value)
  );
}

/** The geometric mean of ratios, with each group counted once. */
export function ratioInterval(ratios: readonly Grouped[]): Interval {
  const logs = byGroup(ratios).map((own) => mean(own.map(Math.log)));
  const { estimate, low, high } = meanInterval(logs);
  return { estimate: Math.exp(estimate), low: Math.exp(low), high: Math.exp(high) };
}

/**
 * The share of all values that are 1. The interval is Wilson's, for as many independent trials as would
 * vary like these groups do.
 */
export function groupedShareInterval(outcomes: readonly Grouped[]): Interval {
  const share = mean(outcomes.map(({ value }) => value));
  const groups = byGroup(outcomes);
  const excesses = groups.map((own) => own.length * (mean(own) - share));
  const variance = groups.length * standardDeviation(excesses) ** 2 / outcomes.length ** 2;
  const widening = (criticalT(Math.max(groups.length - 1, 1)) / normalQuantile(0.975)) ** 2;
  const trials = Math.min(
    share * (1 - share) / (variance * widening) || groups.length,
    outcomes.length,
  );
  return { ...shareInterval(share * trials, trials), estimate: share };
}
