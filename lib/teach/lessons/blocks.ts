import { range } from "../../core/arrays.ts";
import { dot } from "../../stats/least_squares.ts";
import { fitSegments } from "../../sir/segment_rates.ts";
import type { Model1 } from "../../models/model1.ts";
import { TWO_CHANGES } from "../tutorial.ts";
import { fixed, type Lesson, slider, twoChanges } from "./lesson.ts";
import { betaPanel } from "./truth.ts";

function squaredError({ rows, changeRows }: Model1): number {
  const residuals = fitSegments(rows, changeRows).flatMap((fit) => [...fit.residuals]);
  return dot(residuals, residuals);
}

export const blocks: Lesson = {
  caption: "Plain least squares in each block. The rate changes at every border.",
  controls: { blockDays: slider("Days in a block", 2, 40, 1, 7) },
  draw({ blockDays }) {
    const borders = Math.floor((TWO_CHANGES.days - 1) / blockDays) - 1;
    const fit = twoChanges({ changeRows: range(borders).map((k) => 2 * blockDays * (k + 1)) });
    const right = twoChanges({ changeRows: TWO_CHANGES.changeDays.map((day) => 2 * (day - 1)) });
    const ratio = fixed(squaredError(fit) / squaredError(right), 2);
    return {
      panels: [betaPanel(fit, TWO_CHANGES)],
      note: `${borders} changes, for a true 2. The squared error is ${ratio} times that of a fit ` +
        "with the two true change points.",
    };
  },
};
