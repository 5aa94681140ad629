import type { PaperDetection } from "../../detect/paper_detector.ts";
import { SCENARIOS } from "../../simulate/scenarios.ts";
import { STEPS } from "../tutorial.ts";
import { daysOf, type Lesson, slider, twoChanges } from "./lesson.ts";

export const steps: Lesson = {
  caption: "The detector's four steps, one at a time. The true changes are on days 100 and 200.",
  controls: {
    step: slider("Step", 1, 4, 1, 2),
    blockDays: slider("Days in a block", 3, 14, 1, 4),
    criterion: slider("Weight of the BIC, g", 0.1, 10, 0.1, 1),
  },
  draw({ step, blockDays, criterion }) {
    const fit = twoChanges({ blockDays, criterion }, {
      ...SCENARIOS.D,
      beta: [0.07, 0.03, 0.045],
      gamma: [0.04, 0.04, 0.04],
    });
    const { jumps, keptBlocks, clusters } = fit.detection as PaperDetection;
    const found = [
      `Blocks: ${jumps.length}`,
      `candidates: ${keptBlocks.length}`,
      `clusters: ${clusters.length}`,
      `days: ${daysOf(fit)}`,
    ];
    const [panel, caption] = STEPS[step - 1];
    return { panels: [panel(fit)], note: `${caption} ${found.slice(0, step).join("; ")}.` };
  },
};
