// The specification curve's choices. They were fixed, in a commit of their own, before any was run.

import { AUTHORS_SEED } from "../../sir/detector/authors/replay.ts";
import { BLOCK_DAYS } from "../../sir/options.ts";
import { REPORTING_HORIZON } from "../../sir/under_reporting.ts";

/** In each list, the first value is the authors'. */
export const GRID = {
  /** Times the region's own k. The national ratio that k stands for is not known to within a tenth. */
  kFactor: [1, 0.9, 1.1],
  blockDays: [BLOCK_DAYS, 6, 8],
  /** The program ends the under-reporting with November, and the text after December. */
  horizon: [REPORTING_HORIZON, 305],
  /** The text gives only the ends of the grid of a. `undefined` is the authors' own. */
  gridOfA: [undefined, [0.1, 0.2, 0.3]],
  /** Days by which the fit starts later. Three move the blocks' edges by about half a block. */
  startDelay: [0, 3],
  seed: [AUTHORS_SEED, 1],
} satisfies Record<string, unknown[]>;

export type Choice = keyof typeof GRID;

export const CHOICE_NAMES: Record<Choice, string> = {
  kFactor: "k, the removed per death",
  blockDays: "The block size",
  horizon: "H, the end of under-reporting",
  gridOfA: "The grid of a",
  startDelay: "The first day",
  seed: "The seed",
};
