// The authors' reading of eSIR's forecast. They take the middle of the plotted 95% band from the
// band's outline, and a slip of one index pairs two different days:
//
//   forecast = (97.5% quantile one day ahead + 2.5% quantile two days ahead) / 2

import type { Random } from "../../../core/random.ts";

/** The posterior draws behind the authors' band. */
export const OUTLINE_DRAWS = 2000;

function betaDraw(a: number, b: number, random: Random): number {
  const hit = random.gamma(a);
  return hit / (hit + random.gamma(b));
}

/**
 * The quantile of `count` values drawn from `sorted` with replacement. It needs only the two values
 * beside it, so only those are drawn: the kth least of n uniforms is Beta(k, n + 1 − k).
 */
export function resampledQuantile(
  sorted: Float64Array,
  level: number,
  count: number,
  random: Random,
): number {
  const position = level * (count - 1) + 1;
  const rank = Math.floor(position);
  const lower = betaDraw(rank, count + 1 - rank, random);
  const upper = lower + (1 - lower) * betaDraw(1, count - rank, random);
  const [below, above] = [lower, upper].map((share) => sorted[Math.floor(share * sorted.length)]);
  return below + (position - rank) * (above - below);
}

/** One reading, from fresh draws among the sorted predictions for the next two days. */
export function readOutline(oneDay: Float64Array, twoDays: Float64Array, random: Random): number {
  const top = resampledQuantile(oneDay, 0.975, OUTLINE_DRAWS, random);
  const bottom = resampledQuantile(twoDays, 0.025, OUTLINE_DRAWS, random);
  return (top + bottom) / 2;
}
