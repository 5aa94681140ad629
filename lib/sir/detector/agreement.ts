import { mean, range } from "../../core/arrays.ts";
import type { Random } from "../../core/random.ts";

/**
 * How many days of two ascending lists can be paired, one to one, within `tolerance`.
 *
 * @example countMatches([10, 12], [11, 40], 7) // 1
 */
export function countMatches(
  a: readonly number[],
  b: readonly number[],
  tolerance: number,
): number {
  let matches = 0;
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    if (Math.abs(a[i] - b[j]) <= tolerance) {
      matches++;
      i++;
      j++;
    } else if (a[i] < b[j]) i++;
    else j++;
  }
  return matches;
}

/** F1 of two lists of change days. Two empty lists agree fully. */
export function agreement(a: readonly number[], b: readonly number[], tolerance = 7): number {
  return a.length + b.length === 0 ? 1 : 2 * countMatches(a, b, tolerance) / (a.length + b.length);
}

/** The mean F1 of two lists with these counts, placed at random at least `gap` days apart. */
export function chanceAgreement(
  counts: [number, number],
  days: number,
  gap: number,
  random: Random,
): number {
  const place = (count: number): number[] =>
    range(count).map(() => random.uniform() * Math.max(days - (count + 1) * gap, 0))
      .sort((a, b) => a - b).map((slack, i) => Math.round(slack + (i + 1) * gap));
  return mean(range(100).map(() => agreement(place(counts[0]), place(counts[1]))));
}
