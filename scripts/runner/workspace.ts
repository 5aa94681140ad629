// Folders of notebooks, and the link by which each finds the kit under its name.

import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  symlinkSync,
  unlinkSync,
} from "node:fs";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { InputError, messageOf } from "../../lib/core/input_error.ts";
import { ROOT, writeSafely } from "../../lib/io/files.ts";
import { configIn, mapImport, mappedImport } from "./deno_config.ts";
import { KIT, needsKitByName } from "./kit_import.ts";
import { type Notebook, textOf } from "./notebook.ts";

/** True when this runs from built JavaScript, as it does once installed. */
export const IS_BUILT: boolean = import.meta.url.endsWith(".js");
export const NOTEBOOK_FOLDER: string = join(ROOT, "notebooks");

const SOURCE_URL = pathToFileURL(join(ROOT, "lib", "mod.ts")).href;

const packageIn = (folder: string): string => join(folder, "node_modules", KIT);

/** Any other target in an import map is its owner's choice, and stays. */
const isOurTarget = (target: string): boolean => /^file:.*\/lib\/mod\.ts$/.test(target);

/** npm and pnpm link by relative paths. A link that leads nowhere is of use to nobody. */
function hasOurLink(folder: string): boolean {
  const link = packageIn(folder);
  if (!lstatSync(link, { throwIfNoEntry: false })?.isSymbolicLink()) return false;
  return isAbsolute(readlinkSync(link)) || !existsSync(link);
}

function linkPackage(folder: string): void {
  const link = packageIn(folder);
  const isStale = hasOurLink(folder);
  if (existsSync(link) && (!isStale || realpathSync(link) === realpathSync(ROOT))) return;
  try {
    if (isStale) unlinkSync(link);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(ROOT, link, "junction");
  } catch (error) {
    throw new InputError(`Cannot link ${link} to the kit (${messageOf(error).split(",")[0]}).`);
  }
}

function writeJson(path: string, content: object): void {
  writeSafely(path, JSON.stringify(content, null, 2) + "\n");
}

/**
 * Lets a Deno kernel that starts in `folder` import this copy of the kit by its name. A checkout
 * goes into the import map, and an installed kit into node_modules.
 */
export function prepareFolder(folder: string): void {
  const manifest = join(folder, "package.json");
  if (!existsSync(manifest)) {
    const dependencies = IS_BUILT ? { [KIT]: "*" } : {};
    writeJson(manifest, { private: true, type: "module", dependencies });
  }
  if (!configIn(folder)) {
    writeJson(join(folder, "deno.json"), { nodeModulesDir: "manual", lock: false });
  }
  const target = mappedImport(folder, KIT);
  if (!target || isOurTarget(target)) mapImport(folder, KIT, IS_BUILT ? undefined : SOURCE_URL);
  if (IS_BUILT) linkPackage(folder);
}

/** The folder itself, and then each that holds it. */
function foldersUpFrom(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}

function cellsIn(path: string): string[] {
  try {
    const { cells }: Notebook = JSON.parse(readFileSync(path, "utf8"));
    return cells.filter(({ cell_type }) => cell_type === "code").map(({ source }) =>
      textOf(source)
    );
  } catch {
    // A damaged notebook must not keep the others from running.
    return [];
  }
}

function hasNotebookThatNeedsKit(folder: string): boolean {
  const notebooks = readdirSync(folder).filter((name) => name.endsWith(".ipynb"));
  return notebooks.some((name) =>
    cellsIn(join(folder, name)).some((code) => needsKitByName(code, folder))
  );
}

/**
 * Renews the link that serves `folder`, or makes one if a notebook there needs it. It writes nothing
 * where the kit is found by the owner's own means, as in a checkout or after `npm install`.
 */
export function repairFolder(folder: string): void {
  const upwards = foldersUpFrom(resolve(folder));
  // Deno reads the nearest project's settings alone.
  const project = upwards.find((one) => configIn(one) || existsSync(join(one, "package.json")));
  if (project) {
    const target = mappedImport(project, KIT);
    const isLinkedByUs = target ? isOurTarget(target) : hasOurLink(project);
    if (isLinkedByUs) return prepareFolder(project);
    if (target || upwards.some((one) => existsSync(packageIn(one)))) return;
  }
  if (hasNotebookThatNeedsKit(folder)) prepareFolder(folder);
}
