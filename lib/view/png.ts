import { Buffer } from "node:buffer";
import { initWasm, Resvg } from "@resvg/resvg-wasm";
import { InputError } from "../core/input_error.ts";
import { PRINT_FONT, printFonts, readFromPackage } from "./print_fonts.ts";
import type { Printed } from "./print_layout.ts";

const MM_PER_INCH = 25.4;
/** At four bytes each, more would exhaust the renderer's memory. */
const MOST_PIXELS = 150e6;
/** The signature and the IHDR chunk. */
const HEADER_BYTES = 33;
const CRC_POLYNOMIAL = 0xedb88320;

let started: Promise<void> | undefined;

/** Node 20's own, in zlib, is missing from its type declarations. */
function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = crc >>> 1 ^ (crc & 1 ? CRC_POLYNOMIAL : 0);
  }
  return ~crc >>> 0;
}

/** The pHYs chunk, from which Word and LaTeX take the picture's size on the page. */
function resolutionChunk(dpi: number): Uint8Array {
  const pixelsPerMetre = Math.round(1000 * dpi / MM_PER_INCH);
  const chunk = Buffer.alloc(21);
  chunk.writeUInt32BE(9, 0); // the data's length
  chunk.write("pHYs", 4);
  chunk.writeUInt32BE(pixelsPerMetre, 8);
  chunk.writeUInt32BE(pixelsPerMetre, 12);
  chunk.writeUInt8(1, 16); // the unit is the metre
  chunk.writeUInt32BE(crc32(chunk.subarray(4, 17)), 17);
  return chunk;
}

export async function pngOf({ svg, widthMm, heightMm }: Printed, dpi: number): Promise<Uint8Array> {
  const width = Math.round(widthMm / MM_PER_INCH * dpi);
  if (width * width * heightMm / widthMm > MOST_PIXELS) {
    throw new InputError(`At ${dpi} dpi this picture is too large. Lower \`dpi\`, or save a PDF.`);
  }
  await (started ??= initWasm(readFromPackage("@resvg/resvg-wasm/index_bg.wasm")));
  const renderer = new Resvg(svg, {
    fitTo: { mode: "width", value: width },
    background: "white",
    font: {
      fontBuffers: Object.values(printFonts()),
      defaultFontFamily: PRINT_FONT,
      sansSerifFamily: PRINT_FONT,
    },
  });
  const picture = renderer.render();
  const png = picture.asPng();
  picture.free();
  renderer.free();
  const header = png.subarray(0, HEADER_BYTES);
  return Buffer.concat([header, resolutionChunk(dpi), png.subarray(HEADER_BYTES)]);
}
