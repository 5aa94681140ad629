import { mean, range } from "../core/arrays.ts";
import { type Random, shuffle } from "../core/random.ts";

/**
 * Exact k-means in one dimension, by dynamic programming. Entry k − 1 of the result holds the
 * index at which each of the k best clusters starts. One table serves every k, which the gap
 * statistic needs. Among equally good splits, the one with the earliest last cluster wins.
 *
 * @example kmeansSplits([1, 2, 10, 11], 2) // [[0], [0, 2]]
 */
export function kmeansSplits(sorted: ArrayLike<number>, mostClusters: number): number[][] {
  // Plain arrays: the gap statistic calls this thousands of times, and typed ones allocate slowly.
  const n = sorted.length;
  const sums = [0];
  for (let i = 0; i < n; i++) sums.push(sums[i] + (sorted[i] - sorted[0]));

  // Minimising the scatter is maximising Σ (cluster sum)² / size.
  const best = sums.map((total, size) => size ? total * total / size : 0);
  const starts: number[][] = [];
  const splits = [[0]];
  for (let k = 2; k <= mostClusters; k++) {
    const start = new Array<number>(n + 1).fill(0);
    // Downwards, so that `best` still holds the values for k − 1 clusters below `end`.
    for (let end = n; end >= (k === mostClusters ? n : k); end--) {
      let highest = -1;
      for (let from = k - 1; from < end; from++) {
        const total = sums[end] - sums[from];
        const value = best[from] + total * total / (end - from);
        // The margin keeps rounding from deciding ties.
        if (value > highest * (1 + 1e-13)) {
          highest = value;
          start[end] = from;
        }
      }
      best[end] = highest;
    }
    starts.push(start);
    const split = new Array<number>(k).fill(0);
    for (let level = k - 1, end = n; level > 0; level--) {
      split[level] = end = starts[level - 1][end];
    }
    splits.push(split);
  }
  return splits;
}

/**
 * k-means from k randomly chosen points, by Lloyd's steps and then Hartigan's single moves. Like
 * any such search, it may end in a poor split. Returns the index at which each cluster starts.
 */
export function randomSplit(sorted: ArrayLike<number>, k: number, random: Random): number[] {
  const points = Array.from(sorted);
  let centres = shuffle([...new Set(points)], random).slice(0, k).sort((a, b) => a - b);
  let starts: number[] = [];
  const meanOf = (cluster: number): number =>
    mean(points.slice(starts[cluster], starts[cluster + 1]));
  const sizeOf = (cluster: number): number =>
    (starts[cluster + 1] ?? points.length) - starts[cluster];
  while (true) {
    const found = centres.map((centre, i) =>
      i && points.findIndex((point) => point > (centres[i - 1] + centre) / 2)
    );
    const next = [...new Set(found)].filter((start) => start >= 0);
    if (`${next}` === `${starts}`) break;
    starts = next;
    centres = starts.map((_, cluster) => meanOf(cluster));
  }

  const pays = (point: number, from: number, to: number): boolean =>
    sizeOf(from) > 1 &&
    sizeOf(to) / (sizeOf(to) + 1) * (point - meanOf(to)) ** 2 <
      (1 - 1e-9) * sizeOf(from) / (sizeOf(from) - 1) * (point - meanOf(from)) ** 2;
  for (let cluster = 1; cluster < starts.length; cluster++) {
    const border = starts[cluster];
    if (pays(points[border], cluster, cluster - 1)) starts[cluster]++;
    else if (pays(points[border - 1], cluster - 1, cluster)) starts[cluster]--;
    if (starts[cluster] !== border) cluster = 0;
  }
  return starts;
}

/** The splits into 1 to `mostClusters` clusters: the best ones, or with `random` ones from random starts. */
export function splitsOf(
  sorted: ArrayLike<number>,
  mostClusters: number,
  random?: Random,
): number[][] {
  if (!random) return kmeansSplits(sorted, mostClusters);
  return range(mostClusters).map((i) => i ? randomSplit(sorted, i + 1, random) : [0]);
}
