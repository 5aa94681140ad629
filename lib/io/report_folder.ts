// A report's folder holds one run. Its record.json lists the files that the kit wrote there, with their
// checksums, and that list is the only licence to delete one.

import { existsSync, readFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { InputError } from "../core/input_error.ts";
import { sha256 } from "./download.ts";
import { isInput, refuseInput, writeSafely } from "./files.ts";

const RECORD = "record.json";
const PAGE = "report.html";

/** Each file's checksum, by its name. */
type Listed = Record<string, string>;

/** An earlier run's record. Those of earlier releases list no files. */
function earlierRecord(folder: string): { files?: Listed } | undefined {
  try {
    const record = JSON.parse(readFileSync(join(folder, RECORD), "utf8"));
    return typeof record.version === "string" && Array.isArray(record.inputs) ? record : undefined;
  } catch {
    return undefined;
  }
}

function refuseStranger(path: string): void {
  if (!existsSync(path)) return;
  throw new InputError(
    `${path} exists, and is no part of an earlier report, or was changed since. Move it, or choose another folder.`,
    { code: "overwrites-file" },
  );
}

function isAsWritten(folder: string, name: string, listed: Listed): boolean {
  const path = join(folder, name);
  return name in listed && existsSync(path) && sha256(readFileSync(path)) === listed[name];
}

/** A file that was edited since, or is now an input, is the user's. */
function removeOwn(folder: string, listed: Listed): void {
  const pageFirst = Object.keys(listed).sort((a, b) => Number(b === PAGE) - Number(a === PAGE));
  for (const name of pageFirst.filter((name) => name === basename(name))) {
    const path = join(folder, name);
    if (isAsWritten(folder, name, listed) && !isInput(path)) rmSync(path);
  }
}

/**
 * Replaces the report in `folder`, and returns the path of its page. Nothing is written if any file
 * would be lost. The old run goes before the new one comes, and the page is first to go and last to come,
 * so an interruption leaves no page and no mix.
 */
export function writeReportFolder(
  folder: string,
  page: string,
  others: readonly (readonly [name: string, content: string])[],
  record: object,
): string {
  const files = [...others, [PAGE, page] as const];
  const earlier = earlierRecord(folder);
  for (const name of [...files.map(([name]) => name), RECORD]) {
    refuseInput(join(folder, name));
    const wasWritten = earlier &&
      (name === RECORD || !earlier.files || isAsWritten(folder, name, earlier.files));
    if (!wasWritten) refuseStranger(join(folder, name));
  }

  removeOwn(folder, earlier?.files ?? {});
  const encoder = new TextEncoder();
  const listed = files.map(([name, content]) => [name, sha256(encoder.encode(content))]);
  const whole = { ...record, files: Object.fromEntries(listed) };
  writeSafely(join(folder, RECORD), `${JSON.stringify(whole, null, 2)}\n`);
  for (const [name, content] of files) writeSafely(join(folder, name), content);
  return join(folder, PAGE);
}
