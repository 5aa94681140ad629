import process from "node:process";
import { denoPath } from "../runner/deno_path.js";
import { homedir } from "node:os";
import { join } from "node:path";
import { writeSafely } from "../../lib/io/files.ts";
import type { Command } from "./command.ts";

/** Jupyter's folder for one user, found without Jupyter, which VS Code does not need. */
function jupyterData(): string {
  const { JUPYTER_DATA_DIR, APPDATA, XDG_DATA_HOME } = process.env;
  if (JUPYTER_DATA_DIR) return JUPYTER_DATA_DIR;
  if (process.platform === "darwin") return join(homedir(), "Library", "Jupyter");
  return join(
    process.platform === "win32" ? APPDATA! : XDG_DATA_HOME || join(homedir(), ".local", "share"),
    "jupyter",
  );
}

export const command: Command = {
  usage: "",
  flags: {},
  run() {
    // Its own name, so that a Deno kernel which the user already has stays as it is.
    const path = join(jupyterData(), "kernels", "hybrid-sir", "kernel.json");
    const argv = [denoPath(), "jupyter", "--kernel", "--conn", "{connection_file}"];
    writeSafely(
      path,
      JSON.stringify({ argv, display_name: "Deno (hybrid-sir)", language: "typescript" }, null, 2) +
        "\n",
    );
    console.log(`Registered the kernel "Deno (hybrid-sir)" in ${path}`);
  },
};
