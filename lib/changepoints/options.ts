import { positive, whole } from "../core/option_kinds.ts";
import { type Condition, option } from "../core/options.ts";

const EXACT_DETECTOR: Condition = {
  when:
    'in renewal form or with `method: "exact"`, and without `changePoints` or a detector of your own',
  holds: ({ method, changePoints, changeRows, detector }) =>
    method !== "paper" && !changePoints && !changeRows && !detector,
};

export const EXACT_OPTIONS = {
  /** Divides the exact detector's penalty: above 1 finds more changes. Default 1. */
  sensitivity: option(positive, { default: 1, only: EXACT_DETECTOR }),
  /** The fewest days between the exact detector's changes. By default 14, or 7 in renewal form. */
  shortestSegment: option(whole(2), { only: EXACT_DETECTOR }),
  /** Makes the exact detector find just this many changes. */
  changes: option(whole(0), { only: EXACT_DETECTOR }),
};
