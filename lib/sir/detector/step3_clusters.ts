// Step 3, block clustering. One change often moves several adjacent blocks, so they are grouped.

import { leastBy, range } from "../../core/arrays.ts";
import { DEFAULT_SEED, type Random, randomStream } from "../../core/random.ts";
import { randomSplit, splitsOf } from "../../stats/kmeans.ts";

const MOST_CLUSTERS = 10;
// With 100 draws, Oregon's dates change in about one run in seven.
const REFERENCE_DRAWS = 2000;
/** Random starts vary far more than a reference of this size does. */
const RANDOM_REFERENCE_DRAWS = 200;

/** How steps 2 and 3 split their values into groups. */
export interface Clustering {
  /** The indices of the upper of two groups. The sizes are not all equal. */
  upperGroup(sizes: readonly number[]): number[];
  /** Groups of ascending rows, as many as the gap statistic chooses. */
  splitByGap(rows: readonly number[]): number[][];
}

export function mostClusters(candidates: number): number {
  return Math.min(MOST_CLUSTERS, candidates - 1);
}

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
function startsByGap(sorted: readonly number[], seed: number, random?: Random): number[] {
  const most = mostClusters(sorted.length);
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

function groupsFrom(rows: readonly number[], starts: number[]): number[][] {
  return starts.map((from, cluster) => rows.slice(from, starts[cluster + 1]));
}

/** Exact k-means, whose `seed` draws the gap's references; or with `random`, from random starts. */
export function kmeansClustering(seed: number, random?: Random): Clustering {
  return {
    upperGroup(sizes) {
      const sorted = Float64Array.from(sizes).sort();
      const least = sorted[splitsOf(sorted, 2, random)[1][1]];
      return range(sizes.length).filter((k) => sizes[k] >= least);
    },
    splitByGap: (rows) => groupsFrom(rows, startsByGap(rows, seed, random)),
  };
}

export interface ClusterRule {
  /** Up to this many candidates are joined by distance; more go to the gap statistic. */
  few: number;
  /** The largest distance, in rows, at which two of a few candidates join. */
  reach: number;
  clustering: Clustering;
}

/**
 * Step 3 of Algorithm 1: groups ascending candidate rows into C_1, …, C_m, one for each change. The
 * number m maximises the gap statistic, Gap(m) = E*[log W_m] − log W_m, with W_m the dispersion
 * within the groups. The authors join a few candidates by their distance instead.
 *
 * @example clusterCandidates([42, 56, 140], { few: 5, reach: 28, clustering }) // [[42, 56], [140]]
 */
export function clusterCandidates(rows: number[], rule: ClusterRule): number[][] {
  if (rows.length > rule.few) return rule.clustering.splitByGap(rows);
  const starts = range(rows.length).filter((i) => i === 0 || rows[i] - rows[i - 1] > rule.reach);
  return groupsFrom(rows, starts);
}
