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
