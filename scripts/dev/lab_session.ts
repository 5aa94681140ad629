// Drives a real JupyterLab in Chromium, on a copy of the notebooks and with a home of its own.

import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { rmSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { chromium, type Page } from "playwright-core";
import { ROOT, writeSafely } from "../../lib/io/files.ts";
import { newTempFolder } from "../../lib/io/temp_folder.ts";
import { chromiumPath } from "../bench/peers.ts";
import { freePorts } from "../runner/kernel.ts";

export interface Lab {
  page: Page;
  /** Where the notebooks are. */
  folder: string;
  /** Opens a notebook alone, and waits for its kernel. */
  open(name: string): Promise<void>;
  /** Starts one of JupyterLab's commands without waiting for its end. */
  command(id: string): Promise<void>;
}

const WAIT_MS = 60_000;

/** Nothing is asked of the network. */
const SETTINGS = {
  "config/jupyter_lab_config.json": {
    ServerApp: { ip: "127.0.0.1", allow_root: true, port_retries: 0 },
    LabApp: {
      check_for_updates_class: "jupyterlab.NeverCheckForUpdate",
      news_url: null,
      extension_manager: "readonly",
      expose_app_in_browser: true,
    },
  },
  "config/lab/user-settings/@jupyterlab/apputils-extension/notification.jupyterlab-settings": {
    fetchNews: "false",
  },
};

/** Starts `hybrid-sir lab`, hands it to `use`, and stops it. No notebook is trusted at first. */
export async function withLab(use: (lab: Lab) => Promise<void>): Promise<void> {
  const home = newTempFolder("lab");
  const folder = join(home, "notebooks");
  for (const [path, content] of Object.entries(SETTINGS)) {
    writeSafely(join(home, path), JSON.stringify(content));
  }
  const [port] = await freePorts(1);
  const token = randomUUID();
  const env = {
    ...process.env,
    JUPYTER_CONFIG_DIR: join(home, "config"),
    JUPYTER_DATA_DIR: join(home, "data"),
    JUPYTER_TOKEN: token,
  };
  const main = join(ROOT, "scripts", "cli", "main.ts");
  const words = ["run", "-A", main, "lab", folder, "--no-browser", "--port", String(port)];
  const browser = await chromium.launch({ executablePath: chromiumPath() });
  const server = spawn(process.execPath, words, { env, stdio: ["ignore", "ignore", "pipe"] });
  const ended = new Promise((resolve) => server.on("exit", resolve));
  try {
    let log = "";
    await new Promise((resolve, reject) => {
      server.stderr.on("data", (chunk) => (log += chunk).includes("is running at") && resolve(0));
      ended.then(() => reject(new Error(`JupyterLab did not start.\n${log}`)));
    });
    const page = await browser.newPage({ viewport: { width: 1100, height: 800 } });
    page.setDefaultTimeout(WAIT_MS);
    await page.goto(`http://127.0.0.1:${port}/lab?token=${token}`);
    await page.waitForFunction("globalThis.jupyterapp");
    await page.evaluate("jupyterapp.restored.then(() => jupyterapp.shell.collapseLeft())");
    const command = async (id: string): Promise<void> => {
      await page.evaluate(`void jupyterapp.commands.execute(${JSON.stringify(id)})`);
    };
    const open = async (name: string): Promise<void> => {
      await page.evaluate(`(async () => {
        for (const widget of [...jupyterapp.shell.widgets("main")]) widget.dispose();
        const path = ${JSON.stringify(`${name}.ipynb`)};
        const panel = await jupyterapp.commands.execute("docmanager:open", { path });
        await panel.sessionContext.ready;
        await panel.sessionContext.session.kernel.info;
      })()`);
    };
    await use({ page, folder, open, command });
  } finally {
    await browser.close();
    server.kill();
    await ended;
    rmSync(home, { recursive: true, force: true });
  }
}

/** Runs the open notebook to its end. Throws the first error that a cell shows. */
export async function runAll({ page }: Lab): Promise<void> {
  await page.evaluate(`jupyterapp.commands.execute("notebook:run-all-cells").then(() => {})`);
  const errors = await page.evaluate<string[]>(`
    jupyterapp.shell.currentWidget.model.toJSON().cells.flatMap((cell) => cell.outputs ?? [])
      .filter((output) => output.output_type === "error").map((output) => output.evalue)`);
  if (errors.length) throw new Error(`A cell failed: ${errors[0]}`);
}
