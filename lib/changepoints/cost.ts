import { prefixSums } from "../core/arrays.ts";

/** Daily events and the exposure that produces them: events ≈ rate × exposure. */
export interface Flow {
  events: Float64Array;
  exposure: Float64Array;
}

/** The cost of giving days [from, to) one set of rates. Splitting a span never raises it. */
export type Cost = (from: number, to: number) => number;

/** One rate's estimate and cost on any span, in constant time. */
export class PoissonCost {
  readonly #events: Float64Array;
  readonly #exposure: Float64Array;

  constructor({ events, exposure }: Flow) {
    this.#events = prefixSums(events);
    this.#exposure = prefixSums(exposure);
  }

  rate(from: number, to: number): number {
    const exposure = this.#exposure[to] - this.#exposure[from];
    return exposure > 0 ? (this.#events[to] - this.#events[from]) / exposure : 0;
  }

  /** −2 × the log-likelihood at the best rate, less terms that no segmentation changes. */
  cost(from: number, to: number): number {
    const events = this.#events[to] - this.#events[from];
    const exposure = this.#exposure[to] - this.#exposure[from];
    return events > 0 && exposure > 0 ? -2 * events * Math.log(events / exposure) : 0;
  }
}
