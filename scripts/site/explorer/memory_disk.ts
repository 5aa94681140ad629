// Stands in for the disk in the worker, so that `readCounts` and `writeReport` run there unchanged.
// page.ts lists the modules whose exports these replace.
import { Gunzip } from "fflate";

/** The files that can be read, by name. */
export const disk = new Map<string, Uint8Array>();
/** The text of the files that reports wrote, by path. */
export const written = new Map<string, string>();

export let VERSION = "";

export function setVersion(version: string): void {
  VERSION = version;
}

export const basename = (path: string): string => path;
export const existsSync = (path: string): boolean => disk.has(path);
export const statSync = (path: string): { size: number } => ({ size: readInput(path).length });

export function readInput(path: string): Uint8Array {
  const bytes = disk.get(path);
  if (!bytes) throw Object.assign(new Error(path), { code: "ENOENT" });
  return bytes;
}

/** Bytes. Small steps let a limit stop a file before all of it is unpacked. */
const GZIP_STEP = 1 << 16;

export function gunzipSync(packed: Uint8Array, limit: { maxOutputLength: number }): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const stream = new Gunzip((chunk) => {
    size += chunk.length;
    if (size > limit.maxOutputLength) throw new RangeError("Too large");
    chunks.push(chunk);
  });
  for (let start = 0; start < packed.length; start += GZIP_STEP) {
    const end = start + GZIP_STEP;
    stream.push(packed.subarray(start, end), end >= packed.length);
  }
  const whole = new Uint8Array(size);
  let filled = 0;
  for (const chunk of chunks) {
    whole.set(chunk, filled);
    filled += chunk.length;
  }
  return whole;
}

export class MissingDataError extends Error {}

/** No file of a user's has a slash in its name. */
export const sourceNamed = (file: string): string => `data/${file}`;

export function obtain(path: string): string {
  if (disk.has(path)) return path;
  throw new MissingDataError("this page was built without the Census Bureau's files.");
}

export function createRequire(): never {
  throw new Error("The explorer holds no maps.");
}

export function writeReportFolder(
  folder: string,
  page: string,
  others: readonly (readonly [name: string, content: string])[],
  record: object,
): string {
  for (const [name, content] of others) written.set(`${folder}/${name}`, content);
  written.set(`${folder}/record.json`, `${JSON.stringify(record, null, 2)}\n`);
  written.set(`${folder}/report.html`, page);
  return `${folder}/report.html`;
}
