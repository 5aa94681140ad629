import { rmSync } from "node:fs";
import process from "node:process";
import { resolve } from "node:path";
import { range } from "../../lib/core/arrays.ts";
import { messageOf } from "../../lib/core/input_error.ts";
import { workerCount } from "../../lib/io/pool.ts";
import { reusedIn, shareDone } from "../../lib/io/progress.ts";
import { type DataOptions, filesMissedIn } from "../../lib/io/sources.ts";
import { newTempFolder } from "../../lib/io/temp_folder.ts";
import { Board } from "./board.ts";
import { Estimate } from "./estimate.ts";
import { executeNotebook, type ExecuteOptions } from "./execute.ts";
import { fetchData, USUAL_SOURCES } from "./lacking_data.ts";
import type { Named } from "./notebook.ts";
import { inRunningOrder, isCheckOf, isOfPaper, needsData } from "./order.ts";
import { isCodeUnchanged, storedNotebooks } from "./reuse.ts";
import { secondsLeftInRun, secondsOf } from "./time_left.ts";
import { IS_BUILT, NOTEBOOK_FOLDER, prepareFolder } from "./workspace.ts";

export interface RunOptions extends DataOptions {
  /** Where the notebooks lie, if they are not the kit's own. */
  folder?: string;
  requireData?: boolean;
  /** The baselines' whole protocol, which outlasts all else, and no samples. */
  full?: boolean;
  /** No result of an earlier run is used. The notebooks still share theirs. */
  isFresh?: boolean;
  timeoutSeconds: number;
  env?: Record<string, string | undefined>;
  /** Called as each notebook ends, with all that have ended and the others. */
  onEnd?: (results: Ran[], pending: Named[]) => Promise<unknown>;
}

export interface Ran extends Named {
  seconds?: number;
  cellSeconds?: number[];
  /** How many of its jobs had a stored result. */
  reused?: number;
  /** All its outputs are those of an earlier run, with the same code, data and settings. */
  isReused?: boolean;
  /** Why it shows its committed outputs instead of new ones. */
  notRerun?: string;
  /** The error that stopped it. */
  failure?: string;
}

/** A second kernel fills the gaps in which the first uses one core. More would only add memory. */
const MOST_KERNELS = 2;

const now = (): number => performance.now() / 1000;

/** `missing` says why each file that could not be fetched is absent. */
async function runOne(
  named: Named,
  options: ExecuteOptions,
  board: Board,
  missing: Map<string, string>,
): Promise<Ran> {
  if (needsData(named) && missing.size === USUAL_SOURCES.length) {
    return { ...named, notRerun: missing.get(USUAL_SOURCES[0].file) };
  }
  const started = now();
  const estimate = new Estimate(named.notebook, started);
  let reused = 0;
  board.start(named.name, () => ({ spent: now() - started, left: estimate.secondsLeft(now()) }));
  try {
    const notebook = await executeNotebook(named, {
      ...options,
      onCell: (index) => estimate.begin(index, now()),
      onProgress: (line) => {
        for (const { count } of reusedIn(line)) reused += count;
        estimate.report(shareDone(line) ?? 0, now());
      },
    });
    const seconds = now() - started;
    return { name: named.name, notebook, seconds, cellSeconds: estimate.measured, reused };
  } catch (error) {
    const failure = messageOf(error);
    const [file] = filesMissedIn(failure);
    if (needsData(named) && missing.has(file)) return { ...named, notRerun: missing.get(file) };
    return { ...named, failure, notRerun: `It failed: ${failure}` };
  }
}

function outcomeOf({ name, failure, notRerun, seconds, reused, isReused }: Ran): string {
  if (isReused) return "reused, since nothing that it depends on has changed";
  if (failure) return `failed in ${failure.slice(name.length + 2).split("\n")[0]}`;
  if (notRerun) return "not re-run, for lack of data";
  return `done in ${seconds!.toFixed(1)} s${reused ? `, reusing ${reused} stored results` : ""}`;
}

