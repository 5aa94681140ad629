// Stands between a front end and Deno's kernel, and passes their bytes on unchanged. It adds what
// Deno leaves out: an error for a cell that fails in silence, and an end to an interrupted `await`.

import type { Buffer } from "node:buffer";
import { spawn } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { connect, createServer, type Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "../../lib/core/input_error.ts";
import { framed, MessageReader } from "./channel.ts";
import { denoPath } from "./deno_path.js";
import { guard } from "./guardian.ts";
import { freePorts } from "./kernel.ts";
import { explainRefusal, type Failure, failure, isSilentFailure } from "./silent_failure.ts";
import { decode, type Decoded, encode, type Header, newHeader } from "./wire.ts";

const RELAYED_PORTS = ["shell_port", "control_port", "iopub_port"];
const POLL_MS = 5;
/** A reply and its "idle" leave together; this long only if the asker has gone. */
const REPLY_MS = 500;
/** A busy loop stops within milliseconds. A cell that runs this long after will never answer. */
const INTERRUPT_MS = 3000;
/** For the last messages to leave before the process ends. */
const FLUSH_MS = 200;
/** Subscribers lag behind each other by a few cells at most. */
const CELLS_REMEMBERED = 100;

const INTERRUPTED = failure("Interrupted", "The cell was stopped.");
const RESTARTED = failure(
  "Interrupted",
  "Deno cannot stop a cell that waits, so the kernel restarts. Run the cells above again.",
);

interface Cell {
  request: Partial<Header>;
  code?: string;
  reply?: Partial<Failure>;
  isInterrupted?: boolean;
}

class Relay {
  readonly #cells = new Map<string | undefined, Cell>();
  readonly #subscribers = new Set<Socket>();
  #latest?: Cell;

  constructor(readonly key: string, readonly stopKernel: () => void) {}

  /** Passes on what the kernel sends to one client, in order. */
  pass(kernel: Socket, client: Socket, isSubscriber: boolean): void {
    if (isSubscriber) this.#subscribers.add(client);
    client.on("close", () => this.#subscribers.delete(client));
    let queue = Promise.resolve();
    const reader = new MessageReader((bytes: Buffer, parts?: string[]) => {
      queue = queue.then(async () => {
        if (parts) await this.#watch(decode(parts), client);
        client.write(bytes);
      });
    });
    kernel.on("data", (chunk: Buffer) => reader.read(chunk));
    kernel.on("close", () => queue.then(() => client.end()));
  }

  #cellOf(request: Partial<Header>): Cell {
    if (!this.#cells.has(request.msg_id)) {
      this.#latest = { request };
      this.#cells.set(request.msg_id, this.#latest);
      if (this.#cells.size > CELLS_REMEMBERED) this.#cells.delete([...this.#cells.keys()][0]);
    }
    return this.#cells.get(request.msg_id)!;
  }

  async #watch({ header, parent, content }: Decoded, client: Socket): Promise<void> {
    if (header.msg_type === "interrupt_reply") this.#followInterrupt();
    if (parent.msg_type !== "execute_request") return;
    const cell = this.#cellOf(parent);
    if (header.msg_type === "execute_input") cell.code = content.code;
    if (header.msg_type === "execute_reply") cell.reply = content;
    if (header.msg_type !== "status" || content.execution_state !== "idle") return;

    // A front end ignores an error that comes after the cell's "idle".
    const deadline = Date.now() + REPLY_MS;
    while (!cell.reply && Date.now() < deadline) await sleep(POLL_MS);
    cell.reply ??= {};
    if (!isSilentFailure(cell.reply)) return;
    const error = cell.isInterrupted ? INTERRUPTED : await explainRefusal(cell.code ?? "");
    this.#publish(client, cell, "error", error);
  }

  async #followInterrupt(): Promise<void> {
    const cell = this.#latest;
    if (!cell) return;
    cell.isInterrupted = true;
    await sleep(INTERRUPT_MS);
    if (cell.reply) return;
    for (const client of this.#subscribers) {
      this.#publish(client, cell, "error", RESTARTED);
      this.#publish(client, cell, "status", { execution_state: "idle" });
    }
    await sleep(FLUSH_MS);
    this.stopKernel();
  }

  #publish(client: Socket, { request }: Cell, type: string, content: object): void {
    const header = newHeader(type, request.session ?? "");
    client.write(framed(encode({ header, parent: request, content }, this.key)));
  }
}

/** The kernel opens its ports a moment after the relay does. */
async function connectWhenOpen(port: number, host: string): Promise<Socket> {
  while (true) {
    const socket = connect(port, host);
    const isOpen = await new Promise((resolve) =>
      socket.on("connect", () => resolve(true)).on("error", () => resolve(false))
    );
    if (isOpen) return socket.setNoDelay();
    await sleep(10 * POLL_MS);
  }
}

/** Serves the ports of a front end's connection file until the kernel ends, and then exits. */
export async function serveKernel(connectionFile: string): Promise<void> {
  const outer = JSON.parse(readFileSync(connectionFile, "utf8"));
  if (outer.transport !== "tcp") {
    throw new InputError(`The kernel needs the transport "tcp", not "${outer.transport}".`);
  }
  const inner = { ...outer };
  const relay = new Relay(outer.key, () => child.kill("SIGKILL"));
  // Before the inner ports are chosen, so that none of these is chosen again.
  for (const name of RELAYED_PORTS) {
    const server = createServer(async (client) => {
      client.setNoDelay().on("error", () => client.destroy());
      await chosen;
      const kernel = await connectWhenOpen(inner[name], outer.ip);
      relay.pass(kernel, client, name === "iopub_port");
      client.on("close", () => kernel.destroy()).pipe(kernel);
    });
    server.listen(outer[name], outer.ip);
  }
  const chosen = freePorts(RELAYED_PORTS.length).then((ports) =>
    RELAYED_PORTS.forEach((name, i) => inner[name] = ports[i])
  );
  await chosen;

  const folder = mkdtempSync(join(tmpdir(), "hybrid-sir-kernel-"));
  const file = join(folder, "connection.json");
  writeFileSync(file, JSON.stringify(inner));
  const child = spawn(denoPath(), ["jupyter", "--kernel", "--conn", file], { stdio: "inherit" });
  const guardian = child.pid ? guard(child.pid, folder) : undefined;
  for (const signal of ["SIGTERM", "SIGHUP"]) process.on(signal, relay.stopKernel);
  const code = await new Promise<number | null>((resolve, reject) =>
    child.on("exit", resolve).on("error", reject)
  );
  guardian?.kill("SIGKILL");
  rmSync(folder, { recursive: true, force: true });
  await sleep(FLUSH_MS);
  process.exit(code ?? 1);
}
