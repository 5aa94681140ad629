import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { type DataOptions, MANIFEST, MissingDataError, obtain } from "../../lib/io/sources.ts";
import { executeNotebook } from "./execute.ts";
import type { Named } from "./notebook.ts";
import { importFromAnywhere, IS_BUILT, NOTEBOOK_FOLDER, prepareFolder } from "./workspace.ts";

export interface RunOptions extends DataOptions {
  /** Where the notebooks lie, if they are not the kit's own. */
  folder?: string;
  requireData?: boolean;
  timeoutSeconds: number;
  env?: Record<string, string | undefined>;
}

export interface Ran extends Named {
  seconds?: number;
  /** Why it shows its committed outputs instead of new ones. */
  notRerun?: string;
}

async function missingData(options: RunOptions): Promise<string | undefined> {
  try {
    for (const source of MANIFEST.sources) {
      if (!source.optional) await obtain(source, options);
    }
  } catch (error) {
    if (options.requireData || !(error instanceof MissingDataError)) throw error;
    return error.message;
  }
}

/** Runs each notebook in its own kernel, one after another, since each may use every core. */
export async function runNotebooks(notebooks: Named[], options: RunOptions): Promise<Ran[]> {
  const needsData = ({ notebook }: Named): boolean =>
    notebook.metadata.hybridSir?.needsData === true;
  const missing = notebooks.some(needsData) ? await missingData(options) : undefined;
  // Deno ignores the configuration of a folder inside node_modules, so an installed kit runs elsewhere.
  const scratch = IS_BUILT && !options.folder
    ? mkdtempSync(join(tmpdir(), "hybrid-sir-"))
    : undefined;
  const env = {
    ...options.data && { HYBRID_SIR_DATA: resolve(options.data) },
    ...options.offline && { HYBRID_SIR_OFFLINE: "1" },
    ...options.env,
  };
  const results: Ran[] = [];
  try {
    if (scratch) prepareFolder(scratch);
    for (const [i, named] of notebooks.entries()) {
      const started = performance.now();
      const skipped = missing && needsData(named);
      console.error(
        `[${i + 1}/${notebooks.length}] ${named.name}${
          skipped ? ": not re-run, for lack of data" : ""
        }`,
      );
      if (skipped) {
        results.push({ ...named, notRerun: missing });
        continue;
      }
      const notebook = await executeNotebook(named, {
        cwd: scratch ?? options.folder ?? NOTEBOOK_FOLDER,
        timeoutSeconds: options.timeoutSeconds,
        env,
        rewrite: scratch ? importFromAnywhere : undefined,
        onProgress: (line) => console.error(`      ${line}`),
      });
      const seconds = (performance.now() - started) / 1000;
      console.error(`      done in ${seconds.toFixed(1)} s`);
      results.push({ name: named.name, notebook, seconds });
    }
  } finally {
    if (scratch) rmSync(scratch, { recursive: true, force: true });
  }
  if (missing) console.error(`Some notebooks show their committed outputs. ${missing}`);
  return results;
}
