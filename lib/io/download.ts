import { createHash } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { Buffer } from "node:buffer";
import type { OptionsOf } from "../core/options.ts";
import type { DOWNLOAD_OPTIONS } from "./options.ts";
import { fetchByProxy } from "./proxy.ts";

/** A published file, pinned by its SHA-256 or by its git blob id. */
export interface Source {
  file: string;
  holds: string;
  credit: string;
  url: string;
  bytes?: number;
  sha256?: string;
  gitBlob?: string;
  /** Fetched only on request. */
  optional?: boolean;
  /** A later release of the county counts. Without these, the counties end before the test days. */
  continuesCounties?: boolean;
}

export interface DownloadOptions extends OptionsOf<typeof DOWNLOAD_OPTIONS> {}

const LONGEST_PAUSE_MS = 30_000;
const LARGEST_UNSIZED_BYTES = 200e6;

export function sha256(bytes: Uint8Array): string {
  return createHash("sha256").update(bytes).digest("hex");
}

export function matchesChecksum(source: Source, bytes: Uint8Array): boolean {
  if (source.sha256) return sha256(bytes) === source.sha256;
  return createHash("sha1").update(`blob ${bytes.length}\0`).update(bytes).digest("hex") ===
    source.gitBlob;
}

/** Retry-After gives seconds or a date, which is in GMT even where it does not say so. */
function pauseAskedFor(text: string): number | undefined {
  const date = text.endsWith("GMT") ? text : `${text} GMT`;
  const pauseMs = Number.isNaN(Number(text)) ? Date.parse(date) - Date.now() : 1000 * Number(text);
  return pauseMs > 0 ? pauseMs : undefined;
}

type Attempt = { bytes: Uint8Array } | { problem: string; retry: boolean; pauseMs?: number };

async function attempt(
  source: Source,
  { timeoutMs = 30_000, onProgress }: DownloadOptions,
): Promise<Attempt> {
  const controller = new AbortController();
  const chunks: Uint8Array[] = [];
  let timer = setTimeout(() => controller.abort(), timeoutMs);
  let received = 0;
  let answered = false;
  try {
    const response = await fetchByProxy(source.url, controller.signal);
    const { status, headers } = response;
    answered = true;
    if (!response.ok) {
      await response.body?.cancel();
      const meaning = status === 404 ? ", not found" : status === 429 ? ", too many requests" : "";
      return {
        problem: `the server answered ${status}${meaning}`,
        retry: status === 429 || status >= 500,
        pauseMs: pauseAskedFor(headers.get("retry-after") ?? ""),
      };
    }
    const reader = response.body!.getReader();
    for (let part = await reader.read(); !part.done; part = await reader.read()) {
      clearTimeout(timer);
      timer = setTimeout(() => controller.abort(), timeoutMs);
      chunks.push(part.value);
      onProgress?.(source.file, received += part.value.length, source.bytes);
      if (received <= (source.bytes ?? LARGEST_UNSIZED_BYTES)) continue;
      await reader.cancel();
      break;
    }
    const bytes = Buffer.concat(chunks);
    if (matchesChecksum(source, bytes)) return { bytes };
    return { problem: "its checksum is not the one in the manifest", retry: false };
  } catch {
    if (controller.signal.aborted) {
      return { problem: `it timed out after ${timeoutMs / 1000} s`, retry: true };
    }
    return {
      problem: answered ? `the connection was cut after ${received} bytes` : "no connection",
      retry: true,
    };
  } finally {
    clearTimeout(timer);
  }
}

/** The verified content of `source`. Throws with the cause of the last failed attempt. */
export async function download(source: Source, options: DownloadOptions = {}): Promise<Uint8Array> {
  const { attempts = 3, pauseMs = 500 } = options;
  for (let count = 1;; count++) {
    const result = await attempt(source, options);
    if ("bytes" in result) return result.bytes;
    if (!result.retry || count === attempts) {
      throw new Error(`the download failed: ${result.problem}`);
    }
    await sleep(Math.min(result.pauseMs ?? pauseMs * 2 ** (count - 1), LONGEST_PAUSE_MS));
  }
}
