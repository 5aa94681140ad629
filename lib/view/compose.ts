import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";
import { type About, Figure } from "./exhibit.ts";
import { LINE_HEIGHT, MARGINS, reflow, type Shape, withWrappedLabels } from "./reflow.ts";
import { escapeMarkup, printable } from "./text.ts";
import { COLORS, FIGURE_WIDTH, FONT, FONT_SIZE } from "./theme.ts";
import { wrap } from "./wrap.ts";

/** An entry of the legend. */
export interface Key {
  label: string;
  color: string;
  dash?: string;
  shape?: "line" | "dot" | "band" | "rule";
  /** Its dots are arrowheads that point up. */
  isArrow?: boolean;
}

/** One plot of a figure, with its title and legend. */
export interface Panel {
  title?: string;
  /** Plot's options for a panel of this size. */
  plot: (width: number, height: number) => Plot.PlotOptions;
  keys?: Key[];
}

export interface Grid {
  columns?: number;
  /** Of each panel. */
  height?: number;
  width?: number;
}

const TITLE_HEIGHT = 22;
const LEGEND_ROW = 20;
const CHARACTER_WIDTH = 0.56 * FONT_SIZE;
/** Pixels, in the bold type of a panel's title. */
const TITLE_CHARACTER = 7.2;

const text = (x: number, y: number, content: string, extra = ""): string =>
  `<text x="${x}" y="${y}"${extra}>${escapeMarkup(printable(content))}</text>`;

function swatch({ color, dash, isArrow, shape = "line" }: Key, x: number, y: number): string {
  if (isArrow) return `<path d="M${x + 6},${y + 4}h10l-5,-9z" fill="${color}"/>`;
  if (shape === "dot") return `<circle cx="${x + 11}" cy="${y}" r="4" fill="${color}"/>`;
  if (shape === "band") {
    return `<rect x="${x}" y="${y - 6}" width="22" height="12" fill="${color}" opacity="0.25"/>`;
  }
  const path = shape === "rule" ? `M${x + 11},${y - 8}v16` : `M${x},${y}h22`;
  return `<path d="${path}" stroke="${color}" stroke-width="2" stroke-dasharray="${
    dash ?? "none"
  }"/>`;
}

/** Plot's own legends are HTML, which would keep the figure from being one SVG. */
function legend(keys: Key[], width: number): { markup: string; height: number } {
  let x = 10;
  let y = 14;
  let markup = "";
  for (const key of new Map(keys.map((key) => [key.label, key])).values()) {
    const needed = 42 + key.label.length * CHARACTER_WIDTH;
    if (x > 10 && x + needed > width) {
      x = 10;
      y += LEGEND_ROW;
    }
    const lines = wrap(key.label, width - 40, (line) => line.length * CHARACTER_WIDTH);
    markup += swatch(key, x, y);
    markup += lines.map((line, i) => text(x + 27, y + 4 + i * LINE_HEIGHT, line)).join("");
    y += (lines.length - 1) * LINE_HEIGHT;
    x += Math.round(needed);
  }
  return { markup, height: keys.length ? y + 14 : 4 };
}

let page: Document | undefined;

function render(options: Plot.PlotOptions, width: number, height: number): string {
  page ??= globalThis.document ?? parseHTML("<html></html>").document;
  const plot = Plot.plot({ document: page, width, height, ...MARGINS, ...options });
  plot.querySelector("style")?.remove();
  // The site's pages read values off the lines with these.
  const scales = (["x", "y"] as const).map((name) => {
    const { type, domain = [], range = [] } = plot.scale(name) ?? {};
    return [type, ...[...domain, ...range].map((end) => Number(Number(end).toPrecision(13)))];
  });
  const isContinuous = scales.every(([type]) => ["linear", "log", "utc"].includes(String(type)));
  const frame = isContinuous ? `<desc data-scales="${scales.flat().join(" ")}"></desc>` : "";
  // A tenth of a pixel is enough, and it halves the size of the files.
  return frame + plot.innerHTML.replace(
    / (d|transform|c?[xy][12]?|width|height)="[^"<>]*"(?=[^<>]*>)/g,
    (attribute) =>
      attribute.replace(
        /-?\d+\.\d{2,}(e-\d+)?/g,
        (number) => String(Math.round(Number(number) * 10) / 10),
      ),
  );
}

function titleLines({ title }: Panel, cellWidth: number): string[] {
  return title ? wrap(title, cellWidth - 10, (line) => line.length * TITLE_CHARACTER) : [];
}

function draw(caption: string, panels: Panel[], { columns, width, height }: Shape): string {
  const head = legend(panels.flatMap((panel) => panel.keys ?? []), width);
  const cellWidth = Math.floor(width / columns);
  const titles = panels.map((panel) => titleLines(panel, cellWidth));
  const hasTitles = titles.some((lines) => lines.length);
  const bold = ` font-weight="bold" font-size="${FONT_SIZE + 1}"`;
  let markup = head.markup;
  let y = head.height;
  for (let first = 0; first < panels.length; first += columns) {
    const mostLines = Math.max(1, ...titles.slice(first, first + columns).map((t) => t.length));
    const top = hasTitles ? TITLE_HEIGHT + (mostLines - 1) * LINE_HEIGHT : 0;
    for (const [column, panel] of panels.slice(first, first + columns).entries()) {
      const x = column * cellWidth;
      const title = titles[first + column].map((line, i) =>
        text(x + 8, y + 16 + i * LINE_HEIGHT, line, bold)
      );
      const options = withWrappedLabels(panel.plot(cellWidth, height), cellWidth);
      const plot = render(options, cellWidth, height);
      markup += title.join("");
      markup += `<g transform="translate(${x},${y + top})" text-anchor="middle">${plot}</g>`;
    }
    y += top + height;
  }
  const total = y + 4;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${total}" viewBox="0 0 ${width} ${total}" role="img" ` +
    `font-family="${FONT}" font-size="${FONT_SIZE}" color="${COLORS.black}" fill="${COLORS.black}">` +
    `<title>${escapeMarkup(printable(caption))}</title>` +
    `<rect width="100%" height="100%" fill="#fff"/>${markup}</svg>`;
}

/** Lays panels out in a grid under one legend, as a single standalone SVG. */
export function figure(about: About, panels: Panel[], grid: Grid = {}): Figure {
  const { columns = Math.min(panels.length, 3), height = 230, width = FIGURE_WIDTH } = grid;
  const design = { columns, width, height };
  const redraw = (newWidth: number): string => {
    const plots = panels.map((panel) => panel.plot(width / columns, height));
    return draw(about.caption, panels, reflow(design, plots, newWidth));
  };
  return new Figure(about, draw(about.caption, panels, design), redraw);
}
