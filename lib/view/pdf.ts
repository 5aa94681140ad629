import { Buffer } from "node:buffer";
import { createRequire } from "node:module";
import { buffer } from "node:stream/consumers";
import type { Readable } from "node:stream";
import { DOMParser } from "linkedom";
import { printFonts } from "./print_fonts.ts";
import { POINTS_PER_MM, type Printed } from "./print_layout.ts";

/** What is used of pdfkit, which ships no types. */
interface PdfDocument extends Readable {
  registerFont(name: string, font: Uint8Array): void;
  end(): void;
}

const require = createRequire(import.meta.url);
const PdfDocument: new (options: object) => PdfDocument = require("pdfkit");
const drawSvg: (document: PdfDocument, svg: string, x: number, y: number, options: object) => void =
  require("svg-to-pdfkit");

/** svg-to-pdfkit knows no `paint-order`, and would paint a label's white halo over its letters. */
function withHalosBehind(svg: string): string {
  if (!svg.includes('paint-order="stroke"')) return svg;
  const drawing = new DOMParser().parseFromString(svg, "image/svg+xml");
  for (const label of drawing.querySelectorAll('[paint-order="stroke"]')) {
    label.before(label.cloneNode(true));
    label.setAttribute("stroke", "none");
  }
  return String(drawing.documentElement);
}

/** One page of the figure's size, with its lines as lines and its text as text. */
export function pdfOf({ svg, widthMm, heightMm }: Printed, title: string): Promise<Uint8Array> {
  const width = widthMm * POINTS_PER_MM;
  const height = heightMm * POINTS_PER_MM;
  const document = new PdfDocument({
    size: [width, height],
    margin: 0,
    font: null,
    info: { Title: title, Creator: "hybrid-sir" },
  });
  for (const [name, font] of Object.entries(printFonts())) {
    document.registerFont(name, Buffer.from(font));
  }
  // The converter fills the page only with a drawing that has no size of its own.
  const unsized = svg.replace(/ width="[\d.]+mm" height="[\d.]+mm"/, "");
  drawSvg(document, withHalosBehind(unsized), 0, 0, {
    width,
    height,
    assumePt: true,
    fontCallback: (_family: string, isBold: boolean) => isBold ? "bold" : "regular",
  });
  document.end();
  return buffer(document);
}
