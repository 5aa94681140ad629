import { movingMean, range } from "../../core/arrays.ts";
import { fitModel1 } from "../../sir/model1.ts";
import { dailyRates, sirRows } from "../../sir/rows.ts";
import { reportedShare } from "../../sir/under_reporting.ts";
import type { Panel } from "../../view/compose.ts";
import { linePanel } from "../../view/lines.ts";
import { COLORS } from "../../view/theme.ts";
import { epidemic } from "../tutorial.ts";
import { fixed, type Lesson, slider, STEADY } from "./lesson.ts";
import { DAY_ONE, trueRate, TRUTH } from "./truth.ts";

const REPORTING = { form: "quadratic", a: 0.2, horizon: STEADY.days } as const;

export const underReporting: Lesson = {
  caption: "Constant rates, seen while reporting improves. The rates are 7-day means.",
  controls: { a: slider("Assumed a", 0.05, 1, 0.01, 0.8) },
  draw({ a }) {
    const { series } = epidemic({ ...STEADY, initialInfected: 10, underReporting: REPORTING });
    const assumed = { ...REPORTING, a };
    const fit = fitModel1(series, { method: "paper", changePoints: [], underReporting: assumed });
    const raw = dailyRates(sirRows(series, { form: "none" }));
    const corrected = dailyRates(fit.rows);
    const ratePanel = (rate: "beta" | "gamma", symbol: string): Panel =>
      linePanel({
        title: `Daily ${symbol}`,
        start: DAY_ONE,
        yLabel: `${symbol} per day`,
        lines: [
          { label: "Uncorrected", color: COLORS.orange, y: movingMean(raw[rate], 7) },
          { label: "Corrected", color: COLORS.blue, y: movingMean(corrected[rate], 7) },
          trueRate(STEADY, rate),
        ],
      });
    const days = range(STEADY.days);
    const reporting = linePanel({
      title: "Reporting",
      start: DAY_ONE,
      yLabel: "Share reported",
      lines: [
        {
          label: "Assumed",
          color: COLORS.green,
          y: days.map((t) => reportedShare(assumed, t + 1)),
        },
        { label: "Truth", ...TRUTH, y: days.map((t) => reportedShare(REPORTING, t + 1)) },
      ],
    });
    const [{ beta, gamma }] = fit.segments;
    return {
      panels: [reporting, ratePanel("beta", "β"), ratePanel("gamma", "γ")],
      note: `β = ${fixed(beta)} and γ = ${fixed(gamma)}; the truth is 0.070 and 0.040.`,
    };
  },
};
