import process from "node:process";

/** The notebook runner relays lines that start like this, and keeps them out of the outputs. */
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

/** Whether the notebooks were asked for the full protocol. */
export function isFullRun(): boolean {
  return process.env.HYBRID_SIR_FULL === "1";
}
