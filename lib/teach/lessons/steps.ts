import type { PaperDetection } from "../../sir/detector/paper_detector.ts";
import { STEPS, TWO_CHANGES } from "../tutorial.ts";
import { type Lesson, slider, twoChanges } from "./lesson.ts";
import { changeDaysOf, overlaid, trueChanges, trueRate } from "./truth.ts";

export const steps: Lesson = {
  caption: "The detector's four steps, one at a time. The true changes are on days 100 and 200.",
  controls: {
    step: slider("Step", 1, 4, 1, 3),
    blockDays: slider("Days in a block", 3, 14, 1, 6),
    criterion: slider("Weight of the BIC, g", 0.1, 10, 0.1, 1),
  },
  draw({ step, blockDays, criterion }) {
    const fit = twoChanges({ blockDays, criterion });
    const { jumps, keptBlocks, clusters } = fit.detection as PaperDetection;
    const [panel, caption] = STEPS[step - 1];
    const rates = step === 1 ? [trueRate(TWO_CHANGES)] : [];
    return {
      panels: [overlaid(panel(fit), rates, [trueChanges(TWO_CHANGES.changeDays)])],
      note: `${caption} Blocks: ${jumps.length}; candidates: ${keptBlocks.length}; ` +
        `clusters: ${clusters.length}; days found: ${changeDaysOf(fit).join(", ") || "none"}.`,
    };
  },
};
