import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import process from "node:process";

/**
 * The Deno binary that npm installed, even if npm was not allowed to run its install script.
 * @returns {string}
 */
export function denoPath() {
  const require = createRequire(import.meta.url);
  const folder = dirname(require.resolve("deno/package.json"));
  const binary = join(folder, process.platform === "win32" ? "deno.exe" : "deno");
  return existsSync(binary) ? binary : require(join(folder, "install_api.cjs")).runInstall();
}
