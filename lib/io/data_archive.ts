// The paper's files in one ZIP archive, for a class or a machine without a network.
import { readFileSync, statSync } from "node:fs";
import { unzipSync, zipSync } from "fflate";
import { InputError, messageOf } from "../core/input_error.ts";
import { largestSizeOf, type Source } from "./download.ts";
import { readInput } from "./files.ts";

/** The earliest date that ZIP holds. A fixed date gives the same bytes each time. */
const PACKED_AT = "1980-01-01T00:00:00";

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The files under their names in the manifest, and the credits that must travel with them. */
export function packed(files: { file: string; path: string; credit: string }[]): Uint8Array {
  const credits = files.map(({ file, credit }) => `${file}: ${credit}\n`).join("");
  return zipSync({
    ...Object.fromEntries(files.map(({ file, path }) => [file, readFileSync(path)])),
    "CREDITS.txt": new TextEncoder().encode(credits),
  }, { mtime: PACKED_AT });
}

function entriesOf(archive: string, isWanted: (name: string, size: number) => boolean) {
  try {
    return unzipSync(readInput(archive), {
      filter: ({ name, originalSize }) => isWanted(name, originalSize),
    });
  } catch (error) {
    throw new InputError(
      `${archive} is neither a folder nor a whole ZIP archive (${messageOf(error)}). ` +
        "Name a folder with the paper's files, or an archive that `hybrid-sir data` has packed.",
    );
  }
}

/** Throws unless the file is a ZIP archive. */
export function requireArchive(path: string): void {
  entriesOf(path, () => false);
}

/** The archive's copies of `source`, unverified. One packed by hand may hold them in a folder. */
export function copiesIn(archive: string, source: Source): Uint8Array[] {
  const isCopy = (name: string, size: number): boolean =>
    name.split(/[/\\]/).at(-1) === source.file && size <= largestSizeOf(source);
  return Object.values(entriesOf(archive, isCopy));
}
