import { leastBy, range } from "../core/arrays.ts";
import { DEFAULT_SEED, type Random, randomStream } from "../core/random.ts";
import { randomSplit, splitsOf } from "../stats/kmeans.ts";

const MOST_CLUSTERS = 10;
// With 100 draws, Oregon's dates change in about one run in seven.
const REFERENCE_DRAWS = 2000;
/** Random starts vary far more than a reference of this size does. */
const RANDOM_REFERENCE_DRAWS = 200;

/** The log of Σ over clusters of (sum of pairwise distances ÷ size). */
function logDispersion(sorted: ArrayLike<number>, starts: number[]): number {
  let total = 0;
  starts.forEach((from, cluster) => {
    const size = (starts[cluster + 1] ?? sorted.length) - from;
    for (let i = 0; i < size; i++) total += sorted[from + i] * (2 * i + 1 - size) / size;
  });
  return Math.log(total);
}

const references = new Map<string, number[]>();

/** The expected log dispersion of `count` uniform points on [0, 1], for each number of clusters. */
function referenceDispersion(
  count: number,
  most: number,
  seed: number,
  startsAtRandom: boolean,
): number[] {
  const key = `${seed}/${count}/${startsAtRandom}`;
  const draws = startsAtRandom ? RANDOM_REFERENCE_DRAWS : REFERENCE_DRAWS;
  if (references.has(key)) return references.get(key)!;
  const random = randomStream(seed, "gap", count);
  const expected = new Array<number>(most).fill(0);
  const points = new Float64Array(count);
  for (let draw = 0; draw < draws; draw++) {
    for (let i = 0; i < count; i++) points[i] = random.uniform();
    splitsOf(points.sort(), most, startsAtRandom ? random : undefined).forEach((starts, k) => {
      expected[k] += logDispersion(points, starts) / draws;
    });
  }
  references.set(key, expected);
  return expected;
}

/** The k-means split with the largest gap statistic. The points' range shifts every k alike. */
function splitByGap(sorted: number[], seed: number, random?: Random): number[] {
  const most = Math.min(MOST_CLUSTERS, sorted.length - 1);
  const expected = referenceDispersion(
    sorted.length,
    most,
    random ? DEFAULT_SEED : seed,
    Boolean(random),
  );
  const best = leastBy(
    splitsOf(sorted, most, random),
    (starts) => logDispersion(sorted, starts) - expected[starts.length - 1],
  );
  // The gap statistic only chooses k. The clusters come from one more start.
  return random ? randomSplit(sorted, best.length, random) : best;
}

export interface ClusterRule {
  /** Up to this many candidates are joined by distance; more go to the gap statistic. */
  few: number;
  /** The largest distance, in rows, at which two of a few candidates join. */
  reach: number;
  seed: number;
  /** With it, k-means starts at random. */
  random?: Random;
}

/**
 * Step 3: groups ascending candidate rows, one group per change.
 *
 * @example clusterCandidates([42, 56, 140], { few: 5, reach: 28, seed: 1 }) // [[42, 56], [140]]
 */
export function clusterCandidates(
  rows: number[],
  { few, reach, seed, random }: ClusterRule,
): number[][] {
  const starts = rows.length > few
    ? splitByGap(rows, seed, random)
    : range(rows.length).filter((i) => i === 0 || rows[i] - rows[i - 1] > reach);
  return starts.map((from, cluster) => rows.slice(from, starts[cluster + 1]));
}
