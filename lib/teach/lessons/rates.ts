import { fitModel1 } from "../../sir/model1.ts";
import { countsPanel } from "../../view/fit_panels.ts";
import { numberedEpidemic, slopePanels } from "../tutorial.ts";
import { fixed, type Lesson, slider, STEADY } from "./lesson.ts";

export const rates: Lesson = {
  caption: "An epidemic with constant rates, and the two slopes that least squares finds in it.",
  controls: {
    beta: slider("β", 0.02, 0.15, 0.005, 0.07),
    gamma: slider("γ", 0.01, 0.1, 0.005, 0.04),
  },
  draw({ beta, gamma }) {
    const { series } = numberedEpidemic({ ...STEADY, beta: [beta], gamma: [gamma] });
    const fit = fitModel1(series, { method: "paper", changePoints: [] });
    const days = Math.abs(Math.LN2 / Math.log(1 + beta - gamma));
    const trend = beta === gamma
      ? "I has no trend"
      : `I ${beta > gamma ? "doubles" : "halves"} every ${fixed(days, 0)} days`;
    const [found] = fit.segments;
    return {
      panels: [countsPanel(series, "The epidemic"), ...slopePanels(fit, { beta, gamma })],
      note:
        `${trend}. Least squares finds β = ${fixed(found.beta)} and γ = ${fixed(found.gamma)}; ` +
        `the truth is ${fixed(beta)} and ${fixed(gamma)}.`,
    };
  },
};
