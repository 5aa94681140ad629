// The models' residuals and forecasts.

import { differences, range } from "../../core/arrays.ts";
import { addDays } from "../../core/dates.ts";
import { lastDate } from "../../reports/counts.ts";
import { ACF_LAGS, residualAcf } from "../../sir/model3.ts";
import { COMPARTMENTS } from "../../sir/series.ts";
import type { Figure } from "../../view/exhibit.ts";
import { SYMBOLS } from "../../view/fit_panels.ts";
import { type Line, linePanel } from "../../view/lines.ts";
import { COLORS, DASHED, DOTTED } from "../../view/theme.ts";
import { drawnModelsOf, type Subject, type Tested } from "../subject.ts";
import { gridFigure } from "./layout.ts";

const MODEL_STYLES: Record<string, Pick<Line, "color" | "dash">> = {
  1: { color: COLORS.orange },
  2: { color: COLORS.green, dash: DASHED },
  3: { color: COLORS.blue, dash: DOTTED },
};

function modelLines(subject: Subject, values: (fit: Tested) => number[]): Line[] {
  return drawnModelsOf(subject).map((fit) => (
    { label: `Model ${fit.model}`, ...MODEL_STYLES[fit.model[0]], width: 1.9, y: values(fit) }
  ));
}

/** For subjects that have Model 3. */
export function acfFigure(subjects: readonly Subject[], id: string): Figure {
  const lags = range(ACF_LAGS).map((i) => i + 1);
  const panels = subjects.flatMap(({ name, models }) =>
    COMPARTMENTS.map((key, column) => {
      const { errors, residuals } = models[3]!.autoregression!;
      const bound = 1.96 / Math.sqrt(errors.length);
      const before = residualAcf(errors, column);
      const after = residualAcf(residuals, column);
      const lines: Line[] = [
        {
          label: "95% range of white noise",
          color: COLORS.grey,
          shape: "band",
          x: [0, ACF_LAGS],
          low: [-bound, -bound],
          y: [bound, bound],
        },
        { label: "Before the VAR", color: COLORS.orange, x: lags, y: before },
        {
          label: "After it, in Model 3",
          color: COLORS.blue,
          shape: "dot",
          width: 2.4,
          x: lags,
          y: after,
        },
      ];
      const lowest = Math.min(-0.5, ...[...before, ...after].filter(Number.isFinite));
      return linePanel({
        title: `${name}, Δ${SYMBOLS[key]}`,
        xLabel: "Lag, days",
        yLabel: "Autocorrelation",
        yDomain: [lowest, 1],
        lines,
      });
    })
  );
  const caption = "Autocorrelation of the residuals before and after the VAR.";
  return gridFigure({ id, caption }, panels, { columns: 4, height: 180 });
}

/** Predicted increments from predicted levels: each is measured from the day before's observed level. */
export function predictedIncrements(
  before: number,
  observed: number[],
  predicted: number[],
): number[] {
  return predicted.map((level, day) => level - (observed[day - 1] ?? before));
}

/** For subjects that have test days. */
export function incrementsFigure(subjects: readonly Subject[], id: string): Figure {
  const panels = subjects.flatMap((one) =>
    COMPARTMENTS.map((key) => {
      const [{ series, test }] = drawnModelsOf(one);
      const before = series[key].at(-1)!;
      const observed = test!.observed[key];
      const lines = [
        {
          label: "Observed",
          color: COLORS.black,
          width: 2.2,
          y: differences([before, ...observed]),
        },
        ...modelLines(
          one,
          (fit) => predictedIncrements(before, observed, fit.test!.predicted[key]),
        ),
      ];
      return linePanel({
        title: `${one.name}, Δ${SYMBOLS[key]}`,
        start: addDays(lastDate(series), 1),
        yLabel: "People per day",
        // A line through one day would not show.
        lines: observed.length > 1 ? lines : lines.map((line) => ({ ...line, shape: "dot" })),
      });
    })
  );
  const caption = "One-step forecasts of the daily increments on the test days.";
  return gridFigure({ id, caption }, panels, { columns: 4, height: 190 });
}
