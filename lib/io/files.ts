import type { Buffer } from "node:buffer";
import { randomUUID } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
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

/** The files that this process has read for a user, by their full paths. */
const inputs = new Set<string>();

/** What a file is, by whatever path, link or spelling it is reached. Some drives number no files. */
function identityOf(path: string): string | undefined {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return ino ? `${dev}:${ino}` : realpathSync(path).toLowerCase();
  } catch {
    return undefined;
  }
}

/** From now on, this process will not write over the file. */
export function markAsInput(path: string): void {
  inputs.add(resolve(path));
}

/** Reads a user's file, and marks it as an input. */
export function readInput(path: string): Buffer {
  const bytes = readFileSync(path);
  markAsInput(path);
  return bytes;
}

export function isInput(path: string): boolean {
  const identity = identityOf(path);
  return identity !== undefined && [...inputs].some((input) => identityOf(input) === identity);
}

export function refuseInput(path: string): void {
  if (!isInput(path)) return;
  throw new InputError(
    `Writing ${path} would overwrite the input of that name. Give another path.`,
    {
      code: "overwrites-input",
    },
  );
}

/** What Windows answers to a rename over a file that another program has open. */
const HELD_CODES = ["EPERM", "EBUSY", "EACCES"];

/** About a second in all: a virus scanner lets go of a file by itself, and Excel does not. */
const RETRY_WAITS_MS = [10, 30, 100, 300, 600];

/** Renames `from` over `path`, and waits a little for a program that holds it. */
export function replaceFile(from: string, path: string, rename = renameSync): void {
  for (const wait of [...RETRY_WAITS_MS, 0]) {
    try {
      return rename(from, path);
    } catch (error) {
      const isFolder = existsSync(path) && statSync(path).isDirectory();
      if (isFolder || !HELD_CODES.includes((error as { code: string }).code)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
    }
  }
  throw new InputError(
    `Cannot write ${path}: it is open in another program, such as Excel, or is protected. ` +
      "Close it and try again, or choose another folder.",
    { code: "cannot-write" },
  );
}

/**
 * Writes by rename, so that an interruption leaves the old file or the new one, never half. It never
 * writes over an input.
 */
export function writeSafely(path: string, content: string | Uint8Array): void {
  const partial = `${path}.${randomUUID()}.partial`;
  try {
    mkdirSync(dirname(path), { recursive: true });
    // Only now does a path like new/../counts.csv lead anywhere.
    refuseInput(path);
    writeFileSync(partial, content);
    replaceFile(partial, path);
  } catch (error) {
    if (existsSync(partial)) rmSync(partial);
    if (error instanceof InputError) throw error;
    const cause = messageOf(error).split(",")[0];
    throw new InputError(
      `Cannot write ${path} (${cause}). Choose a folder that you can write to.`,
      { code: "cannot-write" },
    );
  }
}
