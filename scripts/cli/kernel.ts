import process from "node:process";
import { homedir } from "node:os";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { ROOT, writeSafely } from "../../lib/io/files.ts";
import { serveKernel } from "../runner/relay.ts";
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

/** The words that start this program again, from any folder. */
function ownCommand(): string[] {
  const main = fileURLToPath(new URL(`main${extname(import.meta.url)}`, import.meta.url));
  const denoWords = ["run", "-A", "--config", join(ROOT, "deno.json")];
  if (main.endsWith(".ts")) return [process.execPath, ...denoWords, main];
  return [process.execPath, ...process.versions.deno ? ["run", "-A"] : [], main];
}

export function registerKernel(): void {
  // Its own name, so that a Deno kernel which the user already has stays as it is.
  const path = join(jupyterData(), "kernels", "hybrid-sir", "kernel.json");
  const spec = {
    argv: [...ownCommand(), "kernel", "--serve", "{connection_file}"],
    display_name: "Deno (hybrid-sir)",
    language: "typescript",
    // Deno's kernel ignores the signal that Jupyter sends otherwise.
    interrupt_mode: "message",
  };
  writeSafely(path, JSON.stringify(spec, null, 2) + "\n");
  console.log(`Registered the kernel "${spec.display_name}" in ${path}`);
}

export const command: Command = {
  usage: "",
  flags: { serve: "FILE: Run the kernel for this connection file, as Jupyter does" },
  run: (args) => args.has("serve") ? serveKernel(args.text("serve")!) : registerKernel(),
};
