import { type ChildProcess, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { type AddressInfo, createServer } from "node:net";
import process from "node:process";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { newTempFolder } from "../../lib/io/temp_folder.ts";
import { Channel } from "./channel.ts";
import { denoPath } from "./deno_path.js";
import { guard } from "./guardian.ts";
import { withWorkingImport } from "./kit_import.ts";
import { explainRefusal, isSilentFailure } from "./silent_failure.ts";
import { decode, encode, newHeader } from "./wire.ts";
import { repairFolder } from "./workspace.ts";

export interface Message {
  type: string;
  parent?: string;
  // deno-lint-ignore no-explicit-any
  content: any;
}

const CHANNELS = ["shell", "iopub", "stdin", "control", "hb"];
/** A message type of our own, sent through the kernel's queue of outputs. */
const END_OF_OUTPUT = "end_of_output";
const POLL_MS = 5;
const KNOCK_MS = 50;
const START_MS = 60_000;
const SIGNALS = { SIGINT: 130, SIGTERM: 143, SIGHUP: 129 };

export async function freePorts(count: number): Promise<number[]> {
  const servers = Array.from({ length: count }, () => createServer());
  await Promise.all(
    servers.map((server) => new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve))),
  );
  const ports = servers.map((server) => (server.address() as AddressInfo).port);
  await Promise.all(servers.map((server) => new Promise((resolve) => server.close(resolve))));
  return ports;
}

/** A `deno jupyter` process, spoken to by the Jupyter protocol. */
export class Kernel {
  readonly #key = randomUUID();
  readonly #folder = newTempFolder("kernel");
  readonly #shell = new Channel("DEALER", (parts) => this.#receive(parts));
  readonly #iopub = new Channel("SUB", (parts) => this.#receive(parts));
  readonly #handlers = Object.entries(SIGNALS).map(([signal, code]) =>
    [signal, () => this.stop().then(() => process.exit(code))] as const
  );
  #cwd = ".";
  #child?: ChildProcess;
  #guardian?: ChildProcess;
  #exited?: Promise<void>;
  #death?: string;
  #listener: (message: Message) => void = () => {};

  /** Starts the kernel in `cwd` and waits until both of its channels answer. */
  async start(cwd: string, env: Record<string, string | undefined>): Promise<void> {
    this.#cwd = cwd;
    repairFolder(cwd);
    const ports = await freePorts(CHANNELS.length);
    const file = join(this.#folder, "connection.json");
    const connection = Object.fromEntries(
      CHANNELS.map((channel, i) => [`${channel}_port`, ports[i]]),
    );
    writeFileSync(
      file,
      JSON.stringify({
        ...connection,
        ip: "127.0.0.1",
        transport: "tcp",
        key: this.#key,
        signature_scheme: "hmac-sha256",
      }),
    );
    for (const [signal, handler] of this.#handlers) process.on(signal, handler);
    const child = this.#child = spawn(denoPath(), ["jupyter", "--kernel", "--conn", file], {
      cwd,
      env: { ...process.env, NO_COLOR: "1", DENO_NO_UPDATE_CHECK: "1", ...env },
      stdio: ["ignore", "ignore", "pipe"],
    });
    if (child.pid) this.#guardian = guard(child.pid, this.#folder);
    let lastWords = "";
    child.stderr!.on("data", (chunk) => lastWords = (lastWords + chunk).slice(-600));
    this.#exited = new Promise<string>((resolve) => {
      child.on("exit", (code, signal) => resolve(signal ?? `exit code ${code}`)).on(
        "error",
        (error) => resolve(error.message),
      );
    }).then((cause) => void (this.#death = `the kernel died (${cause}). ${lastWords}`.trim()));

    this.#shell.open(ports[0]);
    this.#iopub.open(ports[1]);

    // A request sent before the kernel listens gets no answer, so keep asking.
    const heard = new Set<string>();
    const knock = setInterval(() => this.#send("kernel_info_request", {}), KNOCK_MS);
    this.#listener = ({ type }) => heard.add(type);
    try {
      await this.#until(
        () => heard.has("kernel_info_reply") && heard.has("status"),
        Date.now() + START_MS,
      );
    } finally {
      clearInterval(knock);
    }
  }

  #receive(parts: string[]): void {
    const { header, parent, content } = decode(parts);
    this.#listener({ type: header.msg_type, parent: parent.msg_id, content });
  }

  #send(type: string, content: object): string {
    const header = newHeader(type, this.#key.slice(0, 8));
    this.#shell.send(encode({ header, parent: {}, content }, this.#key));
    return header.msg_id;
  }

  async #until(isDone: () => boolean, deadline: number): Promise<void> {
    while (!isDone()) {
      if (this.#death) throw new Error(this.#death);
      if (Date.now() > deadline) {
        throw new Error("it timed out. Allow more seconds with --timeout.");
      }
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    }
  }

  /** Runs `code` and passes on each message that it causes. Throws what the code throws. */
  async execute(
    code: string,
    deadline: number,
    onMessage: (message: Message) => void,
  ): Promise<void> {
    const replies = new Map<string | undefined, Message["content"]>();
    let failure: Message["content"];
    let ended = false;
    this.#listener = (message) => {
      if (message.type === "execute_reply") replies.set(message.parent, message.content);
      else if (message.type === "error") failure = message.content;
      else if (message.type === END_OF_OUTPUT) ended = true;
      else onMessage(message);
    };
    const request = async (code: string, silent: boolean): Promise<void> => {
      const id = this.#send("execute_request", {
        code,
        silent,
        store_history: !silent,
        user_expressions: {},
        allow_stdin: false,
      });
      await this.#until(() => replies.has(id), deadline);
      if (replies.get(id).status !== "ok") failure ??= replies.get(id);
    };
    await request(withWorkingImport(code, this.#cwd), false);
    // Outputs can trail the kernel's "idle", so wait for a marker that queues up behind them.
    await request(`Deno.jupyter.broadcast("${END_OF_OUTPUT}", {})`, true);
    await this.#until(() => ended, deadline);
    if (failure && isSilentFailure(failure)) failure = await explainRefusal(code);
    if (failure) throw new Error(`${failure.ename}: ${failure.evalue}`);
  }

  /** Kills the kernel and waits until it is gone. */
  async stop(): Promise<void> {
    this.#child?.kill("SIGKILL");
    await this.#exited;
    this.#guardian?.kill("SIGKILL");
    this.#shell.close();
    this.#iopub.close();
    rmSync(this.#folder, { recursive: true, force: true });
    for (const [signal, handler] of this.#handlers) process.off(signal, handler);
  }
}
