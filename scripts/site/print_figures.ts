// A run's figures as files for a manuscript. Only a kernel can lay a figure out again, so it sends
// that layout along with the figure's output when PRINT_WIDTH_VARIABLE is set.

import { join } from "node:path";
import { InputError } from "../../lib/core/input_error.ts";
import { PRINT_MIME, PRINT_WIDTH_VARIABLE } from "../../lib/view/exhibit.ts";
import {
  DEFAULT_WIDTH_MM,
  layOutForPrint,
  type Printed,
  requireWidthMm,
} from "../../lib/view/print_layout.ts";
import { FIGURE_FORMATS, flawsOf, writePrinted } from "../../lib/view/save_figure.ts";
import { exhibitOf, type Notebook, outputsOf, svgOf } from "../runner/notebook.ts";
import { slug } from "./notebook_page.ts";

export interface Printing {
  formats: string[];
  widthMm: number;
}

/** What --formats and --width-mm ask for, if anything. */
export function printingOf(formats?: string[], widthMm?: number): Printing | undefined {
  if (!formats) {
    if (widthMm === undefined) return undefined;
    throw new InputError("--width-mm needs --formats, like --formats pdf,png.");
  }
  const names = formats.map((format) => format.toLowerCase());
  const unknown = names.find((name) => !FIGURE_FORMATS.some((format) => format === name));
  if (unknown !== undefined) {
    throw new InputError(`--formats takes ${FIGURE_FORMATS.join(", ")}, but not "${unknown}".`);
  }
  const printing = { formats: names, widthMm: widthMm ?? DEFAULT_WIDTH_MM };
  requireWidthMm(printing.widthMm);
  return printing;
}

/** What the kernels must find in their environment. */
export function printingVariables(printing?: Printing): Record<string, string> {
  return { [PRINT_WIDTH_VARIABLE]: String(printing?.widthMm ?? "") };
}

/** Writes a notebook's figures, and takes their layouts out of it, so that no copy of it grows. */
export async function printFigures(
  folder: string,
  notebook: Notebook,
  { formats, widthMm }: Printing,
): Promise<void> {
  for (const output of outputsOf(notebook)) {
    const exhibit = exhibitOf(output);
    if (exhibit?.kind !== "figure") continue;
    const sent = output.data![PRINT_MIME] as Printed | undefined;
    delete output.data![PRINT_MIME];
    // A notebook that was not run again has only the screen's layout.
    const printed = sent ?? layOutForPrint({ svg: svgOf(output) }, widthMm);
    for (const format of formats) {
      // The plain name is taken by the SVG that the pages link to.
      const ending = format === "svg" ? "print.svg" : format;
      await writePrinted(join(folder, `${slug(exhibit.id)}.${ending}`), printed, exhibit.caption);
    }
    for (const flaw of flawsOf(printed)) console.warn(`The figure ${exhibit.id} ${flaw}`);
  }
}
