import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { InputError, requireWhole } from "../../lib/core/input_error.ts";
import { finite } from "../../lib/core/option_kinds.ts";
import { findJupyterLab } from "../runner/jupyter_lab.ts";
import { IS_BUILT, NOTEBOOK_FOLDER, repairFolder } from "../runner/workspace.ts";
import type { Command } from "./command.ts";
import { copyNotebooks } from "./init.ts";
import { registerKernel } from "./kernel.ts";

const TUTORIAL = "00-tutorial.ipynb";
const LAST_PORT = 65535;

export const command: Command = {
  usage: "[DIR]",
  flags: {
    "port": "N: The port to serve on (default: JupyterLab's choice)",
    "no-browser": "Print the address instead of opening it",
  },
  async run(args) {
    const port = args.read("port", finite);
    if (port !== undefined) requireWhole("The port (--port)", port, 1, LAST_PORT);
    const program = findJupyterLab();
    if (!program) {
      throw new InputError(
        "JupyterLab is not on the PATH. Install it with this line, then try again:\n\n" +
          "  pip install jupyterlab\n\n" +
          "Where pip refuses, use `pipx install jupyterlab` or `conda install -c conda-forge jupyterlab`.",
      );
    }
    // An installed kit's own notebooks lie in node_modules, where Deno cannot run them.
    const [folder = IS_BUILT ? "notebooks" : NOTEBOOK_FOLDER] = args.files;
    if (existsSync(join(folder, TUTORIAL))) repairFolder(folder);
    else copyNotebooks(folder);
    registerKernel();

    const words = [
      TUTORIAL,
      ...port ? [`--port=${port}`] : [],
      ...args.has("no-browser") ? ["--no-browser"] : [],
    ];
    const lab = spawn(program, words, { cwd: folder, stdio: "inherit" });
    // On SIGTERM it stops its kernels and ends, without the question that Ctrl+C brings up.
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => lab.kill());
    const code = await new Promise<number | null>((resolve, reject) =>
      lab.on("exit", resolve).on("error", reject)
    );
    process.exit(code ?? 0);
  },
};
