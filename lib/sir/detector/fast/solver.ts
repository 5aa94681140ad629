// Step 1 from sums over the blocks, in time linear in their number. `../matrix_form.ts` is the same
// with whole matrices.

import type { Regression } from "../../../stats/least_squares.ts";
import { invertBlocks, type Ridge } from "../authors/ridge.ts";
import { forgetIfExploded, type Sweeper, sweepUntilSettled } from "../authors/update.ts";
import { type BlockSums, blockSums, heldOutRows, type JumpSolver } from "../blocks.ts";
import { type LassoOptions, type PathSolver, penaltiesFor, type Solution } from "../lasso_path.ts";
import { convergedLasso } from "./converged_lasso.ts";
import { MOST_PAIR_PROBLEMS, startPairs } from "./pair_lanes.ts";
import { recalled } from "./recent_paths.ts";
import { generalSweep, pairSweep, type Problem } from "./sweeps.ts";
import { MOST_VAR_PREDICTORS, startVar } from "./var_lanes.ts";

/** A `JumpSolver` for several problems, each with its own jumps and λ. */
type JointSolver = (thetas: Float64Array[], lambdas: number[]) => number[];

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

/** The authors' update on problems of one size, side by side. */
export function authorsUpdates(all: readonly BlockSums[], ridge?: Ridge): JointSolver {
  const inverses = all.map((sums) => invertBlocks(sums, ridge));
  const atOnce = isPair(all[0]) ? MOST_PAIR_PROBLEMS : 1;
  const isGuarded = ridge === "authors";
  return (thetas, lambdas) => {
    if (isGuarded) thetas.forEach(forgetIfExploded);
    const waiting = all.map((sums, i) => (
      { sums, inverses: inverses[i], theta: thetas[i], lambda: lambdas[i] }
    ));
    const sweeps: number[] = [];
    while (waiting.length) {
      const problems = waiting.splice(0, atOnce);
      sweeps.push(...sweepUntilSettled(start(problems), problems.length, isGuarded));
    }
    return sweeps;
  };
}

export function authorsUpdate(sums: BlockSums, ridge?: Ridge): JumpSolver {
  const solveAll = authorsUpdates([sums], ridge);
  return (theta, lambda) => solveAll([theta], [lambda])[0];
}

function convergedLassos(all: readonly BlockSums[]): JointSolver {
  const solvers = all.map(convergedLasso);
  return (thetas, lambdas) => solvers.map((solve, i) => solve(thetas[i], lambdas[i]));
}

/** Typed arrays are slow to allocate, and `Array.from` is slow to read them. */
function plainCopy(values: ArrayLike<number>): number[] {
  const copy: number[] = [];
  for (let i = 0; i < values.length; i++) copy.push(values[i]);
  return copy;
}

function solvePaths(
  regressions: readonly Regression[],
  blockRows: number,
  options: LassoOptions,
): Solution[][] {
  const held = heldOutRows(regressions[0].rows, blockRows);
  const sums = regressions.map((data) => blockSums(data, blockRows, held));
  const isConverged = options.solver === "converged";
  const solve = isConverged ? convergedLassos(sums) : authorsUpdates(sums, options.ridge);
  const thetas = sums.map(({ moments }) => new Float64Array(moments.length));
  const grids = sums.map(({ moments }) => penaltiesFor(options, moments));
  const paths: Solution[][] = regressions.map(() => []);
  for (let round = 0; round < grids[0].length; round++) {
    const lambdas = grids.map((grid) => grid[round]);
    solve(thetas, lambdas).forEach((iterations, i) => {
      paths[i].push({ lambda: lambdas[i], theta: plainCopy(thetas[i]), iterations });
    });
  }
  return paths;
}

export const solveQuickly: PathSolver = (data, blockRows, options) =>
  solverForAll([data])(data, blockRows, options);

/**
 * A solver for each of these regressions, which have one size and are solved with one set of options.
 * Its first call solves them all, which is quicker side by side.
 */
export function solverForAll(regressions: readonly Regression[]): PathSolver {
  let paths: Solution[][] | undefined;
  return (data, blockRows, options) => {
    const solve = (): Solution[][] => solvePaths(regressions, blockRows, options);
    paths ??= recalled(regressions, blockRows, options, solve);
    return paths[regressions.indexOf(data)];
  };
}
