// Plot's figure is HTML around an SVG. Here its parts are stacked in one SVG that needs no page.

import { InputError } from "../../core/input_error.ts";
import { COLORS, FONT, FONT_SIZE } from "../theme.ts";
import { wrap } from "../wrap.ts";
import type { PlotElement } from "./draw.ts";
import { attributesMarkup, childrenMarkup, textMarkup, textWidth } from "./svg_markup.ts";

/** A part of the figure, drawn from the origin. */
interface Block {
  markup: string;
  height: number;
}

/** In pixels, as are all sizes here. */
const INSET = 10;
const PADDING = 4;
const LINE_SPACING = 1.35;
const KEY_GAP = 5;
const ENTRY_GAP = 14;
/** Plot's own, for a legend that comes without a plot. */
const LEGEND_WIDTH = 640;

const TYPES: Record<string, { size: number; weight: string }> = {
  h2: { size: FONT_SIZE + 3, weight: "bold" },
  h3: { size: FONT_SIZE + 1, weight: "normal" },
};
const BODY_TYPE = { size: FONT_SIZE, weight: "normal" };

/** What only the outermost SVG needs. */
const ROOT_ONLY = ["class", "width", "height", "viewBox", "font-family", "xmlns", "xmlns:xlink"];

const sizeOf = (svg: Element, side: "width" | "height"): number => Number(svg.getAttribute(side));
const hasClass = (element: Element, pattern: RegExp): boolean =>
  pattern.test(element.getAttribute("class") ?? "");
const isRamp = (part: Element): boolean => hasClass(part, /-ramp\b/);

function wordsBlock(part: Element, width: number): Block {
  const { size, weight } = TYPES[part.localName] ?? BODY_TYPE;
  const lineHeight = Math.round(LINE_SPACING * size);
  const words = (part.textContent ?? "").trim().replace(/\s+/g, " ");
  const lines = wrap(words, width - 2 * INSET, (line) => textWidth(line, size)).map((line, i) =>
    `<text x="${INSET}" y="${size + i * lineHeight}">${textMarkup(line)}</text>`
  );
  return {
    markup: `<g font-size="${size}" font-weight="${weight}">${lines.join("")}</g>`,
    height: lines.length * lineHeight + PADDING,
  };
}

/** A square of colour, or a symbol. */
function keyMarkup(key: Element, x: number, y: number): string {
  const width = sizeOf(key, "width");
  const height = sizeOf(key, "height");
  const paint = attributesMarkup(key, ROOT_ONLY);
  return key.querySelector("path")
    ? `<g transform="translate(${x + width / 2},${y + height / 2})"${paint}>${
      childrenMarkup(key)
    }</g>`
    : `<rect x="${x}" y="${y}" width="${width}" height="${height}"${paint}/>`;
}

function swatchesBlock(legend: Element, width: number): Block {
  const keys = [...legend.querySelectorAll("svg")];
  const rowHeight = Math.max(FONT_SIZE, ...keys.map((key) => sizeOf(key, "height"))) + PADDING;
  const columns = Number(/columns:\s*(\d+)\s*(;|$)/.exec(legend.getAttribute("style") ?? "")?.[1]);
  const columnWidth = Math.floor((width - INSET) / columns) || 0;
  let x = INSET;
  let y = PADDING;
  let markup = "";
  for (const key of keys) {
    const label = key.parentElement!.textContent ?? "";
    const labelStart = sizeOf(key, "width") + KEY_GAP;
    const needed = Math.max(Math.ceil(labelStart + textWidth(label)), columnWidth - ENTRY_GAP);
    if (x > INSET && x + needed > width) {
      x = INSET;
      y += rowHeight;
    }
    const baseline = y + Math.round(sizeOf(key, "height") / 2 + FONT_SIZE / 3);
    markup += keyMarkup(key, x, y);
    markup += `<text x="${x + labelStart}" y="${baseline}">${textMarkup(label)}</text>`;
    x += needed + ENTRY_GAP;
  }
  return { markup, height: y + rowHeight };
}

/** The site's pages read values off the lines with this. */
function scalesMarkup(plot: Partial<PlotElement>): string {
  if (!plot.scale || plot.scale("fx") || plot.scale("fy")) return "";
  const scales = (["x", "y"] as const).map((name) => {
    const { type, domain = [], range = [] } = plot.scale!(name) ?? {};
    return [type, ...[...domain, ...range].map((end) => Number(Number(end).toPrecision(13)))];
  });
  const isContinuous = scales.every(([type]) => ["linear", "log", "utc"].includes(String(type)));
  return isContinuous ? `<desc data-scales="${scales.flat().join(" ")}"></desc>` : "";
}

function svgBlock(svg: Element, scales: string): Block {
  // A ramp's first label is centred on its left end.
  const place = isRamp(svg) ? ` transform="translate(${2 * INSET},0)"` : "";
  const inside = (isRamp(svg) ? "" : scales) + childrenMarkup(svg);
  return {
    markup: `<g${place}${attributesMarkup(svg, ROOT_ONLY)}>${inside}</g>`,
    height: sizeOf(svg, "height"),
  };
}

function blockOf(part: Element, width: number, scales: string): Block {
  if (part.localName === "svg") return svgBlock(part, scales);
  if (hasClass(part, /-swatches\b/)) return swatchesBlock(part, width);
  if (part.querySelector("svg, img, canvas, table")) {
    throw new InputError("A plot's title, subtitle and caption can hold only text.");
  }
  return wordsBlock(part, width);
}

/** A group has no background of its own, so the plot's goes behind the whole figure. */
function backgroundOf(plot: Element | undefined): string {
  return /background(?:-color)?:\s*([^;]+)/.exec(plot?.getAttribute("style") ?? "")?.[1] ?? "#fff";
}

/** What `Plot.plot` or `Plot.legend` returns, as one SVG. */
export function standaloneSvg(element: Element, description: string): string {
  const parts = element.localName === "figure" ? [...element.children] : [element];
  const plot = parts.findLast((part) => part.localName === "svg" && !isRamp(part));
  const width = plot ? sizeOf(plot, "width") : LEGEND_WIDTH;
  const scales = scalesMarkup(element as PlotElement);
  let top = PADDING;
  let body = "";
  for (const part of parts) {
    const { markup, height } = blockOf(part, width, scales);
    body += `<g transform="translate(0,${top})">${markup}</g>`;
    top += height;
  }
  const height = Math.ceil(top + PADDING);
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" ` +
    `viewBox="0 0 ${width} ${height}" role="img" data-layout="plot" font-family="${FONT}" font-size="${FONT_SIZE}" ` +
    `color="${COLORS.black}" fill="${COLORS.black}"><title>${textMarkup(description)}</title>` +
    `<rect width="100%" height="100%" fill="${textMarkup(backgroundOf(plot))}"/>${body}</svg>`;
}
