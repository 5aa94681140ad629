// How far a notebook has got, from the seconds that its cells usually take.

import { sum } from "../../lib/core/arrays.ts";
import type { Notebook, NotebookCell } from "./notebook.ts";

/** A cell that is quicker than this stores no time. */
const LEAST_STORED_SECONDS = 1;
const QUICK_CELL_SECONDS = 0.1;
/** A stored time stands until it is off by this factor, so that a refresh seldom changes it. */
const TOLERATED_FACTOR = 1.5;
/** Until so many seconds have been timed, the machine is mostly taken to be of the usual speed. */
const PRIOR_SECONDS = 3;

export function usualSeconds({ cell_type, metadata }: NotebookCell): number {
  return cell_type === "code" ? metadata.hybridSir?.seconds ?? QUICK_CELL_SECONDS : 0;
}

/** The notebook with the `measured` seconds of its cells, by index, as their usual ones. */
export function withUsualSeconds(notebook: Notebook, measured: readonly number[]): Notebook {
  const cells = notebook.cells.map((cell, index) => {
    const [seconds, usual] = [measured[index] ?? 0, usualSeconds(cell)];
    const isOff = Math.abs(seconds - usual) > LEAST_STORED_SECONDS &&
      Math.max(seconds / usual, usual / seconds) > TOLERATED_FACTOR;
    if (!isOff) return cell;
    const { hybridSir: _, ...others } = cell.metadata;
    const timed = seconds >= LEAST_STORED_SECONDS &&
      { hybridSir: { seconds: Math.round(seconds) } };
    return { ...cell, metadata: { ...timed, ...others } };
  });
  return { ...notebook, cells };
}

const mix = (from: number, to: number, share: number): number => from + share * (to - from);

/** Follows one run of a notebook. Times are in seconds, on any one clock. */
export class Estimate {
  /** What each cell that has ended took, by index. */
  readonly measured: number[] = [];
  readonly #usual: number[];
  #cell = 0;
  #since: number;
  #reported?: { share: number; after: number };

  constructor(notebook: Notebook, now: number) {
    this.#usual = notebook.cells.map(usualSeconds);
    this.#since = now;
  }

  /** The cell at `index` begins, and so the one before has ended. */
  begin(index: number, now: number): void {
    this.measured[this.#cell] = now - this.#since;
    this.#cell = index;
    this.#since = now;
    this.#reported = undefined;
  }

  /** The running cell says that it has done this share of its work. */
  report(share: number, now: number): void {
    if (share > 0) this.#reported = { share, after: now - this.#since };
  }

  /** Undefined once a silent cell has run for twice its time. */
  secondsLeft(now: number): number | undefined {
    const timed = this.measured.reduce((total, seconds) => total + seconds, 0);
    const pace = (timed + PRIOR_SECONDS) / (sum(this.#usual, 0, this.#cell) + PRIOR_SECONDS);
    const usual = pace * (this.#usual[this.#cell] ?? 0);
    const later = pace * sum(this.#usual, this.#cell + 1);
    const spent = now - this.#since;
    const isOverdue = spent > 2 * usual + PRIOR_SECONDS;
    if (!this.#reported) return isOverdue ? undefined : Math.max(usual - spent, spent / 10) + later;
    // The first jobs are slow and few, so their pace counts only as their share grows.
    const { share, after } = this.#reported;
    const expected = isOverdue
      ? after / share
      : after + (1 - share) * mix(usual, after / share, share);
    return Math.max(expected - spent, (1 - share) * spent / 2) + later;
  }
}
