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
  /** Further addresses of the same bytes, tried in turn before `url`. */
  preferredUrls?: string[];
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

export const largestSizeOf = (source: Source): number => source.bytes ?? LARGEST_UNSIZED_BYTES;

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

/** What the runtime says against the server's certificate. Node nests that in `cause`. */
function certificateFault(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined;
  const words = error.message.replace(/https?:\/\/\S+/g, "").split("\n")[0];
  return certificateFault(error.cause) ?? /[^:]*certificate.*/i.exec(words)?.[0].trim();
}

function certificateProblem(fault: string): string {
  return /platform certificates/.test(fault)
    ? `the system's certificates cannot be read (${fault}); set DENO_TLS_CA_STORE to mozilla`
    : `the server's certificate is not trusted (${fault}); if a proxy signs your traffic, name ` +
      "its certificate's file in DENO_CERT and NODE_EXTRA_CA_CERTS";
}

type Attempt = { bytes: Uint8Array } | { problem: string; retry: boolean; pauseMs?: number };

async function attempt(
  source: Source,
  url: string,
  { timeoutMs = 30_000, onProgress }: DownloadOptions,
): Promise<Attempt> {
  const controller = new AbortController();
  const chunks: Uint8Array[] = [];
  let timer = setTimeout(() => controller.abort(), timeoutMs);
  let received = 0;
  let answered = false;
  try {
    const response = await fetchByProxy(url, controller.signal);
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
      if (received <= largestSizeOf(source)) continue;
      await reader.cancel();
      break;
    }
    const bytes = Buffer.concat(chunks);
    if (matchesChecksum(source, bytes)) return { bytes };
    return { problem: "its checksum is not the one in the manifest", retry: false };
  } catch (error) {
    if (controller.signal.aborted) {
      return { problem: `it timed out after ${timeoutMs / 1000} s`, retry: true };
    }
    const fault = certificateFault(error);
    if (fault) return { problem: certificateProblem(fault), retry: false };
    return {
      problem: answered ? `the connection was cut after ${received} bytes` : "no connection",
      retry: true,
    };
  } finally {
    clearTimeout(timer);
  }
}

/** One cause if all addresses share it, or else each address with its own. */
function causeOf(problems: Map<string, string>): string {
  const distinct = [...new Set(problems.values())];
  if (distinct.length === 1) return distinct[0];
  return [...problems].map(([url, problem]) => `${problem} (${url})`).join("; ");
}

/**
 * The verified content of `source`, from the first of its addresses that serves it. Each address has
 * its turn before any is tried again. Throws with the cause of each one's last failure.
 */
export async function download(source: Source, options: DownloadOptions = {}): Promise<Uint8Array> {
  const { attempts = 3, pauseMs = 500 } = options;
  const open = new Set([...source.preferredUrls ?? [], source.url]);
  const problems = new Map<string, string>();
  for (let count = 1;; count++) {
    const pauses: number[] = [];
    for (const url of open) {
      const result = await attempt(source, url, options);
      if ("bytes" in result) return result.bytes;
      problems.set(url, result.problem);
      if (result.retry) pauses.push(result.pauseMs ?? pauseMs * 2 ** (count - 1));
      else open.delete(url);
    }
    if (!open.size || count === attempts) {
      throw new Error(`the download failed: ${causeOf(problems)}`);
    }
    await sleep(Math.min(Math.max(...pauses), LONGEST_PAUSE_MS));
  }
}
