import { range, sum } from "../../core/arrays.ts";
import { fitModel1 } from "../../models/model1.ts";
import { dailyRates, sirRows } from "../../sir/rows.ts";
import { fitSegments } from "../../sir/segment_rates.ts";
import { dot } from "../../stats/least_squares.ts";
import { linePanel } from "../../view/lines.ts";
import { COLORS } from "../../view/theme.ts";
import { epidemic } from "../tutorial.ts";
import { fixed, type Lesson, slider, STEADY } from "./lesson.ts";

export const changePoint: Lesson = {
  caption: "Drag the change point to the day on which the squared error is least.",
  controls: { day: slider("Day of the change", 10, 140, 1, 50) },
  dragged: "day",
  draw({ day }) {
    const { series } = epidemic({
      ...STEADY,
      changeDays: [90],
      beta: [0.07, 0.045],
      gamma: [0.04, 0.04],
    });
    const rows = sirRows(series, { form: "none" });
    const costOf = (at: number): number =>
      sum(fitSegments(rows, [2 * (at - 1)]).map(({ residuals }) => dot(residuals, residuals)));
    const days = range(131).map((i) => 10 + i);
    const costs = days.map(costOf);
    const { segments } = fitModel1(series, { method: "paper", changeRows: [2 * (day - 1)] });
    const { beta } = dailyRates(rows);
    const x = beta.map((_, t) => t + 1);
    const rules = [{ label: "Your change point", color: COLORS.red, at: [day] }];
    const steps = x.map((t) => segments[Number(t >= day)].beta);
    const excess = costOf(day) / Math.min(...costs);
    return {
      panels: [
        linePanel({
          xLabel: "Day",
          yLabel: "β per day",
          rules,
          lines: [{ label: "Daily β", color: COLORS.sky, x, y: beta }, {
            label: "Fitted β",
            color: COLORS.blue,
            step: true,
            x,
            y: steps,
          }],
        }),
        linePanel({
          xLabel: "Day of the change",
          yLabel: "Squared error",
          rules,
          lines: [{ label: "Cost", color: COLORS.black, x: days, y: costs }],
        }),
      ],
      note: excess === 1
        ? "This is the best day."
        : `The cost is ${fixed(excess, 2)} times the least.`,
    };
  },
};
