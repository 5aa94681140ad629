import type { PaperDetection } from "../../sir/detector/paper_detector.ts";
import { blocksPanel } from "../../view/detection_panels.ts";
import { formatNumber } from "../../view/text.ts";
import { TWO_CHANGES } from "../tutorial.ts";
import { type Lesson, slider, twoChanges } from "./lesson.ts";
import { overlaid, trueRate } from "./truth.ts";

export const penalty: Lesson = {
  caption: "The lasso's β in each block. The true changes are on days 100 and 200.",
  controls: {
    power: { ...slider("λ", -2, 2, 0.25, 0), show: (power) => formatNumber(10 ** power, 2) },
  },
  draw({ power }) {
    // The lasso itself: at a large λ, the authors' update stops far from its minimum.
    const fit = twoChanges({ lambdas: [10 ** power], solver: "converged" });
    const { jumps } = fit.detection as PaperDetection;
    const moving = jumps.slice(1).filter(([inBeta]) => inBeta !== 0).length;
    return {
      panels: [{ ...overlaid(blocksPanel(fit), [trueRate(TWO_CHANGES)]), title: undefined }],
      note: `${moving} of ${jumps.length - 1} jumps in β are not zero, for a true 2.`,
    };
  },
};
