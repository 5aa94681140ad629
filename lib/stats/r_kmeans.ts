// R's `kmeans` and `cluster::clusGap` in one dimension, drawing from the stream as they do.

import { range, sum } from "../core/arrays.ts";
import type { RStream } from "../core/r_stream.ts";
import { HartiganWong } from "./hartigan_wong.ts";
import { kmeansSplits } from "./kmeans.ts";

/** The authors' arguments to the gap statistic. */
const GAP_STARTS = 25;
const GAP_REFERENCES = 100;

/** One random start. It is drawn again among the distinct values if two centres are equal. */
export function kmeansOnce(points: readonly number[], k: number, stream: RStream): number[] {
  let starts = stream.sample(points, k);
  if (new Set(starts).size < k) starts = stream.sample([...new Set(points)], k);
  const search = new HartiganWong(points, k);
  if (k > 1) search.from(starts);
  return search.labels;
}

/** The least possible sum of squares in 1 to `most` clusters, with a margin for rounding. */
function leastScatters(points: readonly number[], most: number): number[] {
  const sorted = points.toSorted((a, b) => a - b);
  return kmeansSplits(sorted, most).map((starts) => {
    let scatter = 0;
    starts.forEach((from, cluster) => {
      const to = starts[cluster + 1] ?? sorted.length;
      const centre = sum(sorted, from, to) / (to - from);
      for (let i = from; i < to; i++) scatter += (sorted[i] - centre) * (sorted[i] - centre);
    });
    return scatter * (1 + 1e-12);
  });
}

/**
 * The first of 25 random starts with the least sum of squares. Once one has reached `unbeatable`,
 * the others only take their draws.
 */
function bestOfStarts(
  points: readonly number[],
  k: number,
  stream: RStream,
  unbeatable = -Infinity,
): number[] {
  const search = new HartiganWong(points, k);
  let best = search.labels;
  let least = Infinity;
  let start = 0;
  for (; start < GAP_STARTS && least > unbeatable; start++) {
    const scatter = search.from(stream.sample(points, k));
    if (scatter >= least) continue;
    least = scatter;
    best = search.labels.slice();
  }
  stream.skipSamples(points.length, k, GAP_STARTS - start);
  return best;
}

/** The log of Σ over clusters of (sum of pairwise distances ÷ size). */
function logDispersion(points: readonly number[], labels: readonly number[], k: number): number {
  const distances = new Array<number>(k).fill(0);
  const sizes = new Array<number>(k).fill(0);
  labels.forEach((label, i) => {
    sizes[label]++;
    for (let j = 0; j < i; j++) {
      if (labels[j] === label) distances[label] += Math.abs(points[i] - points[j]);
    }
  });
  return Math.log(distances.reduce((total, within, label) => total + within / sizes[label], 0));
}

function logDispersions(
  points: readonly number[],
  most: number,
  stream: RStream,
  unbeatable: number[] = [],
): number[] {
  return range(most).map((i) => {
    const labels = i === 0
      ? points.map(() => 0)
      : bestOfStarts(points, i + 1, stream, unbeatable[i]);
    return logDispersion(points, labels, i + 1);
  });
}

/** The mean log dispersion of `count` uniform points between 0 and 1, in 1 to `most` clusters. */
function referenceDispersions(count: number, most: number, stream: RStream): number[] {
  const means = range(most).map(() => 0);
  for (let draw = 0; draw < GAP_REFERENCES; draw++) {
    const reference = range(count).map(() => stream.uniform());
    // Unlike rows, random points have one best split. So the search may stop when it finds that.
    const found = logDispersions(reference, most, stream, leastScatters(reference, most));
    found.forEach((dispersion, i) => means[i] += dispersion / GAP_REFERENCES);
  }
  return means;
}

/** The gap statistic of distinct `points` for 1 to `most` clusters, against uniform references. */
export function gapStatistics(points: readonly number[], most: number, stream: RStream): number[] {
  const count = points.length;
  const observed = logDispersions(points, most, stream);
  const expected = stream.once(
    `references ${count} ${most}`,
    () => referenceDispersions(count, most, stream),
  );
  // R draws the references over the points' range, which only scales their dispersions.
  const logWidth = Math.log(Math.max(...points) - Math.min(...points));
  return observed.map((dispersion, i) => logWidth + expected[i] - dispersion);
}

/** Takes from the stream what `gapStatistics` would. Its draws depend on the count alone. */
export function skipGapStatistics(count: number, most: number, stream: RStream): void {
  stream.once(`skip ${count} ${most}`, () => {
    for (let draw = 0; draw <= GAP_REFERENCES; draw++) {
      for (let point = 0; draw > 0 && point < count; point++) stream.uniform();
      for (let k = 2; k <= most; k++) stream.skipSamples(count, k, GAP_STARTS);
    }
  });
}
