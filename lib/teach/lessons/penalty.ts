import type { PaperDetection } from "../../detect/paper_detector.ts";
import { blocksPanel, thresholdPanel } from "../../view/detection_panels.ts";
import { formatNumber } from "../../view/text.ts";
import { daysOf, type Lesson, slider, twoChanges } from "./lesson.ts";

export const penalty: Lesson = {
  caption: "The larger λ is, the fewer jumps survive. The true changes are on days 100 and 200.",
  controls: {
    power: { ...slider("λ", -4, 2, 0.25, 0), show: (power) => formatNumber(10 ** power, 2) },
  },
  draw({ power }) {
    const fit = twoChanges({ lambdas: [10 ** power] });
    const { jumps } = fit.detection as PaperDetection;
    const moving = jumps.slice(1).filter((jump) => jump.some(Boolean)).length;
    return {
      panels: [blocksPanel(fit), thresholdPanel(fit)],
      note: `${moving} of ${jumps.length - 1} jumps are not zero. Days found: ${daysOf(fit)}.`,
    };
  },
};
