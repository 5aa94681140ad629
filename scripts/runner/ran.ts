// What became of a notebook in a run.

import type { Named } from "./notebook.ts";

export interface Ran extends Named {
  seconds?: number;
  cellSeconds?: number[];
  /** How many stored results of each kind it took. */
  reused?: Record<string, number>;
  /** All its outputs are those of an earlier run, with the same code, data and settings. */
  isReused?: boolean;
  /** Why it shows its committed outputs instead of new ones. */
  notRerun?: string;
  /** The error that stopped it. */
  failure?: string;
}

/** @example reuseInWords({ "baseline fits": 15, "a state study": 1 }) // "baseline fits (15), a state study" */
function reuseInWords(reused: Record<string, number>): string {
  return Object.entries(reused).map(([kind, count]) => count > 1 ? `${kind} (${count})` : kind)
    .join(", ");
}

export function outcomeOf(
  { name, failure, notRerun, seconds, reused = {}, isReused }: Ran,
): string {
  if (isReused) return "reused, since nothing that it depends on has changed";
  if (failure) return `failed in ${failure.slice(name.length + 2).split("\n")[0]}`;
  if (notRerun) return "not re-run, for lack of data";
  const stored = reuseInWords(reused);
  return `done in ${seconds!.toFixed(1)} s${stored && `, reusing ${stored}`}`;
}

export function throwFailures(results: Ran[]): void {
  const failures = results.flatMap(({ failure }) => failure ?? []);
  if (failures.length) throw new Error(failures.join("\n"));
}
