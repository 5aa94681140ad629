// A figure laid out for paper: at a width in millimetres, with text that can be read there.

import { InputError } from "../core/input_error.ts";
import { FONT_SIZE } from "./theme.ts";

export const POINTS_PER_MM = 72 / 25.4;
/** What most journals accept as the smallest text in a figure. */
export const LEAST_POINTS = 7;
/** The usual text is 8 pt, which leaves notes and ticks room to be smaller. */
const POINTS_PER_PIXEL = 8 / FONT_SIZE;
/** Both columns of a journal's page. */
export const DEFAULT_WIDTH_MM = 180;
const WIDTHS_MM = { least: 50, most: 1000 };

/** An SVG, and perhaps a way to draw it at another width in pixels. */
export interface Drawing {
  svg: string;
  redraw?: (width: number) => string;
}

/** An SVG whose own size is in millimetres. */
export interface Printed {
  svg: string;
  widthMm: number;
  heightMm: number;
  /** The size of its smallest text. */
  leastPoints: number;
}

export function requireWidthMm(widthMm: number): void {
  const { least, most } = WIDTHS_MM;
  if (typeof widthMm === "number" && widthMm >= least && widthMm <= most) return;
  throw new InputError(
    `\`widthMm\` must be a number from ${least} to ${most}, but is ${widthMm}. ` +
      "One column of a journal is about 88 mm wide.",
    { code: "out-of-range", option: "widthMm" },
  );
}

const ROOT_TAG = /<svg\b[^>]*>/;

function viewBoxOf(svg: string): number[] {
  const root = ROOT_TAG.exec(svg)?.[0] ?? "";
  const attribute = (name: string): string | undefined =>
    new RegExp(`\\s${name}="([^"]*)"`).exec(root)?.[1];
  const given = attribute("viewBox") ?? `0 0 ${attribute("width")} ${attribute("height")}`;
  const box = given.trim().split(/[\s,]+/).map(parseFloat);
  if (box[2] > 0 && box[3] > 0) return box;
  throw new InputError("This figure's SVG has no size. Give it a viewBox, or a width and height.");
}

function leastFontPixels(svg: string): number {
  const sizes = svg.matchAll(/<[^<>]*?\bfont-size(?:="|: ?)([\d.]+)(?:px)?[";]/g);
  return [...sizes].reduce((least, [, size]) => Math.min(least, Number(size) || least), FONT_SIZE);
}

function scaled(svg: string, widthMm: number): Printed {
  const box = viewBoxOf(svg);
  const mmPerPixel = widthMm / box[2];
  const heightMm = Number((box[3] * mmPerPixel).toFixed(2));
  const size = ` width="${widthMm}mm" height="${heightMm}mm" viewBox="${box.join(" ")}"`;
  const resize = (root: string): string =>
    root.replace(/\s(width|height|viewBox)="[^"]*"/g, "").replace("<svg", `<svg${size}`);
  const leastPoints = leastFontPixels(svg) * mmPerPixel * POINTS_PER_MM;
  return { svg: svg.replace(ROOT_TAG, resize), widthMm, heightMm, leastPoints };
}

/** A drawing that cannot be drawn again is only scaled. */
export function layOutForPrint({ svg, redraw }: Drawing, widthMm: number): Printed {
  requireWidthMm(widthMm);
  if (!redraw) return scaled(svg, widthMm);
  const pointsPerPixel = Math.max(POINTS_PER_PIXEL, LEAST_POINTS / leastFontPixels(svg));
  return scaled(redraw(Math.floor(widthMm * POINTS_PER_MM / pointsPerPixel)), widthMm);
}
