/**
 * Exact k-means in one dimension, by dynamic programming. Entry k − 1 of the result holds the
 * index at which each of the k best clusters starts. One table serves every k, which the gap
 * statistic needs. Among equally good splits, the one with the earliest last cluster wins.
 *
 * @example kmeansSplits([1, 2, 10, 11], 2) // [[0], [0, 2]]
 */
export function kmeansSplits(sorted: ArrayLike<number>, mostClusters: number): number[][] {
  const n = sorted.length;
  const sums = new Float64Array(n + 1);
  for (let i = 0; i < n; i++) sums[i + 1] = sums[i] + (sorted[i] - sorted[0]);

  // Minimising the scatter is maximising Σ (cluster sum)² / size.
  let previous = sums.map((total, size) => size ? total * total / size : 0);
  const starts: Int32Array[] = [];
  const splits = [[0]];
  for (let k = 2; k <= mostClusters; k++) {
    const best = new Float64Array(n + 1), start = new Int32Array(n + 1);
    for (let end = k === mostClusters ? n : k; end <= n; end++) {
      let highest = -1;
      for (let from = k - 1; from < end; from++) {
        const total = sums[end] - sums[from];
        const value = previous[from] + total * total / (end - from);
        // The margin keeps rounding from deciding ties.
        if (value > highest * (1 + 1e-13)) {
          highest = value;
          start[end] = from;
        }
      }
      best[end] = highest;
    }
    starts.push(start);
    previous = best;
    const split = new Array<number>(k).fill(0);
    for (let level = k - 1, end = n; level > 0; level--) {
      split[level] = end = starts[level - 1][end];
    }
    splits.push(split);
  }
  return splits;
}
