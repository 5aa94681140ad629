// A whole notebook's outputs, kept until its code, the library, the data or a setting changes.
//
// A cell can do anything, such as read or write a file of its own. So only code that is known to do
// neither is reused: that which a notebook's metadata names by its hash, as `repeatableCode`.

import process from "node:process";
import { fileURLToPath } from "node:url";
import { usualStore } from "../../lib/io/checkpoints.ts";
import { codeVersion, LIBRARY_PATHS, RUNTIME } from "../../lib/io/code_version.ts";
import { dataChecksums } from "../../lib/io/data_checksums.ts";
import { Fingerprints } from "../../lib/io/fingerprint.ts";
import type { DataOptions } from "../../lib/io/sources.ts";
import type { Store } from "../../lib/io/store.ts";
import { PRINT_WIDTH_VARIABLE } from "../../lib/view/exhibit.ts";
import { type Notebook, type NotebookCell, textOf } from "./notebook.ts";

type Outputs = Pick<NotebookCell, "outputs" | "execution_count">;

/** The variables that change what a notebook shows. */
const SETTINGS = ["HYBRID_SIR_FULL", "HYBRID_SIR_COUNTY_FILE", PRINT_WIDTH_VARIABLE];
const CODE_PATHS = [...LIBRARY_PATHS, fileURLToPath(new URL(".", import.meta.url))];

const isCode = ({ cell_type }: NotebookCell): boolean => cell_type === "code";

export function codeHashOf({ cells }: Notebook): string {
  return new Fingerprints().of(cells.filter(isCode).map(({ source }) => textOf(source)))!;
}

export class StoredNotebooks {
  /** Some outputs could not be kept. */
  hasFailed = false;

  /** `setting` is all that the outputs depend on, besides a notebook's own code. */
  constructor(readonly store: Store, readonly setting: unknown) {}

  #keyOf(notebook: Notebook): string | undefined {
    const code = codeHashOf(notebook);
    if (code !== notebook.metadata.hybridSir?.repeatableCode) return undefined;
    return new Fingerprints().of(["notebook", code, this.setting]);
  }

  /** The notebook, with today's prose and an earlier run's outputs. */
  recall(notebook: Notebook): Notebook | undefined {
    const key = this.#keyOf(notebook);
    const stored = key && this.store.read<Outputs[]>(key);
    if (!stored) return undefined;
    const cells = notebook.cells.map((cell) =>
      isCode(cell) ? { ...cell, ...stored.shift() } : cell
    );
    return { ...notebook, cells };
  }

  keep(executed: Notebook): void {
    const key = this.#keyOf(executed);
    if (!key) return;
    const cells = executed.cells.filter(isCode);
    const outputs = cells.map(({ outputs, execution_count }) => ({ outputs, execution_count }));
    if (!this.store.write(key, outputs)) this.hasFailed = true;
    this.store.trim();
  }
}

/** For a run with these data and variables. Undefined if the store is off, or the code has changed. */
export function storedNotebooks(
  options: DataOptions,
  env: Record<string, string | undefined> = {},
): StoredNotebooks | undefined {
  const store = usualStore();
  const code = codeVersion(CODE_PATHS);
  if (!store || !code) return undefined;
  const settings = SETTINGS.map((name) => env[name] ?? process.env[name]);
  return new StoredNotebooks(store, [code, RUNTIME, dataChecksums(options), settings]);
}

/** Whether the files of the code are still those with which this process started. */
export const isCodeUnchanged = (): boolean => codeVersion(CODE_PATHS) !== undefined;
