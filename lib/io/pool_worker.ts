import { parentPort } from "node:worker_threads";
import { InputError, messageOf } from "../core/input_error.ts";
import type { Order, Reply } from "./pool.ts";

let task: Exclude<Order, { jobs: unknown }>;

async function replyTo(jobs: unknown[]): Promise<Reply<unknown>> {
  try {
    const run = (await import(task.module))[task.name];
    const results: unknown[] = [];
    for (const job of jobs) results.push(await run(job, task.shared));
    return { results };
  } catch (error) {
    if (!(error instanceof InputError)) return { message: messageOf(error) };
    const { message, code, option, dates } = error;
    return { message, diagnosis: { code, option, dates } };
  }
}

parentPort!.on("message", async (order: Order) => {
  if ("jobs" in order) parentPort!.postMessage(await replyTo(order.jobs));
  else task = order;
});
