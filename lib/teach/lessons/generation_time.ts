import { differences } from "../../core/arrays.ts";
import { daysBetween } from "../../core/dates.ts";
import { DEFAULT_SEED, randomStream } from "../../core/random.ts";
import { estimateR } from "../../renewal/fit.ts";
import { RENEWAL_KINDS, simulateRenewal } from "../../simulate/renewal.ts";
import { linePanel } from "../../view/lines.ts";
import { COLORS } from "../../view/theme.ts";
import { fixed, type Lesson, slider } from "./lesson.ts";
import { DAY_ONE, TRUTH } from "./truth.ts";

export const generationTime: Lesson = {
  caption: "The same cases give another reproduction number under another generation time.",
  controls: { mean: slider("Assumed mean generation time, days", 2, 15, 0.5, 5) },
  draw({ mean }) {
    const random = randomStream(DEFAULT_SEED, "lesson");
    const truth = RENEWAL_KINDS.Steps(random);
    const counts = simulateRenewal(truth, random);
    const { daily } = estimateR(counts, { generationTime: mean });
    const known = daily.filter(({ r }) => r !== null);
    const x = known.map(({ date }) => daysBetween(counts.start, date));
    const y = known.map(({ r }) => r!);
    const cases = differences([0, ...counts.cases]);
    return {
      panels: [
        linePanel({
          start: DAY_ONE,
          yLabel: "New cases per day",
          lines: [{ label: "Cases", color: COLORS.purple, width: 1, y: cases }],
        }),
        linePanel({
          start: DAY_ONE,
          yLabel: "Reproduction number, Rₜ",
          yDomain: [0, 2.5],
          lines: [
            { label: "Rₜ = 1", color: COLORS.grey, width: 1, y: truth.r.map(() => 1) },
            { label: "Estimate", color: COLORS.blue, width: 2.4, x, y },
            { label: "Truth", ...TRUTH, step: true, y: truth.r },
          ],
        }),
      ],
      note: `Rₜ runs from ${fixed(Math.min(...y), 2)} to ${fixed(Math.max(...y), 2)}. ` +
        `The true mean generation time is ${truth.generationTime.mean} days.`,
    };
  },
};
