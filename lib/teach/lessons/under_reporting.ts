import { range } from "../../core/arrays.ts";
import { fitModel1 } from "../../models/model1.ts";
import { reportedShare } from "../../sir/under_reporting.ts";
import { ratesPanel } from "../../view/fit_panels.ts";
import { linePanel } from "../../view/lines.ts";
import { COLORS } from "../../view/theme.ts";
import { epidemic } from "../tutorial.ts";
import { fixed, type Lesson, slider, STEADY } from "./lesson.ts";

export const underReporting: Lesson = {
  caption: "The true rates are constant, and reporting improves. Find the a that makes them flat.",
  controls: { a: slider("Assumed a", 0.05, 1, 0.01, 0.8) },
  draw({ a }) {
    const truth = { form: "quadratic", a: 0.2, horizon: STEADY.days } as const;
    const { series } = epidemic({ ...STEADY, initialInfected: 10, underReporting: truth });
    const fit = fitModel1(series, {
      method: "paper",
      changePoints: [],
      underReporting: { ...truth, a },
    });
    const shares = range(STEADY.days).map((day) => reportedShare({ ...truth, a }, day + 1));
    const [{ beta, gamma }] = fit.segments;
    return {
      panels: [
        linePanel({
          title: "Reporting",
          xLabel: "Day",
          yLabel: "Share reported",
          lines: [{ label: "Assumed", color: COLORS.green, y: shares }],
        }),
        ratesPanel(fit, "Corrected rates"),
      ],
      note: `β = ${fixed(beta)} and γ = ${fixed(gamma)}; the truth is 0.070 and 0.040.`,
    };
  },
};
