// Which code computes a result: the kit's own files, its pinned packages, and the runtime.

import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { ROOT } from "./files.ts";

/** The library, its shipped data, and the versions of its packages. */
export const LIBRARY_PATHS: readonly string[] = [
  fileURLToPath(new URL("..", import.meta.url)),
  join(ROOT, "data"),
  join(ROOT, "package.json"),
];

export const RUNTIME: string = JSON.stringify([process.versions, process.platform, process.arch]);

function filesIn(path: string): string[] {
  if (!statSync(path).isDirectory()) return path.endsWith("_test.ts") ? [] : [path];
  return readdirSync(path).sort().flatMap((name) => filesIn(join(path, name)));
}

const hashes = new Map<string, string>();

/**
 * A hash of the files under `paths`. It is undefined if one has changed since this process started,
 * because the code that runs may then be the old or the new.
 */
export function codeVersion(
  paths: readonly string[] = LIBRARY_PATHS,
  startedMs: number = performance.timeOrigin,
): string | undefined {
  try {
    const files = paths.flatMap(filesIn);
    if (files.some((file) => statSync(file).ctimeMs > startedMs)) return undefined;
    const key = JSON.stringify([startedMs, files]);
    if (hashes.has(key)) return hashes.get(key);
    const hash = createHash("sha256");
    for (const file of files) {
      const bytes = readFileSync(file);
      hash.update(`${relative(ROOT, file)} ${bytes.length} `).update(bytes);
    }
    hashes.set(key, hash.digest("hex"));
    return hashes.get(key);
  } catch {
    // A file went while it was listed.
    return undefined;
  }
}
