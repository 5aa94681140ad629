import { range } from "../../lib/core/arrays.ts";
import type { Named } from "./notebook.ts";
import { isCheckOf } from "./order.ts";

/** Notebooks that wait for a kernel. One that checks another starts after it, to find its stored results. */
export class Schedule {
  readonly waiting: Named[];
  readonly #running = new Map<Named, Promise<unknown>>();

  constructor(inOrder: readonly Named[]) {
    this.waiting = [...inOrder];
  }

  #awaitedBy(one: Named): Named[] {
    return [...this.waiting, ...this.#running.keys()].filter((other) => isCheckOf(one, other));
  }

  /** The first that can start at once, or else the first of all. */
  #takeNext(): Named {
    const ready = this.waiting.findIndex((one) => this.#awaitedBy(one).length === 0);
    return this.waiting.splice(Math.max(ready, 0), 1)[0];
  }

  async #work(run: (named: Named) => Promise<void>): Promise<void> {
    while (this.waiting.length) {
      const named = this.#takeNext();
      const awaited = this.#awaitedBy(named).map((other) => this.#running.get(other));
      const running = Promise.allSettled(awaited).then(() => run(named));
      this.#running.set(named, running);
      await running;
      this.#running.delete(named);
    }
  }

  /** Runs them all, on so many kernels at once. An error is thrown only when every kernel has stopped. */
  async runAll(kernels: number, run: (named: Named) => Promise<void>): Promise<void> {
    const endings = await Promise.allSettled(range(kernels).map(() => this.#work(run)));
    for (const ending of endings) if (ending.status === "rejected") throw ending.reason;
  }
}
