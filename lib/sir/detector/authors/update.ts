// The authors' update. It does not minimise the paper's lasso objective and on real data usually
// ends at its sweep limit, but the published dates come from it.

import { invertBlocks, type Ridge } from "./ridge.ts";
import type { BlockSums, JointSolver, JumpSolver } from "../blocks.ts";
import { MOST_PAIR_PROBLEMS, startPairs } from "../fast/pair_lanes.ts";
import { generalSweep, pairSweep, type Problem, type Sweeper } from "../fast/sweeps.ts";
import { MOST_VAR_PREDICTORS, startVar } from "../fast/var_lanes.ts";

const MOST_SWEEPS = 198;
const TOLERANCE = 1e-4;
const LOOSENED_BEFORE_SWEEPS = [99, 149];
/** With the authors' ridge, sweeps stop after a larger move, and a larger jump is not carried on. */
const LARGEST_MOVE = 1e5;
const LARGEST_KEPT_JUMP = 1e3;

const isPair = ({ predictors, responses }: BlockSums): boolean =>
  predictors === 2 && responses === 1;

/** The fastest way to sweep these problems. All ways give the same bits. */
function start(problems: readonly Problem[]): Sweeper {
  if (problems.length > 1) return startPairs(problems);
  const [{ sums, inverses, theta, lambda }] = problems;
  const { predictors, responses } = sums;
  if (responses === 2 && predictors > 0 && predictors <= MOST_VAR_PREDICTORS) {
    return startVar(problems[0]);
  }
  const sweep = (isPair(sums) ? pairSweep : generalSweep)(sums, inverses);
  const moves = new Float64Array(1);
  return {
    sweep() {
      moves[0] = sweep(theta, lambda);
      return moves;
    },
    collect() {},
  };
}

/** Sweeps until each problem has settled or met a limit. Returns the sweeps that each took. */
function solve(problems: readonly Problem[], isGuarded: boolean): number[] {
  for (const { theta } of isGuarded ? problems : []) {
    if (theta.some((jump) => Math.abs(jump) > LARGEST_KEPT_JUMP)) theta.fill(0);
  }
  const sweeper = start(problems);
  const taken = problems.map(() => 0);
  let tolerance = TOLERANCE;
  for (let count = 1, left = problems.length; left > 0; count++) {
    if (count === LOOSENED_BEFORE_SWEEPS[0] || count === LOOSENED_BEFORE_SWEEPS[1]) tolerance *= 2;
    const moves = sweeper.sweep();
    for (let i = 0; i < taken.length; i++) {
      const ends = moves[i] < tolerance || isGuarded && moves[i] > LARGEST_MOVE;
      if (taken[i] > 0 || !ends && count < MOST_SWEEPS) continue;
      sweeper.collect(i);
      taken[i] = count;
      left--;
    }
  }
  return taken;
}

/** Solves problems of one size side by side. */
export function authorsUpdates(all: readonly BlockSums[], ridge?: Ridge): JointSolver {
  const inverses = all.map((sums) => invertBlocks(sums, ridge));
  const atOnce = isPair(all[0]) ? MOST_PAIR_PROBLEMS : 1;
  return (thetas, lambdas) => {
    const waiting = all.map((sums, i) => (
      { sums, inverses: inverses[i], theta: thetas[i], lambda: lambdas[i] }
    ));
    const sweeps: number[] = [];
    while (waiting.length) sweeps.push(...solve(waiting.splice(0, atOnce), ridge === "authors"));
    return sweeps;
  };
}

export function authorsUpdate(sums: BlockSums, ridge?: Ridge): JumpSolver {
  const solveAll = authorsUpdates([sums], ridge);
  return (theta, lambda) => solveAll([theta], [lambda])[0];
}
