// Plot's elements, drawn without a browser and in the kit's type size.

import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";
import { FIGURE_WIDTH, FONT_SIZE } from "../theme.ts";
import { withRows } from "./frame_rows.ts";
import { paintRamps, withRecordingCanvas } from "./ramps.ts";
import { textWidth } from "./svg_markup.ts";

export type PlotElement = ReturnType<typeof Plot.plot>;

/** In pixels, as are all sizes here. */
const SIZES = { height: 260, marginLeft: 52, marginRight: 18, marginTop: 24, marginBottom: 38 };
const CATEGORY_HEIGHT = 18;
const FACET_HEIGHT = 120;
/** For an axis's ticks, and for its label if that stands beside them. */
const TICK_ROOM = 14;
const LABEL_ROOM = 18;

let page: Document | undefined;

/** Draws with a document that needs neither a window nor a canvas. */
export function onPage<Drawn extends Element>(draw: (document: Document) => Drawn): Drawn {
  page ??= withRecordingCanvas(globalThis.document ?? parseHTML("<html></html>").document);
  const element = draw(page);
  paintRamps(element);
  // Plot has said its warnings on the console. Its sign for them must not reach a manuscript.
  for (const text of element.querySelectorAll("svg > text")) {
    if (text.textContent?.startsWith("\u26a0")) text.remove();
  }
  for (const svg of [element, ...element.children]) {
    if (svg.localName === "svg") svg.setAttribute("font-size", String(FONT_SIZE));
  }
  return element;
}

/** The margin that the vertical axes need on one side. Labels on the left end at their tick. */
function roomForLabels(drawn: PlotElement, anchor: "start" | "end"): number {
  const widths = (["y", "fy"] as const).flatMap((axis) => {
    const isBeside = drawn.scale(axis)?.bandwidth !== undefined &&
      drawn.querySelector(`[aria-label="${axis}-axis label"]`);
    return [...drawn.querySelectorAll(`[aria-label="${axis}-axis tick label"] text`)]
      .filter((label) => label.closest("[text-anchor]")?.getAttribute("text-anchor") === anchor)
      .flatMap((label) => label.querySelector("tspan") ? [...label.children] : [label])
      .map((line) => textWidth(line.textContent ?? "") + TICK_ROOM + (isBeside ? LABEL_ROOM : 0));
  });
  return Math.ceil(Math.max(0, ...widths));
}

/** Plot does not measure text, so its margins would cut long labels off. */
function sizesFor(drawn: PlotElement): typeof SIZES {
  const countOf = (axis: "y" | "fy"): number => [...drawn.scale(axis)?.domain ?? []].length;
  const marginTop = SIZES.marginTop + (drawn.scale("fx") ? LABEL_ROOM : 0);
  const hasCategories = drawn.scale("y")?.bandwidth !== undefined;
  const rowHeight = hasCategories ? CATEGORY_HEIGHT * countOf("y") : FACET_HEIGHT;
  const needed = rowHeight * Math.max(countOf("fy"), 1) + marginTop + SIZES.marginBottom;
  return {
    height: Math.max(SIZES.height, needed),
    marginLeft: Math.max(SIZES.marginLeft, roomForLabels(drawn, "end")),
    marginRight: Math.max(SIZES.marginRight, roomForLabels(drawn, "start")),
    marginTop,
    marginBottom: SIZES.marginBottom,
  };
}

/** Plot's element for these options. The sizes that they leave open are fitted to the labels. */
export function drawPlot(given: Plot.PlotOptions): PlotElement {
  const options = withRows(given);
  const { margin, projection, aspectRatio } = options;
  const draw = ({ height, ...margins }: typeof SIZES): PlotElement =>
    onPage((document) =>
      Plot.plot({
        grid: true,
        ...margin === undefined && margins,
        ...!projection && !aspectRatio && { height },
        ...options,
        width: options.width ?? FIGURE_WIDTH,
        // `figure: false` would drop the words and the legends.
        figure: options.figure || undefined,
        document,
      })
    );
  const first = draw(SIZES);
  const fitted = sizesFor(first);
  const names = Object.keys(SIZES) as (keyof typeof SIZES)[];
  const fits = names.every((name) => options[name] !== undefined || fitted[name] === SIZES[name]);
  return fits ? first : draw(fitted);
}
