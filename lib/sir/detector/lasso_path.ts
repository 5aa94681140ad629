// What step 1 asks of a solver. `matrix_form.ts` answers plainly, and `fast/solver.ts` quickly.

import { range } from "../../core/arrays.ts";
import type { Regression } from "../../stats/least_squares.ts";
import type { Ridge } from "./authors/ridge.ts";

/** The penalties that the authors try on real data. */
export const LAMBDAS: readonly number[] = [1, 0.5, 0.1, 0.05, 0.01, 0.005, 0.001];

/** The authors' update, or the minimiser of the paper's equation (16). */
export type Solver = "authors" | "converged";

export interface LassoOptions {
  /** Descending penalties, or `"from-data"` for ten from the largest that moves anything. */
  lambdas?: readonly number[] | "from-data";
  solver?: Solver;
  /** For the authors' solver. Default `"stable"`. */
  ridge?: Ridge;
}

/** Θ at one λ: block after block, and within a block one response after another. */
export interface Solution {
  lambda: number;
  theta: number[];
  iterations: number;
}

/** Solves for each λ in turn, from the solution before it, and without the held-out rows. */
export type PathSolver = (data: Regression, blockRows: number, options: LassoOptions) => Solution[];

/** The penalties to try. `moments` are the entries of 𝒳′𝒴; above the largest, Θ is 0. */
export function penaltiesFor(
  { lambdas = LAMBDAS }: LassoOptions,
  moments: Iterable<number>,
): readonly number[] {
  if (lambdas !== "from-data") return lambdas;
  const largest = [...moments].reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return range(10).map((i) => largest * 10 ** (-4 * i / 9));
}

/**
 * Shrinks `value` towards zero by `amount`, stopping at zero.
 *
 * @example softThreshold(-3, 1) // -2
 */
export function softThreshold(value: number, amount: number): number {
  return value > amount ? value - amount : value < -amount ? value + amount : 0;
}
