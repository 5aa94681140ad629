// How a grid of panels, designed for the screen, rearranges itself at another width.

import type { PlotOptions } from "@observablehq/plot";
import { FONT_SIZE } from "./theme.ts";
import { wrap } from "./wrap.ts";

/** A grid's shape in pixels. `height` is each panel's. */
export interface Shape {
  columns: number;
  width: number;
  height: number;
}

export const MARGINS = { marginLeft: 52, marginRight: 18, marginTop: 24, marginBottom: 38 };
export const LINE_HEIGHT = FONT_SIZE + 2;

/** Pixels between the margins that three dates need as ticks. */
const LEAST_FRAME_WIDTH = 105;
/** Pixels that leave an axis three ticks. */
const LEAST_HEIGHT = 125;
/** A wide panel was made wide for its detail. */
const LEAST_SHARE_OF_WIDTH = 0.55;
/** Of running text, in pixels. */
const MEAN_CHARACTER = 0.51 * FONT_SIZE;

/** Its height is what its rows' names need. */
const hasNamedRows = ({ y }: PlotOptions): boolean =>
  y?.type === "band" || y?.type === "point" || typeof [...y?.domain ?? []][0] === "string";

function leastWidth(plot: PlotOptions): number {
  const { marginLeft, marginRight } = { ...MARGINS, ...plot };
  // A map's names and key keep their size as it shrinks.
  return (plot.projection ? 2 : 1) * LEAST_FRAME_WIDTH + marginLeft + marginRight;
}

/** The shape at `width` of a grid that was designed as `design`, and holds these plots. */
export function reflow(design: Shape, plots: PlotOptions[], width: number): Shape {
  const designedCell = design.width / design.columns;
  const needed = Math.max(LEAST_SHARE_OF_WIDTH * designedCell, ...plots.map(leastWidth));
  const fitting = Math.max(Math.floor(width / Math.min(needed, designedCell)), 1);
  // Four columns become two, not three, so that panels of one row stay together.
  const splitsRows = design.columns % fitting !== 0 && fitting > 2;
  const even = splitsRows && design.columns % (fitting - 1) === 0 ? fitting - 1 : fitting;
  const columns = fitting >= design.columns ? design.columns : even;
  if (plots.some(hasNamedRows)) return { columns, width, height: design.height };

  // Margins do not shrink, so the height follows the width only in part.
  const shrunk = Math.round(design.height * Math.sqrt(width / columns / designedCell));
  return { columns, width, height: Math.max(shrunk, Math.min(design.height, LEAST_HEIGHT)) };
}

/** The plot with its axes' labels broken to fit `width`, and with margins that hold them. */
export function withWrappedLabels(plot: PlotOptions, width: number): PlotOptions {
  const { marginLeft, marginRight, marginTop, marginBottom } = { ...MARGINS, ...plot };
  const linesOf = (label: string | null | undefined, room: number): string[] =>
    wrap(label ?? "", room, (line) => line.length * MEAN_CHARACTER);
  const wrapped = { ...plot };

  const above = linesOf(plot.y?.label, width - 6);
  if (above.length > 1) {
    wrapped.y = { ...plot.y, label: above.join("\n") };
    wrapped.marginTop = marginTop + (above.length - 1) * FONT_SIZE;
  }
  // This label is centred between the margins.
  const below = linesOf(plot.x?.label, width - Math.abs(marginLeft - marginRight));
  if (below.length > 1) {
    wrapped.marginBottom = marginBottom + (below.length - 1) * FONT_SIZE;
    wrapped.x = { ...plot.x, label: below.join("\n"), labelOffset: wrapped.marginBottom - 4 };
  }
  return wrapped;
}
