import { InputError } from "../core/input_error.ts";
import { writeSafely } from "../io/files.ts";
import { formatOfPath, refuseUnknownOptions } from "./file_format.ts";
import {
  DEFAULT_WIDTH_MM,
  type Drawing,
  layOutForPrint,
  LEAST_POINTS,
  type Printed,
} from "./print_layout.ts";
import type { SaveFigureOptions } from "./save_options.ts";

export const FIGURE_FORMATS = ["pdf", "png", "svg"] as const;

/** What journals ask of a picture that holds both lines and shades. */
const DEFAULT_DPI = 600;
/** The text of a journal's page is about this tall. */
const PAGE_HEIGHT_MM = 245;

/** What a reader of the page would mind, in sentences that follow the figure's name. */
export function flawsOf({ widthMm, heightMm, leastPoints }: Printed): string[] {
  const flaws = [];
  if (leastPoints < LEAST_POINTS - 0.01) {
    const size = leastPoints.toFixed(1);
    flaws.push(`is only scaled, not laid out again, so its smallest text is ${size} pt.`);
  }
  if (heightMm > Math.max(PAGE_HEIGHT_MM, 1.4 * widthMm)) {
    const height = Math.round(heightMm);
    flaws.push(`is ${height} mm tall, more than a page. Save it wider, or with fewer panels.`);
  }
  return flaws;
}

/** Writes a figure that is already laid out. Each format's library loads only for that format. */
export async function writePrinted(
  path: string,
  printed: Printed,
  title: string,
  dpi = DEFAULT_DPI,
): Promise<void> {
  const contents = {
    pdf: async () => (await import("./pdf.ts")).pdfOf(printed, title),
    png: async () => (await import("./png.ts")).pngOf(printed, dpi),
    svg: () => printed.svg,
  };
  writeSafely(path, await contents[formatOfPath(path, FIGURE_FORMATS)]());
}

export async function saveFigure(
  drawing: Drawing,
  title: string,
  path: string,
  options: SaveFigureOptions,
): Promise<void> {
  refuseUnknownOptions(options, ["widthMm", "dpi"]);
  const { widthMm = DEFAULT_WIDTH_MM, dpi = DEFAULT_DPI } = options;
  if (!(typeof dpi === "number" && dpi >= 30)) {
    throw new InputError(`\`dpi\` must be a number of at least 30, but is ${dpi}.`, {
      code: "out-of-range",
      option: "dpi",
    });
  }
  const printed = layOutForPrint(drawing, widthMm);
  await writePrinted(path, printed, title, dpi);
  for (const flaw of flawsOf(printed)) console.warn(`${path} ${flaw}`);
}
