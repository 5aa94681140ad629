// Spatial weights ω that a user wrote.

import { callPart, wrongResult } from "../core/own_part.ts";
import { lastDate } from "../reports/counts.ts";
import { type Candidate, type Neighbor, normalised } from "./neighbors.ts";
import { between, type Series } from "./series.ts";

/** A region as a weight function sees it: its I and R on the target's training days. */
export interface WeighedRegion extends Series {
  /** The same days, as a series alone. */
  series: Series;
  /** Latitude and longitude, where the data give them. */
  location?: [number, number];
  /** How far it lies from the target; Infinity where that is unknown. */
  miles: number;
  /** The paper's similarity score, equation (14). It is 0 for the target, and grows with the difference. */
  dissimilarity: number;
}

/** The weight of `other` in the spatial term of `target`. 0 leaves it out. */
export type Weights = (target: WeighedRegion, other: WeighedRegion) => number;

/** Every other region, in both of the paper's orders. */
export interface Rankings {
  nearest: readonly Candidate[];
  mostSimilar: readonly Candidate[];
  locations?: ReadonlyMap<string, [number, number] | undefined>;
}

/** The `candidates` to which `weights` gives more than 0, heaviest first, scaled to sum to 1. */
export function weighByOwn(
  weights: Weights,
  target: Series,
  candidates: readonly Candidate[],
  { nearest, mostSimilar, locations }: Rankings,
): Neighbor[] {
  const { region, start } = target;
  const end = lastDate(target);
  const distances = (ranked: readonly Candidate[]): Map<string, number> =>
    new Map(ranked.map(({ series, distance }) => [series.region, distance])).set(region, 0);
  const miles = distances(nearest);
  const scores = distances(mostSimilar);
  const view = (whole: Series): WeighedRegion => {
    const series = between(whole, start, end);
    return {
      ...series,
      series,
      location: locations?.get(whole.region),
      miles: miles.get(whole.region) ?? Infinity,
      dissimilarity: scores.get(whole.region) ?? Infinity,
    };
  };

  const weighed = candidates.map((candidate) => {
    const when = (): string =>
      `on ${start} to ${end}, with ${candidate.series.region} as the other`;
    const call = { part: "`weights`", region, when };
    const weight = callPart(call, () => weights(view(target), view(candidate.series)));
    if (Number.isFinite(weight) && weight >= 0) return { candidate, weight };
    throw wrongResult(call, weight, "a finite number of at least 0");
  });
  const kept = weighed.filter(({ weight }) => weight > 0).sort((a, b) => b.weight - a.weight);
  return normalised(kept.map(({ candidate }) => candidate), kept.map(({ weight }) => weight));
}
