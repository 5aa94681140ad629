// What stands under a cell: never a result that the code above it would not give, unless marked.
import { element } from "./controls.ts";

const CHECK_LINE = /^console\.log\(check\(.*$/m;

/** Says so where a run shows nothing, as when a solution was pasted over the exercise's check. */
export function silenceNote(code: string, original: string): HTMLElement {
  const [checkLine] = CHECK_LINE.exec(original) ?? [];
  if (!checkLine || CHECK_LINE.test(code)) {
    return element("p", "note", "The cell ran, and printed nothing.");
  }
  const advice = "The cell ran, but nothing checks it. End it with ";
  return element("p", "note", advice, element("code", "", checkLine));
}

export class CellOutput {
  readonly #stored: Node[];
  #latest?: { code: string; nodes: Node[] };

  /** `root` holds the stored output, which is that of the `original` code. */
  constructor(readonly root: Element, readonly original: string) {
    this.#stored = [...root.childNodes];
  }

  keep(code: string, nodes: Node[]): void {
    this.#latest = { code, nodes };
  }

  forget(): void {
    this.#latest = undefined;
  }

  showFor(code: string): void {
    this.root.replaceChildren(...this.#nodesFor(code));
  }

  #nodesFor(code: string): Node[] {
    if (code === this.#latest?.code) return this.#latest.nodes;
    if (code === this.original) return this.#stored;
    const reminder = element("p", "note", "Run the cell to see the result of your edit.");
    const earlier = this.#latest?.nodes ?? [];
    // A hint or an error helps while it is being acted on. Praise for other code misleads.
    const isPraise = earlier.some(({ textContent }) => textContent?.includes("Correct."));
    if (isPraise || earlier.length === 0) return [reminder];
    reminder.append(" Before it, the cell gave:");
    return [reminder, element("div", "outdated", ...earlier)];
  }
}
