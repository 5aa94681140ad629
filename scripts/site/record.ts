// What a run was made with: `record.json`, and the same in words for the reports.

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { sum } from "../../lib/core/arrays.ts";
import { DEFAULT_SEED } from "../../lib/core/random.ts";
import { dataChecksums } from "../../lib/io/data_checksums.ts";
import { readShipped, ROOT, VERSION } from "../../lib/io/files.ts";
import type { DataOptions } from "../../lib/io/sources.ts";
import { textOf } from "../runner/notebook.ts";
import type { Ran } from "../runner/ran.ts";

export interface RunSettings extends DataOptions {
  full?: boolean;
  isFresh?: boolean;
  /** Each NAME=VALUE of `--set`. */
  set?: string[];
}

export interface RunRecord {
  version: string;
  commit: string;
  platform: string;
  runtime: string;
  libraries: Record<string, string>;
  /** The SHA-256 of each file; null for one that is absent. */
  data: Record<string, string | null>;
  settings: { seed: number; full: boolean; fresh: boolean; set: string[] };
}

function commit(): string {
  if (!existsSync(join(ROOT, ".git"))) return "unknown: not a git checkout";
  const words = ["describe", "--always", "--abbrev=40", "--dirty", "--exclude=*"];
  return spawnSync("git", words, { cwd: ROOT, encoding: "utf8" }).stdout?.trim() || "unknown";
}

export function recordOf(options: RunSettings): RunRecord {
  const { full = false, isFresh = false, set = [] } = options;
  const { dependencies } = readShipped<{ dependencies: Record<string, string> }>("package.json");
  return {
    version: VERSION,
    commit: commit(),
    platform: `${process.platform} ${process.arch}`,
    runtime: `Deno ${dependencies.deno}`,
    libraries: dependencies,
    data: dataChecksums(options),
    settings: { seed: DEFAULT_SEED, full, fresh: isFresh, set },
  };
}

function statusOf({ failure, notRerun, isReused }: Ran): string {
  if (failure) return "failed";
  if (notRerun) return "not re-run";
  return isReused ? "reused" : "run";
}

/** How a notebook's outputs came about, and the source of its parameters. */
export function notebookRecord(ran: Ran): object {
  const { reused = {} } = ran;
  const cell = ran.notebook.cells.find(({ metadata }) => metadata.tags?.includes("parameters"));
  return {
    name: ran.name,
    status: statusOf(ran),
    seconds: ran.seconds ?? null,
    storedResults: sum(Object.values(reused)),
    storedByKind: reused,
    parameters: cell ? textOf(cell.source) : null,
  };
}

export function recordInWords(record: RunRecord): Record<string, string> {
  const { version, commit, platform, libraries, data, settings } = record;
  const checksums = Object.entries(data).map((
    [file, checksum],
  ) => [file, checksum ? `SHA-256 ${checksum}` : "not present"]);
  return {
    "hybrid-sir": version,
    "Commit": commit,
    "Seed": String(settings.seed),
    "Baseline protocol": settings.full ? "full" : "default",
    ...settings.set.length > 0 && { "Parameters set": settings.set.join(" ") },
    "Platform": platform,
    "Libraries": Object.entries(libraries).map((pair) => pair.join(" ")).join(", "),
    ...Object.fromEntries(checksums),
  };
}
