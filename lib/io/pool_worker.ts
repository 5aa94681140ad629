import { parentPort, workerData } from "node:worker_threads";
import { InputError, messageOf } from "../core/input_error.ts";
import type { Reply } from "./pool.ts";

const loading = import(workerData.module);

parentPort!.on("message", async (jobs: unknown[]) => {
  let reply: Reply<unknown>;
  try {
    const run = (await loading)[workerData.name];
    const results: unknown[] = [];
    for (const job of jobs) results.push(await run(job, workerData.shared));
    reply = { results };
  } catch (error) {
    reply = { message: messageOf(error), isInputError: error instanceof InputError };
  }
  parentPort!.postMessage(reply);
});
