import { messageOf } from "../../lib/core/input_error.ts";
import { reusedIn, shareDone } from "../../lib/io/progress.ts";
import { filesMissedIn } from "../../lib/io/sources.ts";
import type { Board } from "./board.ts";
import { Estimate } from "./estimate.ts";
import { executeNotebook, type ExecuteOptions } from "./execute.ts";
import { USUAL_SOURCES } from "./lacking_data.ts";
import type { Named } from "./notebook.ts";
import { needsData } from "./order.ts";
import type { Ran } from "./ran.ts";

const now = (): number => performance.now() / 1000;

/** Runs a notebook, with its bar on `board`. `missing` says why each file that could not be fetched is absent. */
export async function runOne(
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
  const reused: Record<string, number> = {};
  board.start(named.name, () => ({ spent: now() - started, left: estimate.secondsLeft(now()) }));
  try {
    const notebook = await executeNotebook(named, {
      ...options,
      onCell: (index) => estimate.begin(index, now()),
      onProgress: (line) => {
        for (const { kind, count } of reusedIn(line)) reused[kind] = (reused[kind] ?? 0) + count;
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
