// What a release offers, in a form that a later one can be held to.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { writeSafely } from "../../lib/io/files.ts";
import { readNotebooks, serialise, textOf } from "../runner/notebook.ts";
import { prepareFolder } from "../runner/workspace.ts";

/** The name of a folder that records a release. */
export const RECORD_FOLDER = /^v\d+$/;

/** Some of a release's notebooks, to be run together. */
export interface Rerun {
  notebooks: string[];
  needsData: boolean;
  /** Cells that name one of these are too slow for the tests, and are left out. */
  without?: string[];
}

/** Runs the CLI and returns its standard output. */
export type RunCli = (words: string[]) => Promise<string>;

/** Each command's flags. One that takes a value ends in "=". */
export async function flagsOf(run: RunCli): Promise<Record<string, string[]>> {
  const flags: Record<string, string[]> = {};
  for (const [command] of (await run(["--help"])).matchAll(/(?<=^ {2})\w+/gm)) {
    const lines = (await run([command, "--help"])).matchAll(/^ {2}(--[\w-]+)( \S)?/gm);
    flags[command] = [...lines].map(([, flag, value]) => value ? `${flag}=` : flag);
  }
  return flags;
}

/**
 * The path and type of every value in `json` that is not null.
 *
 * @example fieldsOf({ days: [{ date: "2020-03-01" }] }) // [".days[].date: string"]
 */
export function fieldsOf(json: unknown, path = ""): string[] {
  if (json === null) return [];
  if (typeof json !== "object") return [`${path}: ${typeof json}`];
  const fields = Object.entries(json).flatMap(([key, value]) =>
    fieldsOf(value, Array.isArray(json) ? `${path}[]` : `${path}.${key}`)
  );
  return [...new Set(fields)];
}

/** The fields of a site's claims.json and causes.json. */
export function siteFieldsOf(site: string): { claimFields: string[]; causeFields: string[] } {
  const fieldsIn = (file: string) => fieldsOf(JSON.parse(readFileSync(join(site, file), "utf8")));
  return { claimFields: fieldsIn("claims.json"), causeFields: fieldsIn("causes.json") };
}

/** The files of a report or site. Its assets are left out, since only its own pages name them. */
export function filesOf(folder: string): string[] {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return files.filter((file) => !file.startsWith("assets")).sort();
}

/** The quoted specifier of the library in `checkout`. */
export function libraryOf(checkout: string): string {
  return JSON.stringify(pathToFileURL(join(checkout, "lib", "mod.ts")).href);
}

/** Points a user's imports at the library in `checkout`. */
export function importFrom(checkout: string, code: string): string {
  return code.replaceAll('"hybrid-sir"', libraryOf(checkout));
}

/** Copies a rerun's notebooks from `record` into `folder`, ready to run against `checkout`. */
export function placeNotebooks(
  { notebooks, without = [] }: Rerun,
  { record, folder, checkout }: { record: string; folder: string; checkout: string },
): void {
  const isSlow = (source: string): boolean => without.some((word) => source.includes(word));
  prepareFolder(folder);
  for (const { name, notebook } of readNotebooks(join(record, "notebooks"), notebooks)) {
    const cells = notebook.cells
      .map((cell) => ({ ...cell, source: importFrom(checkout, textOf(cell.source)) }))
      .filter(({ source }) => !isSlow(source));
    writeSafely(join(folder, `${name}.ipynb`), serialise({ ...notebook, cells }));
  }
}
