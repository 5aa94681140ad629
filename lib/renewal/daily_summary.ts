// What daily R says about any span of days. With x = log R and v its variance on each day,
//
//   level     = the mean of x, weighted by 1 / (v + floor²)
//   misfit    = Σ (x − level)² / (v + floor²)
//   wrong way = Σ |growth| over the days that are clearly rising, or clearly falling if that is less.

import { clamp, prefixSums } from "../core/arrays.ts";
import { normalBelow } from "../stats/distributions.ts";

// These were chosen on the 51 states and on FluSight's admissions.
/** Smaller changes are trifles: this much growth a day, but at most this much in log R. */
const FLOOR = { growth: 0.012, logR: 0.08 };
/** A day starts to count as rising or falling at this probability. */
const LEAST_SURE = 0.75;

export class DailySummary {
  readonly #weights: Float64Array;
  readonly #sums: Float64Array;
  readonly #squares: Float64Array;
  readonly #rises: Float64Array;
  readonly #falls: Float64Array;

  /** `logR` is NaN on days without R. */
  constructor(logR: Float64Array, variance: Float64Array, meanGeneration: number) {
    const floor = Math.min(FLOOR.growth * meanGeneration, FLOOR.logR);
    const weights = logR.map((x, day) => Number.isNaN(x) ? 0 : 1 / (variance[day] + floor ** 2));
    const clearGrowth = logR.map((x, day) => {
      if (Number.isNaN(x)) return 0;
      const sure = normalBelow(Math.abs(x) / Math.sqrt(variance[day] + 1e-12));
      return x / meanGeneration * clamp((sure - LEAST_SURE) / (1 - LEAST_SURE), 0, 1);
    });
    this.#weights = prefixSums(weights);
    this.#sums = prefixSums(weights.map((weight, day) => weight && weight * logR[day]));
    this.#squares = prefixSums(weights.map((weight, day) => weight && weight * logR[day] ** 2));
    this.#rises = prefixSums(clearGrowth.map((growth) => Math.max(growth, 0)));
    this.#falls = prefixSums(clearGrowth.map((growth) => Math.max(-growth, 0)));
  }

  /** NaN if none of the days has R. */
  #level(from: number, to: number): number {
    return (this.#sums[to] - this.#sums[from]) / (this.#weights[to] - this.#weights[from]);
  }

  misfit(from: number, to: number): number {
    const explained = (this.#sums[to] - this.#sums[from]) * this.#level(from, to) || 0;
    return this.#squares[to] - this.#squares[from] - explained;
  }

  /** By how much log cases move against any one level: a wave that the span would hide. */
  wrongWay(from: number, to: number): number {
    return Math.min(this.#rises[to] - this.#rises[from], this.#falls[to] - this.#falls[from]);
  }
}
