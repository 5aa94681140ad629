// The page's side of the worker. A page opened from a folder may not load a worker's file, so the
// worker's text comes in an element.
import { element } from "./dom.ts";
import type { DownloadKind, FromWorker, Question, Reply, ToWorker } from "./messages.ts";

const textOf = (id: string): string => element(id).textContent!;

const script = new Blob([textOf("explorer-worker")], { type: "text/javascript" });
const worker = new Worker(URL.createObjectURL(script));
/** The worker answers in order. */
const waiting: ((reply: Reply) => void)[] = [];
let failure: Reply | undefined;

export function tell(message: ToWorker): void {
  worker.postMessage(message);
}

export function ask(kind: "view" | DownloadKind, question: Question): Promise<Reply> {
  if (failure) return Promise.resolve(failure);
  tell({ kind, question });
  return new Promise((resolve) => waiting.push(resolve));
}

worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
  if (data !== "needs-calendar") return waiting.shift()!(data);
  tell({ kind: "calendar", script: JSON.parse(textOf("explorer-calendar")) });
};
worker.onerror = ({ message = "no reason given" }) => {
  failure = { error: `The page's calculations stopped (${message}). Reload it.` };
  for (const resolve of waiting.splice(0)) resolve(failure);
};
tell({ kind: "start", states: textOf("states"), holdings: textOf("explorer-holdings") });
