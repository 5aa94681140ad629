import process from "node:process";
import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { messageOf } from "../core/input_error.ts";
import type { OptionsOf } from "../core/options.ts";
import { copiesIn, isFile } from "./data_archive.ts";
import { download, type DownloadOptions, matchesChecksum, type Source } from "./download.ts";
import { markAsInput, readShipped, ROOT, writeSafely } from "./files.ts";
import type { DATA_OPTIONS } from "./options.ts";

export const MANIFEST: { mirror: string; sources: Source[] } = readShipped("data", "manifest.json");

export interface DataOptions extends OptionsOf<typeof DATA_OPTIONS>, DownloadOptions {}

/** A data file is neither on disk nor to be had. */
export class MissingDataError extends Error {
  override name = "MissingDataError";
  readonly code = "missing-data";
  readonly option = "data";
  readonly dates: string[] = [];
}

const ABSENT = "is not on disk";
const SPOILT = "has the wrong checksum at";

/** The files that a text reports as missing. Only an error's words come out of a kernel. */
export function filesMissedIn(text: string): string[] {
  return MANIFEST.sources.map(({ file }) => file)
    .filter((file) => [ABSENT, SPOILT].some((words) => text.includes(`${file} ${words}`)));
}

export function cacheFolder(): string {
  const { HYBRID_SIR_CACHE, XDG_CACHE_HOME } = process.env;
  return HYBRID_SIR_CACHE || join(XDG_CACHE_HOME || join(homedir(), ".cache"), "hybrid-sir");
}

export function sourceNamed(file: string): Source {
  const source = MANIFEST.sources.find((entry) => entry.file === file);
  if (!source) throw new Error(`${file} is not in the data manifest.`);
  return source;
}

/**
 * The first copy on disk whose checksum matches, and the copies before it that do not. If no folder
 * has one, an archive's copy is unpacked into the cache.
 */
export function findOnDisk(
  source: Source,
  options: DataOptions = {},
): { path?: string; rejected: string[] } {
  const { data, cache = cacheFolder(), mirror = resolve(ROOT, MANIFEST.mirror) } = options;
  const rejected: string[] = [];
  const given = [data, process.env.HYBRID_SIR_DATA];
  for (const folder of [...given, cache, mirror]) {
    const path = folder && resolve(folder, source.file);
    if (!path || !existsSync(path)) continue;
    if (matchesChecksum(source, readFileSync(path))) {
      // A copy in the cache is the kit's own, and a download may renew it.
      if (folder !== cache) markAsInput(path);
      return { path, rejected };
    }
    rejected.push(path);
  }
  for (const archive of new Set(given)) {
    if (!archive || !isFile(archive)) continue;
    const copies = copiesIn(archive, source);
    const bytes = copies.find((copy) => matchesChecksum(source, copy));
    if (bytes) {
      const path = resolve(cache, source.file);
      writeSafely(path, bytes);
      return { path, rejected: rejected.filter((other) => other !== path) };
    }
    if (copies.length) rejected.push(resolve(archive, source.file));
  }
  return { rejected };
}

/** The path of a verified copy of `source`, downloaded into the cache if there is none. */
export async function obtain(source: Source, options: DataOptions = {}): Promise<string> {
  const { path, rejected } = findOnDisk(source, options);
  if (path) return path;
  try {
    if (options.offline ?? process.env.HYBRID_SIR_OFFLINE === "1") {
      throw new Error("downloads are off");
    }
    const target = join(options.cache ?? cacheFolder(), source.file);
    writeSafely(target, await download(source, options));
    return target;
  } catch (error) {
    const found = rejected.length ? `${SPOILT} ${rejected.join(" and ")}` : ABSENT;
    throw new MissingDataError(
      `${source.file} ${found}, and ${messageOf(error)}. Run \`hybrid-sir data\` when online, or ` +
        `save ${source.url} in a folder and pass \`data: "DIR"\`.`,
    );
  }
}
