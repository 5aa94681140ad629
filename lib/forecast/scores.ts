import { sum } from "../core/arrays.ts";

/** The weighted interval score (Bracher et al., 2021): twice the mean quantile loss. */
export function weightedIntervalScore(
  levels: readonly number[],
  quantiles: readonly number[],
  observed: number,
): number {
  const losses = levels.map((level, i) =>
    (Number(observed < quantiles[i]) - level) * (quantiles[i] - observed)
  );
  return 2 * sum(losses) / levels.length;
}
