// Runs a cell after those above it, and leaves out any of those that fails or does not end.
import type { CellResult, Progress } from "./worker.ts";

export interface Outcome extends CellResult {
  /** The positions of the cells above that it ran without, and why. */
  leftOut?: Map<number, "fails" | "does not end">;
}

/** How long a cell above may take, unless it has been seen to end. The lessons' take far less. */
const PATIENCE_MS = 4000;

/** A page opened from a folder may not load a worker's file, so its text comes in a script. */
const workerUrl = URL.createObjectURL(
  new Blob([(globalThis as unknown as { hybridSirWorker: string }).hybridSirWorker], {
    type: "text/javascript",
  }),
);
/** Whether a list of cells ended, by its JSON. It spares a second wait for the same loop. */
const hasEnded = new Map<string, boolean>();
let worker: Worker | undefined;
let interrupt: (() => void) | undefined;

/** Ends the run that is under way, if there is one. */
export function stop(): void {
  interrupt?.();
}

/** One pass through `cells`. It has no result if a cell above the last ran out of time. */
function attempt(cells: string[]): Promise<Progress> {
  const last = cells.length - 1;
  const keyOf = (cell: number): string => JSON.stringify(cells.slice(0, cell + 1));
  return new Promise((resolve) => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const finish = (progress: Progress): void => {
      clearTimeout(timer);
      interrupt = undefined;
      resolve(progress);
    };
    const abandon = (progress: Progress): void => {
      worker!.onmessage = null;
      worker!.terminate();
      worker = undefined;
      finish(progress);
    };
    const watch = (cell: number): void => {
      clearTimeout(timer);
      const ended = hasEnded.get(keyOf(cell));
      if (cell === last || ended) return;
      if (ended === false) return abandon({ cell });
      timer = setTimeout(() => {
        hasEnded.set(keyOf(cell), false);
        abandon({ cell });
      }, PATIENCE_MS);
    };
    interrupt = () => abandon({ cell: last, result: { text: "Stopped." } });
    worker ??= new Worker(workerUrl);
    worker.onerror = ({ message }) => finish({ cell: last, result: { text: "", error: message } });
    worker.onmessage = ({ data }: MessageEvent<Progress>) => {
      if (!data.result) return watch(data.cell);
      if (!data.result.error) hasEnded.set(keyOf(last), true);
      finish(data);
    };
    worker.postMessage(cells);
  });
}

/** The outcome of the last of `cells`. It stops any other run. */
export async function runLast(cells: string[]): Promise<Outcome> {
  stop();
  const leftOut: Outcome["leftOut"] = new Map();
  while (true) {
    const { cell, result } = await attempt(cells.map((code, i) => leftOut.has(i) ? "" : code));
    if (cell === cells.length - 1) return { ...result!, leftOut };
    leftOut.set(cell, result ? "fails" : "does not end");
  }
}
