import { existsSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT, writeSafely } from "../../lib/io/files.ts";

/** True when this runs from built JavaScript, as it does once installed. */
export const IS_BUILT: boolean = import.meta.url.endsWith(".js");
export const NOTEBOOK_FOLDER: string = join(ROOT, "notebooks");

/** Points a notebook's import at this copy of the library, from any prepared folder. */
export function importFromAnywhere(code: string): string {
  const specifier = IS_BUILT ? "hybrid-sir" : pathToFileURL(join(ROOT, "lib", "mod.ts")).href;
  return code.replaceAll('"../lib/mod.ts"', JSON.stringify(specifier));
}

/** Lets a Deno kernel that starts in `folder` find the library and its dependencies. */
export function prepareFolder(folder: string): void {
  const files = {
    "package.json": {
      private: true,
      type: "module",
      dependencies: IS_BUILT ? { "hybrid-sir": "*" } : {},
    },
    "deno.json": { nodeModulesDir: "manual", lock: false },
  };
  for (const [file, content] of Object.entries(files)) {
    if (!existsSync(join(folder, file))) {
      writeSafely(join(folder, file), JSON.stringify(content, null, 2) + "\n");
    }
  }
  const link = join(folder, "node_modules", "hybrid-sir");
  if (!IS_BUILT || existsSync(link)) return;
  mkdirSync(join(folder, "node_modules"), { recursive: true });
  symlinkSync(ROOT, link, "junction");
}
