// R's `kmeans` and `cluster::clusGap` in one dimension, drawing from the stream as they do.

import { leastBy, range } from "../core/arrays.ts";
import type { RStream } from "../core/r_stream.ts";
import { hartiganWong, type Partition } from "./hartigan_wong.ts";

/** The authors' arguments to the gap statistic. */
const GAP_STARTS = 25;
const GAP_REFERENCES = 100;

function sampleOf(values: readonly number[], size: number, stream: RStream): number[] {
  return stream.sample(values.length, size).map((index) => values[index]);
}

/** One random start. It is drawn again among the distinct values if two centres are equal. */
export function kmeansOnce(points: readonly number[], k: number, stream: RStream): number[] {
  let starts = sampleOf(points, k, stream);
  if (new Set(starts).size < k) starts = sampleOf([...new Set(points)], k, stream);
  return k === 1 ? points.map(() => 0) : hartiganWong(points, starts).labels;
}

/** The first of 25 random starts with the least sum of squares. */
function bestOfStarts(points: readonly number[], k: number, stream: RStream): Partition {
  const distinct = [...new Set(points)];
  const runs = range(GAP_STARTS).map(() => hartiganWong(points, sampleOf(distinct, k, stream)));
  return leastBy(runs, ({ scatter }) => scatter);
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

function logDispersions(points: readonly number[], most: number, stream: RStream): number[] {
  return range(most).map((i) => {
    const labels = i === 0 ? points.map(() => 0) : bestOfStarts(points, i + 1, stream).labels;
    return logDispersion(points, labels, i + 1);
  });
}

/** The gap statistic of distinct `points` for 1 to `most` clusters, against uniform references. */
export function gapStatistics(points: readonly number[], most: number, stream: RStream): number[] {
  const low = Math.min(...points);
  const width = Math.max(...points) - low;
  const gaps = logDispersions(points, most, stream).map((observed) => -observed);
  for (let draw = 0; draw < GAP_REFERENCES; draw++) {
    const reference = points.map(() => low + width * stream.uniform());
    logDispersions(reference, most, stream).forEach((expected, i) => {
      gaps[i] += expected / GAP_REFERENCES;
    });
  }
  return gaps;
}

/** Takes from the stream what `gapStatistics` would. Its draws depend on the count alone. */
export function skipGapStatistics(count: number, most: number, stream: RStream): void {
  for (let draw = 0; draw <= GAP_REFERENCES; draw++) {
    for (let point = 0; draw > 0 && point < count; point++) stream.uniform();
    for (let k = 2; k <= most; k++) {
      for (let start = 0; start < GAP_STARTS; start++) stream.sample(count, k);
    }
  }
}
