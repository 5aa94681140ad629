import { existsSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import process from "node:process";

/** JupyterLab's program, if it is on the PATH. */
export function findJupyterLab(): string | undefined {
  const name = process.platform === "win32" ? "jupyter-lab.exe" : "jupyter-lab";
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return folders.map((folder) => resolve(folder, name)).find((path) => existsSync(path));
}
