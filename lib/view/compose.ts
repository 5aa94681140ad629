import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";
import { type About, Figure } from "./exhibit.ts";
import { withFittedLabels } from "./fit_labels.ts";
import { LINE_HEIGHT, MARGINS, reflow, type Shape, TITLE_HEIGHT } from "./reflow.ts";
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
  /** Pixels between its margins that its text needs, when it is laid out again for print. */
  leastFrameWidth?: number;
}

export interface Grid {
  columns?: number;
  /** Of each panel. */
  height?: number;
  width?: number;
}

/** The room for one panel. */
interface Cell {
  width: number;
  height: number;
  hasTitle: boolean;
}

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

/** Panels side by side, with their top at `y`. Their plots start level, below the longest title. */
function row(panels: Panel[], y: number, cell: Cell): { markup: string; height: number } {
  const titles = panels.map((panel) => titleLines(panel, cell.width));
  const mostLines = Math.max(1, ...titles.map((lines) => lines.length));
  const top = cell.hasTitle ? TITLE_HEIGHT + (mostLines - 1) * LINE_HEIGHT : 0;
  const plots = panels.map((panel) => panel.plot(cell.width, cell.height));
  const bold = ` font-weight="bold" font-size="${FONT_SIZE + 1}"`;
  const cells = plots.map((plot, column) => {
    const x = column * cell.width;
    const title = titles[column].map((line, i) =>
      text(x + 8, y + 16 + i * LINE_HEIGHT, line, bold)
    );
    const drawn = render(plot, cell.width, cell.height);
    return `${title.join("")}<g transform="translate(${x},${
      y + top
    })" text-anchor="middle">${drawn}</g>`;
  });
  const height = top + Math.max(...plots.map((plot) => plot.height ?? cell.height));
  return { markup: cells.join(""), height };
}

function draw(caption: string, panels: Panel[], { columns, width, height }: Shape): string {
  const head = legend(panels.flatMap((panel) => panel.keys ?? []), width);
  const hasTitle = panels.some((panel) => panel.title);
  const cell = { width: Math.floor(width / columns), height, hasTitle };
  let markup = head.markup;
  let y = head.height;
  for (let first = 0; first < panels.length; first += columns) {
    const drawn = row(panels.slice(first, first + columns), y, cell);
    markup += drawn.markup;
    y += drawn.height;
  }
  const total = y + 4;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${total}" viewBox="0 0 ${width} ${total}" role="img" ` +
    `font-family="${FONT}" font-size="${FONT_SIZE}" color="${COLORS.black}" fill="${COLORS.black}">` +
    `<title>${escapeMarkup(printable(caption))}</title>` +
    `<rect width="100%" height="100%" fill="#fff"/>${markup}</svg>`;
}

function fitted(panel: Panel): Panel {
  return {
    ...panel,
    plot: (width, height) => withFittedLabels(panel.plot(width, height), width, height),
  };
}

/** Lays panels out in a grid under one legend, as a single standalone SVG. */
export function figure(about: About, panels: Panel[], grid: Grid = {}): Figure {
  const { columns = Math.min(panels.length, 3), height = 230, width = FIGURE_WIDTH } = grid;
  const design = { columns, width, height };
  const redraw = (newWidth: number): string => {
    const planned = panels.map((panel) => ({
      ...panel,
      plot: panel.plot(width / columns, height),
    }));
    return draw(about.caption, panels.map(fitted), reflow(design, planned, newWidth));
  };
  return new Figure(about, draw(about.caption, panels, design), redraw);
}
