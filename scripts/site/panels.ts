// Takes a figure of lib/view/compose.ts apart, so that its legend and panels wrap on a narrow page.
// It reads the layout off the picture, so figures stored by any release wrap too.

import { DOMParser } from "linkedom";
import { SCROLL_CUE } from "../../lib/view/page.ts";
import { escapeMarkup } from "../../lib/view/text.ts";
import { FIGURE_WIDTH, FONT_SIZE, LEAST_TEXT_SIZE } from "../../lib/view/theme.ts";

/** Pixels, as compose.ts draws them: a swatch's box, and its corner's offset from its label. */
const SWATCH = { width: 22, height: 16, left: 27, top: 12 };
/** Pixels above a panel for its title, and below the last row, as in compose.ts. */
const TITLE_HEIGHT = 22;
const FOOT = 4;

interface Piece {
  /** The corner of the drawing, below its title. */
  x: number;
  y: number;
  hasTitle: boolean;
  markup: string;
}

interface Parts {
  keys: string[];
  pieces: Piece[];
}

function legendKey(swatch: Element, label: Element): string {
  const { width, height, left, top } = SWATCH;
  const x = Number(label.getAttribute("x")) - left;
  const y = Number(label.getAttribute("y")) - top;
  return `<span><svg width="${width}" height="${height}" viewBox="${x} ${y} ${width} ${height}">` +
    `${swatch.outerHTML}</svg>${escapeMarkup(label.textContent!)}</span>`;
}

/** Undefined for a picture that holds anything but a legend and panels. */
function partsOf(picture: Element): Parts | undefined {
  if (picture.getAttribute("data-layout") === "plot") return undefined;
  const [caption, background, ...rest] = [...picture.children];
  if (caption?.localName !== "title" || background?.localName !== "rect") return undefined;
  const parts: Parts = { keys: [], pieces: [] };
  while (rest.length > 0) {
    const first = rest.shift()!;
    if (["path", "circle", "rect"].includes(first.localName) && rest[0]?.localName === "text") {
      parts.keys.push(legendKey(first, rest.shift()!));
      continue;
    }
    const hasTitle = first.localName === "text";
    const drawing = hasTitle ? rest.shift() : first;
    const corner = /^translate\((\d+),([\d.]+)\)$/.exec(drawing?.getAttribute("transform") ?? "");
    if (!drawing || !corner) return undefined;
    const markup = (hasTitle ? first.outerHTML : "") + drawing.outerHTML;
    parts.pieces.push({ x: Number(corner[1]), y: Number(corner[2]), hasTitle, markup });
  }
  return parts.pieces.length > 0 ? parts : undefined;
}

/** How far a picture may shrink before its smallest text is too small. */
function leastScale(svg: string): number {
  const sizes = new Set(svg.match(/(?<= font-size=")[\d.]+(?=")/g));
  return Math.min(1, LEAST_TEXT_SIZE / Math.min(FONT_SIZE, ...[...sizes].map(Number)));
}

function framed(legend: string, panels: string, caption: string, sizes: object): string {
  const style = Object.entries(sizes).map(([name, value]) => `--${name}:${value}`).join(";");
  return `<div class="picture" style="${style}">${legend}<div class="cue">${SCROLL_CUE}</div>` +
    `<div class="panels" tabindex="0" role="img" aria-label="${
      escapeMarkup(caption)
    }">${panels}</div></div>`;
}

export const PANELS_STYLE = `
.picture{container-type:inline-size;max-width:var(--width)}
.legend{display:flex;flex-wrap:wrap;gap:0 16px;padding:0 10px 4px;font-size:13px}.legend svg{margin-right:5px;vertical-align:-3px}
.panels{display:grid;grid-template-columns:repeat(auto-fill,minmax(max(var(--least),100%/var(--columns) - 1px),1fr));overflow-x:auto}
.panels>svg{width:100%;max-width:none}
.cue{max-height:calc((var(--least) - 100cqw)*99);overflow:hidden;padding:0 10px;font-size:13px;font-style:italic;color:#555}
@media(max-width:600px){.picture{margin:0 calc(-1*var(--gutter))}}
@media print{.picture{--least:0px!important}}`;

/**
 * A figure as inline drawings, so that their values can be read on hover. Panels wrap before their
 * text gets too small; one that is still too wide scrolls, and says so.
 */
export function wrappingFigure(svg: string, caption: string): string {
  const picture = new DOMParser().parseFromString(svg, "image/svg+xml")
    .querySelector("svg") as unknown as Element | null;
  if (!picture) return "";
  const width = Number(picture.getAttribute("width")) || FIGURE_WIDTH;
  const sizesFor = (columns: number): object => ({
    width: `${width}px`,
    columns,
    least: `${Math.ceil(leastScale(svg) * Math.floor(width / columns))}px`,
  });
  const parts = partsOf(picture);
  if (!parts) return framed("", svg, caption, sizesFor(1));

  const { keys, pieces } = parts;
  const top = pieces.some(({ hasTitle }) => hasTitle) ? TITLE_HEIGHT : 0;
  const rows = new Set(pieces.map(({ y }) => y)).size;
  const height = (Number(picture.getAttribute("height")) - FOOT - pieces[0].y + top) / rows;
  const cellWidth = pieces.find(({ x }) => x > 0)?.x ?? width;
  const inherited = ["font-family", "font-size", "color", "fill"]
    .map((name) => ` ${name}="${escapeMarkup(picture.getAttribute(name) ?? "")}"`).join("");
  const panels = pieces.map(({ x, y, markup }) =>
    `<svg viewBox="${x} ${y - top} ${cellWidth} ${height}"${inherited}>${markup}</svg>`
  );
  const legend = keys.length ? `<div class="legend">${keys.join("")}</div>` : "";
  return framed(legend, panels.join(""), caption, sizesFor(Math.round(width / cellWidth)));
}
