import { figure, type Grid, type Panel } from "../../view/compose.ts";
import type { About, Figure } from "../../view/exhibit.ts";
import { FIGURE_WIDTH } from "../../view/theme.ts";

/** Pixels, in the bold type of a panel's title. */
const TITLE_CHARACTER = 7.2;

/** A figure with fewer columns than it asks for, where its titles would otherwise run together. */
export function gridFigure(about: About, panels: Panel[], grid: Grid = {}): Figure {
  const longest = Math.max(1, ...panels.map(({ title = "" }) => title.length));
  const fitting = Math.floor(FIGURE_WIDTH / (longest * TITLE_CHARACTER + 12));
  const columns = Math.max(Math.min(grid.columns ?? 3, fitting, panels.length), 1);
  return figure(about, panels, { ...grid, columns });
}
