// Passes messages between front ends and Deno's kernel, and adds what Deno leaves out: an error for
// a cell that fails in silence, an end to an interrupted `await`, and a stop after either.

import type { Buffer } from "node:buffer";
import type { Socket } from "node:net";
import process from "node:process";
import { setTimeout as sleep } from "node:timers/promises";
import { CellQueue, type Request } from "./cell_queue.ts";
import { framed, MessageReader } from "./channel.ts";
import { withWorkingImport } from "./kit_import.ts";
import { explainRefusal, type Failure, failure, isSilentFailure } from "./silent_failure.ts";
import {
  decode,
  type Decoded,
  decodeSigned,
  encode,
  type Header,
  newHeader,
  withContent,
} from "./wire.ts";

const POLL_MS = 5;
/** A reply and its "idle" leave together; this long only if the reply is lost. */
const REPLY_MS = 500;
/** A busy loop stops within milliseconds. A cell that runs this long after will never answer. */
const INTERRUPT_MS = 3000;
/** For the last messages to leave before the process ends. */
export const FLUSH_MS = 200;
/** Subscribers lag behind each other by a few cells at most. */
const CELLS_REMEMBERED = 100;

const INTERRUPTED = failure("Interrupted", "The cell was stopped.");
const RESTARTED = failure(
  "Interrupted",
  "Deno cannot stop a cell that waits, so the kernel restarts. Run the cells above again.",
);

/** A cell that has gone to the kernel. */
interface Cell {
  request: Header;
  code: string;
  asker: Socket;
  reply?: Partial<Failure>;
  /** Settles once the asker has the reply. */
  reported?: Promise<void>;
  isInterrupted?: boolean;
}

export class Mediator {
  readonly #queue = new CellQueue();
  readonly #cells = new Map<string | undefined, Cell>();
  readonly #subscribers = new Set<Socket>();

  constructor(readonly key: string, readonly stopKernel: () => void) {}

  /** Passes on a client's requests, each when the cell before it has ended. */
  passRequests(client: Socket, kernel: Socket): void {
    const reader = new MessageReader((bytes, parts) => {
      const cell = parts && this.#asCell(parts, client, kernel);
      const send = (): void => void kernel.write(bytes);
      if (parts) this.#queue.add(cell ?? { send });
      else send();
    });
    client.on("data", (chunk: Buffer) => reader.read(chunk));
    // In its turn, since the queue waits for the replies to a client that has gone.
    client.on("close", () => this.#queue.add({ send: () => kernel.destroy() }));
  }

  /** Passes on what the kernel sends to one client, in order. */
  passAnswers(kernel: Socket, client: Socket, isSubscriber: boolean): void {
    client.on("close", () => this.#subscribers.delete(client));
    let passed = Promise.resolve();
    const reader = new MessageReader((bytes, parts) => {
      const pass = (): void => void client.write(bytes);
      passed = passed.then(() => {
        if (!parts) return pass();
        // Not before its first message, which shows that the handshake is over.
        if (isSubscriber && !client.destroyed) this.#subscribers.add(client);
        return this.#watch(decode(parts), client, pass);
      });
    });
    kernel.on("data", (chunk: Buffer) => reader.read(chunk));
    kernel.on("close", () => passed.then(() => client.end()));
  }

  /** A cell is signed again on its way, so only a holder of the key may send one. */
  #asCell(parts: string[], asker: Socket, kernel: Socket): Request | undefined {
    const { header: request, content } = decodeSigned(parts, this.key) ?? {};
    if (request?.msg_type !== "execute_request" || typeof content?.code !== "string") return;
    const send = (): void => {
      const code = withWorkingImport(content.code, process.cwd());
      this.#remember({ request, code, asker });
      kernel.write(framed(withContent(parts, { ...content, code }, this.key)));
    };
    const abort = (): void => {
      this.#publish(request, "status", { execution_state: "busy" });
      this.#send(asker, request, "execute_reply", { status: "aborted" });
      this.#publish(request, "status", { execution_state: "idle" });
    };
    // A silent request is the front end's own, and its failure is not the user's.
    const stopsOnError = content.stop_on_error !== false && !content.silent;
    return { send, cell: { id: request.msg_id, stopsOnError, abort } };
  }

  #remember(cell: Cell): void {
    this.#cells.set(cell.request.msg_id, cell);
    if (this.#cells.size > CELLS_REMEMBERED) this.#cells.delete([...this.#cells.keys()][0]);
  }

  async #watch(message: Decoded, client: Socket, pass: () => void): Promise<void> {
    const { header: { msg_type: type }, parent, content } = message;
    const cell = this.#cells.get(parent.msg_id);
    if (type === "interrupt_reply") this.#followInterrupt();
    if (cell && type === "execute_reply") {
      // A short `await` outlives an interrupt, but the user still asked for a stop.
      const hasFailed = content.status !== "ok" || cell.isInterrupted === true;
      cell.reply = content;
      cell.reported = this.#queue.finish(parent.msg_id, hasFailed, pass);
      return await cell.reported;
    }
    // A front end ignores an error that comes after the cell's "idle".
    if (cell && type === "status" && content.execution_state === "idle") {
      await this.#explainSilence(cell, client);
    }
    pass();
  }

  async #explainSilence(cell: Cell, subscriber: Socket): Promise<void> {
    const deadline = Date.now() + REPLY_MS;
    while (!cell.reply && Date.now() < deadline) await sleep(POLL_MS);
    await cell.reported;
    if (!cell.reply || !isSilentFailure(cell.reply)) return;
    const error = cell.isInterrupted ? INTERRUPTED : await explainRefusal(cell.code);
    this.#send(subscriber, cell.request, "error", error);
  }

  async #followInterrupt(): Promise<void> {
    const cell = this.#cells.get(this.#queue.running);
    if (!cell) return;
    cell.isInterrupted = true;
    await sleep(INTERRUPT_MS);
    if (cell.reply) return;
    this.#publish(cell.request, "error", RESTARTED);
    this.#send(cell.asker, cell.request, "execute_reply", { status: "error", ...RESTARTED });
    this.#publish(cell.request, "status", { execution_state: "idle" });
    this.#queue.abortWaiting();
    await sleep(FLUSH_MS);
    this.stopKernel();
  }

  #publish(request: Header, type: string, content: object): void {
    for (const subscriber of this.#subscribers) this.#send(subscriber, request, type, content);
  }

  #send(client: Socket, request: Header, type: string, content: object): void {
    const header = newHeader(type, request.session ?? "");
    client.write(framed(encode({ header, parent: request, content }, this.key)));
  }
}
