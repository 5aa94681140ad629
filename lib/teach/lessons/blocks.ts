import { range } from "../../core/arrays.ts";
import { requireWhole } from "../../core/input_error.ts";
import type { Scenario } from "../../simulate/scenarios.ts";
import { fitModel1, type Model1 } from "../../sir/model1.ts";
import { fitSegments } from "../../sir/segment_rates.ts";
import type { Series } from "../../sir/series.ts";
import { dot } from "../../stats/least_squares.ts";
import { figure } from "../../view/compose.ts";
import type { Figure } from "../../view/exhibit.ts";
import { betaPanel } from "./truth.ts";

function squaredError({ rows, changeRows }: Model1): number {
  const residuals = fitSegments(rows, changeRows).flatMap((fit) => [...fit.residuals]);
  return dot(residuals, residuals);
}

/** Plain least squares in blocks of each of these lengths, in days. */
export function blocksFigure(series: Series, truth: Scenario, lengths: number[]): Figure {
  const steps = series.infected.length - 1;
  const fitWith = (changeRows: number[]): Model1 =>
    fitModel1(series, { method: "paper", changeRows });
  const right = squaredError(fitWith(truth.changeDays.map((day) => 2 * (day - 1))));
  const panels = lengths.map((days) => {
    requireWhole("A block's length", days, 2, steps);
    const fit = fitWith(range(Math.floor(steps / days) - 1).map((k) => 2 * days * (k + 1)));
    const ratio = (squaredError(fit) / right).toFixed(2);
    return betaPanel(fit, truth, `Blocks of ${days} days: squared error × ${ratio}`);
  });
  const caption = "Plain least squares in each block. The squared error is given as a multiple " +
    "of that of a fit with the true change points.";
  return figure({ id: "tutorial-blocks", caption }, panels, { columns: 1, height: 180 });
}
