// The paper's step 4 tries every day of a cluster. The authors' program gives up early.

import { quantiles } from "../../../core/arrays.ts";

const TRIALS_BEFORE_STOPPING = 20;

/** The trials that the authors make: from the better end, while the scores stay among the best fifth. */
export function stopEarly<Trial extends { score: number }>(trials: Trial[]): Trial[] {
  const ordered = trials[0].score <= trials[trials.length - 1].score ? trials : trials.toReversed();
  const scores = ordered.map((trial) => trial.score);
  for (let count = TRIALS_BEFORE_STOPPING; count < ordered.length; count++) {
    if (scores[count - 1] >= quantiles(scores.slice(0, count), [0.2])[0]) {
      return ordered.slice(0, count);
    }
  }
  return ordered;
}
