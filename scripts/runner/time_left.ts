// The time that a whole run has left, from its notebooks' usual times and the pace so far.

import { sum } from "../../lib/core/arrays.ts";
import { usualSeconds } from "./estimate.ts";
import type { Named } from "./notebook.ts";

/** Until so many usual seconds have been timed, the machine is mostly taken to be of the usual speed. */
const PRIOR_SECONDS = 20;

export const secondsOf = ({ notebook }: Named): number => sum(notebook.cells.map(usualSeconds));

export interface RunState {
  ended: { usual: number; taken: number }[];
  /** The seconds that each running notebook has left. */
  running: number[];
  /** The usual seconds of those that wait, in their order. */
  waiting: number[];
  kernels: number;
}

/** Each waiting notebook goes to the kernel that is free first. */
export function secondsLeftInRun({ ended, running, waiting, kernels }: RunState): number {
  const taken = sum(ended.map((one) => one.taken));
  const usual = sum(ended.map((one) => one.usual));
  const pace = (taken + PRIOR_SECONDS) / (usual + PRIOR_SECONDS);
  const freeAfter = Array.from({ length: kernels }, (_, kernel) => running[kernel] ?? 0);
  for (const seconds of waiting) {
    freeAfter[freeAfter.indexOf(Math.min(...freeAfter))] += pace * seconds;
  }
  return Math.max(...freeAfter);
}
