// The paper's Figure 19: the coefficients of Model 3's VAR.

import { range } from "../../core/arrays.ts";
import type { Panel } from "../../view/compose.ts";
import type { Figure } from "../../view/exhibit.ts";
import { colorBar, matrixPanel, type Shades, shadeScale } from "../../view/shaded.ts";
import type { Subject } from "../subject.ts";
import { gridFigure } from "./layout.ts";

const RESIDUALS = ["ΔI", "ΔR"];
/** Pixels, for the axis's label above two lines of each column's name. */
const HEAD_HEIGHT = 48;

/** @example shortDecimal(-0.516) // "-.52" */
const shortDecimal = (value: number): string => value.toFixed(2).replace(/^(-?)0\./, "$1.");

/** Ends on a whole tenth at or beyond the largest coefficient, so that none is off the scale. */
function shadesFor(coefficients: number[]): Shades {
  const largest = Math.max(0.1, ...coefficients.filter(Number.isFinite).map(Math.abs));
  // The key writes its ends with two digits.
  const step = 10 ** Math.max(Math.floor(Math.log10(largest)) - 1, -1);
  const end = Math.ceil(largest / step) * step;
  return { domain: [-end, end], diverging: true, label: "Coefficient" };
}

function keyPanel(shades: Shades): Panel {
  return {
    plot: () => ({ marginLeft: 18, color: shadeScale(shades), marks: [colorBar(shades, 0)] }),
  };
}

/** For subjects that have Model 3. */
export function varFigure(subjects: readonly Subject[], id: string): Figure {
  const pieces = subjects.map(({ models }) => models[3]!.autoregression!.pieces.at(-1)!);
  const shades = shadesFor(pieces.flatMap(({ coefficients }) => coefficients.flat()));
  const panels = pieces.map(({ lag, coefficients }, i): Panel => {
    const matrix = matrixPanel({
      title: `${subjects[i].name}, VAR(${lag})`,
      rows: RESIDUALS,
      columns: range(lag).flatMap((back) => RESIDUALS.map((name) => `${name}\nt−${back + 1}`)),
      xLabel: "Residual on an earlier day",
      values: coefficients,
      shades,
      format: shortDecimal,
    });
    return { ...matrix, plot: (...size) => ({ ...matrix.plot(...size), marginTop: HEAD_HEIGHT }) };
  });
  const caption = "The VAR coefficients of the last segment. Each row predicts a residual on " +
    "day t from the columns. Red is positive and blue negative, on one scale for all regions.";
  return gridFigure({ id, caption }, [...panels, keyPanel(shades)], { columns: 2, height: 120 });
}
