// A folder of results by key. It only saves time, so none of its failures is an error.

import { Buffer } from "node:buffer";
import { readdirSync, readFileSync, rmSync, statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { Deserializer, Serializer } from "node:v8";
import { sha256 } from "./download.ts";
import { writeSafely } from "./files.ts";

/** A few whole runs of the notebooks. */
export const MOST_STORED_BYTES = 256 * 2 ** 20;
const CHECKSUM_BYTES = 64;
/** An entry, or what a killed process left of one. Nothing else in the folder is the store's. */
const OWN_FILE = /^[\da-f]{64}\.result(\.[\da-f-]+\.partial)?$/;

function ifPossible<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** It covers the key too, so an entry under another's name does not pass. */
const checksumOf = (key: string, body: Uint8Array): string =>
  sha256(Buffer.concat([Buffer.from(key), body]));

// Node's own `serialize` would bring typed arrays back as views of one shared buffer.
function serialize(value: unknown): Uint8Array {
  const serializer = new Serializer();
  serializer.writeHeader();
  serializer.writeValue(value);
  return serializer.releaseBuffer();
}

function deserialize(bytes: Uint8Array): unknown {
  const deserializer = new Deserializer(bytes);
  deserializer.readHeader();
  return deserializer.readValue();
}

export class Store {
  constructor(readonly folder: string, readonly mostBytes: number = MOST_STORED_BYTES) {}

  #pathOf(key: string): string {
    return join(this.folder, `${key}.result`);
  }

  /** Undefined if the entry is missing or damaged. */
  read<Value>(key: string): Value | undefined {
    const path = this.#pathOf(key);
    const bytes = ifPossible(() => readFileSync(path));
    if (!bytes) return undefined;
    const body = bytes.subarray(CHECKSUM_BYTES);
    if (bytes.toString("latin1", 0, CHECKSUM_BYTES) !== checksumOf(key, body)) return undefined;
    ifPossible(() => utimesSync(path, new Date(), new Date()));
    return ifPossible(() => deserialize(body) as Value);
  }

  /** Returns whether it could. */
  write(key: string, value: unknown): boolean {
    return ifPossible(() => {
      const body = serialize(value);
      writeSafely(this.#pathOf(key), Buffer.concat([Buffer.from(checksumOf(key, body)), body]));
      return true;
    }) ?? false;
  }

  /** Deletes the entries that were used longest ago, until the rest fit the bound. */
  trim(): void {
    const names = ifPossible(() => readdirSync(this.folder)) ?? [];
    const paths = names.filter((name) => OWN_FILE.test(name)).map((name) =>
      join(this.folder, name)
    );
    const files = paths.flatMap((path) =>
      ifPossible(() => ({ path, stats: statSync(path) })) ?? []
    );
    let bytes = 0;
    for (const { path, stats } of files.sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs)) {
      bytes += stats.size;
      if (bytes > this.mostBytes) ifPossible(() => rmSync(path));
    }
  }
}
