import { differences, range } from "../../core/arrays.ts";
import { addDays } from "../../core/dates.ts";
import { lastDate } from "../../reports/counts.ts";
import { COMPARTMENTS } from "../../sir/series.ts";
import { predictedIncrements } from "../../study/figures/models.ts";
import { figure } from "../../view/compose.ts";
import type { Figure } from "../../view/exhibit.ts";
import { SYMBOLS } from "../../view/fit_panels.ts";
import { linePanel } from "../../view/lines.ts";
import { stripPanel } from "../../view/strips.ts";
import { COLORS, DASHED, DOTTED, SERIES_COLORS } from "../../view/theme.ts";
import { TEST_DAYS } from "../settings.ts";
import type { Comparison } from "./compare.ts";
import { ERROR_UNIT, errorDifference, methodOf } from "./errors.ts";

export function forecastsFigure(comparisons: Comparison[]): Figure {
  const panels = comparisons.flatMap((one) => {
    const start = addDays(lastDate(one.series), 1 - TEST_DAYS);
    const panel = (key: typeof COMPARTMENTS[number], names: string[], offset: number) => {
      const levels = one.series[key].slice(-TEST_DAYS - 1);
      const lines = names.map((name, i) => ({
        label: name,
        color: SERIES_COLORS[offset + i],
        dash: [undefined, DASHED, DASHED, DOTTED, undefined][offset + i],
        y: predictedIncrements(levels[0], levels.slice(1), methodOf(one, name).predicted[key]),
      }));
      const observed = {
        label: "Observed",
        color: COLORS.black,
        width: 2.2,
        y: differences(levels),
      };
      return linePanel({
        title: `${one.region}, Δ${SYMBOLS[key]}${offset ? ", eSIR" : ""}`,
        start,
        yLabel: "People per day",
        lines: [observed, ...lines],
      });
    };
    return COMPARTMENTS.flatMap((
      key,
    ) => [panel(key, ["Model 3", "ANN", "LSTM", "Same weekday"], 0), panel(key, ["eSIR"], 4)]);
  });
  const caption = "Forecast increments on the test days. eSIR needs a scale of its own.";
  return figure({ id: "baselines-forecasts", caption }, panels, { columns: 4, height: 180 });
}

export function differencesFigure(comparisons: Comparison[]): Figure {
  const panels = COMPARTMENTS.map((key) =>
    stripPanel({
      title: SYMBOLS[key],
      xLabel: "MRPE minus Model 3's, in 0.0001 (left is better)",
      rows: comparisons.map(({ region }) => region),
      reference: 0,
      labelWidth: 80,
      groups: ["ANN", "LSTM", "Same weekday", "Seven-day mean", "Yesterday"].map((name, i) => ({
        label: name,
        color: SERIES_COLORS[i + 1],
        spots: comparisons.map((one) => {
          const { difference, interval } = errorDifference(
            methodOf(one, name),
            methodOf(one, "Model 3"),
            key,
          );
          return {
            row: one.region,
            x: difference / ERROR_UNIT,
            interval: [interval[0] / ERROR_UNIT, interval[1] / ERROR_UNIT] as [number, number],
          };
        }),
      })),
    })
  );
  return figure(
    {
      id: "baselines-differences",
      caption: "Differences from Model 3, with paired 95% intervals over the 13 days.",
    },
    panels,
    { height: 320 },
  );
}

const MOST_POINTS = 150;

export function trainingFigure(comparisons: Comparison[]): Figure {
  const panels = [["ANN", "I", "Step"], ["ANN", "R", "Step"], ["LSTM", "I and R", "Epoch"]].map(
    ([name, curve, xLabel]) => {
      const lines = comparisons.map((one, i) => {
        const losses = methodOf(one, name).curves![curve];
        const every = Math.ceil(losses.length / MOST_POINTS);
        const x = range(losses.length).filter((step) => step % every === 0);
        return {
          label: one.region,
          color: SERIES_COLORS[i % SERIES_COLORS.length],
          x,
          y: x.map((step) => losses[step]),
        };
      });
      return linePanel({
        title: `${name} on ${curve}`,
        xLabel,
        yLabel: "Squared error, scaled (log scale)",
        logY: true,
        lines,
      });
    },
  );
  return figure(
    {
      id: "baselines-training",
      caption: "Training loss of the first network on the first test day.",
    },
    panels,
    { height: 240 },
  );
}

export function chainFigure(comparisons: Comparison[]): Figure {
  const panels = comparisons.map((one) => {
    const lines = methodOf(one, "eSIR").traces!.map((y, i) => ({
      label: `Chain ${i + 1}`,
      color: SERIES_COLORS[i],
      width: 0.6,
      y,
    }));
    return linePanel({
      title: one.region,
      xLabel: "Draw",
      yLabel: "Concentration κ",
      zero: false,
      lines,
    });
  });
  return figure({ id: "baselines-traces", caption: "eSIR's chains after warm-up." }, panels, {
    height: 180,
  });
}
