// Step 1 has no chance in it, so fits that differ only in their seed or their later stages share it.

import type { Regression } from "../../../stats/least_squares.ts";
import type { LassoOptions, Solution } from "../lasso_path.ts";

/** One region's searches for changes and for breaks, under a few variants. */
const MOST_KEPT = 8;

interface Solved {
  settings: string;
  /** Copies of each regression's x and y, which their owner may change. */
  numbers: Float64Array[];
  paths: Solution[][];
}

const recent: Solved[] = [];

const isSame = (a: Float64Array, b: Float64Array): boolean =>
  a.length === b.length && a.every((value, i) => value === b[i]);

/** The paths of these regressions: those of a recent call with the same numbers, or else by `solve`. */
export function recalled(
  regressions: readonly Regression[],
  blockRows: number,
  { lambdas, solver, ridge }: LassoOptions,
  solve: () => Solution[][],
): Solution[][] {
  const shapes = regressions.map(({ rows, predictors }) => [rows, predictors]);
  const settings = JSON.stringify([shapes, blockRows, lambdas, solver, ridge]);
  const numbers = regressions.flatMap(({ x, y }) => [y, x]);
  const known = recent.findIndex((one) =>
    one.settings === settings && one.numbers.every((values, i) => isSame(values, numbers[i]))
  );
  const [solved] = known >= 0
    ? recent.splice(known, 1)
    : [{ settings, numbers: numbers.map((values) => values.slice()), paths: solve() }];
  recent.unshift(solved);
  recent.splice(MOST_KEPT);
  return solved.paths;
}
