import { differences } from "../../core/arrays.ts";
import { SCENARIOS } from "../../simulate/scenarios.ts";
import { fitModel1 } from "../../sir/model1.ts";
import { fitModel2 } from "../../sir/model2.ts";
import { dot } from "../../stats/least_squares.ts";
import { linePanel } from "../../view/lines.ts";
import { COLORS, SERIES_COLORS } from "../../view/theme.ts";
import { epidemic } from "../tutorial.ts";
import { fixed, type Lesson, slider, STEADY } from "./lesson.ts";
import { DAY_ONE } from "./truth.ts";

export const neighbors: Lesson = {
  caption: "Two neighbours, of which one sends infections, and what Model 2 leaves unexplained.",
  controls: { weight: slider("Weight of the first neighbour", 0, 1, 0.02, 0.5) },
  draw({ weight }) {
    const { series, neighbor } = epidemic(SCENARIOS.A);
    const stranger = epidemic({
      ...STEADY,
      days: 200,
      changeDays: [150],
      beta: [0.075, 0.03],
      gamma: [0.04, 0.04],
      initialInfected: 2,
    }).series;
    const both = [neighbor, stranger].map((series, i) => ({
      series,
      distance: 1,
      weight: i ? 1 - weight : weight,
    }));
    const { alpha, segments, residuals } = fitModel2(
      fitModel1(series, { method: "paper", changeRows: [198] }),
      both,
    );
    const lines = both.map(({ series }, i) => ({
      label: i ? "Second neighbour" : "First neighbour",
      color: SERIES_COLORS[i],
      y: differences(series.infected.slice(0, 200)),
    }));
    const left = residuals.filter((_, row) => row % 2);
    return {
      panels: [
        linePanel({ title: "The neighbours", start: DAY_ONE, yLabel: "ΔI, people", lines }),
        linePanel({
          title: "What Model 2 leaves",
          start: DAY_ONE,
          yLabel: "People",
          // The same for every weight, so that smaller residuals look smaller.
          yDomain: [-4.5, 4.5],
          lines: [{ label: "Residual of ΔI", color: COLORS.purple, y: left }],
        }),
      ],
      note: `α = ${fixed(alpha.estimate, 2)}, for a true 1; β = ${
        segments.map(({ beta }) => fixed(beta)).join(", ")
      }, for a true 0.100, 0.050. Squared error: ${fixed(dot(residuals, residuals), 0)}.`,
    };
  },
};
