// Keeps the results of costly jobs, so that notebooks share them and an interrupted run resumes.

import { join, relative } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { range } from "../core/arrays.ts";
import { codeVersion, RUNTIME } from "./code_version.ts";
import { ROOT } from "./files.ts";
import { Fingerprints } from "./fingerprint.ts";
import { mapOnPool, type PoolOptions, type Task } from "./pool.ts";
import { reportReuse } from "./progress.ts";
import { cacheFolder } from "./sources.ts";
import { Store } from "./store.ts";

/** For jobs of some milliseconds, which would otherwise make thousands of files. */
export const SMALL_JOBS_PER_ENTRY = 100;

export interface StoreOptions extends PoolOptions {
  /** What to call the results when they are reused, like "baseline fits". */
  kind: string;
  /** So many jobs in a row share an entry, where each is too small for a file of its own. */
  jobsPerEntry?: number;
}

/** The place of one result in the store. */
export interface Entry<Value> {
  read(): Value | undefined;
  /** Gives `value` back. It must be plain data, as a worker's result is. */
  write(value: Value): Value;
}

/** Results under a hash of their task, job and shared data, and of the code and runtime. */
export class Checkpoints {
  constructor(readonly store: Store, readonly code: string, readonly runtime: string = RUNTIME) {}

  /** The key of each entry's jobs; none where they hold a user's function. */
  keysOf(name: string, entries: readonly unknown[], shared: unknown): (string | undefined)[] {
    const fingerprints = new Fingerprints();
    const setting = fingerprints.of([this.code, this.runtime, name, shared]);
    return entries.map((jobs) => setting && fingerprints.of([setting, jobs]));
  }

  /** For the result of `kind` that follows from `inputs` alone. Undefined if they hold a user's function. */
  entry<Value>(kind: string, inputs: unknown): Entry<Value> | undefined {
    const [key] = this.keysOf(kind, [inputs], undefined);
    if (!key) return undefined;
    return {
      read: () => {
        const value = this.store.read<Value>(key);
        if (value !== undefined) reportReuse(kind, 1);
        return value;
      },
      write: (value) => {
        this.store.write(key, value);
        this.store.trim();
        return value;
      },
    };
  }

  /** Like `mapOnPool`, but runs only the jobs that have no stored result. */
  async map<Job, Result, Shared>(
    task: Task<Job, Result, Shared>,
    jobs: readonly Job[],
    shared: Shared,
    { kind, jobsPerEntry: size = 1, ...pool }: StoreOptions,
  ): Promise<Result[]> {
    const entries = range(Math.ceil(jobs.length / size)).map((i) =>
      jobs.slice(i * size, (i + 1) * size)
    );
    const name = `${relative(ROOT, fileURLToPath(task.module))} ${task.run.name}`;
    const keys = this.keysOf(name, entries, shared);
    const results = keys.map((key) => key && this.store.read<Result[]>(key) || []);
    const missing = entries.map((own, entry) => own.length - results[entry].length);
    const open = range(jobs.length).filter((index) => missing[Math.floor(index / size)] > 0);
    const reused = jobs.length - open.length;
    if (reused) reportReuse(kind, reused);

    await mapOnPool(task, open.map((index) => jobs[index]), shared, {
      workers: pool.workers,
      onProgress: (done) => pool.onProgress?.(reused + done, jobs.length),
      onResult: (position, result) => {
        const entry = Math.floor(open[position] / size);
        results[entry][open[position] % size] = result;
        missing[entry]--;
        if (missing[entry] === 0 && keys[entry]) this.store.write(keys[entry], results[entry]);
      },
    });
    if (open.length) this.store.trim();
    return results.flat(1) as Result[];
  }
}

/** The folder in HYBRID_SIR_STORE, or the usual one. "none" turns the store off. */
export function usualStore(): Store | undefined {
  const folder = process.env.HYBRID_SIR_STORE || join(cacheFolder(), "results");
  return folder === "none" ? undefined : new Store(folder);
}

function isInNotebook(): boolean {
  try {
    return Boolean((globalThis as { Deno?: { jupyter?: unknown } }).Deno?.jupyter);
  } catch {
    // Deno throws outside its kernel.
    return false;
  }
}

/**
 * The store serves in a notebook, or where HYBRID_SIR_STORE is set. Another program leaves no file
 * behind, unless its jobs are so long that it should be able to resume.
 */
function usualCheckpoints(resumes = false): Checkpoints | undefined {
  const isWanted = resumes || process.env.HYBRID_SIR_STORE || isInNotebook();
  const store = isWanted ? usualStore() : undefined;
  const code = store && codeVersion();
  return code ? new Checkpoints(store, code) : undefined;
}

/** `mapOnPool` through the store, where that serves. */
export function mapStored<Job, Result, Shared = undefined>(
  task: Task<Job, Result, Shared>,
  jobs: readonly Job[],
  shared: Shared,
  { resumes, ...options }: StoreOptions & { resumes?: boolean },
): Promise<Result[]> {
  return usualCheckpoints(resumes)?.map(task, jobs, shared, options) ??
    mapOnPool(task, jobs, shared, options);
}

/**
 * For a result that is computed on this thread. Where the store does not serve, the entry is always
 * empty, and `inputsOf` is not called.
 *
 * @example
 * const entry = storedEntry<number>("squares", () => [x]);
 * entry.read() ?? entry.write(x * x);
 */
export function storedEntry<Value>(kind: string, inputsOf: () => unknown): Entry<Value> {
  return usualCheckpoints()?.entry<Value>(kind, inputsOf()) ??
    { read: () => undefined, write: (value) => value };
}
