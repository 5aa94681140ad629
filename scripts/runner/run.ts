import { rmSync } from "node:fs";
import process from "node:process";
import { resolve } from "node:path";
import { workerCount } from "../../lib/io/pool.ts";
import type { DataOptions } from "../../lib/io/sources.ts";
import { newTempFolder } from "../../lib/io/temp_folder.ts";
import { Board } from "./board.ts";
import type { ExecuteOptions } from "./execute.ts";
import { fetchData } from "./lacking_data.ts";
import type { Named } from "./notebook.ts";
import { inRunningOrder } from "./order.ts";
import type { Ran } from "./ran.ts";
import { isCodeUnchanged, storedNotebooks } from "./reuse.ts";
import { runOne } from "./run_one.ts";
import { Schedule } from "./schedule.ts";
import { type OnEnd, Tally } from "./tally.ts";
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
  onEnd?: OnEnd;
}

/** A second kernel fills the gaps in which the first uses one core. More would only add memory. */
const MOST_KERNELS = 2;

const V8_FLAGS = [
  // Two kernels with their workers would otherwise let their heaps grow past 2 GB in all.
  "--heap-growing-percent=120",
  // With every core busy, V8's helper threads take their time from the notebooks.
  "--no-parallel-scavenge",
  "--min-semi-space-size=32",
  "--invocation-count-for-turbofan=30000",
];

/** The kernels' variables. With `workers` or `store`, they do not take their usual ones. */
function variablesOf(
  options: RunOptions,
  { lacksData, workers, store }: { lacksData: boolean; workers?: number; store?: string },
): ExecuteOptions["env"] {
  return {
    DENO_V8_FLAGS: process.env.DENO_V8_FLAGS ?? V8_FLAGS.join(","),
    ...options.data && { HYBRID_SIR_DATA: resolve(options.data) },
    // What could not be fetched just now is not waited for again in each kernel.
    ...(options.offline || lacksData) && { HYBRID_SIR_OFFLINE: "1" },
    ...workers && { HYBRID_SIR_WORKERS: String(workers) },
    ...store && { HYBRID_SIR_STORE: store },
    ...options.env,
  };
}

/** Runs each notebook in its own kernel, the paper's sections first. A failure stops no other. */
export async function runNotebooks(notebooks: Named[], options: RunOptions): Promise<Ran[]> {
  const missing = await fetchData(notebooks, options);
  const board = new Board(notebooks.map(({ name }) => name));
  const tally = new Tally(notebooks, board, options.onEnd);

  // A user's folder may give another meaning to the same code.
  const isReusing = !options.isFresh && !options.folder;
  const stored = isReusing ? storedNotebooks(options, options.env) : undefined;
  for (const named of notebooks) {
    const notebook = stored?.recall(named.notebook);
    if (notebook) tally.add({ name: named.name, notebook, seconds: 0, isReused: true });
  }

  // A user's notebooks may depend on each other's files, so they run in order, one at a time.
  const kernels = options.folder ? 1 : Math.min(workerCount(), MOST_KERNELS);
  const schedule = new Schedule(options.folder ? tally.pending : inRunningOrder(tally.pending));
  board.wholeClock = (running) =>
    secondsLeftInRun({
      ended: tally.results.filter(({ cellSeconds }) => cellSeconds)
        .map((ran) => ({ usual: secondsOf(ran), taken: ran.seconds! })),
      running,
      waiting: schedule.waiting.map(secondsOf),
      kernels,
    });

  // If all kernels have work to the end, they share the cores: each worker compiles the code anew.
  const isBusy = !options.full && schedule.waiting.length >= 3 * kernels;
  const workers = isBusy ? Math.ceil(workerCount() / kernels) : undefined;
  // Deno ignores the configuration of a folder inside node_modules, so an installed kit runs elsewhere.
  const scratch = IS_BUILT && !options.folder ? newTempFolder("run") : undefined;
  const ownStore = options.isFresh ? newTempFolder("run") : undefined;
  const setting: ExecuteOptions = {
    cwd: scratch ?? options.folder ?? NOTEBOOK_FOLDER,
    timeoutSeconds: options.timeoutSeconds,
    env: variablesOf(options, { lacksData: missing.size > 0, workers, store: ownStore }),
  };

  try {
    if (scratch) prepareFolder(scratch);
    if (tally.results.length) await tally.report();
    await schedule.runAll(kernels, async (named) => {
      const ran = await runOne(named, setting, board, missing);
      tally.add(ran);
      if (!ran.notRerun && isCodeUnchanged()) stored?.keep(ran.notebook);
      await tally.report();
    });
  } finally {
    if (ownStore) rmSync(ownStore, { recursive: true, force: true });
    if (scratch) rmSync(scratch, { recursive: true, force: true });
  }
  if (stored?.hasFailed) {
    console.error(
      `${stored.store.folder} is full or cannot be written, so the next run will compute these ` +
        "results again. Set HYBRID_SIR_STORE to another folder.",
    );
  }
  const reasons = new Set(tally.results.flatMap((ran) => !ran.failure && ran.notRerun || []));
  for (const reason of reasons) {
    console.error(`Some notebooks show their committed outputs. ${reason}`);
  }
  return tally.results;
}
