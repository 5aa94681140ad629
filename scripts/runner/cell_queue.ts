// The protocol's `stop_on_error`, which Deno's kernel ignores. A request cannot be taken back from
// the kernel, so cells wait here and go to it one at a time.

import { setTimeout as sleep } from "node:timers/promises";

/** "Run All" sends its cells one by one, and the first can fail before the last has arrived. */
const QUIET_MS = 150;

export interface QueuedCell {
  id: string;
  stopsOnError: boolean;
  /** Tells the front end that the cell will not run. */
  abort(): void;
}

export interface Request {
  send(): void;
  /** Absent for other requests, which keep their turn but are never aborted. */
  cell?: QueuedCell;
}

export class CellQueue {
  readonly #waiting: Request[] = [];
  #running?: QueuedCell;
  #cellsSeen = 0;

  /** The id of the cell that the kernel has. */
  get running(): string | undefined {
    return this.#running?.id;
  }

  add(request: Request): void {
    if (request.cell) this.#cellsSeen++;
    this.#waiting.push(request);
    this.#advance();
  }

  /**
   * Ends the running cell, with `report`. After a failure that waits until no more cells arrive, so
   * those aborted were all sent before the front end heard of it.
   */
  async finish(id: string | undefined, hasFailed: boolean, report: () => void): Promise<void> {
    if (!this.#running || id !== this.#running.id) return report();
    const stops = hasFailed && this.#running.stopsOnError;
    if (stops) await this.#untilQuiet();
    report();
    if (stops) this.abortWaiting();
    this.#running = undefined;
    this.#advance();
  }

  abortWaiting(): void {
    for (const { cell, send } of this.#waiting.splice(0)) {
      if (cell) cell.abort();
      else send();
    }
  }

  async #untilQuiet(): Promise<void> {
    let seenBefore: number;
    do {
      seenBefore = this.#cellsSeen;
      await sleep(QUIET_MS);
    } while (this.#cellsSeen > seenBefore);
  }

  #advance(): void {
    while (!this.#running && this.#waiting.length) {
      const { cell, send } = this.#waiting.shift()!;
      this.#running = cell;
      send();
    }
  }
}
