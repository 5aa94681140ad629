// What a run shows on standard error. A terminal also gets a bar for each running notebook.

import process from "node:process";
import { printable } from "../../lib/view/text.ts";

export interface Screen {
  isTTY?: boolean;
  columns?: number;
  write(text: string): unknown;
}

/** Gives a running notebook's seconds so far, and those that it has left if they are known. */
export type Clock = () => { spent: number; left?: number };

const BAR_WIDTH = 24;
const REDRAW_MS = 250;
/** A notebook that is long overdue is guessed to need this share of its time so far again. */
const OVERDUE_SHARE = 0.5;
const ERASE_LINE_ABOVE = "\x1b[A\x1b[2K";

/** @example inWords(150) // "3 min" */
function inWords(seconds: number): string {
  return seconds < 100 ? `${Math.ceil(seconds)} s` : `${Math.round(seconds / 60)} min`;
}

export class Board {
  readonly #running = new Map<string, { clock: Clock; share: number }>();
  readonly #isLive: boolean;
  readonly #nameWidth: number;
  #timer?: ReturnType<typeof setInterval>;
  #drawn = 0;
  #ended = 0;
  /** Gives the seconds that the whole run has left, from those of the running notebooks. */
  wholeClock?: (running: number[]) => number;

  constructor(readonly names: readonly string[], readonly screen: Screen = process.stderr) {
    this.#isLive = screen.isTTY === true && process.env.TERM !== "dumb";
    this.#nameWidth = Math.max(...names.map((name) => name.length));
  }

  start(name: string, clock: Clock): void {
    this.#running.set(name, { clock, share: 0 });
    if (!this.#isLive) return this.#draw(`${printable(name)}: started\n`);
    if (!this.#timer) process.on("exit", this.#onStop);
    this.#timer ??= setInterval(() => this.#draw(), REDRAW_MS);
    this.#draw();
  }

  end(name: string, outcome: string): void {
    this.#running.delete(name);
    this.#draw(`[${++this.#ended}/${this.names.length}] ${printable(name)}: ${outcome}\n`);
    if (!this.#isLive) this.#draw(this.#wholeLine());
    if (this.#running.size) return;
    clearInterval(this.#timer);
    this.#timer = undefined;
    process.off("exit", this.#onStop);
  }

  say(line: string): void {
    this.#draw(`${line}\n`);
  }

  readonly #onStop = (): void => {
    this.#running.clear();
    this.say(`Stopped after ${this.#ended} of ${this.names.length} notebooks.`);
  };

  #wholeLine(): string {
    if (!this.wholeClock || this.names.length - this.#ended < 2) return "";
    const clocks = [...this.#running.values()].map(({ clock }) => clock());
    const left = this.wholeClock(clocks.map(({ spent, left }) => left ?? OVERDUE_SHARE * spent));
    return `About ${inWords(left)} left in all\n`;
  }

  /** Replaces the bars, and leaves `lasting` above them. */
  #draw(lasting = ""): void {
    if (!this.#isLive) {
      this.screen.write(lasting);
      return;
    }
    const bars = [...this.#running].map(([name, state]) => {
      const { spent, left } = state.clock();
      // An estimate may grow, but a bar should not shrink.
      if (left) state.share = Math.max(state.share, spent / (spent + left));
      const bar = "#".repeat(Math.floor(state.share * BAR_WIDTH)).padEnd(BAR_WIDTH, ".");
      const label = printable(name).padEnd(this.#nameWidth);
      const time = left === undefined ? `${inWords(spent)} so far` : `${inWords(left)} left`;
      // A line that wraps could not be erased. The bar goes first, then the name's end.
      const width = (this.screen.columns || Infinity) - 1;
      const whole = `${label} [${bar}] ${time}`;
      const short = `${label.slice(0, Math.max(width - time.length - 1, 0))} ${time}`;
      return `${whole.length <= width ? whole : short.slice(0, width)}\n`;
    });
    const whole = bars.length ? this.#wholeLine() : "";
    if (whole && whole.length < (this.screen.columns || Infinity)) bars.push(whole);
    this.screen.write(ERASE_LINE_ABOVE.repeat(this.#drawn) + lasting + bars.join(""));
    this.#drawn = bars.length;
  }
}
