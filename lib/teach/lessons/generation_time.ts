import { DEFAULT_SEED, randomStream } from "../../core/random.ts";
import { estimateR } from "../../models/renewal/fit.ts";
import { RENEWAL_KINDS, simulateRenewal } from "../../simulate/renewal.ts";
import { curvePanel, rPanel } from "../../view/renewal_exhibits.ts";
import { fixed, type Lesson, slider } from "./lesson.ts";

export const generationTime: Lesson = {
  caption:
    "The same cases give another R under another generation time, but R crosses 1 on the same days.",
  controls: { mean: slider("Mean generation time, days", 2, 15, 0.5, 5) },
  draw({ mean }) {
    const random = randomStream(DEFAULT_SEED, "lesson");
    const renewal = estimateR(simulateRenewal(RENEWAL_KINDS.Steps(random), random), {
      generationTime: mean,
    });
    const r = renewal.daily.flatMap(({ r }) => r ?? []);
    return {
      panels: [curvePanel(renewal), rPanel(renewal)],
      note: `R runs from ${fixed(Math.min(...r), 2)} to ${
        fixed(Math.max(...r), 2)
      }. The true mean is 5 days.`,
    };
  },
};
