// Axes' labels in a panel that is narrower than it was designed.

import type { PlotOptions } from "@observablehq/plot";
import { MARGINS } from "./reflow.ts";
import { FONT_SIZE } from "./theme.ts";
import { wrap } from "./wrap.ts";

/** Of running text, in pixels. */
const MEAN_CHARACTER = 0.51 * FONT_SIZE;

const widthOf = (text: string): number => text.length * MEAN_CHARACTER;

/** The length of the longest of the columns' names if they would run together, else 0. */
function crowdedNameLength({ x }: PlotOptions, frameWidth: number): number {
  if (x?.type !== "band" || !x.domain || x.tickRotate || x.tickFormat) return 0;
  const lengths = Array.from(x.domain, (name) => widthOf(String(name)));
  const longest = Math.max(...lengths);
  return longest > frameWidth / lengths.length ? longest : 0;
}

/** The plot with long labels broken and crowded names upright. It grows by the room that they take. */
export function withFittedLabels(plot: PlotOptions, width: number, height: number): PlotOptions {
  const margins = { ...MARGINS, ...plot };
  const fitted = { ...margins, height };
  const grow = (margin: "marginTop" | "marginBottom", pixels: number): void => {
    fitted[margin] += pixels;
    fitted.height += pixels;
  };

  const yLines = wrap(plot.y?.label ?? "", width - 6, widthOf);
  if (yLines.length > 1) {
    grow("marginTop", (yLines.length - 1) * FONT_SIZE);
    fitted.y = { ...plot.y, label: yLines.join("\n") };
  }

  const xMargin = plot.x?.axis === "top" ? "marginTop" : "marginBottom";
  const nameLength = crowdedNameLength(plot, width - margins.marginLeft - margins.marginRight);
  if (nameLength) {
    grow(xMargin, Math.ceil(nameLength) - FONT_SIZE / 2);
    fitted.x = { ...fitted.x, tickRotate: -90, labelOffset: fitted[xMargin] - 4 };
  }

  // This label is centred between the margins.
  const room = width - Math.abs(margins.marginLeft - margins.marginRight);
  const xLines = wrap(plot.x?.label ?? "", room, widthOf);
  if (xLines.length > 1) {
    grow(xMargin, (xLines.length - 1) * FONT_SIZE);
    fitted.x = { ...fitted.x, label: xLines.join("\n"), labelOffset: fitted[xMargin] - 4 };
  }
  return fitted;
}
