import { exhibitOf, exhibitsOf, type Notebook, outputsOf, textOf } from "./notebook.ts";

/** Allows for another processor's last digits. */
const RELATIVE_TOLERANCE = 1e-6;

function isSame(a: unknown, b: unknown): boolean {
  if (typeof a !== "number" || typeof b !== "number") return a === b;
  return Math.abs(a - b) <= RELATIVE_TOLERANCE * Math.max(Math.abs(a), Math.abs(b)) ||
    Math.max(Math.abs(a), Math.abs(b)) < 1e-300;
}

/** The claims whose computed value or verdict is not the committed one. */
export function movedClaims(committed: Notebook, fresh: Notebook): string[] {
  const [before, after] = [committed, fresh].map((notebook) =>
    new Map(
      exhibitsOf(notebook).flatMap(({ claims = [] }) => claims).map((claim) => [claim.id, claim]),
    )
  );
  return [...new Set([...before.keys(), ...after.keys()])].flatMap((id) => {
    const was = before.get(id);
    const is = after.get(id);
    if (was && is && isSame(was.reproduced, is.reproduced) && was.verdict === is.verdict) return [];
    const say = (claim: typeof was): string =>
      claim ? `${claim.reproduced} (${claim.verdict})` : "absent";
    return [`${id}: was ${say(was)}, is ${say(is)}`];
  });
}

/** The cells whose figures, tables or text are not the committed ones, timings aside. */
export function staleCells(committed: Notebook, fresh: Notebook): string[] {
  const shown = (notebook: Notebook, index: number): string =>
    outputsOf({ ...notebook, cells: [notebook.cells[index]] }).filter((output) =>
      !exhibitOf(output)?.timed
    )
      .map(({ text, data = {} }) =>
        [text, data["image/svg+xml"], data["text/html"], data["text/plain"]].map(textOf).join()
      ).join();
  return fresh.cells.flatMap((_, index) =>
    shown(committed, index) === shown(fresh, index)
      ? []
      : [`cell ${index + 1}: its output is stale`]
  );
}
