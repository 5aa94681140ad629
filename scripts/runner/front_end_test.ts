// A helper for tests: the smallest front end, which talks to `kernel --serve` as Jupyter does.
import { spawn } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { assert, CLI, tempFile } from "../../lib/support_test.ts";
import { Channel } from "./channel.ts";
import { freePorts } from "./kernel.ts";
import { decode, encode, newHeader } from "./wire.ts";

const KEY = "a test's key";
const CHANNELS = ["shell", "iopub", "control", "stdin", "hb"];
const PATIENCE_MS = 60_000;

async function until(find, eachTime = () => {}) {
  const deadline = Date.now() + PATIENCE_MS;
  while (!find()) {
    assert.ok(Date.now() < deadline, `The kernel never gave ${find}`);
    eachTime();
    await sleep(20);
  }
  return find();
}

class FrontEnd {
  messages = [];
  channels = {};

  constructor(ports) {
    this.ports = ports;
    for (const name of ["shell", "iopub", "control"]) this.open(name);
  }

  open(name) {
    const type = name === "iopub" ? "SUB" : "DEALER";
    this.channels[name]?.close();
    this.channels[name] = new Channel(type, (parts) => this.messages.push(decode(parts)));
    this.channels[name].open(this.ports[`${name}_port`]);
  }

  send(channel, type, content) {
    const header = newHeader(type, "test");
    this.channels[channel].send(encode({ header, parent: {}, content }, KEY));
    return header.msg_id;
  }

  contents(id, type) {
    return this.messages
      .filter(({ header, parent }) => parent.msg_id === id && header.msg_type === type)
      .map(({ content }) => content);
  }

  isIdleAfter(id) {
    return this.contents(id, "status").some(({ execution_state }) => execution_state === "idle");
  }

  /** Knocks until a request is answered on both channels. */
  ready() {
    const knocks = [];
    const isAnswered = (id) => this.contents(id, "kernel_info_reply")[0] && this.isIdleAfter(id);
    const knock = () => knocks.push(this.send("shell", "kernel_info_request", {}));
    return until(() => knocks.some(isAnswered), knock);
  }

  execute = (code, options = {}) => this.send("shell", "execute_request", { code, ...options });
  interrupt = () => this.send("control", "interrupt_request", {});
  first = (id, type) => until(() => this.contents(id, type)[0]);

  /** The status of each cell's reply, once the kernel is idle after it. */
  async statuses(...ids) {
    await until(() => ids.every((id) => this.isIdleAfter(id)));
    const replies = await Promise.all(ids.map((id) => this.first(id, "execute_reply")));
    return replies.map(({ status }) => status);
  }

  async valueOf(code) {
    return (await this.first(this.execute(code), "execute_result")).data["text/plain"];
  }
}

/** Starts the kernel in `folder`, hands a front end to `use`, and stops both. */
export async function withFrontEnd(folder, use) {
  const numbers = await freePorts(CHANNELS.length);
  const ports = Object.fromEntries(CHANNELS.map((name, i) => [`${name}_port`, numbers[i]]));
  const connection = { ip: "127.0.0.1", transport: "tcp", signature_scheme: "hmac-sha256" };
  const file = tempFile("connection.json", JSON.stringify({ ...connection, ...ports, key: KEY }));
  const relay = spawn(Deno.execPath(), [...CLI, "kernel", "--serve", file], {
    cwd: folder,
    env: { ...Deno.env.toObject(), NO_COLOR: "1" },
    stdio: "ignore",
  });
  const ended = new Promise((resolve) => relay.on("exit", resolve));
  const frontEnd = new FrontEnd(ports);
  try {
    await frontEnd.ready();
    await use(frontEnd);
  } finally {
    Object.values(frontEnd.channels).forEach((channel) => channel.close());
    relay.kill();
    await ended;
  }
}
