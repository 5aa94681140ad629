import process from "node:process";
import { Worker } from "node:worker_threads";
import { availableParallelism } from "node:os";
import { range } from "../core/arrays.ts";
import { type Diagnosis, InputError, requireWhole } from "../core/input_error.ts";
import type { OptionsOf } from "../core/options.ts";
import { MOST_WORKERS, type POOL_OPTIONS } from "./options.ts";

export interface PoolOptions extends OptionsOf<typeof POOL_OPTIONS> {}

/** An exported function, and the `import.meta.url` from which workers can load it. */
export interface Task<Job, Result, Shared> {
  module: string;
  run: (job: Job, shared: Shared) => Result | Promise<Result>;
}

/** To a worker: the task and the data for the jobs that follow, or a batch of them. */
export type Order = { module: string; name: string; shared: unknown } | { jobs: unknown[] };
export type Reply<Result> = { results: Result[] } | { message: string; diagnosis?: Diagnosis };

const EXTENSION = import.meta.url.slice(import.meta.url.lastIndexOf("."));
const BATCHES_PER_WORKER = 64;
/** A worker waits this long for the next call, which then finds its code loaded and optimised. */
const IDLE_MS = 5000;
const idle = new Map<Worker, ReturnType<typeof setTimeout>>();

function hire(): Worker {
  const [waiting] = idle.keys();
  if (!waiting) return new Worker(new URL(`./pool_worker${EXTENSION}`, import.meta.url));
  clearTimeout(idle.get(waiting));
  idle.delete(waiting);
  waiting.ref();
  return waiting;
}

/** An idle worker does not keep the process alive. */
function release(worker: Worker): void {
  const timer = setTimeout(() => {
    idle.delete(worker);
    worker.terminate();
  }, IDLE_MS);
  timer.unref();
  idle.set(worker, timer);
  worker.removeAllListeners("message").removeAllListeners("error").unref();
}

export function workerCount({ workers }: PoolOptions = {}): number {
  const count = workers ??
    Number(process.env.HYBRID_SIR_WORKERS || Math.min(availableParallelism(), 8));
  requireWhole("The number of workers (`workers`)", count, 1, MOST_WORKERS);
  return count;
}

/** A function cannot be sent to a worker. Lists of numbers, which make up most data, are not searched. */
function holdsFunction(value: unknown, seen = new Set<unknown>()): boolean {
  if (typeof value !== "object" || value === null) return typeof value === "function";
  if (seen.has(value) || ArrayBuffer.isView(value)) return false;
  if (Array.isArray(value) && typeof value[0] === "number") return false;
  seen.add(value);
  return Object.values(value).some((member) => holdsFunction(member, seen));
}

/**
 * Runs `task` on each job and returns the results in the jobs' order. `shared` is sent once. Jobs that
 * hold a user's function run on this thread.
 */
export async function mapOnPool<Job, Result, Shared = undefined>(
  task: Task<Job, Result, Shared>,
  jobs: readonly Job[],
  shared: Shared,
  options: PoolOptions & { onResult?: (index: number, result: Result) => void } = {},
): Promise<Result[]> {
  const count = Math.min(workerCount(options), jobs.length);
  const results = new Array<Result>(jobs.length);
  let taken = 0;
  let done = 0;
  const record = (index: number, result: Result): void => {
    results[index] = result;
    options.onResult?.(index, result);
    options.onProgress?.(++done, jobs.length);
  };
  if (count <= 1 || holdsFunction([jobs, shared])) {
    for (const [index, job] of jobs.entries()) record(index, await task.run(job, shared));
    return results;
  }

  const batch = Math.ceil(jobs.length / (count * BATCHES_PER_WORKER));
  const drain = (worker: Worker): Promise<void> =>
    new Promise((resolve, reject) => {
      let first = 0;
      const feed = (): void => {
        if (taken >= jobs.length) return resolve();
        first = taken;
        taken += batch;
        worker.postMessage({ jobs: jobs.slice(first, taken) });
      };
      worker.on("error", reject).on("message", (reply: Reply<Result>) => {
        try {
          if ("message" in reply) {
            const { message, diagnosis } = reply;
            throw diagnosis ? new InputError(message, diagnosis) : new Error(message);
          }
          reply.results.forEach((result, i) => record(first + i, result));
          feed();
        } catch (error) {
          reject(error);
        }
      });
      worker.postMessage({ module: task.module, name: task.run.name, shared });
      feed();
    });

  const workers = range(count).map(hire);
  try {
    await Promise.all(workers.map(drain));
  } catch (error) {
    await Promise.all(workers.map((worker) => worker.terminate()));
    throw error;
  }
  workers.forEach(release);
  return results;
}
