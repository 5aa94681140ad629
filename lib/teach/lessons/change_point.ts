import { range, sum } from "../../core/arrays.ts";
import { fitModel1 } from "../../sir/model1.ts";
import { dailyRates, sirRows } from "../../sir/rows.ts";
import { fitSegments } from "../../sir/segment_rates.ts";
import { dot } from "../../stats/least_squares.ts";
import { linePanel } from "../../view/lines.ts";
import { COLORS } from "../../view/theme.ts";
import { epidemic } from "../tutorial.ts";
import { fixed, type Lesson, slider, STEADY } from "./lesson.ts";
import { trueChanges, trueRate } from "./truth.ts";

const ONE_CHANGE = { ...STEADY, changeDays: [90], beta: [0.07, 0.045], gamma: [0.04, 0.04] };

export const changePoint: Lesson = {
  caption: "The fit with one change point, and the squared error that each choice of day leaves.",
  controls: { day: slider("Day of the change", 10, 140, 1, 50) },
  dragged: "day",
  draw({ day }) {
    const { series } = epidemic(ONE_CHANGE);
    const rows = sirRows(series, { form: "none" });
    const costOf = (at: number): number =>
      sum(fitSegments(rows, [2 * (at - 1)]).map(({ residuals }) => dot(residuals, residuals)));
    const days = range(131).map((i) => 10 + i);
    const costs = days.map(costOf);
    const { segments } = fitModel1(series, { method: "paper", changeRows: [2 * (day - 1)] });
    const { beta } = dailyRates(rows);
    const x = beta.map((_, t) => t + 1);
    const rules = [{ label: "Your change point", color: COLORS.red, at: [day] }, {
      ...trueChanges([]),
      at: ONE_CHANGE.changeDays,
    }];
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
          }, { ...trueRate(ONE_CHANGE), x }],
        }),
        linePanel({
          xLabel: "Day of the change",
          yLabel: "Squared error",
          rules,
          lines: [{ label: "Squared error", color: COLORS.purple, x: days, y: costs }],
        }),
      ],
      note: excess === 1
        ? "This is the best day."
        : `The squared error is ${fixed(excess, 2)} times the least.`,
    };
  },
};
