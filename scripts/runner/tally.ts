import type { Board } from "./board.ts";
import type { Named } from "./notebook.ts";
import { isOfPaper, isSection } from "./order.ts";
import { outcomeOf, type Ran } from "./ran.ts";

/** Called as each notebook ends, with all that have ended and the others. */
export type OnEnd = (results: Ran[], pending: Named[]) => Promise<unknown>;

/** What a reader may be waiting for, and what to say once its pages are written. */
const MILESTONES = [
  { needs: isSection, news: "The pages of the paper's sections are ready." },
  { needs: isOfPaper, news: "Every verdict that this run gives is in, so referee.html is ready." },
];

/** The notebooks of a run that have ended, and who is told of them. */
export class Tally {
  readonly #ended = new Map<string, Ran>();
  #unreached: typeof MILESTONES;
  #reporting: Promise<unknown> = Promise.resolve();

  constructor(readonly notebooks: readonly Named[], readonly board: Board, readonly onEnd?: OnEnd) {
    this.#unreached = onEnd ? MILESTONES.filter(({ needs }) => notebooks.some(needs)) : [];
  }

  /** In the notebooks' order. */
  get results(): Ran[] {
    return this.notebooks.flatMap(({ name }) => this.#ended.get(name) ?? []);
  }

  get pending(): Named[] {
    return this.notebooks.filter(({ name }) => !this.#ended.has(name));
  }

  add(ran: Ran): void {
    this.#ended.set(ran.name, ran);
    this.board.end(ran.name, outcomeOf(ran));
  }

  /** Calls `onEnd`, after its earlier calls have returned. */
  async report(): Promise<void> {
    const { results, pending } = this;
    this.#reporting = this.#reporting.then(() => this.onEnd?.(results, pending));
    await this.#reporting;
    const reached = this.#unreached.findLast(({ needs }) => !pending.some(needs));
    this.#unreached = this.#unreached.filter(({ needs }) => pending.some(needs));
    if (reached && pending.length) this.board.say(reached.news);
  }
}
