// How a grid of panels, designed for the screen, rearranges itself at another width.

import type { PlotOptions } from "@observablehq/plot";
import { FONT_SIZE } from "./theme.ts";

/** A grid's shape in pixels. `height` is each panel's. */
export interface Shape {
  columns: number;
  width: number;
  height: number;
}

/** A panel as it was designed. */
export interface Planned {
  plot: PlotOptions;
  leastFrameWidth?: number;
}

export const TITLE_HEIGHT = 22;
export const MARGINS = { marginLeft: 52, marginRight: 18, marginTop: 24, marginBottom: 38 };
export const LINE_HEIGHT = FONT_SIZE + 2;

/** Pixels between the margins that three dates need as ticks. */
const LEAST_FRAME_WIDTH = 105;
/** Pixels that leave an axis three ticks. */
const LEAST_HEIGHT = 125;
/** A wide panel was made wide for its detail. */
const ROOMY_SHARE_OF_WIDTH = 0.55;
/** Rather than get flatter than this, panels go side by side. */
const LEAST_SHARE_OF_HEIGHT = 0.75;
/** Pixels that a journal's page has for panels, under a legend of three rows. */
const PAGE_HEIGHT = 950;

/** Its height is what its rows' names need. */
const hasNamedRows = ({ y }: PlotOptions): boolean =>
  y?.type === "band" || y?.type === "point" || typeof [...y?.domain ?? []][0] === "string";

function leastWidth({ plot, leastFrameWidth = 0 }: Planned): number {
  const { marginLeft, marginRight } = { ...MARGINS, ...plot };
  // A map's names and key keep their size as it shrinks.
  const usual = (plot.projection ? 2 : 1) * LEAST_FRAME_WIDTH;
  return Math.max(usual, leastFrameWidth) + marginLeft + marginRight;
}

function columnsWithin(designed: number, fitting: number): number {
  if (fitting >= designed) return designed;
  // Four columns become two, not three, so that the panels of one row stay together.
  const isFewerEven = fitting > 2 && designed % fitting !== 0 && designed % (fitting - 1) === 0;
  return isFewerEven ? fitting - 1 : Math.max(fitting, 1);
}

/**
 * The shape at `width` of a grid that was designed as `design`: the roomiest that fits a page, or
 * else the shortest that can be read.
 */
export function reflow(design: Shape, panels: Planned[], width: number): Shape {
  const designedCell = design.width / design.columns;
  const tightCell = Math.min(Math.max(...panels.map(leastWidth)), designedCell);
  const roomyCell = Math.max(tightCell, ROOMY_SHARE_OF_WIDTH * designedCell);
  const hasMap = panels.some(({ plot }) => plot.projection);
  const hasRows = panels.some(({ plot }) => hasNamedRows(plot));

  const [roomy, tight] = [roomyCell, tightCell].map((cell) => {
    const columns = columnsWithin(design.columns, Math.floor(width / cell));
    // Margins do not shrink, so the height follows the width only in part.
    const shrunk = design.height * Math.cbrt(Math.min(width / columns / designedCell, 1));
    const natural = hasRows ? design.height : shrunk;
    const leastHeight = hasRows || hasMap ? natural : Math.min(design.height, LEAST_HEIGHT);
    const onOnePage = PAGE_HEIGHT / Math.ceil(panels.length / columns) - TITLE_HEIGHT;
    const height = Math.floor(Math.max(Math.min(natural, onOnePage), leastHeight));
    const fits = onOnePage >= Math.max(LEAST_SHARE_OF_HEIGHT * natural, leastHeight);
    return { shape: { columns, width, height }, fits };
  });
  return (roomy.fits ? roomy : tight).shape;
}
