import type { PlotOptions } from "@observablehq/plot";
import { figure } from "./compose.ts";
import { Figure } from "./exhibit.ts";

/**
 * Any Observable Plot as a figure that a cell can show: a mark, or Plot's own options.
 *
 * @example
 * plot(Plot.lineY([3, 5, 9, 14]), "New cases").svg;
 */
export function plot(
  given: PlotOptions | { plot: unknown },
  caption = "A plot of your own.",
  id = "plot",
): Figure {
  const options = ("plot" in given ? { marks: [given] } : given) as PlotOptions;
  const { width, height = 260 } = options;
  const panel = { plot: (): PlotOptions => ({ grid: true, ...options, figure: false }) };
  return figure({ id, caption }, [panel], { width, height });
}
