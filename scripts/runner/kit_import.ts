// The import of the kit in a cell: today's name, and the paths that earlier releases wrote.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

export const KIT = "hybrid-sir";

const BEFORE_SPECIFIER = String.raw`(\b(?:from|import)\s*\(?\s*)`;
const RELEASED_PATH = String.raw`(?:\.\.|file:///[^"\n]*?)/lib/mod\.ts`;
const IMPORT_BY_PATH = new RegExp(`${BEFORE_SPECIFIER}(["'])(${RELEASED_PATH})\\2`, "g");
const IMPORT_BY_NAME = new RegExp(`${BEFORE_SPECIFIER}["']${KIT}["']`);

/** Turns a path to the kit that leads nowhere from `folder` into the kit's name. */
export function withWorkingImport(code: string, folder: string): string {
  const base = pathToFileURL(join(folder, "/"));
  return code.replace(
    IMPORT_BY_PATH,
    (whole, before, _quote, path) => existsSync(new URL(path, base)) ? whole : `${before}"${KIT}"`,
  );
}

/** Whether `code` runs in `folder` only if the kit's name is known there. */
export function needsKitByName(code: string, folder: string): boolean {
  return IMPORT_BY_NAME.test(withWorkingImport(code, folder));
}
