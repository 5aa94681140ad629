import { connect, type Socket } from "node:net";
import { Buffer } from "node:buffer";

// The client side of ZeroMQ's wire protocol, ZMTP 3.0 without security: all that a kernel on this
// machine needs. It keeps native socket code out of the runner; docs/architecture.md says why.

const MORE = 1;
const LONG = 2;
const COMMAND = 4;
const GREETING_BYTES = 64;
const RETRY_MS = 25;

function frame(flags: number, body: Buffer): Buffer {
  if (body.length < 256) return Buffer.concat([Buffer.from([flags, body.length]), body]);
  const head = Buffer.alloc(9, flags | LONG);
  head.writeBigUInt64BE(BigInt(body.length), 1);
  return Buffer.concat([head, body]);
}

function handshake(type: string): Buffer {
  const greeting = Buffer.alloc(GREETING_BYTES);
  greeting[0] = 0xff;
  greeting.write("\x7f\x03\x00NULL", 9);
  const ready = Buffer.from(
    `\x05READY\x0bSocket-Type\0\0\0${String.fromCharCode(type.length)}${type}`,
  );
  const subscribeToAll = type === "SUB" ? [frame(0, Buffer.from([1]))] : [];
  return Buffer.concat([greeting, frame(COMMAND, ready), ...subscribeToAll]);
}

/** The bytes of one message. */
export function framed(parts: string[]): Buffer {
  return Buffer.concat(
    parts.map((part, i) => frame(i < parts.length - 1 ? MORE : 0, Buffer.from(part))),
  );
}

/** Cuts a peer's stream into messages. The handshake's bytes come without parts. */
export class MessageReader {
  #unread = Buffer.alloc(0);
  #greetingLeft = GREETING_BYTES;
  #frames: Buffer[] = [];
  #parts: string[] = [];

  constructor(readonly onRead: (bytes: Buffer, parts?: string[]) => void) {}

  read(chunk: Buffer): void {
    const greeting = chunk.subarray(0, this.#greetingLeft);
    this.#greetingLeft -= greeting.length;
    if (greeting.length) this.onRead(greeting);
    let bytes = Buffer.concat([this.#unread, chunk.subarray(greeting.length)]);
    while (true) {
      const flags = bytes[0];
      const start = flags & LONG ? 9 : 2;
      if (bytes.length < start) break;
      const end = start + (flags & LONG ? Number(bytes.readBigUInt64BE(1)) : bytes[1]);
      if (bytes.length < end) break;
      if (flags & COMMAND) {
        this.onRead(bytes.subarray(0, end));
      } else {
        this.#frames.push(bytes.subarray(0, end));
        this.#parts.push(bytes.toString("utf8", start, end));
        if (!(flags & MORE)) {
          this.onRead(Buffer.concat(this.#frames.splice(0)), this.#parts.splice(0));
        }
      }
      bytes = bytes.subarray(end);
    }
    this.#unread = bytes;
  }
}

/** One channel to a kernel. It keeps trying to connect, and drops what is sent before then. */
export class Channel {
  #socket?: Socket;
  #connected = false;
  #retry?: ReturnType<typeof setTimeout>;
  readonly #reader = new MessageReader((_, parts) => parts && this.onMessage(parts));

  constructor(readonly type: "DEALER" | "SUB", readonly onMessage: (parts: string[]) => void) {}

  open(port: number): void {
    const socket = this.#socket = connect(port, "127.0.0.1", () => {
      this.#connected = true;
      socket.setNoDelay().write(handshake(this.type));
    });
    socket.on("data", (chunk) => this.#reader.read(chunk)).on("error", () => {
      if (!this.#connected && this.#socket) {
        this.#retry = setTimeout(() => this.open(port), RETRY_MS);
      }
    });
  }

  send(parts: string[]): void {
    if (this.#connected) this.#socket?.write(framed(parts));
  }

  close(): void {
    clearTimeout(this.#retry);
    this.#socket?.destroy();
    this.#socket = undefined;
  }
}
