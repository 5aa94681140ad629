import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../../lib/core/input_error.ts";
import { sha256 } from "../../../lib/io/download.ts";
import { readShipped, ROOT, writeSafely } from "../../../lib/io/files.ts";
import type { Reference } from "./entries.ts";

const CACHE = join(ROOT, ".cache", "reference.json");

/** Changes with the library, with this generator and with the dependencies. */
function sourcesChecksum(): string {
  const sources = [join(ROOT, "lib"), join(ROOT, "scripts", "site", "reference")].flatMap((top) =>
    readdirSync(top, { recursive: true, encoding: "utf8" }).map((file) => join(top, file))
  ).filter((path) => /(?<!_test)\.ts$/.test(path)).sort();
  const texts = [...sources, join(ROOT, "package.json")].map((path) => readFileSync(path, "utf8"));
  return sha256(new TextEncoder().encode(texts.join("\0")));
}

/**
 * The library's reference. An installed package has no sources and no compiler, so it ships one.
 * A checkout keeps the last one until a source changes.
 */
export async function loadReference(): Promise<Reference> {
  if (import.meta.url.endsWith(".js")) return readShipped("dist", "reference.json");
  const checksum = sourcesChecksum();
  const cached = existsSync(CACHE) ? JSON.parse(readFileSync(CACHE, "utf8")) : undefined;
  if (cached?.checksum === checksum) return cached.reference;
  // Deno would follow a literal path at start-up, to a compiler that users have not installed.
  const extractor = new URL("extract.ts", import.meta.url).href;
  const { extractReference }: typeof import("./extract.ts") = await import(extractor);
  const reference = extractReference(join(ROOT, "lib", "mod.ts"));
  try {
    writeSafely(CACHE, JSON.stringify({ checksum, reference }));
  } catch (error) {
    // A read-only checkout does without the cache.
    if (!(error instanceof InputError)) throw error;
  }
  return reference;
}
