import { quantileSorted, quickselect, sampleStandardDeviation } from "simple-statistics";

/** @example range(3) // [0, 1, 2] */
export function range(length: number): number[] {
  const values: number[] = [];
  for (let i = 0; i < length; i++) values.push(i);
  return values;
}

/** The sum of `values` from index `from` up to but excluding `to`; typed arrays too. */
export function sum(values: ArrayLike<number>, from = 0, to: number = values.length): number {
  let total = 0;
  for (let i = Math.max(from, 0), end = Math.min(to, values.length); i < end; i++) {
    total += values[i];
  }
  return total;
}

/** @example clamp(7, 0, 5) // 5 */
export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(value, most));
}

/** The mean, or NaN for no values. */
export function mean(values: ArrayLike<number>): number {
  return sum(values) / values.length;
}

/** The sample standard deviation, or 0 for fewer than two values. */
export function standardDeviation(values: readonly number[]): number {
  return values.length < 2 ? 0 : sampleStandardDeviation(values as number[]);
}

/** Up to this many values, making a typed array costs more than sorting them. */
const FEW_VALUES = 24;

/** Ascending, with NaN last, by insertion. */
function sortFew(values: ArrayLike<number>): number[] {
  const sorted: number[] = [];
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    let place = i;
    for (; place > 0 && !(sorted[place - 1] <= value) && !Number.isNaN(value); place--) {
      sorted[place] = sorted[place - 1];
    }
    sorted[place] = value;
  }
  return sorted;
}

/**
 * Quantiles by linear interpolation, as in R.
 *
 * @example quantiles([4, 1, 2, 3], [0.5]) // [2.5]
 */
export function quantiles(values: ArrayLike<number>, levels: readonly number[]): number[] {
  // The library only indexes its argument, so a typed array serves without a copy.
  const sorted = values.length <= FEW_VALUES
    ? sortFew(values)
    : new Float64Array(values).sort() as unknown as number[];
  return levels.map((level) => quantileSorted(sorted, level));
}

/** @example median([3, 1, 2]) // 2 */
export function median(values: ArrayLike<number>): number {
  const copy = Array.from(values);
  if (copy.length <= FEW_VALUES || copy.includes(NaN)) return quantiles(values, [0.5])[0];
  const upper = copy.length >> 1;
  quickselect(copy, upper);
  if (copy.length % 2) return copy[upper];
  let lower = copy[0];
  for (let i = 1; i < upper; i++) lower = Math.max(lower, copy[i]);
  return quantileSorted([lower, copy[upper]], 0.5);
}

/** @example differences([1, 4, 9]) // [3, 5] */
export function differences(values: readonly number[]): number[] {
  return values.slice(1).map((value, i) => value - values[i]);
}

/** @example accumulate(1, [3, 5]) // [1, 4, 9] */
export function accumulate(first: number, steps: readonly number[]): number[] {
  const totals = [first];
  for (const step of steps) totals.push(totals[totals.length - 1] + step);
  return totals;
}

/** Adds `value` to the group under `key`. `Map.groupBy` would serve, but Node 20 lacks it. */
export function addToGroup<Key, Value>(groups: Map<Key, Value[]>, key: Key, value: Value): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}

/** `items` by their key, in the order of first appearance. */
export function groupBy<Key, Item>(
  items: readonly Item[],
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) addToGroup(groups, keyOf(item), item);
  return groups;
}

/** The first item with the smallest score. NaN never wins over a number. */
export function leastBy<T>(items: readonly T[], score: (item: T) => number): T {
  let best = items[0];
  let lowest = Infinity;
  for (const item of items) {
    const value = score(item);
    if (value < lowest) {
      best = item;
      lowest = value;
    }
  }
  return best;
}

/** The centred moving mean of the finite values in each window, which shrinks at the ends. */
export function movingMean(values: readonly number[], window: number): number[] {
  const half = window >> 1;
  return values.map((_, i) =>
    mean(values.slice(Math.max(0, i - half), i + half + 1).filter(Number.isFinite))
  );
}

/** Autocorrelations at lags 0 to `maxLag`, as R's `acf` defines them. */
export function autocorrelation(values: readonly number[], maxLag: number): number[] {
  const centre = mean(values);
  const centred = values.map((value) => value - centre);
  const covariance = (lag: number): number => {
    let total = 0;
    for (let i = 0; i + lag < centred.length; i++) total += centred[i + lag] * centred[i];
    return total;
  };
  const variance = covariance(0) || 1;
  return range(maxLag + 1).map((lag) => covariance(lag) / variance);
}

/** Gives up to `count` arrays of zeros from one buffer, since each new buffer is slow to allocate. */
export function blankArrays(count: number, length: number): () => Float64Array {
  const buffer = new ArrayBuffer(8 * count * length);
  let given = 0;
  return () => new Float64Array(buffer, 8 * length * given++, length);
}

/** Entry t is the sum of the first t values. */
export function prefixSums(values: Float64Array): Float64Array {
  const sums = new Float64Array(values.length + 1);
  for (let t = 0; t < values.length; t++) sums[t + 1] = sums[t] + values[t];
  return sums;
}
