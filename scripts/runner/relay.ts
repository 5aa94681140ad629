// Stands between a front end and Deno's kernel: starts the kernel on ports of its own, and leads
// each connection through the mediator.

import { spawn } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { connect, createServer, type Socket } from "node:net";
import { join } from "node:path";
import process from "node:process";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError, messageOf } from "../../lib/core/input_error.ts";
import { newTempFolder } from "../../lib/io/temp_folder.ts";
import { denoPath } from "./deno_path.js";
import { guard } from "./guardian.ts";
import { freePorts } from "./kernel.ts";
import { FLUSH_MS, Mediator } from "./mediator.ts";
import { repairFolder } from "./workspace.ts";

const RELAYED_PORTS = ["shell_port", "control_port", "iopub_port"];
const RETRY_MS = 50;

/** The kernel opens its ports a moment after the relay does. */
async function connectWhenOpen(port: number, host: string): Promise<Socket> {
  while (true) {
    const socket = connect(port, host);
    const isOpen = await new Promise((resolve) =>
      socket.on("connect", () => resolve(true)).on("error", () => resolve(false))
    );
    if (isOpen) return socket.setNoDelay();
    await sleep(RETRY_MS);
  }
}

/** A kernel that does not start shows no reason, and cells without the kit still run. */
function repairOrWarn(): void {
  try {
    repairFolder(process.cwd());
  } catch (error) {
    console.error(`Notebooks in this folder may not find the kit. ${messageOf(error)}`);
  }
}

/** Serves the ports of a front end's connection file until the kernel ends, and then exits. */
export async function serveKernel(connectionFile: string): Promise<void> {
  const outer = JSON.parse(readFileSync(connectionFile, "utf8"));
  if (outer.transport !== "tcp") {
    throw new InputError(`The kernel needs the transport "tcp", not "${outer.transport}".`);
  }
  repairOrWarn();
  const inner = { ...outer };
  const mediator = new Mediator(outer.key, () => child.kill("SIGKILL"));
  // Before the inner ports are chosen, so that none of these is chosen again.
  for (const name of RELAYED_PORTS) {
    const server = createServer(async (client) => {
      client.setNoDelay().on("error", () => client.destroy());
      await chosen;
      const kernel = await connectWhenOpen(inner[name], outer.ip);
      mediator.passAnswers(kernel, client, name === "iopub_port");
      if (name === "shell_port") mediator.passRequests(client, kernel);
      else client.on("close", () => kernel.destroy()).pipe(kernel);
    });
    server.listen(outer[name], outer.ip);
  }
  const chosen = freePorts(RELAYED_PORTS.length).then((ports) =>
    RELAYED_PORTS.forEach((name, i) => inner[name] = ports[i])
  );
  await chosen;

  const folder = newTempFolder("kernel");
  const file = join(folder, "connection.json");
  writeFileSync(file, JSON.stringify(inner));
  const child = spawn(denoPath(), ["jupyter", "--kernel", "--conn", file], { stdio: "inherit" });
  const guardian = child.pid ? guard(child.pid, folder) : undefined;
  for (const signal of ["SIGTERM", "SIGHUP"]) process.on(signal, mediator.stopKernel);
  const code = await new Promise<number | null>((resolve, reject) =>
    child.on("exit", resolve).on("error", reject)
  );
  guardian?.kill("SIGKILL");
  rmSync(folder, { recursive: true, force: true });
  await sleep(FLUSH_MS);
  process.exit(code ?? 1);
}
