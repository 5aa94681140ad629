import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { sha256 } from "./download.ts";
import { VERSION, writeSafely } from "./files.ts";
import { mapOnPool, type PoolOptions, type Task } from "./pool.ts";

/** Keeps each finished job's result in a folder, so that an interrupted run resumes. */
export class Checkpoints {
  readonly #paths = new Set<string>();

  constructor(readonly folder: string) {}

  #pathOf(job: unknown): string {
    const key = sha256(new TextEncoder().encode(JSON.stringify([VERSION, job])));
    const path = join(this.folder, `${key}.json`);
    this.#paths.add(path);
    return path;
  }

  /** Like `mapOnPool`, but runs only the jobs that have no stored result. */
  async map<Job, Result>(
    task: Task<Job, Result, undefined>,
    jobs: Job[],
    pool: PoolOptions,
  ): Promise<Result[]> {
    const open = jobs.filter((job) => !existsSync(this.#pathOf(job)));
    const resumed = jobs.length - open.length;
    await mapOnPool(task, open, undefined, {
      workers: pool.workers,
      onProgress: (done) => pool.onProgress?.(resumed + done, jobs.length),
      onResult: (job, result) => writeSafely(this.#pathOf(job), JSON.stringify(result)),
    });
    return jobs.map((job) => JSON.parse(readFileSync(this.#pathOf(job), "utf8")));
  }

  /** Deletes this run's results, so that the next run computes its own. */
  finish(): void {
    for (const path of this.#paths) rmSync(path, { force: true });
  }
}