/** Runs each notebook in its own kernel, the paper's sections first. A failure stops no other. */
export async function runNotebooks(notebooks: Named[], options: RunOptions): Promise<Ran[]> {
  const missing = notebooks.some(needsData) ? await fetchData(options) : new Map<string, string>();
  // Deno ignores the configuration of a folder inside node_modules, so an installed kit runs elsewhere.
  const scratch = IS_BUILT && !options.folder ? newTempFolder("run") : undefined;
  const ownStore = options.isFresh ? newTempFolder("run") : undefined;
  // A user's notebooks may depend on each other's files, so they run in order, one at a time.
  const kernels = options.folder ? 1 : Math.min(workerCount(), MOST_KERNELS);
  // If all kernels have work to the end, they share the cores: each worker compiles the code anew.
  const isBusy = !options.full && notebooks.length >= 3 * kernels;
  const setting: ExecuteOptions = {
    cwd: scratch ?? options.folder ?? NOTEBOOK_FOLDER,
    timeoutSeconds: options.timeoutSeconds,
    env: {
      // Two kernels with their workers would otherwise let their heaps grow past 2 GB in all.
      DENO_V8_FLAGS: process.env.DENO_V8_FLAGS ?? "--heap-growing-percent=120",
      ...options.data && { HYBRID_SIR_DATA: resolve(options.data) },
      // What could not be fetched just now is not waited for again in each kernel.
      ...(options.offline || missing.size > 0) && { HYBRID_SIR_OFFLINE: "1" },
      ...isBusy && { HYBRID_SIR_WORKERS: String(Math.ceil(workerCount() / kernels)) },
      ...ownStore && { HYBRID_SIR_STORE: ownStore },
      ...options.env,
    },
  };

  // A user's folder may give another meaning to the same code.
  const stored = options.isFresh || options.folder
    ? undefined
    : storedNotebooks(options, options.env);
  const board = new Board(notebooks.map(({ name }) => name));
  const ended = new Map<Named, Ran>();
  const results = (): Ran[] => notebooks.flatMap((named) => ended.get(named) ?? []);
  let reporting: Promise<unknown> = Promise.resolve();
  const report = (): Promise<unknown> => {
    const sofar = results();
    const pending = notebooks.filter((one) => !ended.has(one));
    return reporting = reporting.then(() => options.onEnd?.(sofar, pending));
  };

  for (const named of notebooks) {
    const notebook = stored?.recall(named.notebook);
    if (!notebook) continue;
    ended.set(named, { name: named.name, notebook, seconds: 0, isReused: true });
    board.end(named.name, outcomeOf(ended.get(named)!));
  }
  const open = notebooks.filter((named) => !ended.has(named));
  const queue = options.folder ? open : inRunningOrder(open);
  board.wholeClock = (running) =>
    secondsLeftInRun({
      ended: results().filter(({ cellSeconds }) => cellSeconds)
        .map((ran) => ({ usual: secondsOf(ran), taken: ran.seconds! })),
      running,
      waiting: queue.map(secondsOf),
      kernels,
    });

  const running = new Map<Named, Promise<Ran>>();
  const awaitedBy = (one: Named): Named[] =>
    notebooks.filter((other) => isCheckOf(one, other) && !ended.has(other));
  const takeNext = (): Named | undefined =>
    queue.splice(Math.max(queue.findIndex((one) => awaitedBy(one).length === 0), 0), 1)[0];

  const work = async (): Promise<void> => {
    for (let named = takeNext(); named; named = takeNext()) {
      await Promise.all(awaitedBy(named).map((other) => running.get(other)));
      const run = runOne(named, setting, board, missing);
      running.set(named, run);
      const ran = await run;
      ended.set(named, ran);
      board.end(named.name, outcomeOf(ran));
      if (!ran.notRerun && isCodeUnchanged()) stored?.keep(ran.notebook);
      const pending = notebooks.filter((one) => !ended.has(one));
      await report();
      if (options.onEnd && isOfPaper(named) && pending.length && !pending.some(isOfPaper)) {
        board.say("The paper's sections have ended, so referee.html is ready.");
      }
    }
  };

  try {
    if (scratch) prepareFolder(scratch);
    if (ended.size) await report();
    await Promise.allSettled(range(kernels).map(work));
    await reporting;
  } finally {
    if (ownStore) rmSync(ownStore, { recursive: true, force: true });
    if (scratch) rmSync(scratch, { recursive: true, force: true });
  }
  const reasons = new Set(results().flatMap((ran) => !ran.failure && ran.notRerun || []));
  for (const reason of reasons) {
    console.error(`Some notebooks show their committed outputs. ${reason}`);
  }
  return results();
}

export function throwFailures(results: Ran[]): void {
  const failures = results.flatMap(({ failure }) => failure ?? []);
  if (failures.length) throw new Error(failures.join("\n"));
}
