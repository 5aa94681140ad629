import process from "node:process";

/** The notebook runner draws its bars from lines that start like this, and keeps them out of the outputs. */
export const PROGRESS_PREFIX = "… ";
const QUIET_MS = 2000;

/** A callback that reports on standard error, at most every two seconds. Quick work stays silent. */
export function showProgress(label: string, unit = ""): (done: number, total?: number) => void {
  let last = performance.now();
  return (done, total) => {
    if (performance.now() - last < QUIET_MS) return;
    last = performance.now();
    console.error(`${PROGRESS_PREFIX}${label}: ${done}${total ? ` of ${total}` : ""}${unit}`);
  };
}

const REUSE_LABEL = "Reused from the store: ";
const REUSE_LINE = new RegExp(`${REUSE_LABEL}(.+) \\((\\d+)\\)$`, "gm");

/** Says on standard error that `count` results were not computed again. `kind` is like "baseline fits". */
export function reportReuse(kind: string, count: number): void {
  console.error(`${PROGRESS_PREFIX}${REUSE_LABEL}${kind} (${count})`);
}

/** What the lines of `reportReuse` in `text` say. */
export function reusedIn(text: string): { kind: string; count: number }[] {
  return [...text.matchAll(REUSE_LINE)].map(([, kind, count]) => ({ kind, count: Number(count) }));
}

/** The share that is done by the last line of `showProgress` in `text`, if that has a total. */
export function shareDone(text: string): number | undefined {
  const last = [...text.matchAll(/: (\d+) of (\d+)/g)].at(-1);
  return last && Number(last[1]) / Number(last[2]);
}

/** Whether the notebooks were asked for the full protocol. */
export function isFullRun(): boolean {
  return process.env.HYBRID_SIR_FULL === "1";
}
