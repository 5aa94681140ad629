import { existsSync, readFileSync } from "node:fs";
import process from "node:process";
import { sha256, type Source } from "./download.ts";
import { type DataOptions, findOnDisk, MANIFEST } from "./sources.ts";

/** The SHA-256 of a file; null if there is none. */
function checksumAt(path?: string): string | null {
  return path && existsSync(path) ? sha256(readFileSync(path)) : null;
}

function checksumOf(source: Source, options: DataOptions): string | null {
  const { path } = findOnDisk(source, options);
  // A copy is only found if it has the manifest's checksum.
  return path && source.sha256 || checksumAt(path);
}

/** The SHA-256 of each data file that a run would read; null for one that is absent. */
export function dataChecksums(options: DataOptions): Record<string, string | null> {
  const given = checksumAt(process.env.HYBRID_SIR_COUNTY_FILE);
  const pinned = MANIFEST.sources.map((source) => [source.file, checksumOf(source, options)]);
  return { ...Object.fromEntries(pinned), ...given && { "County file given": given } };
}
