import { leastBy, quantiles, range } from "../../core/arrays.ts";
import { type Regression, rowError } from "../../stats/least_squares.ts";
import type { Jumps } from "./step1_fused_lasso.ts";

/** Step 4 for one cluster: the rows tried, in order, and the winner. */
export interface DaySearch {
  row: number;
  trials: { row: number; score: number }[];
}

export const DAY_SCANS = ["early", "exhaustive"] as const;
export type DayScan = typeof DAY_SCANS[number];

const TRIALS_BEFORE_STOPPING = 20;

/** The authors' scan: from the better end, and only while the scores stay among the best fifth. */
function stopEarly(trials: DaySearch["trials"]): DaySearch["trials"] {
  const ordered = trials[0].score <= trials[trials.length - 1].score ? trials : trials.toReversed();
  const scores = ordered.map((trial) => trial.score);
  for (let count = TRIALS_BEFORE_STOPPING; count < ordered.length; count++) {
    if (scores[count - 1] >= quantiles(scores.slice(0, count), [0.2])[0]) {
      return ordered.slice(0, count);
    }
  }
  return ordered;
}

/** Step 4: within each cluster, the row at which the coefficients on its two sides best meet. */
export function searchDays(
  data: Regression,
  step1: Jumps,
  clusters: number[][],
  scan: DayScan = "early",
): DaySearch[] {
  const { blockRows, coefficients } = step1;
  const midway = (gap: number): number[] => {
    const left = gap === 0 ? 0 : clusters[gap - 1].at(-1)! / blockRows;
    const right = gap === clusters.length ? coefficients.length : clusters[gap][0] / blockRows;
    return coefficients[(left + right) >> 1];
  };
  return clusters.map((cluster, index) => {
    const before = midway(index);
    const after = midway(index + 1);
    const first = cluster[0];
    const last = cluster[cluster.length - 1];
    const window = range(last - first + 2 * blockRows).map((i) => first - blockRows + i);
    let score = window.reduce((total, row) => total + rowError(data, row, after), 0);
    const scored = window.map((row) => {
      const trial = { row, score };
      score += rowError(data, row, before) - rowError(data, row, after);
      return trial;
    });
    const inside = scored.filter(({ row }) => row > first && row < last);
    const all = inside.length ? inside : scored.slice(1);
    const trials = scan === "early" ? stopEarly(all) : all;
    return { row: leastBy(trials, (trial) => trial.score).row, trials };
  });
}
