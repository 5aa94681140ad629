import process from "node:process";
import { Worker } from "node:worker_threads";
import { availableParallelism } from "node:os";
import { InputError, requireWhole } from "../core/input_error.ts";

export interface PoolOptions {
  /** Default: `HYBRID_SIR_WORKERS`, or the cores, at most 8. With 1, jobs run on this thread. */
  workers?: number;
  onProgress?: (done: number, total: number) => void;
}

/** An exported function, and the `import.meta.url` from which workers can load it. */
export interface Task<Job, Result, Shared> {
  module: string;
  run: (job: Job, shared: Shared) => Result | Promise<Result>;
}

export type Reply<Result> = { results: Result[] } | { message: string; isInputError: boolean };

const EXTENSION = import.meta.url.slice(import.meta.url.lastIndexOf("."));

/** Runs `task` on each job and returns the results in the jobs' order. `shared` is sent once. */
export async function mapOnPool<Job, Result, Shared = undefined>(
  task: Task<Job, Result, Shared>,
  jobs: readonly Job[],
  shared: Shared,
  options: PoolOptions & { onResult?: (job: Job, result: Result) => void } = {},
): Promise<Result[]> {
  const wanted = options.workers ??
    Number(process.env.HYBRID_SIR_WORKERS || Math.min(availableParallelism(), 8));
  requireWhole("The number of workers", wanted, 1, 256);
  const count = Math.min(wanted, jobs.length);
  const results = new Array<Result>(jobs.length);
  let taken = 0;
  let done = 0;
  const record = (index: number, result: Result): void => {
    results[index] = result;
    options.onResult?.(jobs[index], result);
    options.onProgress?.(++done, jobs.length);
  };
  if (count <= 1) {
    for (const [index, job] of jobs.entries()) record(index, await task.run(job, shared));
    return results;
  }

  const batch = Math.ceil(jobs.length / (count * 64));
  const workerData = { module: task.module, name: task.run.name, shared };
  const script = new URL(`./pool_worker${EXTENSION}`, import.meta.url);
  const workers = Array.from({ length: count }, () => new Worker(script, { workerData }));
  const drain = (worker: Worker): Promise<void> =>
    new Promise((resolve, reject) => {
      let first = 0;
      const feed = (): void => {
        if (taken >= jobs.length) return resolve();
        first = taken;
        worker.postMessage(jobs.slice(first, taken += batch));
      };
      worker.on("error", reject).on("message", (reply: Reply<Result>) => {
        try {
          if ("message" in reply) {
            throw new (reply.isInputError ? InputError : Error)(reply.message);
          }
          reply.results.forEach((result, i) => record(first + i, result));
          feed();
        } catch (error) {
          reject(error);
        }
      });
      feed();
    });
  try {
    await Promise.all(workers.map(drain));
    return results;
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
