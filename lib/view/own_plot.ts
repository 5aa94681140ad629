import type { Markish, PlotOptions } from "@observablehq/plot";
import { InputError } from "../core/input_error.ts";
import { Figure } from "./exhibit.ts";
import { drawPlot, type PlotElement } from "./plot/draw.ts";
import { standaloneSvg } from "./plot/standalone.ts";

/** What each element was drawn from, and how it looked then. */
const origins = new WeakMap<Element, { options: PlotOptions; markup: string }>();

/** Plot's element, which `plot` can later lay out again. */
export function elementOf(options: PlotOptions): PlotElement {
  const element = drawPlot(options);
  if (element.querySelector('[aria-label="tip"], [aria-label^="crosshair"]')) {
    console.warn("A figure is a still picture, so it has no tips or crosshairs. Use Plot.text.");
  }
  origins.set(element, { options, markup: element.outerHTML });
  return element;
}

const isElement = (given: object): given is Element => "outerHTML" in given;

function optionsOf(given: unknown): PlotOptions {
  const isObject = typeof given === "object" && given !== null;
  if (isObject && "marks" in given) return given as PlotOptions;
  const isMark = (one: unknown): boolean =>
    typeof one === "function" || typeof (one as { render?: unknown }).render === "function";
  const marks = [given].flat(Infinity).filter(Boolean);
  if (marks.length && marks.every(isMark)) return { marks: marks as Markish[] };
  // Options may leave the marks out, and draw only axes.
  const isPlain = Object.prototype.toString.call(given) === "[object Object]";
  if (isPlain && !(given instanceof Figure)) return given as PlotOptions;
  throw new InputError(
    "`plot` needs a mark like Plot.lineY(data), Plot's options, or the result of Plot.plot.",
  );
}

/**
 * Any Observable Plot as a figure that a cell can show: a mark, Plot's own options, or the element
 * that `Plot.plot` returns. Titles and legends are kept, and a mark's data may be a polars frame.
 *
 * @example
 * plot(Plot.lineY([3, 5, 9, 14]), "New cases").svg;
 */
export function plot(
  given: PlotOptions | { plot: unknown } | Markish[] | Element,
  caption = "A plot of your own.",
  id = "plot",
): Figure {
  const element = isElement(Object(given)) ? given as Element : elementOf(optionsOf(given));
  const origin = origins.get(element);
  // Drawing it again would lose what was changed in the element since.
  const redraw = origin?.markup === element.outerHTML
    ? (width: number) => standaloneSvg(drawPlot({ ...origin.options, width }), caption)
    : undefined;
  return new Figure({ id, caption }, standaloneSvg(element, caption), redraw);
}
