import { randomUUID } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError, messageOf } from "../core/input_error.ts";

function findRoot(folder: string): string {
  return existsSync(join(folder, "data", "manifest.json")) ? folder : findRoot(dirname(folder));
}

/** The folder of the checkout or of the installed package. */
export const ROOT: string = findRoot(dirname(fileURLToPath(import.meta.url)));

/** Reads a JSON file that ships with the project. */
export function readShipped<T>(...path: string[]): T {
  return JSON.parse(readFileSync(join(ROOT, ...path), "utf8"));
}

export const VERSION: string = readShipped<{ version: string }>("package.json").version;

/** Writes by rename, so that an interruption leaves the old file or the new one, never half. */
export function writeSafely(path: string, content: string | Uint8Array): void {
  const partial = `${path}.${randomUUID()}.partial`;
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(partial, content);
    renameSync(partial, path);
  } catch (error) {
    if (existsSync(partial)) rmSync(partial);
    const cause = messageOf(error).split(",")[0];
    throw new InputError(
      `Cannot write ${path} (${cause}). Choose a folder that you can write to.`,
      { code: "cannot-write" },
    );
  }
}
