import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

/** About as wide as the screen's Helvetica, and it has Greek, Cyrillic and subscripts. */
export const PRINT_FONT = "DejaVu Sans Condensed";

/** A file of an installed package. */
export function readFromPackage(path: string): Uint8Array {
  return readFileSync(createRequire(import.meta.url).resolve(path));
}

/** The fonts ship with the kit, so that a figure looks the same on every machine. */
export function printFonts(): Record<"regular" | "bold", Uint8Array> {
  return {
    regular: readFromPackage("dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf"),
    bold: readFromPackage("dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf"),
  };
}
