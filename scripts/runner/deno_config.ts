// Reads and edits a folder's Deno configuration, and keeps its owner's settings and comments.

import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { applyEdits, modify, parse, type ParseError } from "jsonc-parser";
import { InputError } from "../../lib/core/input_error.ts";
import { writeSafely } from "../../lib/io/files.ts";

interface Config {
  imports?: Record<string, string>;
  scopes?: object;
  importMap?: string;
}

const FORMATTING = { insertSpaces: true, tabSize: 2 };

/** The folder's own configuration file, if it has one. */
export function configIn(folder: string): string | undefined {
  return ["deno.json", "deno.jsonc"].map((name) => join(folder, name)).find(existsSync);
}

function readConfig(path: string): Config {
  const text = readFileSync(path, "utf8");
  const errors: ParseError[] = [];
  const config = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors.length === 0) return config ?? {};
  const line = text.slice(0, errors[0].offset).split("\n").length;
  throw new InputError(`${path} has a syntax error in line ${line}. Correct or remove the file.`);
}

/** The file that holds the folder's imports: its configuration, or the map that this names. */
function importMapIn(folder: string): string | undefined {
  const path = configIn(folder);
  if (!path) return undefined;
  const { imports, scopes, importMap } = readConfig(path);
  if (imports || scopes || !importMap) return path;
  const separate = resolve(folder, importMap);
  return existsSync(separate) ? separate : undefined;
}

/** Where the folder's import map sends `name`. */
export function mappedImport(folder: string, name: string): string | undefined {
  const path = importMapIn(folder);
  return path && readConfig(path).imports?.[name];
}

/** Sends `name` to `target`, or without a target removes it from the map. */
export function mapImport(folder: string, name: string, target: string | undefined): void {
  if (mappedImport(folder, name) === target) return;
  const path = importMapIn(folder);
  if (!path) {
    throw new InputError(
      `The import map that ${configIn(folder)} names is not on this disk. ` +
        `Add "${name}": "${target}" to its imports.`,
    );
  }
  const text = readFileSync(path, "utf8");
  const edits = modify(text, ["imports", name], target, { formattingOptions: FORMATTING });
  writeSafely(path, applyEdits(text, edits));
}
