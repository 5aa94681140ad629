// A hash of plain data, which is the same in every process.

import { createHash, type Hash } from "node:crypto";

class NotPlain extends Error {}

const bytesOf = ({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array =>
  new Uint8Array(buffer, byteOffset, byteLength);

function isNumbers(value: unknown): value is number[] {
  if (!Array.isArray(value)) return false;
  for (const entry of value) if (typeof entry !== "number") return false;
  return true;
}

/** What a value holds, in order. An instance of another class may hold more than it shows. */
function membersOf(value: object): unknown[] {
  if (Array.isArray(value) || value instanceof Set) return [...value];
  if (value instanceof Map) return [...value].flat();
  if (value instanceof Date) return [value.getTime()];
  if ([Object.prototype, null].includes(Object.getPrototypeOf(value))) {
    return Object.entries(value).flat();
  }
  throw new NotPlain();
}

/** Hashes values that may share their parts, each part once. The values must not change meanwhile. */
export class Fingerprints {
  readonly #known = new Map<object, string>();
  readonly #open = new Set<object>();

  /** Undefined if `value` holds a function, a circle or anything else that is no plain data. */
  of(value: unknown): string | undefined {
    try {
      return this.#ofObject([value]);
    } catch (error) {
      if (!(error instanceof NotPlain)) throw error;
      this.#open.clear();
    }
  }

  #inWords(value: unknown): string {
    if (typeof value === "function" || typeof value === "symbol") throw new NotPlain();
    if (typeof value === "object" && value !== null) return this.#ofObject(value);
    if (typeof value === "string") return JSON.stringify(value);
    return Object.is(value, -0) ? "-0" : `${typeof value} ${value}`;
  }

  #withContent(hash: Hash, value: object): Hash {
    if (ArrayBuffer.isView(value)) return hash.update(bytesOf(value));
    if (isNumbers(value)) return hash.update("#").update(bytesOf(Float64Array.from(value)));
    return hash.update(`[${membersOf(value).map((member) => this.#inWords(member))}]`);
  }

  #ofObject(value: object): string {
    if (this.#known.has(value)) return this.#known.get(value)!;
    if (this.#open.has(value)) throw new NotPlain();
    this.#open.add(value);
    const hash = createHash("sha256").update(Object.prototype.toString.call(value));
    const digest = this.#withContent(hash, value).digest("hex");
    this.#open.delete(value);
    this.#known.set(value, digest);
    return digest;
  }
}
