// Small counts hide steps in R. The fit keeps only those that the reports support, and its variance
// takes it as known that there is no other. Here every day may hold one, as likely as the reports
// leave it.

import { clamp } from "../core/arrays.ts";
import { smooth, STEP_VARIANCE } from "./kalman.ts";
import { LARGEST_SD, type Path, stepDays } from "./path.ts";
import { markSteps, STEP_RATE } from "./steps.ts";

/** The share of a day's noise that comes from the smallness of its count. */
function smallnessOn({ model, noise }: Path, day: number): number {
  const poisson = noise.poisson * model.poisson[day];
  return poisson ? poisson / (poisson + noise.relative * model.relative[day]) : 1;
}

/** By day: what the steps that were not found add to the variance of log R. */
export function varianceOfHiddenSteps(path: Path): Float64Array {
  const { model, noise, steps, accounts } = path;
  const isStep = markSteps(model.observedLogR.length, stepDays(steps));
  const fitted = smooth(model, noise, isStep);
  const stepShares = fitted.score.map((score, day) => {
    // The accounts of the last days allow for a step already.
    if (accounts?.has(day)) return isStep[day];
    const variance = STEP_VARIANCE / (1 + STEP_VARIANCE * fitted.information[day]);
    const logFactor = (score ** 2 * variance + Math.log(variance / STEP_VARIANCE)) / 2;
    const chance = 1 / (1 + Math.exp(-logFactor) / STEP_RATE);
    const meanSquare = variance + (score * variance) ** 2;
    // Large counts show their steps, and their intervals are wide enough as they are.
    return isStep[day] + smallnessOn(path, day) * chance * meanSquare / STEP_VARIANCE;
  });
  const { logR, variance } = smooth(model, noise, stepShares);
  return variance.map((wider, day) => {
    const shift = logR[day] - fitted.logR[day];
    return clamp(wider - fitted.variance[day] + shift ** 2, 0, LARGEST_SD ** 2);
  });
}
